"""The search on one level of the cost: its components take turns, which double in length."""

from collections import Counter
from collections.abc import Sequence
from itertools import chain
from random import Random

from mss_multi.formulations.parts import Domains, Part, whole
from mss_multi.formulations.pieces import Limit, Term
from mss_multi.formulations.search.component import ComponentSearch, Role
from mss_multi.formulations.search.first_schedule import weekly_blocks
from mss_multi.formulations.search.incumbent import Incumbent
from mss_multi.formulations.search.pattern import is_peak
from mss_multi.model import Run


class LevelSearch:
    def __init__(
        self,
        incumbent: Incumbent,
        limits: Sequence[Limit],
        measures: Sequence[Sequence[Term]],
        linked: Sequence[Sequence[int]],
        domains: Domains,
        random: Random,
        role: Role,
    ) -> None:
        """`measures` has the weighted terms of each measure in the level."""
        self._incumbent, self._domains, self._role = incumbent, domains, role
        self._parameters = incumbent.parameters
        self._problem = whole(incumbent.sessions, chain(limits, incumbent.held, *measures))
        self.components = [
            ComponentSearch(incumbent, part, domains, random, role)
            for part in self._problem.split(linked, self._parameters.smallest_component)
        ]
        self._limits, self._linked, self._random = limits, list(linked), random
        self._measures = sorted(filter(None, measures), key=lambda terms: -terms[0].weight)
        self._alone: dict[int, LevelSearch] = {}
        """For each measure of a blend, a search that minimises only that measure, on a draft."""
        self._least_alone: Counter[int] = Counter()
        """For each measure of a blend, the best bound that such a search has given."""

    @property
    def lower_bound(self) -> int:
        """A bound on the level. It holds while the held groups cost no more than now.

        The level is the sum of its components, and also the sum of a blend's measures. So the
        components' bounds add up to a bound, and so do the measures' bounds. We take the higher
        sum.
        """
        return max(sum(search.lower_bound for search in self.components), self._least_alone.total())

    @property
    def proved(self) -> bool:
        return sum(search.cost for search in self.components) <= self.lower_bound

    def try_repeating_weeks(self, run: Run) -> None:
        """Look for a schedule whose weeks repeat, as a start for the first level.

        A whole blend is too hard at once, so its heaviest measure is solved first.
        """
        problem, incumbent, stages = self._problem, self._incumbent, self._measures[:1] or [[]]
        if len(self._measures) > 1:
            stages.append([term for term in chain(*self._measures) if not is_peak(term.amount)])
        blocks = weekly_blocks(incumbent.sessions, problem, self._domains)
        for terms in stages:
            incumbent.poll()
            if not run.seconds_left:
                return
            stage = Part(problem.members, [*self._limits, *terms])
            pools, brief = (
                stage.pools(blocks, self._domains),
                run.within(self._parameters.first_turn_seconds),
            )
            if assignment := incumbent.resolve(pools, stage.pieces, brief).assignment:
                incumbent.adopt_if_no_worse(assignment, problem.pieces)
                if self._role.blend:
                    incumbent.offer(now=True)

    def take_turns(self, run: Run, seconds: float) -> None:
        """Give each unproved component a turn of up to so many seconds."""
        waiting = [search for search in self.components if not search.proved]
        for done, search in enumerate(waiting):
            self._incumbent.poll()
            if not run.seconds_left:
                return
            fair = run.within(run.seconds_left / (len(waiting) - done))
            search.take_turn(fair, min(seconds, fair.seconds_left))
        if len(self._measures) > 1 and not self.proved:
            share = seconds * self._parameters.time_for_measures
            self._bound_measures(
                run.within(max(share, self._parameters.least_seconds_for_measures))
            )

    def _bound_measures(self, run: Run) -> None:
        """Bound each measure of a blend alone, the heaviest first.

        Each gets half of the remaining time, and the last gets all of it.
        """
        role = self._role._replace(last=True, only_for_a_bound=True)
        for at, terms in enumerate(self._measures):
            self._incumbent.poll()
            if not run.seconds_left:
                return
            if at not in self._alone:
                draft, linked = self._incumbent.draft(), self._linked
                self._alone[at] = LevelSearch(
                    draft, self._limits, [terms], linked, self._domains, self._random, role
                )
            turn = run if terms is self._measures[-1] else run.within(run.seconds_left / 2)
            self._alone[at].take_turns(turn, turn.seconds_left)
            self._note_bound_alone(at)

    def _note_bound_alone(self, measure: int) -> None:
        """Record the bound from a measure's own search, if it applies to our schedules.

        That bound holds only within the held costs of the search's draft. If its solver has lowered
        them below ours, the bound does not apply, and the measure's search starts again.
        """
        alone = self._alone[measure]
        if self._incumbent.held_costs() <= alone._incumbent.held_costs():
            self._least_alone[measure] = max(self._least_alone[measure], alone.lower_bound)
        else:
            del self._alone[measure]
