"""What a bound proves about a cost, in plain words."""

from collections.abc import Sequence
from itertools import chain, repeat, takewhile

from mss_multi.model import Level
from mss_multi.model.ward import beds_in_words
from mss_multi.model.wording import listed


def gap_in_words(levels: Sequence[Level], cost: Sequence[int], bound: Sequence[int] | None) -> str:
    """The bound is lexicographic: it says nothing past the first level that misses it."""
    floors = chain(takewhile(lambda it: it >= 0, bound or ()), repeat(0))  # no cost is below 0
    for place, (level, got, least) in enumerate(zip(levels, cost, floors, strict=False)):
        if least < got:
            later = levels[place + 1 :]
            unbounded = f"There is no bound yet for {listed(later, len(later))}." if later else ""
            return " ".join(
                filter(None, [_proved(levels[:place]), _gap(level, got, least), unbounded])
            )
    return _proved(levels)


def _proved(levels: Sequence[Level]) -> str:
    return f"Proved best: {listed(levels, len(levels))}." if levels else ""


def _gap(level: Level, got: int, least: int) -> str:
    if not least:
        return f"For {level}, no bound above 0 is known."
    amount = beds_in_words if level is Level.PEAK_BEDS else "{:,}".format
    tenths = -(-1000 * (got - least) // got)  # rounded up, so that "at most" holds
    return (
        f"For {level}, the best possible is {amount(least)} or more, "
        f"so at most {amount(got - least)} ({tenths / 10:g} %) better than this."
    )
