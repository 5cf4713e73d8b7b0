"""Reads a log's file, and keeps as few of its columns as possible."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice, zip_longest
from pathlib import Path

from mss_multi.caselog.columns import Cells, Headings, Told, fit
from mss_multi.formats.cells.csv_files import csv_rows
from mss_multi.formats.cells.sheet import fold
from mss_multi.formats.cells.table import HEADER_ROWS
from mss_multi.formats.cells.workbooks import SECONDS, open_in_child, plain_sheets
from mss_multi.formats.text import read_bytes, read_text
from mss_multi.model import InputError
from mss_multi.model.wording import listed

_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_MEGABYTES = 2000
_FEW_VALUES = 30
_BATCH = 2000


@dataclass
class Column:
    label: str
    """How messages may name the column."""
    word: str
    """The heading, as `heading` gives it. Never shown."""
    cells: list[object] = field(default_factory=list, repr=False)


@dataclass(repr=False)
class Extract:
    """The columns that are kept of a log. Each has one cell for each row number in `numbers`."""

    chosen: dict[str, Column]
    """The columns from which the cases are read, by role."""
    asked: dict[str, Column]
    """The columns that --keep or --drop names, by the name that was given."""
    others: list[Column]
    """The unused columns that have few values, or that tell of cancellations."""
    has_ids: bool
    numbers: list[int] = field(default_factory=list)
    prints: list[int] = field(default_factory=list)
    """For each row, a hash of its ids, or of all its cells if no heading names an id."""
    shifted: list[int] = field(default_factory=list)
    """The rows that have more cells than there are headings."""


def read_extract(path: Path, told: Told, sheet: str | None, asked: Collection[str]) -> Extract:
    if path.suffix.lower() in _WORKBOOKS:
        return _from_workbook(path, told, sheet, asked)
    text = read_text(path)
    with naming(path):
        if sheet:
            raise InputError("only a workbook has sheets; leave out --sheet")
        rows = csv_rows(text, partial(_separator_score, told=told), strict=True)
        return _extract(rows, told, asked)


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Put the file's name before each line of an error."""
    try:
        yield
    except InputError as error:
        raise InputError("\n".join(f"{path}: {line}" for line in str(error).splitlines())) from None


def _extract(rows: Iterator[Cells], told: Told, asked: Collection[str]) -> Extract:
    top = list(islice(rows, HEADER_ROWS))
    row_of_headings = _headings(top, told)
    headings = Headings(row_of_headings, told)
    roles, named = headings.choose(), {name: headings.find(name) for name in asked}
    needed = {*roles.values(), *named.values(), *headings.of_cancelling()}
    columns = {
        at: Column(headings.label(at), headings.word(at))
        for at in sorted({*needed, *headings.spare()})
    }
    ids = headings.ids()
    extract = Extract(
        {role: columns[at] for role, at in roles.items()},
        {name: columns[at] for name, at in named.items()},
        [],
        has_ids=bool(ids),
    )
    above = top.index(row_of_headings) + 1 if row_of_headings else 0
    body = _body(enumerate(chain(top[above:], rows), above + 1), row_of_headings, extract)
    values: dict[int, set[object]] = {at: set() for at in columns.keys() - needed}
    while batch := list(islice(body, _BATCH)):
        across = dict(enumerate(zip_longest(*batch, fillvalue="")))
        blank = ("",) * len(batch)
        if not extract.prints and not ids:
            unused = (cells for at, cells in across.items() if at not in roles.values())
            extract.has_ids = _has_serial(unused, rows=len({*map(tuple, batch)}))
        telling = [across.get(at, blank) for at in ids] or across.values()
        extract.prints += map(hash, zip(*telling, strict=True))
        for at in list(columns):
            shared: dict[object, object] = {}  # equal cells take the memory of one
            columns[at].cells += [shared.setdefault(it, it) for it in across.get(at, blank)]
            if at in values:
                values[at].update(shared)
                if len(values[at]) > _FEW_VALUES:
                    del columns[at]
    extract.others = [column for at, column in columns.items() if at not in roles.values()]
    return extract


def _has_serial(columns: Iterable[Cells], rows: int) -> bool:
    """Return whether some column differs in each of `rows` distinct rows, as a case id does."""
    return rows > _FEW_VALUES and any(len({*cells}) == rows for cells in columns)


def _body(rows: Iterable[tuple[int, Cells]], headings: Cells, extract: Extract) -> Iterator[Cells]:
    """Yield the rows that may be cases, and record their numbers in `extract`."""
    for number, row in rows:
        if headings and len(row) > len(headings) and _filled(row[len(headings) :]):
            extract.shifted.append(number)
        elif _filled(row) and row != headings:
            extract.numbers.append(number)
            yield row


def _filled(cells: Cells) -> bool:
    return any(str(cell).strip() for cell in cells)


def _headings(top: Iterable[Cells], told: Told) -> Cells:
    rows = list(top)
    best = max(rows, key=partial(fit, told=told), default=())
    # One known word, such as "Theatre", could also be a title or a cell of data. It is enough only
    # if the row has several cells and none starts with a digit, as a case's date would.
    texts = [text for cell in best if (text := str(cell).strip())]
    is_wordy = len(texts) > 2 and not any(text[0].isdigit() for text in texts)
    if fit(best, told) >= (1 if is_wordy else 2):
        return best
    # The headings may be in an unknown language. Every case has a date, so a full row without any
    # digit is taken for the headings.
    fullest = max(rows, key=lambda row: sum(_filled([cell]) for cell in row), default=())
    has_digit = any(letter.isdigit() for cell in fullest for letter in str(cell))
    return fullest if len(fullest) > 2 and not has_digit else ()


def _separator_score(top: Iterator[Cells], told: Told) -> tuple[int, int]:
    """Score a CSV separator by the number of known headings that it gives, and then of cells."""
    rows: list[Cells] = []
    with suppress(InputError):  # the rows above a stray quotation mark still count
        rows.extend(top)
    return fit(_headings(rows, told), told), sum(map(len, rows))


def _from_workbook(path: Path, told: Told, sheet: str | None, asked: Collection[str]) -> Extract:
    read = partial(_from_best_sheet, read_bytes(path), told, sheet, asked)
    ending = open_in_child(read, "python_calamine", _MEGABYTES)
    with naming(path):
        if ending.kind in ("timeout", "memout"):
            raise InputError(f"too large to open in {SECONDS} s and {_MEGABYTES} MB; save as CSV")
        if ending.bad_input:
            raise InputError(ending.message)
        if ending.kind != "returned":  # the library's own words may quote a cell
            raise InputError("it is empty, damaged, protected, or not a workbook")
    extract: Extract = ending.value
    return extract


def _from_best_sheet(
    data: bytes, told: Told, wanted: str | None, asked: Collection[str]
) -> Extract:
    sheets = {
        sheet.number: sheet
        for sheet in plain_sheets(data)
        if not wanted or fold(wanted) in (fold(sheet.name), str(sheet.number))
    }
    fits = {
        number: fit(_headings(islice(sheet.rows(), HEADER_ROWS), told), told)
        for number, sheet in sheets.items()
        if not sheet.is_empty
    }
    best = [number for number in fits if fits[number] == max(fits.values())]
    if not best:
        raise InputError(f'there is no filled sheet "{wanted}"' if wanted else "it has no cells")
    if len(best) > 1:
        raise InputError(f"the log could be sheet {listed(best)}; choose, as in --sheet {best[0]}")
    return _extract(sheets[best[0]].rows(), told, asked)
