"""Conflicts and remedies in the hospital's own words and numbers."""

from collections.abc import Collection, Iterator, Sequence

from mss_multi.explaining.remedy import Remedy
from mss_multi.explaining.requirements import AtLeast, AtMost, FrozenDay, Requirement
from mss_multi.formulations.demands import Demand
from mss_multi.model import Cap, Instance, Period
from mss_multi.model.days import runs
from mss_multi.model.wording import counted, listed


def requirement_lines(instance: Instance, conflict: Sequence[Requirement]) -> Iterator[str]:
    tolerances = {(it.specialty, it.period): it.tolerance for it in instance.targets}
    for it in conflict:
        if isinstance(it, Cap):
            most = counted(it.room_days, "room-day")
            yield f"{it.specialty} is capped at {most} in {instance.describe(it.period)}"
        elif not isinstance(it, FrozenDay):
            demand, lower = it.demand, isinstance(it, AtLeast)
            if lower and it.share == 1:
                source = "as every specialty must"
            elif instance.needs:
                source = "its need"
            else:
                source = f"its target is {demand.target} ± {tolerances[demand[:2]]}"
            yield (
                f"{demand.specialty} {'must have at least' if lower else 'may have at most'} "
                f"{it.share} % of {instance.describe(demand.period)} ({source}), "
                f"which is {it.sessions} of {counted(demand.sessions, 'session')}"
            )
    if frozen := [it.day for it in conflict if isinstance(it, FrozenDay)]:
        yield f"nothing may change on {days_in_words(instance, frozen)}, being frozen"


def days_in_words(instance: Instance, days: Collection[int]) -> str:
    return listed((instance.describe(Period(first, last + 1)) for first, last in runs(days)), 12)


def shortage(instance: Instance, wants: Sequence[AtLeast], available: int, hindrance: str) -> str:
    """`hindrance` names what, beside the rooms, limits the sessions."""
    names, period = [it.demand.specialty for it in wants], wants[0].demand.period
    need, they = ("needs", "it") if len(names) == 1 else ("need", "they")
    sessions = counted(sum(it.sessions for it in wants), "session")
    rooms = rooms_for(instance, period, names, only=False)
    if not rooms:
        cause = f"no room that is open then takes {'it' if len(names) == 1 else 'them'}"
    elif hindrance:
        cause = f"with {hindrance}, {they} can get only {available}"
    elif len(rooms) == 1:
        cause = f"the only room that {they} can use ({rooms[0]}) has {available}"
    else:
        cause = f"the {len(rooms)} rooms that {they} can use ({listed(rooms)}) have {available}"
    text = f"{listed(names)} {need} at least {sessions} in {instance.describe(period)}; {cause}."
    if not hindrance and sum(it.share * it.demand.sessions for it in wants) <= 100 * available:
        text += " The percentages would fit, but rounding each up to whole sessions does not."
    return text


def surplus(instance: Instance, limits: Sequence[AtMost], forced: int, hindrance: str) -> str:
    names, period = [it.demand.specialty for it in limits], limits[0].demand.period
    sessions = counted(sum(it.sessions for it in limits), "session")
    rooms = rooms_for(instance, period, names, only=True)
    if hindrance:
        cause = f"with {hindrance}, {forced} can go to nobody else"
    elif len(rooms) == 1:
        cause = f"the room that takes nothing else ({rooms[0]}) has {forced}"
    else:
        cause = f"the {len(rooms)} rooms that take nothing else ({listed(rooms)}) have {forced}"
    text = f"{listed(names)} may have at most {sessions} in {instance.describe(period)}; {cause}."
    if not hindrance and sum(it.share * it.demand.sessions for it in limits) >= 100 * forced:
        text += " The percentages would fit, but rounding each down to whole sessions does not."
    return text


def gap(instance: Instance, demand: Demand) -> str:
    """Why no count of sessions gives an allowed share."""
    period = instance.describe(demand.period)
    if demand.high < demand.low:
        return f"{demand.specialty} may have 0 % of {period}, but every specialty must have 1 %."
    enough = demand.fewest(demand.low)
    below, above = (100 * count // demand.sessions for count in (enough - 1, enough))
    allowed = f"from {demand.low} to {demand.high}" if demand.low < demand.high else demand.low
    return (
        f"rounding rules out the target of {demand.specialty}: with "
        f"{counted(demand.sessions, 'session')} in {period}, "
        f"a share can be {below} % or {above} %, but never {allowed} %."
    )


def stranded(instance: Instance, frozen: Collection[int]) -> str:
    """Why frozen days cannot be kept, whatever the shares."""
    takes = {(r.name, day, slot): r.specialties for r, day, slot in instance.sessions()}
    in_force = instance.repair.in_force if instance.repair else ()
    room, day, _, name = next(
        it for it in in_force if it.day in frozen and it.specialty not in takes.get(it[:3], it[3:])
    )
    return f"{instance.describe(day)} is frozen with {name} in {room}, which does not take it."


def stub(instance: Instance, conflict: Sequence[Requirement]) -> str:
    """A further sentence, if the conflict lies in a period that the plan barely touches."""
    for period in (it.demand.period for it in conflict if isinstance(it, AtLeast | AtMost)):
        days = min(period.end, instance.last_day + 1) - max(period.start, 1)
        if 3 * days < period.end - period.start and instance.first_date:
            return f" The plan covers only {counted(days, 'day')} of {instance.describe(period)}."
    return ""


def rooms_for(
    instance: Instance, period: Period, names: Collection[str], *, only: bool
) -> list[str]:
    """The rooms open in the period that take any of the names, or `only` those."""
    fits = all if only else any
    return [
        room.name
        for room in instance.rooms
        if fits(name in names for name in room.specialties)
        and any(day in period for day, _ in room.open_days)
    ]


def remedy_lines(instance: Instance, remedy: Remedy) -> Iterator[str]:
    if remedy.thawed:
        yield f"unfreeze {days_in_words(instance, remedy.thawed)}"
    for cap, rise in remedy.room_days.items():
        whose = f"{cap.specialty} in {instance.describe(cap.period)}"
        yield f"raise the cap of {whose} from {cap.room_days} to {cap.room_days + rise} room-days"
    for target in instance.targets:
        if points := remedy.points_for(target):
            whose = f"{target.specialty} in {instance.describe(target.period)}"
            wider = target.tolerance + points
            yield f"widen the tolerance of {whose} from {target.tolerance} to {wider}"
    for need in instance.needs:
        if points := remedy.points_for(need):
            whose = f"{need.specialty} in {instance.describe(need.period)}"
            yield f"lower the need of {whose} from {need.share} to {need.share - points} %"
