"""Weeks as tables, with a box for each session: those of the plan, and of the repeating pattern."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from string import ascii_uppercase
from typing import NamedTuple

from mss_multi.formats.walls.schedule import PlacedSchedule
from mss_multi.model import Instance, Period, Room, Schedule
from mss_multi.model.days import HALVES_OF_A_DAY, MAX_SLOTS, WEEKDAYS
from mss_multi.model.instance import held_empty
from mss_multi.model.leave import commonest
from mss_multi.model.schedule import Session
from mss_multi.model.wording import counted, listed

ALL_DAY = "all day"
_WHOLE_DAY_MINUTES = 6 * 60
_MOST_DATES = 7


class Box(NamedTuple):
    holder: str | None
    """A specialty or an owner. None where the room is closed."""
    why_closed: str = ""
    off_pattern: str = ""
    change: str = ""
    in_plan: bool = True
    away: str = ""
    """Whose leave has released the session."""
    note: str = ""
    """What the wall says about the list."""


class Line(NamedTuple):
    room: str
    part: str
    """The part of the day, such as "morning"."""
    boxes: list[Box]


class Week(NamedTuple):
    title: str
    dates: str
    days: list[str]
    lines: list[Line]
    footer: tuple[str, ...] = ()

    @property
    def boxes(self) -> list[Box]:
        return [box for line in self.lines for box in line.boxes]

    @property
    def is_unusual(self) -> bool:
        """Whether the week differs from the usual timetable, and so needs its own printed sheet."""
        return any(
            box.off_pattern or box.why_closed or box.away or (box.change and not box.holder)
            for box in self.boxes
        )

    @property
    def notes(self) -> list[str]:
        """What stands under the printed table: each reason for a closure, and what boxes mean."""
        days: dict[str, dict[str, None]] = defaultdict(dict)
        for column, day in enumerate(self.days):
            for line in self.lines:
                if why := line.boxes[column].why_closed:
                    days[why][day] = None
        reasons = "; ".join(f"{why} ({listed(when, 7)})" for why, when in days.items())
        notes = [f"Closed: {reasons}."] if reasons else []
        if any(box.change or box.off_pattern for box in self.boxes):
            notes.append("A framed list has changed, or differs from the usual timetable.")
        return [*notes, *self.footer]


def short_date(instance: Instance, day: int) -> str:
    when = instance.date_of(day)
    return f"{when.day} {when:%b}" if when else f"day {day}"


class Rota(NamedTuple):
    """How the hospital counts the weeks of its cycle."""

    start: int
    """A day on which the cycle starts. If the cycle is whole weeks, that is a Monday."""
    length: int
    """In days."""
    has_letters: bool

    @classmethod
    def of(cls, instance: Instance, wall: PlacedSchedule | None = None) -> "Rota":
        """Return the hospital's rota. A wall's own week 1 wins, since its titles may give dates."""
        length, start = instance.cycle or 7, instance.week_one
        if wall and wall.cycle_days == length:
            start = wall.week_one
        day = 1 if start is None or length % 7 else start
        has_letters = instance.has_lettered_weeks or bool(wall and wall.has_lettered_weeks)
        return cls(day if length % 7 else day - instance.weekday(day), length, has_letters)

    @property
    def has_several_weeks(self) -> bool:
        return self.length > 7 and not self.length % 7

    def place(self, day: int) -> tuple[int, int]:
        """The week of the cycle and the day in it, both from 0."""
        return divmod((day - self.start) % self.length, 7)

    def name(self, week: int) -> str:
        is_letter = self.has_letters and week < len(ascii_uppercase)
        return ascii_uppercase[week] if is_letter else str(week + 1)


def parts_of_days(instance: Instance, closed: Iterable[Session] = ()) -> dict[tuple[str, int], str]:
    """Return a name such as "morning" for each room and slot, including those in `closed`."""
    slots = Counter(
        {room.name: max((n for _, n in room.open_days), default=0) for room in instance.rooms}
    )
    for room, _, slot in closed:
        slots[room] = max(slots[room], min(slot, MAX_SLOTS))
    long = {room.name for room in instance.rooms if _has_long_sessions(room)}
    halves = max(slots.values()) == 2

    def part(room: str, slot: int) -> str:
        if slots[room] == 1 and room in long:
            return ALL_DAY
        if halves:
            return HALVES_OF_A_DAY[slot - 1]
        return f"session {slot}" if max(slots.values()) > 1 else ""

    return {(room, at): part(room, at) for room, n in slots.items() for at in range(1, n + 1)}


def _has_long_sessions(room: Room) -> bool:
    long = sum(lengths[0] >= _WHOLE_DAY_MINUTES for _, lengths in room.minutes)
    return 2 * long > len(room.open_days)


class Timetable:
    """Who usually has each session of the cycle. An owner on leave still counts as the holder."""

    def __init__(
        self,
        instance: Instance,
        schedule: Schedule,
        rota: Rota,
        released: Mapping[Session, str],
        note_on: Callable[[Session, str | None], str],
    ) -> None:
        """`note_on` gives the wall's note on a session, for the holder that it has now."""
        self._note_on = note_on
        self._instance, self._schedule, self._rota = instance, schedule, rota
        self._cycle, self._in_weeks = rota.length, rota.length % 7 == 0
        held: dict[tuple[str, int, int], Counter[str]] = defaultdict(Counter)
        for room, day, slot, name in schedule:
            held[room, day % self._cycle, slot][released.get((room, day, slot), name)] += 1
        self._pattern = {place: commonest(names) for place, names in held.items()}

    def usual(self, room: str, day: int, slot: int) -> str:
        return self._pattern.get((room, day % self._cycle, slot), "")

    @property
    def summary(self) -> str:
        length = (self._cycle // 7, "week") if self._in_weeks else (self._cycle, "day")
        return (
            f"repeats every {counted(*length).removeprefix('1 ')}; "
            f"{len(self.off):,} of {counted(self._instance.session_count, 'session')} off pattern"
        )

    @cached_property
    def off(self) -> dict[tuple[str, int, int], str]:
        """For each session that is off pattern, the specialty that usually has it."""
        return {
            (room, day, slot): usual
            for room, day, slot, name in self._schedule
            if (usual := self.usual(room, day, slot)) != name
        }

    @cached_property
    def weeks(self) -> list[Week]:
        closed = held_empty(self._instance)
        held = {
            (room, slot, *self._rota.place(day)): self.usual(room, day, slot)
            for room, day, slot, _ in self._schedule
            if (room, day, slot) not in closed
        }
        parts = parts_of_days(self._instance)
        used = defaultdict(set)
        for *_, week, column in held:
            used[week].add(column)
        a_day_at = {self._rota.place(day): day for day in self._instance.calendar}

        def box(room: str, slot: int, week: int, column: int) -> Box:
            holder = held.get((room, slot, week, column))
            return Box(holder, note=self._note_on((room, a_day_at[week, column], slot), holder))

        weeks = []
        for week, used_columns in sorted(used.items()):
            columns = sorted(used_columns)
            lines = [
                Line(room, part, [box(room, slot, week, column) for column in columns])
                for (room, slot), part in parts.items()
            ]
            days = [
                WEEKDAYS[column] if self._in_weeks else f"Day {7 * week + column + 1}"
                for column in columns
            ]
            weeks.append(Week(self._title(week), self._dates(week), days, lines))
        return weeks

    def _title(self, week: int) -> str:
        if self._cycle == 7:
            return "Every week"
        if self._in_weeks:
            return f"Week {self._rota.name(week)}"
        return f"Days {7 * week + 1} to {min(7 * week + 7, self._cycle)}"

    def _dates(self, week: int) -> str:
        instance = self._instance
        if self._cycle == 7:
            return instance.describe(Period(1, instance.last_day + 1))
        places = ((day, *self._rota.place(day)) for day in sorted(instance.calendar))
        starts = [*dict.fromkeys(day - column for day, its, column in places if its == week)]
        if not (first := instance.date_of(starts[0])):
            return f"first from day {max(starts[0], 1)}"
        later = [short_date(instance, day) for day in starts[1:_MOST_DATES]]
        more = " and so on" if starts[_MOST_DATES:] else ""
        return ", ".join([f"starting {first.day} {first:%b %Y}", *later]) + more
