"""The smallest loosening of an instance that gives it a schedule."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain
from typing import Any

from mss_translators.linear import Sum, total

from mss_multi.explaining.conflict import Trials
from mss_multi.formulations.pieces import HardRule, Limit
from mss_multi.formulations.pooled import PooledModel

Steps = dict[tuple[HardRule, Any], int]
"""For each of the planner's numbers, as (rule, key), the steps by which it is loosened."""


def find_remedy(
    trials: Trials, components: Sequence[list[Limit]]
) -> dict[HardRule, dict[Any, int]]:
    """Return the steps by which to loosen each rule's numbers, or {} if no loosening helps.

    A rule is loosened only if loosening the rules with a lower `reluctance` is not enough.

    One number may limit many components, but we avoid solving them all together. We find the
    smallest loosening for one component, and try it on the others. If a component still has no
    schedule, it is solved together with the earlier components that share a number with it. Once
    the loosening works for every component, it is also the smallest for all of them.
    """
    steps: Steps = {}
    solved: list[list[Limit]] = []
    waiting = [
        [replace(limit, key=limit.rule.number_behind(limit)) for limit in component]
        for component in components
    ]
    while failed := next(
        (component for component in waiting if not trials.is_possible(_moved(component, steps))),
        None,
    ):
        waiting.remove(failed)
        keys = {(limit.rule, limit.key) for limit in failed if limit.key is not None}
        linked = [
            earlier
            for earlier in solved
            if any((limit.rule, limit.key) in keys for limit in earlier)
        ]
        joint = [*chain(*linked), *failed]
        solved = [earlier for earlier in solved if earlier not in linked] + [joint]
        if (least := _least_steps(trials, joint)) is None:
            return {}
        steps |= least
    remedy: dict[HardRule, dict[Any, int]] = defaultdict(dict)
    for (rule, key), step in sorted(steps.items(), key=lambda item: -item[0][0].reluctance):
        if step:
            remedy[rule][key] = step
    return remedy


def _moved(limits: Sequence[Limit], steps: Steps) -> list[Limit]:
    return [
        replace(limit, bound=limit.bound + (shift if limit.upper else -shift))
        for limit in limits
        for shift in [steps.get((limit.rule, limit.key), 0) * limit.step]
    ]


def _least_steps(trials: Trials, limits: Sequence[Limit]) -> Steps | None:
    variables: dict[tuple[HardRule, Any], Sum] = {}

    def state(pooled: PooledModel) -> list[Sum]:
        model, breaches = pooled.model, defaultdict(list)
        pooled.add_limits(limit for limit in limits if limit.key is None)
        for limit in limits:
            if limit.key is not None:
                surplus = pooled.linear(limit.amount) - limit.bound
                breach = surplus if limit.upper else surplus * -1
                breaches[limit.rule, limit.key].append((breach, limit.step))
        costs = defaultdict(list)
        for (rule, key), alike in breaches.items():
            most = max(-(-model.bounds(breach)[1] // step) for breach, step in alike)
            variables[rule, key] = steps = model.integer(0, max(most, 0))
            for breach, step in alike:
                model.require(breach - steps * step, high=0)
            tier = rule.reluctance, rule.hardship(trials.instance, key)
            costs[tier].append(steps * rule.price(trials.instance, key))
        return [total(costs[tier]) for tier in sorted(costs, reverse=True)]

    values = trials.solve(limits, state).values
    return (
        None
        if values is None
        else {key: variable.value(values) for key, variable in variables.items()}
    )
