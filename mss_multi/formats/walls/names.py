"""The names that a schedule's cells are matched against."""

from mss_multi.formats.cells.sheet import Value, fold
from mss_multi.formats.cells.values import Names
from mss_multi.model import Instance

OFF_MARK = "◆"
"""Marks a session off the pattern. It is only a cell's format, until the grid is saved as CSV."""
_NOBODY = {"", "-", "–", "—", "closed", "empty", "free", "unused"}
_NOBODY |= {"n/a", "none", "no list", "vacant", "unallocated", "unassigned", "not in use"}
_NOBODY |= {"chiuso", "chiusa", "geschlossen", "fermé", "fermée", "cerrado", "fechado"}


class ScheduleNames:
    def __init__(self, instance: Instance) -> None:
        self.room_names = [room.name for room in instance.rooms]
        self.specialty_names, self.first_date = instance.specialties, instance.first_date
        self.rooms = Names(self.room_names, "room")
        self.specialties = Names(instance.assignable, "specialty")

    def holder(self, value: Value) -> str:
        """Whom a cell of a grid names, known or not. "" is nobody."""
        if isinstance(value, str) and value not in self.specialties:
            value = value.removeprefix(OFF_MARK)
        blank = value is None or (fold(str(value)) in _NOBODY and value not in self.specialties)
        return "" if blank else self.specialties.match(value)


def how_to_define(unknown: str) -> str:
    return (
        f'if it stands for a specialty, write "{unknown} = " and that specialty in a cell under '
        "the timetable; if it is a new one, give it a column in Rooms"
    )
