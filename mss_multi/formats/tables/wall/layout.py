"""Which headings each cell of a wall timetable stands under.

The code reads as if weekdays ran across and rooms down. The other way round is the same sheet,
turned.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, partial
from itertools import groupby, takewhile
from typing import NamedTuple, TypeVar

from mss_multi.formats.tables.schedule_names import ScheduleNames
from mss_multi.formats.tables.sheet import Cell, Sheet, is_total
from mss_multi.formats.tables.wall.labels import NOTHING, Labels, labels_of, short_words

_Item = TypeVar("_Item")
_Headings = dict[int, Labels]
"""By row or by column, the outermost first."""


class Box(NamedTuple):
    """A cell with a room and a day."""

    cell: Cell
    labels: Labels


@dataclass
class Wall:
    boxes: list[Box] = field(default_factory=list)
    unknown_rooms: list[Cell] = field(default_factory=list)
    unread: list[Cell] = field(default_factory=list)
    """Specialties that stand under no day, or beside no room."""


def find_wall(sheet: Sheet, names: ScheduleNames) -> Wall | None:
    """The sheet, read the way round that finds the most specialties."""

    def filled(wall: Wall) -> tuple[int, int]:
        values = [box.cell.value for box in wall.boxes]
        texts = (it for it in values if isinstance(it, str) and not it.strip().isdigit())
        return sum(it in names.specialties for it in values), len([*texts])

    best = max((_Reading(sheet, names, turned).wall for turned in (False, True)), key=filled)
    return best if any(filled(best)) else None


class _Reading:
    def __init__(self, sheet: Sheet, names: ScheduleNames, turned: bool) -> None:
        self._sheet, self._names, self._turned = sheet, names, turned
        words = short_words(it for values in sheet.rows.values() for it in values.values())
        self._labels = cache(partial(labels_of, names, words))
        self._rows = _turn(sheet.rows) if turned else sheet.rows
        self._seen: set[tuple[int, int]] = set()
        self._title = NOTHING
        """What the last row without a room said, such as "Week B"."""
        self.wall = Wall()

        head: list[int] = []
        heads = self._heading_rows()
        for is_head, numbers in groupby(self._rows, heads.__contains__):
            if is_head:
                head = list(numbers)
            else:
                self._read_block(head, list(numbers))
        self.wall.unread = [
            self._cell(row, column)
            for row, values in self._rows.items()
            for column, value in values.items()
            if (row, column) not in self._seen and row not in heads and value in names.specialties
        ]

    def _cell(self, row: int, column: int) -> Cell:
        return Cell(self._sheet, *((column, row) if self._turned else (row, column)))

    def _as_headings(self, row: int) -> _Headings:
        """Empty if the row has a room or a specialty, as no row of headings has."""
        values = self._rows[row]
        first = next(iter(values.values()))
        found = {at: self._labels(it, first) for at, it in values.items()}
        named = (
            found[at] == NOTHING and it in self._names.specialties for at, it in values.items()
        )
        return {} if any(it.room for it in found.values()) or any(named) else found

    def _heading_rows(self) -> set[int]:
        """Each row of days, with the rows around it that label the same columns."""
        numbers, found = list(self._rows), set()
        for index, row in enumerate(numbers):
            if days := [at for at, it in self._as_headings(row).items() if it.has_day]:
                labels_days = partial(self._labels_from, days[0])
                found.add(row)
                for side in (range(index - 1, -1, -1), range(index + 1, len(numbers))):
                    others = takewhile(lambda it: it not in found, (numbers[at] for at in side))
                    found.update([*takewhile(labels_days, others)])
        return found

    def _labels_from(self, column: int, row: int) -> bool:
        return any(at >= column and it != NOTHING for at, it in self._as_headings(row).items())

    def _day_columns(self, head: list[int], rooms: set[int]) -> _Headings:
        corner, carried, columns = self._title, _Headings(), {}
        for column, own in _turn({row: self._as_headings(row) for row in head}).items():
            carried = _carry(carried, own)
            labels = _merged(carried.values())
            if labels.has_day and _merged(own.values()) != NOTHING and column not in rooms:
                columns[column] = labels.under(corner)
            else:
                corner, carried = _merged(own.values()).of_block.under(corner), {}
        return columns

    def _room_columns(self, row: int) -> set[int]:
        values, names = self._rows[row].items(), self._names
        return {at for at, it in values if it in names.rooms and it not in names.specialties}

    def _read_block(self, head: list[int], body: list[int]) -> None:
        rooms: set[int] = next(filter(None, map(self._room_columns, body)), set())
        columns = self._day_columns(head, rooms)
        rooms_last = bool(rooms and columns) and min(rooms) > min(columns)
        if head:
            self._title = NOTHING
        headings = {at: it for row in head for at, it in self._rows[row].items()}
        carried: dict[int, _Headings] = defaultdict(dict)
        for row in body:
            values = self._rows[row]
            if is_total(first := next(iter(values.values()))) and first not in self._names.rooms:
                self._seen.update((row, at) for at in values)
                continue
            # Blocks may stand side by side. Each is known by the first of its day columns.
            beside: dict[int, _Headings] = defaultdict(dict)
            for at in values.keys() - columns.keys():
                if block := min((it for it in columns if it > at or rooms_last), default=0):
                    beside[block][at] = self._labels(values[at], headings.get(at))
            for block, own in beside.items():
                carried[block] = _carry(carried[block], own)
            labelled = any(it != NOTHING for own in beside.values() for it in own.values())
            if labelled and any(it.room for own in carried.values() for it in own.values()):
                self._read_row(row, columns, carried)
                self._seen.update((row, at) for own in beside.values() for at in own)
            elif beside and any(values.get(at) in self._names.specialties for at in columns):
                own = beside[min(beside)]
                if unknown := [at for at in own if own[at] == NOTHING]:
                    self.wall.unknown_rooms.append(self._cell(row, max(unknown)))
                    self._seen.update((row, at) for at in values)
            else:
                titles = (self._labels(it, None) for it in values.values())
                self._title = _merged(titles).of_block.under(self._title)

    def _read_row(self, row: int, columns: _Headings, beside: Mapping[int, _Headings]) -> None:
        left = NOTHING
        for column, above in columns.items():
            left = _merged(beside.get(column, {}).values()).under(left)
            if left.room:
                labels = left._replace(weekday=None, day=None).under(above, self._title)
                self.wall.boxes.append(Box(self._cell(row, column), labels))
                self._seen.add((row, column))


def _carry(last: _Headings, own: _Headings) -> _Headings:
    """A merged heading stands in its first cell alone, once it is saved as CSV."""
    outer = {at: it for at, it in last.items() if at < min(own)}
    return outer | dict(sorted(own.items()))


def _merged(headings: Iterable[Labels]) -> Labels:
    return NOTHING.under(*headings)


def _turn(rows: Mapping[int, Mapping[int, _Item]]) -> dict[int, dict[int, _Item]]:
    columns: dict[int, dict[int, _Item]] = defaultdict(dict)
    for row, items in rows.items():
        for column, item in items.items():
            columns[column][row] = item
    return dict(sorted(columns.items()))
