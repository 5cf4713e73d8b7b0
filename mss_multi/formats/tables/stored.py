"""What the readers of workbooks share: a stored value as a cell's, and merged cells."""

from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from itertools import product

from mss_multi.formats.tables.sheet import Sheet, Value

_MOST_MERGED_CELLS = 100_000


def cell_value(stored: object) -> Value:
    """Times are stored as fractions of a day, so they are rounded to seconds."""
    if stored is None or isinstance(stored, str):
        return stored if stored and stored.strip() else None
    if isinstance(stored, int | float) and not isinstance(stored, bool):
        return int(stored) if abs(stored) < 2**53 and stored == int(stored) else stored
    if isinstance(stored, datetime):
        moment = _rounded(stored)
        return moment if moment.time() != time() else moment.date()
    if isinstance(stored, time):
        return str(_rounded(datetime.combine(date.min, stored)).time())
    if isinstance(stored, timedelta):
        return str(timedelta(seconds=round(stored.total_seconds())))
    return stored if isinstance(stored, date) else cell_value(str(stored))


def _rounded(moment: datetime) -> datetime:
    return moment.replace(microsecond=0) + timedelta(seconds=round(moment.microsecond / 1e6))


def fill_merged(sheet: Sheet, ranges: Iterable[tuple[int, int, int, int]]) -> None:
    """Give each range (top, left, bottom, right) its first value, and put the cells in order."""
    for top, left, bottom, right in ranges:
        if (bottom - top + 1) * (right - left + 1) <= _MOST_MERGED_CELLS:
            first = sheet.rows.get(top, {}).get(left)
            for row, column in product(range(top, bottom + 1), range(left, right + 1)):
                sheet.rows.setdefault(row, {})[column] = first
    for number in sorted(sheet.rows):
        cells = sheet.rows.pop(number)
        if filled := {at: cells[at] for at in sorted(cells) if cells[at] is not None}:
            sheet.rows[number] = filled
