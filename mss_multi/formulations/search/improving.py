"""The improving search: the same model, with most sessions held still.

It only chooses what to solve again. It knows no rule and no goal: it tries several shapes of
neighbourhood, gives more time to those that gain, and sizes each so that the solver keeps up.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from random import Random
from time import perf_counter
from typing import NamedTuple

from mss_multi.formulations.grouping import Block
from mss_multi.formulations.pieces import Charge
from mss_multi.formulations.problem import Allowed, Part
from mss_multi.formulations.search.incumbent import Incumbent
from mss_multi.model import Run

Key = Callable[[str, int, int], Hashable]
"""Groups sessions by their room, day and slot."""

_STEP_SECONDS = 0.15
_FIRST_SIZE = 30
_AT_THE_SAME_TIME = 0.5


class Shape(NamedTuple):
    name: str
    unit: Key
    """What is freed together."""
    tie: Key | None = None
    """Sessions that have this in common, and now agree, stay together."""
    names: int = 0
    """Only so many specialties trade, if any."""


def _day(room: str, day: int, slot: int) -> Hashable:
    return day


def _moment(room: str, day: int, slot: int) -> Hashable:
    return day, slot


def _room_day(room: str, day: int, slot: int) -> Hashable:
    return room, day


def _weekly_slot(room: str, day: int, slot: int) -> Hashable:
    return room, day % 7, slot


def _weekly_day(room: str, day: int, slot: int) -> Hashable:
    return room, day % 7


SHAPES = (
    Shape("moments", _moment),
    Shape("few", _moment, names=4),
    Shape("slots", _weekly_slot),
    Shape("fewslots", _weekly_slot, names=4),
    Shape("tiedslots", _weekly_slot, _weekly_slot),
    Shape("days", _weekly_day, _room_day),
    Shape("tieddays", _weekly_day, _weekly_day),
)


@dataclass
class _Record:
    """How a shape has done of late."""

    size: float = _FIRST_SIZE
    gain: float = 0
    seconds: float = 0


class Improver:
    def __init__(self, best: Incumbent, part: Part, allowed: Allowed, random: Random) -> None:
        self._best, self._part, self._allowed, self._random = best, part, allowed, random
        self._goal = [it for it in part.pieces if isinstance(it, Charge) and it not in best.held]
        self._records = {shape: _Record() for shape in SHAPES}
        self._units: dict[Key, dict[Hashable, list[int]]] = {}

    def improve(self, run: Run, floor: int) -> None:
        while run.seconds_left and (before := self._best.cost(self._goal)) > floor:
            shape, start = self._promising_shape(), perf_counter()
            record = self._records[shape]
            proved = self._step(shape, round(record.size), run.within(_STEP_SECONDS))
            seconds = perf_counter() - start
            gain = before - self._best.cost(self._goal)
            record.gain = 0.9 * record.gain + (gain > 0)
            record.seconds = 0.9 * record.seconds + seconds
            grown = record.size * (
                1.15 if proved and seconds < _STEP_SECONDS / 2 else 1 if proved else 0.8
            )
            record.size = min(max(grown, 4), len(self._part.members))
            self._best.offer()

    def _promising_shape(self) -> Shape:
        rates = [(it.gain + 0.1) / (it.seconds + 0.01) for it in self._records.values()]
        return self._random.choices(list(self._records), rates)[0]

    def _step(self, shape: Shape, size: int, run: Run) -> bool:
        best = self._best
        blocks, allowed = self._neighbourhood(shape, size)
        pieces = self._part.touched_by(session for block in blocks for session in block)
        redone = best.redo(self._part.pools(blocks, allowed), pieces, run, hint=True)
        if redone.names:
            best.consider(redone.names, pieces)
        return redone.status.proved

    def _neighbourhood(self, shape: Shape, size: int) -> tuple[list[Block], Allowed]:
        names, allowed = self._best.names, self._allowed
        seed = self._seed()
        trading = self._traders(seed, shape.names) if shape.names else None
        blocks: list[Block] = []
        for unit in self._units_near(seed, shape.unit):
            free = [it for it in unit if len(allowed[it]) > 1]
            if trading:
                free = [
                    s
                    for s in free
                    if names[s] in trading and len(trading.intersection(allowed[s])) > 1
                ]
            blocks += self._tied(free, shape.tie)
            if len(blocks) >= size:
                break
        if trading:
            allowed = {s: tuple(n for n in allowed[s] if n in trading) for b in blocks for s in b}
        return blocks, allowed

    def _seed(self) -> int:
        """A session that something is charged for."""
        random, costs = self._random, self._best.costs
        charge = random.choice([it for it in self._goal if costs[it]])
        return random.choice(random.choice(charge.looks_at).sessions)

    def _traders(self, seed: int, count: int) -> set[str]:
        """Specialties that share rooms, starting from those of one session."""
        random, allowed = self._random, self._allowed
        trading = {self._best.names[seed], random.choice(allowed[seed])}
        count += random.randint(-1, 2)
        for session in random.choices(self._part.members, k=20 * count):
            if len(trading) < count and not trading.isdisjoint(allowed[session]):
                trading.add(self._best.names[session])
        return trading

    def _units_near(self, seed: int, key: Key) -> Iterator[list[int]]:
        """The seed's unit, and then others: by preference, those that can trade with the chosen."""
        places, names, random = self._best.sessions.places, self._best.names, self._random
        if key not in self._units:
            self._units[key] = defaultdict(list)
            for session in self._part.members:
                self._units[key][key(*places[session])].append(session)

        def time(unit: list[int]) -> Hashable:
            return places[unit[0]][1] % 7, places[unit[0]][2]

        others = dict(self._units[key])
        unit = others.pop(key(*places[seed]))
        waiting = random.sample(list(others.values()), len(others))
        held: set[str] = set()
        times: set[Hashable] = set()
        while True:
            yield unit
            if not waiting:
                return
            held.update(names[session] for session in unit)
            times.add(time(unit))
            same_time = random.random() < _AT_THE_SAME_TIME
            near = (
                at
                for at, it in enumerate(waiting)
                if not held.isdisjoint(self._allowed[it[0]])
                and (time(it) in times or not same_time)
            )
            unit = waiting.pop(next(near, 0))

    def _tied(self, sessions: Sequence[int], tie: Key | None) -> list[Block]:
        if not tie:
            return [(session,) for session in sessions]
        blocks = defaultdict(list)
        for s in sessions:
            blocks[
                tie(*self._best.sessions.places[s]), self._best.names[s], self._allowed[s]
            ].append(s)
        return [tuple(block) for block in blocks.values()]
