"""The best schedule so far, and the one way to change it: have the solver redo some of it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from math import inf
from typing import NamedTuple

from mss_translators.linear import LinearModel, Sum, total

from mss_multi.formulations.grouping import Block, Grouping, Pool
from mss_multi.formulations.layout import Column, Layout
from mss_multi.formulations.pieces import Charge, Limit, Piece, Sessions
from mss_multi.formulations.solving import Offers, Solver, minimize
from mss_multi.model import Run, Schedule, Status

_WIDEST_COUNTER = 50  # a wider one only hides the objective's terms from the solver


class Redone(NamedTuple):
    status: Status
    names: list[str] | None = None
    """Each session's specialty, if the solver found a way."""
    bound: int = 0
    """No way to redo those sessions makes the goal's charges cost less."""


class Incumbent:
    def __init__(self, sessions: Sessions, solver: Solver, run: Run) -> None:
        self.sessions, self._solver = sessions, solver
        self._offer: Offers | None = Offers(run)
        self.names = [""] * len(sessions.places)
        """Each session's specialty."""
        self.costs: dict[Charge, int] = {}
        self.held: dict[Charge, int] = {}
        """For charges of earlier levels: the number of a group whose total may not rise."""
        self.unoffered = True
        self.levels: Sequence[Sequence[Charge]] = ()
        self._best: tuple[tuple[int, ...], list[str]] | None = None
        """The best schedule that was ever offered or kept, with its cost on all levels."""

    def draft(self) -> "Incumbent":
        """One that may break rules, and so is never offered."""
        draft = Incumbent(self.sessions, self._solver, Run())
        draft.names, draft._offer = self.names, None
        return draft

    def cost(self, charges: Iterable[Charge]) -> int:
        return sum(self.costs[charge] for charge in charges)

    def price(self, charges: Iterable[Charge], names: list[str]) -> dict[Charge, int]:
        """With every session held, a charge's expression is a number."""
        fixed = Grouping([], names)
        costs = {charge: charge.cost(fixed).constant for charge in charges}
        assert not fixed.model.variables, "a charge left a choice open"
        return costs

    def adopt(self, names: list[str], costs: Mapping[Charge, int]) -> None:
        self.unoffered |= any(self.costs.get(charge) != cost for charge, cost in costs.items())
        self.names = names
        self.costs |= costs

    def consider(self, names: list[str], pieces: Iterable[Piece]) -> bool:
        """Adopt a valid change that touches only these pieces, unless the goal costs more."""
        costs = self.price((it for it in pieces if isinstance(it, Charge)), names)
        if better := sum(n - self.costs[it] for it, n in costs.items() if it not in self.held) <= 0:
            self.adopt(names, costs)
        return better

    def spread(self, pools: Sequence[Pool]) -> None:
        """Lay out each pool's specialties anew, evenly. No piece may see within a pool."""
        pools = [pool for pool in pools if len(pool.blocks) > 1]
        held = [Counter(self.names[block[0]] for block in pool.blocks) for pool in pools]
        self.names = self._laid_out(pools, held, keep=False)

    def offer(self, *, now: bool = False) -> None:
        """Pass on what has improved: unless `now`, only if the last offer was long enough ago."""
        if self._offer and self.unoffered:
            self.unoffered = not self._offer(self._remembered, now=now)

    def keep_the_best(self) -> None:
        """Price every level anew. Go back, if moves that gained nothing have spoilt a later one."""
        self.costs = self._remember()
        if self._best and self._best[1] is not self.names:
            self.names = self._best[1]
            self.costs = self.price(chain(*self.levels), self.names)

    def _remembered(self) -> Schedule:
        if len(self.levels) > 1:  # a single level's cost never rises
            self._remember()
        return self.schedule()

    def _remember(self) -> dict[Charge, int]:
        costs = self.price(chain(*self.levels), self.names)
        cost = tuple(sum(costs[charge] for charge in level) for level in self.levels)
        if self._best is None or cost <= self._best[0]:
            self._best = cost, self.names
        return costs

    def schedule(self) -> Schedule:
        pairs = zip(self.sessions.places, self.names, strict=True)
        return Schedule([(*place, name) for place, name in pairs])

    def redo(
        self,
        pools: Sequence[Pool],
        pieces: Sequence[Piece],
        run: Run,
        *,
        seconds: float = inf,
        floor: int = 0,
        hint: bool = False,
        valid: bool = False,
    ) -> Redone:
        """Solve for the pools, under the pieces that touch them. Charges not held are the goal.

        `floor` is a known bound on the goal. With `valid`, early solutions are schedules too.
        """
        grouping = self._stated(pools, pieces, floor, hint)
        model = grouping.model

        def found(values: Sequence[int]) -> None:
            if valid and self._offer and self._offer.due and model.accepts(values):
                self.consider(self._laid_out(pools, grouping.chosen(values)), pieces)
                self.offer()

        outcome = minimize(model, self._solver, run.within(seconds), found)
        if outcome.values is None:
            return Redone(outcome.status, None, *outcome.bound)
        with run.phase("decode"):
            names = self._laid_out(pools, grouping.chosen(outcome.values))
        return Redone(outcome.status, names, *outcome.bound)

    def beat(self, pools: Sequence[Pool], pieces: Sequence[Piece], run: Run) -> Redone:
        """Ask only whether the goal can cost less. Some solvers refute that more easily than they
        raise a bound step by step.
        """
        grouping, now = self._stated(pools, pieces, 0, False), self._goal_cost(pieces)
        grouping.model.require(grouping.model.objectives.pop(), high=now - 1)
        outcome = minimize(grouping.model, self._solver, run)
        if outcome.values is None:
            return Redone(outcome.status, None, now if outcome.status is Status.INFEASIBLE else 0)
        return Redone(Status.FEASIBLE, self._laid_out(pools, grouping.chosen(outcome.values)))

    def bound(self, pools: Sequence[Pool], pieces: Sequence[Piece], run: Run) -> int:
        """What counting alone says of the goal's cost."""
        from mss_translators.duality import dual_bound  # numpy, which easy cases never need

        model = self._stated(pools, pieces, 0, False).model
        return dual_bound(model, run.seconds_left, self._goal_cost(pieces))

    def _goal_cost(self, pieces: Sequence[Piece]) -> int:
        return self.cost(it for it in pieces if isinstance(it, Charge) and it not in self.held)

    def _stated(
        self, pools: Sequence[Pool], pieces: Sequence[Piece], floor: int, hint: bool
    ) -> Grouping:
        grouping = Grouping(pools, self.names)
        complete = hint and grouping.start_from(self.names)
        grouping.state(piece for piece in pieces if isinstance(piece, Limit))
        groups = defaultdict(list)
        for piece in pieces:
            if isinstance(piece, Charge):
                groups[self.held.get(piece)].append(piece)
        goal = groups.pop(None, [])
        for charges in groups.values():
            grouping.require(total(it.cost(grouping) for it in charges), high=self.cost(charges))
        objective = total(charge.cost(grouping) for charge in goal)
        model = grouping.finish()
        model.objectives = [_starting_at(floor, objective, self.cost(goal), model)]
        if complete:
            model.complete_hint()
        return grouping

    def _laid_out(
        self, pools: Sequence[Pool], chosen: Sequence[Counter[str]], *, keep: bool = True
    ) -> list[str]:
        """With `keep`, blocks keep their specialty where they can, for the later levels' sake."""
        names, layout = list(self.names), Layout()
        places, weekday = self.sessions.places, self.sessions.instance.weekday
        for pool, counts in zip(pools, chosen, strict=True):
            runs: list[tuple[Sequence[Block], str]] = []
            columns: dict[Column, list[Block]] = defaultdict(list)
            if len(pool.blocks) == 1 or (keep and len(counts) == 1):
                runs.append((pool.blocks, min(counts)))
            for block in () if runs else pool.blocks:
                if keep and counts[name := self.names[block[0]]]:
                    counts[name] -= 1
                    runs.append(([block], name))
                else:
                    room, day, _ = places[block[0]]
                    columns[room, weekday(day)].append(block)
            for blocks, name in chain(runs, layout.fill(columns, counts) if columns else ()):
                for block in blocks:
                    for session in block:
                        names[session] = name
        return names


def _starting_at(floor: int, objective: Sum, ceiling: int, model: LinearModel) -> Sum:
    """A counter from the floor up lets any solver stop there, with no proof of its own."""
    if floor <= model.bounds(objective)[0] or ceiling - floor > _WIDEST_COUNTER:
        return objective
    counter = model.integer(floor, max(floor, ceiling))
    model.require(objective - counter, high=0)
    return counter
