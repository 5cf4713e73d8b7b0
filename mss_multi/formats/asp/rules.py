"""Reads and writes a hospital's own rules as facts: lengths, quotas, cycle, wards and owners."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import fields, replace
from typing import Any

from mss_multi.formats.asp.terms import TypedFacts, pool, quoted, spell
from mss_multi.model import InputError, Instance, Quota, Room, Ward
from mss_multi.model.ward import MAX_STAY_DAYS
from mss_multi.model.wording import listed, with_hint

_LENGTHS = {"sessionMinutes": "OR,SLOT,MINUTES,DAY"}


def with_lengths(rooms: list[Room], facts: TypedFacts) -> list[Room]:
    """Return the rooms with their sessions' lengths.

    A length for a session that does not exist is ignored, so that one interval of days can span
    closures.
    """
    open_days = {room.name: dict(room.open_days) for room in rooms}
    lengths: dict[str, dict[int, dict[int, int]]] = defaultdict(lambda: defaultdict(dict))
    for room, slot, minutes, day in facts.rows("sessionMinutes", _LENGTHS["sessionMinutes"]):
        if room not in open_days:
            raise InputError(f"in sessionMinutes, there is no room {with_hint(room, open_days)}")
        if slot < 1:
            raise InputError(f"sessionMinutes names slot {slot}; slots count from 1")
        if slot <= open_days[room].get(day, 0):
            other = lengths[room][day].setdefault(slot, minutes)
            if other != minutes:
                raise InputError(
                    f'sessionMinutes gives slot {slot} of room "{room}" on day {day} '
                    f"both {other} and {minutes} minutes"
                )
    try:
        return [
            replace(room, minutes=_in_order(lengths[room.name])) if room.name in lengths else room
            for room in rooms
        ]
    except InputError as error:
        raise InputError(f"in sessionMinutes, {error}") from None


def _in_order(days: dict[int, dict[int, int]]) -> tuple[tuple[int, tuple[int, ...]], ...]:
    return tuple(
        (day, tuple(lengths[slot] for slot in sorted(lengths))) for day, lengths in days.items()
    )


def _write_lengths(instance: Instance) -> Iterator[str]:
    for room in instance.rooms:
        days = defaultdict(list)
        for day, lengths in room.minutes:
            for slot, minutes in enumerate(lengths, 1):
                days[slot, minutes].append(day)
        for (slot, minutes), chosen in sorted(days.items()):
            yield f"sessionMinutes({spell(room.name, instance)},{slot},{minutes},{pool(chosen)})."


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
_DEFAULTS = {field.name: field.default for field in fields(Quota)}
_QUOTAS = {
    **{predicate: f"Q,{label}" for predicate, label in (_LISTS | _VALUES).values()},
    "quotaRelative": "Q",
    "quotaNone": "Q,TEXT",
}


def _read_quotas(facts: TypedFacts) -> dict[str, Any]:
    given: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for predicate, labels in _QUOTAS.items():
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
    values: dict[str, Any] = {
        name: given[predicate] for name, (predicate, _) in _LISTS.items() if given[predicate]
    }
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


def _write_quotas(instance: Instance) -> Iterator[str]:
    for key, quota in enumerate(instance.quotas, 1):
        yield " ".join(_quota_facts(instance, key, quota))


def _quota_facts(instance: Instance, key: int, quota: Quota) -> Iterator[str]:
    for name, (predicate, label) in _LISTS.items():
        if (chosen := getattr(quota, name)) is None:
            continue
        if not chosen:
            yield f'quotaNone({key},"{name}").'
        elif label in ("SP", "OR"):
            yield from (
                f"{predicate}({key},{spell(member, instance)})." for member in sorted(chosen)
            )
        else:
            yield f"{predicate}({key},{pool(chosen)})."
    for name, (predicate, label) in _VALUES.items():
        if (value := getattr(quota, name)) != _DEFAULTS[name]:
            yield f"{predicate}({key},{quoted(value) if label == 'TEXT' else value})."
    if quota.relative:
        yield f"quotaRelative({key})."


_CYCLE = {"cycle": "DAYS"}


def _read_cycle(facts: TypedFacts) -> dict[str, Any]:
    cycles = [days for (days,) in facts.rows("cycle", _CYCLE["cycle"])]
    if len(cycles) > 1:
        raise InputError(f"cycle gives {listed(cycles)}; keep one")
    return {"cycle": cycles[0]} if cycles else {}


def _write_cycle(instance: Instance) -> Iterator[str]:
    if instance.cycle:
        yield f"cycle({instance.cycle})."


_WARDS = {
    "ward": "WARD",
    "wardBeds": "WARD,N",
    "stay": "WARD,SP,LATER,HUNDREDTHS",
    "noStay": "WARD,SP",
}


def _read_wards(facts: TypedFacts) -> dict[str, Any]:
    given: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for predicate, labels in _WARDS.items():
        for name, *rest in facts.rows(predicate, labels):
            if predicate != "ward" and name not in given:
                raise InputError(
                    f"{predicate} is about the ward {with_hint(name, given)}, "
                    "which no ward fact declares"
                )
            given[name][predicate].append(rest)
    return {"wards": tuple(_ward(name, ward_facts) for name, ward_facts in given.items())}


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
        specialty: [by_day.get(later, 0) for later in range(max(by_day, default=-1) + 1)]
        for specialty, by_day in loads.items()
    }
    return Ward(name, stays, beds[0] if beds else None)


def _write_wards(instance: Instance) -> Iterator[str]:
    for ward in instance.wards:
        name = quoted(ward.name)
        yield f"ward({name})."
        if ward.beds is not None:
            yield f"wardBeds({name},{ward.beds})."
        for specialty, stay in ward.stays:
            whose = f"{name},{spell(specialty, instance)}"
            days = (f"stay({whose},{later},{load})." for later, load in enumerate(stay))
            yield " ".join(days) or f"noStay({whose})."


_OWNERS = {"owner": "SP,SP"}


def _read_owners(facts: TypedFacts) -> dict[str, Any]:
    return {"owners": facts.rows("owner", _OWNERS["owner"])}


def _write_owners(instance: Instance) -> Iterator[str]:
    for owner, specialty in instance.owners.items():
        yield f"owner({spell(owner, instance)},{spell(specialty, instance)})."


PREDICATES = {2: _LENGTHS | _QUOTAS | _CYCLE | _WARDS, 4: _OWNERS}
"""The predicates that each format version added, with the labels of their arguments."""


def read(facts: TypedFacts) -> dict[str, Any]:
    """Return keyword arguments for `Instance`. The rooms' lengths are left to `with_lengths`."""
    return _read_quotas(facts) | _read_cycle(facts) | _read_wards(facts) | _read_owners(facts)


def write(instance: Instance) -> Iterator[str]:
    for write_rule in (_write_lengths, _write_quotas, _write_cycle, _write_wards, _write_owners):
        yield from write_rule(instance)
