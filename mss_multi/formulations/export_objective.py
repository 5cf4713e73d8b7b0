"""The one objective of an exported model: all levels merged, or one with the earlier ones held."""

from collections import Counter
from collections.abc import Sequence
from math import gcd

from mss_translators.linear import LinearModel, Sum

from mss_multi.formulations.demands import consecutive, demands_of
from mss_multi.model import InputError, Instance, Level, Period
from mss_multi.model.wording import counted, listed


def merge_levels(model: LinearModel, names: Sequence[str], ceilings: dict[str, int]) -> str:
    """Leave the model with one objective, and say in words what it is."""
    levels = model.objectives
    # A single level keeps its unit, so that the optimum that a solver prints is the cost.
    units = [gcd(*it.terms.values()) or 1 for it in levels] if len(levels) > 1 else [1] * len(names)
    model.objectives = [
        Sum({index: weight // unit for index, weight in it.terms.items()}, it.constant // unit)
        for it, unit in zip(levels, units, strict=True)
    ]
    in_units = {at: ceilings[it] // units[at] for at, it in enumerate(names) if it in ceilings}
    terms = [
        f"{weight} x {name}" if unit == 1 else f"{weight} x floor({name} / {unit})"
        for weight, name, unit in zip(model.level_weights(in_units), names, units, strict=True)
    ]
    model.objectives = [model.single_objective(in_units)]
    return f"The objective is the sum of {listed(terms, len(terms)) or 'nothing'}."


def keep_level(model: LinearModel, names: Sequence[str], held: Sequence[int]) -> str:
    """Hold the first levels at these costs, leave the next as the objective, and say so."""
    if len(held) >= len(names):
        raise InputError(f"there is no level {len(held) + 1}: the cost has {_in_order(names)}")
    for objective, cost in zip(model.objectives, held, strict=False):
        model.require(objective, high=cost)
    model.objectives = [model.objectives[len(held)]]
    limits = [f"{name} at most {cost}" for name, cost in zip(names, held, strict=False)]
    return (
        f"The objective is {names[len(held)]}{', with ' * bool(held)}{listed(limits, len(held))}."
    )


def _in_order(names: Sequence[str]) -> str:
    return counted(len(names), "level") + f" ({listed(names, len(names))})" * bool(names)


def share_ceilings(instance: Instance) -> dict[str, int]:
    """The most that a valid schedule can cost, at the levels that depend on shares.

    A model's own bounds let every share be at its extreme at once. But above their least values,
    a period's shares have only so many points among them, and each adds at most 1 to a distance.
    """
    demands, taken = demands_of(instance), Counter[Period]()
    for demand in demands:
        taken[demand.period] += demand.low
    spare = {period: max(0, 100 - points) for period, points in taken.items()}

    def farthest_from(field: str) -> int:
        aims = {it: aim for it in demands if (aim := getattr(it, field)) is not None}
        at_least_values = sum(abs(it.low - aim) for it, aim in aims.items())
        return at_least_values + sum(spare[period] for period in {it.period for it in aims})

    pairs = consecutive(demands)
    drift = sum(abs(a.low - b.low) for a, b in pairs)
    drift += sum(spare[a] + spare[b] for a, b in {(a.period, b.period) for a, b in pairs})
    return {
        Level.DISTANCE: farthest_from("target"),
        Level.EXCESS: farthest_from("need"),
        Level.SHARE_CHANGE: farthest_from("former"),
        Level.DRIFT: drift,
    }
