"""A table: the rows under a row of headings, somewhere in a sheet."""

import re
import unicodedata
from collections.abc import Container, Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from mss_multi.formats.cells.sheet import Cell, Sheet, Value, fold

Headers = Mapping[str, Sequence[str]]
"""Each column's name, with its other accepted headings."""
COMMON_HEADERS = {
    "Room": ("Rooms", "Theatre", "Theater", "Operating room", "OR"),
    "Specialty": ("Speciality", "Specialties", "Specialities", "Department"),
    "Note": ("Notes", "Comment", "Comments", "Reason", "Remark", "Remarks"),
}
HEADER_ROWS = 60  # how far down a header may stand
_TOTAL = re.compile(
    "((grand|sub)?total[sei]?|totaux|sum|summe|(ins)?gesamt|suma|somm?[ae])"
    "(sessions|beds|hours|rooms)?"
)


def heading(value: object) -> str:
    """A heading without case, spaces, accents or punctuation: "Target (%)" is "target"."""
    text = unicodedata.normalize("NFD", fold(value)) if isinstance(value, str) else ""
    return re.sub(r"[\W_]", "", text)


def is_total(value: Value) -> bool:
    return bool(_TOTAL.fullmatch(heading(value)))


def column_names(headers: Headers) -> dict[str, str]:
    return {heading(word): name for name, others in headers.items() for word in (name, *others)}


class Table:
    """The rows below a header row, whatever title rows stand above it, and without totals."""

    def __init__(self, sheet: Sheet, header_row: int, names: Mapping[str, str]) -> None:
        self.sheet, self.header_row = sheet, header_row
        self.names: Container[Value] = ()
        """Known names, such as rooms. A row that starts with one is never taken for a total."""
        self.columns: dict[str, int] = {}
        self.others: list[Cell] = []
        """The headings that are not known, or that repeat a known one."""
        self.timed: list[Cell] = []
        """The headings that say more about time than one weekday: "Mon-Thu", "Tue week 2"."""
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
        """Find a table with a single column. `find` would mistake its heading for a title."""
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
        """Yield the table's last rows that hold only one text, from the bottom up.

        Each row is given as its first cell. The text may be merged over several cells.
        """
        for number, cells in reversed(self.sheet.rows.items()):
            cell = Cell(self.sheet, number, min(cells))
            if number <= self.header_row or len({*cells.values()}) > 1:
                return
            if isinstance(cell.value, str) and any(map(str.isalpha, cell.value)):
                yield cell

    def section_titles(self) -> Iterator[Cell]:
        """Yield the first cell of each row that follows an empty row and looks like a title.

        Such a row holds a single text, without digits.
        """
        for number, cells in self.sheet.rows.items():
            cell = Cell(self.sheet, number, min(cells))
            is_apart = number > self.header_row and number - 1 not in self.sheet.rows
            is_words = isinstance(cell.value, str) and not re.search(r"\d", cell.value)
            if is_apart and is_words and len({*cells.values()}) == 1:
                yield cell

    def header(self, name: str) -> Cell:
        return Cell(self.sheet, self.header_row, self.columns[name])

    def above(self, cell: Cell) -> Cell:
        """The heading of the cell's column."""
        return Cell(self.sheet, self.header_row, cell.column)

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
