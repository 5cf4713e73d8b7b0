"""The improving search: the same model, with most sessions held still.

It only chooses what the solver does again. It tries several shapes of neighbourhood, gives more
time to those that gain, and sizes each so that the solver keeps up. Steps start short, and grow
longer while nothing is gained.
"""

from dataclasses import dataclass
from math import inf
from random import Random
from time import perf_counter

from mss_multi.formulations.pieces import Charge
from mss_multi.formulations.problem import Allowed, Part
from mss_multi.formulations.search.incumbent import Incumbent
from mss_multi.formulations.search.neighbourhoods import Neighbourhoods, Shape, shapes
from mss_multi.model import Run

_STEP_SECONDS = 0.015
_FIRST_SIZE = 30
_LONGEST_STEP = 1.0
_LENGTHENING, _SHORTENING = 1.02, 0.9
_GROWTH, _SHRINKING = 1.15, 0.8
_HINTED = 0.6  # without the hint, the solver may move to another schedule that is as good


@dataclass
class _Record:
    """How a shape has done of late."""

    size: float = _FIRST_SIZE
    gains: float = 0
    seconds: float = 0

    @property
    def promise(self) -> float:
        return (self.gains + 0.1) / (self.seconds + 0.01)


class Improver:
    def __init__(self, best: Incumbent, part: Part, allowed: Allowed, random: Random) -> None:
        self._best, self._part, self._random = best, part, random
        self._goal = [it for it in part.pieces if isinstance(it, Charge) and it not in best.held]
        self._neighbourhoods = Neighbourhoods(best, part, allowed, random)
        self._records = {shape: _Record() for shape in shapes(best.sessions.instance.cycle or 7)}
        self._seconds = self._shortest = _STEP_SECONDS
        self._answered = False

    def improve(self, run: Run, floor: int, steps: float = inf) -> None:
        records = self._records
        while (
            (steps := steps - 1) >= 0
            and run.seconds_left
            and (before := self._best.cost(self._goal)) > floor
        ):
            (shape,) = self._random.choices([*records], [it.promise for it in records.values()])
            record, start = records[shape], perf_counter()
            proved = self._step(shape, round(record.size), run)
            gained = self._best.cost(self._goal) < before
            record.gains = 0.9 * record.gains + gained
            record.seconds = 0.9 * record.seconds + perf_counter() - start
            size = record.size * (_GROWTH if proved else 1 if gained else _SHRINKING)
            record.size = min(max(size, 4), len(self._part.members))
            seconds = self._seconds * (_SHORTENING if gained else _LENGTHENING)
            self._seconds = min(max(seconds, self._shortest), _LONGEST_STEP)
            self._best.offer()

    def _step(self, shape: Shape, size: int, run: Run) -> bool:
        """Whether the solver kept up."""
        best, random = self._best, self._random
        charge = random.choice([it for it in self._goal if best.costs[it]])
        blocks, allowed = self._neighbourhoods.around(charge, shape, size)
        pieces = self._part.touched_by(session for block in blocks for session in block)
        pools, hint = self._part.pools(blocks, allowed), random.random() < _HINTED
        redone = best.redo(pools, pieces, run, seconds=self._seconds, hint=hint)
        if redone.names:
            best.consider(redone.names, pieces)
            self._answered |= any(len(pool.allowed) > 1 for pool in pools)
        elif not self._answered and size < _FIRST_SIZE:  # such as a program that must start first
            self._shortest = min(2 * self._shortest, _LONGEST_STEP)
        return redone.status.proved
