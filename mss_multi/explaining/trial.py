"""The search's own model, with only some of its limits switched on."""

from collections.abc import Callable, Iterable, Sequence

from mss_translators.linear import Sum

from mss_multi.formulations.grouping import Grouping
from mss_multi.formulations.pieces import Limit, Measure, Sessions
from mss_multi.formulations.problem import Part
from mss_multi.formulations.solving import Outcome, Solver, minimize
from mss_multi.model import Instance, Run, Status


class Trials:
    """Each answer is proved. Anything less raises TimeoutError."""

    def __init__(self, instance: Instance, solver: Solver, run: Run) -> None:
        self.instance, self.sessions = instance, Sessions(instance)
        self.solver, self.run = solver, run

    def part(self, limits: Iterable[Limit]) -> Part:
        """Sessions that no limit looks at can have any specialty, and are left out."""
        pieces = list(limits)
        selections = {selection: None for limit in pieces for selection in limit.looks_at}
        sessions = sorted({session for it in selections for session in it.sessions})
        return Part(sorted(sessions, key=lambda it: self.sessions.places[it][1]), [*pieces])

    def solve(self, limits: Sequence[Limit], state: Callable[[Grouping], list[Sum]]) -> Outcome:
        """`state` puts these limits into the model, and returns the objectives."""
        if not self.run.seconds_left:
            raise TimeoutError
        part = self.part(limits)
        pools = part.pools(part.singles(), self.sessions.allowed)
        grouping = Grouping(pools, [""] * len(self.sessions.places))
        grouping.model.objectives = state(grouping)
        outcome = minimize(grouping.finish(), self.solver, self.run)
        if not outcome.status.proved:
            raise TimeoutError
        return outcome

    def is_possible(self, limits: Sequence[Limit]) -> bool:
        def state(grouping: Grouping) -> list[Sum]:
            grouping.state(limits)
            return []

        return self.solve(limits, state).status is not Status.INFEASIBLE

    def reach(self, on: Sequence[Limit], off: Sequence[Limit], amount: Measure, least: bool) -> int:
        """The least or the most that an amount, which the `off` limits look at, can be."""
        sign = 1 if least else -1

        def state(grouping: Grouping) -> list[Sum]:
            grouping.state(on)
            return [amount(grouping) * sign]

        return sign * self.solve([*on, *off], state).bound[0]
