"""A set of requirements that conflict, none of which can be left out."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from mss_multi.explaining.requirements import AtLeast, AtMost, Requirement, Trial, requirements_of
from mss_multi.formulations.compact.parts import split
from mss_multi.formulations.solving import Solver
from mss_multi.model import Instance, Run


def impossible_stretches(instance: Instance, solver: Solver, run: Run) -> Iterator[Instance]:
    """Each independent stretch of days that has no schedule, as an instance of its own."""
    for part in split(instance, []):
        days = {day for room_days in part.kinds.values() for _, day in room_days}
        rooms = (
            replace(room, open_days=tuple(it for it in room.open_days if it[0] in days))
            for room in instance.rooms
        )
        stretch = replace(instance, rooms=tuple(rooms))
        if not Trial(stretch, requirements_of(stretch)).is_possible(solver, run):
            yield stretch


def minimal_conflict(stretch: Instance, solver: Solver, run: Run) -> list[Requirement]:
    def is_possible(selection: list[Requirement]) -> bool:
        return Trial(stretch, selection).is_possible(solver, run)

    requirements = requirements_of(stretch)
    candidates = next(it for it in _plainest_first(requirements) if not is_possible(it))
    return sorted(_narrow([], candidates, is_possible), key=requirements.index)


def _plainest_first(requirements: list[Requirement]) -> Iterator[list[Requirement]]:
    """A range that no count of sessions falls into; then one specialty alone; then all.

    The narrowing keeps to the early ones where it can, so caps and frozen days go before shares.
    """
    shares = [it for it in requirements if isinstance(it, AtLeast | AtMost)]
    others = [it for it in requirements if not isinstance(it, AtLeast | AtMost)]
    if empty := next((it.demand for it in shares if not it.demand.shares()), None):
        yield [it for it in shares if it.demand == empty]
    for name in dict.fromkeys(it.demand.specialty for it in shares):
        yield [*others, *(it for it in shares if it.demand.specialty == name)]
    yield [*others, *shares]


def _narrow(
    kept: list[Requirement],
    candidates: list[Requirement],
    is_possible: Callable[[list[Requirement]], bool],
) -> list[Requirement]:
    """Junker's QuickXplain. `kept` alone is possible, and with all the candidates it is not."""
    if len(candidates) == 1:
        return candidates
    first, second = candidates[: len(candidates) // 2], candidates[len(candidates) // 2 :]
    if not is_possible(kept + first):
        return _narrow(kept, first, is_possible)
    needed = _narrow(kept + first, second, is_possible)
    if not is_possible(kept + needed):
        return needed
    return _narrow(kept + needed, first, is_possible) + needed
