"""The Settings table: the plan's days, and the few things that fit no other table."""

from collections import defaultdict
from collections.abc import Callable
from datetime import date
from typing import TypeVar

from mss_multi.formats.tables import values
from mss_multi.formats.tables.book import Book
from mss_multi.formats.tables.dates import Calendar
from mss_multi.formats.tables.layouts import (
    CHANGES_FIRST,
    FIRST_DAY,
    FORMAT,
    LAST_DAY,
    NO_SHARE,
    S_MAX,
    SETTINGS,
    VERSION,
)
from mss_multi.formats.tables.sheet import Cell, Faults, Value
from mss_multi.model import MAX_DAY, InputError

_Parsed = TypeVar("_Parsed")
_NAMES = values.Names([FIRST_DAY, LAST_DAY, VERSION, NO_SHARE, S_MAX, CHANGES_FIRST], "setting")


class Settings:
    def __init__(self, book: Book, faults: Faults) -> None:
        self._faults = faults
        self._cells: dict[str, list[Cell]] = defaultdict(list)
        for row in book.rows(SETTINGS):
            if name := faults.read(row.cell("Setting"), _NAMES.known):
                if self._cells[name] and name != NO_SHARE:
                    faults.add(row.cell("Setting").place, f"{name} is set twice")
                self._cells[name].append(row.cell("Value"))
        place = book.tables[SETTINGS.name].sheet.place
        if self._read(VERSION, values.whole) not in (None, FORMAT):
            raise InputError(f"{place}: it was written by a later release; upgrade mss-multi")
        for name in (FIRST_DAY, LAST_DAY):
            if not self._cells[name]:
                faults.add(place, f'the setting "{name}" is missing')

        self.calendar = Calendar(None, book.date_cells())
        if self._read(FIRST_DAY, self._start_calendar):
            self.last_day = self._read(LAST_DAY, self._last_day) or 0
        else:  # a stand-in, so that this one fault does not make a fault of every other date
            self.calendar.first_date, self.last_day = date(2000, 1, 1), 0
            self._read(LAST_DAY, self.calendar.day)
        self.no_share = self._cells[NO_SHARE]
        self.s_max = self._read(S_MAX, values.count) or 0
        self.changes_first = bool(self._read(CHANGES_FIRST, values.mark))

    def _read(self, name: str, parse: Callable[[Value], _Parsed]) -> _Parsed | None:
        return self._faults.read(self._cells[name][0], parse) if self._cells[name] else None

    def _start_calendar(self, value: Value) -> bool:
        self.calendar.first_date = self.calendar.to_date(value)
        if not self.calendar.first_date and values.number(value) != 1:
            raise InputError(
                "expected a date such as 2027-01-04, or 1 for a plan without dates, "
                f"and found {values.shown(value)}"
            )
        return True

    def _last_day(self, value: Value) -> int:
        if not 1 <= (day := self.calendar.day(value)) <= MAX_DAY:
            raise InputError(f"the plan must run for 1 to {MAX_DAY:,} days from its first day")
        return day
