"""The names in a schedule's cells."""

from mss_multi.formats.tables.sheet import Value, fold
from mss_multi.formats.tables.values import Names
from mss_multi.model import Instance

OFF_MARK = "◆"
"""Our grid only shows it, but saving that as CSV makes it a part of the cell."""
_NOBODY = {"", "-", "–", "—", "closed", "empty", "free", "unused"}
_NOBODY |= {"chiuso", "chiusa", "geschlossen", "fermé", "fermée", "cerrado", "fechado"}


class ScheduleNames:
    def __init__(self, instance: Instance) -> None:
        self.rooms = Names((room.name for room in instance.rooms), "room")
        self.specialties = Names(instance.assignable, "specialty")

    def holder(self, value: Value) -> str:
        """Whom a cell of a grid names, known or not. "" is nobody."""
        if isinstance(value, str) and value not in self.specialties:
            value = value.removeprefix(OFF_MARK)
        blank = value is None or (fold(str(value)) in _NOBODY and value not in self.specialties)
        return "" if blank else self.specialties.match(value)
