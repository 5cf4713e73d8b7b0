"""The search on one level of the cost, in one independent component."""

from functools import cached_property
from itertools import cycle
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


class Role(NamedTuple):
    """What a level's search is for, which decides how its components spend their time."""

    last: bool
    """No level follows."""
    blend: bool
    only_for_a_bound: bool = False
    """The search works on a draft of the schedule, and only its bound is used."""


class ComponentSearch:
    """Alternates between LNS, which lowers the cost, and solving the whole component for a proof.

    The first turn goes entirely to the proof. A large component skips that turn, unless this is the
    last level. Solving it whole would undo whatever in the incumbent is good for the later levels.
    """

    def __init__(
        self, incumbent: Incumbent, part: Part, domains: Domains, random: Random, role: Role
    ) -> None:
        self._incumbent, self.part, self._domains, self._role = incumbent, part, domains, role
        self.objective = incumbent.objective_among(part.pieces)
        has_choice = any(len(domains[session]) > 1 for session in part.members)
        self.lower_bound = 0 if has_choice else self.cost
        """A bound on the objective. It holds while the earlier levels cost no more than now."""
        self._lns = AdaptiveLns(incumbent, part, domains, random, blend=role.blend)
        self._parameters = incumbent.parameters
        self._small = len(part.members) <= self._parameters.small_component
        self._may_open_with_the_proof = role.last or self._small
        self._asks_for_less = cycle([self._small, False])
        """On a small component, every other proof only asks whether it can cost less."""
        self._bound_rises = True
        self._duality_pays_up_to: float = inf
        """Try the Lagrangian bound again, for longer, while `lower_bound` is at most this."""
        self._has_pattern = not self._small and bool(minority_terms(self.objective))

    @property
    def cost(self) -> int:
        return self._incumbent.cost(self.objective)

    @property
    def proved(self) -> bool:
        return self.cost <= self.lower_bound

    def take_turn(self, run: Run, seconds: float) -> None:
        """Work on the component for about so many seconds.

        The pattern model gets extra time, since it gains nothing if it is cut short.
        """
        whole_fits = seconds >= self._least_seconds_for_the_whole
        is_opening, self._may_open_with_the_proof = self._may_open_with_the_proof, False
        if is_opening and whole_fits:
            self._work_on_the_proof(run.within(seconds), is_opening=True)
            return
        if self._has_pattern and not self.proved and seconds >= self._pattern.due_at_turn:
            self._try_the_pattern(run)
        turn = run.within(seconds)
        if whole_fits:
            self._try_duality(turn)  # before LNS, which can then stop at this bound
            self._improve(turn)
            before = self.lower_bound
            self._work_on_the_proof(turn, is_opening=False)
            self._bound_rises = self.lower_bound > before
        else:
            self._lns.improve(turn, self.lower_bound)
            self._incumbent.offer(now=True)

    def _improve(self, run: Run) -> None:
        """LNS for a short while, and for longer unless the proof is the better use of the time."""
        before, seconds = self.cost, run.seconds_left
        short = run.within(seconds * self._parameters.time_for_stalled_lns)
        long = run.within(seconds * self._parameters.time_for_lns)
        self._lns.improve(short, self.lower_bound)
        bound_first = self._role.only_for_a_bound and self._bound_rises
        if (self.cost < before or not self._small) and not bound_first:
            self._lns.improve(long, self.lower_bound)
        self._incumbent.offer(now=True)  # offer now, since a long call of the solver follows

    def _work_on_the_proof(self, run: Run, *, is_opening: bool) -> None:
        """Solve the aggregated relaxation until it is proved, and then the component itself."""
        for_less = not is_opening and next(self._asks_for_less)
        if not self.proved and self._relaxation:
            self._solve_relaxation(self._relaxation, run, hint=not is_opening, for_less=for_less)
        if not self.proved and not self._relaxation:
            _, resolved = self._solve(self.part, run, hint=not is_opening, for_less=for_less)
            self._adopt(resolved.assignment)

    def _try_duality(self, run: Run) -> None:
        """Try the Lagrangian bound. With a pattern, `_try_the_pattern` does so instead."""
        if self._duality_pays and not self._has_pattern:
            part = self._relaxation or self.part
            pools = part.pools(part.singles(), self._domains)
            model = self._incumbent.subproblem(pools, part.pieces).model
            seconds = run.seconds_left * self._parameters.time_for_duality
            self._bound_by_duality(model, run.within(seconds))

    @cached_property
    def _least_seconds_for_the_whole(self) -> float:
        if self._small or not self._role.blend:
            return 0
        coarse = all(is_coarse(term.amount) for term in self.objective)
        return (
            0 if coarse else len(self.part.members) * self._parameters.seconds_a_session_of_a_blend
        )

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
        return PatternSearch(
            self._incumbent,
            self.part,
            self._domains,
            blend=self._role.blend,
            only_for_a_bound=self._role.only_for_a_bound,
        )

    def _try_the_pattern(self, run: Run) -> None:
        pattern = self._pattern
        for assignment in pattern.try_again(run):
            self._adopt(assignment)
        self.lower_bound = max(self.lower_bound, pattern.lower_bound)
        if self._duality_pays and not (pattern.solved or self.proved):
            seconds = pattern.seconds if self._role.blend else pattern.seconds / 2
            brief = run.within(min(seconds, run.seconds_left / 2))
            self._bound_by_duality(pattern.relaxation.model, brief)

    @cached_property
    def _relaxation(self) -> Part | None:
        return aggregated(self.part, self._incumbent.sessions, self._domains)

    def _solve(
        self, part: Part, run: Run, *, hint: bool, for_less: bool
    ) -> tuple[list[Pool], Resolved]:
        pools = part.pools(part.singles(), self._domains)
        if for_less:
            resolved = self._incumbent.resolve_for_less(pools, part.pieces, run)
        else:
            resolved = self._incumbent.resolve(
                pools,
                part.pieces,
                run,
                lower_bound=self.lower_bound,
                hint=hint,
                offer_early=part is self.part,  # a relaxation's solutions are no schedules
            )
        self.lower_bound = max(self.lower_bound, resolved.lower_bound)
        return pools, resolved

    def _solve_relaxation(self, relaxation: Part, run: Run, *, hint: bool, for_less: bool) -> None:
        most_of_the_turn = run.within(run.seconds_left * self._parameters.time_for_the_relaxation)
        pools, (status, relaxed, _) = self._solve(
            relaxation, most_of_the_turn, hint=hint, for_less=for_less
        )
        if status.proved:
            self._relaxation = None  # solving it again cannot raise the bound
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
