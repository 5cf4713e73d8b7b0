"""One time limit for all the steps of a command."""

from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from math import inf
from time import perf_counter

_LEAST_SECONDS = 0.5  # a step gets this much even after the deadline, which most steps can do with


class Deadline:
    """The clock starts when the deadline is made."""

    def __init__(self, time_limit: float) -> None:
        self.time_limit = time_limit
        self._started = perf_counter()

    def part(self, share: float) -> "Deadline":
        """An earlier deadline on the same clock, which leaves time for later steps."""
        earlier = copy(self)
        if self.time_limit > _LEAST_SECONDS:
            earlier.time_limit *= share
        return earlier

    @contextmanager
    def paused(self) -> Iterator[None]:
        since = perf_counter()
        yield
        self._started += perf_counter() - since

    @property
    def seconds_used(self) -> float:
        return perf_counter() - self._started

    @property
    def seconds_left(self) -> float:
        """The time limit for the next step."""
        if not _LEAST_SECONDS < self.time_limit < inf:
            return self.time_limit  # too short to divide, or invalid, which `solve` reports
        return max(self.time_limit - self.seconds_used, _LEAST_SECONDS)

    @property
    def is_over(self) -> bool:
        return self.seconds_used >= self.time_limit
