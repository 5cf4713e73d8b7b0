"""The targets and rescheduling problems: each part by itself, then one schedule."""

from collections.abc import Hashable, Iterable, Sequence

from mss_multi.formulations.compact.counts import Plan
from mss_multi.formulations.compact.layout import lay_out
from mss_multi.formulations.compact.parts import Part, split
from mss_multi.formulations.compact.search import Answer, PartSearch
from mss_multi.formulations.compact.shortcut import Progress
from mss_multi.formulations.demands import Demand, demands_of
from mss_multi.formulations.solving import Solver, result_of
from mss_multi.model import Instance, Level, Result, Run, Schedule, Status


class ByParts:
    """Keeps the best answer so far for each part. Parts of one shape share one search."""

    first_turn_seconds = 8.0

    def __init__(self, instance: Instance, solver: Solver, steering: Sequence[Demand] = ()) -> None:
        """With `steering`, the distance to those demands takes the place of the instance's cost."""
        self._instance, self._parts = instance, split(instance, steering or demands_of(instance))
        self._levels = [Level.DISTANCE] if steering else instance.levels
        first: dict[Hashable, Part] = {}
        self._twin = {
            part: part if instance.repair else first.setdefault(part.shape(), part)
            for part in self._parts
            if part.periods or instance.repair
        }
        twins = dict.fromkeys(self._twin.values())
        self._searches = {part: PartSearch(part, self._levels, solver) for part in twins}
        self._answers = {part: Answer(Status.TIMEOUT) for part in twins}

    def attempt(self, run: Run) -> Progress:
        hard = self._unproved()
        for done, part in enumerate(hard):
            # More than an even share, since most parts take next to nothing.
            turn = run.within(run.seconds_left / (len(hard) - done) ** 0.5)
            old, answer = self._answers[part], self._searches[part].best(turn)
            if answer.status is Status.INFEASIBLE:
                return Progress(Result(Status.INFEASIBLE))
            if answer.plan and (answer.status.proved or not old.plan or answer.cost < old.cost):
                self._answers[part] = answer
        return self._progress(run)

    def _unproved(self) -> list[Part]:
        return [part for part, answer in self._answers.items() if not answer.status.proved]

    def _progress(self, run: Run) -> Progress:
        answers, unproved = self._answers, self._unproved()
        bounds = [
            self._searches[twin].bound if twin in unproved else answers[twin].cost
            for twin in self._twin.values()
        ]
        bound = tuple(sum(it[level] for it in bounds) for level in range(len(self._levels)))
        with run.phase("decode"):
            if not unproved:
                return Progress(result_of(Status.OPTIMAL, self._laid_out(self._parts), bound))
            settled = [part for part, twin in self._twin.items() if twin not in unproved]
            planned = [
                it for it in self._parts if it not in self._twin or answers[self._twin[it]].plan
            ]
            found = self._laid_out(planned) if any(answers[it].plan for it in unproved) else ()
            return Progress(None, bound, self._laid_out(settled), found)

    def _laid_out(self, parts: Iterable[Part]) -> Schedule:
        plans = {}
        for part in parts:
            twin = self._twin.get(part, part)
            plan = (self._answers[twin].plan if twin in self._answers else None) or Plan()
            if part is not twin:
                pools = zip(part.pools, twin.pools, strict=True)
                plan = Plan({pool: plan.gains[same] for pool, same in pools})
            plans[part] = plan
        return lay_out(self._instance, plans)
