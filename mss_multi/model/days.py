"""Days: how they may be given, how dates become day numbers, and periods.

Inside an instance every day is a number. A room, quota, period or repair may be made with dates
instead. It keeps them until an `Instance` is made of it, since only the instance knows which date
is day 1. The instance then holds a copy with numbers.
"""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

from mss_multi.model.checks import InputError, freeze, is_whole, one_or_many, shown
from mss_multi.model.wording import with_hint

MAX_DAY = 1_000_000
MAX_SLOTS = 1_000  # with MAX_DAY, this keeps session ids within clingo's 32 bits
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
HALVES_OF_A_DAY = ("morning", "afternoon")

Day = int | date | str
"""A day's number, counting from 1, or its date: a `date`, or text such as "2027-01-04"."""
Slot = int | str
"""A session's number within its day, counting from 1. "morning" is 1, and "afternoon" is 2."""


@dataclass(frozen=True, order=True, init=False)
class Period:
    """A stretch of days. Like a `range`, it includes `start` and stops before `end`.

    `Period(1, 31)` is the first 30 days, and `Period("2027-01-01", "2027-02-01")` is January.

    Args:
        start: The first day, as a day number or a date.
        end: The day after the last one, as a day number or a date.
    """

    start: int
    end: int

    def __init__(self, start: Day, end: Day) -> None:
        first: Any = checked_day(start)
        after: Any = checked_day(end)
        if type(first) is not type(after):
            raise InputError(f"a period takes two day numbers or two dates, not {start} and {end}")
        if first >= after:
            raise InputError(f"a period's START ({first}) must be less than its END ({after})")
        freeze(self, start=first, end=after)

    def __contains__(self, day: int) -> bool:
        return self.start <= day < self.end


Days = Day | Iterable[Day] | Period
"""One day, or several: a list, a `range`, a `Period` or the result of `pandas.bdate_range`."""


def checked_day(given: Any) -> int | date:
    """A plain day number or a plain date."""
    if is_whole(given):
        return int(given)
    # All kinds of date print as 2027-01-04, which a time may follow: Python's, numpy's and pandas'.
    text = str(given).strip()
    if text[4:5] == "-" and text[10:11] in ("", " ", "T"):
        with suppress(ValueError):
            return date.fromisoformat(text[:10])
    raise InputError(
        f'{shown(given)} is not a day; give a day number, or a date such as "2027-01-04"'
        + (". Only a quota takes weekdays" if text.capitalize() in WEEKDAYS else "")
    )


def listed_days(given: object) -> tuple[Any, ...]:
    """Each of the `Days`, not yet checked."""
    if isinstance(given, Period):
        start: Any = given.start
        end: Any = given.end
        if isinstance(start, date):
            return tuple(start + timedelta(days) for days in range((end - start).days))
        given = range(start, end)
    if isinstance(given, range) and given[MAX_DAY:]:
        raise InputError(f"{given} has too many days; days count from 1 to {MAX_DAY:,}")
    return one_or_many(given)


def checked_period(given: object) -> Period:
    if isinstance(given, range) and given.step == 1:
        return Period(given.start, given.stop)
    if not isinstance(given, Period):
        raise InputError(
            f'{shown(given)} is not a period; write range(1, 31) or Period("2027-01-01", '
            '"2027-02-01"). Both stop before their end'
        )
    return given


def checked_slot(given: Any) -> int:
    if isinstance(given, str) and given.strip().lower() in HALVES_OF_A_DAY:
        return HALVES_OF_A_DAY.index(given.strip().lower()) + 1
    if not is_whole(given) or not 1 <= given <= MAX_SLOTS:
        raise InputError(
            f"a slot is {shown(given)}; it must be a whole number from 1 to {MAX_SLOTS:,}, "
            'or "morning" or "afternoon"'
        )
    return int(given)


def checked_day_or_weekday(given: object) -> int | date | str:
    """As `checked_day`, or else the full name of a weekday that is given as "Monday" or "mon"."""
    if not (isinstance(given, str) and given.strip().isalpha()):
        return checked_day(given)
    start = given.strip().capitalize()
    for name in WEEKDAYS:
        if len(start) > 2 and name.startswith(start):
            return name
    raise InputError(f"there is no weekday {with_hint(given, WEEKDAYS)}")


def day_number(given: object, first_date: date | None) -> int:
    """The number of a day in a plan that starts on `first_date`. An earlier date is below 1."""
    if isinstance(day := checked_day(given), int):
        return day
    if not first_date:
        raise InputError(
            f"the plan has no dates, so give a day number instead of {day}, "
            "or give the instance a first date"
        )
    return day.toordinal() - first_date.toordinal() + 1


def date_of_day(day: int, first_date: date | None) -> date | None:
    """None in a plan without dates, and for a day that lies outside the calendar."""
    try:
        return first_date + timedelta(day - 1) if first_date else None
    except OverflowError:
        return None


def numbered_period(period: Period, first_date: date | None) -> Period:
    return Period(day_number(period.start, first_date), day_number(period.end, first_date))


def runs(days: Iterable[int]) -> list[tuple[int, int]]:
    """The first and last day of each unbroken run, in order."""
    found: list[tuple[int, int]] = []
    for day in sorted(days):
        if found and day == found[-1][1] + 1:
            found[-1] = found[-1][0], day
        else:
            found.append((day, day))
    return found
