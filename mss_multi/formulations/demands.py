"""What the rules ask of each specialty's share of each period, and what those shares cost."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from mss_translators.linear import LinearModel, Sum, total

from mss_multi.model import Instance, Level, Period

FREE_SURPLUS = 10  # a share may exceed its need by this much before it counts as excess


class Demand(NamedTuple):
    """One declared specialty in one period. Shares are whole percentages."""

    specialty: str
    period: Period
    sessions: int
    """The number of sessions in the period."""
    low: int
    high: int
    target: int | None = None
    need: int | None = None
    former: int | None = None
    """The share in the schedule in force."""

    def fewest(self, share: int) -> int:
        """The fewest sessions that give at least this share."""
        return -(-share * self.sessions // 100)

    def most(self, share: int) -> int:
        """The most sessions that give at most this share."""
        return min(self.sessions, self.fewest(share + 1) - 1)

    def shares(self) -> list[int]:
        """The shares from `low` to `high` that some count gives. Under 100 sessions, not all do."""
        shares = range(self.low, self.high + 1)
        return [p for p in shares if self.sessions >= 100 or self.fewest(p) <= self.most(p)]

    def miss(self, share: int) -> int:
        return 0 if self.target is None else abs(share - self.target)


def demands_of(instance: Instance) -> list[Demand]:
    targets = {(target.specialty, target.period): target for target in instance.targets}
    needs = {(need.specialty, need.period): need.share for need in instance.needs}
    daily = [0] * (instance.last_day + 1)
    for room in instance.rooms:
        for day, sessions in room.open_days:
            daily[day] += sessions
    demands = []
    for period in instance.periods:
        sessions = sum(daily[max(period.start, 0) : period.end])
        former = _former_shares(instance, period)
        for name in instance.specialties:
            target, need = targets.get((name, period)), needs.get((name, period))
            low, high, aim = max(1, need or 0), 100, None
            if target:
                aim = target.share
                low, high = max(1, aim - target.tolerance), min(100, aim + target.tolerance)
            demands.append(Demand(name, period, sessions, low, high, aim, need, former.get(name)))
    return demands


def _former_shares(instance: Instance, period: Period) -> dict[str, int]:
    if not instance.repair:
        return {}
    in_period = (old for old in instance.repair.in_force if old.day in period)
    held = Counter(instance.specialty_of(old.specialty) for old in in_period)
    return {name: held[name] * 100 // held.total() for name in instance.specialties if held}


def tie_share(model: LinearModel, sessions: int, share: Sum, count: Sum) -> None:
    """Make `share` the rounded-down percentage that `count` is of so many sessions."""
    model.require(100 * count - sessions * share, 0, sessions - 1)


def percentage(model: LinearModel, count: Sum, sessions: int) -> Sum:
    """A new variable for the rounded-down percentage that a count is of so many sessions."""
    fewest, most = model.bounds(count)
    if sessions >= 100:
        share = model.integer(100 * fewest // sessions, 100 * most // sessions)
    else:
        share = model.among([100 * number // sessions for number in range(fewest, most + 1)])
    tie_share(model, sessions, share, count)
    return share


def share_cost(model: LinearModel, level: str, shares: Mapping[Demand, Sum]) -> Sum:
    """The cost of distance, share change, drift or excess, which depend only on the shares."""
    terms: Iterable[Sum]
    if level is Level.DISTANCE:
        terms = (model.absolute(p - d.target) for d, p in shares.items() if d.target is not None)
    elif level is Level.SHARE_CHANGE:
        terms = (model.absolute(p - d.former) for d, p in shares.items() if d.former is not None)
    elif level is Level.DRIFT:
        terms = (model.absolute(shares[a] - shares[b]) for a, b in consecutive(shares))
    else:
        terms = (
            excess_beyond(model, p - d.need, FREE_SURPLUS)
            for d, p in shares.items()
            if d.need is not None
        )
    return total(terms)


def consecutive(demands: Iterable[Demand]) -> list[tuple[Demand, Demand]]:
    """The pairs of one specialty's demands where the second period starts as the first ends."""
    starting: dict[tuple[str, int], list[Demand]] = {}
    for demand in demands:
        starting.setdefault((demand.specialty, demand.period.start), []).append(demand)
    return [
        (earlier, later)
        for group in starting.values()
        for earlier in group
        for later in starting.get((earlier.specialty, earlier.period.end), ())
    ]


def excess_beyond(model: LinearModel, surplus: Sum, free: int) -> Sum:
    """An expression whose minimum is the whole surplus if that is above `free`, and else 0."""
    beyond = model.at_least(Sum(), surplus - free)
    narrowest, widest = model.bounds(beyond)
    is_beyond = model.integer(min(narrowest, 1), min(widest, 1))
    model.require(beyond - widest * is_beyond, high=0)
    return beyond + free * is_beyond
