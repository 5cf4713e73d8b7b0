"""How far from the best a schedule may be, as a planner would say it."""

from collections.abc import Mapping, Sequence

from mss_multi.model import Blend, Level
from mss_multi.model.catalogue import MEASURES
from mss_multi.model.goals import Goal, goal_measures
from mss_multi.model.wording import listed

_LONGER = "A longer --time-limit may find a better one."
_CLOSE_PERCENT = 10


def plain_gap(
    levels: Sequence[Goal],
    cost: Sequence[int],
    bound: Sequence[int] | None,
    measures: Mapping[str, int],
) -> str:
    """Say which goals are proved best, and how much better the next goal could be.

    The bound is lexicographic, so it says nothing about the levels after the first with a gap.
    """
    bounds = [*(bound or ()), *[0] * len(levels)]
    proved, gap = levels, ""
    for place, (level, got, least) in enumerate(zip(levels, cost, bounds, strict=False)):
        if least < 0:
            bounds[place:] = [0] * (len(bounds) - place)
        if max(least, 0) < got:
            proved = levels[:place]
            gap = f"{_gap(level, got, least, measures)} {_LONGER}" if least > 0 else _LONGER
            break
    names = goal_measures(proved)
    best = f"No schedule does better on {listed(names, len(names))}." if names else ""
    return f"{best} {gap.strip()}".strip()


def _gap(level: Goal, got: int, least: int, measures: Mapping[str, int]) -> str:
    percent = -(-100 * (got - least) // got)  # rounded up, so that "at most" holds
    if level == Level.MISSED_WISHES:
        return f"At most {percent} % of what the wishes miss could still be made up."
    if not isinstance(level, Blend):
        measure = MEASURES[level]
        return (
            f"At the very best there would be {measure.in_words(least)}, not {measure.figure(got)}."
        )
    if percent > _CLOSE_PERCENT:  # a blend's bound is often weak, and then says nothing of use
        return ""
    for name in Level.OFF_PATTERN, Level.SPLIT_DAYS, Level.CHANGES, Level.WEEKLY_CHANGES:
        if name in level and (worth := -(-(got - least) // level[name])) <= measures[name]:
            gain = MEASURES[name].in_words(worth)
            return f"It is close: the best would gain no more than doing away with {gain}."
    return f"It is close: within {percent} % of the best on the goals together."
