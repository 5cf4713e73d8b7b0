"""The repeating pattern as a timetable, and the sessions that are off it."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from mss_multi.formats.tables.layouts import WEEKDAYS
from mss_multi.model import Instance, Schedule
from mss_multi.model.wording import counted

OFF_MARK = "◆"


class Line(NamedTuple):
    room: str
    slot: str
    specialties: list[str | None]
    """For each day. None where the room is closed."""


class CycleWeek(NamedTuple):
    title: str
    days: list[str]
    lines: list[Line]


class Timetable:
    def __init__(
        self, instance: Instance, schedule: Schedule, pattern: Mapping[tuple[str, int, int], str]
    ) -> None:
        assert instance.cycle
        self._instance, self._schedule, self._pattern = instance, schedule, pattern
        self._cycle = instance.cycle
        self._in_weeks = self._cycle % 7 == 0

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
    def weeks(self) -> list[CycleWeek]:
        held = {
            (room, slot, *self._place(day)): it for (room, day, slot), it in self._pattern.items()
        }
        order = {room.name: at for at, room in enumerate(self._instance.rooms)}
        rows = sorted({key[:2] for key in held}, key=lambda row: (order[row[0]], row[1]))
        used = defaultdict(set)
        for *_, week, column in held:
            used[week].add(column)
        weeks = []
        for week, its in sorted(used.items()):
            columns = sorted(its)
            lines = [
                Line(
                    room,
                    self._instance.describe_slot(slot),
                    [held.get((room, slot, week, column)) for column in columns],
                )
                for room, slot in rows
            ]
            days = [
                WEEKDAYS[it] if self._in_weeks else f"Day {7 * week + it + 1}" for it in columns
            ]
            weeks.append(CycleWeek(self._title(week), days, lines))
        return weeks

    def _place(self, day: int) -> tuple[int, int]:
        """The week of the cycle and the day in it. Whole weeks start on Monday, as calendars do."""
        shift = self._instance.weekday(1) if self._in_weeks else 0
        return divmod((day - 1 + shift) % self._cycle, 7)

    def _title(self, week: int) -> str:
        if self._cycle == 7:
            return "Every week"
        monday = 7 * week + 1 - self._instance.weekday(1) * self._in_weeks
        name = f"Week {week + 1} of the cycle" if self._in_weeks else "Days of the cycle"
        return f"{name}, first from {self._instance.describe(max(monday, 1))}"
