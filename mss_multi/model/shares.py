"""What is asked of a specialty's share of a period."""

from dataclasses import dataclass

from mss_multi.model.checks import InputError, freeze, is_whole, plain_text, shown
from mss_multi.model.days import Period, checked_period


@dataclass(frozen=True, init=False)
class Target:
    """The share of a period's sessions that a specialty should get.

    `Target("hips", 30, 5, range(1, 31))` asks for 30 % of the first 30 days, and accepts 25 % to
    35 %. The best schedule is the one that comes nearest to all targets.

    Args:
        specialty: The specialty's name.
        share: The share to aim for, in whole percent.
        tolerance: How far the share may be from that aim, in percentage points.
        period: The days whose sessions count, as a `Period` or a `range`.
    """

    specialty: str
    share: int
    tolerance: int
    period: Period

    def __init__(self, specialty: str, share: int, tolerance: int, period: Period | range) -> None:
        specialty = plain_text(specialty, "a target's specialty")
        freeze(
            self,
            specialty=specialty,
            share=_percentage(share, f'the target of "{specialty}"'),
            tolerance=_percentage(tolerance, f'the tolerance of "{specialty}"'),
            period=checked_period(period),
        )


@dataclass(frozen=True, init=False)
class Need:
    """The smallest share of a period's sessions that a specialty must get.

    Args:
        specialty: The specialty's name.
        share: The smallest share that is allowed, in whole percent.
        period: The days whose sessions count, as a `Period` or a `range`.
    """

    specialty: str
    share: int
    period: Period

    def __init__(self, specialty: str, share: int, period: Period | range) -> None:
        specialty = plain_text(specialty, "a need's specialty")
        freeze(
            self,
            specialty=specialty,
            share=_percentage(share, f'the need of "{specialty}"'),
            period=checked_period(period),
        )


def _percentage(value: int, what: str) -> int:
    if not is_whole(value) or not 0 <= value <= 100:
        raise InputError(f"{what} is {shown(value)}; a percentage is a whole number from 0 to 100")
    return int(value)
