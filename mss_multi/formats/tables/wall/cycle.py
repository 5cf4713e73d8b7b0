"""Which days of the plan a box of a wall timetable stands for."""

from collections.abc import Sequence

from mss_multi.formats.tables.dates import Calendar
from mss_multi.formats.tables.wall.labels import Labels, Week
from mss_multi.formats.tables.wall.layout import Box
from mss_multi.model import InputError, Instance
from mss_multi.model.wording import counted, listed


class Cycle:
    """Its first week is the calendar week of the plan's first day, unless a heading dates one."""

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
            starts = (it for it in map(self._start_by, self._weeks) if it is not None)
            self.days, self._start = 7 * len(numbers), next(starts, 1 - instance.weekday(1))

    def _start_by(self, week: Week) -> int | None:
        try:
            day = Calendar(self._instance.first_date).day(week.since)
        except InputError:
            return None
        return day - self._instance.weekday(day) - 7 * (week.number - self._first_number)

    def places(self, labels: Labels) -> range:
        """Days of the cycle, from 0. A box of no week is in every week."""
        if labels.day:
            return range(labels.day - 1, labels.day)
        first = (labels.weekday or 0) + 7 * (
            labels.week.number - self._first_number if labels.week else 0
        )
        return range(first, first + 1 if labels.week else self.days, 7)

    def place_of(self, day: int) -> int:
        return (day - self._start) % self.days

    def days_at(self, place: int) -> range:
        return range(
            (self._start + place - 1) % self.days + 1, self._instance.last_day + 1, self.days
        )

    def in_words(self) -> str:
        length = (self.days, "day") if self.days % 7 else (self.days // 7, "week")
        words = f"repeats every {counted(*length).removeprefix('1 ')}"
        if self.days > 7 and self._weeks:
            number = self._first_number + self.place_of(1) // 7
            name = next((it.name for it in self._weeks if it.number == number), number)
            words += f", with {self._instance.describe(1)} in week {name}"
        return words
