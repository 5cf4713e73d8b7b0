"""Goals and ceilings: which measures count, in what order, with what weights and limits."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from mss_multi.model.catalogue import MEASURES, AnInstance, Level, measure_named
from mss_multi.model.checks import InputError, check_whole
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


def checked_goals(instance: AnInstance) -> tuple[Goal, ...]:
    if isinstance(instance.goals, str):
        raise InputError(f'goals are a list, such as ["{instance.goals}"]')
    if isinstance(instance.goals, Mapping):
        raise InputError("goals are a list of levels; put the blend in a list")
    goals: list[Goal] = []
    for place, given in enumerate(instance.goals, 1):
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


def checked_ceilings(instance: AnInstance) -> ByMeasure:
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


def _check_data(instance: AnInstance, name: str, role: str) -> None:
    if not (measure := MEASURES[name]).applies(instance):
        subject = f'the goal "{name}"' if role == "goal" else f'the ceiling on "{name}"'
        raise InputError(f"{subject} needs {measure.needs}; add that, or drop the {role}")


def goal_name(goal: Goal) -> str:
    """Short enough for a sentence."""
    return "weighted cost" if isinstance(goal, Blend) else goal


def goal_figure(goal: Goal, amount: int) -> str:
    return f"{amount:,}" if isinstance(goal, Blend) else MEASURES[goal].figure(amount)


def cost_in_words(levels: Iterable[Goal], cost: Iterable[int]) -> str:
    """By level, with beds as beds and not as hundredths."""
    return ", ".join(
        f"peak {beds_in_words(amount)}"
        if level is Level.PEAK_BEDS
        else f"{goal_name(level)} {amount}"
        for level, amount in zip(levels, cost, strict=False)
    )
