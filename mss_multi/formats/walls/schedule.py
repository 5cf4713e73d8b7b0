"""A schedule as it was read from a table, with where each session stands in the file."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from mss_multi.formats.cells.sheet import Cell
from mss_multi.formats.walls.notes import WallNotes
from mss_multi.formats.walls.remarks import Remark
from mss_multi.model import Instance, Schedule
from mss_multi.model.schedule import Session


class WeekAsRead(NamedTuple):
    headings: list[str]
    rows: list[list[str]]


class PlacedSchedule(NamedTuple):
    schedule: Schedule
    cells: dict[Session, list[Cell]]
    """Where each session stands in the file."""
    repeats: bool = False
    """Whether a cell stands for a session in every week, or in every cycle."""
    notes: tuple[str, ...] = ()
    """What was assumed or left out."""
    repetition: str = ""
    """How a wall repeats, in words."""
    displaced: Mapping[Session, str] = MappingProxyType({})
    """Whom the wall has in each closed session. Holidays, when no room works, are left out."""
    as_read: tuple[WeekAsRead, ...] = ()
    """A wall's weeks, before they are repeated."""
    remarks: tuple[Remark, ...] = ()
    """The text on a wall that was not applied."""
    for_page: WallNotes = WallNotes()
    """The remarks that the printed page repeats."""
    released: Mapping[Session, str] = MappingProxyType({})
    """The sessions that leave has freed, each with its holder on the wall."""
    title: str = ""
    cycle_days: int = 0
    week_one: int = 1
    """A day on which the wall's cycle starts."""
    has_lettered_weeks: bool = False
    has_sheets: bool = False
    """Whether the wall takes several sheets, so that a cell's address needs its sheet."""

    def unknown_names(self, instance: Instance) -> dict[str, list[Cell]]:
        """The cells of each name that the hospital does not have."""
        cells: dict[str, dict[Cell, None]] = {}
        for room, day, slot, name in self.schedule:
            if name and name not in instance.assignable:
                for cell in self.cells.get((room, day, slot), ()):
                    cells.setdefault(name, {})[cell] = None
        return {name: sorted(found, key=lambda it: it.position) for name, found in cells.items()}
