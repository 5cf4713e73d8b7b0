"""A range that is typed into the first of two columns, as "15-19 Feb 2027" under From."""

import re

from mss_multi.formats.cells.sheet import fold
from mss_multi.formats.cells.table import Table
from mss_multi.formats.when.dates import ends_of_range

_TWO_AMOUNTS = re.compile(r"(\d+(?:[.,]\d+)?) ?(?:[-–]|to) ?(\d+(?:[.,]\d+)?)")


def _amounts(text: str) -> tuple[str, str] | None:
    found = _TWO_AMOUNTS.fullmatch(text)
    return (found[1], found[2]) if found else None


def spread_ranges(table: Table) -> None:
    """Move each range's end to the second column, where that is empty."""
    for first, last, ends_of in (("From", "To", ends_of_range), ("At least", "At most", _amounts)):
        for row in table if {first, last} <= table.columns.keys() else ():
            start, end = row.cell(first), row.cell(last)
            is_open = isinstance(start.value, str) and end.value is None
            if is_open and (ends := ends_of(fold(str(start.value)))):
                cells = table.sheet.rows[row.number]
                cells[start.column], cells[end.column] = ends
