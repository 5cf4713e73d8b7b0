"""Goals and ceilings: which measures count, in what order, with what weights and limits."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from mss_multi.model.catalogue import MEASURES, Level, measure_named, weights_of
from mss_multi.model.checks import InputError, checked_whole, one_or_many, pairs_of
from mss_multi.model.frozen_mapping import FrozenMapping
from mss_multi.model.requirements import Requirements
from mss_multi.model.ward import beds_in_words

MAX_BLEND_WEIGHT = 1_000_000
MAX_CEILING = 10**18


class ByMeasure(FrozenMapping[int]):
    """A whole number for each of some measures, in the catalogue's order."""

    def __init__(
        self, numbers: object = (), what: str = "ceiling", low: int = 0, high: int = MAX_CEILING
    ) -> None:
        given: dict[str, int] = {}
        for spelling, number in pairs_of(numbers, f"the {what}s", '{"split days": 10}'):
            if (name := measure_named(spelling).name) in given:
                raise InputError(f'"{name}" is listed twice')
            given[name] = checked_whole(number, f'the {what} of "{name}"', low, high)
        super().__init__({name: given[name] for name in MEASURES if name in given})


class Blend(ByMeasure):
    """A goal that is a weighted sum of measures: `Blend({"missed wishes": 1, "split days": 300})`.

    It reads like a dict. Among an instance's `goals`, a plain dict becomes a blend.

    Args:
        weights: For each measure's name, the points that one unit of the measure costs.
    """

    def __init__(self, weights: Mapping[Any, int] | Iterable[tuple[Any, int]]) -> None:
        super().__init__(weights, "weight", 1, MAX_BLEND_WEIGHT)
        if not self:
            raise InputError("a blend needs at least one measure")

    def __str__(self) -> str:
        return " + ".join(name if n == 1 else f"{n} x {name}" for name, n in self.items())


Goal = str | Blend
"""A level of the cost: the name of one measure, or a blend."""


def checked_goals(instance: Requirements, given_goals: object) -> tuple[Goal, ...]:
    levels = [given_goals] if isinstance(given_goals, Mapping) else one_or_many(given_goals)
    goals: list[Goal] = []
    for place, given in enumerate(levels, 1):
        if isinstance(given, Mapping):
            try:
                goals.append(blend := Blend(given))
                for name in blend:
                    _check_data(instance, name, "goal")
            except InputError as error:
                raise InputError(f"goal {place}: {error}") from None
        elif (name := measure_named(given).name) in goals:
            raise InputError(f'the goal "{name}" is listed twice')
        else:
            _check_data(instance, name, "goal")
            goals.append(name)
    return tuple(goals)


def checked_ceilings(instance: Requirements) -> ByMeasure:
    try:
        ceilings = ByMeasure(instance.ceilings)
    except InputError as error:
        raise InputError(f"ceilings: {error}") from None
    for name in ceilings:
        _check_data(instance, name, "ceiling")
    return ceilings


def _check_data(instance: Requirements, name: str, role: str) -> None:
    if not (measure := MEASURES[name]).applies(instance):
        subject = f'the goal "{name}"' if role == "goal" else f'the ceiling on "{name}"'
        raise InputError(f"{subject} needs {measure.needs}; add that, or drop the {role}")


def goal_name(goal: Goal) -> str:
    """A name for the goal that is short enough to use in a sentence."""
    return "weighted cost" if isinstance(goal, Blend) else str(goal)


def level_names(levels: Sequence[Goal]) -> tuple[str, ...]:
    """A short name for each level. If there are several blends, each gets its level's number."""
    names = [*map(goal_name, levels)]
    return tuple(
        f"{name} {place}" if names.count(name) > 1 else name for place, name in enumerate(names, 1)
    )


def blends_by_name(levels: Sequence[Goal]) -> dict[str, Blend]:
    named = zip(level_names(levels), levels, strict=True)
    return {name: level for name, level in named if isinstance(level, Blend)}


def goal_measures(levels: Iterable[Goal]) -> list[str]:
    """The measures that count in some level, the most important first."""
    return [*dict.fromkeys(name for level in levels for name in weights_of(level))]


def goal_figure(goal: Goal, amount: int) -> str:
    return f"{amount:,}" if isinstance(goal, Blend) else MEASURES[goal].figure(amount)


def cost_in_words(
    levels: Sequence[Goal], cost: Iterable[int], measures: Mapping[str, int] | None = None
) -> str:
    """Each level's name and amount. Given a verdict's `measures`, it lists a blend's parts too."""
    words = []
    for level, name, amount in zip(levels, level_names(levels), cost, strict=False):
        words.append(_named_amount(name, amount))
        if isinstance(level, Blend) and measures:
            words[-1] += f" ({', '.join(_named_amount(part, measures[part]) for part in level)})"
    return ", ".join(words)


def _named_amount(name: str, amount: int) -> str:
    """A name and its amount. Peak beds are shown in beds, though they are counted in hundredths."""
    if name == Level.PEAK_BEDS:
        return f"peak {beds_in_words(amount)}"
    return f"{name} {amount} %" if name == Level.WORST_SHORTFALL else f"{name} {amount}"
