"""The `compact` formulation: a shortcut if one fits the instance, and the general search."""

from functools import cached_property

from mss_translators.linear import LinearModel, Solution

from mss_multi.formulations.compact.by_horizons import ByHorizons, Shortcut
from mss_multi.formulations.compact.needs import NeedsShortcut
from mss_multi.formulations.search import Search
from mss_multi.formulations.solving import Found, Outside, Solver
from mss_multi.model import Instance, Result, Run, Schedule
from mss_multi.model.run import relayed

_SHORTCUTS = ByHorizons, NeedsShortcut
# A shortcut usually has its proof within this time, which grows with the number of sessions. If it
# takes longer, the search finds a first schedule, in case the time runs out.
_PATIENCE_SECONDS, _PATIENCE_A_SESSION = 0.4, 1e-5
_GRACE_SECONDS = 0.15  # how far a call of the solver may outlast the patience


def solve_compact(
    instance: Instance, solver: Solver, run: Run, outside: Outside | None = None
) -> Result:
    """The shortcut and the search take turns, each longer than the last."""
    fallback = _Fallback(instance, solver, run, outside)
    fitting = [kind for kind in _SHORTCUTS if any(scope.fits(instance) for scope in kind.scopes)]
    if not fitting:
        return fallback.search.finish(run)
    shortcut: Shortcut = fitting[0](instance, fallback.solve_model)
    turn = shortcut.first_turn_seconds
    while True:
        step = relayed(run, on_offer=fallback.offer).within(min(turn, run.seconds_left / 2))
        progress = shortcut.attempt(step)
        if progress.proof:
            return progress.proof
        search = fallback.search
        search.consider(progress.settled, final=True)
        for schedule in (*fallback.offered, progress.found):
            search.consider(schedule)
        fallback.offered.clear()
        search.raise_bound(progress.bound)
        if progress.exhausted or run.seconds_left < 2 * turn:
            return search.finish(run)
        search.improve(run.within(turn))
        if search.done:
            return search.result(run)
        turn *= 2


class _Fallback:
    """Passes a shortcut's models to the solver, and gets a first schedule once they take long."""

    def __init__(
        self, instance: Instance, solver: Solver, run: Run, outside: Outside | None
    ) -> None:
        self._outside = outside
        self._instance, self._solver, self._run = instance, solver, run
        self._waiting = run.within(_PATIENCE_SECONDS + _PATIENCE_A_SESSION * instance.session_count)
        self._started, self._previous_call_seconds = False, 0.0
        self.offered: list[Schedule] = []
        """The schedules that the shortcut has offered. The search must not end on a worse one."""

    def offer(self, schedule: Schedule) -> None:
        self.offered.append(schedule)
        self._run.offer(schedule)

    @cached_property
    def search(self) -> Search:
        return Search(self._instance, self._solver, self._run, self._outside)

    def solve_model(self, model: LinearModel, run: Run, found: Found) -> Solution:
        # Each model is larger than the last, and its translation cannot be interrupted. So try it
        # first only if the remaining patience is longer than the previous call took.
        if (
            not self._started
            and (patience := self._waiting.seconds_left) > self._previous_call_seconds
        ):
            solution = self._solver(model, run.within(patience + _GRACE_SECONDS), found)
            self._previous_call_seconds = patience - self._waiting.seconds_left
            if getattr(solution, "status", None) not in ("feasible", "unknown"):
                return solution
        if not self._started:
            self._started = True
            with run.phase("build"):
                self.search.start(self._run.within(self._run.seconds_left / 2))
        return self._solver(model, run, found)
