"""One time limit for all the steps of a command."""

from math import inf
from time import perf_counter

_LEAST_SECONDS = 0.5  # most steps need less, and a slow start should not cost their answers


class Deadline:
    """Its clock starts when it is made."""

    def __init__(self, time_limit: float) -> None:
        self.time_limit = time_limit
        self._started = perf_counter()

    @property
    def seconds_left(self) -> float:
        """For the next step. A limit that is none is passed on, for that step to refuse."""
        if not _LEAST_SECONDS < self.time_limit < inf:
            return self.time_limit
        return max(self.time_limit - (perf_counter() - self._started), _LEAST_SECONDS)
