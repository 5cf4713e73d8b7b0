"""The counts of one horizon as variables, for what a flow cannot express.

A flow cannot express periods that overlap in part, or rescheduling. Here a specialty can lose
sessions that it had, and gain others. Without a schedule in force, every session is a gain for some
specialty.

A cap counts room-days. So the model also decides how many room-days of each kind *bar* (keep out)
each set of capped specialties. A room-day of n sessions holds at most n specialties, so it never
needs to permit more than n capped ones.

We may assume that a room-day permits exactly the capped specialties that it ends up with. If those
differ from its former ones, it must have a changed or new session. So the budget of changes also
limits the number of such room-days.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from mss_translators.linear import LinearModel, Sum, total

from mss_multi.formulations.compact.horizons import Horizon, Kind, Supply
from mss_multi.formulations.compact.network import Counts
from mss_multi.formulations.demands import Demand
from mss_multi.model import Cap, Period

Barred = tuple[str, ...]
Span = tuple[Period, ...]
"""The days that lie in exactly these periods, and in no others."""


@dataclass
class HorizonCounts:
    """A horizon's solution: how many sessions each specialty gains and loses, but not which."""

    gains: Counts = field(default_factory=dict)
    losses: dict[tuple[Supply, str], int] = field(default_factory=dict)
    barring: dict[Kind, dict[Barred, int]] = field(default_factory=dict)


class CountVariables:
    """Variables for any `HorizonCounts` with at most `most_changes` changes.

    The caller must add the caps, by limiting `room_days`.
    """

    def __init__(self, model: LinearModel, horizon: Horizon, most_changes: int) -> None:
        self._model, self._most_changes = model, most_changes
        self._barring = {kind: self._bar(kind, len(days)) for kind, days in horizon.kinds.items()}
        self._in_force: Counter[tuple[Span, str | None]] = Counter()
        held_in = defaultdict(list)
        for kind, options in self._barring.items():
            for former in kind.former:
                self._in_force[kind.supply.periods, former] += len(horizon.kinds[kind])
            for barred, room_days in options.items():
                for slot in kind.slots(barred):
                    held_in[slot].append(room_days)

        self._losses: dict[tuple[Supply, str], Sum] = {}
        vacant = defaultdict(list)
        for (supply, former), amounts in held_in.items():
            vacated = total(amounts)
            if former is not None:
                vacated = self._losses[supply, former] = self._lose(supply, former, vacated)
            vacant[supply].append(vacated)
        self.gains = {
            supply: self._gain(supply, total(amounts)) for supply, amounts in vacant.items()
        }
        self._spans = list(dict.fromkeys(supply.periods for supply in vacant))
        self._net: dict[tuple[Span, str], Sum] = {}
        self.changes = total(self._sum_up(span) for span in self._spans)
        model.require(self.changes, high=most_changes)

    def count(self, demand: Demand) -> Sum:
        """The sessions that the demand's specialty has in its period."""
        spans = (span for span in self._spans if demand.period in span)
        return total(self._net.get((span, demand.specialty), Sum()) for span in spans)

    def room_days(self, cap: Cap) -> Sum:
        """The room-days under the cap that permit its specialty. It appears on no others."""
        return total(
            room_days
            for kind, options in self._barring.items()
            for barred, room_days in options.items()
            if cap in kind.caps and cap.specialty not in barred
        )

    def chosen(self, values: Sequence[int]) -> HorizonCounts:
        return HorizonCounts(
            {
                supply: +Counter({name: gain.value(values) for name, gain in gains.items()})
                for supply, gains in self.gains.items()
            },
            {slot: loss.value(values) for slot, loss in self._losses.items()},
            {
                kind: {barred: days.value(values) for barred, days in options.items()}
                for kind, options in self._barring.items()
            },
        )

    def _bar(self, kind: Kind, room_days: int) -> dict[Barred, Sum]:
        """How many of the kind's room-days bar each set of specialties.

        The first set is the one that the schedule in force keeps out.
        """
        capped = list(dict.fromkeys(cap.specialty for cap in kind.caps))
        present = tuple(name for name in capped if name not in kind.former)
        most = room_days if None in kind.former else min(room_days, self._most_changes)
        others = {
            barred: self._model.integer(0, most)
            for barred in _barred_sets(capped, len(kind.former))
            if barred != present
        }
        remaining = room_days - self._model.named(total(others.values()), 0, most)
        return {present: remaining, **others}

    def _lose(self, supply: Supply, former: str, available: Sum) -> Sum:
        if former not in supply.allowed:
            return available
        if len(supply.allowed) == 1:
            return Sum()
        loss = self._model.integer(0, min(self._model.bounds(available)[1], self._most_changes))
        self._model.require(available - loss, low=0)
        return loss

    def _gain(self, supply: Supply, vacant: Sum) -> dict[str, Sum]:
        most = min(self._model.bounds(vacant)[1], self._most_gained(supply.periods))
        gains = {name: self._model.integer(0, most) for name in supply.allowed}
        self._model.require(total(gains.values()) - self._model.named(vacant, 0, most), 0, 0)
        return gains

    def _most_gained(self, span: Span) -> int:
        return self._most_changes + self._in_force[span, None]

    def _sum_up(self, span: Span) -> Sum:
        """Total each specialty's gains and losses in the span, and return its changes."""
        model, gained, lost = self._model, defaultdict(list), defaultdict(list)
        for supply, gains in self.gains.items():
            if supply.periods == span:
                for name, gain in gains.items():
                    gained[name].append(gain)
        for (supply, name), loss in self._losses.items():
            if supply.periods == span:
                lost[name].append(loss)
        names = list(dict.fromkeys([*gained, *lost]))
        ups = [model.named(total(gained[name]), 0, self._most_gained(span)) for name in names]
        downs = [model.named(total(lost[name]), 0, self._most_changes) for name in names]
        for name, up, down in zip(names, ups, downs, strict=True):
            self._net[span, name] = up - down + self._in_force[span, name]
        changes = model.named(total(downs), 0, self._most_changes)
        # This follows from the supplies' own equations, but clause learning cannot add those up.
        model.require(total(ups) - changes - self._in_force[span, None], 0, 0)
        return changes


def _barred_sets(capped: list[str], sessions: int) -> Iterator[Barred]:
    for size in range(max(0, len(capped) - sessions), len(capped) + 1):
        yield from combinations(capped, size)
