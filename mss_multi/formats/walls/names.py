"""The names that a schedule's cells are matched against."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import date

from mss_multi.formats.cells.sheet import Value, fold
from mss_multi.formats.cells.table import heading
from mss_multi.formats.cells.values import Names
from mss_multi.model import Instance
from mss_multi.model.owners import Owners, person_of

OFF_MARK = "◆"
"""Marks a session that is off pattern.

In a workbook it is part of the cell's format. It becomes text when the grid is saved as CSV.
"""
_NOBODY = {"", "-", "–", "—", "closed", "empty", "free", "unused"}
_NOBODY |= {"n/a", "none", "no list", "vacant", "unallocated", "unassigned", "not in use"}
_NOBODY |= {"chiuso", "chiusa", "geschlossen", "fermé", "fermée", "cerrado", "fechado"}


class ScheduleNames:
    def __init__(
        self,
        rooms: Sequence[str],
        declared: Sequence[str],
        first_date: date | None,
        undeclared: Sequence[str] = (),
        owners: Mapping[str, str] = Owners(),
    ) -> None:
        self.room_names, self.specialty_names, self.first_date = rooms, declared, first_date
        self.rooms = Names(rooms, "room")
        self.specialties = Names([*declared, *undeclared], "specialty")
        self.owners, self.holders = owners, Names([*declared, *undeclared, *owners], "specialty")
        self._owners_called: dict[str, dict[str, str]] = defaultdict(dict)
        for owner, specialty in owners.items():
            for name in (owner, person_of(owner, specialty)):
                self._owners_called[heading(name) or name][specialty] = owner

    @classmethod
    def of(cls, instance: Instance) -> "ScheduleNames":
        rooms, first_date = [room.name for room in instance.rooms], instance.first_date
        return cls(rooms, instance.specialties, first_date, instance.undeclared, instance.owners)

    def holder(self, value: Value) -> str:
        """Return the name in a cell, even an unknown one. Return "" if the cell means nobody."""
        if isinstance(value, str) and value not in self.holders:
            value = value.removeprefix(OFF_MARK)
        is_nobody = re.sub(r"(?<=\w)\.$", "", fold(str(value))) in _NOBODY
        blank = value is None or (is_nobody and value not in self.holders)
        return "" if blank else self.holders.match(value)

    def owners_called(self, text: str) -> Mapping[str, str]:
        """Return the owners with this name, by specialty. Dots and spaces are ignored."""
        return self._owners_called.get(heading(text) or text, {})


def how_to_define(unknown: str) -> str:
    return (
        f'if it stands for a specialty, write "{unknown} = " and that specialty in a cell under '
        "the timetable; if it is a new one, give it a column in Rooms"
    )
