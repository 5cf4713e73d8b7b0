"""What leave does to a timetable, in a hospital that has owners: it releases the lists."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from mss_multi.model.hospital import EMPTY
from mss_multi.model.instance import Instance
from mss_multi.model.quota import Quota, Window, chosen_slots
from mss_multi.model.schedule import Schedule, Session

Away = dict[tuple[int, int, str], Quota]
"""For a day, a slot and a name: the leave that keeps it from operating."""


def commonest(names: Counter[str]) -> str:
    """Who usually has a session. A tie goes against an empty one, which may be somebody's leave."""
    return max(names, key=lambda name: (names[name], name != EMPTY))


def who_is_away(instance: Instance) -> Away:
    return {
        (day, slot, name): quota
        for quota in instance.quotas
        if instance.owners and quota.is_leave and not quota.weight
        for day, slot, _ in chosen_slots(instance, quota)
        for name in instance.with_owners(quota.specialties)
    }


def release_leave(instance: Instance, schedule: Schedule) -> tuple[Schedule, dict[Session, str]]:
    """The schedule without the lists of those who are away, and who had each such session.

    The session stays empty. Where it may not, its specialty keeps it, unless that is away too.
    """
    if not (away := who_is_away(instance)):
        return schedule, {}
    takes = {room.name: room.specialties for room in instance.rooms}
    fixed = {(at, name) for it in instance.fixed_lists for at in it.sessions for name in it.holders}
    holders, released = {}, {}
    for room, day, slot, name in schedule:
        if (day, slot, name) in away:
            session, specialty = (room, day, slot), instance.specialty_of(name)
            if EMPTY in takes.get(room, ()) and (session, specialty) not in fixed:
                holders[session], released[session] = EMPTY, name
            elif (day, slot, specialty) not in away:
                holders[session], released[session] = specialty, name
    return Schedule((*row[:3], holders.get(row[:3], row.specialty)) for row in schedule), released


def with_wishes_excused(instance: Instance) -> Instance:
    """Lower pro rata wishes by the lists that leave, a holiday or the plan's end has taken away.

    Pro rata alone takes off an even share for each day that is lost. Somebody who is away on their
    busiest day would then be short, and a repair would move other lists to make that up. So would
    somebody whose lists lie on a holiday, or in the weeks of a cycle that the plan does not reach.
    """
    if not (instance.repair and instance.owners):
        return instance
    holders = {row[:3]: row.specialty for row in instance.repair.in_force}
    quotas = (
        part
        for quota in instance.quotas
        for part in _excused(instance, quota, holders, instance.repair.released)
    )
    return replace(instance, quotas=tuple(quotas))


def _excused(
    instance: Instance, quota: Quota, holders: dict[Session, str], released: Mapping[Session, str]
) -> Iterator[Quota]:
    """The quota with lowered minimums. It is split where its windows need different ones."""
    if not (quota.weight and quota.least and quota.pro_rata and quota.pro_rata.least):
        yield quota
        return
    names, days = instance.with_owners(quota.specialties), defaultdict(set)
    held, lost = Counter[Window](), Counter[Window]()
    for day, slot, minutes in chosen_slots(instance, quota):
        days[window := Window.of(instance, quota, day)].add(day)
        for room, length in minutes.items():
            amount = length if quota.unit == "minutes" else 1
            if holders.get((room, day, slot)) in names:
                held[window] += amount
            elif released.get((room, day, slot)) in names:
                lost[window] += amount
    is_cut_short = quota.least < quota.pro_rata.least
    by_least = defaultdict[int, set[int]](set)
    for window, its_days in days.items():
        least = held[window] if is_cut_short else quota.pro_rata.least - lost[window]
        by_least[max(min(quota.least, least), 0)] |= its_days
    for least, chosen in (by_least or {quota.least: set()}).items():
        yield replace(
            quota,
            least=least,
            days=chosen if len(by_least) > 1 else quota.days,
            relative=quota.relative and bool(least or quota.most),
        )
