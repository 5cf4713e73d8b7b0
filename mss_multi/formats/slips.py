"""What is allowed in an instance but is probably not meant, whatever its format."""

from collections.abc import Iterator

from mss_multi.model import EMPTY, Instance
from mss_multi.model.quota import chosen_slots
from mss_multi.model.wording import counted, listed, with_hint


def likely_slips(instance: Instance) -> Iterator[str]:
    declared = instance.specialties

    def undeclared(names: Iterator[str]) -> str:
        return listed(with_hint(it, declared) for it in dict.fromkeys(names) if it not in declared)

    meant = {EMPTY, *(name for quota in instance.quotas for name in quota.specialties)}
    # Tables offer EMPTY as a setting. In the paper's facts it is a name like any other.
    if instance.problem != "hospital" and EMPTY in instance.quoted_names:
        meant.clear()
    if names := undeclared(name for name in instance.assignable if name not in meant):
        yield f"{names}: not a declared specialty; it can be assigned, but has no share"
    if names := undeclared(request.specialty for request in instance.requests):
        yield f"{names}: not a declared specialty, so what is asked for it is ignored"
    if idle := sorted({it.period for it in instance.requests} - {*instance.periods}):
        which = listed(map(instance.describe, idle), 3)
        yield f"{counted(len(idle), 'period')} without sessions, and so ignored: {which}"
    if unused := [
        quota.label(index)
        for index, quota in enumerate(instance.quotas)
        if not any(chosen_slots(instance, quota))
    ]:
        yield f"{listed(dict.fromkeys(unused))}: it selects no session, so it asks nothing"
    if repair := instance.repair:
        caps = (cap.specialty for cap in repair.caps if cap.specialty not in instance.assignable)
        if names := undeclared(caps):
            yield f"{names}: no such specialty, so its cap holds nothing back"
        rooms = [room.name for room in instance.rooms]
        if unknown := sorted({old.room for old in repair.in_force} - {*rooms}):
            names = listed(with_hint(room, rooms) for room in unknown)
            yield f"the schedule in force has a room that the instance lacks: {names}"
