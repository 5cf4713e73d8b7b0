"""CSV files to sheets."""

import csv
import io
import re
from collections.abc import Iterable
from itertools import islice
from pathlib import Path

from mss_multi.formats.tables.sheet import HEADER_ROWS, Headers, Sheet, Value, column_names, heading
from mss_multi.model import InputError
from mss_multi.spreadsheet_text import unguarded

_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;]*\n', re.IGNORECASE)
_END = "\x01"  # a last row, which a quote that is never closed swallows


def read_csv(path: Path, text: str, headers: Headers) -> Sheet:
    """The separator is the one that uncovers the most of the expected headings."""
    names = column_names(headers)

    def score(separator: str) -> tuple[int, int]:
        try:
            rows = list(islice(_rows(text, separator), HEADER_ROWS))
        except csv.Error:
            return 0, 0
        known = ((len({names.get(heading(it)) for it in row} - {None}), len(row)) for row in rows)
        return max((pair for pair in known if pair[1] > 1), default=(0, 0))

    stated = _SEPARATOR_LINE.match(text)
    reader = _rows(f"{text}\n{_END}", stated[1] if stated else max(",;\t|", key=score))
    sheet, number = Sheet(path.stem, str(path)), 0
    try:
        for number, row in enumerate(reader, 1):
            cells: dict[int, Value] = {
                column: unguarded(it) for column, it in enumerate(row, 1) if it.strip()
            }
            if cells:
                sheet.rows[number] = cells
    except csv.Error:
        row = []
        number += 1
    if row != [_END]:
        raise InputError(
            f'{path}: row {number} has a quote (") that is never closed, or a cell that is too long'
        )
    del sheet.rows[number]
    return sheet


def _rows(text: str, separator: str) -> Iterable[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
