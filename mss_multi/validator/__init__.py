"""The judge of every schedule: the rules and costs of docs/problem.md, read literally.

It shares no arithmetic with the formulations, so that one bug cannot hide itself.
"""

from collections.abc import Callable
from dataclasses import dataclass, field

from mss_multi.model import Instance, Level, Schedule
from mss_multi.validator import beds, paper, pattern, quotas
from mss_multi.validator.beds import Loads
from mss_multi.validator.pattern import Pattern
from mss_multi.validator.quotas import Amount
from mss_multi.validator.reading import Reading, Shares, Violation

__all__ = ["RULES", "Amount", "Shares", "Verdict", "Violation", "rules_of", "validate"]

RULES = {
    "c1": "each open room-day has its sessions, each once",
    "c2": "each session has exactly one specialty",
    "c3": "the room may be given to that specialty",
    "c4": "nothing is assigned outside a session",
    "c5": "each specialty has a share of at least 1 % in each period",
    "c6": "each share is within its target's tolerance",
    "r9": "each share meets its need",
    "frozen": "frozen days keep their assignments",
    "cap": "each capped specialty stays within its room-days",
    "quota": "each quota that is no wish holds in each of its windows",
    "beds": "no ward's load exceeds its beds",
}
_RULES_OF = {"targets": ["c6"], "needs": ["r9"], "rescheduling": ["c6", "frozen", "cap"]}
_CHECKS = (paper.check_sessions, paper.check_shares, paper.check_repair, quotas.check, beds.check)
_COSTS: dict[Level, Callable[[Reading], int]] = {
    Level.MISSED_WISHES: quotas.missed_wishes,
    Level.DISTANCE: paper.distance,
    Level.SPLIT_DAYS: paper.split_days,
    Level.WEEKLY_CHANGES: paper.weekly_changes,
    Level.DRIFT: paper.drift,
    Level.EXCESS: paper.excess,
    Level.SHARE_CHANGE: paper.share_change,
    Level.CHANGES: paper.changed_sessions,
    Level.OFF_PATTERN: pattern.off_pattern,
    Level.PEAK_BEDS: beds.peak_beds,
}


def rules_of(problem: str) -> list[str]:
    """The rules that an instance of this problem may have."""
    return ["c1", "c2", "c3", "c4", "c5", *_RULES_OF[problem]] if problem in _RULES_OF else [*RULES]


@dataclass(frozen=True)
class Verdict:
    """What the validator found. The cost of an invalid schedule is for information only."""

    violations: tuple[Violation, ...]
    cost: tuple[int, ...]
    shares: Shares = field(repr=False)
    """The whole percentage that each (declared specialty, period) got."""
    wishes: tuple[Amount, ...] = field(default=(), repr=False)
    """What each window of each wish got."""
    pattern: Pattern = field(default_factory=dict, repr=False)
    """With a cycle: the specialty of each (room, day of the cycle, slot)."""
    loads: Loads = field(default_factory=dict, repr=False)
    """For each ward, the hundredths of a bed that are filled on each day from the first."""

    @property
    def valid(self) -> bool:
        return not self.violations

    def __bool__(self) -> bool:
        return self.valid


def validate(instance: Instance, schedule: Schedule) -> Verdict:
    """Check a schedule against every rule of its instance, and compute its cost."""
    if not isinstance(schedule, Schedule):
        raise TypeError(f"expected a Schedule, not {type(schedule).__name__}")
    reading = Reading(instance, schedule)
    violations = tuple(found for check in _CHECKS for found in check(reading))
    cost = tuple(_COSTS[level](reading) for level in instance.levels)
    return Verdict(
        violations,
        cost,
        reading.shares,
        quotas.wishes(reading),
        pattern.pattern_of(reading),
        beds.loads_of(reading),
    )
