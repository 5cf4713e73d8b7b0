"""A dated schedule from a table: a list with a row for each session, or days by rooms."""

from collections.abc import Callable, Mapping
from functools import partial

from mss_multi.formats.cells import values
from mss_multi.formats.cells.languages import half_day_of, weekday_of
from mss_multi.formats.cells.sheet import Cell, Faults, Sheet, Value
from mss_multi.formats.cells.table import (
    COMMON_HEADERS,
    Row,
    Table,
    column_names,
    heading,
    is_total,
)
from mss_multi.formats.cells.values import Names
from mss_multi.formats.walls.names import ScheduleNames
from mss_multi.formats.walls.schedule import PlacedSchedule
from mss_multi.formats.when.dates import Calendar
from mss_multi.model import InputError, Instance, Schedule
from mss_multi.model.owners import name_given
from mss_multi.model.schedule import Session
from mss_multi.model.wording import listed

_GRID = {"Day": (), "Date": (), "Slot": ("Session", "Half-day")}
HEADERS: dict[str, tuple[str, ...]] = {**COMMON_HEADERS, **_GRID, "Owner": ()}
_REQUIRED = ("Room", "Slot", "Specialty")
_NO_ROOMS = column_names({**_GRID, "Note": COMMON_HEADERS["Note"], "Weekday": ()})


def slot_of(value: Value) -> int:
    is_word = isinstance(value, str) and not value.isdigit()
    return (half_day_of(str(value)) if is_word else None) or values.whole(value)


def dated_reader(
    sheet: Sheet, instance: Instance, names: ScheduleNames
) -> tuple[Callable[[], PlacedSchedule] | None, bool]:
    """Return a function that reads the sheet, and whether its Day column holds weekdays.

    The function is None if the sheet lacks the headings of a dated schedule.
    """
    rows, grid = Table.find(sheet, HEADERS), Table.find(sheet, _GRID)
    if not rows or not grid or "Slot" not in grid.columns or len(grid.columns) < 2:
        return None, False
    rows.names = grid.names = names.rooms
    days = [row.cell("Day").value for row in grid]
    by_weekday = any(isinstance(day, str) and weekday_of(day) is not None for day in set(days))
    if by_weekday and "Date" in grid.columns and "Date" in rows.columns:
        del rows.columns["Day"], grid.columns["Day"]
        by_weekday = False
    return partial(_read, rows, grid, instance, names) if days else None, by_weekday


def _read(rows: Table, grid: Table, instance: Instance, names: ScheduleNames) -> PlacedSchedule:
    texts = (row.cell(column).value for row in grid for column in ("Day", "Date"))
    calendar, faults = Calendar(instance.first_date, texts), Faults()
    if _starts_on_another_date(grid, calendar):
        del rows.columns["Day"], grid.columns["Day"]
    if all(column in rows.columns for column in _REQUIRED):
        placed = listed_schedule(
            rows, names.rooms, names.holders, instance.owners, calendar, faults
        )
    elif any(cell.value in names.rooms for cell in grid.others):
        placed = _grid_schedule(grid, names, calendar, faults)
    else:
        missing = listed(name for name in _REQUIRED if name not in rows.columns)
        raise InputError(
            f"{grid.sheet.place}: the headings have neither {missing}, which a list needs, "
            "nor any of the hospital's rooms, which a grid needs"
        )
    faults.raise_any()
    return placed


def _starts_on_another_date(table: Table, calendar: Calendar) -> bool:
    """Return whether all day numbers differ from their dates by one amount, other than 0.

    The plan's first day has then moved since the file was written, so only the dates are used.
    """
    if not calendar.first_date or not {"Day", "Date"} <= table.columns.keys():
        return False
    read = Faults().read
    pairs = {
        (read(row.cell("Day"), values.whole), read(row.cell("Date"), calendar.day)) for row in table
    }
    offsets = {day - dated for day, dated in pairs if day is not None and dated is not None}
    return len(offsets) == 1 and offsets != {0}


def listed_schedule(
    table: Table,
    rooms: Names,
    specialties: Names,
    owners: Mapping[str, str],
    calendar: Calendar,
    faults: Faults,
) -> PlacedSchedule:
    def specialty(value: Value) -> str:
        return "" if value is None else specialties.match(value)

    def holder(row: Row) -> str | None:
        name = faults.read(row.cell("Specialty"), specialty)
        if not owners or name is None:
            return name
        return faults.read(row.cell("Owner"), lambda it: name_given(name, specialty(it), owners))

    rows = []
    cells: dict[Session, list[Cell]] = {}
    for row in table:
        room, when = faults.read(row.cell("Room"), rooms.match), _when(row, calendar, faults)
        name = holder(row)
        if room and when and name is not None:
            rows.append((room, *when, name))
            cells.setdefault((room, *when), []).append(row.cell("Specialty"))
    return PlacedSchedule(Schedule(rows), cells)


def _grid_schedule(
    table: Table, names: ScheduleNames, calendar: Calendar, faults: Faults
) -> PlacedSchedule:
    """Read a grid of days by rooms.

    An unknown heading to the right of Slot is taken for a room, so that the validator reports it.
    """
    rooms = names.rooms

    def is_room(cell: Cell) -> bool:
        beyond = cell.column > table.columns["Slot"]
        if cell.value in rooms:
            return beyond or cell in table.others
        return beyond and not is_total(cell.value) and heading(cell.value) not in _NO_ROOMS

    headings = [*table.others, *(table.header(name) for name in table.columns if name != "Slot")]
    columns = {cell.column: faults.read(cell, rooms.match) for cell in headings if is_room(cell)}
    table.columns = {name: at for name, at in table.columns.items() if at not in columns}
    rows = []
    cells: dict[Session, list[Cell]] = {}
    for row in table:
        when = _when(row, calendar, faults)
        for column, room in columns.items():
            if room and when:
                cells.setdefault((room, *when), []).append(row.at(column))
                if name := faults.read(row.at(column), names.holder):
                    rows.append((room, *when, name))
    return PlacedSchedule(Schedule(rows), cells)


def _when(row: Row, calendar: Calendar, faults: Faults) -> tuple[int, int] | None:
    """The day and the slot. Where a row has a day and a date, they must agree."""
    cells = [row.cell("Day"), row.cell("Date")] if calendar.first_date else [row.cell("Day")]
    filled = [cell for cell in cells if cell.value is not None] or cells[:1]
    days = [faults.read(cell, calendar.day) for cell in filled]
    day, slot = days[0], faults.read(row.cell("Slot"), slot_of)
    if None not in days and len(set(days)) > 1:
        faults.add(filled[1].place, f"this is day {days[1]} of the plan, not day {day}")
    return None if day is None or slot is None else (day, slot)
