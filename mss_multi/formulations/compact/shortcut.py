"""What a shortcut is: a far smaller model that proves one of the paper's problems."""

from collections.abc import Iterable
from typing import NamedTuple, Protocol

from mss_multi.model import Assignment, Result, Run


class Progress(NamedTuple):
    proof: Result | None = None
    """The optimum, or that there is no schedule. The other fields are for when there is none."""
    bound: tuple[int, ...] = ()
    settled: Iterable[Assignment] = ()
    """Independent stretches that are proved best."""
    found: Iterable[Assignment] = ()
    """Independent stretches that are valid."""
    spent: bool = False
    """More time would not help the shortcut."""


class Shortcut(Protocol):
    first_turn_seconds: float

    def attempt(self, run: Run) -> Progress:
        """Go on from where the last call stopped."""
