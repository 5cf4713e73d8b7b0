"""One level of the cost, on a part that is independent of the others at that level."""

from functools import cached_property
from random import Random

from mss_multi.formulations.grouping import Pool
from mss_multi.formulations.pieces import Charge
from mss_multi.formulations.problem import Allowed, Part
from mss_multi.formulations.search.improving import Improver
from mss_multi.formulations.search.incumbent import Incumbent, Redone
from mss_multi.formulations.search.relaxation import relaxed, split
from mss_multi.model import Run

_TIME_FOR_IMPROVING, _TIME_WHEN_STALLED = 0.8, 0.25
SMALL = 200  # sessions; with no more than these, the solver has a fair chance on the whole


class Stretch:
    def __init__(
        self, best: Incumbent, part: Part, allowed: Allowed, random: Random, *, last: bool
    ) -> None:
        """Unless it is the `last` level, a large stretch starts by improving: solving it whole
        would undo whatever the schedule has that is good for the later levels.
        """
        self._best, self._part, self._allowed = best, part, allowed
        self.goal = [it for it in part.pieces if isinstance(it, Charge) and it not in best.held]
        self.floor = 0
        """The goal costs at least this, while the earlier levels cost no more than now."""
        self._improver = Improver(best, part, allowed, random)
        self._small = len(part.members) <= SMALL
        self._turns = 0 if last or self._small else 1

    @property
    def settled(self) -> bool:
        return self._best.cost(self.goal) <= self.floor

    def work(self, run: Run) -> None:
        """One turn. The first, which is short, is all for a proof; later ones mostly improve."""
        self._turns += 1
        if self._turns == 2:
            part, brief = self._relaxed or self._part, run.within(run.seconds_left / 3)
            pools = part.pools(part.singles(), self._allowed)
            self.floor = max(self.floor, self._best.bound(pools, part.pieces, brief))
        if self._turns > 1:
            self._improve(run)
        if not self.settled and self._relaxed:
            self._solve_relaxed(self._relaxed, run)
        if not self.settled and not self._relaxed:
            self._take(self._solve(self._part, run, valid=True)[1])

    def _improve(self, run: Run) -> None:
        before, rest = (
            self._best.cost(self.goal),
            run.within(run.seconds_left * _TIME_FOR_IMPROVING),
        )
        self._improver.improve(run.within(run.seconds_left * _TIME_WHEN_STALLED), self.floor)
        if self._best.cost(self.goal) < before or not self._small:
            self._improver.improve(rest, self.floor)
        self._best.offer(now=True)  # a long call follows

    @cached_property
    def _relaxed(self) -> Part | None:
        return relaxed(self._part, self._best.sessions, self._allowed)

    def _solve(self, part: Part, run: Run, *, valid: bool) -> tuple[list[Pool], Redone]:
        best, pools = self._best, part.pools(part.singles(), self._allowed)
        if self._small and self._turns % 2 == 0:
            redone = best.beat(pools, part.pieces, run)
        else:
            hint = self._turns > 1
            redone = best.redo(pools, part.pieces, run, floor=self.floor, hint=hint, valid=valid)
        self.floor = max(self.floor, redone.bound)
        return pools, redone

    def _solve_relaxed(self, merged: Part, run: Run) -> None:
        best = self._best
        pools, redone = self._solve(merged, run.within(run.seconds_left * 0.8), valid=False)
        if redone.status.proved:
            self._relaxed = None  # it has no more to give
        if redone.names and sum(best.price(self.goal, redone.names).values()) < best.cost(
            self.goal
        ):
            self._take(split(best, self._part, pools, redone.names, self.floor, run))

    def _take(self, redone: Redone) -> None:
        if redone.names:
            self._best.consider(redone.names, self._part.pieces)
            self._best.offer()
