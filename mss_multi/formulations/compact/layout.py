"""From plans to sessions. No rule depends on these choices; a ward's patience does."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from itertools import cycle, islice

from mss_multi.formulations.compact.counts import Plan
from mss_multi.formulations.compact.parts import Part, Pool
from mss_multi.model import Assignment, Instance, Schedule

Column = list[tuple[int, int]]
"""The (day, sessions) pairs of one room on one weekday."""


def lay_out(instance: Instance, plans: Mapping[Part, Plan]) -> Schedule:
    if instance.repair:
        return Schedule(row for part, plan in plans.items() for row in _repair(part, plan))
    pattern = _WeeklyPattern(instance)
    for part, plan in plans.items():
        for pool, columns in columns_of(part).items():
            if pool.periods:
                pattern.fill(columns, plan.gains[pool].copy())
            else:
                pattern.carry_on(columns, pool)
    return Schedule(pattern.rows)


def columns_of(part: Part) -> dict[Pool, dict[tuple[str, int], Column]]:
    """Each pool's room-days by (room, weekday). The pools are in order of time."""
    columns: dict[Pool, dict[tuple[str, int], Column]] = defaultdict(lambda: defaultdict(list))
    for kind, room_days in sorted(part.kinds.items(), key=lambda item: item[1][0][1]):
        of_pool, sessions = columns[kind.pool], len(kind.former)
        for room, day in room_days:
            of_pool[room, (day - 1) % 7].append((day, sessions))
    return columns


class _WeeklyPattern:
    """Gives out whole columns where it can, and to the specialty that had them before."""

    def __init__(self, instance: Instance) -> None:
        self.rows: list[Assignment] = []
        self._declared = instance.specialties
        self._holder: dict[tuple[str, int], str] = {}

    def fill(self, columns: dict[tuple[str, int], Column], counts: Counter[str]) -> None:
        open_columns = []
        for key, column in sorted(columns.items()):
            size = sum(sessions for _, sessions in column)
            holder = self._holder.get(key)
            if holder and counts[holder] >= size:
                counts[holder] -= size
                self._give(key, column, holder)
            else:
                open_columns.append(key)
        # Running on from one column's last weeks into the next one's first leaves no long wait.
        names = counts.elements()
        for key in open_columns:
            for day, sessions in sorted(columns[key]):
                for slot, name in enumerate(islice(names, sessions), 1):
                    self.rows.append(Assignment(key[0], day, slot, name))
                    self._holder[key] = name

    def carry_on(self, columns: dict[tuple[str, int], Column], pool: Pool) -> None:
        """Outside every period, the pattern goes on as it is."""
        turns = cycle([name for name in pool.allowed if name in self._declared] or pool.allowed)
        for key, column in sorted(columns.items()):
            self._give(key, column, self._holder.get(key) or next(turns))

    def _give(self, key: tuple[str, int], column: Column, name: str) -> None:
        self.rows += [
            Assignment(key[0], day, slot, name)
            for day, sessions in column
            for slot in range(1, sessions + 1)
        ]


def _repair(part: Part, plan: Plan) -> Iterator[Assignment]:
    """Changes fall on neighbouring sessions, so that as few days as may be are disturbed."""
    sessions = defaultdict(list)
    for kind, room_days in part.kinds.items():
        latest_first = iter(sorted(room_days, key=lambda room_day: -room_day[1]))
        for barred, amount in reversed(plan.barring[kind].items()):
            slots = kind.slots(barred)
            for room, day in islice(latest_first, amount):
                for number, slot in enumerate(slots, 1):
                    sessions[slot].append((room, day, number))
    vacant: dict[Pool, list[tuple[str, int, int]]] = defaultdict(list)
    for (pool, former), alike in sessions.items():
        alike.sort(key=lambda session: (-session[1], session))
        lost = len(alike) if former is None else plan.losses[pool, former]
        vacant[pool] += alike[:lost]
        if former is not None:
            yield from (Assignment(*session, former) for session in alike[lost:])
    for pool, free in vacant.items():
        for session, name in zip(free, plan.gains[pool].elements(), strict=True):
            yield Assignment(*session, name)
