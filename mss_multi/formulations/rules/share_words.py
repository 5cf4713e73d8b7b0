"""Conflicts of shares, and their remedies, in the hospital's own words and numbers."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from mss_multi.formulations.demands import Demand, demands_of
from mss_multi.model import Instance, Need, Period, Target
from mss_multi.model.wording import counted, listed


class ShareBound(NamedTuple):
    demand: Demand
    share: int
    upper: bool

    @property
    def sessions(self) -> int:
        return self.demand.most(self.share) if self.upper else self.demand.fewest(self.share)


def requirement(instance: Instance, side: ShareBound) -> str:
    demand = side.demand
    if side.share == 1 and not side.upper:
        source = "as every specialty must"
    elif instance.needs:
        source = "its need"
    else:
        target = next(
            target for target in instance.targets if (target.specialty, target.period) == demand[:2]
        )
        source = f"its target is {target.share} ± {target.tolerance}"
    return (
        f"{demand.specialty} {'may have at most' if side.upper else 'must have at least'} "
        f"{side.share} % of {instance.describe(demand.period)} ({source}), "
        f"which is {side.sessions} of {counted(demand.sessions, 'session')}"
    )


def advice(instance: Instance, request: Target | Need, points: int) -> str:
    whose = f"{request.specialty} in {instance.describe(request.period)}"
    if isinstance(request, Need):
        return f"lower the need of {whose} from {request.share} to {request.share - points} %"
    wider = request.tolerance + points
    return f"widen the tolerance of {whose} from {request.tolerance} to {wider}"


def wrong_sum(instance: Instance, periods: Sequence[Period]) -> str:
    """A first sentence, if what is asked is too far from 100 % for any rooms to give it."""
    everyone = demands_of(instance)
    for period in periods:
        demands = [demand for demand in everyone if demand.period == period]
        asked = [demand.need or demand.target or 0 for demand in demands]
        too_much = sum(demand.low for demand in demands if demand.need or demand.target) > 100
        too_little = (
            not instance.undeclared
            and sum(demand.high for demand in demands) < 100
            and sum(demand.most(demand.high) for demand in demands) < demands[0].sessions
        )
        if (too_much and sum(asked) > 100) or too_little:
            what = f"the {'needs' if instance.needs else 'targets'} of {instance.describe(period)}"
            rest = ", and every session must go to a specialty" if too_little else ""
            return f"{what} add up to {sum(asked)} %{rest}. In sessions: "
    return ""


def shortage(
    instance: Instance, wants: Sequence[ShareBound], available: int, hindrance: str
) -> str:
    """A sentence on specialties that need more sessions than are available.

    `hindrance` names the rules that limit those sessions, apart from the rooms.
    """
    names, period = [want.demand.specialty for want in wants], wants[0].demand.period
    need, they = ("needs", "it") if len(names) == 1 else ("need", "they")
    sessions = counted(sum(want.sessions for want in wants), "session")
    rooms = rooms_for(instance, period, names, only=False)
    if not rooms:
        cause = f"no room that is open then takes {'it' if len(names) == 1 else 'them'}"
    elif hindrance:
        cause = f"with {hindrance}, {they} can get only {available}"
    elif len(rooms) == 1:
        cause = f"the only room that {they} can use ({rooms[0]}) has {available}"
    else:
        cause = f"the {len(rooms)} rooms that {they} can use ({listed(rooms)}) have {available}"
    who = f"{listed(names)} {need}"
    if len(names) == len(instance.specialties) > 1 and all(want.share == 1 for want in wants):
        who = f"{len(names):,} specialties need 1 % each, which takes"
    text = f"{who} at least {sessions} in {instance.describe(period)}; {cause}."
    if (
        not hindrance
        and sum(want.share * want.demand.sessions for want in wants) <= 100 * available
    ):
        text += " The percentages would fit, but rounding each up to whole sessions does not."
    return text


def surplus(instance: Instance, limits: Sequence[ShareBound], forced: int, hindrance: str) -> str:
    names, period = [limit.demand.specialty for limit in limits], limits[0].demand.period
    sessions = counted(sum(limit.sessions for limit in limits), "session")
    rooms = rooms_for(instance, period, names, only=True)
    if hindrance:
        cause = f"with {hindrance}, {forced} can go to nobody else"
    elif len(rooms) == 1:
        cause = f"the room that takes nothing else ({rooms[0]}) has {forced}"
    else:
        cause = f"the {len(rooms)} rooms that take nothing else ({listed(rooms)}) have {forced}"
    text = f"{listed(names)} may have at most {sessions} in {instance.describe(period)}; {cause}."
    if (
        not hindrance
        and sum(limit.share * limit.demand.sessions for limit in limits) >= 100 * forced
    ):
        text += " The percentages would fit, but rounding each down to whole sessions does not."
    return text


def rounding_gap(instance: Instance, demand: Demand) -> str:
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


def barely_covered(instance: Instance, periods: Sequence[Period]) -> str:
    """A further sentence, if the conflict lies in a period that the plan barely touches."""
    for period in periods:
        days = min(period.end, instance.last_day + 1) - max(period.start, 1)
        if 3 * days < period.end - period.start and instance.first_date:
            return f" The plan covers only {counted(days, 'day')} of {instance.describe(period)}."
    return ""


def rooms_for(
    instance: Instance, period: Period, names: Collection[str], *, only: bool
) -> list[str]:
    """The rooms open in the period that take any of the names or, with `only`, nothing else."""
    fits = all if only else any
    return [
        room.name
        for room in instance.rooms
        if fits(name in names for name in room.specialties)
        and any(day in period for day, _ in room.open_days)
    ]
