"""An instance as a planner's tables."""

from mss_multi.formats.tables.declared import LAYOUTS
from mss_multi.formats.tables.layouts import Content, Page
from mss_multi.formats.versions import format_of
from mss_multi.model import Instance

__all__ = ["Content", "instance_pages"]


def instance_pages(instance: Instance) -> list[Page]:
    version, pages = format_of(instance), []
    for layout in LAYOUTS:
        if layout.since <= version and (found := layout.write(instance)) is not None:
            rows = list(found)
            columns = [column for column in layout.columns if column.since <= version]
            columns = list(dict.fromkeys([*columns, *(it for row in rows for it in row)]))
            cells = ([row.get(column) for column in columns] for row in rows)
            pages.append(Page(layout, [[column.name for column in columns], *cells]))
    return pages
