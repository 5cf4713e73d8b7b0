"""The template: the bundled made-up hospital's own tables, for a planner to overwrite."""

from datetime import date
from pathlib import Path

from mss_multi.formats.tables.book import Book
from mss_multi.formats.tables.layouts import LAYOUTS
from mss_multi.formats.tables.sheet import Faults, Value
from mss_multi.formats.tables.writer import Content, Page


def template_pages(folder: Path) -> list[Page]:
    tables = Book(folder, Faults(), lambda _: None).tables
    pages = []
    for layout in LAYOUTS:
        if table := tables.get(layout.name):
            rows = [table.sheet.rows[table.header(layout.required[0]).row]]
            rows += [table.sheet.rows[row.number] for row in table]
            pages.append(Page(layout, [[_typed(row.get(at)) for at in rows[0]] for row in rows]))
    return pages


def _typed(value: Value) -> Content:
    """Numbers and dates as such, since a spreadsheet frowns on those stored as text."""
    if not isinstance(value, str):
        return None
    try:
        return int(value) if value.isdigit() else date.fromisoformat(value)
    except ValueError:
        return value
