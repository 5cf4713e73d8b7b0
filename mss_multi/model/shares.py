"""What is asked of a specialty's share of a period."""

from dataclasses import dataclass

from mss_multi.model.checks import InputError
from mss_multi.model.days import Period


@dataclass(frozen=True)
class Target:
    """The specialty should get `share` percent of the period, give or take `tolerance`."""

    specialty: str
    share: int
    tolerance: int
    period: Period

    def __post_init__(self) -> None:
        _check_percentage(self.share, f'the target of "{self.specialty}"')
        _check_percentage(self.tolerance, f'the tolerance of "{self.specialty}"')


@dataclass(frozen=True)
class Need:
    """The specialty must get at least `share` percent of the period."""

    specialty: str
    share: int
    period: Period

    def __post_init__(self) -> None:
        _check_percentage(self.share, f'the need of "{self.specialty}"')


def _check_percentage(value: int, what: str) -> None:
    if not isinstance(value, int) or not 0 <= value <= 100:
        raise InputError(f"{what} is {value}; a percentage is a whole number from 0 to 100")
