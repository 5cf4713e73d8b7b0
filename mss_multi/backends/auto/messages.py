"""The messages between the race and its parts, which are the search and the annealers.

The race sends a message only to answer a question. So it never has to wait for a part, even if that
part is stuck.
"""

from array import array
from collections.abc import Sequence
from typing import NamedTuple

from mss_multi.model import Instance, Result, Schedule
from mss_multi.model.run import Meter

Cost = tuple[int, ...]


class Found(NamedTuple):
    """A valid schedule. It is sent as numbers, which is much faster than sending names."""

    cost: Cost
    numbers: Sequence[int]
    """For each session in order, the index of its specialty in `instance.assignable`."""


class Bounded(NamedTuple):
    """No schedule costs less, comparing level by level."""

    bound: Cost


class LevelBounded(NamedTuple):
    """No schedule costs less at this level, whatever it costs at the others."""

    level: int
    least: int


class WantsBetter(NamedTuple):
    """Asks for a schedule that costs less than `than`. The answer is the best `Found`, or None."""

    than: Cost | None


class Searched(NamedTuple):
    """The search has ended. It has already sent its schedule, as a `Found`."""

    result: Result
    meter: Meter


class Compiling(NamedTuple):
    """The annealer is being compiled, because it was not in numba's cache."""


class WantsWork(NamedTuple):
    """An annealer is ready. The answer is `Anneal` or `BreakTies`, once there is work."""

    moves: int
    """The moves that the annealer has made since it last asked for work."""


class Anneal(NamedTuple):
    seconds: float
    seed: int


class BreakTies(NamedTuple):
    """Asks an annealer to tidy `best` at no extra cost. If it can, it answers with `TiesBroken`."""

    best: Found
    seconds: float
    seed: int


class TiesBroken(NamedTuple):
    at_cost: Cost
    """The cost of the schedule that the annealer started from."""
    numbers: Sequence[int]


def numbers_of(instance: Instance, schedule: Schedule) -> Sequence[int]:
    number = {name: place for place, name in enumerate(instance.assignable)}
    given = {row[:3]: number[row.specialty] for row in schedule}
    return array("H", [given[room.name, day, slot] for room, day, slot in instance.sessions()])


def schedule_of(instance: Instance, numbers: Sequence[int]) -> Schedule:
    names, pairs = instance.assignable, zip(instance.sessions(), numbers, strict=True)
    return Schedule([(room.name, day, slot, names[number]) for (room, day, slot), number in pairs])
