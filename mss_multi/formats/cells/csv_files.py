"""CSV files, row by row or as a whole sheet."""

import csv
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path

from mss_multi.formats.cells.sheet import Sheet, Value
from mss_multi.formats.cells.table import HEADER_ROWS, Headers, column_names, heading
from mss_multi.model import InputError
from mss_multi.spreadsheet_text import unguarded

_SEPARATORS = ",;\t|"
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;]*\n', re.IGNORECASE)
_END = "\x01"  # added as a last row; if it goes missing, a quote was never closed


def csv_rows(
    text: str,
    score: Callable[[Iterator[list[str]]], tuple[int, int]],
    *,
    separators: str = _SEPARATORS,
    strict: bool = False,
) -> Iterator[list[str]]:
    """Return the rows, split at the separator that gives the top rows the highest score.

    A stray quotation mark makes one cell out of all the rows after it. With `strict`, that raises
    InputError.
    """
    lines = re.findall(r".*\n|.+", text)

    def score_of(separator: str) -> tuple[int, int]:
        return score(islice(_rows(lines, separator, strict), HEADER_ROWS))

    return _rows(lines, max(separators, key=score_of), strict)


def _rows(lines: list[str], separator: str, strict: bool) -> Iterator[list[str]]:
    reader = partial(csv.reader, delimiter=separator, skipinitialspace=True)
    rows, done = reader(lines), 0
    try:
        for row in rows:
            if strict and rows.line_num > done + 1:
                next(reader(lines[done : rows.line_num], strict=True))
            done = rows.line_num
            yield row
    except csv.Error:
        raise InputError(f"line {done + 1} opens a quotation mark that is not closed") from None


def read_csv(path: Path, text: str, headers: Headers) -> Sheet:
    """Read CSV text as a sheet, with the separator that reveals the most expected headings."""
    stated = _SEPARATOR_LINE.match(text)
    score = partial(_score, column_names(headers))
    rows = csv_rows(f"{text}\n{_END}", score, separators=stated[1] if stated else _SEPARATORS)
    sheet, number = Sheet(path.stem, str(path)), 0
    try:
        for number, row in enumerate(rows, 1):
            cells: dict[int, Value] = {
                column: unguarded(cell) for column, cell in enumerate(row, 1) if cell.strip()
            }
            if cells:
                sheet.rows[number] = cells
    except InputError:
        row = []
        number += 1
    if row != [_END]:
        raise InputError(
            f'{path}: row {number} has a quote (") that is never closed, or a cell that is too long'
        )
    del sheet.rows[number]
    return sheet


def _score(names: dict[str, str], top: Iterator[list[str]]) -> tuple[int, int]:
    """Return the number of known headings and the number of cells in the best of these rows."""
    try:
        rows = [row for row in top if len(row) > 1]
    except InputError:
        return 0, 0
    scores = ((len({names.get(heading(cell)) for cell in row} - {None}), len(row)) for row in rows)
    return max(scores, default=(0, 0))
