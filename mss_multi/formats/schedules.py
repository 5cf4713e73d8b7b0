"""Reading a schedule in any format, from the right sheet of a workbook; and writing CSV."""

import logging
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from mss_multi.formats import json_files
from mss_multi.formats.asp import schedules as asp
from mss_multi.formats.cells.csv_files import read_csv
from mss_multi.formats.cells.sheet import Sheet, withdrawn
from mss_multi.formats.cells.table import heading
from mss_multi.formats.cells.workbooks import TooManyCellsError, read_workbook
from mss_multi.formats.instances import WORKBOOKS, refuse_other_spreadsheets
from mss_multi.formats.sheets import LAYOUTS, ROOMS
from mss_multi.formats.sheets.layouts import GRID_SHEET, TIMETABLE_SHEET
from mss_multi.formats.sheets.repair import IN_FORCE
from mss_multi.formats.text import read_text
from mss_multi.formats.walls import Wall, find_wall, labels_of_sheet, repeated
from mss_multi.formats.walls.dated import HEADERS, dated_reader
from mss_multi.formats.walls.labels import NOTHING
from mss_multi.formats.walls.names import ScheduleNames
from mss_multi.formats.walls.remarks import remarks_in_words
from mss_multi.formats.walls.schedule import PlacedSchedule
from mss_multi.model import InputError, Instance, Schedule
from mss_multi.model.schedule_tables import table_of_sessions
from mss_multi.model.wording import counted, listed, with_hint
from mss_multi.spreadsheet_text import csv_text

_ASP = re.compile(r"\bmss\s*\(|^(py)?clingo version|^UNSATISFIABLE|^Answer:", re.MULTILINE)
_FILLED_LINE = re.compile(r"\w.*")
_log = logging.getLogger("mss_multi")


def read_schedule(path: Path, instance: Instance, sheet: str | None = None) -> PlacedSchedule:
    if sheet is not None and path.suffix.lower() not in WORKBOOKS:
        raise InputError(f"{path}: only a workbook has sheets to choose from")
    try:
        placed, by_sheet = _read(path, instance, sheet), defaultdict(list)
    except TooManyCellsError as error:
        raise InputError(
            f"{error}, too many for a schedule of {counted(instance.session_count, 'session')}; "
            "if it is a case log, give it to `mss-multi template --from-log`"
        ) from None
    for cells in placed.cells.values():
        for cell in cells:
            by_sheet[cell.sheet.name].append(cell)
    doubts = (f"{path}: {doubt}" for cells in by_sheet.values() for doubt in withdrawn(cells))
    for note in (*placed.notes, *doubts):
        _log.warning("%s", note)
    if placed.remarks:
        _log.warning("%s: %s", path, remarks_in_words(placed.remarks))
    return placed


def _read(path: Path, instance: Instance, sheet: str | None) -> PlacedSchedule:
    """Read a schedule in any format.

    The format of a text file is recognised mainly by its content, because a solver's output may be
    saved under any name.
    """
    suffix = path.suffix.lower()
    refuse_other_spreadsheets(path)
    if suffix in WORKBOOKS:
        return _from_sheets(str(path), read_workbook(path, _most_cells(instance)), instance, sheet)
    if suffix == ".html":
        raise InputError(f"{path}: a page cannot be read back; give the .xlsx or .csv schedule")
    text = read_text(path)
    if suffix == ".json" and '"Witnesses"' not in text:
        return PlacedSchedule(json_files.read_schedule(path, text, instance.owners), {})
    if suffix == ".lp" or (suffix != ".csv" and _ASP.search(text)):
        return PlacedSchedule(asp.read_schedule(path, text, instance), {})
    if (lines := len(_FILLED_LINE.findall(text))) > _most_cells(instance):
        raise TooManyCellsError(f"{path}: it has {lines:,} rows")
    return _from_sheets(str(path), [read_csv(path, text, HEADERS)], instance)


def _most_cells(instance: Instance) -> int:
    """Return how many cells a schedule may have. This allows for notes, and for a longer plan."""
    return 30_000 + 20 * instance.session_count


def _cells(sheet: Sheet) -> int:
    return sum(map(len, sheet.rows.values()))


_USUAL = [heading(name) for name in (GRID_SHEET, IN_FORCE.name, TIMETABLE_SHEET)]
_OF_A_HOSPITAL = {
    heading(name)
    for layout in LAYOUTS
    if layout is not IN_FORCE
    for name in (layout.name, *layout.other_names)
}


class _Found(NamedTuple):
    sheet: str
    read: Callable[[], PlacedSchedule]
    walls: Sequence[Wall] = ()

    @property
    def rank(self) -> int:
        """The sheet's place among the usual names. Any other name comes after them."""
        return [*_USUAL, heading(self.sheet)].index(heading(self.sheet))


def _from_sheets(
    file: str, sheets: Sequence[Sheet], instance: Instance, chosen: str | None = None
) -> PlacedSchedule:
    """Read the schedule from the best sheet, or from the `chosen` one.

    If several sheets hold different schedules, the sheet with a usual name is read, and a note
    names the others. If none has a usual name, that is an error.
    """
    if chosen is not None:
        sheets = sheet_called(chosen, file, sheets)
    elif len(sheets) > 1 and any(heading(sheet.name) == heading(ROOMS.name) for sheet in sheets):
        sheets = [sheet for sheet in sheets if heading(sheet.name) not in _OF_A_HOSPITAL]
    fitting = [sheet for sheet in sheets if _cells(sheet) <= _most_cells(instance)]
    found = sorted(_schedules(fitting, instance), key=lambda candidate: candidate.rank)
    if not found and len(fitting) < len(sheets):
        raise TooManyCellsError(f"{file}: it has {max(map(_cells, sheets)):,} filled cells")
    if not found:
        raise InputError(
            f"{file}: no timetable is found. There is no row with the headings room, day, session "
            "and specialty, and no grid with weekdays along one side and the rooms along the other "
            f"({listed((room.name for room in instance.rooms), 4)})"
        )
    first, placed = found[0], found[0].read()
    if not (others := [f'"{other.sheet}"' for other in found[1:] if _differs(other, placed)]):
        return placed
    if first.rank == len(_USUAL):
        differing = listed([f'"{first.sheet}"', *others])
        raise InputError(f"{file}: the sheets {differing} differ; choose one with --sheet")
    note = (
        f'{file}: the sheet "{first.sheet}" was read, and not {listed(others)}, which '
        f"{'differs' if len(others) == 1 else 'differ'} from it; --sheet chooses another"
    )
    return placed._replace(notes=(*placed.notes, note))


def sheet_called(name: str, file: str, sheets: Sequence[Sheet]) -> list[Sheet]:
    if found := [sheet for sheet in sheets if sheet.name.casefold() == name.casefold()]:
        return found
    raise InputError(f"{file}: there is no sheet {with_hint(name, [it.name for it in sheets])}")


def timetables_in(sheets: Sequence[Sheet], instance: Instance) -> list[Sequence[Wall]]:
    """Return each repeating timetable as a list of walls, one for each sheet that it covers."""
    return [found.walls for found in _schedules(sheets, instance) if found.walls]


def _schedules(sheets: Sequence[Sheet], instance: Instance) -> Iterator[_Found]:
    """Yield each schedule that the sheets hold.

    Several sheets form one timetable if they are named after weeks or rooms. So do sheets that have
    no room in common, which are taken to be the sites of one hospital.
    """
    names, parts, others = ScheduleNames.of(instance), list[Wall](), list[Wall]()
    for sheet in sheets:
        dated, by_weekday = dated_reader(sheet, instance, names)
        named = labels_of_sheet(sheet, names)
        wall = find_wall(sheet, names, named) if by_weekday or not dated else None
        if wall:
            (others if named == NOTHING else parts).append(wall)
        elif dated:
            yield _Found(sheet.name, dated)
    rooms = [room for wall in others for room in {box.labels.room for box in wall.placement.boxes}]
    are_sites = len(rooms) == len({*rooms}) and all(
        heading(it.sheet.name) not in _USUAL for it in others
    )
    timetables = [others] if are_sites else [[wall] for wall in others]
    for walls in filter(None, [*timetables, parts]):
        name = listed(wall.sheet.name for wall in walls)
        yield _Found(name, partial(repeated, walls, instance), walls)


def _differs(other: _Found, placed: PlacedSchedule) -> bool:
    """Whether another sheet holds a different schedule from the one that was read.

    A repeating timetable agrees with a dated schedule if each of its cells matches that schedule on
    at least one day.
    """
    try:
        rival = other.read()
    except InputError:
        return True
    if placed.repeats or not rival.repeats:
        return rival.schedule != placed.schedule
    given = {row[:3]: row.specialty for row in placed.schedule}
    pairs = [
        (cell.place, given[row[:3]] == row.specialty)
        for row in rival.schedule
        if row.specialty and row[:3] in given
        for cell in rival.cells[row[:3]]
    ]
    matching = {place for place, agrees in pairs if agrees}
    return any(place not in matching for place, _ in pairs)


def schedule_csv(schedule: Schedule, instance: Instance, *, with_dates: bool = True) -> str:
    """It has the column owner if the instance has owners, and date if it has dates."""
    first_date = instance.first_date if with_dates else None
    headings, rows = table_of_sessions(schedule, first_date, instance.owners)
    return csv_text([headings, *rows])
