"""Goals and ceilings: which measures count, in what order, with what weights and limits."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from mss_multi.model.catalogue import MEASURES, Level, measure_named, weights_of
from mss_multi.model.checks import InputError, check_whole
from mss_multi.model.requirements import Requirements
from mss_multi.model.ward import beds_in_words

MAX_BLEND_WEIGHT = 1_000_000
MAX_CEILING = 10**18


class ByMeasure(Mapping[str, int]):
    """A read-only number for each of some measures, in the catalogue's order."""

    def __init__(self, numbers: Mapping[Any, int] | Iterable[tuple[Any, int]] = ()) -> None:
        given: dict[str, int] = {}
        for name, number in numbers.items() if isinstance(numbers, Mapping) else numbers:
            if (name := measure_named(name).name) in given:
                raise InputError(f'"{name}" is listed twice')
            given[name] = number
        self._numbers = {name: given[name] for name in MEASURES if name in given}

    def __getitem__(self, name: str) -> int:
        return self._numbers[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._numbers)

    def __len__(self) -> int:
        return len(self._numbers)

    def __hash__(self) -> int:
        return hash(tuple(self.items()))

    def __repr__(self) -> str:
        return repr({str(name): number for name, number in self.items()})


class Blend(ByMeasure):
    """A level of the cost that is a weighted sum of measures: a weight for each one's name."""

    def __init__(self, weights: Mapping[Any, int] | Iterable[tuple[Any, int]]) -> None:
        super().__init__(weights)
        if not self:
            raise InputError("a blend needs at least one measure")
        for name, weight in self.items():
            check_whole(weight, f'the weight of "{name}"', 1, MAX_BLEND_WEIGHT)

    def __str__(self) -> str:
        return " + ".join(name if n == 1 else f"{n} x {name}" for name, n in self.items())


Goal = str | Blend
"""A level of the cost: the name of one measure, or a blend."""


def checked_goals(instance: Requirements, levels: Iterable[object]) -> tuple[Goal, ...]:
    if isinstance(levels, str):
        raise InputError(f'goals are a list, such as ["{levels}"]')
    if isinstance(levels, Mapping):
        raise InputError("goals are a list of levels; put the blend in a list")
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
    if not isinstance(instance.ceilings, Mapping):
        raise InputError('ceilings are a number for each measure, such as {"split days": 10}')
    try:
        ceilings = ByMeasure(instance.ceilings)
    except InputError as error:
        raise InputError(f"ceilings: {error}") from None
    for name, most in ceilings.items():
        check_whole(most, f'the ceiling of "{name}"', 0, MAX_CEILING)
        _check_data(instance, name, "ceiling")
    return ceilings


def _check_data(instance: Requirements, name: str, role: str) -> None:
    if not (measure := MEASURES[name]).applies(instance):
        subject = f'the goal "{name}"' if role == "goal" else f'the ceiling on "{name}"'
        raise InputError(f"{subject} needs {measure.needs}; add that, or drop the {role}")


def goal_name(goal: Goal) -> str:
    """Short enough for a sentence."""
    return "weighted cost" if isinstance(goal, Blend) else str(goal)


def level_names(levels: Sequence[Goal]) -> tuple[str, ...]:
    """Short, and all different: of several blends, each has the number of its level."""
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
    """By level. With a verdict's `measures`, a blend is followed by what it is made of."""
    words = []
    for level, name, amount in zip(levels, level_names(levels), cost, strict=False):
        words.append(_named_amount(name, amount))
        if isinstance(level, Blend) and measures:
            words[-1] += f" ({', '.join(_named_amount(part, measures[part]) for part in level)})"
    return ", ".join(words)


def _named_amount(name: str, amount: int) -> str:
    """With beds as beds, and not as hundredths."""
    if name == Level.PEAK_BEDS:
        return f"peak {beds_in_words(amount)}"
    return f"{name} {amount} %" if name == Level.WORST_SHORTFALL else f"{name} {amount}"
