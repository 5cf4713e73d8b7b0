"""Reading a wall without a hospital: its names are guessed, and then the usual reader reads it."""

import re
from collections.abc import Mapping, Sequence
from datetime import date
from math import ceil
from pathlib import Path
from typing import NamedTuple

from mss_multi.formats.cells.csv_files import read_csv
from mss_multi.formats.cells.sheet import Faults, Sheet
from mss_multi.formats.cells.workbooks import read_workbook
from mss_multi.formats.from_wall.holders import owners_on, specialties_on
from mss_multi.formats.from_wall.rooms import looks_like_rooms, rooms_of, walls_with_rooms
from mss_multi.formats.instances import WORKBOOKS, refuse_other_spreadsheets
from mss_multi.formats.schedules import sheet_called, timetables_in
from mss_multi.formats.text import read_text
from mss_multi.formats.walls import Wall, all_bookings, repeated
from mss_multi.formats.walls.cycle import Cycle, with_cycle
from mss_multi.formats.walls.dated import HEADERS
from mss_multi.formats.walls.labels import is_person
from mss_multi.formats.walls.repetition import Bookings, by_position
from mss_multi.formats.walls.schedule import PlacedSchedule
from mss_multi.model import EMPTY, InputError, Instance, Level, Room
from mss_multi.model.wording import listed

_MOST_CELLS = 30_000
_LEAST_DAYS = 12 * 7


class WallAlone(NamedTuple):
    hospital: Instance
    """A stand-in with the wall's names and the plan's days.

    Every room is always open, and takes every specialty.
    """
    cycle: Cycle
    bookings: Bookings
    placed: PlacedSchedule
    left_out: list[str]
    """The sheets with other timetables for the same rooms."""


def read_alone(path: Path, first_date: date, sheet: str | None) -> WallAlone:
    sheets = _sheets(path, sheet)
    walls: Sequence[Wall] = walls_with_rooms(sheets, first_date)
    rooms, specialties = rooms_of(walls), specialties_on(walls) if walls else []
    if looks_like_rooms(specialties) and not looks_like_rooms(rooms):
        rooms, specialties = _rooms_in_cells(walls), rooms  # it has a row for each specialty
    _check_found(path, rooms and specialties)
    hospital = _hospital(path, first_date, rooms, specialties, {})
    _check_found(path, timetables := timetables_in(sheets, hospital))

    walls = timetables[0]
    lists = _lists_with_remarks(walls)
    # Any name that the guess has missed is a specialty too.
    specialties = [*dict.fromkeys(name for name, _ in lists)]
    _check_found(path, specialties)
    owners = owners_on(lists, walls[0].vocabulary)
    hospital = _hospital(path, first_date, rooms_of(walls), specialties, owners)
    walls = timetables_in([wall.sheet for wall in walls], hospital)[0]

    written = all_bookings(walls)
    days = with_cycle(written, hospital)[1].days
    hospital = _hospital(path, first_date, rooms_of(walls), specialties, owners, days)
    written_in_cycle, cycle = with_cycle(written, hospital)
    bookings = by_position(written_in_cycle, cycle, Faults())
    left_out = [wall.sheet.name for other in timetables[1:] for wall in other]
    return WallAlone(hospital, cycle, bookings, repeated(walls, hospital), left_out)


def _sheets(path: Path, chosen: str | None) -> Sequence[Sheet]:
    refuse_other_spreadsheets(path)
    if path.suffix.lower() in WORKBOOKS:
        sheets = read_workbook(path, _MOST_CELLS)
        return sheets if chosen is None else sheet_called(chosen, str(path), sheets)
    if chosen is not None:
        raise InputError(f"{path}: only a workbook has sheets to choose from")
    return [read_csv(path, read_text(path), HEADERS)]


def _check_found(path: Path, found: object) -> None:
    if not found:
        raise InputError(
            f"{path}: no timetable is found. It needs weekdays along one side, rooms along the "
            "other and specialties in the cells, or the headings Room, Weekday and Specialty. "
            "For a list of cases with dates, use --from-log"
        )


def _rooms_in_cells(walls: Sequence[Wall]) -> list[str]:
    cells = (str(box.cell.value or "") for wall in walls for box in wall.placement.boxes)
    parts = (part.strip() for text in cells for part in re.split(r"[,;\n]| and | & | \+ ", text))
    return sorted({part for part in parts if walls[0].vocabulary.names.holder(part)})


def _lists_with_remarks(walls: Sequence[Wall]) -> list[tuple[str, Sequence[str]]]:
    """Return each list's specialty, with the texts that may name its surgeon.

    These are the remarks in its cell, and its cell in a row or column of surgeons. They also
    include a person's name that the legend has turned into the specialty.
    """
    beside = {box: it.value for wall in walls for box, it in wall.placement.surgeons.items()}
    lists: list[tuple[str, Sequence[str]]] = []
    for entry, box, *_ in all_bookings(walls):
        people = [str(beside.get(box.cell) or ""), *filter(is_person, [entry.abbreviation])]
        if entry.name not in ("", EMPTY):
            lists.append((entry.name, [*filter(None, people), *entry.remarks]))
    return lists


def _hospital(
    path: Path,
    first_date: date,
    rooms: Sequence[str],
    specialties: Sequence[str],
    owners: Mapping[str, str],
    cycle: int = 7,
) -> Instance:
    """Build the stand-in hospital. Its plan is twelve weeks long, rounded up to whole cycles."""
    days = [(day, 2) for day in range(1, ceil(_LEAST_DAYS / cycle) * cycle + 1)]
    try:
        always_open = tuple(Room(room, (*specialties, EMPTY), tuple(days)) for room in rooms)
        return Instance(
            name=str(path),
            rooms=always_open,
            specialties=tuple(specialties),
            owners=owners,
            first_date=first_date,
            goals=(Level.SPLIT_DAYS,),  # an instance must ask for something
        )
    except InputError as error:
        raise InputError(f"{path}: {error} (its rooms seem to be {listed(rooms)})") from None
