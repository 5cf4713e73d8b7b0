"""The pieces of a repair: frozen days, caps, and the changed sessions."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from mss_multi.formulations.pieces import (
    Count,
    HardRule,
    Largest,
    Limit,
    Miss,
    Reach,
    Sessions,
    Tally,
    Term,
    Total,
    hard_rule,
    terms_for,
)
from mss_multi.model import Cap, Instance, Level, Period, Repair
from mss_multi.model.days import runs
from mss_multi.model.wording import counted, listed


@terms_for(Level.CHANGES)
def changed_sessions(sessions: Sessions) -> Iterator[Term]:
    """One term for each run of days between period borders, so that its sessions can be pooled."""
    borders = {day for period in sessions.instance.periods for day in (period.start, period.end)}
    former, spans = _former(sessions), defaultdict[int, list[int]](list)
    for day, numbers in sessions.by_day.items():
        spans[sum(border <= day for border in borders) if borders else day] += numbers
    for numbers in spans.values():
        kept, count = _kept(sessions, former, numbers)
        if count:
            yield Term(Miss(kept, count, upper=False))


@hard_rule
class FrozenDays(HardRule):
    rules, reluctance = ("frozen",), 4

    def limits(self, sessions: Sessions) -> Iterator[Limit]:
        former = _former(sessions)
        for day in sorted(_repair(sessions.instance).frozen_days):
            kept, count = _kept(sessions, former, sessions.by_day.get(day, ()))
            if count:
                yield Limit(self, kept, count, upper=False, key=day, step=count)

    def in_words(self, instance: Instance, limits: Sequence[Limit]) -> Iterator[str]:
        days = _days(instance, (limit.key for limit in limits))
        yield f"nothing may change on {days} (frozen)"

    def cause(self, instance: Instance, limits: Sequence[Limit], others: str, reach: Reach) -> str:
        takes = {(r.name, day, slot): r.specialties for r, day, slot in instance.sessions()}
        frozen = {limit.key for limit in limits}
        room, day, _, name = next(
            row
            for row in _repair(instance).in_force
            if row.day in frozen and row[:3] in takes
            if instance.specialty_of(row.specialty) not in takes[row[:3]]
        )
        return f"{instance.describe(day)} is frozen with {name} in {room}, which does not take it."

    def loosened(self, instance: Instance, steps: Mapping[int, int]) -> Instance:
        repair = _repair(instance)
        return replace(instance, repair=replace(repair, frozen_days=repair.frozen_days - {*steps}))

    def advice(self, instance: Instance, steps: Mapping[int, int]) -> Iterator[str]:
        yield f"unfreeze {_days(instance, steps)}"


@hard_rule
class Caps(HardRule):
    rules, reluctance = ("cap",), 2

    def limits(self, sessions: Sessions) -> Iterator[Limit]:
        for cap in dict.fromkeys(_repair(sessions.instance).caps):
            names = sessions.instance.with_owners((cap.specialty,))
            appearances = [
                Largest([Tally([Count(sessions.select([n]), names)]) for n in numbers])
                for (_, day), numbers in sessions.by_room_day.items()
                if day in cap.period and cap.specialty in sessions.allowed[numbers[0]]
            ]
            if appearances:
                yield Limit(self, Total(appearances), cap.room_days, upper=True, key=cap)

    def in_words(self, instance: Instance, limits: Sequence[Limit]) -> Iterator[str]:
        for cap in (limit.key for limit in limits):
            most = counted(cap.room_days, "room-day")
            yield f"{cap.specialty} is capped at {most} in {instance.describe(cap.period)}"

    def cause(self, instance: Instance, limits: Sequence[Limit], others: str, reach: Reach) -> str:
        names = listed(dict.fromkeys(limit.key.specialty for limit in limits))
        where = f"{others} and the rooms" if others else "the rooms"
        return f"{where} force {names} to have more room-days than the cap allows."

    def loosened(self, instance: Instance, steps: Mapping[Cap, int]) -> Instance:
        repair = _repair(instance)
        caps = (replace(cap, room_days=cap.room_days + steps.get(cap, 0)) for cap in repair.caps)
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
    kept = Tally([Count(sessions.select(held), (name,)) for name, held in by_name.items()])
    return kept, sum(map(len, by_name.values()))


def _days(instance: Instance, days: Iterable[int]) -> str:
    return listed((instance.describe(Period(first, last + 1)) for first, last in runs(days)), 12)
