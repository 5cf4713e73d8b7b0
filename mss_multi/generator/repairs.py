"""The family `rescheduling`."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from itertools import product

from mss_multi.generator.dice import Dice
from mss_multi.generator.shares import REACH, TOLERANCE, ShareDraft
from mss_multi.model import (
    Cap,
    Instance,
    Period,
    Repair,
    Schedule,
    Target,
)


def rescheduling(dice: Dice, rooms: int, specialties: int, days: int) -> Instance:
    """Make an instance with a weekly timetable in force, and a change in each month.

    As in the published files, the changes are closures, new targets and caps. The months get them
    in turn. A plan of under three months still gets all three, so a month may have several.
    """
    draft = RepairDraft(dice, rooms, specialties, days)
    upsets = (draft.close_rooms, draft.move_targets, draft.cap_specialties)
    for turn in range(max(len(upsets), len(draft.months))):
        upsets[turn % len(upsets)](draft.months[turn % len(draft.months)])
    return draft.instance()


class RepairDraft(ShareDraft):
    """A hospital with a schedule in force.

    Each change is also applied to a hidden repaired schedule, which shows that a valid repair
    exists.
    """

    def __init__(self, dice: Dice, rooms: int, specialties: int, days: int) -> None:
        super().__init__(dice, rooms, specialties, days, most=6)
        self.in_force = self._weekly_timetable()
        """The specialty of each (room, day, slot)."""
        self.repaired = dict(self.in_force)
        self.wished = {month: self._shares(self.in_force, month) for month in self.months}
        self.frozen_days: set[int] = set()
        self.caps: list[Cap] = []

    def _weekly_timetable(self) -> dict[tuple[int, int, int], int]:
        """Draw a weekly timetable in which most room-days have one specialty.

        Each specialty is first given at least one whole day, so that its share is not 0.
        """
        dice, weekdays = self.dice, range(min(7, self.days))
        week: dict[tuple[int, int], tuple[int, int]] = {}
        for specialty in self.specialties:
            for _ in range(1 + len(self.takes) // 14):  # with 14 rooms, one room-day is 1 %
                rooms = (room for room, taken in enumerate(self.takes) if specialty in taken)
                if vacant := [it for it in product(rooms, weekdays) if it not in week]:
                    week[dice.pick(vacant)] = specialty, specialty
        for room, weekday in product(range(len(self.takes)), weekdays):
            morning, other = (dice.pick(sorted(self.takes[room])) for _ in range(2))
            week.setdefault((room, weekday), (morning, other if dice.chance(25) else morning))
        return {
            (room, day, slot): specialty
            for room, days in enumerate(self.sessions)
            for day in days
            for slot, specialty in enumerate(week[room, (day - 1) % 7], 1)
        }

    def _shares(self, schedule: Mapping[tuple[int, int, int], int], month: Period) -> list[int]:
        held = Counter(
            schedule.get(session)
            for session in product(range(len(self.takes)), self._days_of(month), (1, 2))
        )
        del held[None]
        return [100 * held[specialty] // max(1, held.total()) for specialty in self.specialties]

    def _days_of(self, period: Period) -> range:
        return range(period.start, min(period.end, self.days + 1))

    def close_rooms(self, month: Period) -> None:
        """A few room-days close, and the month's other days are frozen."""
        days = self._days_of(month)
        named = {self.dice.pick(days) for _ in range(self.dice.between(2, 6))}
        for day in sorted(named - {1}):
            room = self.dice.between(0, len(self.takes) - 1)
            left = {it: held for it, held in self.repaired.items() if it[:2] != (room, day)}
            if min(self._shares(left, month)) >= 1:
                self.close(room, day, 1)
                self.repaired = left
        self.frozen_days |= set(days) - named

    def move_targets(self, month: Period) -> None:
        """Up to three times, 2 points go from one specialty's target to another's."""
        wished = self.wished[month]
        for _ in range(self.dice.between(1, 3)):
            giver, taker = (self.dice.pick(self.specialties) for _ in range(2))
            if wished[giver] > 2:
                wished[giver] -= 2
                wished[taker] += 2

    def cap_specialties(self, month: Period) -> None:
        """For a week or two, one or two specialties must give up some of their room-days."""
        dice, days = self.dice, self._days_of(month)
        capped = dice.sample(len(self.specialties), dice.between(1, 2))
        for specialty in capped:
            first = dice.pick(days[: max(1, len(days) - 14)])
            period = Period(first, min(first + dice.between(7, 14), days.stop))
            for room, day in self._room_days(specialty, period):
                others = sorted(self.takes[room].difference(capped))
                if others and day not in self.frozen_days and dice.chance(40):
                    handed_over = {(room, day, slot): dice.pick(others) for slot in (1, 2)}
                    if min(self._shares(self.repaired | handed_over, month)) >= 1:
                        self.repaired |= handed_over
            kept = len(self._room_days(specialty, period))
            self.caps.append(Cap(str(specialty + 1), kept, period))

    def _room_days(self, specialty: int, period: Period) -> list[tuple[int, int]]:
        return [
            (room, day)
            for room, day in product(range(len(self.takes)), self._days_of(period))
            if specialty in (self.repaired.get((room, day, slot)) for slot in (1, 2))
        ]

    def instance(self) -> Instance:
        # The last month may be too short to hold every specialty. It then has no targets.
        months = [it for it in self.months if min(self._shares(self.repaired, it)) >= 1]
        self.targets = [
            Target(str(specialty), min(max(wish, got - REACH), got + REACH), TOLERANCE, month)
            for month in months or self.months
            for specialty, (wish, got) in enumerate(
                zip(self.wished[month], self._shares(self.repaired, month), strict=True), 1
            )
        ]
        in_force = Schedule(
            (str(room + 1), day, slot, str(specialty + 1))
            for (room, day, slot), specialty in self.in_force.items()
        )
        repair = Repair(in_force, frozen_days=frozenset(self.frozen_days), caps=tuple(self.caps))
        return replace(super().instance(), repair=repair)
