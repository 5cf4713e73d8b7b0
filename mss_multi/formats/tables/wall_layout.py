"""The timetable on a hospital's wall: what its headings say, and which each cell stands under.

The code reads as if weekdays ran across and rooms down. A sheet that has them the other way round
is transposed.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cache, partial
from itertools import groupby, takewhile
from typing import NamedTuple, TypeVar

from mss_multi.formats.tables.languages import half_day_of, month_of, weekday_of
from mss_multi.formats.tables.schedules import ScheduleNames
from mss_multi.formats.tables.sheet import Cell, Sheet, Value, fold, is_total

ALL_DAY = 0

_WEEK = r"(?:week|wk|settimana|woche|semaine|semana)"
_NAMED_WEEK = re.compile(
    rf"\b(?:{_WEEK}[ .:-]*(\d\d?)|{_WEEK}[ .:-]+([a-h])|w(\d\d?))\b"
    rf"|^(?:(\d)(?:st|nd|rd|th|\.)|([a-h]))[ -]+{_WEEK}\b"
)
_SINCE = re.compile(r"\bfrom ([^()]+)\)?$")
_COUNTED = re.compile(r"(day|session|slot) ([1-9]\d{0,5})")
_NUMBERED_BY = re.compile(rf"{_WEEK}|session|slot")
_HOURS = re.compile(r"(\d\d?)(?:[:.h]\d\d)? ?(?:-|–|to) ?(\d\d?)(?:[:.h]\d\d)?")
_WORD = re.compile(r"[^\W\d_]+(?:[-.'][^\W\d_]+)*")
_HALF_BEFORE = re.compile(r"\(?([^\s:()]+)[\s:)–-]+(.+)", re.DOTALL)
_HALF_AFTER = re.compile(r"(.+?)[\s,(–-]+([^\s()]+)\)?", re.DOTALL)


class Week(NamedTuple):
    number: int
    name: str
    since: str = ""
    """A date in that week, where the heading gives one."""


class Labels(NamedTuple):
    room: str | None = None
    weekday: int | None = None
    day: int | None = None
    """The day's number, in a cycle that is no whole weeks."""
    slot: int | None = None
    week: Week | None = None

    def under(self, *outer: "Labels") -> "Labels":
        """These labels, with their gaps filled from `outer`, of which the last has priority."""
        merged = self._asdict()
        for labels in reversed(outer):
            merged |= {key: value for key, value in labels._asdict().items() if merged[key] is None}
        return Labels(**merged)

    @property
    def has_day(self) -> bool:
        return self.weekday is not None or self.day is not None

    @property
    def of_block(self) -> "Labels":
        """What a title or a corner can say of all the cells below it."""
        return Labels(slot=self.slot, week=self.week)


NOTHING = Labels()


def labels_of(
    names: ScheduleNames, beside: Collection[str], value: Value, heading: Value = None
) -> Labels:
    """Under the heading Week or Session, a bare number or letter names a week or a session.

    The words `beside` the cell settle the language of a short weekday.
    """
    if isinstance(value, date):
        return Labels(weekday=value.weekday())
    if not isinstance(value, str | int | float):
        return NOTHING
    text = fold(str(value)).removesuffix(".0")
    if len(text) <= 2 and text.isalnum() and _NUMBERED_BY.fullmatch(kind := fold(str(heading))):
        return _time(text if half_day_of(text) else f"{kind} {text}", beside)
    if value in names.rooms:
        return Labels(room=names.rooms.match(value))
    if value in names.specialties:
        return NOTHING
    for rest, half in without_half_day(text):
        if rest in names.rooms:
            return Labels(room=names.rooms.match(rest), slot=half)
    return _time(text, beside)


def short_words(values: Iterable[Value]) -> set[str]:
    texts = (value for value in set(values) if isinstance(value, str))
    return {word for text in texts for word in _WORD.findall(fold(text)) if len(word) <= 3}


def without_half_day(text: str) -> list[tuple[str, int]]:
    """The ways to read "AM: Eyes" or "Oak (pm)" as a name and its half-day."""
    before, after = _HALF_BEFORE.fullmatch(text.strip()), _HALF_AFTER.fullmatch(text.strip())
    pairs = [(before[2], before[1])] if before else []
    pairs += [(after[1], after[2])] if after else []
    return [(rest, half) for rest, word in pairs if (half := half_day_of(word))]


def _time(text: str, beside: Collection[str]) -> Labels:
    """A week is found in any text, such as a title. Days and half-days must stand alone."""
    if not (found := _NAMED_WEEK.search(text)):
        return _day_and_half(text, beside)
    name, since = next(filter(None, found.groups())), _SINCE.search(text)
    number = int(name) if name.isdigit() else ord(name) - ord("a") + 1
    week = Week(number, name.upper(), since[1] if since else "")
    rest = f"{text[: found.start()]} {text[found.end() :]}"
    return _day_and_half(rest, beside)._replace(week=week)


def _day_and_half(text: str, beside: Collection[str]) -> Labels:
    if counted := _COUNTED.fullmatch(text := text.strip()):
        number = int(counted[2])
        return Labels(day=number) if counted[1] == "day" else Labels(slot=number)
    if text in ("all day", "whole day", "full day"):
        return Labels(slot=ALL_DAY)
    if hours := _HOURS.fullmatch(text):
        start, end = int(hours[1]), int(hours[2])
        return Labels(slot=2 if start >= 12 or start < 6 else 1 if 6 < end <= 14 else ALL_DAY)
    found = NOTHING
    for word in _words(text):
        if found.weekday is None and (weekday := weekday_of(word, beside)) is not None:
            found = found._replace(weekday=weekday)
        elif found.slot is None and (half := half_day_of(word)):
            found = found._replace(slot=half)
        elif found.weekday is None or not month_of(word):
            return NOTHING
    return found


def _words(text: str) -> list[str]:
    """Split at the hyphen of "mon-am", but not of "après-midi"."""
    return [
        part
        for word in _WORD.findall(text)
        for part in (
            [word] if weekday_of(word) is not None or half_day_of(word) else word.split("-", 1)
        )
    ]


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
    boxes: list[Box] = field(default_factory=list)
    unknown_rooms: list[Cell] = field(default_factory=list)
    unread: list[Cell] = field(default_factory=list)
    """Specialties that stand under no day, or beside no room."""


def find_wall(sheet: Sheet, names: ScheduleNames) -> Wall | None:
    """The sheet, read the way round that finds the most specialties."""

    def filled(wall: Wall) -> tuple[int, int]:
        values = [box.cell.value for box in wall.boxes]
        texts = (
            value for value in values if isinstance(value, str) and not value.strip().isdigit()
        )
        return sum(value in names.specialties for value in values), len([*texts])

    best = max(
        (_Reading(sheet, names, transposed).wall for transposed in (False, True)), key=filled
    )
    return best if any(filled(best)) else None


@dataclass
class _Block:
    """The rows under one set of headings.

    Several panels of days may stand side by side, each with a margin that names the rooms.
    """

    days: _Headings
    """By column, what the headings say of each column that has a day."""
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
        return any(labels.room for labels in _all_of(self.carried))


class _Reading:
    def __init__(self, sheet: Sheet, names: ScheduleNames, transposed: bool) -> None:
        self._sheet, self._names, self._transposed = sheet, names, transposed
        words = short_words(value for values in sheet.rows.values() for value in values.values())
        self._labels = cache(partial(labels_of, names, words))
        self._rows = _transpose(sheet.rows) if transposed else sheet.rows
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
        return Cell(self._sheet, *((column, row) if self._transposed else (row, column)))

    def _as_headings(self, row: int) -> _Headings:
        """Empty if the row has a room or a specialty, as no row of headings has."""
        values = self._rows[row]
        first = next(iter(values.values()))
        found = {at: self._labels(value, first) for at, value in values.items()}
        named = (
            found[at] == NOTHING and value in self._names.specialties
            for at, value in values.items()
        )
        return {} if any(labels.room for labels in found.values()) or any(named) else found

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
        corner, carried, columns = self._title, _Headings(), {}
        for column, own in _transpose({row: self._as_headings(row) for row in head}).items():
            carried = _carry(carried, own)
            labels = _merged(carried.values())
            if labels.has_day and _merged(own.values()) != NOTHING and column not in rooms:
                columns[column] = labels.under(corner)
            else:
                corner, carried = _merged(own.values()).of_block.under(corner), {}
        return columns

    def _room_columns(self, row: int) -> set[int]:
        values, names = self._rows[row].items(), self._names
        return {
            at for at, value in values if value in names.rooms and value not in names.specialties
        }

    def _read_block(self, head: list[int], body: list[int]) -> None:
        """Each row is a total, the row of a known or an unknown room, or a title."""
        block = self._start_block(head, body)
        for row in body:
            if self._is_total(row):
                self._mark_seen(row, self._rows[row])
                continue
            margins = self._margins(row, block)
            block.carry_down(margins)
            if block.has_room and any(labels != NOTHING for labels in _all_of(margins)):
                self._read_room(row, block, margins)
            elif margins and self._has_specialty(row, block.days):
                self._note_unknown_room(row, margins[min(margins)])
            else:
                self._read_title(row)

    def _start_block(self, head: list[int], body: list[int]) -> _Block:
        rooms: set[int] = next(filter(None, map(self._room_columns, body)), set())
        days = self._day_columns(head, rooms)
        if head:
            self._title = NOTHING  # the day columns have taken it over
        return _Block(
            days,
            headings={at: value for row in head for at, value in self._rows[row].items()},
            rooms_last=bool(rooms and days) and min(rooms) > min(days),
        )

    def _is_total(self, row: int) -> bool:
        first = next(iter(self._rows[row].values()))
        return is_total(first) and first not in self._names.rooms

    def _has_specialty(self, row: int, columns: Iterable[int]) -> bool:
        return any(self._rows[row].get(at) in self._names.specialties for at in columns)

    def _margins(self, row: int, block: _Block) -> _Margins:
        values = self._rows[row]
        margins: _Margins = defaultdict(dict)
        for at in values.keys() - block.days.keys():
            if panel := block.panel_of(at):
                margins[panel][at] = self._labels(values[at], block.headings.get(at))
        return margins

    def _read_room(self, row: int, block: _Block, margins: _Margins) -> None:
        left = NOTHING
        for column, above in block.days.items():
            left = _merged(block.carried.get(column, {}).values()).under(left)
            if left.room:
                labels = left._replace(weekday=None, day=None).under(above, self._title)
                self.wall.boxes.append(Box(self._cell(row, column), labels))
                self._mark_seen(row, [column])
        for margin in margins.values():
            self._mark_seen(row, margin)

    def _note_unknown_room(self, row: int, margin: _Headings) -> None:
        if unknown := [at for at, labels in margin.items() if labels == NOTHING]:
            self.wall.unknown_rooms.append(self._cell(row, max(unknown)))
            self._mark_seen(row, self._rows[row])

    def _read_title(self, row: int) -> None:
        titles = (self._labels(value, None) for value in self._rows[row].values())
        self._title = _merged(titles).of_block.under(self._title)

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
