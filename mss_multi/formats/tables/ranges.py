"""A range that is typed into the first of two columns, as "15-19 Feb 2027" under From."""

import re

from mss_multi.formats.tables.sheet import Table, fold

_DAYS_OF_A_MONTH = re.compile(
    r"(\d\d?)(?:st|nd|rd|th|\.)? ?(?:[-–]|to) ?(\d\d?)(?:st|nd|rd|th)?([. /]+\w+[. /]+\d{4})"
)
_TWO_DATES = re.compile(r"(.*\d.*?) ?(?:\.\.|–| - | to | until | bis ) ?(.*\d.*)")
_TWO_AMOUNTS = re.compile(r"(\d+(?:[.,]\d+)?) ?(?:[-–]|to) ?(\d+(?:[.,]\d+)?)")


def _dates(text: str) -> tuple[str, str] | None:
    if found := _DAYS_OF_A_MONTH.fullmatch(text):
        return found[1] + found[3], found[2] + found[3]
    if not (found := _TWO_DATES.fullmatch(text)):
        return None
    first, last = found.groups()
    year = re.search(r"[ ./]\d{4}$", last)
    lacks_year = len(re.findall(r"\d+[a-z]*|[^\W\d]+", first)) == 2
    return (first.rstrip(".") + year[0] if year and lacks_year else first), last


def _amounts(text: str) -> tuple[str, str] | None:
    found = _TWO_AMOUNTS.fullmatch(text)
    return (found[1], found[2]) if found else None


def spread_ranges(table: Table) -> None:
    """Move each range's end to the second column, where that is empty."""
    for first, last, ends_of in (("From", "To", _dates), ("At least", "At most", _amounts)):
        for row in table if {first, last} <= table.columns.keys() else ():
            start, end = row.cell(first), row.cell(last)
            is_open = isinstance(start.value, str) and end.value is None
            if is_open and (ends := ends_of(fold(str(start.value)))):
                cells = table.sheet.rows[row.number]
                cells[start.column], cells[end.column] = ends
