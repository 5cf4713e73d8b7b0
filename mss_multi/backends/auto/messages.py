"""What the race and its parts say to each other.

The race speaks only to answer a question. So it never waits for a part, however stuck that is.
"""

from array import array
from collections.abc import Sequence
from typing import NamedTuple

from mss_multi.model import Instance, Result, Schedule
from mss_multi.model.run import Meter

Cost = tuple[int, ...]


class Found(NamedTuple):
    """A valid schedule. As numbers, it passes between processes far faster than as names."""

    cost: Cost
    numbers: Sequence[int]
    """For each session in order, its specialty's place among the assignable ones."""


class Bounded(NamedTuple):
    """No schedule costs less, comparing level by level."""

    bound: Cost


class LevelBounded(NamedTuple):
    """No schedule costs less at this level, whatever it costs at the others."""

    level: int
    least: int


class WantsBetter(NamedTuple):
    """The answer is the best `Found`, if that costs less, and otherwise None."""

    than: Cost | None


class Searched(NamedTuple):
    """The search has ended. Its schedule has come as a `Found`."""

    result: Result
    meter: Meter


class Compiling(NamedTuple):
    """The annealer was not in numba's cache."""


class WantsWork(NamedTuple):
    """An annealer is ready. The answer is `Anneal` or `BreakTies`, once there is work."""

    moves: int
    """Since it last asked."""


class Anneal(NamedTuple):
    seconds: float
    seed: int


class BreakTies(NamedTuple):
    """The annealer answers with `TiesBroken`, unless it cannot do that."""

    best: Found
    seconds: float
    seed: int


class TiesBroken(NamedTuple):
    at_cost: Cost
    """Of the schedule that it started from."""
    numbers: Sequence[int]


def numbers_of(instance: Instance, schedule: Schedule) -> Sequence[int]:
    number = {name: place for place, name in enumerate(instance.assignable)}
    given = {row[:3]: number[row.specialty] for row in schedule}
    return array("H", [given[room.name, day, slot] for room, day, slot in instance.sessions()])


def schedule_of(instance: Instance, numbers: Sequence[int]) -> Schedule:
    names, pairs = instance.assignable, zip(instance.sessions(), numbers, strict=True)
    return Schedule([(room.name, day, slot, names[number]) for (room, day, slot), number in pairs])
