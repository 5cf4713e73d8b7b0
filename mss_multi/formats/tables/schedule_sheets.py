"""Which sheet of a file holds the schedule."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from mss_multi.formats.tables.declared import LAYOUTS, ROOMS
from mss_multi.formats.tables.declared.repair import IN_FORCE
from mss_multi.formats.tables.layouts import GRID_SHEET
from mss_multi.formats.tables.schedule_names import ScheduleNames
from mss_multi.formats.tables.schedules import PlacedSchedule, dated_reader
from mss_multi.formats.tables.sheet import Sheet, heading
from mss_multi.formats.tables.wall.labels import labels_of
from mss_multi.formats.tables.wall.layout import Box, Wall, find_wall
from mss_multi.formats.tables.wall.repeating import repeated
from mss_multi.model import InputError, Instance
from mss_multi.model.wording import listed, with_hint

TIMETABLE_SHEET = "Timetable"
_USUAL = [heading(it) for it in (GRID_SHEET, IN_FORCE.name, TIMETABLE_SHEET)]
_OF_A_HOSPITAL = {
    heading(name) for it in LAYOUTS if it is not IN_FORCE for name in (it.name, *it.other_names)
}


class _Found(NamedTuple):
    sheet: str
    read: Callable[[], PlacedSchedule]

    @property
    def rank(self) -> int:
        return [*_USUAL, heading(self.sheet)].index(heading(self.sheet))


def read_sheets(
    file: str, sheets: Sequence[Sheet], instance: Instance, chosen: str | None = None
) -> PlacedSchedule:
    """Of several that differ, one with a usual name is read, and the others are named."""
    if chosen is not None:
        known = [sheet.name for sheet in sheets]
        sheets = [it for it in sheets if it.name.casefold() == chosen.casefold()]
        if not sheets:
            raise InputError(f"{file}: there is no sheet {with_hint(chosen, known)}")
    elif len(sheets) > 1 and any(heading(it.name) == heading(ROOMS.name) for it in sheets):
        sheets = [it for it in sheets if heading(it.name) not in _OF_A_HOSPITAL]
    found = sorted(_schedules(sheets, instance), key=lambda it: it.rank)
    if not found:
        raise InputError(
            f"{file}: there is no row with the headings room, day, session and specialty, and no "
            "grid with weekdays along one side and the rooms along the other "
            f"({listed((room.name for room in instance.rooms), 4)})"
        )
    first, placed = found[0], found[0].read()
    if not (others := [f'"{it.sheet}"' for it in found[1:] if _differs(it, placed)]):
        return placed
    if first.rank == len(_USUAL):
        differing = listed([f'"{first.sheet}"', *others])
        raise InputError(f"{file}: the sheets {differing} differ; choose one with --sheet")
    note = (
        f'{file}: the sheet "{first.sheet}" was read, and not {listed(others)}, which '
        f"differ{'s' * (len(others) == 1)} from it; --sheet chooses another"
    )
    return placed._replace(notes=(*placed.notes, note))


def _schedules(sheets: Sequence[Sheet], instance: Instance) -> Iterator[_Found]:
    """Sheets that are named for weeks make one cycle."""
    names, cycle, weeks = ScheduleNames(instance), Wall(), []
    for sheet in sheets:
        dated, by_weekday = dated_reader(sheet, instance, names)
        wall = find_wall(sheet, names) if by_weekday or not dated else None
        if wall and (named := labels_of(names, (), sheet.name).of_block).week:
            cycle.boxes += (Box(cell, labels.under(named)) for cell, labels in wall.boxes)
            cycle.unknown_rooms += wall.unknown_rooms
            cycle.unread += wall.unread
            weeks.append(sheet.name)
        elif wall:
            yield _Found(sheet.name, partial(repeated, wall, instance, names))
        elif dated:
            yield _Found(sheet.name, dated)
    if weeks:
        yield _Found(listed(weeks), partial(repeated, cycle, instance, names))


def _differs(other: _Found, placed: PlacedSchedule) -> bool:
    """A timetable agrees with a dated schedule if each of its cells does on some day."""
    try:
        its = other.read()
    except InputError:
        return True
    if placed.repeats or not its.repeats:
        return its.schedule != placed.schedule
    given = {row[:3]: row.specialty for row in placed.schedule}
    pairs = [
        (cell.place, given[row[:3]] == row.specialty)
        for row in its.schedule
        if row.specialty and row[:3] in given
        for cell in its.cells[row[:3]]
    ]
    return bool({place for place, _ in pairs} - {place for place, agrees in pairs if agrees})
