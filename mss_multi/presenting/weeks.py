"""Weeks as tables, with a box for each session: those of the plan, and of the repeating pattern."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

from mss_multi.model import Instance, Room, Schedule
from mss_multi.model.days import WEEKDAYS
from mss_multi.model.hospital import MAX_SLOTS
from mss_multi.model.instance import held_empty
from mss_multi.model.schedule import Session
from mss_multi.model.wording import counted, listed

_WHOLE_DAY_MINUTES = 6 * 60


class Box(NamedTuple):
    specialty: str | None
    """None where the room is closed."""
    why_closed: str = ""
    off_pattern: str = ""
    change: str = ""
    in_plan: bool = True


class Line(NamedTuple):
    room: str
    part: str
    """Of the day: "morning", say."""
    boxes: list[Box]


class Week(NamedTuple):
    title: str
    days: list[str]
    lines: list[Line]

    @property
    def closure_notes(self) -> list[str]:
        """Each reason once, with its days."""
        days: dict[str, dict[str, None]] = defaultdict(dict)
        for column, day in enumerate(self.days):
            for line in self.lines:
                if why := line.boxes[column].why_closed:
                    days[why][day] = None
        return [f"{why} ({listed(when, 7)})" for why, when in days.items()]


def parts_of_days(instance: Instance, closed: Iterable[Session] = ()) -> dict[tuple[str, int], str]:
    """What each room's slots are called, in order. Closed sessions have theirs too."""
    slots = Counter(
        {room.name: max((n for _, n in room.open_days), default=0) for room in instance.rooms}
    )
    for room, _, slot in closed:
        slots[room] = max(slots[room], min(slot, MAX_SLOTS))
    long = {room.name for room in instance.rooms if _has_long_sessions(room)}
    halves = max(slots.values()) == 2

    def part(room: str, slot: int) -> str:
        if slots[room] == 1 and room in long:
            return "all day"
        if halves:
            return ("morning", "afternoon")[slot - 1]
        return f"session {slot}" if max(slots.values()) > 1 else ""

    return {(room, at): part(room, at) for room, n in slots.items() for at in range(1, n + 1)}


def _has_long_sessions(room: Room) -> bool:
    long = sum(lengths[0] >= _WHOLE_DAY_MINUTES for _, lengths in room.minutes)
    return 2 * long > len(room.open_days)


class Timetable:
    def __init__(
        self, instance: Instance, schedule: Schedule, pattern: Mapping[tuple[str, int, int], str]
    ) -> None:
        assert instance.cycle
        self._instance, self._schedule, self._pattern = instance, schedule, pattern
        self._cycle = instance.cycle
        self._in_weeks = self._cycle % 7 == 0
        self._shift = instance.weekday(1) if self._in_weeks else 0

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
            if (usual := self._pattern.get((room, (day - 1) % self._cycle + 1, slot), name)) != name
        }

    def week_title(self, day: int) -> str:
        """Which of the cycle's weeks the day is in, if it has several."""
        several = self._in_weeks and self._cycle > 7
        return f"week {self._place(day)[0] + 1} of the cycle" if several else ""

    @cached_property
    def weeks(self) -> list[Week]:
        closed = held_empty(self._instance)
        held = {
            (room, slot, *self._place(day)): self._pattern[room, (day - 1) % self._cycle + 1, slot]
            for room, day, slot, _ in self._schedule
            if (room, day, slot) not in closed
        }
        parts = parts_of_days(self._instance)
        used = defaultdict(set)
        for *_, week, column in held:
            used[week].add(column)
        weeks = []
        for week, used_columns in sorted(used.items()):
            columns = sorted(used_columns)
            lines = [
                Line(room, part, [Box(held.get((room, slot, week, column))) for column in columns])
                for (room, slot), part in parts.items()
            ]
            days = [
                WEEKDAYS[column] if self._in_weeks else f"Day {7 * week + column + 1}"
                for column in columns
            ]
            weeks.append(Week(self._title(week), days, lines))
        return weeks

    def _place(self, day: int) -> tuple[int, int]:
        """The week of the cycle and the day in it. Whole weeks start on Monday, as calendars do."""
        return divmod((day - 1 + self._shift) % self._cycle, 7)

    def _title(self, week: int) -> str:
        if self._cycle == 7:
            return "Every week"
        monday = 7 * week + 1 - self._shift
        name = f"Week {week + 1} of the cycle" if self._in_weeks else "Days of the cycle"
        return f"{name}, first from {self._instance.describe(max(monday, 1))}"
