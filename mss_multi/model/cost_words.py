"""A cost as a planner reads it: by level, with beds as beds and not as hundredths."""

from collections.abc import Iterable

from mss_multi.model.goals import Level
from mss_multi.model.ward import beds_in_words
from mss_multi.model.wording import counted


def cost_in_words(levels: Iterable[Level], cost: Iterable[int]) -> str:
    return ", ".join(
        f"peak {beds_in_words(amount)}" if level is Level.PEAK_BEDS else f"{level} {amount}"
        for level, amount in zip(levels, cost, strict=False)
    )


_POINT = "percentage point"
_PLAIN = {
    Level.MISSED_WISHES: ("every wish met", "missed wishes that weigh {}", "point"),
    Level.DISTANCE: ("every target met", "{} off the targets", _POINT),
    Level.SPLIT_DAYS: ("no room shared within a day", "{} shared within a day", "room-day"),
    Level.WEEKLY_CHANGES: ("each week like the next", "{} unlike the next week", "room-day"),
    Level.DRIFT: ("steady shares", "shares that drift by {}", _POINT),
    Level.EXCESS: ("no share far above its need", "shares {} above their needs", _POINT),
    Level.SHARE_CHANGE: ("shares as before", "shares moved by {}", _POINT),
    Level.CHANGES: ("no session changed", "{} changed", "session"),
    Level.OFF_PATTERN: ("no session off pattern", "{} off pattern", "session"),
}


def goal_in_words(level: Level, amount: int) -> str:
    """For a reader who does not know the levels by name."""
    if level is Level.PEAK_BEDS:
        return f"{beds_in_words(amount)} filled at the peak"
    none, some, unit = _PLAIN[level]
    return some.format(counted(amount, unit)) if amount else none
