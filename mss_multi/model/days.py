"""Days, grouped."""

from collections.abc import Iterable
from dataclasses import dataclass

from mss_multi.model.checks import InputError

MAX_DAY = 1_000_000
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")


@dataclass(frozen=True, order=True)
class Period:
    """The days with start <= day < end."""

    start: int
    end: int

    def __post_init__(self) -> None:
        if self.start >= self.end:
            raise InputError(
                f"a period's START ({self.start}) must be less than its END ({self.end})"
            )

    def __contains__(self, day: int) -> bool:
        return self.start <= day < self.end


def runs(days: Iterable[int]) -> list[tuple[int, int]]:
    """The first and last day of each unbroken run, in order."""
    found: list[tuple[int, int]] = []
    for day in sorted(days):
        if found and day == found[-1][1] + 1:
            found[-1] = found[-1][0], day
        else:
            found.append((day, day))
    return found
