"""The incumbent: the best schedule so far. It changes only by the solver re-solving some of it."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import chain
from math import inf
from typing import NamedTuple

from mss_translators.linear import LinearModel, Sum

from mss_multi.formulations.layout import Column, Layout
from mss_multi.formulations.pieces import Limit, Piece, Sessions, Term
from mss_multi.formulations.pooled import Block, Pool, PooledModel, Specialties, evaluate
from mss_multi.formulations.search.fixed_parts import FixedParts
from mss_multi.formulations.search.parameters import DEFAULTS, SearchParameters
from mss_multi.formulations.solving import Offers, Outcome, Solver, minimize
from mss_multi.model import Run, Schedule, Status


class Resolved(NamedTuple):
    """The answer to a subproblem."""

    status: Status
    assignment: Specialties | None = None
    lower_bound: int = 0
    """A lower bound on the subproblem's objective."""


class Incumbent:
    """The current schedule and its costs, with the means to re-solve a subproblem of it.

    A subproblem is some pools, and the pieces that touch them. All other sessions stay fixed. Its
    objective is the terms of the current level. The terms of earlier levels are `held`.
    """

    def __init__(
        self,
        sessions: Sessions,
        solver: Solver,
        run: Run,
        levels: Sequence[Sequence[Term]] = (),
        parameters: SearchParameters = DEFAULTS,
    ) -> None:
        self.parameters = parameters
        self.sessions, self._solver, self._levels = sessions, solver, levels
        self._offers: Offers | None = Offers(run)
        self.assignment: Specialties = [""] * len(sessions.places)
        """Replaced by a new list at each change, and never changed in place."""
        self.costs: dict[Term, int] = {}
        """Each term's cost. While one level is worked on, those of later levels go stale."""
        self.held: dict[Term, int] = {}
        """For each term of an earlier level: the number of a group whose total may not rise."""
        self.poll: Callable[[], None] = lambda: None
        """Called between subproblems. It may replace the assignment, or end the work by raising."""
        self._has_news, self._fixed_parts = True, FixedParts()
        self._best: tuple[tuple[int, ...], Specialties] | None = None
        """The best assignment that was offered or kept, with its cost on all levels."""

    def draft(self) -> "Incumbent":
        """A copy that may break rules, and so is never offered."""
        draft = Incumbent(self.sessions, self._solver, Run(), parameters=self.parameters)
        draft.assignment, draft._offers = self.assignment, None
        draft.costs, draft.held = dict(self.costs), dict(self.held)
        return draft

    def cost(self, terms: Iterable[Term]) -> int:
        return sum(map(self.costs.__getitem__, terms))

    def objective_among(self, pieces: Iterable[Piece]) -> list[Term]:
        return [piece for piece in pieces if isinstance(piece, Term) and piece not in self.held]

    def evaluate(self, terms: Sequence[Term]) -> None:
        """Work out the costs of terms that are new, or have new weights."""
        self.costs |= self._costs_under(self.assignment, terms)

    def held_costs(self, costs: Mapping[Term, int] | None = None) -> Counter[int]:
        """What each held group costs: now, or with other costs for the terms."""
        totals: Counter[int] = Counter()
        for term, group in self.held.items():
            totals[group] += (costs or self.costs)[term]
        return totals

    def best_cost(self) -> tuple[int, ...]:
        """The cost, on all levels, of the best assignment so far."""
        if len(self._levels) == 1:  # its cost never rises, and is never stale
            return (self.cost(self._levels[0]),)
        if self._best is None or self._best[1] is not self.assignment:
            self._remember()
        assert self._best
        return self._best[0]

    def adopt_as_best(self, assignment: Specialties, costs: Mapping[Term, int]) -> None:
        """Adopt the assignment, and note it as the best. `costs` must cover all levels."""
        self.adopt(assignment, costs)
        self._best = tuple(map(self.cost, self._levels)), assignment

    def adopt(self, assignment: Specialties, costs: Mapping[Term, int]) -> None:
        self._has_news |= any(self.costs.get(term) != cost for term, cost in costs.items())
        self.assignment = assignment
        self.costs |= costs

    def adopt_if_no_worse(self, assignment: Specialties, touched: Sequence[Piece]) -> None:
        """Adopt the assignment, unless it costs more on the current level.

        It must be valid, and differ from the incumbent only in sessions under the `touched` pieces.
        """
        costs = self._costs_under(
            assignment, [piece for piece in touched if isinstance(piece, Term)]
        )
        if sum(costs[term] - self.costs[term] for term in self.objective_among(touched)) <= 0:
            self.adopt(assignment, costs)

    def spread(self, pools: Sequence[Pool]) -> None:
        """Spread each pool's specialties evenly. No piece may tell a pool's sessions apart."""
        pools = [pool for pool in pools if len(pool.blocks) > 1]
        counts = [Counter(self.assignment[block[0]] for block in pool.blocks) for pool in pools]
        self.assignment = self._laid_out(pools, counts, keep=False)

    def offer(self, *, now: bool = False) -> None:
        """Offer the schedule if it is new. Without `now`, skip it if the last offer was recent."""
        if self._offers and self._has_news:
            self._has_news = not self._offers(self._remembered_schedule, now=now)

    def return_to_the_best(self) -> None:
        """Work out all costs anew, and go back to the best assignment if this one is worse.

        Moves that gain nothing on the current level can make a later level worse.
        """
        self.costs = self._remember()
        if self._best and self._best[1] is not self.assignment:
            self.assignment = self._best[1]
            self.costs = evaluate(chain(*self._levels), self.assignment)

    def schedule(self) -> Schedule:
        pairs = zip(self.sessions.places, self.assignment, strict=True)
        return Schedule([(*place, name) for place, name in pairs])

    def resolve(
        self,
        pools: Sequence[Pool],
        pieces: Sequence[Piece],
        run: Run,
        *,
        seconds: float = inf,
        lower_bound: int = 0,
        hint: bool = False,
        offer_early: bool = False,
    ) -> Resolved:
        """Minimise a subproblem. `offer_early` is for one whose solutions are valid schedules."""
        pooled = self.subproblem(pools, pieces, lower_bound, hint)
        model = pooled.model

        def found(values: Sequence[int]) -> None:
            if offer_early and self._offers and self._offers.due and model.accepts(values):
                self.adopt_if_no_worse(self._laid_out(pools, pooled.chosen(values)), pieces)
                self.offer()

        outcome = minimize(model, self._solver, run.within(seconds), found)
        if outcome.values is None:
            return Resolved(outcome.status, None, *outcome.bound)
        with run.phase("decode"):
            assignment = self._laid_out(pools, pooled.chosen(outcome.values))
        return Resolved(outcome.status, assignment, *outcome.bound)

    def resolve_for_less(
        self, pools: Sequence[Pool], pieces: Sequence[Piece], run: Run
    ) -> Resolved:
        """The decision problem: can the objective cost less than now?

        Some solvers refute that more easily than they raise a bound step by step.
        """
        pooled, now = self.subproblem(pools, pieces), self.cost(self.objective_among(pieces))
        pooled.model.require(pooled.model.objectives.pop(), high=now - 1)
        outcome = minimize(pooled.model, self._solver, run)
        if outcome.values is None:
            return Resolved(outcome.status, None, now if outcome.status is Status.INFEASIBLE else 0)
        return Resolved(Status.FEASIBLE, self._laid_out(pools, pooled.chosen(outcome.values)))

    def solve(self, model: LinearModel, run: Run) -> Outcome:
        """Solve a model that is not a subproblem, such as the pattern model."""
        return minimize(model, self._solver, run)

    def _costs_under(self, assignment: Specialties, terms: Sequence[Term]) -> dict[Term, int]:
        return evaluate(terms, assignment, self._fixed_parts.values(terms, assignment))

    def _remembered_schedule(self) -> Schedule:
        if len(self._levels) > 1:  # a single level's cost never rises
            self._remember()
        return self.schedule()

    def _remember(self) -> dict[Term, int]:
        costs = evaluate(chain(*self._levels), self.assignment)
        cost = tuple(sum(costs[term] for term in level) for level in self._levels)
        if self._best is None or cost <= self._best[0]:
            self._best = cost, self.assignment
        return costs

    def subproblem(
        self,
        pools: Sequence[Pool],
        pieces: Sequence[Piece],
        lower_bound: int = 0,
        hint: bool = False,
    ) -> PooledModel:
        free = (session for pool in pools for block in pool.blocks for session in block)
        known = self._fixed_parts.values(pieces, self.assignment, free)
        pooled = PooledModel(pools, self.assignment, known)
        fully_hinted = hint and pooled.hint(self.assignment)
        pooled.add_limits(piece for piece in pieces if isinstance(piece, Limit))
        groups = defaultdict(list)
        for piece in pieces:
            if isinstance(piece, Term):
                groups[self.held.get(piece)].append(piece)
        current = groups.pop(None, [])
        for terms in groups.values():
            pooled.require(pooled.objective(terms), high=self.cost(terms))
        objective = pooled.objective(current)
        model = pooled.finish()
        # A wide counter would only hide the objective's terms from the solver.
        if (cost := self.cost(current)) - lower_bound <= self.parameters.widest_counter:
            objective = _floored_at(lower_bound, objective, cost, model)
        model.objectives = [objective]
        if fully_hinted:
            model.complete_hint()
        return pooled

    def _laid_out(
        self, pools: Sequence[Pool], chosen: Sequence[Counter[str]], *, keep: bool = True
    ) -> Specialties:
        """The assignment with each pool's chosen counts laid out on its blocks.

        With `keep`, blocks keep their specialty where they can, which disturbs later levels least.
        """
        assignment, layout = list(self.assignment), Layout()
        places, weekday = self.sessions.places, self.sessions.instance.weekday
        for pool, counts in zip(pools, chosen, strict=True):
            runs: list[tuple[Sequence[Block], str]] = []
            columns: dict[Column, list[Block]] = defaultdict(list)
            if len(pool.blocks) == 1 or (keep and len(counts) == 1):
                runs.append((pool.blocks, min(counts)))
            else:
                for block in pool.blocks:
                    if keep and counts[name := self.assignment[block[0]]]:
                        counts[name] -= 1
                        runs.append(([block], name))
                    else:
                        room, day, _ = places[block[0]]
                        columns[room, weekday(day)].append(block)
            for blocks, name in chain(runs, layout.fill(columns, counts) if columns else ()):
                for block in blocks:
                    for session in block:
                        assignment[session] = name
        return assignment


def _floored_at(lower_bound: int, objective: Sum, upper_bound: int, model: LinearModel) -> Sum:
    """The objective as a variable whose domain starts at `lower_bound`.

    A solver that reaches the bound can then stop at once, and need not prove the bound again.
    """
    if lower_bound <= max(0, model.bounds(objective)[0]):
        return objective
    counter = model.integer(lower_bound, max(lower_bound, upper_bound))
    model.require(objective - counter, high=0)
    return counter
