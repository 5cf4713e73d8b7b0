"""The search on one level of the cost, in one independent component."""

from functools import cached_property
from random import Random

from mss_multi.formulations.parts import Domains, Part
from mss_multi.formulations.pooled import Pool, evaluate
from mss_multi.formulations.search.aggregation import aggregated, disaggregate
from mss_multi.formulations.search.incumbent import Incumbent, Resolved
from mss_multi.formulations.search.lns import AdaptiveLns
from mss_multi.model import Run

_TIME_FOR_LNS, _TIME_FOR_STALLED_LNS = 0.8, 0.25  # of a turn
SMALL = 200  # sessions; with no more than these, the solver has a fair chance on the whole


class ComponentSearch:
    """In turns, LNS lowers the cost, and the solver works on the whole for a proof.

    The first turn is all for the proof. A large component skips it, unless this is the last level:
    solving it whole would undo whatever the incumbent has that is good for the later levels.
    """

    def __init__(
        self, incumbent: Incumbent, part: Part, domains: Domains, random: Random, *, last: bool
    ) -> None:
        self._incumbent, self._part, self._domains = incumbent, part, domains
        self.objective = incumbent.objective_among(part.pieces)
        self.lower_bound = 0
        """On the objective, while the earlier levels cost no more than now."""
        self._lns = AdaptiveLns(incumbent, part, domains, random)
        self._small = len(part.members) <= SMALL
        self._turns = 0 if last or self._small else 1

    @property
    def cost(self) -> int:
        return self._incumbent.cost(self.objective)

    @property
    def proved(self) -> bool:
        return self.cost <= self.lower_bound

    def take_turn(self, run: Run) -> None:
        self._turns += 1
        if self._turns == 2:  # once, before the first LNS, which can then stop at this bound
            part, brief = self._relaxation or self._part, run.within(run.seconds_left / 3)
            pools = part.pools(part.singles(), self._domains)
            bound = self._incumbent.lagrangian_bound(pools, part.pieces, brief)
            self.lower_bound = max(self.lower_bound, bound)
        if self._turns > 1:
            self._improve(run)
        if not self.proved and self._relaxation:
            self._solve_relaxation(self._relaxation, run)
        if not self.proved and not self._relaxation:
            self._adopt(self._solve(self._part, run, offer_early=True)[1])

    def _improve(self, run: Run) -> None:
        before, longer = self.cost, run.within(run.seconds_left * _TIME_FOR_LNS)
        self._lns.improve(run.within(run.seconds_left * _TIME_FOR_STALLED_LNS), self.lower_bound)
        if self.cost < before or not self._small:
            self._lns.improve(longer, self.lower_bound)
        self._incumbent.offer(now=True)  # a long call follows

    @cached_property
    def _relaxation(self) -> Part | None:
        return aggregated(self._part, self._incumbent.sessions, self._domains)

    def _solve(self, part: Part, run: Run, *, offer_early: bool) -> tuple[list[Pool], Resolved]:
        pools = part.pools(part.singles(), self._domains)
        if self._small and self._turns % 2 == 0:
            resolved = self._incumbent.resolve_for_less(pools, part.pieces, run)
        else:
            resolved = self._incumbent.resolve(
                pools,
                part.pieces,
                run,
                lower_bound=self.lower_bound,
                hint=self._turns > 1,
                offer_early=offer_early,
            )
        self.lower_bound = max(self.lower_bound, resolved.lower_bound)
        return pools, resolved

    def _solve_relaxation(self, relaxation: Part, run: Run) -> None:
        most_of_the_turn = run.within(run.seconds_left * 0.8)
        pools, (status, relaxed, _) = self._solve(relaxation, most_of_the_turn, offer_early=False)
        if status.proved:
            self._relaxation = None  # it has no more to give
        if relaxed and sum(evaluate(self.objective, relaxed).values()) < self.cost:
            self._adopt(
                disaggregate(self._incumbent, self._part, pools, relaxed, self.lower_bound, run)
            )

    def _adopt(self, resolved: Resolved) -> None:
        if resolved.assignment:
            self._incumbent.adopt_if_no_worse(resolved.assignment, self._part.pieces)
            self._incumbent.offer()
