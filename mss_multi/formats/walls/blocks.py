"""A grid's blocks: each has some rows of headings, and the rows under them.

The code reads as if weekdays ran across and rooms down. A sheet that has them the other way round
is turned first.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import cycle, groupby
from typing import NamedTuple, TypeVar

from mss_multi.formats.cells.sheet import Cell, Sheet, Value, fold
from mss_multi.formats.walls.entries import CellReader
from mss_multi.formats.walls.labels import NOTHING, Heading, Labels, Vocabulary, is_note
from mss_multi.model.days import WEEKDAYS

_INITIALS = re.compile(r"(mtw[trh]f|mdmdf|lm[mx][jg]v|stqqs)(s[sdu]?)?")

_Item = TypeVar("_Item")
Line = dict[int, Labels]
"""The labels along one row or one column, the outermost first."""


class Grid:
    """A sheet's cells by row and column, turned if need be."""

    def __init__(self, sheet: Sheet, vocabulary: Vocabulary, *, turned: bool) -> None:
        self._sheet, self._vocabulary, self._turned = sheet, vocabulary, turned
        self.names = vocabulary.names
        self.names_specialty = CellReader(vocabulary, {}).names_specialty
        rows = _turn(sheet.rows) if turned else sheet.rows
        self.rows = {row: self._with_weekdays(values) for row, values in rows.items()}

    def cell(self, row: int, column: int) -> Cell:
        return Cell(self._sheet, *((column, row) if self._turned else (row, column)))

    def heading(self, row: int, column: int, under: Value = None) -> Heading:
        return self._vocabulary.heading(self.rows[row].get(column), under)

    def first(self, row: int) -> Value:
        return next(iter(self.rows[row].values()))

    def has_one_text(self, row: int) -> bool:
        return len(set(self.rows[row].values())) == 1

    def as_headings(self, row: int) -> dict[int, Heading]:
        """Read a row as headings, by column. Return {} if it cannot be a row of headings.

        It cannot be one if it names a specialty or a room. The exception is a room in the first
        cell that is followed by days.
        """
        values, corner = self.rows[row], min(self.rows[row])
        found = {
            at: self.heading(row, at, values[corner] if at > corner else None) for at in values
        }
        rooms = [at for at in found if found[at].labels.room]
        days = [at for at in found if found[at].labels.has_day and at > corner]
        if rooms and (rooms != [corner] or len(days) < max(2, len(values) - 2)):
            return {}
        labelled = [at for at in found if found[at].labels != NOTHING]
        end = labelled[-1] + 1 if len(labelled) > 2 else max(values)  # a legend may follow a gap
        unlabelled = (values[at] for at in found if at <= end and at not in labelled)
        return {} if any(value in self.names.specialties for value in unlabelled) else found

    def _with_weekdays(self, values: dict[int, Value]) -> dict[int, Value]:
        """Replace initials such as M T W T F by weekdays, which only their order makes clear.

        Each initial may be merged over two columns.
        """
        short = {
            at: text[0]
            for at, value in values.items()
            if isinstance(value, str) and re.fullmatch("[a-z]{1,2}", text := fold(value))
            if value not in self.names.rooms and value not in self.names.specialties
        }
        for width in (1, 2):
            letters = "".join(short.values())[::width]
            if (week := _INITIALS.match(letters)) and not letters.replace(week[0], ""):
                days = cycle([day for day in WEEKDAYS[: len(week[0])] for _ in range(width)])
                return values | dict(zip(short, days, strict=False))
        return values


class Block(NamedTuple):
    """The headings of one block.

    A run of day columns is a panel. The columns beside it that name the rooms are its margin. A
    block may have several panels side by side.
    """

    head: list[int]
    """The rows of headings."""
    days: Line
    """The labels that the headings give to each column that has a day."""
    words: dict[int, Value]
    """The text of each column's lowest heading."""
    rooms_last: bool
    """Whether the margin is to the right of the days."""

    def panel_of(self, column: int) -> int | None:
        """The first day column of the panel whose margin has this column."""
        return min((day for day in self.days if day > column or self.rooms_last), default=None)


def heads_and_bodies(grid: Grid) -> Iterator[tuple[list[int], list[int]]]:
    """Yield each block's rows of headings, and the rows under them.

    Titles above the first headings come as a block without headings.
    """
    head: list[int] = []
    for is_head, rows in groupby(grid.rows, _heading_rows(grid).__contains__):
        if is_head:
            head = list(rows)
        else:
            yield head, list(rows)


def _heading_rows(grid: Grid) -> set[int]:
    """Each row of days, with the rows around it that label the same columns."""
    rows, found = list(grid.rows), set()
    headings = {row: grid.as_headings(row) for row in rows}
    for index, row in enumerate(rows):
        if days := [at for at, it in headings[row].items() if it.labels.has_day]:
            found.add(row)
            for neighbours in (reversed(rows[:index]), rows[index + 1 :]):
                for other in neighbours:
                    labelled = (at for at, it in headings[other].items() if it.labels != NOTHING)
                    if other in found or max(labelled, default=0) < days[0]:
                        break
                    found.add(other)
    return found


def block_of(grid: Grid, head: list[int], body: list[int], title: Labels) -> Block:
    words = {at: value for row in head for at, value in grid.rows[row].items()}
    rooms: set[int] = next(filter(None, (_room_columns(grid, row, words) for row in body)), set())
    days = _day_columns(grid, head, rooms, title)
    return Block(head, days, words, bool(rooms and days) and min(rooms) > min(days))


def _room_columns(grid: Grid, row: int, words: dict[int, Value]) -> set[int]:
    return {
        at
        for at, value in grid.rows[row].items()
        if grid.heading(row, at, words.get(at)).labels.room
        and value not in grid.names.specialties
        and not (is_note(words.get(at)) or grid.has_one_text(row))
    }


def _day_columns(grid: Grid, head: list[int], rooms: set[int], title: Labels) -> Line:
    """Return the labels of each column that has a day.

    The heading of a column without a day, such as "Week A", applies to the days to its right.
    """
    rows = {row: {at: it.labels for at, it in grid.as_headings(row).items()} for row in head}
    corner, carried, days = title, Line(), {}
    for column, own in _turn(rows).items():
        carried = carry(carried, own)
        labels = merged(carried.values())
        if labels.has_day and merged(own.values()) != NOTHING and column not in rooms:
            days[column] = labels.under(corner)
        else:
            corner, carried = merged(own.values()).of_block.under(corner), {}
    if rooms:  # a title names the room only where the rows do not
        return {at: labels._replace(room=None) for at, labels in days.items()}
    return days


def carry(last: Line, own: Line) -> Line:
    """Add the outer labels of the previous line to a line that leaves them blank.

    This is needed for CSV, where a merged heading fills only its first cell.
    """
    outer = {at: labels for at, labels in last.items() if at < min(own)}
    return outer | dict(sorted(own.items()))


def merged(labels: Iterable[Labels]) -> Labels:
    return NOTHING.under(*labels)


def _turn(rows: Mapping[int, Mapping[int, _Item]]) -> dict[int, dict[int, _Item]]:
    columns: dict[int, dict[int, _Item]] = defaultdict(dict)
    for row, items in rows.items():
        for column, item in items.items():
            columns[column][row] = item
    return dict(sorted(columns.items()))
