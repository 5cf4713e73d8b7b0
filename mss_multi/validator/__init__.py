"""The judge of every schedule: the rules and costs of docs/problem.md, read literally.

It shares no arithmetic with the formulations, so that one bug cannot hide itself.
"""

from dataclasses import dataclass, field
from functools import cached_property

from mss_multi.model import Instance, Schedule
from mss_multi.model.catalogue import MEASURES, rules_in, weights_of
from mss_multi.model.checks import check_type
from mss_multi.validator import paper  # noqa: F401 (for its checks and counts)
from mss_multi.validator.hospital import Amount, Loads, Pattern, loads_of, pattern_of, wishes
from mss_multi.validator.reading import CHECKS, Reading, Shares, Violation, measured

__all__ = ["Amount", "Shares", "Verdict", "Violation", "validate"]


@dataclass(frozen=True)
class Verdict:
    """What the validator found. In an `if`, a verdict is true if the schedule is valid."""

    violations: tuple[Violation, ...]
    """Every broken rule. It is empty for a valid schedule."""
    cost: tuple[int, ...]
    """One number for each of the instance's `levels`, in the unit of that goal.

    An invalid schedule has a cost too, but that is for information only.
    """
    shares: Shares = field(repr=False)
    """For each declared specialty and period: its share of the sessions, in whole percent."""
    wishes: tuple[Amount, ...] = field(default=(), repr=False)
    """For each wish, what the specialties got in each of its windows."""
    pattern: Pattern = field(default_factory=dict, repr=False)
    """If there is a cycle: the usual specialty for each room, day of the cycle and slot."""
    loads: Loads = field(default_factory=dict, repr=False)
    """For each ward, the hundredths of a bed that are filled on day 1, day 2 and so on."""
    _judged: tuple[Instance, Schedule] | None = field(default=None, repr=False, compare=False)

    @cached_property
    def measures(self) -> dict[str, int]:
        """Every measure for which the instance has the data, whether or not it is a goal.

        Each is in the unit that `Level` gives.
        """
        if not self._judged:
            return {}
        reading = Reading(*self._judged)
        names = (name for name, measure in MEASURES.items() if measure.applies(reading.instance))
        return {str(name): measured(reading, name) for name in names}

    @property
    def valid(self) -> bool:
        """Whether the schedule keeps every rule."""
        return not self.violations

    def __bool__(self) -> bool:
        return self.valid


def validate(instance: Instance, schedule: Schedule) -> Verdict:
    """Check a schedule against every rule of its instance, and compute its cost.

    Args:
        instance: The instance whose rules and goals apply.
        schedule: The schedule to check.
    """
    check_type(instance, Instance, "the instance")
    check_type(schedule, Schedule, "the schedule")
    reading = Reading(instance, schedule)
    checks = dict.fromkeys(CHECKS[rule.name] for rule in rules_in(instance))
    return Verdict(
        tuple(violation for check in checks for violation in check(reading)),
        tuple(
            sum(weight * measured(reading, name) for name, weight in weights_of(level).items())
            for level in instance.levels
        ),
        reading.shares,
        wishes(reading),
        pattern_of(reading),
        loads_of(reading),
        (instance, schedule),
    )
