"""The random draws of the generator."""

from collections.abc import Mapping, Sequence
from random import Random
from typing import TypeVar

_Item = TypeVar("_Item")


class Dice:
    """Seeded random draws.

    They all use Random.random, the only method that gives the same numbers in every Python version.
    """

    def __init__(self, seed: int) -> None:
        self._random = Random(seed).random

    def between(self, low: int, high: int) -> int:
        return low + int(self._random() * (high - low + 1))

    def sample(self, size: int, count: int) -> list[int]:
        """Up to `count` different numbers below `size`."""
        return sorted(range(size), key=lambda _: self._random())[:count]

    def pick(self, items: Sequence[_Item]) -> _Item:
        return items[self.between(0, len(items) - 1)]

    def chance(self, percent: int) -> bool:
        return self.between(1, 100) <= percent

    def weighted(self, weights: Mapping[str, int]) -> str:
        lots = [name for name, weight in weights.items() for _ in range(weight)]
        return self.pick(lots)

    def fittings(self, rooms: int, specialties: int, most: int) -> list[set[int]]:
        """Draw the specialties that each room takes. Each specialty gets at least two rooms."""
        takes = [set(self.sample(specialties, self.between(most - 2, most))) for _ in range(rooms)]
        for specialty in range(specialties):
            while sum(specialty in taken for taken in takes) < min(2, rooms):
                takes[self.between(0, rooms - 1)].add(specialty)
        return takes
