"""Finds a conflict: limits that cannot all hold, but can if any one of them is left out.

This is also called a minimal unsatisfiable subset (MUS).
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from typing import TypeVar

from mss_translators.linear import Sum

from mss_multi.formulations.parts import Part
from mss_multi.formulations.pieces import HardRule, Limit, Sessions, Shape
from mss_multi.formulations.pooled import PooledModel
from mss_multi.formulations.rules import limits_of
from mss_multi.formulations.solving import Outcome, Solver, minimize
from mss_multi.model import Instance, Run, Status

_Item = TypeVar("_Item")


class Trials:
    """Solves the instance with only some of its limits.

    Raises TimeoutError whenever the solver ends without a proof.
    """

    def __init__(self, instance: Instance, solver: Solver, run: Run) -> None:
        self.instance, self.sessions = instance, Sessions(instance)
        self.solver, self.run = solver, run

    def part(self, limits: Iterable[Limit]) -> Part:
        """Return the part that has these limits and the sessions that they count.

        The other sessions can have any specialty, so they are left out.
        """
        pieces = list(limits)
        selections = {selection: None for limit in pieces for selection in limit.looks_at}
        sessions = sorted({session for selection in selections for session in selection.sessions})
        return Part(
            sorted(sessions, key=lambda session: self.sessions.places[session][1]), [*pieces]
        )

    def solve(self, limits: Sequence[Limit], state: Callable[[PooledModel], list[Sum]]) -> Outcome:
        """Solve a model in which `state` adds the limits, and returns the objectives."""
        if not self.run.seconds_left:
            raise TimeoutError
        part = self.part(limits)
        pools = part.pools(part.singles(), self.sessions.allowed)
        pooled = PooledModel(pools, [""] * len(self.sessions.places))
        pooled.model.objectives = state(pooled)
        outcome = minimize(pooled.finish(), self.solver, self.run)
        if not outcome.status.proved:
            raise TimeoutError
        return outcome

    def is_possible(self, limits: Sequence[Limit]) -> bool:
        def state(pooled: PooledModel) -> list[Sum]:
            pooled.add_limits(limits)
            return []

        return self.solve(limits, state).status is not Status.INFEASIBLE

    def reach(self, on: Sequence[Limit], off: Sequence[Limit], amount: Shape, least: bool) -> int:
        """Return the minimum of `amount` if `least`, and otherwise its maximum.

        The `on` limits must hold. The `off` limits need not: they only bring the sessions that
        `amount` counts into the model.
        """
        sign = 1 if least else -1

        def state(pooled: PooledModel) -> list[Sum]:
            pooled.add_limits(on)
            return [pooled.linear(amount) * sign]

        return sign * self.solve([*on, *off], state).bound[0]


def impossible_components(trials: Trials) -> Iterator[list[Limit]]:
    """Yield the limits of each independent group of sessions that has no schedule."""
    for part in trials.part(limits_of(trials.sessions)).split():
        if not trials.is_possible(part.limits):
            yield part.limits


def minimal_conflict(trials: Trials, limits: list[Limit]) -> list[Limit]:
    """Narrow limits that cannot all hold down to a conflict.

    Whole rows of the planner's data are dropped first, and single limits after that. So the
    conflict names few rows.
    """
    candidates = next(
        (subset for subset in _plainest_first(limits) if not trials.is_possible(subset)), limits
    )
    rows = defaultdict(list)
    for limit in candidates:
        rows[limit.rule, limit.key or limit].append(limit)
    needed = _needed([], [*rows.values()], lambda kept: trials.is_possible([*chain(*kept)]))
    conflict = set(_needed([], [*chain(*needed)], trials.is_possible))
    return [limit for limit in limits if limit in conflict]


def by_rule(limits: Sequence[Limit]) -> dict[HardRule, list[Limit]]:
    found = defaultdict(list)
    for limit in limits:
        found[limit.rule].append(limit)
    return found


def _plainest_first(limits: list[Limit]) -> Iterator[list[Limit]]:
    """Yield subsets of the limits in which a conflict would be easier to understand.

    Each subset has a simple selection of one rule's limits, and all the limits of the other rules.
    Those come first in the list, because `_needed` prefers the earlier limits.
    """
    for rule, own in by_rule(limits).items():
        others = [limit for limit in limits if limit.rule is not rule]
        yield from ([*others, *plain] for plain in rule.plainest_first(own))


def _needed(
    kept: list[_Item],
    candidates: list[_Item],
    is_possible: Callable[[list[_Item]], bool],
) -> list[_Item]:
    """Return a minimal subset of `candidates` that is impossible together with `kept`.

    This is Junker's QuickXplain. `kept` alone must be possible, and `kept` with all the candidates
    must be impossible.
    """
    if len(candidates) == 1:
        return candidates
    first, second = candidates[: len(candidates) // 2], candidates[len(candidates) // 2 :]
    if not is_possible(kept + first):
        return _needed(kept, first, is_possible)
    needed = _needed(kept + first, second, is_possible)
    if not is_possible(kept + needed):
        return needed
    return _needed(kept + needed, first, is_possible) + needed
