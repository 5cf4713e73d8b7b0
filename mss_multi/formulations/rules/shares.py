"""The rules on shares (at least 1 %, targets and needs), and the four measures of shares alone."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from mss_multi.formulations.demands import FREE_SURPLUS, Demand, consecutive, demands_of
from mss_multi.formulations.pieces import (
    Count,
    Excess,
    Gap,
    HardRule,
    Limit,
    Reach,
    Selection,
    Sessions,
    Share,
    Tally,
    Term,
    hard_rule,
    terms_for,
)
from mss_multi.formulations.rules import share_words as words
from mss_multi.formulations.rules.share_words import ShareBound
from mss_multi.model import Instance, Level, Period
from mss_multi.model.wording import listed

Points = Mapping[tuple[str, Period], int]


@hard_rule
class ShareLimits(HardRule):
    rules = ("c5", "c6", "r9")
    no_remedy = (
        "No wider tolerance or lower need can help, since every specialty must get 1 % of each "
        "period. Give the specialty a room or more sessions, or take it off the list."
    )

    def limits(self, sessions: Sessions) -> Iterator[Limit]:
        """Bounds on 100 * count, so that one percentage point moves a bound by a whole number."""
        demands = _demands(sessions)
        sides = [
            *(
                (ShareBound(demand, demand.low, upper=False), demand[:2])
                for demand in demands
                if demand.low > 1
            ),
            *(
                (ShareBound(demand, demand.high, upper=True), demand[:2])
                for demand in demands
                if demand.high < 100
            ),
            *((ShareBound(demand, 1, upper=False), None) for demand in demands),
        ]
        for side, key in sides:
            demand, share, upper = side
            count = Tally(
                [Count(demands[demand], sessions.instance.with_owners((demand.specialty,)), 100)]
            )
            bound = demand.sessions * (share + 1) - 1 if upper else demand.sessions * share
            yield Limit(self, count, bound, upper, key, about=side, step=demand.sessions)

    def in_words(self, instance: Instance, limits: Sequence[Limit]) -> Iterator[str]:
        return (words.requirement(instance, limit.about) for limit in limits)

    def cause(self, instance: Instance, limits: Sequence[Limit], others: str, reach: Reach) -> str:
        sides: list[ShareBound] = [limit.about for limit in limits]
        demands, directions = [side.demand for side in sides], {side.upper for side in sides}
        periods = sorted({demand.period for demand in demands})
        if len(directions) == 2 and len(set(demands)) == 1:
            cause = words.rounding_gap(instance, demands[0])
        elif len(directions) == 2 or len(periods) > 1:
            names = listed(dict.fromkeys(demand.specialty for demand in demands))
            when = listed(map(instance.describe, periods))
            cause = f"what is asked for {names} in {when} cannot be met together."
        else:
            holders = instance.with_owners({demand.specialty for demand in demands})
            held = Tally([Count(limits[0].looks_at[0], holders)])
            tell = words.surplus if sides[0].upper else words.shortage
            cause = tell(instance, sides, reach(held, sides[0].upper), others)
        return words.wrong_sum(instance, periods) + cause + words.barely_covered(instance, periods)

    def plainest_first(self, limits: Sequence[Limit]) -> Iterator[Sequence[Limit]]:
        """First a range of shares that no count of sessions gives, then each specialty alone."""
        demands = [limit.about.demand for limit in limits]
        if empty := next((demand for demand in demands if not demand.shares()), None):
            yield [limit for limit in limits if limit.about.demand == empty]
        for name in dict.fromkeys(demand.specialty for demand in demands):
            yield [limit for limit in limits if limit.about.demand.specialty == name]

    def loosened(self, instance: Instance, steps: Points) -> Instance:
        targets = (
            replace(
                target, tolerance=target.tolerance + steps.get((target.specialty, target.period), 0)
            )
            for target in instance.targets
        )
        needs = (
            replace(need, share=need.share - steps.get((need.specialty, need.period), 0))
            for need in instance.needs
        )
        return replace(instance, targets=tuple(targets), needs=tuple(needs))

    def advice(self, instance: Instance, steps: Points) -> Iterator[str]:
        for request in instance.requests:
            if points := steps.get((request.specialty, request.period)):
                yield words.advice(instance, request, points)


def overbooked(limits: Sequence[Limit]) -> list[Limit]:
    """The minimum shares of a period that together need more sessions than it has, if any.

    This only counts, and calls no solver. It checks every specialty's 1 % first, since no remedy
    can help there.
    """
    lows = [limit for limit in limits if isinstance(limit.rule, ShareLimits) and not limit.upper]
    for tried in ([limit for limit in lows if limit.key is None], lows):
        highest: dict[Period, dict[str, Limit]] = defaultdict(dict)
        for limit in sorted(tried, key=lambda limit: limit.bound):
            highest[limit.about.demand.period][limit.about.demand.specialty] = limit
        for by_name in highest.values():
            crowd = list(by_name.values())
            if sum(limit.about.sessions for limit in crowd) > crowd[0].about.demand.sessions:
                return crowd
    return []


@terms_for(Level.DISTANCE)
def distance(sessions: Sessions) -> Iterator[Term]:
    for demand, share in _shares(sessions).items():
        if demand.target is not None:
            yield Term(Gap(share, demand.target))


@terms_for(Level.EXCESS)
def excess(sessions: Sessions) -> Iterator[Term]:
    for demand, share in _shares(sessions).items():
        if demand.need is not None:
            yield Term(Excess(share, demand.need, FREE_SURPLUS))


@terms_for(Level.SHARE_CHANGE)
def share_change(sessions: Sessions) -> Iterator[Term]:
    for demand, share in _shares(sessions).items():
        if demand.former is not None:
            yield Term(Gap(share, demand.former))


@terms_for(Level.DRIFT)
def drift(sessions: Sessions) -> Iterator[Term]:
    shares = _shares(sessions)
    return (Term(Gap(shares[earlier], shares[later])) for earlier, later in consecutive(shares))


def _shares(sessions: Sessions) -> dict[Demand, Share]:
    demands = _demands(sessions)
    with_owners = sessions.instance.with_owners
    return {it: Share(period, with_owners((it.specialty,))) for it, period in demands.items()}


def _demands(sessions: Sessions) -> dict[Demand, Selection]:
    periods = {
        period: sessions.select(
            n for day, numbers in sessions.by_day.items() if day in period for n in numbers
        )
        for period in sessions.instance.periods
    }
    return (
        {demand: periods[demand.period] for demand in demands_of(sessions.instance)}
        if periods
        else {}
    )
