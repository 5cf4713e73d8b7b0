"""The levels of a cost, the data that each needs, and their usual order."""

from collections.abc import Callable
from enum import StrEnum
from typing import TYPE_CHECKING

from mss_multi.model.errors import InputError
from mss_multi.model.wording import listed, with_hint

if TYPE_CHECKING:
    from mss_multi.model.instance import Instance


class Level(StrEnum):
    """One level of a cost. docs/problem.md defines each. This is their usual order."""

    MISSED_WISHES = "missed wishes"
    DISTANCE = "distance"
    SPLIT_DAYS = "split days"
    WEEKLY_CHANGES = "weekly changes"
    DRIFT = "drift"
    EXCESS = "excess"
    SHARE_CHANGE = "share change"
    CHANGES = "changed sessions"
    OFF_PATTERN = "off pattern"
    PEAK_BEDS = "peak beds"


_Has = Callable[["Instance"], object]
_DATA: dict[Level, tuple[str, _Has]] = {
    Level.MISSED_WISHES: ("a quota with a weight", lambda it: any(q.weight for q in it.quotas)),
    Level.DISTANCE: ("targets", lambda it: it.targets),
    Level.DRIFT: ("targets or needs", lambda it: it.requests),
    Level.EXCESS: ("needs", lambda it: it.needs),
    Level.SHARE_CHANGE: (
        "a schedule in force, and targets or needs",
        lambda it: it.repair and it.requests,
    ),
    Level.CHANGES: ("a schedule in force", lambda it: it.repair),
    Level.OFF_PATTERN: ("a cycle", lambda it: it.cycle),
    Level.PEAK_BEDS: ("a ward", lambda it: it.wards),
}
_OF_NEEDS = frozenset([Level.SPLIT_DAYS, Level.WEEKLY_CHANGES, Level.DRIFT, Level.EXCESS])

PAPER_PROBLEMS = {
    frozenset([Level.DISTANCE]): "targets",
    _OF_NEEDS: "needs",
    frozenset([Level.DISTANCE, Level.SHARE_CHANGE, Level.CHANGES]): "rescheduling",
}


def usual_levels(instance: "Instance") -> tuple[Level, ...]:
    def applies(level: Level) -> object:
        if level in _OF_NEEDS:
            return instance.needs
        return _DATA[level][1](instance) and (level is not Level.SHARE_CHANGE or instance.targets)

    levels = [*filter(applies, Level)]
    if instance.repair and instance.repair.changes_first:
        levels.sort(key=lambda level: level is not Level.CHANGES)
    return tuple(levels)


def level_named(name: str) -> Level:
    try:
        return Level(" ".join(str(name).lower().split()))
    except ValueError:
        known = [str(level) for level in Level]
        raise InputError(
            f"there is no goal {with_hint(str(name), known)}; there are {listed(known, len(known))}"
        ) from None


def checked_goals(instance: "Instance") -> tuple[Level, ...]:
    if isinstance(instance.goals, str):
        raise InputError(f'goals are a list, such as ["{instance.goals}"]')
    goals = tuple(map(level_named, instance.goals or ()))
    for level in goals:
        if goals.count(level) > 1:
            raise InputError(f'the goal "{level}" is listed twice')
        if level in _DATA and not _DATA[level][1](instance):
            raise InputError(
                f'the goal "{level}" needs {_DATA[level][0]}; add that, or drop the goal'
            )
    return goals
