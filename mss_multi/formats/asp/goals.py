"""The order of the goals as facts, both ways."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from mss_multi.formats.asp.terms import TypedFacts, quoted
from mss_multi.model import InputError

PREDICATES = {"goal": "PLACE,TEXT", "noGoals": ""}


def read(facts: TypedFacts) -> dict[str, Any]:
    goals = sorted(facts.rows("goal", PREDICATES["goal"]))
    for (place, name), (next_place, other) in pairwise(goals):
        if place == next_place:
            raise InputError(f'in goal, "{name}" and "{other}" both have place {place}')
    none = facts.rows("noGoals", "")
    if goals and none:
        raise InputError("there is noGoals, and there are goal facts too; keep one kind")
    return {"goals": tuple(name.replace("_", " ") for _, name in goals)} if goals or none else {}


def write(goals: tuple[str, ...] | None) -> Iterator[str]:
    if goals == ():
        yield "noGoals."
    for place, level in enumerate(goals or (), 1):
        yield f"goal({place},{quoted(level)})."
