"""What a schedule in force brings: frozen days, caps, and the count of changes."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from mss_translators.linear import Sum, total

from mss_multi.formulations.pieces import (
    Amounts,
    Charge,
    Limit,
    Reach,
    Rule,
    Selection,
    Sessions,
    Tally,
    Term,
)
from mss_multi.model import Cap, Instance, Period, Repair
from mss_multi.model.days import runs
from mss_multi.model.wording import counted, listed


def changed_sessions(sessions: Sessions) -> Iterator[Charge]:
    """A charge for each stretch that no period's border cuts, so that its sessions can pool."""
    borders = {day for period in sessions.instance.periods for day in (period.start, period.end)}
    former, stretches = _former(sessions), defaultdict[int, list[int]](list)
    for day, numbers in sessions.by_day.items():
        stretches[sum(border <= day for border in borders) if borders else day] += numbers
    for numbers in stretches.values():
        kept, count = _kept(sessions, former, numbers)
        if count:
            yield Charge(kept.looks_at, partial(_changes, kept, count))


class FrozenDays(Rule):
    name, reluctance = "frozen days", 4

    def limits(self, sessions: Sessions) -> Iterator[Limit]:
        repair = sessions.instance.repair
        former = _former(sessions) if repair and repair.frozen_days else {}
        for day in sorted(repair.frozen_days) if repair else ():
            kept, count = _kept(sessions, former, sessions.by_day.get(day, ()))
            if count:
                yield Limit(self, day, kept.looks_at, kept, count, upper=False, step=count)

    def in_words(self, instance: Instance, limits: Sequence[Limit]) -> Iterator[str]:
        yield f"nothing may change on {_days(instance, (it.key for it in limits))}, being frozen"

    def cause(self, instance: Instance, limits: Sequence[Limit], others: str, reach: Reach) -> str:
        takes = {(r.name, day, slot): r.specialties for r, day, slot in instance.sessions()}
        frozen = {it.key for it in limits}
        room, day, _, name = next(
            it
            for it in _repair(instance).in_force
            if it.day in frozen and it.specialty not in takes.get(it[:3], it[3:])
        )
        return f"{instance.describe(day)} is frozen with {name} in {room}, which does not take it."

    def loosened(self, instance: Instance, steps: Mapping[int, int]) -> Instance:
        repair = _repair(instance)
        return replace(instance, repair=replace(repair, frozen_days=repair.frozen_days - {*steps}))

    def advice(self, instance: Instance, steps: Mapping[int, int]) -> Iterator[str]:
        yield f"unfreeze {_days(instance, steps)}"


class Caps(Rule):
    name, reluctance = "caps", 2

    def limits(self, sessions: Sessions) -> Iterator[Limit]:
        repair = sessions.instance.repair
        for cap in dict.fromkeys(repair.caps if repair else ()):
            room_days = [
                [sessions.select([number]) for number in numbers]
                for (_, day), numbers in sessions.by_room_day.items()
                if day in cap.period and cap.specialty in sessions.allowed[numbers[0]]
            ]
            if slots := [slot for room_day in room_days for slot in room_day]:
                appearances = partial(_appearances, room_days, cap.specialty)
                yield Limit(self, cap, slots, appearances, cap.room_days, upper=True)

    def in_words(self, instance: Instance, limits: Sequence[Limit]) -> Iterator[str]:
        for cap in (limit.key for limit in limits):
            most = counted(cap.room_days, "room-day")
            yield f"{cap.specialty} is capped at {most} in {instance.describe(cap.period)}"

    def cause(self, instance: Instance, limits: Sequence[Limit], others: str, reach: Reach) -> str:
        names = listed(dict.fromkeys(limit.key.specialty for limit in limits))
        where = f"{others} and the rooms" if others else "the rooms"
        return f"{where} leave {names} more room-days than the cap allows."

    def loosened(self, instance: Instance, steps: Mapping[Cap, int]) -> Instance:
        repair = _repair(instance)
        caps = (replace(it, room_days=it.room_days + steps.get(it, 0)) for it in repair.caps)
        return replace(instance, repair=replace(repair, caps=tuple(caps)))

    def advice(self, instance: Instance, steps: Mapping[Cap, int]) -> Iterator[str]:
        for cap, rise in steps.items():
            whose = f"{cap.specialty} in {instance.describe(cap.period)}"
            most = cap.room_days
            yield f"raise the cap of {whose} from {most} to {most + rise} room-days"


def _repair(instance: Instance) -> Repair:
    assert instance.repair
    return instance.repair


def _former(sessions: Sessions) -> dict[int, str]:
    in_force = {row[:3]: row.specialty for row in _repair(sessions.instance).in_force}
    return {n: in_force[place] for n, place in enumerate(sessions.places) if place in in_force}


def _kept(sessions: Sessions, former: Mapping[int, str], among: Iterable[int]) -> tuple[Tally, int]:
    """How many of these sessions keep their specialty, and how many had one."""
    by_name = defaultdict(list)
    for number in among:
        if number in former:
            by_name[former[number]].append(number)
    kept = Tally(Term(sessions.select(its), (name,)) for name, its in by_name.items())
    return kept, sum(map(len, by_name.values()))


def _changes(kept: Tally, count: int, amounts: Amounts) -> Sum:
    return count - kept(amounts)


def _appearances(room_days: Sequence[Sequence[Selection]], name: str, amounts: Amounts) -> Sum:
    largest = amounts.model.at_least
    return total(largest(*(amounts.of(slot, [name]) for slot in it)) for it in room_days)


def _days(instance: Instance, days: Iterable[int]) -> str:
    return listed((instance.describe(Period(first, last + 1)) for first, last in runs(days)), 12)
