"""A schedule from a table: a list with a row for each session, or a grid of days by rooms."""

from collections.abc import Iterable
from typing import NamedTuple

from mss_multi.formats.tables import values
from mss_multi.formats.tables.columns import NOTE, ROOM, SPECIALTY
from mss_multi.formats.tables.dates import Calendar
from mss_multi.formats.tables.layouts import GRID_SHEET, Column, headers_of, plain
from mss_multi.formats.tables.sheet import (
    Cell,
    Faults,
    Row,
    Sheet,
    Table,
    Value,
    column_names,
    fold,
    heading,
)
from mss_multi.formats.tables.values import Names
from mss_multi.model import InputError, Instance, Schedule
from mss_multi.model.wording import listed

DAY = Column("Day", lambda draft, value: draft.calendar.day(value))
DATE = Column("Date", DAY.parse)
SLOT = Column("Slot", plain(values.whole), ("Session",))
HEADERS = headers_of([ROOM, DAY, DATE, SLOT, SPECIALTY, NOTE])
_REQUIRED = (ROOM.name, SLOT.name, SPECIALTY.name)
_GRID = {name: HEADERS[name] for name in ("Day", "Date", "Slot")}
_NOBODY = ("-", "–", "closed")


class PlacedSchedule(NamedTuple):
    schedule: Schedule
    cells: dict[tuple[str, int, int], list[Cell]]
    """Where each (room, day, slot) stands in the file."""


def read_schedule(name: str, sheets: Iterable[Sheet], instance: Instance) -> PlacedSchedule:
    rooms = Names((room.name for room in instance.rooms), "room")
    specialties = Names(instance.assignable, "specialty")
    for sheet in sorted(sheets, key=lambda it: fold(it.name) != fold(GRID_SHEET)):
        rows, grid = Table.find(sheet, HEADERS), Table.find(sheet, _GRID)
        if not rows or not grid or "Slot" not in grid.columns or len(grid.columns) < 2:
            continue
        texts = (row.cell(column).value for row in grid for column in ("Day", "Date"))
        calendar, faults = Calendar(instance.first_date, texts), Faults()
        if _starts_on_another_date(grid, calendar):
            del rows.columns["Day"], grid.columns["Day"]
        if all(column in rows.columns for column in _REQUIRED):
            placed = listed_schedule(rows, rooms, specialties, calendar, faults)
        elif any(cell.value in rooms for cell in grid.others):
            placed = _grid_schedule(grid, rooms, specialties, calendar, faults)
        else:
            missing = listed(it for it in _REQUIRED if it not in rows.columns)
            raise InputError(
                f"{sheet.place}: the headings have neither {missing}, as a list does, "
                "nor any of the instance's rooms, as a grid does"
            )
        faults.raise_any()
        return placed
    raise InputError(f"{name}: there is no row with the headings room, day, slot and specialty")


def _starts_on_another_date(table: Table, calendar: Calendar) -> bool:
    """Whether every day number is off by the same amount. The dates then hold."""
    if not calendar.first_date or not {"Day", "Date"} <= table.columns.keys():
        return False
    read = Faults().read
    pairs = {
        (read(it.cell("Day"), values.whole), read(it.cell("Date"), calendar.day)) for it in table
    }
    offsets = {day - dated for day, dated in pairs if day is not None and dated is not None}
    return len(offsets) == 1 and offsets != {0}


def listed_schedule(
    table: Table, rooms: Names, specialties: Names, calendar: Calendar, faults: Faults
) -> PlacedSchedule:
    def specialty(value: Value) -> str:
        return "" if value is None else specialties.match(value)

    rows = []
    cells: dict[tuple[str, int, int], list[Cell]] = {}
    for row in table:
        room, when = faults.read(row.cell("Room"), rooms.match), _when(row, calendar, faults)
        name = faults.read(row.cell("Specialty"), specialty)
        if room and when and name is not None:
            rows.append((room, *when, name))
            cells.setdefault((room, *when), []).append(row.cell("Specialty"))
    return PlacedSchedule(Schedule(rows), cells)


def _grid_schedule(
    table: Table, rooms: Names, specialties: Names, calendar: Calendar, faults: Faults
) -> PlacedSchedule:
    """To the right of Slot, even an unknown heading is a room, for the validator to report."""

    def specialty(value: Value) -> str:
        blank = value is None or (fold(str(value)) in _NOBODY and value not in specialties)
        return "" if blank else specialties.match(value)

    def is_room(cell: Cell) -> bool:
        beyond = cell.column > table.columns["Slot"]
        if cell.value in rooms:
            return beyond or cell in table.others
        return beyond and heading(cell.value) not in column_names(
            {**headers_of([NOTE]), **_GRID, "Weekday": ()}
        )

    headings = [*table.others, *(table.header(it) for it in table.columns if it != "Slot")]
    columns = {cell.column: faults.read(cell, rooms.match) for cell in headings if is_room(cell)}
    table.columns = {name: at for name, at in table.columns.items() if at not in columns}
    rows = []
    cells: dict[tuple[str, int, int], list[Cell]] = {}
    for row in table:
        when = _when(row, calendar, faults)
        for column, room in columns.items():
            if room and when:
                cells.setdefault((room, *when), []).append(row.at(column))
                if name := faults.read(row.at(column), specialty):
                    rows.append((room, *when, name))
    return PlacedSchedule(Schedule(rows), cells)


def _when(row: Row, calendar: Calendar, faults: Faults) -> tuple[int, int] | None:
    """The day and the slot. Where a row has a day and a date, they must agree."""
    cells = [row.cell("Day"), *[row.cell("Date")] * bool(calendar.first_date)]
    filled = [cell for cell in cells if cell.value is not None] or cells[:1]
    days = [faults.read(cell, calendar.day) for cell in filled]
    day, slot = days[0], faults.read(row.cell("Slot"), values.whole)
    if None not in days and len(set(days)) > 1:
        faults.add(filled[1].place, f"this is day {days[1]} of the instance, not day {day}")
    return None if day is None or slot is None else (day, slot)
