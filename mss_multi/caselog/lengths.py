"""Reads a column of case lengths. A number without a unit may be minutes, hours or hhmm."""

import re
from collections import Counter
from collections.abc import Iterable
from statistics import median_low

from mss_multi.caselog.columns import HOURS, MINUTES
from mss_multi.caselog.extract import Column
from mss_multi.caselog.log import Log
from mss_multi.caselog.times import minute_of_day
from mss_multi.formats.cells.sheet import fold

UNITS = {"minutes": "minutes", "hours": "hours", "hhmm": "hhmm: 130 or 1.30 is 1 h 30"}
_NUMBER = r"\d{1,4}(?:[.,]\d+)?(?:e[+-]?0?\d)?"
_WITH_UNITS = re.compile(
    rf"(?:({_NUMBER}) ?(?:h|hour|{HOURS})\.? ?)?(?:(?P<minutes>{_NUMBER}) ?(?:m|min[a-z]*\.?|')?)?"
)
_PLACEHOLDER = 999
# Lengths in hhmm always end in 00-59. For this many different lengths in minutes, that happens by
# chance in only one log of 500.
_BEYOND_CHANCE = 12


def read_lengths(column: Column, unit: str | None, log: Log) -> dict[object, int | None]:
    """Return the length in minutes for each distinct cell, or None if it cannot be read."""
    counts = Counter(column.cells)
    texts = {cell: fold(str(cell)) for cell in counts}
    bare = {cell: _number(text) for cell, text in texts.items() if re.fullmatch(_NUMBER, text)}
    bare = {cell: number for cell, number in bare.items() if number not in (_PLACEHOLDER, 9999)}
    in_hours = bool(re.search(f"({HOURS}|(?<!lengt)h)$", column.word)) or unit == "hours"
    has_points = median_low(bare.values() or [0]) < 24
    scale = 100 if has_points and (in_hours or unit == "hhmm" or "hmm" in column.word) else 1
    digits = {cell: round(scale * number) for cell, number in bare.items()}
    if unit is None and bare:
        rows = Counter[int]()
        for cell, written in digits.items():
            # A larger number is a total, and not the length of one case.
            if written <= 2400:
                rows[written] += counts[cell]
        unit = _unit(column, rows, "hours" if in_hours and has_points else "minutes", log)
    lengths = {
        cell: None if re.fullmatch(_NUMBER, text) else _spelt(cell) for cell, text in texts.items()
    }
    for cell, number in bare.items():
        if unit == "hhmm":
            lengths[cell] = _from_hhmm(digits[cell])
        else:
            lengths[cell] = round(60 * number if unit == "hours" else number)
    return lengths


def _unit(column: Column, rows: Counter[int], headed: str, log: Log) -> str:
    """Return `headed`, the unit that the heading suggests, unless the numbers are clearly hhmm."""
    long = [number for number in rows if number >= 100]
    misfits = sum(count for number, count in rows.items() if number % 100 >= 60)
    could_be_hhmm = len(long) > 1 and 200 * misfits <= rows.total()
    is_round = _are_quarters(0.6 * it if headed == "hours" else it for it in rows)
    says_minutes = re.search(MINUTES, column.word)
    is_round_as_hhmm = _are_quarters(it % 100 for it in rows) and not (is_round or says_minutes)
    is_hhmm = could_be_hhmm and (len(long) >= _BEYOND_CHANCE or is_round_as_hhmm)
    unit = "hhmm" if is_hhmm or "hmm" in column.word else headed
    if unit != "minutes":
        why = ", as hardly any ends in 60 to 99" if is_hhmm else ""
        log.notes.append(f"Lengths in column {column.label} are {UNITS[unit]}{why} (--lengths).")
    if could_be_hhmm and unit != "hhmm" and not (is_round or says_minutes):
        log.doubts.append(
            f"column {column.label} is read as {unit}, though no value ends in 60 to 99; "
            "if 130 or 1.30 is 1 h 30, add --lengths hhmm"
        )
    return unit


def _are_quarters(minutes: Iterable[float]) -> bool:
    return all(round(it) % 15 == 0 for it in minutes)


def _from_hhmm(number: int) -> int | None:
    hours, minutes = divmod(number, 100)
    return 60 * hours + minutes if minutes < 60 else None


def _spelt(cell: object) -> int | None:
    """Return the minutes of a length such as "90 min", "1.5 h", "1 h 30" or "1:30"."""
    if (found := _WITH_UNITS.fullmatch(fold(str(cell)))) and found[0]:
        return round(60 * _number(found[1] or "0") + _number(found["minutes"] or "0"))
    return minute_of_day(cell)


def _number(text: str) -> float:
    return float(text.replace(",", "."))
