"""Reads and writes goals, blends and ceilings as facts."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from mss_multi.formats.asp.terms import LARGEST_NUMBER, TypedFacts, quoted
from mss_multi.model import Blend, InputError
from mss_multi.model.goals import ByMeasure, Goal

_GOALS = {"goal": "PLACE,TEXT", "noGoals": ""}
_BLENDS = {"blend": "PLACE,TEXT,WEIGHT", "ceiling": "TEXT,TEXT"}
PREDICATES = {2: _GOALS, 3: _BLENDS}


def read(facts: TypedFacts) -> dict[str, Any]:
    goals, none = _read_goals(facts), facts.rows("noGoals", "")
    if goals and none:
        raise InputError("there is noGoals, and there are goal facts too; keep one kind")
    return {"goals": goals if goals or none else None, "ceilings": _read_ceilings(facts)}


def _read_goals(facts: TypedFacts) -> tuple[Goal, ...]:
    goals: dict[int, Goal] = {}
    for place, name in sorted(facts.rows("goal", _GOALS["goal"])):
        if place in goals:
            raise InputError(f'in goal, "{goals[place]}" and "{name}" both have place {place}')
        goals[place] = _spaced(name)
    blends = defaultdict(list)
    for place, name, weight in facts.rows("blend", _BLENDS["blend"]):
        blends[place].append((_spaced(name), weight))
    for place, weights in blends.items():
        if place in goals:
            raise InputError(f'the goal "{goals[place]}" and a blend both have place {place}')
        try:
            goals[place] = Blend(weights)
        except InputError as error:
            raise InputError(f"in the blend at place {place}, {error}") from None
    return tuple(goals[place] for place in sorted(goals))


def _read_ceilings(facts: TypedFacts) -> ByMeasure:
    """Read the ceilings. A number that is too large for clingo is written in quotes."""
    ceilings = []
    try:
        for name, most in facts.rows("ceiling", _BLENDS["ceiling"]):
            if not re.fullmatch("-?[0-9]{1,30}", most):
                raise InputError(f'the most for "{name}" must be a whole number, not {most}')
            ceilings.append((_spaced(name), int(most)))
        return ByMeasure(ceilings)
    except InputError as error:
        raise InputError(f"in ceiling, {error}") from None


def _spaced(name: str) -> str:
    return name.replace("_", " ")


def write(goals: Sequence[Goal] | None, ceilings: Mapping[str, int]) -> Iterator[str]:
    if goals == ():
        yield "noGoals."
    for place, level in enumerate(goals or (), 1):
        if isinstance(level, Blend):
            yield from (f"blend({place},{quoted(name)},{n})." for name, n in level.items())
        else:
            yield f"goal({place},{quoted(level)})."
    for name, most in ceilings.items():
        yield f"ceiling({quoted(name)},{most if most < LARGEST_NUMBER else quoted(str(most))})."
