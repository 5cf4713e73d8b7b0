"""The timetable on a hospital's wall: what its headings say, and which each cell stands under.

The code reads as if weekdays ran across and rooms down. A sheet that has them the other way round
is transposed. Every filled cell ends as a label, a booking, a title, a note or a fault.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import partial
from itertools import cycle, groupby, takewhile
from typing import NamedTuple, TypeVar

from mss_multi.formats.tables import lists, wall_remarks
from mss_multi.formats.tables.layouts import WEEKDAYS
from mss_multi.formats.tables.schedules import ScheduleNames
from mss_multi.formats.tables.sheet import Cell, Sheet, Value, fold, heading
from mss_multi.formats.tables.values import Names, shown
from mss_multi.formats.tables.wall_cells import CellReader
from mss_multi.formats.tables.wall_labels import (
    NOTHING,
    Labels,
    Vocabulary,
    heads_times,
    is_harmless,
    is_note,
    runs_of_words,
)
from mss_multi.model import InputError

NOT_A_TIME = 'is not understood; write when as in "Mon-Thu", "pm", "08:00-12:30" or "Week A"'
_IF_A_NOTE = 'if it books nothing, start its heading with "Note"'
# A wall repeats itself, where a log differs in every row and would take long to search.
_MOST_VALUES, _VALUES_A_ROOM = 800, 50
_INITIALS = re.compile(r"(mtw[trh]f|mdmdf|lm[mx][jg]v|stqqs)(s[sdu]?)?")
_DEFINITION = re.compile(r"([^\s=:,;]+) ?(?:[=:]| [-–] ) ?([^=:,;\n]+)")

_Item = TypeVar("_Item")
_Headings = dict[int, Labels]
"""By row or by column, the outermost first."""
_Margins = dict[int, _Headings]
"""The labels beside a row's days, by the first day column of their panel."""


class Box(NamedTuple):
    """A cell with a room and a day."""

    cell: Cell
    labels: Labels


@dataclass
class Wall:
    vocabulary: Vocabulary
    boxes: list[Box] = field(default_factory=list)
    faults: list[tuple[Cell, str]] = field(default_factory=list)
    notes: list[Cell] = field(default_factory=list)
    """Taken for notes, though no heading says so."""
    legend: dict[str, str] = field(default_factory=dict)
    """Specialties by their codes, folded."""
    with_footnotes: dict[str, str] = field(default_factory=dict)
    """By place, a box's text with the footnotes in place of their marks."""

    def add(self, other: "Wall") -> None:
        self.boxes += other.boxes
        self.faults += other.faults
        self.notes += other.notes
        self.legend |= other.legend
        self.with_footnotes |= other.with_footnotes


def find_wall(sheet: Sheet, names: ScheduleNames, title: Labels = NOTHING) -> Wall | None:
    """The sheet, read the way round that finds the most specialties."""
    distinct = {value for row in sheet.rows.values() for value in row.values()}
    if len(distinct) > _MOST_VALUES + _VALUES_A_ROOM * len(names.room_names):
        return None
    vocabulary = Vocabulary(names, distinct)
    cells = CellReader(vocabulary, {})

    def filled(wall: Wall) -> tuple[int, int]:
        values = [box.cell.value for box in wall.boxes]
        texts = (
            value for value in values if isinstance(value, str) and not value.strip().isdigit()
        )
        return sum(map(cells.names_specialty, values)), len([*texts])

    readings = (_Reading(sheet, vocabulary, title, transposed) for transposed in (False, True))
    best = max(readings, key=lambda reading: filled(reading.wall))
    named, texts = filled(best.wall)
    if vocabulary.rooms_by_number and 2 * named <= texts:  # any table has some 1s and 2s
        return None
    return best.accounted() if named or texts else None


@dataclass
class _Block:
    """The rows under one set of headings.

    Several panels of days may stand side by side, each with a margin that names the rooms.
    """

    days: _Headings
    """By column, what the headings say of each column that has a day."""
    head: list[int]
    headings: dict[int, Value]
    """By column, the lowest heading as it is written."""
    rooms_last: bool
    """Whether the margin is to the right of the days."""
    carried: _Margins = field(default_factory=dict)
    """The margins of the current row, with its blanks filled from the rows above."""

    def panel_of(self, column: int) -> int | None:
        """The first day column of the panel whose margin has this column."""
        return min((day for day in self.days if day > column or self.rooms_last), default=None)

    def carry_down(self, margins: _Margins) -> None:
        for panel, margin in margins.items():
            self.carried[panel] = _carry(self.carried.get(panel, {}), margin)

    @property
    def has_room(self) -> bool:
        return any(labels.room for labels in (*_all_of(self.carried), *self.days.values()))


class _Reading:
    def __init__(
        self, sheet: Sheet, vocabulary: Vocabulary, title: Labels, transposed: bool
    ) -> None:
        self._sheet, self._names, self._transposed = sheet, vocabulary.names, transposed
        self._cells = CellReader(vocabulary, {})
        rows = _transpose(sheet.rows) if transposed else sheet.rows
        self._rows = {row: self._with_weekdays(values) for row, values in rows.items()}
        self._seen: set[tuple[int, int]] = set()
        self._blocks: list[tuple[_Block, list[int]]] = []
        """Each with the rows that have a room."""
        self._of_sheet = title
        self._title = NOTHING
        """What the last row without a room said, such as "Week B"."""
        self.wall = Wall(vocabulary)

        head: list[int] = []
        for is_head, numbers in groupby(self._rows, self._heading_rows().__contains__):
            if is_head:
                head = list(numbers)
            else:
                self._read_block(head, list(numbers))

    def _cell(self, row: int, column: int) -> Cell:
        return Cell(self._sheet, *((column, row) if self._transposed else (row, column)))

    def _fault(self, row: int, column: int, cause: str) -> None:
        self.wall.faults.append((self._cell(row, column), cause))

    def _labels(self, row: int, column: int, under: Value = None) -> Labels:
        try:
            return self.wall.vocabulary.labels(self._rows[row][column], under)
        except InputError as error:
            self._fault(row, column, str(error))
            return NOTHING

    def _with_weekdays(self, values: dict[int, Value]) -> dict[int, Value]:
        """Spell out M T W T F, which only their order makes clear. Each may be merged over two."""
        short = {
            at: text[0]
            for at, value in values.items()
            if isinstance(value, str) and re.fullmatch("[a-z]{1,2}", text := fold(value))
            if value not in self._names.rooms and value not in self._names.specialties
        }
        for width in (1, 2):
            letters = "".join(short.values())[::width]
            if (week := _INITIALS.match(letters)) and not letters.replace(week[0], ""):
                days = cycle([day for day in WEEKDAYS[: len(week[0])] for _ in range(width)])
                return values | dict(zip(short, days, strict=False))
        return values

    def _as_headings(self, row: int) -> _Headings:
        """Empty if the row has a specialty, or a room elsewhere than in a corner before days."""
        values = self._rows[row]
        corner, first = next(iter(values.items()))
        found = {at: self._labels(row, at, first if at > corner else None) for at in values}
        rooms = [at for at, labels in found.items() if labels.room]
        days = [at for at, labels in found.items() if labels.has_day and at > corner]
        if rooms and (rooms != [corner] or len(days) < max(2, len(values) - 2)):
            return {}
        named = (found[at] == NOTHING and values[at] in self._names.specialties for at in values)
        return {} if any(named) else found

    def _heading_rows(self) -> set[int]:
        """Each row of days, with the rows around it that label the same columns."""
        numbers, found = list(self._rows), set()
        for index, row in enumerate(numbers):
            if days := [at for at, labels in self._as_headings(row).items() if labels.has_day]:
                labels_days = partial(self._labels_from, days[0])
                found.add(row)
                for side in (range(index - 1, -1, -1), range(index + 1, len(numbers))):
                    others = takewhile(
                        lambda other: other not in found, (numbers[at] for at in side)
                    )
                    found.update([*takewhile(labels_days, others)])
        return found

    def _labels_from(self, column: int, row: int) -> bool:
        return any(
            at >= column and labels != NOTHING for at, labels in self._as_headings(row).items()
        )

    def _day_columns(self, head: list[int], rooms: set[int]) -> _Headings:
        corner, carried, columns = self._title.under(self._of_sheet), _Headings(), {}
        for column, own in _transpose({row: self._as_headings(row) for row in head}).items():
            carried = _carry(carried, own)
            labels = _merged(carried.values())
            if labels.has_day and _merged(own.values()) != NOTHING and column not in rooms:
                columns[column] = labels.under(corner)
            else:
                corner, carried = _merged(own.values()).of_block.under(corner), {}
        if rooms:  # a title names the room only where the rows do not
            return {at: labels._replace(room=None) for at, labels in columns.items()}
        return columns

    def _room_columns(self, row: int, headings: dict[int, Value]) -> set[int]:
        return {
            at
            for at, value in self._rows[row].items()
            if self._labels(row, at, headings.get(at)).room
            and value not in self._names.specialties
            and not (is_note(headings.get(at)) or self._is_title(row))
        }

    def _is_title(self, row: int) -> bool:
        return len(set(self._rows[row].values())) == 1

    def _read_block(self, head: list[int], body: list[int]) -> None:
        """Each row is a note, the row of a room, a title, or left for `accounted`."""
        by_specialty = self._rows_by_specialty(head, body)
        body = [row for row in body if row not in by_specialty]
        block, rows = self._start_block(head, body), list[int]()
        self._blocks.append((block, rows))
        for row in by_specialty:
            self._read_specialty(row, block)
            rows.append(row)
        by_title, in_notes = block.has_room, False
        for row in body:
            margins = self._margins(row, block)
            block.carry_down(margins)
            own = _merged(_all_of(margins))
            values = self._rows[row]
            is_lone_room = own.room and self._is_title(row)
            if self._is_note(row, margins) or (in_notes and own == NOTHING):
                in_notes = in_notes or self._is_title(row)  # as under the title "Key"
                self._mark_seen(row, values)
            elif is_lone_room and (by_title or not block.days or self._is_footnote(row, rows)):
                self._read_title(row)
            elif (
                block.has_room and own != NOTHING and (own.room or not self._is_divider(row, block))
            ):
                self._read_room(row, block, margins)
                rows.append(row)
                in_notes = False
            elif self._is_title(row) or not any(
                self._cells.names_specialty(values.get(at)) for at in block.days
            ):
                self._read_title(row)

    def _rows_by_specialty(self, head: list[int], body: list[int]) -> list[int]:
        """The rows with rooms under the days, if specialties stand beside the days instead."""
        rooms, specialties = self._names.rooms, self._names.specialties
        firsts = (next(iter(self._rows[row].values())) for row in body)
        if not any(first in specialties and first not in rooms for first in firsts):
            return []
        days = self._day_columns(head, set())
        rows = {row: [self._rows[row].get(at) for at in days] for row in body}
        if any(value in specialties for values in rows.values() for value in values):
            return []
        return [
            row
            for row, values in rows.items()
            if any(self._mentions(value, rooms) for value in values)
            and not (self._is_title(row) or is_note(next(iter(self._rows[row].values()))))
        ]

    @staticmethod
    def _mentions(value: Value, names: Names) -> bool:
        text = "" if value is None else str(value)
        return any(text[start:end] in names for start, end in runs_of_words(text))

    def _read_specialty(self, row: int, block: _Block) -> None:
        values = self._rows[row]
        first, margins = min(values), self._margins(row, block)
        if first in block.days or self._labels(row, first, block.headings.get(first)) != NOTHING:
            self._fault(row, first, "its row has rooms, and no specialty before them")
        for column, above in block.days.items():
            labels = _merged(_all_of(margins)).of_block.under(above)
            try:
                is_booked = self._names.holder(values.get(column))
                for room in lists.names(self._names.rooms, values[column]) if is_booked else ():
                    self.wall.boxes.append(Box(self._cell(row, first), labels._replace(room=room)))
            except InputError as error:
                self._fault(row, column, str(error))
        said = (at for it in margins.values() for at, labels in it.items() if labels != NOTHING)
        self._mark_seen(row, [first, *said, *block.days])

    def _is_divider(self, row: int, block: _Block) -> bool:
        """A title such as "Afternoon" that is merged across the days."""
        return self._is_title(row) and bool(self._rows[row].keys() & block.days.keys())

    def _is_footnote(self, row: int, room_rows: list[int]) -> bool:
        first = next(iter(self._rows[row].values()))
        return first not in self._names.rooms and bool(room_rows) and row > room_rows[-1] + 1

    def _start_block(self, head: list[int], body: list[int]) -> _Block:
        headings = {at: value for row in head for at, value in self._rows[row].items()}
        found = (self._room_columns(row, headings) for row in body)
        rooms: set[int] = next(filter(None, found), set())
        days = self._day_columns(head, rooms)
        if head:
            self._title = NOTHING  # the day columns have taken it over
        for row in head:
            self._mark_seen(row, self._rows[row])
            found_here = self._as_headings(row)
            over_days = [found_here[at] for at in days if at in found_here]
            if sum(labels.has_day or labels.slot is not None for labels in over_days) > 1:
                for at in days:
                    if found_here.get(at) == NOTHING:
                        self._fault(row, at, f"{shown(self._rows[row][at])} {NOT_A_TIME}")
        return _Block(days, head, headings, bool(rooms and days) and min(rooms) > min(days))

    def _is_note(self, row: int, margins: _Margins) -> bool:
        """By its first cell, or by its last label, as with "Surgeon" beside a room."""
        values = self._rows[row]
        return any(
            is_note(values[at]) and values[at] not in self._names.rooms
            for at in (min(values), *map(max, margins.values()))
            if values[at] not in self._names.specialties
            and (at == min(values) or not any(map(self._cells.names_specialty, values.values())))
        )

    def _margins(self, row: int, block: _Block) -> _Margins:
        margins: _Margins = defaultdict(dict)
        for at in self._rows[row].keys() - block.days.keys():
            under = block.headings.get(at)
            if (panel := block.panel_of(at)) and not is_note(under):
                margins[panel][at] = self._labels(row, at, under)
        return margins

    def _read_room(self, row: int, block: _Block, margins: _Margins) -> None:
        left = NOTHING
        for column, above in block.days.items():
            left = _merged(block.carried.get(column, {}).values()).under(left)
            labels = left.of_block.under(above, self._title._replace(room=None))
            if labels.room:
                self.wall.boxes.append(Box(self._cell(row, column), labels))
                self._mark_seen(row, [column])
        for margin in margins.values():
            self._mark_seen(row, (at for at, labels in margin.items() if labels != NOTHING))

    def _read_title(self, row: int) -> None:
        titles = {at: self._labels(row, at) for at in self._rows[row]}
        found = _merged(titles.values()).of_block
        kept = self._title._replace(dated=None) if found.weeks else self._title
        self._title = found.under(kept)
        if found != NOTHING and self._is_title(row):
            self._mark_seen(row, titles)

    def accounted(self) -> Wall:
        """The wall, with each cell that is no label or booking taken as a note or a fault."""
        self._read_legend()
        self._cells = CellReader(self.wall.vocabulary, self.wall.legend)
        for row, values in self._rows.items():
            if left := [at for at in values if (row, at) not in self._seen]:
                above = [it for it in self._blocks if min(it[0].head, default=0) < row]
                block, rows = (above or self._blocks)[-1]
                if row in rows:
                    for column in left:
                        self._account_beside(row, column, block, rows)
                else:
                    self._account_row(row, left, block, rows)
        self._read_remarks()
        return self.wall

    def _read_remarks(self) -> None:
        """A remark about the grid that says when is read as a footnote, or else is a fault."""
        boxes = {box.cell[1:] for box in self.wall.boxes}
        for row, values in self._rows.items():
            for at, value in values.items():
                cell = self._cell(row, at)
                if cell[1:] in boxes or not wall_remarks.says_when(value):
                    continue
                if value == values.get(at - 1):  # merged
                    continue
                if note := wall_remarks.footnote(value):
                    is_unread = not self._read_footnote(value, *note)
                else:
                    is_unread = self._is_about_the_grid(row, at)
                if is_unread:
                    cause = f"{shown(value)} may change when; {wall_remarks.IF_ONLY_A_REMARK}"
                    self._fault(row, at, cause)

    def _read_footnote(self, note: Value, mark: str, meaning: str) -> bool:
        """Whether the footnote is a time, and its mark stands in boxes and nowhere else."""
        marked = {
            self._cell(row, at).place: str(value)
            for row, values in self._rows.items()
            for at, value in values.items()
            if value != note and mark in wall_remarks.marks_in(value)
        }
        in_boxes = marked and marked.keys() <= {box.cell.place for box in self.wall.boxes}
        if not in_boxes or self.wall.vocabulary.time(meaning) == NOTHING:
            return False
        for place, text in marked.items():
            so_far = self.wall.with_footnotes.get(place, text)
            self.wall.with_footnotes[place] = wall_remarks.spelt_out(so_far, mark, meaning)
        return True

    def _is_about_the_grid(self, row: int, column: int) -> bool:
        """In a row or a column of remarks, or below the grid with a room's or specialty's name."""
        values = self._rows[row]
        for block, rows in self._blocks:
            if row in rows:
                return wall_remarks.heads_remarks(block.headings.get(column))
            if row in block.head:
                return False
        booked = [number for _, rows in self._blocks for number in rows]
        if not booked or row < min(booked):
            return False
        if wall_remarks.heads_remarks(values[min(values)]) and not self._is_title(row):
            return True
        return self._mentions(values[column], self._names.specialties) or (
            row > max(booked) and self._mentions(values[column], self._names.rooms)
        )

    def _read_legend(self) -> None:
        """Outside the boxes, "GS = General" or two such cells define a code that a box uses."""
        boxes = {box.cell[1:] for box in self.wall.boxes}
        used = " ".join({fold(str(box.cell.value)) for box in self.wall.boxes})
        specialties = self._names.specialties
        for row, values in self._rows.items():
            free = {at: it for at, it in values.items() if self._cell(row, at)[1:] not in boxes}
            for at, value in free.items():
                pairs: list[tuple[str, Value, list[int]]] = [
                    (code, name, [at]) for code, name in _DEFINITION.findall(str(value))
                ]
                pairs.append((str(value), free.get(at + 1), [at, at + 1]))
                for code, name, columns in pairs:
                    if (
                        name in specialties
                        and code not in specialties
                        and self._names.holder(code)
                        and re.search(rf"(?<!\w){re.escape(fold(code))}(?!\w)", used)
                        and self.wall.vocabulary.time(code) == NOTHING
                    ):
                        self.wall.legend[fold(code)] = specialties.match(name)
                        self._mark_seen(row, columns)

    def _account_beside(self, row: int, column: int, block: _Block, rows: list[int]) -> None:
        """A cell in the row of a room, under no day."""
        value, under = self._rows[row][column], block.headings.get(column)
        if is_note(under) or heading(under) in ("specialty", "specialties", "speciality"):
            return
        in_margin = block.panel_of(column) is not None
        others = (self._labels(at, column, under) for at in rows if column in self._rows[at])
        if self._cells.names_specialty(value) and not isinstance(value, int | float):
            if under is not None:
                head = max(at for at in block.head if column in self._rows[at])
                self._fault(head, column, f"{shown(under)} {NOT_A_TIME}; {_IF_A_NOTE}")
                return
            if in_margin or column - 1 in self._rows[row] or column - 1 in block.days:
                self._fault(row, column, f"{shown(value)} has no weekday; {_IF_A_NOTE}")
                return
        elif in_margin and (
            heads_times(under)
            or not is_harmless(value)
            or any(labels != NOTHING and not labels.room for labels in others)
        ):
            self._fault(row, column, f"{shown(value)} {NOT_A_TIME}; {_IF_A_NOTE}")
            return
        self.wall.notes.append(self._cell(row, column))

    def _account_row(self, row: int, left: list[int], block: _Block, rows: list[int]) -> None:
        """A row without a room. Apart from the grid, only a specialty makes it a fault."""
        values = self._rows[row]
        margin = [at for at in left if at not in block.days and block.panel_of(at)]
        under_days = [at for at in left if at in block.days]
        in_grid = bool(rows) and block.head[-1:] < [row] <= [rows[-1] + 1]
        booked = [at for at in under_days if self._cells.names_specialty(values[at])]
        if not block.days and not self._is_title(row):
            booked = [at for at in left[1:] if self._cells.names_specialty(values[at])]
            if booked and self._labels(row, left[0]).room:
                self._fault(row, booked[0], f"{shown(values[booked[0]])} has no weekday")
                return
            booked = []
        written = [at for at in under_days if isinstance(values[at], str)]
        is_title = self._is_title(row) and bool(margin)
        if is_title or not (booked or (in_grid and margin and written)):
            if in_grid or any(map(self._cells.names_specialty, values.values())):
                self.wall.notes += (self._cell(row, at) for at in left)
        elif unknown := [at for at in margin if self._labels(row, at) == NOTHING]:
            at = unknown[-1]
            cause = self._names.rooms.complaint(str(values[at]))
            if heads_times(block.headings.get(at)) or not is_harmless(values[at]):
                cause = f"{shown(values[at])} {NOT_A_TIME}"
            self._fault(row, at, f"{cause}; {_IF_A_NOTE}")
        elif booked and not (margin and self.wall.faults):  # else the room above is at fault
            self._fault(row, booked[0], f"{shown(values[booked[0]])} has no room; {_IF_A_NOTE}")

    def _mark_seen(self, row: int, columns: Iterable[int]) -> None:
        self._seen.update((row, column) for column in columns)


def _all_of(margins: _Margins) -> list[Labels]:
    return [labels for margin in margins.values() for labels in margin.values()]


def _carry(last: _Headings, own: _Headings) -> _Headings:
    """Keep the outer headings of the cell before: in CSV, only a merge's first cell is filled."""
    outer = {at: labels for at, labels in last.items() if at < min(own)}
    return outer | dict(sorted(own.items()))


def _merged(headings: Iterable[Labels]) -> Labels:
    return NOTHING.under(*headings)


def _transpose(rows: Mapping[int, Mapping[int, _Item]]) -> dict[int, dict[int, _Item]]:
    columns: dict[int, dict[int, _Item]] = defaultdict(dict)
    for row, items in rows.items():
        for column, item in items.items():
            columns[column][row] = item
    return dict(sorted(columns.items()))
