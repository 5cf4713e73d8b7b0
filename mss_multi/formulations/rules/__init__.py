"""Every rule beyond c1-c4, and every level of a cost, each stated once."""

from collections.abc import Callable, Iterator

from mss_multi.formulations.pieces import Charge, Rule, Sessions
from mss_multi.formulations.rules import beds, pattern, quotas, regularity, repair, shares
from mss_multi.model import Level

RULES: tuple[Rule, ...] = (
    beds.Beds(),
    shares.Shares(),
    quotas.Quotas(),
    repair.Caps(),
    repair.FrozenDays(),
)
"""Of the rules in a conflict, the first one here tells its cause."""

GOALS: dict[Level, Callable[[Sessions], Iterator[Charge]]] = {
    Level.MISSED_WISHES: quotas.missed_wishes,
    Level.DISTANCE: shares.distance,
    Level.SPLIT_DAYS: regularity.split_days,
    Level.WEEKLY_CHANGES: regularity.weekly_changes,
    Level.DRIFT: shares.drift,
    Level.EXCESS: shares.excess,
    Level.SHARE_CHANGE: shares.share_change,
    Level.CHANGES: repair.changed_sessions,
    Level.OFF_PATTERN: pattern.off_pattern,
    Level.PEAK_BEDS: beds.peak_beds,
}
