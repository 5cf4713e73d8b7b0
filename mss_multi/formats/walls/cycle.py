"""A wall's cycle: how long it is, where it starts, and which days of the plan a booking is for."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import lcm
from typing import NamedTuple

from mss_multi.formats.walls.bookings import Booking
from mss_multi.formats.walls.labels import Counting, Labels, Weeks
from mss_multi.formats.when.phrases import LAST, When
from mss_multi.model import InputError, Instance
from mss_multi.model.days import WEEKDAYS
from mss_multi.model.wording import counted, listed

_NUMBERED = (Counting.CYCLE, Counting.CYCLE_OR_MONTH)
_MOST_WEEKS_OF_A_MONTH = 5
_ORDINALS = {1: "1st", 2: "2nd", 3: "3rd", 4: "4th", 5: "5th", LAST: "last"}


class _NoCycleError(InputError):
    """The numbers of the weeks have gaps."""


class Position(NamedTuple):
    """Days of the plan that the wall cannot tell apart have the same position."""

    day: int
    """The day of the cycle, from 0."""
    of_month: frozenset[int] = frozenset()


class Cycle:
    """How a wall repeats over the plan.

    A date in a heading decides which week is week 1. Without such a date, Settings decides, or else
    week 1 is the plan's first week.
    """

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
        self._start = self._monday(1 if instance.week_one is None else instance.week_one)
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

    @property
    def week_one(self) -> int:
        """The last day, up to day 1 of the plan, on which the cycle begins."""
        return 1 - (1 - self._start) % self.days

    @property
    def is_expected(self) -> bool:
        """Whether the hospital's own settings say how it repeats, so that nothing is assumed."""
        instance = self._instance
        is_in_step = instance.week_one is not None and self.position_of(instance.week_one).day < 7
        is_plain = not (self.goes_by_month or self._doubtful)
        return is_plain and self.days == instance.cycle and (self.days == 7 or is_in_step)

    @property
    def has_whole_weeks(self) -> bool:
        return self.days % 7 == 0

    @property
    def is_lettered(self) -> bool:
        return any(weeks.lettered for weeks in self._weeks)

    @property
    def goes_by_month(self) -> bool:
        return any(map(self._is_of_month, self._weeks))

    def weeks_of_month_in_words(self, labels: Labels) -> str:
        """Return words such as "1st and 3rd week of the month", or "" for any other labels."""
        if not (labels.weeks and self._is_of_month(labels.weeks)):
            return ""
        turns = [word for turn, word in _ORDINALS.items() if turn in labels.weeks.numbers]
        return f"{listed(turns, len(turns))} week of the month"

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
        in_cells = bool(numbered) and all(map(_is_numbered, numbered))
        weeks, odd_days = divmod(self._instance.cycle or 0, 7)
        if last - first + 1 == len(numbers) and not (in_cells and (first > 1 or last == 1)):
            return first, len(numbers)
        if in_cells and not odd_days and weeks >= max(last, 2):
            return 1, weeks
        cell = (numbered or self._bookings)[0].cell
        raise _NoCycleError(
            f"{cell.place if in_cells else cell.sheet.place}: it has the weeks "
            f"{listed(sorted(numbers))}; write out each week of the cycle, with none left out, "
            'or add "of the month"'
        )

    def _start_by_dates(self) -> None:
        starts = [
            (self._monday(labels.dated) - 7 * self._weeks_of(labels)[0], cell)
            for cell, labels in (booking.box for booking in self._bookings)
            if labels.dated is not None and labels.weeks and not self._is_of_month(labels.weeks)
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
        if self.goes_by_month:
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
        """Return the weeks of the cycle that the labels mean, from 0. Naming no week means all."""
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
        return chr(ord("A") + number - 1) if self.is_lettered else str(number)

    def length_in_words(self) -> str:
        if self.has_whole_weeks:
            return counted(self.days // 7, "week")
        return counted(self.days, "day")

    def in_words(self) -> str:
        words = f"repeats every {self.length_in_words().removeprefix('1 ')}"
        if self.days > 7 and (self._weeks or self._by_date):
            week = self._name(self.position_of(1).day // 7)
            words += f", with {self._instance.describe(1)} in week {week}"
        if self.goes_by_month:
            month = "goes by weeks of the month, where week 1 is the 1st to the 7th"
            return f"{words}, and {month}" if self.days > 7 else month
        if self._has(Counting.PARITY):
            words += (
                "; odd and even weeks are counted in that cycle, unless a title gives a date, "
                'as in "Odd weeks from 4 Jan"'
            )
        if self._doubtful:
            words += '; its weeks are taken as those of the cycle, unless you add "of the month"'
        return words


def with_cycle(bookings: Sequence[Booking], instance: Instance) -> tuple[Sequence[Booking], Cycle]:
    """Return the bookings and their cycle.

    If the weeks that cells name do not form a cycle, as with a single "wk 1", those words become
    remarks in the bookings that are returned.
    """
    try:
        return bookings, Cycle(bookings, instance)
    except _NoCycleError:
        bookings = [it.as_headed() if it.is_alone and _is_numbered(it) else it for it in bookings]
        return bookings, Cycle(bookings, instance)


def _is_numbered(booking: Booking) -> bool:
    weeks = booking.entry.labels.weeks
    return weeks is not None and weeks.counting in _NUMBERED
