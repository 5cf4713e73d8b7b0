"""Adaptive large neighbourhood search (LNS): the solver re-solves a few sessions at a time.

Our code only chooses those sessions. It tries several kinds of neighbourhood, gives more time to
those that gain, and sizes each so that the solver can finish. The kinds follow the calendar, and
know no rule.

Steps start short, and grow longer while nothing is gained. On a slow machine they are longer too,
so that building a step does not take more time than solving it.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from math import inf
from random import Random
from time import perf_counter
from typing import NamedTuple

from mss_multi.formulations.parts import Domains, Part
from mss_multi.formulations.pieces import Term, counted_names
from mss_multi.formulations.pooled import Block
from mss_multi.formulations.search.incumbent import Incumbent
from mss_multi.model import Run
from mss_multi.model.run import meter_of

Grouping = Callable[[str, int, int], Hashable]
"""Groups sessions by their room, day and slot."""


class Kind(NamedTuple):
    """A kind of neighbourhood."""

    unit: Grouping
    """The sessions that are freed together."""
    tie: Grouping | None = None
    """Sessions that agree in this key, and in their present specialty, change as one block."""
    few_trade: bool = False
    """Only the sessions of a few specialties are freed, and only for those specialties."""


def kinds(cycle: int, *, blend: bool) -> list[Kind]:
    def moment(room: str, day: int, slot: int) -> Hashable:
        return day, slot

    def room_day(room: str, day: int, slot: int) -> Hashable:
        return room, day

    def whole_day(room: str, day: int, slot: int) -> Hashable:
        return day

    def recurring_slot(room: str, day: int, slot: int) -> Hashable:
        return room, day % cycle, slot

    def recurring_day(room: str, day: int, slot: int) -> Hashable:
        return room, day % cycle

    for_a_blend = [Kind(whole_day), Kind(whole_day, few_trade=True), Kind(room_day, tie=room_day)]
    return [
        Kind(moment),
        Kind(moment, few_trade=True),
        Kind(recurring_slot),
        Kind(recurring_slot, few_trade=True),
        Kind(recurring_slot, tie=recurring_slot),
        Kind(recurring_day, tie=room_day),
        Kind(recurring_day, tie=recurring_day),
        *(for_a_blend if blend else ()),
    ]


@dataclass
class _Score:
    """How a kind has done of late, in moving averages."""

    size: float
    gains: float = 0
    seconds: float = 0
    preparation: float = 0
    """The seconds that one step spends outside the solver."""

    @property
    def gains_a_second(self) -> float:
        return (self.gains + 0.1) / (self.seconds + 0.01)


class AdaptiveLns:
    def __init__(
        self,
        incumbent: Incumbent,
        part: Part,
        domains: Domains,
        random: Random,
        *,
        blend: bool = False,
    ) -> None:
        self._incumbent, self._part, self._random = incumbent, part, random
        self._objective = incumbent.objective_among(part.pieces)
        self._neighbourhoods = Neighbourhoods(incumbent, part, domains, random)
        self._parameters = parameters = incumbent.parameters.lns
        cycle, size = incumbent.sessions.instance.cycle or 7, parameters.first_size
        self._shortest = parameters.shortest_step_seconds
        if blend:
            size, self._shortest = 2 * size, parameters.shortest_step_seconds_in_a_blend
        self._scores = {kind: _Score(size) for kind in kinds(cycle, blend=blend)}
        self._seconds = self._shortest
        self._solver_has_answered = False

    def improve(self, run: Run, lower_bound: int, steps: float = inf) -> None:
        incumbent, scores, meter = self._incumbent, self._scores, meter_of(run)
        while steps and run.seconds_left:
            incumbent.poll()
            if (before := incumbent.cost(self._objective)) <= lower_bound:
                return
            chances = [score.gains_a_second for score in scores.values()]
            (kind,) = self._random.choices([*scores], chances)
            score, start = scores[kind], perf_counter()
            solving = meter.seconds["solve"]
            finished = self._step(kind, round(score.size), self._seconds_for(score), run)
            preparation = perf_counter() - start - (meter.seconds["solve"] - solving)
            score.preparation = (preparation + (score.preparation or preparation)) / 2
            gained = incumbent.cost(self._objective) < before
            score.gains = 0.9 * score.gains + gained
            score.seconds = 0.9 * score.seconds + perf_counter() - start
            self._adapt(score, finished=finished, gained=gained)
            incumbent.offer()
            steps -= 1

    def _adapt(self, score: _Score, *, finished: bool, gained: bool) -> None:
        """Set the size of this kind's next step, and the time for the next step of any kind."""
        parameters = self._parameters
        factor = parameters.growth if finished else 1 if gained else parameters.shrinking
        score.size = min(max(score.size * factor, 4), len(self._part.members))
        seconds = self._seconds * (parameters.shortening if gained else parameters.lengthening)
        self._seconds = min(max(seconds, self._shortest), parameters.longest_step_seconds)

    def _seconds_for(self, score: _Score) -> float:
        worthwhile = score.preparation * self._parameters.step_per_preparation
        return max(self._seconds, min(worthwhile, self._parameters.longest_step_for_preparation))

    def _step(self, kind: Kind, size: int, seconds: float, run: Run) -> bool:
        """Free and re-solve one neighbourhood. Return whether the solver finished."""
        incumbent, random = self._incumbent, self._random
        costly = random.choice([term for term in self._objective if incumbent.costs[term]])
        blocks, domains = self._neighbourhoods.around(costly, kind, size)
        pieces = self._part.touched_by(session for block in blocks for session in block)
        pools, hint = (
            self._part.pools(blocks, domains),
            random.random() < self._parameters.hint_chance,
        )
        resolved = incumbent.resolve(pools, pieces, run, seconds=seconds, hint=hint)
        if resolved.assignment:
            incumbent.adopt_if_no_worse(resolved.assignment, pieces)
            self._solver_has_answered |= any(len(pool.allowed) > 1 for pool in pools)
        elif not self._solver_has_answered and size < self._parameters.first_size:
            # An outside program may need longer than a step just to start.
            self._shortest = min(2 * self._shortest, self._parameters.longest_step_seconds)
        return resolved.status.proved


class Neighbourhoods:
    def __init__(self, incumbent: Incumbent, part: Part, domains: Domains, random: Random) -> None:
        self._incumbent, self._part, self._domains, self._random = incumbent, part, domains, random
        self._places, self._parameters = incumbent.sessions.places, incumbent.parameters.lns
        self._units: dict[Grouping, dict[Hashable, list[int]]] = {}

    def around(self, term: Term, kind: Kind, size: int) -> tuple[list[Block], Domains]:
        """About `size` blocks to free, with their domains, starting from a session of the term."""
        concerned = sorted(counted_names(term.amount))
        wanted = self._random.choice(concerned) if concerned else None
        seed = self._seed(term, wanted)
        traders = self._traders(seed, wanted) if kind.few_trade else None
        blocks: list[Block] = []
        for unit in self._units_near(seed, kind.unit):
            blocks += self._tied(self._movable(unit, traders), kind.tie)
            if len(blocks) >= size:
                break
        freed = [session for block in blocks for session in block]
        return blocks, self._narrowed_domains(freed, traders, wanted)

    def _seed(self, term: Term, wanted: str | None) -> int:
        """A random session of the term, preferably one that can take `wanted`."""
        for _ in range(20):
            seed = self._random.choice(self._random.choice(term.looks_at).sessions)
            if wanted is None or wanted in self._domains[seed]:
                break
        return seed

    def _traders(self, seed: int, wanted: str | None) -> set[str]:
        """A few specialties that can trade sessions.

        Each one that is added holds a session that an earlier one could take.
        """
        random, domains, assignment = self._random, self._domains, self._incumbent.assignment
        traders = {assignment[seed], wanted or random.choice(domains[seed])}
        if random.random() < self._parameters.empty_trades_chance:
            traders.add(domains[seed][-1])
        count = random.randint(*self._parameters.traders)
        for session in random.choices(self._part.members, k=20 * count):
            if len(traders) < count and not traders.isdisjoint(domains[session][:-1]):
                traders.add(assignment[session])
        return traders

    def _movable(self, unit: list[int], traders: set[str] | None) -> list[int]:
        domains, assignment = self._domains, self._incumbent.assignment
        if traders is None:
            return [session for session in unit if len(domains[session]) > 1]
        return [
            session
            for session in unit
            if assignment[session] in traders and len(traders.intersection(domains[session])) > 1
        ]

    def _narrowed_domains(
        self, freed: list[int], traders: set[str] | None, wanted: str | None
    ) -> Domains:
        present = {wanted, *(self._incumbent.assignment[session] for session in freed)}

        def narrow(domain: tuple[str, ...]) -> tuple[str, ...]:
            if traders is not None:
                return tuple(name for name in domain if name in traders)
            if len(domain) > self._parameters.widest_domain:
                return tuple(name for name in domain if name in present or name == domain[-1])
            return domain

        narrowed = {
            domain: narrow(domain) for domain in {self._domains[session] for session in freed}
        }
        return {session: narrowed[self._domains[session]] for session in freed}

    def _units_near(self, seed: int, key: Grouping) -> Iterator[list[int]]:
        """Yield the seed's unit, then the others.

        Units that can take a specialty of those already yielded come first.
        """
        places, assignment, random = self._places, self._incumbent.assignment, self._random
        if key not in self._units:
            self._units[key] = defaultdict(list)
            for session in self._part.members:
                self._units[key][key(*places[session])].append(session)

        def time_of(unit: list[int]) -> Hashable:
            _, day, slot = places[unit[0]]
            return day % 7, slot

        others = dict(self._units[key])
        unit = others.pop(key(*places[seed]))
        waiting = random.sample(list(others.values()), len(others))
        present, times = set[str](), set[Hashable]()
        while waiting:
            yield unit
            present.update(assignment[session] for session in unit)
            times.add(time_of(unit))
            any_time = random.random() > self._parameters.same_time_chance
            related = (
                index
                for index, other in enumerate(waiting)
                if not present.isdisjoint(self._domains[other[0]])
                and (any_time or time_of(other) in times)
            )
            unit = waiting.pop(next(related, 0))
        yield unit

    def _tied(self, sessions: Sequence[int], tie: Grouping | None) -> list[Block]:
        if not tie:
            return [(session,) for session in sessions]
        blocks, assignment = defaultdict(list), self._incumbent.assignment
        for session in sessions:
            key = tie(*self._places[session]), assignment[session], self._domains[session]
            blocks[key].append(session)
        return [tuple(block) for block in blocks.values()]
