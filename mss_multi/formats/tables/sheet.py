"""A sheet of cells, and the table that stands somewhere in it."""

import re
import unicodedata
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import islice
from typing import NamedTuple, TypeVar

from mss_multi.model import InputError
from mss_multi.model.wording import listed

HEADER_ROWS = 60  # how far down a header may stand
SERIALS = range(20_000, 80_000)  # a spreadsheet's own numbers for the years 1954 to 2119
_MOST_FAULTS = 200
_TOTAL = re.compile(
    "((grand|sub)?total[sei]?|totaux|sum|summe|(ins)?gesamt|suma|somm?[ae])"
    "(sessions|beds|hours|rooms)?"
)


@dataclass(frozen=True)
class Percentage:
    """A number in a cell that is formatted as a percentage: 15 for 15 %."""

    points: float


@dataclass(frozen=True)
class Unreadable:
    reason: str


class _Number(float):
    def __str__(self) -> str:
        return repr(self).removesuffix(".0")


class MaybePercentage(_Number):
    """A number up to 1 whose format could not be read: 0.15 may have been shown as 15 %."""


class Since1904(_Number):
    """A number that, if it is a date, counts from 1904, as in workbooks from older Macs."""


Value = str | int | float | date | Percentage | Unreadable | None
Headers = Mapping[str, Sequence[str]]
"""Each column's name, with its other accepted headings."""


@dataclass
class Sheet:
    name: str
    place: str
    """The file, and the sheet if it is in a workbook."""
    rows: dict[int, dict[int, Value]] = field(default_factory=dict, repr=False)
    """The cells that are not blank, by row and column from 1. A date may have a time of day."""
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set, repr=False)
    hidden_columns: set[int] = field(default_factory=set, repr=False)
    struck: set[tuple[int, int]] = field(default_factory=set, repr=False)


class Cell(NamedTuple):
    sheet: Sheet
    row: int
    column: int

    @property
    def value(self) -> Value:
        return self.sheet.rows.get(self.row, {}).get(self.column)

    @property
    def address(self) -> str:
        return f"{self.letters}{self.row}"

    @property
    def letters(self) -> str:
        letters, number = "", self.column
        while number:
            number, rest = divmod(number - 1, 26)
            letters = chr(ord("A") + rest) + letters
        return letters

    @property
    def place(self) -> str:
        return f"{self.sheet.place}, " + (
            f"cell {self.address}" if self.column else f"row {self.row}"
        )


def fold(text: str) -> str:
    """A name without what people vary: letter case, spaces and invisible marks."""
    plain = unicodedata.normalize("NFKC", text).casefold().replace("\u200b", "").replace("’", "'")
    return " ".join(plain.replace("\ufe0f", "").split())


def heading(value: Value) -> str:
    """A heading without punctuation either: "Target (%)" is "target"."""
    return re.sub(r"[\W_]", "", fold(value)) if isinstance(value, str) else ""


def is_total(value: Value) -> bool:
    return bool(_TOTAL.fullmatch(heading(value)))


def column_names(headers: Headers) -> dict[str, str]:
    return {heading(word): name for name, others in headers.items() for word in (name, *others)}


class Table:
    """The rows below a header row, whatever title rows stand above it, and without totals."""

    def __init__(self, sheet: Sheet, header_row: int, names: Mapping[str, str]) -> None:
        self.sheet, self.header_row = sheet, header_row
        self.names: Container[Value] = ()
        """The names of rooms and the like, so that one named "Total" is not taken for a total."""
        self.columns: dict[str, int] = {}
        self.others: list[Cell] = []
        """The headings that are not known, or that repeat a known one."""
        self.timed: list[Cell] = []
        """The headings that say when, and are more than one weekday: "Mon-Thu", "Tue week 2"."""
        for column, value in sheet.rows[header_row].items():
            name = names.get(heading(value))
            if name and name not in self.columns:
                self.columns[name] = column
            else:
                self.others.append(Cell(sheet, header_row, column))

    @classmethod
    def find(cls, sheet: Sheet, headers: Headers) -> "Table | None":
        """The table under the first row that has the most of these headings."""
        names = column_names(headers)

        def score(row: int) -> int:
            values = sheet.rows[row].values()
            is_title = len(set(values)) < 2
            return 0 if is_title else len({names.get(heading(value)) for value in values} - {None})

        best = max(islice(sheet.rows, HEADER_ROWS), key=score, default=None)
        return cls(sheet, best, names) if best and score(best) else None

    @classmethod
    def find_column(cls, sheet: Sheet, headers: Headers) -> "Table | None":
        """A table of one column, whose heading `find` would take for a title."""
        names = column_names(headers)
        top = islice(sheet.rows.items(), HEADER_ROWS)
        rows = [
            row for row, cells in top if all(heading(value) in names for value in cells.values())
        ]
        return cls(sheet, rows[-1], names) if rows else None

    def __iter__(self) -> Iterator["Row"]:
        header = self.sheet.rows[self.header_row]
        for number, cells in self.sheet.rows.items():
            remark = len(cells) == 1 and str(*cells.values()).startswith("# ")
            if number > self.header_row and cells != header and not (remark or self._sums(cells)):
                yield Row(self, number)

    def _sums(self, cells: dict[int, Value]) -> bool:
        label = next(iter(cells.values()))
        if not is_total(label) or label in self.names:
            return False
        naming = (self.columns.get(name, 0) for name in ("Room", "Specialty", "Specialties"))
        return all(cells.get(column, label) == label for column in naming)

    def last_lines(self) -> Iterator[Cell]:
        """From the bottom up, the rows at the end that hold one text, which may be merged."""
        for number, cells in reversed(self.sheet.rows.items()):
            cell = Cell(self.sheet, number, min(cells))
            if number <= self.header_row or len({*cells.values()}) > 1:
                return
            if isinstance(cell.value, str) and any(map(str.isalpha, cell.value)):
                yield cell

    def section_titles(self) -> Iterator[Cell]:
        """The rows after an empty one that hold one text without digits."""
        for number, cells in self.sheet.rows.items():
            cell = Cell(self.sheet, number, min(cells))
            is_apart = number > self.header_row and number - 1 not in self.sheet.rows
            is_words = isinstance(cell.value, str) and not re.search(r"\d", cell.value)
            if is_apart and is_words and len({*cells.values()}) == 1:
                yield cell

    def header(self, name: str) -> Cell:
        return Cell(self.sheet, self.header_row, self.columns[name])

    def headless_cells(self) -> Iterator[Cell]:
        """The first cell of each column that has content but no heading."""
        seen = set(self.sheet.rows[self.header_row])
        for row in self:
            for column in sorted(self.sheet.rows[row.number].keys() - seen):
                seen.add(column)
                yield row.at(column)


class Row(NamedTuple):
    table: Table
    number: int

    def cell(self, name: str) -> Cell:
        """The cell under this heading. A column that the table lacks is blank."""
        return self.at(self.table.columns.get(name, 0))

    def at(self, column: int) -> Cell:
        return Cell(self.table.sheet, self.number, column)


_Parsed = TypeVar("_Parsed")


class Faults:
    """Collects what is wrong, to report it all in one go."""

    def __init__(self) -> None:
        self._messages: dict[str, None] = {}

    def __bool__(self) -> bool:
        return bool(self._messages)

    def add(self, place: str, cause: str) -> None:
        self._messages[f"{place}: {cause}"] = None

    def read(self, cell: Cell, parse: Callable[[Value], _Parsed]) -> _Parsed | None:
        value = cell.value
        try:
            if isinstance(value, Unreadable):
                raise InputError(value.reason)
            return parse(value)
        except InputError as error:
            self.add(cell.place, str(error))
            return None

    def raise_any(self) -> None:
        messages = list(self._messages)
        if len(messages) > _MOST_FAULTS:
            messages[_MOST_FAULTS:] = [f"and {len(messages) - _MOST_FAULTS:,} more"]
        if messages:
            raise InputError("\n".join(messages))


def refuse_struck(used: Iterable[Cell], faults: Faults) -> None:
    for cell in used:
        if cell[1:] in cell.sheet.struck:
            faults.add(cell.place, "it is struck through; delete it, or remove the line through it")


def withdrawn(used: Iterable[Cell]) -> Iterator[str]:
    """Warnings for the cells of one sheet that were read, though struck through or hidden."""
    cells = [cell for cell in used if cell.value is not None]
    if not cells:
        return
    sheet = cells[0].sheet
    if sheet.hidden:
        yield f"{sheet.name}: the sheet is hidden, but counts; delete it if it should not"
    looks = [
        ("cell", "struck through", [cell.address for cell in cells if cell[1:] in sheet.struck]),
        ("row", "hidden", [str(cell.row) for cell in cells if cell.row in sheet.hidden_rows]),
        (
            "column",
            "hidden",
            [cell.letters for cell in cells if cell.column in sheet.hidden_columns],
        ),
    ]
    for noun, look, found in looks:
        if places := list(dict.fromkeys(found)):
            which = f"{noun}s {listed(places)}" if len(places) > 1 else f"{noun} {places[0]}"
            yield f"{sheet.name}, {which}: {look}, but read all the same; delete what is withdrawn"
