"""A set of limits that conflict, none of which can be left out."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from typing import TypeVar

from mss_multi.explaining.trial import Trials
from mss_multi.formulations.pieces import Limit, Rule
from mss_multi.formulations.problem import limits_of

_Item = TypeVar("_Item")


def impossible_stretches(trials: Trials) -> Iterator[list[Limit]]:
    """The limits of each independent stretch of sessions that has no schedule."""
    for part in trials.part(limits_of(trials.sessions)).split():
        if not trials.is_possible(part.limits):
            yield part.limits


def minimal_conflict(trials: Trials, limits: list[Limit]) -> list[Limit]:
    """Whole rows of the planner's data are left out first, so that few of them are named."""
    candidates = next((it for it in _plainest_first(limits) if not trials.is_possible(it)), limits)
    rows = defaultdict(list)
    for limit in candidates:
        rows[limit.rule, limit.key or limit].append(limit)
    needed = _needed([], [*rows.values()], lambda its: trials.is_possible([*chain(*its)]))
    conflict = set(_needed([], [*chain(*needed)], trials.is_possible))
    return [limit for limit in limits if limit in conflict]


def by_rule(limits: Sequence[Limit]) -> dict[Rule, list[Limit]]:
    found = defaultdict(list)
    for limit in limits:
        found[limit.rule].append(limit)
    return found


def _plainest_first(limits: list[Limit]) -> Iterator[list[Limit]]:
    """The narrowing keeps to the early limits where it can, so the other rules go first."""
    for rule, its in by_rule(limits).items():
        others = [limit for limit in limits if limit.rule is not rule]
        yield from ([*others, *plain] for plain in rule.plainest_first(its))


def _needed(
    kept: list[_Item],
    candidates: list[_Item],
    is_possible: Callable[[list[_Item]], bool],
) -> list[_Item]:
    """Junker's QuickXplain. `kept` alone is possible, and with all the candidates it is not."""
    if len(candidates) == 1:
        return candidates
    first, second = candidates[: len(candidates) // 2], candidates[len(candidates) // 2 :]
    if not is_possible(kept + first):
        return _needed(kept, first, is_possible)
    needed = _needed(kept + first, second, is_possible)
    if not is_possible(kept + needed):
        return needed
    return _needed(kept + needed, first, is_possible) + needed
