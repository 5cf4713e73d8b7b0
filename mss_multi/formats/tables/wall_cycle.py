"""A wall timetable, repeated over the plan: which days and sessions each cell stands for."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mss_multi.formats.tables.dates import Calendar
from mss_multi.formats.tables.schedules import PlacedSchedule, ScheduleNames
from mss_multi.formats.tables.sheet import Cell, Faults, Value
from mss_multi.formats.tables.values import shown
from mss_multi.formats.tables.wall_layout import ALL_DAY, Box, Labels, Wall, Week, without_half_day
from mss_multi.model import EMPTY, InputError, Instance, Schedule
from mss_multi.model.instance import held_empty
from mss_multi.model.schedule import Session
from mss_multi.model.wording import counted, listed


class Cycle:
    """The first week is the calendar week of the plan's first day, unless a heading has a date."""

    def __init__(self, boxes: Sequence[Box], instance: Instance) -> None:
        self._instance = instance
        self._weeks = sorted({box.labels.week for box in boxes if box.labels.week})
        numbers = sorted({week.number for week in self._weeks}) or [1]
        if numbers[-1] - numbers[0] >= len(numbers):
            names = listed(dict.fromkeys(week.name for week in self._weeks))
            raise InputError(
                f"{boxes[0].cell.sheet.place}: it has the weeks {names}; "
                "write out each week of the cycle, with none left out"
            )
        self._first_number = numbers[0]
        if last := max(box.labels.day or 0 for box in boxes):
            self.days, self._start = max(last, instance.cycle or 0), 1
        else:
            starts = (start for start in map(self._start_by, self._weeks) if start is not None)
            self.days, self._start = 7 * len(numbers), next(starts, 1 - instance.weekday(1))

    def _start_by(self, week: Week) -> int | None:
        try:
            day = Calendar(self._instance.first_date).day(week.since)
        except InputError:
            return None
        return day - self._instance.weekday(day) - 7 * (week.number - self._first_number)

    def positions(self, labels: Labels) -> range:
        """Days of the cycle, from 0. A box without a week stands for every week."""
        if labels.day:
            return range(labels.day - 1, labels.day)
        first = (labels.weekday or 0) + 7 * (
            labels.week.number - self._first_number if labels.week else 0
        )
        return range(first, first + 1 if labels.week else self.days, 7)

    def position_of(self, day: int) -> int:
        return (day - self._start) % self.days

    def days_at(self, position: int) -> range:
        return range(
            (self._start + position - 1) % self.days + 1, self._instance.last_day + 1, self.days
        )

    def in_words(self) -> str:
        length = (self.days, "day") if self.days % 7 else (self.days // 7, "week")
        words = f"repeats every {counted(*length).removeprefix('1 ')}"
        if self.days > 7 and self._weeks:
            number = self._first_number + self.position_of(1) // 7
            name = next((week.name for week in self._weeks if week.number == number), number)
            words += f", with {self._instance.describe(1)} in week {name}"
        return words


_CUT = re.compile(r"\s*[/\n]\s*")


class Booking(NamedTuple):
    name: str
    cell: Cell


Bookings = dict[tuple[str, int], dict[int, Booking]]
"""By room and day of the cycle, and then by slot."""


def repeated(wall: Wall, instance: Instance, names: ScheduleNames) -> PlacedSchedule:
    faults, cycle = Faults(), Cycle(wall.boxes, instance)
    on_wall = {box.labels.room for box in wall.boxes}
    absent = [room.name for room in instance.rooms if room.open_days and room.name not in on_wall]
    notes = []
    for cell in wall.unknown_rooms:
        complaint = names.rooms.complaint(str(cell.value))
        if absent:  # the unknown name is then most likely a misspelling of an absent room
            faults.add(cell.place, complaint)
        notes.append(f"{cell.place}: {complaint}, so its sessions are left out")
    if wall.unread:
        notes.append(
            f"{wall.unread[0].sheet.place}: not read, for lack of a room or a weekday: "
            + listed(f"{shown(cell.value)} in {cell.address}" for cell in wall.unread)
        )
    bookings = _bookings(wall, cycle, names, faults)
    faults.raise_any()

    plan = _Plan(instance, cycle, bookings, names.specialties.match(EMPTY))
    assumed = [f"read as a timetable that {cycle.in_words()}", *plan.assumptions()]
    if absent:
        assumed.append(f"it lacks {listed(absent)}")
    notes.append(f"{wall.boxes[0].cell.sheet.place}: {'; '.join(assumed)}")
    rows = ((*session, name) for session, name in plan.holders.items())
    displaced = _displaced(instance, cycle, bookings)
    return PlacedSchedule(Schedule(rows), plan.cells, True, tuple(notes), displaced)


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


def _bookings(wall: Wall, cycle: Cycle, names: ScheduleNames, faults: Faults) -> Bookings:
    def whole_day(box: Box) -> tuple[object, ...]:
        return box.labels._replace(slot=None), box.cell.value

    bookings: Bookings = defaultdict(dict)
    alike = Counter(map(whole_day, wall.boxes))
    for box in wall.boxes:
        cell, slot = box.cell, box.labels.slot or ALL_DAY
        parts = faults.read(cell, lambda value: _parts(value, names)) or {}
        if slot and ALL_DAY not in parts:
            if parts.keys() - {slot} and alike[whole_day(box)] == 1:  # a merged cell may name both
                faults.add(
                    cell.place,
                    f"{shown(cell.value)} does not fit one half-day; for weeks that take turns, "
                    'write a "Week A" and a "Week B"',
                )
            parts = {ALL_DAY: parts.get(slot, "")}
        for position in cycle.positions(box.labels):
            booked = bookings[box.labels.room or "", position]
            for part, name in parts.items():
                earlier = booked.setdefault(part or slot, Booking(name, cell))
                if name != earlier.name and ((name and earlier.name) or not slot):
                    faults.add(
                        cell.place,
                        f"it has the same room and time as {earlier.cell.address}; head them "
                        '"morning" and "afternoon", or "Week A" and "Week B"',
                    )
                elif name and not earlier.name:
                    booked[part or slot] = Booking(name, cell)
    return bookings


def _parts(value: Value, names: ScheduleNames) -> dict[int, str]:
    """Who has which slot. A name may itself hold a slash."""
    if not isinstance(value, str):
        return {ALL_DAY: names.holder(value)}
    text = value.strip()

    def known(piece: str) -> list[tuple[str, int | None]]:
        readings = [(piece, None), *without_half_day(piece)]
        return [reading for reading in readings if reading[0] in names.specialties]

    cuts = [[text[: cut.start()], text[cut.end() :]] for cut in _CUT.finditer(text)]
    pieces = next(
        (split for split in [[text], *cuts] if all(map(known, split))), None
    ) or _CUT.split(text)
    parts = {}
    for slot, piece in enumerate(pieces, 1 if len(pieces) > 1 else ALL_DAY):
        name, half = next(iter(known(piece)), (piece, None))
        if (half or slot) in parts:
            return {ALL_DAY: text}
        parts[half or slot] = names.holder(name)
    return parts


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
                self._check_open(name, cycle.days_at(position), slot, booked)

    def _check_open(self, room: str, days: range, slot: int, booked: dict[int, Booking]) -> None:
        name, cell = booked[slot]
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

    def _opens(self, room: str, days: range, slot: int) -> bool:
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
