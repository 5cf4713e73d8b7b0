"""The shortcut's own view of an instance: independent horizons, and kinds of room-day.

A *horizon* is a run of days that shares no period and no cap with the other days. Unlike the
general pieces, this view counts room-days and never lists the sessions. For a year of 100 rooms,
listing them takes longer than the whole proof.

The view loses nothing. Every rule and cost of the targets and rescheduling problems is a sum over
periods, caps or sessions, so horizons do not interact. And swapping two room-days of one kind
changes nothing that a rule can see.
"""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from mss_multi.formulations.demands import Demand
from mss_multi.model import Cap, Instance, Period


class Supply(NamedTuple):
    """A source of the flow: all sessions with the same specialties and the same periods."""

    allowed: tuple[str, ...]
    periods: tuple[Period, ...]
    """The periods that contain these sessions, the shortest first."""


class Kind(NamedTuple):
    """Room-days that are interchangeable."""

    supply: Supply
    former: tuple[str | None, ...]
    """For each slot, its specialty in the schedule in force."""
    frozen: bool = False
    caps: tuple[Cap, ...] = ()

    def slots(self, barred: Iterable[str] = ()) -> list[tuple[Supply, str | None]]:
        """Each slot's supply, and its former specialty, when the `barred` ones are kept out."""
        allowed = tuple(name for name in self.supply.allowed if name not in barred)
        slots = []
        for former in self.former:
            pinned = self.frozen and former is not None
            names = tuple(name for name in allowed if name == former) if pinned else allowed
            slots.append((Supply(names, self.supply.periods), former))
        return slots


@dataclass(eq=False)
class Horizon:
    demands: list[Demand] = field(default_factory=list)
    kinds: dict[Kind, list[tuple[str, int]]] = field(default_factory=dict)
    """The (room, day) pairs of each kind."""
    caps: list[Cap] = field(default_factory=list)

    @cached_property
    def supplies(self) -> Counter[Supply]:
        """The number of sessions in each supply."""
        sizes: Counter[Supply] = Counter()
        for kind, room_days in self.kinds.items():
            for supply, _ in kind.slots():
                sizes[supply] += len(room_days)
        return sizes

    @cached_property
    def periods(self) -> list[Period]:
        return _shortest_first(period for supply in self.supplies for period in supply.periods)

    @cached_property
    def nested(self) -> bool:
        """Whether any two periods either share no day or lie one inside the other."""
        return all(
            a.end <= b.start or b.end <= a.start or (b.start <= a.start and a.end <= b.end)
            for a, b in combinations(self.periods, 2)
        )

    def shape(self) -> Hashable:
        """A key that is equal for two horizons of targets that differ only in their dates."""
        number = {period: index for index, period in enumerate(self.periods)}
        return (
            tuple((d.specialty, number[d.period], *d[2:]) for d in self.demands),
            tuple((p.allowed, *map(number.get, p.periods), n) for p, n in self.supplies.items()),
        )


def horizons_of(instance: Instance, demands: Sequence[Demand]) -> list[Horizon]:
    """The horizons in order of time, followed by one for the days in no period and no cap."""
    repair = instance.repair
    caps = list(dict.fromkeys(repair.caps)) if repair else []
    spans = [*instance.periods, *(cap.period for cap in caps)]
    extents = _merged(spans)
    horizons = [Horizon() for _ in range(len(extents) + 1)]
    starts = [extent.start for extent in extents]

    def horizon_of(day: int) -> Horizon:
        index = bisect_right(starts, day) - 1
        return horizons[index if index >= 0 and day in extents[index] else -1]

    for demand in demands:
        horizon_of(demand.period.start).demands.append(demand)
    for cap in caps:
        horizon_of(cap.period.start).caps.append(cap)

    # Days between the same two borders lie in the same periods and caps.
    borders = sorted({0, *(day for span in spans for day in (span.start, span.end))})
    surroundings = {}
    in_force = {row[:3]: row.specialty for row in repair.in_force} if repair else {}
    for room in instance.rooms:
        alike = defaultdict(list)
        for day, sessions in room.open_days:
            former: tuple[str | None, ...] = (None,) * sessions
            if repair:
                former = tuple(in_force.get((room.name, day, k + 1)) for k in range(sessions))
            frozen = repair is not None and day in repair.frozen_days
            alike[borders[bisect_right(borders, day) - 1], former, frozen].append((room.name, day))
        allowed = tuple(name for name in instance.assignable if name in room.specialties)
        for (day, former, frozen), room_days in alike.items():
            if day not in surroundings:
                surroundings[day] = tuple(_shortest_first(p for p in instance.periods if day in p))
            horizon = horizon_of(day)
            binding = tuple(c for c in horizon.caps if day in c.period and c.specialty in allowed)
            kind = Kind(Supply(allowed, surroundings[day]), former, frozen, binding)
            horizon.kinds.setdefault(kind, []).extend(room_days)
    return [horizon for horizon in horizons if horizon.kinds]


def _merged(spans: list[Period]) -> list[Period]:
    merged: list[Period] = []
    for span in sorted(spans):
        if merged and span.start < merged[-1].end:
            merged[-1] = Period(merged[-1].start, max(merged[-1].end, span.end))
        else:
            merged.append(span)
    return merged


def _shortest_first(periods: Iterable[Period]) -> list[Period]:
    return sorted(set(periods), key=lambda period: (period.end - period.start, period))
