"""A cost as a planner reads it: by level, with beds as beds and not as hundredths."""

from collections.abc import Iterable

from mss_multi.model.goals import Level
from mss_multi.model.ward import beds_in_words


def cost_in_words(levels: Iterable[Level], cost: Iterable[int]) -> str:
    return ", ".join(
        f"peak {beds_in_words(amount)}" if level is Level.PEAK_BEDS else f"{level} {amount}"
        for level, amount in zip(levels, cost, strict=False)
    )
