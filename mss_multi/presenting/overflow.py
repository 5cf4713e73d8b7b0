"""The chance that a ward runs out of beds, which is only reported.

A load is a mean, in hundredths of a bed. The number of patients is taken to be Poisson with that
mean, as it is when admissions are random. Planned ones vary less, so this errs on the safe side.
"""

from bisect import bisect_left
from math import ceil, exp, fsum, lgamma, log, sqrt

SAFE_PERCENT = 5
_DEVIATIONS = 10
"""Numbers of patients that lie further from the mean are too rare to count."""


def chance_of_overflow(load: int, beds: int) -> float:
    if not (mean := load / 100):
        return 0
    reach = ceil(_DEVIATIONS * (sqrt(mean) + 1))
    too_many = range(max(beds + 1, int(mean) - reach), int(mean) + reach)
    return min(fsum(exp(n * log(mean) - mean - lgamma(n + 1)) for n in too_many), 1)


def overflow_percent(load: int, beds: int) -> int:
    return round(100 * chance_of_overflow(load, beds))


def as_chance(percent: int) -> str:
    return {0: "under 1 %", 100: "over 99 %"}.get(percent, f"{percent} %")


def beds_for_safety(load: int) -> int:
    """The fewest beds with which the chance is under `SAFE_PERCENT`."""

    def is_safe(beds: int) -> bool:
        return 100 * chance_of_overflow(load, beds) < SAFE_PERCENT

    return bisect_left(range(load + _DEVIATIONS), True, key=is_safe)
