"""The cycle as a fact, both ways."""

from collections.abc import Iterator
from typing import Any

from mss_multi.formats.asp.terms import TypedFacts
from mss_multi.model import InputError, Instance
from mss_multi.model.wording import listed

PREDICATES = {"cycle": "DAYS"}


def read(facts: TypedFacts) -> dict[str, Any]:
    cycles = [days for (days,) in facts.rows("cycle", PREDICATES["cycle"])]
    if len(cycles) > 1:
        raise InputError(f"cycle gives {listed(cycles)}; keep one")
    return {"cycle": cycles[0]} if cycles else {}


def write(instance: Instance) -> Iterator[str]:
    if instance.cycle:
        yield f"cycle({instance.cycle})."
