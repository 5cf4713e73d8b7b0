"""Quotas as facts, both ways."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import fields
from typing import Any

from mss_multi.formats.asp.terms import TypedFacts, pool, quoted, spell
from mss_multi.model import InputError, Instance, Quota
from mss_multi.model.wording import listed, with_hint

# A field of Quota, its predicate, and the label of the predicate's second argument.
_LISTS = {
    "specialties": ("quota", "SP"),
    "rooms": ("quotaRoom", "OR"),
    "days": ("quotaDay", "DAY"),
    "slots": ("quotaSlot", "SLOT"),
}
_VALUES = {
    "per": ("quotaPer", "TEXT"),
    "unit": ("quotaUnit", "TEXT"),
    "least": ("quotaLeast", "N"),
    "most": ("quotaMost", "N"),
    "weight": ("quotaWeight", "N"),
    "note": ("quotaNote", "TEXT"),
}
_DEFAULTS = {it.name: it.default for it in fields(Quota)}
PREDICATES = {
    **{predicate: f"Q,{label}" for predicate, label in (_LISTS | _VALUES).values()},
    "quotaRelative": "Q",
    "quotaNone": "Q,TEXT",
}


def read(facts: TypedFacts) -> dict[str, Any]:
    given: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for predicate, labels in PREDICATES.items():
        for key, *value in facts.rows(predicate, labels):
            if predicate != "quota" and key not in given:
                raise InputError(
                    f"{predicate} is about the quota {with_hint(key, given)}, "
                    f"but no quota({key},SP) says whose sessions count"
                )
            given[key][predicate] += value or [True]
    numbered_first = sorted(given, key=lambda key: (0, int(key)) if key.isdecimal() else (1, 0))
    return {"quotas": tuple(_quota(key, given[key]) for key in numbered_first)}


def _quota(key: str, given: dict[str, list[Any]]) -> Quota:
    values: dict[str, Any] = {name: given[it] for name, (it, _) in _LISTS.items() if given[it]}
    try:
        for name in given["quotaNone"]:
            if name not in _LISTS:
                raise InputError(f'quotaNone takes "rooms", "days" or "slots", not "{name}"')
            if name in values:
                raise InputError(f'quotaNone says "{name}", but {_LISTS[name][0]} names some')
            values[name] = ()
        for name, (predicate, _) in _VALUES.items():
            if len(given[predicate]) > 1:
                raise InputError(f"{predicate} gives {listed(given[predicate])}; keep one")
            if given[predicate]:
                values[name] = given[predicate][0]
        return Quota(**values, relative=bool(given["quotaRelative"]), place=f"quota {key}")
    except InputError as error:
        raise InputError(f"quota {key}: {error}") from None


def write(instance: Instance) -> Iterator[str]:
    for key, quota in enumerate(instance.quotas, 1):
        yield " ".join(_facts(instance, key, quota))


def _facts(instance: Instance, key: int, quota: Quota) -> Iterator[str]:
    for name, (predicate, label) in _LISTS.items():
        if (chosen := getattr(quota, name)) is None:
            continue
        if not chosen:
            yield f'quotaNone({key},"{name}").'
        elif label in ("SP", "OR"):
            yield from (f"{predicate}({key},{spell(it, instance)})." for it in sorted(chosen))
        else:
            yield f"{predicate}({key},{pool(chosen)})."
    for name, (predicate, label) in _VALUES.items():
        if (value := getattr(quota, name)) != _DEFAULTS[name]:
            yield f"{predicate}({key},{quoted(value) if label == 'TEXT' else value})."
    if quota.relative:
        yield f"quotaRelative({key})."
