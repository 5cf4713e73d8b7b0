"""A log's file, cut down to the chosen columns as it is read."""

import csv
import io
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from importlib import import_module
from itertools import chain, islice
from pathlib import Path
from typing import Any

from mss_multi.caselog.headings import ROLES, choose, fit
from mss_multi.formats.tables.sheet import HEADER_ROWS, fold
from mss_multi.formats.text import read_bytes, read_text
from mss_multi.isolation import WARM
from mss_multi.model import InputError
from mss_multi.model.wording import listed

_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_SECONDS, _MEGABYTES = 120, 2000
_LEAST_FIT = 2  # one word such as "Theatre" may be a title, or a cell of data

Cells = Sequence[object]
Told = Mapping[str, str]


@dataclass
class Extract:
    labels: dict[str, str]
    """For each role that has a column, what messages may call that."""
    rows: dict[int, tuple[object, ...]] = field(default_factory=dict, repr=False)
    """By row number, a cell for each of ROLES; "" where there is none."""
    shifted: list[int] = field(default_factory=list)
    """The rows that have more cells than there are headings."""


def read_extract(path: Path, told: Told, sheet: str | None) -> Extract:
    if path.suffix.lower() in _WORKBOOKS:
        return _from_workbook(path, told, sheet)
    lines = re.findall(r".*\n|.+", read_text(path))
    with naming(path):
        if sheet:
            raise InputError("only a workbook has sheets; leave out --sheet")
        return _extract(_csv_rows(lines, _separator(lines, told)), told)


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Put the file's name before each line of an error."""
    try:
        yield
    except InputError as error:
        raise InputError("\n".join(f"{path}: {it}" for it in str(error).splitlines())) from None


def _extract(rows: Iterator[Cells], told: Told) -> Extract:
    top = list(islice(rows, HEADER_ROWS))
    headings = _headings(top, told)
    chosen = choose(headings, told)
    extract = Extract({role: it.label for role, it in chosen.items()})
    positions = [chosen[role].position if role in chosen else -1 for role in ROLES]
    above = top.index(headings) + 1 if headings else 0
    for number, row in enumerate(chain(top[above:], rows), above + 1):
        if headings and _filled(row[len(headings) :]):
            extract.shifted.append(number)
        elif _filled(row) and row != headings:
            extract.rows[number] = tuple(
                [row[at] if 0 <= at < len(row) else "" for at in positions]
            )
    return extract


def _filled(cells: Cells) -> bool:
    return any(str(it).strip() for it in cells)


def _headings(top: Iterable[Cells], told: Told) -> Cells:
    best = max(top, key=partial(fit, told=told), default=())
    return best if fit(best, told) >= _LEAST_FIT else ()


def _separator(lines: list[str], told: Told) -> str:
    """The one that uncovers the most headings, or else the most cells."""

    def score(separator: str) -> tuple[int, int]:
        top: list[Cells] = []
        with suppress(InputError):
            top.extend(islice(_csv_rows(lines, separator), HEADER_ROWS))
        return fit(_headings(top, told), told), sum(map(len, top))

    return max(",;\t|", key=score)


def _csv_rows(lines: list[str], separator: str) -> Iterator[Cells]:
    reader = partial(csv.reader, delimiter=separator, skipinitialspace=True)
    rows, done = reader(lines), 0
    try:
        for row in rows:
            if rows.line_num > done + 1:  # a stray quotation mark swallows the cases after it
                next(reader(lines[done : rows.line_num], strict=True))
            done = rows.line_num
            yield row
    except csv.Error:
        raise InputError(f"line {done + 1} opens a quotation mark that is not closed") from None


def _from_workbook(path: Path, told: Told, sheet: str | None) -> Extract:
    task = partial(_in_child, read_bytes(path), told, sheet)
    with WARM.borrow("case log", partial(import_module, "python_calamine")) as sandbox:
        ending = sandbox.call(task, seconds=_SECONDS, megabytes=_MEGABYTES)
    with naming(path):
        if ending.kind in ("timeout", "memout"):
            raise InputError(f"too large to open in {_SECONDS} s and {_MEGABYTES} MB; save as CSV")
        if ending.bad_input:
            raise InputError(ending.message)
        if ending.kind != "returned":  # the library's own words may quote a cell
            raise InputError("it is empty, damaged, protected, or no workbook")
    extract: Extract = ending.value
    return extract


def _in_child(data: bytes, told: Told, wanted: str | None, calamine: Any, _: object) -> Extract:
    book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets = {
        number: book.get_sheet_by_name(it.name)
        for number, it in enumerate(book.sheets_metadata, 1)
        if it.typ == calamine.SheetTypeEnum.WorkSheet
        and (not wanted or fold(wanted) in (fold(it.name), str(number)))
    }
    fits = {
        number: fit(_headings(islice(_sheet_rows(it), HEADER_ROWS), told), told)
        for number, it in sheets.items()
        if it.start
    }
    best = [number for number in fits if fits[number] == max(fits.values())]
    if not best:
        raise InputError(f'there is no filled sheet "{wanted}"' if wanted else "it has no cells")
    if len(best) > 1:
        raise InputError(f"the log could be sheet {listed(best)}; choose, as in --sheet {best[0]}")
    return _extract(_sheet_rows(sheets[best[0]]), told)


def _sheet_rows(sheet: Any) -> Iterator[Cells]:
    """From A1 on. A cell that is merged down several rows stands in each of them."""
    merged = defaultdict(list)
    for (top, column), (bottom, _) in sheet.merged_cell_ranges or ():
        for number in range(top + 1, min(bottom, sheet.end[0]) + 1):
            merged[number].append(column)
    width, before = sheet.end[1] + 1, list[object]()
    for number, cells in enumerate(sheet.iter_rows()):
        row = [""] * (width - len(cells)) + cells
        for column in merged.get(number, ()):
            row[column : column + 1] = before[column : column + 1]
        yield (before := row)
