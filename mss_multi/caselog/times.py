"""A log's dates and times of day. What cannot be read is None, and is never quoted."""

import re
from collections import Counter
from collections.abc import Collection
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from mss_multi.formats.cells.sheet import fold
from mss_multi.formats.when.clock import DAY, split_off_time
from mss_multi.formats.when.dates import Calendar, day_and_month
from mss_multi.model import InputError

_NUMBER = re.compile(r"0[.,]\d+|\d{1,4}(?:\.0)?|\d{3,4}[.,]0+|\d{5}(?:[.,]\d+)?")

_Date = str | int | date


class Moment(NamedTuple):
    day: int | None
    """The date's ordinal."""
    minute: int | None


def moments(cells: Collection[object], day_first: bool | None) -> dict[object, Moment]:
    """Return the day and the time in each cell.

    The cells are read together, because one date such as 25/03 shows for all the others whether the
    day or the month comes first.
    """
    parts = {cell: _split(cell) for cell in cells}
    days = _days({written for written, _ in parts.values() if written}, day_first)
    return {cell: Moment(days.get(written), minute) for cell, (written, minute) in parts.items()}


def minute_of_day(cell: object) -> int | None:
    written, minute = _split(cell)
    return None if written else minute


def _split(cell: object) -> tuple[_Date, int | None]:
    """The date as it is written, or "", and the minute of the day."""
    if isinstance(cell, datetime | time):
        # The added second turns a spreadsheet's 06:59:59.999 into 07:00.
        minute = (3600 * cell.hour + 60 * cell.minute + cell.second + 1) // 60
        return cell.date() if isinstance(cell, datetime) else "", minute
    if isinstance(cell, date):
        return cell, 0
    if isinstance(cell, timedelta):
        return "", round(cell.total_seconds() / 60)
    text = fold(str(cell))
    if _NUMBER.fullmatch(text):
        return _split_number(float(text.replace(",", ".")))
    return split_off_time(text.removesuffix(".0") if text[:-2].isdigit() else text)


def _split_number(number: float) -> tuple[_Date, int | None]:
    """Split a time such as 0730, or a spreadsheet's day number whose fraction is the time."""
    if 1 <= number <= 2400:
        hour, minute = divmod(int(number), 100)
        return "", 60 * hour + minute if minute < 60 else None
    return int(number) or "", round(number % 1 * DAY)


def _days(written: Collection[_Date], day_first: bool | None) -> dict[_Date, int | None]:
    day_first = _order(written, day_first)
    in_order = {first: Calendar.in_order(None, day_first=first) for first in (True, False)}
    calendar = Calendar(None, written) if day_first is None else in_order[day_first]
    days = {text: _day(calendar, text) for text in written}
    if any(day is None and _day(in_order[True], text) for text, day in days.items()):
        raise InputError(
            "its dates do not show whether the day or the month comes first; "
            "add --day-first or --month-first"
        )
    return days


def _order(written: Collection[_Date], day_first: bool | None) -> bool | None:
    """Return whether dates have the day first, or None if that is unknown.

    If a few dates disagree with the rest, the majority decides.
    """
    matches = {text: day_and_month(text) for text in written}
    pairs = [(found[0], found[2]) for found in matches.values() if found]
    votes = Counter(a > 12 for a, b in pairs if (a > 12) != (b > 12))
    if not any(a != b and max(a, b) <= 12 for a, b in pairs):
        # A spreadsheet that expects the other order turns the texts with a day up to 12 into dates,
        # with day and month swapped. It leaves the others as text. The sign of this is that the
        # converted dates spread over many more months than the texts do.
        calendar = Calendar(None)
        days = (_day(calendar, text) for text, found in matches.items() if not found)
        converted = [date.fromordinal(day) for day in days if day]
        months_if_swapped = {it.month for it in converted if it.day <= 12}
        months_of_texts = {min(pair) for pair in pairs}
        not_swapped = sum(it.day > 12 for it in converted)
        if votes and len(months_if_swapped) > 4 and len(months_of_texts) + not_swapped <= 4:
            raise InputError(
                "its dates mix day-first and month-first, as if a spreadsheet had swapped those "
                "up to the 12th; export the log again, with dates such as 2027-03-04"
            )
        return day_first
    if 10 * min(votes[True], votes[False]) > votes.total():
        raise InputError(
            "its dates mix day-first (25/03) and month-first (03/25), so a date such as 03/04 "
            "could mean either; write them all one way"
        )
    shown = max(votes, key=votes.__getitem__, default=day_first)
    if day_first not in (None, shown):
        first, option = ("day", "--month-first") if shown else ("month", "--day-first")
        raise InputError(f"its dates show that the {first} comes first; leave out {option}")
    return shown


def _day(calendar: Calendar, written: _Date) -> int | None:
    try:
        found = calendar.to_date(written)
    except InputError:
        return None
    return found.toordinal() if found and 1900 < found.year < 2200 else None
