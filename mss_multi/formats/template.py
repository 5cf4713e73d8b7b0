"""The template: the bundled made-up hospital's own tables, for a planner to overwrite."""

import re
from datetime import date
from pathlib import Path

from mss_multi.formats.tables.book import Book
from mss_multi.formats.tables.declared import LAYOUTS
from mss_multi.formats.tables.layouts import Content, Page
from mss_multi.formats.tables.sheet import Faults, Value


def template_pages(folder: Path) -> list[Page]:
    tables = Book(folder, Faults(), lambda _: None).tables
    pages = []
    for layout in LAYOUTS:
        if table := tables.get(layout):
            rows = [table.sheet.rows[table.header(layout.required[0].name).row]]
            rows += [table.sheet.rows[row.number] for row in table]
            pages.append(Page(layout, [[_typed(row.get(at)) for at in rows[0]] for row in rows]))
    return pages


def _typed(value: Value) -> Content:
    """Numbers and dates as such, since a spreadsheet frowns on those stored as text."""
    if not isinstance(value, str):
        return None
    try:
        if re.fullmatch(r"\d+(\.\d+)?", value):
            return int(value) if value.isdigit() else float(value)
        return date.fromisoformat(value)
    except ValueError:
        return value
