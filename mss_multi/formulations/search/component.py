"""The search on one level of the cost, in one independent component."""

from functools import cached_property
from math import inf
from random import Random
from typing import NamedTuple

from mss_translators.linear import LinearModel

from mss_multi.formulations.parts import Domains, Part
from mss_multi.formulations.pooled import Pool, Specialties, evaluate
from mss_multi.formulations.search.aggregation import aggregated, disaggregate
from mss_multi.formulations.search.incumbent import Incumbent, Resolved
from mss_multi.formulations.search.lns import AdaptiveLns
from mss_multi.formulations.search.pattern import PatternSearch, is_coarse, minority_terms
from mss_multi.model import Run

_TIME_FOR_LNS, _TIME_FOR_STALLED_LNS = 0.8, 0.25  # of a turn
SMALL = 200  # sessions; with no more than these, the solver has a fair chance on the whole
_BLEND_SECONDS_A_SESSION = 0.004  # in less, a solver gets nowhere on a whole blend


class Plan(NamedTuple):
    """What decides how a component spends its time."""

    last: bool
    """No level follows."""
    blend: bool
    bounds_lead: bool
    """Lowering the cost is mostly another solver's job, or serves only a bound."""


class ComponentSearch:
    """In turns, LNS lowers the cost, and the solver works on the whole for a proof.

    The first turn is all for the proof. A large component skips it, unless this is the last level:
    solving it whole would undo whatever the incumbent has that is good for the later levels.
    """

    def __init__(
        self, incumbent: Incumbent, part: Part, domains: Domains, random: Random, plan: Plan
    ) -> None:
        self._incumbent, self.part, self._domains, self._plan = incumbent, part, domains, plan
        self.objective = incumbent.objective_among(part.pieces)
        self.lower_bound = 0
        """On the objective, while the earlier levels cost no more than now."""
        self._lns = AdaptiveLns(incumbent, part, domains, random, blend=plan.blend)
        self._small = len(part.members) <= SMALL
        self._turns = 0 if plan.last or self._small else 1
        self._bound_rises = True
        self._duality_pays_up_to: float = inf
        """The Lagrangian bound is tried again, for longer, unless the solver has passed this."""
        self._has_pattern = not self._small and bool(minority_terms(self.objective))

    @property
    def cost(self) -> int:
        return self._incumbent.cost(self.objective)

    @property
    def proved(self) -> bool:
        return self.cost <= self.lower_bound

    def take_turn(self, run: Run, seconds: float) -> None:
        """The pattern's relaxation comes on top of the seconds, since it is no use in parts."""
        self._turns += 1
        whole_fits = seconds >= self._least_seconds_for_the_whole
        if self._turns == 1 and not whole_fits:
            self._turns += 1
        if (
            self._turns > 1
            and self._has_pattern
            and not self.proved
            and self._pattern.is_due(seconds)
        ):
            self._try_the_pattern(run)
        run = run.within(seconds)
        if self._turns > 1 and whole_fits and not self._has_pattern and self._duality_pays:
            part = self._relaxation or self.part  # before LNS, which can then stop at this bound
            pools = part.pools(part.singles(), self._domains)
            model = self._incumbent.subproblem(pools, part.pieces).model
            self._bound_by_duality(model, run.within(run.seconds_left / 4))
        if not whole_fits:
            self._lns.improve(run, self.lower_bound)
            self._incumbent.offer(now=True)
            return
        if self._turns > 1:
            self._improve(run)
        before = self.lower_bound
        if not self.proved and self._relaxation:
            self._solve_relaxation(self._relaxation, run)
        if not self.proved and not self._relaxation:
            self._adopt(self._solve(self.part, run, offer_early=True)[1].assignment)
        self._bound_rises = self.lower_bound > before or self._turns == 1

    def _improve(self, run: Run) -> None:
        before, longer = self.cost, run.within(run.seconds_left * _TIME_FOR_LNS)
        self._lns.improve(run.within(run.seconds_left * _TIME_FOR_STALLED_LNS), self.lower_bound)
        bound_first = self._plan.bounds_lead and self._bound_rises
        if (self.cost < before or not self._small) and not bound_first:
            self._lns.improve(longer, self.lower_bound)
        self._incumbent.offer(now=True)  # a long call follows

    @cached_property
    def _least_seconds_for_the_whole(self) -> float:
        if self._small or not self._plan.blend:
            return 0
        coarse = all(is_coarse(term.amount) for term in self.objective)
        return 0 if coarse else len(self.part.members) * _BLEND_SECONDS_A_SESSION

    @property
    def _duality_pays(self) -> bool:
        return self.lower_bound <= self._duality_pays_up_to

    def _bound_by_duality(self, model: LinearModel, run: Run) -> None:
        from mss_translators.duality import dual_bound  # numpy, which easy cases never need

        bound = dual_bound(model, run.seconds_left, self.cost)
        was_cut_short = bound > self.lower_bound and not run.seconds_left
        self._duality_pays_up_to = bound if was_cut_short else -1
        self.lower_bound = max(self.lower_bound, bound)

    @cached_property
    def _pattern(self) -> PatternSearch:
        blend, lead = self._plan.blend, self._plan.bounds_lead
        return PatternSearch(
            self._incumbent, self.part, self._domains, blend=blend, bounds_lead=lead
        )

    def _try_the_pattern(self, run: Run) -> None:
        pattern = self._pattern
        for assignment in pattern.try_again(run):
            self._adopt(assignment)
        self.lower_bound = max(self.lower_bound, pattern.lower_bound)
        if self._duality_pays and not (pattern.solved or self.proved):
            seconds = pattern.seconds if self._plan.blend else pattern.seconds / 2
            brief = run.within(min(seconds, run.seconds_left / 2))
            self._bound_by_duality(pattern.relaxation.model, brief)

    @cached_property
    def _relaxation(self) -> Part | None:
        return aggregated(self.part, self._incumbent.sessions, self._domains)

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
                disaggregate(
                    self._incumbent, self.part, pools, relaxed, self.lower_bound, run
                ).assignment
            )

    def _adopt(self, assignment: Specialties | None) -> None:
        if assignment:
            self._incumbent.adopt_if_no_worse(assignment, self.part.pieces)
            self._incumbent.offer()
