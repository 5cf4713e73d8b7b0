"""The template: a planner's tables, filled in for a made-up hospital or with given rows."""

import re
from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path

from mss_multi.formats.cells.sheet import Content, Faults, Value
from mss_multi.formats.sheets import LAYOUTS, ROOMS
from mss_multi.formats.sheets.book import Book
from mss_multi.formats.sheets.goals import GOALS
from mss_multi.formats.sheets.layouts import TIMETABLE_SHEET, Layout, Page
from mss_multi.formats.sheets.repair import CAPS, FROZEN, IN_FORCE
from mss_multi.formats.versions import LATEST

NamedRow = Sequence[tuple[str, Content]]
"""A row's cells, each with its heading."""
_OF_A_REPAIR = (IN_FORCE, FROZEN, CAPS)


def template_pages(folder: Path) -> list[Page]:
    tables = Book(folder, Faults(), lambda _: None).tables
    pages = []
    for layout in LAYOUTS:
        if table := tables.get(layout):
            rows = [table.sheet.rows[table.header(layout.required[0].name).row]]
            rows += [table.sheet.rows[row.number] for row in table]
            pages.append(Page(layout, [[_typed(row.get(at)) for at in rows[0]] for row in rows]))
    return pages


def goal_rows(folder: Path) -> list[NamedRow]:
    (page,) = (page for page in template_pages(folder) if page.layout is GOALS)
    headings, *rows = page.rows
    return [list(zip(map(str, headings), row, strict=True)) for row in rows]


def filled_pages(tables: Mapping[str, Sequence[NamedRow]]) -> list[Page]:
    """Return the template's sheets, holding only the rows that `tables` has under their names."""
    return [
        _filled(layout, tables.get(layout.name, ()))
        for layout in LAYOUTS
        if layout not in _OF_A_REPAIR
    ]


def _filled(layout: Layout, rows: Sequence[NamedRow]) -> Page:
    if layout is ROOMS:  # its headings are the specialties, whatever they are called
        headings = [name for name, _ in rows[0]]
        return Page(layout, [headings, *([cell for _, cell in row] for row in rows)])
    headings = [column.name for column in layout.columns]
    return Page(layout, [headings, *([*map(dict(row).get, headings)] for row in rows)])


def timetable_page(grid: Sequence[Sequence[Content]], what_it_is: str) -> Page:
    advice = (
        f"{what_it_is} New schedules keep close to it, while Settings says that it is in force. "
        "To check it, give it to validate as the schedule."
    )
    return Page(Layout(TIMETABLE_SHEET, (), required=(), advice=advice, read=lambda *_: None), grid)


def settings_rows(own: Sequence[tuple[Content, ...]], week_one: date | None) -> list[NamedRow]:
    """Return the rows of Settings for a workbook that has a timetable in force.

    `own` has the caller's rows, which come first. Each is a setting, its value and a note.
    """
    rows: list[tuple[Content, ...]] = [
        *own,
        ("Week 1 starts", week_one, "Keep it from plan to plan."),
        ("Sessions may stay empty", "yes", None),
        ("Timetable is in force", "yes", "With no, a schedule is made afresh."),
        ("Format", LATEST, "Leave this as it is."),
    ]
    return [list(zip(("Setting", "Value", "Note"), row, strict=True)) for row in rows]


def goals_for_cycle(goals: list[NamedRow], *, is_weekly: bool) -> list[NamedRow]:
    """Drop the goal "weekly changes" from a cycle of several weeks, which are meant to differ."""
    return [row for row in goals if is_weekly or ("Goal", "weekly changes") not in row]


def _typed(value: Value) -> Content:
    """Convert text to a number or date if it is one, since spreadsheets flag those kept as text."""
    if not isinstance(value, str):
        return None
    try:
        if re.fullmatch(r"\d+(\.\d+)?", value):
            return int(value) if value.isdigit() else float(value)
        return date.fromisoformat(value)
    except ValueError:
        return value
