"""The smallest loosening of an instance that gives it a schedule."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain
from typing import Any

from mss_translators.linear import Sum, total

from mss_multi.explaining.trial import Trials
from mss_multi.formulations.grouping import Grouping
from mss_multi.formulations.pieces import Limit, Rule

Steps = dict[tuple[Rule, Any], int]
"""By how much each of the planner's numbers gives way."""


def find_remedy(trials: Trials, stretches: Sequence[list[Limit]]) -> dict[Rule, dict[Any, int]]:
    """Empty if nothing helps. A rule gives way only as far as less reluctant ones cannot help.

    One number may bound many stretches. The least loosening for some of them is the least for
    all, once it mends all; until then, a stretch that it fails joins those that are solved.
    """
    steps: Steps = {}
    solved: list[list[Limit]] = []
    waiting = list(stretches)
    while failed := next((it for it in waiting if not trials.is_possible(_moved(it, steps))), None):
        waiting.remove(failed)
        keys = {(limit.rule, limit.key) for limit in failed if limit.key is not None}
        linked = [it for it in solved if any((limit.rule, limit.key) in keys for limit in it)]
        joint = [*chain(*linked), *failed]
        solved = [it for it in solved if it not in linked] + [joint]
        if (least := _least_steps(trials, joint)) is None:
            return {}
        steps |= least
    remedy: dict[Rule, dict[Any, int]] = defaultdict(dict)
    for (rule, key), step in sorted(steps.items(), key=lambda item: -item[0][0].reluctance):
        if step:
            remedy[rule][key] = step
    return remedy


def _moved(limits: Sequence[Limit], steps: Steps) -> list[Limit]:
    return [
        replace(
            it, bound=it.bound + steps.get((it.rule, it.key), 0) * it.step * (1 if it.upper else -1)
        )
        for it in limits
    ]


def _least_steps(trials: Trials, limits: Sequence[Limit]) -> Steps | None:
    variables: dict[tuple[Rule, Any], Sum] = {}

    def state(grouping: Grouping) -> list[Sum]:
        model, breaches = grouping.model, defaultdict(list)
        grouping.state(limit for limit in limits if limit.key is None)
        for it in (limit for limit in limits if limit.key is not None):
            surplus = it.amount(grouping) - it.bound
            breaches[it.rule, it.key].append((surplus if it.upper else surplus * -1, it.step))
        costs = defaultdict(list)
        for (rule, key), its in breaches.items():
            most = max(-(-model.bounds(breach)[1] // step) for breach, step in its)
            variables[rule, key] = steps = model.integer(0, max(most, 0))
            for breach, step in its:
                model.require(breach - steps * step, high=0)
            costs[rule.reluctance].append(steps * rule.price(trials.instance, key))
        return [total(costs[reluctance]) for reluctance in sorted(costs, reverse=True)]

    values = trials.solve(limits, state).values
    return None if values is None else {key: it.value(values) for key, it in variables.items()}
