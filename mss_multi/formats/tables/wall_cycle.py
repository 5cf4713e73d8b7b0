"""A wall timetable, repeated over the plan: which days and sessions each cell stands for."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from math import lcm
from typing import NamedTuple

from mss_multi.formats.tables.layouts import WEEKDAYS
from mss_multi.formats.tables.schedules import Grid, PlacedSchedule, ScheduleNames
from mss_multi.formats.tables.sheet import Cell, Faults, refuse_struck
from mss_multi.formats.tables.values import shown
from mss_multi.formats.tables.wall_cells import CellReader, Entry
from mss_multi.formats.tables.wall_labels import ALL_DAY, Counting, Labels, Weeks
from mss_multi.formats.tables.wall_layout import Box, Wall
from mss_multi.formats.tables.when import LAST, When
from mss_multi.model import EMPTY, InputError, Instance, Schedule
from mss_multi.model.instance import held_empty
from mss_multi.model.schedule import Session
from mss_multi.model.wording import counted, listed

_NUMBERED = (Counting.CYCLE, Counting.CYCLE_OR_MONTH)
_MOST_WEEKS_OF_A_MONTH = 5


class Booking(NamedTuple):
    name: str
    cell: Cell
    labels: Labels
    by_cell: bool = False
    """Whether the cell itself names the weeks, and not a heading."""


class Position(NamedTuple):
    """Days of the plan that the wall cannot tell apart have the same position."""

    day: int
    """Of the cycle, from 0."""
    of_month: frozenset[int] = frozenset()


class Cycle:
    """The first week is the calendar week of the plan's first day, unless a heading has a date."""

    def __init__(self, bookings: Sequence[Booking], instance: Instance) -> None:
        self._instance, self._bookings = instance, bookings
        self._weeks = {it.labels.weeks for it in bookings if it.labels.weeks}
        numbered = [weeks for weeks in self._weeks if weeks.counting in _NUMBERED]
        numbers = {number for weeks in numbered for number in weeks.numbers}
        self._doubtful = any(
            weeks.counting is Counting.CYCLE_OR_MONTH and len(weeks.numbers) > 1
            for weeks in numbered
        )
        # Few rotas have five weeks, so "weeks 1, 3 and 5" are those of the month.
        self._numbers_are_of_month = (
            self._doubtful and max(numbers) == _MOST_WEEKS_OF_A_MONTH and instance.cycle != 35
        )
        self._first, self._length = self._span(set() if self._numbers_are_of_month else numbers)
        dates = sorted({it.labels.dated for it in bookings if it.labels.dated is not None})
        self._by_date = not self._weeks and bool(dates) and dates[-1] - dates[0] >= 7
        self._start = 1 - instance.weekday(1)
        if self._by_date:
            self._start = self._monday(dates[0])
            self._length = self._span({(day - self._start) // 7 + 1 for day in dates})[1]
        self.days = 7 * lcm(self._length, 2 if self._has(Counting.PARITY) else 1)
        if last := max(it.labels.day or 0 for it in bookings):
            self.days, self._start = max(last, instance.cycle or 0), 1
        else:
            self._start_by_dates()
        self._positions = self._position_of_each_day()
        self.days_at: dict[Position, list[int]] = defaultdict(list)
        for day, position in self._positions.items():
            self.days_at[position].append(day)
        self._by_day = defaultdict(set)
        for position in self.days_at:
            self._by_day[position.day].add(position)

    def _has(self, counting: Counting) -> bool:
        return any(weeks.counting is counting for weeks in self._weeks)

    def _monday(self, day: int) -> int:
        return day - self._instance.weekday(day)

    def _span(self, numbers: set[int]) -> tuple[int, int]:
        """The first week's number, and how many weeks there are."""
        if not numbers:
            return 1, 1
        first, last = min(numbers), max(numbers)
        numbered = [
            it for it in self._bookings if it.labels.weeks and it.labels.weeks.counting in _NUMBERED
        ]
        in_cells = bool(numbered) and all(it.by_cell for it in numbered)
        weeks, odd_days = divmod(self._instance.cycle or 0, 7)
        if last - first + 1 == len(numbers) and not (in_cells and (first > 1 or last == 1)):
            return first, len(numbers)
        if in_cells and not odd_days and weeks >= max(last, 2):
            return 1, weeks
        cell = (numbered or self._bookings)[0].cell
        raise InputError(
            f"{cell.place if in_cells else cell.sheet.place}: it has the weeks "
            f"{listed(sorted(numbers))}; write out each week of the cycle, with none left out, "
            'or add "of the month"'
        )

    def _start_by_dates(self) -> None:
        starts = [
            (self._monday(labels.dated) - 7 * self._weeks_of(labels)[0], cell)
            for _, cell, labels, by_cell in self._bookings
            if labels.dated is not None and labels.weeks and not by_cell
            if labels.weeks.counting in (*_NUMBERED, Counting.PARITY)
        ]
        for start, cell in starts:
            self._start = starts[0][0]
            if (start - self._start) % self.days:
                raise InputError(
                    f"{cell.place}: the date of its week does not fit that of "
                    f"{starts[0][1].address}, in a cycle of {counted(self.days // 7, 'week')}"
                )

    def _position_of_each_day(self) -> dict[int, Position]:
        days, turns = range(1, self._instance.last_day + 1), defaultdict(set)
        if self._numbers_are_of_month or self._has(Counting.MONTH):
            for turn in (*range(1, _MOST_WEEKS_OF_A_MONTH + 1), LAST):
                try:
                    chosen = When(of_month=frozenset([turn])).days(days, self._instance.first_date)
                except InputError as error:
                    raise InputError(f"{self._bookings[0].cell.sheet.place}: {error}") from None
                for day in chosen:
                    turns[day].add(turn)
        return {
            day: Position((day - self._start) % self.days, frozenset(turns[day])) for day in days
        }

    def _is_of_month(self, weeks: Weeks) -> bool:
        numbered = self._numbers_are_of_month and weeks.counting in _NUMBERED
        return numbered or weeks.counting is Counting.MONTH

    def _weeks_of(self, labels: Labels) -> Sequence[int]:
        """Of the cycle, from 0. A booking without a week stands for every week."""
        every, weeks = range(-(-self.days // 7)), labels.weeks
        if self._by_date and labels.dated is not None:
            return [(labels.dated - self._start) // 7]
        if not weeks or not weeks.numbers or self._is_of_month(weeks):
            return every
        if weeks.counting is Counting.PARITY:
            return [week for week in every if (week + self._first - 1) % 2 + 1 in weeks.numbers]
        return [week for week in every if week % self._length + self._first in weeks.numbers]

    def positions(self, labels: Labels) -> Iterator[Position]:
        days = [7 * week + day for week in self._weeks_of(labels) for day in labels.weekdays or ()]
        turns = labels.weeks.numbers if labels.weeks and self._is_of_month(labels.weeks) else None
        for day in [labels.day - 1] if labels.day else days:
            for position in self._by_day[day] or [Position(day)]:
                if not turns or turns & position.of_month:
                    yield position

    def position_of(self, day: int) -> Position:
        return self._positions.get(day) or Position((day - self._start) % self.days)

    def headings(self, position: Position) -> tuple[str, str]:
        """The week and the day, as a grid shows them."""
        if any(it.labels.day for it in self._bookings[:1]):
            return "Room", f"Day {position.day + 1}"
        week, weekday = divmod(position.day, 7)
        parts = [f"Week {self._name(week)}"] if self.days > 7 else []
        if turns := position.of_month - {LAST}:
            is_last = LAST in position.of_month and any(LAST in it.numbers for it in self._weeks)
            parts.append(f"Week {min(turns)}{' and last' if is_last else ''} of the month")
        return ", ".join(parts) or "Every week", WEEKDAYS[weekday][:3]

    def _name(self, week: int) -> str:
        number = self._first + week
        return chr(ord("A") + number - 1) if any(it.lettered for it in self._weeks) else str(number)

    def in_words(self) -> str:
        length = (self.days, "day") if self.days % 7 else (self.days // 7, "week")
        words = f"repeats every {counted(*length).removeprefix('1 ')}"
        if self.days > 7 and (self._weeks or self._by_date):
            week = self._name(self.position_of(1).day // 7)
            words += f", with {self._instance.describe(1)} in week {week}"
        if any(map(self._is_of_month, self._weeks)):
            month = "goes by weeks of the month, where week 1 is the 1st to the 7th"
            return f"{words}, and {month}" if self.days > 7 else month
        if self._has(Counting.PARITY):
            words += '; odd and even count those weeks, unless a title says "Odd weeks from" a date'
        if self._doubtful:
            words += '; its weeks are taken as those of the cycle, unless you add "of the month"'
        return words


Bookings = dict[tuple[str, Position], dict[int, Booking]]
"""By room and position, and then by slot."""


def repeated(wall: Wall, instance: Instance, names: ScheduleNames) -> PlacedSchedule:
    faults, reader = Faults(), CellReader(wall.vocabulary, wall.legend)
    for cell, cause in wall.faults:
        faults.add(cell.place, cause)
    refuse_struck((box.cell for box in wall.boxes), faults)

    def read(cell: Cell) -> list[Entry]:
        spelt_out = wall.with_footnotes.get(cell.place)
        return faults.read(cell, lambda value: reader.entries(spelt_out or value)) or []

    entries = [(box, read(box.cell)) for box in wall.boxes]
    written = list(_written(entries, faults))
    faults.raise_any()
    cycle = Cycle(written, instance)
    bookings = _bookings(written, cycle, faults)
    faults.raise_any()

    plan = _Plan(instance, cycle, bookings, names.specialties.match(EMPTY))
    assumed = [f"read as a timetable that {cycle.in_words()}", *plan.assumptions()]
    on_wall = {box.labels.room for box in wall.boxes}
    if absent := [it.name for it in instance.rooms if it.open_days and it.name not in on_wall]:
        assumed.append(f"it lacks {listed(absent)}")
    notes = [*_liberties(wall, entries), "; ".join(assumed)]
    return PlacedSchedule(
        Schedule((*session, name) for session, name in plan.holders.items()),
        plan.cells,
        True,
        tuple(f"{wall.boxes[0].cell.sheet.place}: {note}" for note in notes),
        _displaced(instance, cycle, bookings),
        tuple(_grids(instance, cycle, bookings)),
    )


_Entries = Sequence[tuple[Box, list[Entry]]]


def _liberties(wall: Wall, entries: _Entries) -> Iterator[str]:
    """What was read otherwise than it is written."""
    each = [(box.cell, entry) for box, of_box in entries for entry in of_box]
    if short := {f'"{it.abbreviation}" as {it.name}': 0 for _, it in each if it.abbreviation}:
        yield f"read {listed(short, len(short))}"
    notes = {shown(cell.value): cell for cell in wall.notes}
    notes |= {shown(remark): cell for cell, entry in each for remark in entry.remarks}
    if notes:
        yield "taken as notes: " + listed(f"{text} in {it.address}" for text, it in notes.items())


def _grids(instance: Instance, cycle: Cycle, bookings: Bookings) -> Iterator[Grid]:
    weeks: dict[str, dict[str, Position]] = defaultdict(dict)
    for position in sorted({at for _, at in bookings}, key=lambda at: at.day):
        week, day = cycle.headings(position)
        weeks[week][day] = position
    rooms = [it.name for it in instance.rooms if any(it.name == room for room, _ in bookings)]
    for week in sorted(weeks, key=lambda title: (len(title.split(" ")[-1]), title)):
        days = weeks[week]
        rows = [
            [room, *(_as_cell(bookings.get((room, at), {})) for at in days.values())]
            for room in rooms
        ]
        yield Grid([week, *days], rows)


def _as_cell(booked: dict[int, Booking]) -> str:
    names = {slot: booking.name for slot, booking in booked.items()}
    slots = range(1, max([2, *names]) + 1)
    halves = [names.get(slot) or names.get(ALL_DAY) or "-" for slot in slots]
    return halves[0] if len(set(halves)) == 1 else " / ".join(halves)


def _displaced(instance: Instance, cycle: Cycle, bookings: Bookings) -> dict[Session, str]:
    closures = instance.closures
    working = {
        (day, slot)
        for room, day, slot in instance.sessions()
        if (room.name, day, slot) not in closures
    }
    displaced = {}
    for room, day, slot in closures:
        booked = bookings.get((room, cycle.position_of(day)), {})
        names = [booked[part].name for part in (slot, ALL_DAY) if part in booked]
        if (day, slot) in working and any(names):
            displaced[room, day, slot] = next(filter(None, names))
    return displaced


def _written(entries: _Entries, faults: Faults) -> Iterator[Booking]:
    """Each entry, with what its headings add."""

    def whole_day(box: Box) -> tuple[object, ...]:
        return box.labels._replace(slot=None), box.cell.value

    alike = Counter(whole_day(box) for box, _ in entries)
    for box, of_box in entries:
        cell, outer = box
        for name, own, *_ in of_box:
            labels = own._replace(slot=own.slot or outer.slot or own.slot).under(outer)
            if outer.slot and labels.slot != outer.slot:
                if alike[whole_day(box)] == 1:  # a merged cell may name both halves
                    faults.add(
                        cell.place,
                        f"{shown(cell.value)} does not fit one half-day; for weeks that take "
                        'turns, write a "Week A" and a "Week B"',
                    )
            elif name and labels.weeks and labels.weeks.counting is Counting.UNSAID:
                faults.add(cell.place, 'which weeks? Write "odd weeks" or "even weeks"')
            elif _contradicts(own, outer):
                faults.add(cell.place, f"{shown(cell.value)} names other days than its headings")
            else:
                yield Booking(name, cell, labels, own.weeks is not None)


def _contradicts(own: Labels, outer: Labels) -> bool:
    if own.weekdays and not own.weekdays <= (outer.weekdays or frozenset()):
        return True
    return bool(own.weeks and outer.weeks and outer.weeks.numbers and own.weeks != outer.weeks)


def _bookings(written: Iterable[Booking], cycle: Cycle, faults: Faults) -> Bookings:
    bookings: Bookings = defaultdict(dict)
    for booking in written:
        name, cell, labels, _ = booking
        slot = labels.slot or ALL_DAY
        for position in cycle.positions(labels):
            booked = bookings[labels.room or "", position]
            for part, earlier in booked.items():
                both_named = name and earlier.name and ALL_DAY in (part, slot)
                same_time = part == slot and (not slot or (name and earlier.name))
                if name != earlier.name and (both_named or same_time):
                    faults.add(
                        cell.place,
                        f"it has the same room and time as {earlier.cell.address}; head them "
                        '"morning" and "afternoon", or "Week A" and "Week B"',
                    )
            if slot not in booked or (name and not booked[slot].name):
                booked[slot] = booking
    return bookings


class _Plan:
    """Who has each session. A booking of a room that is never open then stays, to be reported."""

    def __init__(self, instance: Instance, cycle: Cycle, bookings: Bookings, empty: str) -> None:
        self._instance, self._empty, self._held = instance, empty, held_empty(instance)
        self._sessions = {
            (room.name, day): n for room in instance.rooms for day, n in room.open_days
        }
        self.holders: dict[Session, str] = {}
        self.cells: dict[Session, list[Cell]] = {}
        self._closed = self._long = self._blank = 0
        for room, day, slot in instance.sessions():
            booked = bookings.get((room.name, cycle.position_of(day)), {})
            boxes = [booked[part] for part in (slot, ALL_DAY) if part in booked]
            name, session = (
                next((box.name for box in boxes if box.name), ""),
                (room.name, day, slot),
            )
            if not name and session not in self._held and empty in room.specialties:
                name, self._blank = empty, self._blank + 1
            self.holders[session] = self._held.get(session, name)
            self.cells[session] = [box.cell for box in boxes if box.name or len(boxes) == 1][:1]
        for (name, position), booked in bookings.items():
            for slot in booked:
                self._check_open(name, cycle.days_at[position], slot, booked)

    def _check_open(
        self, room: str, days: list[int], slot: int, booked: dict[int, Booking]
    ) -> None:
        name, cell, *_ = booked[slot]
        if name in ("", self._empty):
            return
        shut = [(room, day, slot or 1) for day in days if not self._is_open(room, day, slot)]
        if len(shut) < len(days) or any(session in self._instance.closures for session in shut):
            self._closed += len(shut)
        elif slot == 2 and 1 in booked and booked[1].name == name and self._opens(room, days, 1):
            self._long += 1
        else:
            for session in shut:
                self.holders[session], self.cells[session] = name, [cell]

    def _opens(self, room: str, days: list[int], slot: int) -> bool:
        closures = self._instance.closures
        return any(self._is_open(room, day, slot) or (room, day, slot) in closures for day in days)

    def _is_open(self, room: str, day: int, slot: int) -> bool:
        slots = range(1, self._sessions.get((room, day), 0) + 1)
        return any(
            slot in (number, ALL_DAY) and (room, day, number) not in self._held for number in slots
        )

    def assumptions(self) -> Iterator[str]:
        if self._closed:
            yield "it is left out where a room is closed"
        if self._blank:
            yield f"blanks leave {counted(self._blank, 'session')} empty"
        if self._long:
            yield "where a room has one session a day, a like morning and afternoon are that one"
