"""A sheet of cells, and the collection of errors found in them."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from itertools import product
from typing import NamedTuple, TypeVar

from mss_multi.model import InputError
from mss_multi.model.wording import listed

SERIALS = range(20_000, 80_000)  # a spreadsheet's own numbers for the years 1954 to 2119
_MOST_FAULTS = 200
_MOST_MERGED_CELLS = 100_000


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
Content = str | int | float | date | None
"""A value that can be written to a cell."""
Area = tuple[int, int, int, int]
"""Top, left, bottom and right, from 1."""


@dataclass(eq=False)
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
    merged: set[tuple[int, int]] = field(default_factory=set, repr=False)
    """The cells that only repeat the first cell of a merged area."""
    centred: list[Area] = field(default_factory=list, repr=False)
    """Where a text is centred across several cells, which looks just like merging."""
    asides: list[tuple[str, str]] = field(default_factory=list, repr=False)
    """Text outside the cells, as (place, text). A place is such as "B2" or "the page footer"."""

    def cells(self) -> Iterator["Cell"]:
        return (Cell(self, row, column) for row, values in self.rows.items() for column in values)

    def merge(self, areas: Iterable[Area]) -> None:
        """Copy each area's first value into its other cells, then sort the rows and columns."""
        for top, left, bottom, right in areas:
            if (bottom - top + 1) * (right - left + 1) <= _MOST_MERGED_CELLS:
                first, *others = product(range(top, bottom + 1), range(left, right + 1))
                self.merged.update(others)
                for row, column in others:
                    self.rows.setdefault(row, {})[column] = Cell(self, *first).value
        for number in sorted(self.rows):
            cells = self.rows.pop(number)
            if filled := {at: cells[at] for at in sorted(cells) if cells[at] is not None}:
                self.rows[number] = filled


class Cell(NamedTuple):
    sheet: Sheet
    row: int
    column: int

    @property
    def value(self) -> Value:
        return self.sheet.rows.get(self.row, {}).get(self.column)

    @property
    def position(self) -> tuple[int, int]:
        return self.row, self.column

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
    """Normalise text for comparison, so that case, spacing and invisible marks do not matter."""
    plain = unicodedata.normalize("NFKC", text).casefold().replace("\u200b", "").replace("’", "'")
    return " ".join(plain.replace("\ufe0f", "").split())


_Parsed = TypeVar("_Parsed")


class Faults:
    """Collects errors, so that they can all be reported together."""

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
        if cell.position in cell.sheet.struck:
            faults.add(cell.place, "it is struck through; delete it, or remove the line through it")


def withdrawn(used: Iterable[Cell]) -> Iterator[str]:
    """Yield warnings for cells of one sheet that were read although struck through or hidden."""
    cells = [cell for cell in used if cell.value is not None]
    if not cells:
        return
    sheet = cells[0].sheet
    if sheet.hidden:
        yield f"{sheet.name}: the sheet is hidden, but counts; delete it if it should not"
    looks = [
        (
            "cell",
            "struck through",
            [cell.address for cell in cells if cell.position in sheet.struck],
        ),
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
            advice = "delete whatever should not count"
            yield f"{sheet.name}, {which}: {look}, but read all the same; {advice}"
