"""Days, grouped."""

from collections.abc import Iterable


def runs(days: Iterable[int]) -> list[tuple[int, int]]:
    """The first and last day of each unbroken run, in order."""
    found: list[tuple[int, int]] = []
    for day in sorted(days):
        if found and day == found[-1][1] + 1:
            found[-1] = found[-1][0], day
        else:
            found.append((day, day))
    return found
