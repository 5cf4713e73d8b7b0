"""The repeating pattern."""

from collections import Counter, defaultdict

from mss_multi.validator.reading import Reading, once

Pattern = dict[tuple[str, int, int], str]
"""For a room, a day of the cycle (from 1) and a slot: the most frequent specialty."""


def pattern_of(reading: Reading) -> Pattern:
    """Of equally frequent ones, the earliest."""
    return {group: held.most_common(1)[0][0] for group, held in _groups(reading).items()}


def off_pattern(reading: Reading) -> int:
    return sum(held.total() - max(held.values()) for held in _groups(reading).values())


@once
def _groups(reading: Reading) -> dict[tuple[str, int, int], Counter[str]]:
    groups: dict[tuple[str, int, int], Counter[str]] = defaultdict(Counter)
    if cycle := reading.instance.cycle:
        for (room, day, slot), names in reading.given.items():
            for name in names:
                groups[room, (day - 1) % cycle + 1, slot][name] += 1
    return groups
