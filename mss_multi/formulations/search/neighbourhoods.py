"""Which sessions to solve again. The shapes follow the calendar, and know no rule or goal."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from random import Random
from typing import NamedTuple

from mss_multi.formulations.grouping import Block
from mss_multi.formulations.pieces import Charge
from mss_multi.formulations.problem import Allowed, Part
from mss_multi.formulations.search.incumbent import Incumbent

Key = Callable[[str, int, int], Hashable]
"""Groups sessions by their room, day and slot."""

_AT_THE_SAME_TIME = 0.5  # how often the next unit is sought on a weekday and slot already chosen
_TRADERS = 3, 6
_MANY = 10  # a room that takes more specialties is offered only those in play
_WITH_SPARE = 0.7  # how often the last name that a room takes, mostly "Empty", is among them


class Shape(NamedTuple):
    unit: Key
    """What is freed together."""
    tie: Key | None = None
    """Sessions that have this in common, and now agree, stay together."""
    few: bool = False
    """Only a few specialties trade."""


def shapes(cycle: int) -> list[Shape]:
    def moment(room: str, day: int, slot: int) -> Hashable:
        return day, slot

    def room_day(room: str, day: int, slot: int) -> Hashable:
        return room, day

    def slots(room: str, day: int, slot: int) -> Hashable:
        return room, day % cycle, slot

    def days(room: str, day: int, slot: int) -> Hashable:
        return room, day % cycle

    return [
        Shape(moment),
        Shape(moment, few=True),
        Shape(slots),
        Shape(slots, few=True),
        Shape(slots, slots),
        Shape(days, room_day),
        Shape(days, days),
    ]


class Neighbourhoods:
    def __init__(self, best: Incumbent, part: Part, allowed: Allowed, random: Random) -> None:
        self._best, self._part, self._allowed, self._random = best, part, allowed, random
        self._places = best.sessions.places
        self._units: dict[Key, dict[Hashable, list[int]]] = {}

    def around(self, charge: Charge, shape: Shape, size: int) -> tuple[list[Block], Allowed]:
        """About `size` blocks, starting from a session that the charge looks at."""
        names, allowed, choice = self._best.names, self._allowed, self._random.choice
        wanted = choice(sorted(charge.names)) if charge.names else None
        seeds = (choice(choice(charge.looks_at).sessions) for _ in range(20))
        seed = next((it for it in seeds if wanted in allowed[it]), None)
        seed = choice(choice(charge.looks_at).sessions) if seed is None else seed
        trading = self._traders(seed, wanted) if shape.few else None
        blocks: list[Block] = []
        for unit in self._units_near(seed, shape.unit):
            free = [it for it in unit if len(allowed[it]) > 1]
            if trading:
                free = [it for it in free if names[it] in trading]
                free = [it for it in free if len(trading.intersection(allowed[it])) > 1]
            blocks += self._tied(free, shape.tie)
            if len(blocks) >= size:
                break
        freed = [session for block in blocks for session in block]
        present = trading or {wanted or "", *(names[session] for session in freed)}
        offered = {
            its: its
            if len(its) <= _MANY and not trading
            else tuple(it for it in its if it in present or (it == its[-1] and not trading))
            for its in {allowed[session] for session in freed}
        }
        return blocks, {session: offered[allowed[session]] for session in freed}

    def _traders(self, seed: int, wanted: str | None) -> set[str]:
        """A chain of specialties, each of which holds a session that an earlier one could have."""
        random, allowed, names = self._random, self._allowed, self._best.names
        trading = {names[seed], wanted or random.choice(allowed[seed])}
        if random.random() < _WITH_SPARE:
            trading.add(allowed[seed][-1])
        count = random.randint(*_TRADERS)
        for session in random.choices(self._part.members, k=20 * count):
            if len(trading) < count and not trading.isdisjoint(allowed[session][:-1]):
                trading.add(names[session])
        return trading

    def _units_near(self, seed: int, key: Key) -> Iterator[list[int]]:
        """The seed's unit, and then others: by preference, those that can trade with the chosen."""
        places, names, random = self._places, self._best.names, self._random
        if key not in self._units:
            self._units[key] = defaultdict(list)
            for session in self._part.members:
                self._units[key][key(*places[session])].append(session)

        def time(unit: list[int]) -> Hashable:
            return places[unit[0]][1] % 7, places[unit[0]][2]

        others = dict(self._units[key])
        unit = others.pop(key(*places[seed]))
        waiting = random.sample(list(others.values()), len(others))
        held, times = set[str](), set[Hashable]()
        while waiting:
            yield unit
            held.update(names[session] for session in unit)
            times.add(time(unit))
            any_time = random.random() > _AT_THE_SAME_TIME
            near = (
                at
                for at, it in enumerate(waiting)
                if not held.isdisjoint(self._allowed[it[0]]) and (any_time or time(it) in times)
            )
            unit = waiting.pop(next(near, 0))
        yield unit

    def _tied(self, sessions: Sequence[int], tie: Key | None) -> list[Block]:
        if not tie:
            return [(session,) for session in sessions]
        blocks = defaultdict(list)
        for it in sessions:
            blocks[tie(*self._places[it]), self._best.names[it], self._allowed[it]].append(it)
        return [tuple(block) for block in blocks.values()]
