"""The targets and rescheduling problems: each part by itself, then one schedule."""

from collections.abc import Hashable, Sequence

from mss_multi.formulations.compact.counts import Plan
from mss_multi.formulations.compact.layout import lay_out
from mss_multi.formulations.compact.parts import Part, split
from mss_multi.formulations.compact.search import Answer, PartSearch
from mss_multi.formulations.demands import Demand
from mss_multi.formulations.solving import Solver, result_of
from mss_multi.model import Instance, Level, Result, Run, Schedule, Status

_PATIENCE_SECONDS = 5  # for one part, before any schedule at all is secured
_TIME_FOR_A_PROOF = 0.7  # of a hard part's time; the rest goes to improving its plan


def solve_by_parts(
    instance: Instance, demands: Sequence[Demand], levels: Sequence[Level], solver: Solver, run: Run
) -> Result:
    work = _Work(instance, split(instance, demands), levels, solver)
    for part, search in work.searches.items():
        patience = min(_PATIENCE_SECONDS, run.seconds_left / 2)
        if work.keep(part, search.best(run.within(patience))):
            return Result(Status.INFEASIBLE)

    hard = work.unproved()
    for part in hard:
        if work.keep(part, work.searches[part].unrestricted(run, optimise=False)):
            return Result(Status.INFEASIBLE)
    if hard and (schedule := work.schedule(run)):
        run.offer(schedule)
    for done, part in enumerate(hard):
        turn = run.within(run.seconds_left / (len(hard) - done))
        search = work.searches[part]
        work.keep(part, search.best(turn.within(turn.seconds_left * _TIME_FOR_A_PROOF)))
        if part in work.unproved():
            work.keep(part, search.unrestricted(turn, optimise=True))

    schedule = work.schedule(run)
    unproved = Status.FEASIBLE if schedule else Status.TIMEOUT
    return result_of(unproved if work.unproved() else Status.OPTIMAL, schedule, work.bound())


class _Work:
    """The best answer so far for each part. Parts of one shape share one search."""

    def __init__(
        self, instance: Instance, parts: list[Part], levels: Sequence[Level], solver: Solver
    ) -> None:
        self._instance, self._parts, self._levels = instance, parts, levels
        first: dict[Hashable, Part] = {}
        self._twin = {
            part: part if instance.repair else first.setdefault(part.shape(), part)
            for part in parts
            if part.periods or instance.repair
        }
        twins = dict.fromkeys(self._twin.values())
        self.searches = {part: PartSearch(part, levels, solver) for part in twins}
        self._answers = {part: Answer(Status.TIMEOUT) for part in twins}

    def keep(self, part: Part, answer: Answer) -> bool:
        """Keep the answer if it is better, and say whether it proves the part infeasible."""
        old = self._answers[part]
        if answer.plan and (answer.status.proved or not old.plan or answer.cost < old.cost):
            self._answers[part] = answer
        return answer.status is Status.INFEASIBLE

    def unproved(self) -> list[Part]:
        return [part for part, answer in self._answers.items() if not answer.status.proved]

    def bound(self) -> list[int]:
        bounds = [
            answer.cost if (answer := self._answers[twin]).status.proved else search.bound
            for twin in self._twin.values()
            for search in [self.searches[twin]]
        ]
        return [sum(bound[level] for bound in bounds) for level in range(len(self._levels))]

    def schedule(self, run: Run) -> Schedule | None:
        plans = {part: Plan() for part in self._parts}
        for part, twin in self._twin.items():
            if not (plan := self._answers[twin].plan):
                return None
            if part is not twin:
                pools = zip(part.pools, twin.pools, strict=True)
                plan = Plan({pool: plan.gains[same] for pool, same in pools})
            plans[part] = plan
        with run.phase("decode"):
            return lay_out(self._instance, plans)
