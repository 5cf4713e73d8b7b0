"""Wards as facts, both ways."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from mss_multi.formats.asp.terms import TypedFacts, quoted, spell
from mss_multi.model import InputError, Instance, Ward
from mss_multi.model.ward import MAX_STAY_DAYS
from mss_multi.model.wording import listed, with_hint

PREDICATES = {
    "ward": "WARD",
    "wardBeds": "WARD,N",
    "stay": "WARD,SP,LATER,HUNDREDTHS",
    "noStay": "WARD,SP",
}


def read(facts: TypedFacts) -> dict[str, Any]:
    given: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for predicate, labels in PREDICATES.items():
        for name, *rest in facts.rows(predicate, labels):
            if predicate != "ward" and name not in given:
                raise InputError(
                    f"{predicate} is about the ward {with_hint(name, given)}, "
                    "which no ward fact declares"
                )
            given[name][predicate].append(rest)
    return {"wards": tuple(_ward(name, its) for name, its in given.items())}


def _ward(name: str, given: dict[str, list[Any]]) -> Ward:
    beds = [number for (number,) in given["wardBeds"]]
    if len(beds) > 1:
        raise InputError(f'wardBeds gives "{name}" {listed(beds)} beds; keep one')
    loads: dict[str, dict[int, int]] = {specialty: {} for (specialty,) in given["noStay"]}
    for specialty, later, load in given["stay"]:
        whose = f'the stay of "{specialty}" in "{name}"'
        if [specialty] in given["noStay"]:
            raise InputError(f"{whose} has both noStay and stay facts; keep one kind")
        if not 0 <= later < MAX_STAY_DAYS:
            raise InputError(f"{whose} names day {later}; LATER is from 0 to {MAX_STAY_DAYS - 1}")
        if (other := loads.setdefault(specialty, {}).setdefault(later, load)) != load:
            raise InputError(f"{whose} has both {other} and {load} for day {later}")
    stays = {
        specialty: [its.get(later, 0) for later in range(max(its, default=-1) + 1)]
        for specialty, its in loads.items()
    }
    return Ward(name, stays, beds[0] if beds else None)


def write(instance: Instance) -> Iterator[str]:
    for ward in instance.wards:
        name = quoted(ward.name)
        yield f"ward({name})."
        if ward.beds is not None:
            yield f"wardBeds({name},{ward.beds})."
        for specialty, stay in ward.stays:
            whose = f"{name},{spell(specialty, instance)}"
            days = (f"stay({whose},{later},{load})." for later, load in enumerate(stay))
            yield " ".join(days) or f"noStay({whose})."
