"""Dates, days and periods as people write them."""

import re
from calendar import monthrange
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date, datetime, timedelta

from mss_multi.formats.cells.languages import month_of, weekdays_meant
from mss_multi.formats.cells.sheet import SERIALS, Since1904, Value, fold
from mss_multi.formats.cells.values import number, shown, whole
from mss_multi.formats.when.clock import split_off_time
from mss_multi.model import InputError, Period

_WORD = r"[^\W\d_]+"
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
_DAYS_OF_A_MONTH = re.compile(
    r"(\d\d?)(?:st|nd|rd|th|\.)? ?(?:[-–]|to) ?(\d\d?)(?:st|nd|rd|th)?"
    rf"([. /]+\w+[. /]+\d{{4}}| {_WORD})"
)
_TWO_DATES = re.compile(r"(.*\d.*?) ?(?:\.\.|–| - | to | until | bis ) ?(.*\d.*)")
_WORKING_DAY = 9 * 60, 17 * 60  # a range must cover these hours to include a whole day
_DAYS_AROUND_THE_PLAN = 60  # how far outside the plan a date without a year may lie


class Calendar:
    """Turns cells into day numbers. Without a first date, it accepts numbers but no dates."""

    def __init__(self, first_date: date | None, texts: Iterable[Value] = ()) -> None:
        """`texts` may show whether the day or the month comes first, as 15/03/2027 does."""
        self.first_date = first_date
        self.last_day = 0
        """The plan's last day. Once it is set, a date needs no year if only one year fits."""
        dates = [*filter(None, map(day_and_month, texts))]
        self._day_first = {a > 12 for a, _, b in dates if (a > 12) != (b > 12)}
        self._dots_are_day_first = not any(mark == "." and a <= 12 < b for a, mark, b in dates)

    @classmethod
    def in_order(cls, first_date: date | None, *, day_first: bool) -> "Calendar":
        return cls(first_date, ["13.1.2000" if day_first else "1.13.2000"])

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
            days = [*self._in_any_year(str(value))] if self.last_day else []
            for margin in (0, _DAYS_AROUND_THE_PLAN):
                if (
                    len(near := [day for day in days if -margin < day <= self.last_day + margin])
                    == 1
                ):
                    return near[0]
            raise InputError(f"expected a date such as {self.first_date}, and found {shown(value)}")
        raise InputError(
            f"expected a day number, as there is no first date, and found {shown(value)}"
        )

    def _in_any_year(self, text: str) -> Iterator[int]:
        """The days that a date without a year could be, in the plan's years and those around."""
        first, mark = self._start().year, " " if re.search("[a-z]", fold(text)) else "/"
        for year in range(first - 1, first + self.last_day // 365 + 2):
            with suppress(InputError):
                if found := self.to_date(f"{text.rstrip('.')}{mark}{year}"):
                    yield (found - self._start()).days + 1

    def week_start(self, text: str) -> int | None:
        """Return the day on which a week starts, from a date in a title.

        If the date can be read in several ways, take the Monday nearest to the plan's start.
        """
        if not self.first_date:
            return int(text[4:]) if re.fullmatch(r"day \d{1,6}", text) else None
        with suppress(InputError):
            if not text.isdecimal():
                return self.day(text)
        days: list[int] = []
        for day_first in (True, False):
            calendar = Calendar.in_order(self.first_date, day_first=day_first)
            days += calendar._in_any_year(text)
            with suppress(InputError):
                days += [calendar.day(text)] if calendar.to_date(text) else []
        return min((day for day in days if self.weekday(day) == 0), key=abs, default=None)

    def weekday(self, day: int) -> int:
        """Return the weekday, with 0 for Monday. Without dates, day 1 is a Monday."""
        return (day - 1 + (self.first_date.weekday() if self.first_date else 0)) % 7

    def whole_day(self, value: Value, *, is_last: bool = False) -> int:
        """Return the day that starts or ends a range of whole days.

        A number that could be a day of the month is refused. So is a time that would leave out part
        of the working day.
        """
        day = self.day(value)
        self.refuse_day_of_month(value)
        minute = _minute_of(value) if self.first_date else 0
        if minute and (minute < _WORKING_DAY[1] if is_last else minute > _WORKING_DAY[0]):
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
        """Return the month that the cell names. A spreadsheet stores a month as its first day."""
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


def day_and_month(value: Value) -> tuple[int, str, int] | None:
    """Split 03/04/2027 into (3, "/", 4). Either number may be the day."""
    found = _YEAR_LAST.fullmatch(re.sub(r"^\D+", "", _plain(str(value))))
    return (int(found[1]), found[2], int(found[3])) if found else None


def ends_of_range(text: str) -> tuple[str, str] | None:
    """The two dates of "15-19 Feb 2027" or "15 Feb to 3 Mar 2027", each written in full."""
    if found := _DAYS_OF_A_MONTH.fullmatch(text):
        return found[1] + found[3], found[2] + found[3]
    if not (found := _TWO_DATES.fullmatch(text)):
        return None
    first, last = found.groups()
    year = re.search(r"[ ./]\d{4}$", last)
    lacks_year = len(re.findall(r"\d+[a-z]*|[^\W\d]+", first)) == 2
    return (first.rstrip(".") + year[0] if year and lacks_year else first), last


def _plain(text: str) -> str:
    """Return the text without a time of day, and without words such as "the" and "of"."""
    text = fold(text)
    if not _YEAR_LAST.fullmatch(text):  # "4. 01.27" would lose its month and year
        text = split_off_time(text)[0]
    return _FILLERS.sub("", text)


def _serial(value: Value) -> float | None:
    found = number(value)
    return found if found is not None and SERIALS[0] <= found <= SERIALS[-1] else None


def _minute_of(value: Value) -> int:
    """A date's time of day, or 0."""
    text = fold(str(value))
    written = None if _YEAR_LAST.fullmatch(text) else split_off_time(text)[1]
    return written or round((_serial(value) or 0) % 1 * 24 * 60)


def _year(text: str) -> int:
    return int(text) + (2000 if len(text) == 2 else 0)


def _month(word: str) -> int | None:
    if word.isdigit():
        return int(word) if 1 <= int(word) <= 12 else None
    return month_of(word)
