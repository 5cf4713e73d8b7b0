"""Dates, days and periods as people write them."""

import re
from calendar import monthrange
from collections.abc import Iterable
from datetime import date, datetime, timedelta

from mss_multi.formats.tables.languages import month_of, weekdays_meant
from mss_multi.formats.tables.sheet import SERIALS, Since1904, Value, fold
from mss_multi.formats.tables.values import number, shown, whole
from mss_multi.model import InputError, Period

_WORD = r"[^\W\d_]+"
_TIME = re.compile(r"(?:t|,? )(\d\d?):(\d\d)(?::\d\d(?:\.\d+)?)?(?: ?([ap])m|z|[+-]\d\d:?\d\d)?$")
_FILLERS = re.compile(r"(?<=\d)(?:st|nd|rd|th|er|\.?[o°])(?!\w)|\b(?:of|the|del?|den|le|il|el) ")
_WEEKDAY_FIRST = re.compile(rf"({_WORD}(?:-feira)?)[., ]+(.*\d.*)")
_YEAR_FIRST = re.compile(r"(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))")
_YEAR_LAST = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)[-/.] ?(\d{4}|\d\d)\.?")
_IN_WORDS = re.compile(
    rf"(?:(\d\d?)[-./ ]*({_WORD})[-.,/ ]*|({_WORD})[-./ ]*(\d\d?)[-.,/ ]+)(\d{{4}}|\d\d)"
)
_MONTH = re.compile(
    rf"(\d{{4}})[-/.](\d\d?)|(\d\d?|{_WORD})[-./ ]+(\d{{4}})|({_WORD})[-./ ]+(\d\d)"
)
_WORKING_DAY = 9, 17  # hours that a span must cover to take in the whole of a day


class Calendar:
    """Turns cells into day numbers. Without a first date, only numbers will do."""

    def __init__(self, first_date: date | None, texts: Iterable[Value] = ()) -> None:
        """A date among `texts` that can be read only one way settles the order for the rest."""
        self.first_date = first_date
        bare = (re.sub(r"^\D+", "", _plain(text)) for text in texts if isinstance(text, str))
        dates = [
            (int(match[1]), match[2], int(match[3]))
            for match in map(_YEAR_LAST.fullmatch, bare)
            if match
        ]
        self._day_first = {a > 12 for a, _, b in dates if (a > 12) != (b > 12)}
        self._dots_are_day_first = not any(mark == "." and a <= 12 < b for a, mark, b in dates)

    def to_date(self, value: Value) -> date | None:
        """The date, or None if the cell holds something else."""
        if isinstance(value, date):
            return value.date() if isinstance(value, datetime) else value
        text = _plain(str(value))
        if found := self._written(value, text):
            return found
        if (named := _WEEKDAY_FIRST.fullmatch(text)) and (found := self._written(value, named[2])):
            if (meant := weekdays_meant(named[1])) and found.weekday() not in meant:
                raise InputError(f"{shown(value)} has the wrong weekday: {found} is a {found:%A}")
            return found if meant else None
        if (serial := _serial(value)) is None:
            return None
        zero = date(1904, 1, 1) if isinstance(value, Since1904) else date(1899, 12, 30)
        return zero + timedelta(int(serial))

    def _written(self, value: Value, text: str) -> date | None:
        try:
            if found := _YEAR_FIRST.fullmatch(text):
                return date(*map(int, filter(None, found.groups())))
            if found := _YEAR_LAST.fullmatch(text):
                a, b, year = int(found[1]), int(found[3]), _year(found[4])
                if found[2] == "." and self._dots_are_day_first and b <= 12:
                    return date(year, b, a)
                return self._either_way(value, a, b, year)
            if (found := _IN_WORDS.fullmatch(text)) and (month := month_of(found[2] or found[3])):
                return date(_year(found[5]), month, int(found[1] or found[4]))
        except InputError:
            raise
        except ValueError:
            raise InputError(f"there is no such date as {shown(value)}") from None
        return None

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

    def whole_day(self, value: Value, *, is_last: bool = False) -> int:
        """The first or last day of a span. A day of the month, or part of a day, is refused."""
        day = self.day(value)
        self.refuse_day_of_month(value)
        hour = _hour(value) if self.first_date else 0
        if hour and (hour < _WORKING_DAY[1] if is_last else hour > _WORKING_DAY[0]):
            raise InputError(
                f"{shown(value)} has a time of day, which is not read; write the date alone. For "
                'half a day, give it a row with "morning" or "afternoon" under Half-day'
            )
        return day

    def refuse_day_of_month(self, value: Value) -> None:
        if self.first_date and number(value) in range(1, 32):
            day = whole(value)
            raise InputError(
                f"{day} could be a day of a month or of the plan; write the whole date, "
                f'or "day {day}" for {self.describe(day)}'
            )

    def describe(self, day: int) -> str:
        return str(self.first_date + timedelta(day - 1)) if self.first_date else f"day {day}"

    def month(self, value: Value) -> Period | None:
        """The calendar month that is named. A spreadsheet stores one as its first day."""
        if isinstance(value, str) and (found := _MONTH.fullmatch(_plain(value))):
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
    return _FILLERS.sub("", _TIME.sub("", fold(text)))


def _serial(value: Value) -> float | None:
    found = number(value)
    return found if found is not None and SERIALS[0] <= found <= SERIALS[-1] else None


def _hour(value: Value) -> float:
    """A date's time of day, or 0."""
    if found := _TIME.search(fold(str(value))):
        hour = int(found[1]) % 12 + 12 * (found[3] == "p") if found[3] else int(found[1])
        return hour + int(found[2]) / 60
    return round((_serial(value) or 0) % 1 * 24, 3)


def _year(text: str) -> int:
    return int(text) + (2000 if len(text) == 2 else 0)


def _month(word: str) -> int | None:
    if word.isdigit():
        return int(word) if 1 <= int(word) <= 12 else None
    return month_of(word)
