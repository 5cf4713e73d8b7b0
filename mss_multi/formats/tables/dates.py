"""Dates, days and periods as people write them."""

import re
from calendar import monthrange
from collections.abc import Iterable
from datetime import date, timedelta

from mss_multi.formats.tables.sheet import Value, fold
from mss_multi.formats.tables.values import number, shown, whole
from mss_multi.model import InputError, Period

_MONTHS = "january february march april may june july august september october november december"
_TIME = r"(?:[t ]\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m|z|[+-]\d\d:?\d\d)?)?"
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[., ]+")
_YEAR_FIRST = re.compile(rf"(\d{{4}})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d)){_TIME}")
_YEAR_LAST = re.compile(rf"(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{{4}}|\d\d)\.?{_TIME}")
_IN_WORDS = re.compile(
    r"(?:(\d\d?)(?:st|nd|rd|th)?[-./ ]*([a-z]+)|([a-z]+)[-./ ]*(\d\d?)(?:st|nd|rd|th)?)"
    rf"[-.,/ ]+(\d{{4}}|\d\d){_TIME}"
)
_MONTH = re.compile(r"(\d{4})[-/.](\d\d?)|(\d\d?|[a-z]+)[-./ ]+(\d{4})|([a-z]+)[-./ ]+(\d\d)")
_SERIALS = range(20_000, 80_000)  # a spreadsheet's own numbers for the years 1954 to 2119
_SERIAL_ZERO = date(1899, 12, 30)


class Calendar:
    """Turns cells into day numbers. Without a first date, only numbers will do."""

    def __init__(self, first_date: date | None, texts: Iterable[Value] = ()) -> None:
        """A date among `texts` that can be read only one way settles the order for the rest."""
        self.first_date = first_date
        dates = (_YEAR_LAST.fullmatch(_plain(text)) for text in texts if isinstance(text, str))
        pairs = [(int(found[1]), int(found[2])) for found in dates if found]
        self._day_first = {a > 12 for a, b in pairs if (a > 12) != (b > 12)}

    def to_date(self, value: Value) -> date | None:
        """The date, or None if the cell holds something else."""
        if isinstance(value, date):
            return value
        text = _plain(str(value))
        try:
            if found := _YEAR_FIRST.fullmatch(text):
                return date(*map(int, filter(None, found.groups())))
            if found := _YEAR_LAST.fullmatch(text):
                return self._either_way(value, int(found[1]), int(found[2]), _year(found[3]))
            if (found := _IN_WORDS.fullmatch(text)) and (month := _month(found[2] or found[3])):
                return date(_year(found[5]), month, int(found[1] or found[4]))
        except InputError:
            raise
        except ValueError:
            raise InputError(f"there is no such date as {shown(value)}") from None
        serial = number(value)
        in_range = serial is not None and _SERIALS[0] <= serial <= _SERIALS[-1]
        return _SERIAL_ZERO + timedelta(int(serial or 0)) if in_range else None

    def day(self, value: Value) -> int:
        if numbered := re.fullmatch(r"day (-?\d+)", fold(str(value))):
            return whole(numbered[1])
        if self.first_date and (found := self.to_date(value)):
            return (found - self.first_date).days + 1
        if number(value) is not None:
            return whole(value)
        if self.first_date:
            raise InputError(f"expected a date such as {self.first_date}, and found {shown(value)}")
        raise InputError(
            f"expected a day number, as there is no first date, and found {shown(value)}"
        )

    def describe(self, day: int) -> str:
        return str(self.first_date + timedelta(day - 1)) if self.first_date else f"day {day}"

    def month(self, value: Value) -> Period | None:
        """The calendar month that is named. A spreadsheet stores one as its first day."""
        if isinstance(value, str) and (found := _MONTH.fullmatch(fold(value))):
            month = _month(found[2] or found[3] or found[5])
            year = _year(found[1] or found[4] or found[6])
            first = date(year, month, 1) if month and year else None
        else:
            first = self.to_date(value)
        return self._month_from(first) if first and first.day == 1 else None

    def months(self, last_day: int) -> list[Period]:
        months = [self._month_from(self._start().replace(day=1))]
        while months[-1].end <= last_day:
            months.append(self._month_from(self._start() + timedelta(months[-1].end - 1)))
        return months

    def _start(self) -> date:
        if not self.first_date:
            raise InputError("calendar months need a date as the first day, in Settings")
        return self.first_date

    def _month_from(self, first: date) -> Period:
        start = (first - self._start()).days + 1
        return Period(start, start + monthrange(first.year, first.month)[1])

    def _either_way(self, value: Value, a: int, b: int, year: int) -> date:
        if a == b or max(a, b) > 12:
            return date(year, min(a, b), max(a, b))
        day_first, month_first = date(year, b, a), date(year, a, b)
        if len(self._day_first) != 1:
            raise InputError(
                f"{shown(value)} could be day-first or month-first; write {day_first} for "
                f"{a} {day_first:%B}, or {month_first} for {b} {month_first:%B}"
            )
        return day_first if True in self._day_first else month_first


def _plain(text: str) -> str:
    return _WEEKDAY.sub("", fold(text))


def _year(text: str) -> int:
    return int(text) + (2000 if len(text) == 2 else 0)


def _month(word: str) -> int | None:
    if word.isdigit():
        return int(word) if 1 <= int(word) <= 12 else None
    names = enumerate(_MONTHS.split(), 1)
    return next((number for number, name in names if len(word) > 2 and name.startswith(word)), None)
