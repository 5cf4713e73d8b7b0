"""Explains why an optimal schedule misses some targets.

For each missed target, we ask whether its share could come one step nearer while no other share
moves further from its target. At the optimum that is impossible. The reason that we report is the
cut of the flow network that forbids it: a set of specialties with too few or too many sessions open
to them.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from mss_multi.formulations.compact.horizons import Horizon, horizons_of
from mss_multi.formulations.compact.network import Cut, Network, networks_of
from mss_multi.formulations.demands import Demand, demands_of
from mss_multi.formulations.rules.share_words import rooms_for
from mss_multi.model import Instance, Level, Period
from mss_multi.model.catalogue import rules_in
from mss_multi.model.goals import goal_measures
from mss_multi.model.wording import counted, listed
from mss_multi.validator import Shares

Reasons = Mapping[Demand, str]


def missed_targets(instance: Instance, shares: Shares) -> list[Demand]:
    demands = demands_of(instance) if Level.DISTANCE in goal_measures(instance.levels) else []
    return [demand for demand in demands if demand.miss(shares[demand[:2]])]


def reasons(instance: Instance, shares: Shares) -> Iterator[tuple[Demand, str]]:
    """Yield each missed target with its reason. `shares` must come from an optimal schedule."""
    for horizon in horizons_of(instance, demands_of(instance)):
        networks = networks_of(horizon)
        held = [_span(demand, demand.miss(shares[demand[:2]])) for demand in horizon.demands]
        for index, demand in enumerate(horizon.demands):
            if demand.miss(got := shares[demand[:2]]):
                yield demand, _reason(instance, horizon, networks, held, index, got)


def misses_in_words(instance: Instance, shares: Shares, known: Reasons) -> Iterator[str]:
    """Yield lines that list the missed targets, grouped by period and by any known reason."""
    by_reason: dict[tuple[Period, str], list[str]] = defaultdict(list)
    for demand in missed_targets(instance, shares):
        miss = f"{demand.specialty} gets {shares[demand[:2]]} % instead of {demand.target}"
        by_reason[demand.period, known.get(demand, "")].append(miss)
    for (period, reason), misses in by_reason.items():
        because = f", because {reason}" if reason else ""
        yield f"{instance.describe(period)}: {listed(misses, 12)}{because}"


def _span(demand: Demand, most: int) -> tuple[int, int] | None:
    """Return the lowest and the highest share that miss the target by at most `most`."""
    near = [share for share in demand.shares() if demand.miss(share) <= most]
    return (near[0], near[-1]) if near else None


def _reason(
    instance: Instance,
    horizon: Horizon,
    networks: list[Network],
    held: list[tuple[int, int] | None],
    index: int,
    got: int,
) -> str:
    demand = horizon.demands[index]
    if not (nearer := _span(demand, demand.miss(got) - 1)):
        if demand.target == 0 and got == 1:
            return "every specialty must get 1 %"
        return (
            f"of rounding: no whole number out of {counted(demand.sessions, 'session')} is nearer"
        )
    ranges = [*filter(None, held)]  # none is None: each range contains the share in the schedule
    ranges[index] = nearer
    cuts = [
        cut for network in networks for cut in network.violated_cuts(ranges) if index in cut.members
    ]
    if cuts:
        return _cut_in_words(instance, horizon, min(cuts, key=lambda cut: len(cut.members)))
    first = instance.levels[0]
    if first is Level.CHANGES:
        return "making the fewest changes comes first"
    if Level.DISTANCE not in (measures := goal_measures([first])):
        return "other rules and goals come first"
    causes = [
        f"the {rule.noun}" for rule in rules_in(instance) if rule.since > 1 and rule.name != "owner"
    ]
    if rivals := [name for name in measures if name != Level.DISTANCE]:
        causes.append(f"the weight given to {listed(rivals, len(rivals))}")
    if causes:
        return f"of {' or '.join(causes)}"
    return "of the caps" if horizon.caps else "of the targets of periods that overlap this one"


def _cut_in_words(instance: Instance, horizon: Horizon, cut: Cut) -> str:
    members = [horizon.demands[index] for index in cut.members]
    period, names = members[0].period, [demand.specialty for demand in members]
    if any(demand.period != period for demand in members):
        periods = sorted({demand.period for demand in members})
        return f"the targets for {listed(map(instance.describe, periods))} pull different ways"
    aims = [
        (
            member,
            (member.low if cut.gaining else member.high)
            if member.target is None
            else member.target,
        )
        for member in members
    ]
    asked, limit = sum(share for _, share in aims), abs(cut.limit)
    if cut.gaining:
        sessions = sum(demand.fewest(share) for demand, share in aims)
    else:
        sessions = sum(demand.most(share) for demand, share in aims)
    if limit == members[0].sessions and len(names) == len(instance.specialties):
        if cut.gaining and asked <= 100:
            return f"the targets, each rounded up to whole sessions, take {sessions} of {limit}"
        floors = (
            " and the minimum shares" if any(member.target is None for member in members) else ""
        )
        return f"the targets{floors} add up to {asked} %" + (
            "" if cut.gaining else ", and all sessions must be used"
        )
    frozen = instance.repair and any(day in period for day in instance.repair.frozen_days)
    rooms = listed(rooms_for(instance, period, names, only=not cut.gaining))
    where = " (some days are frozen)" if frozen else f" (in {rooms})" if rooms else ""
    amount = ("" if cut.gaining else "at most ") + counted(sessions, "session")
    subject = f"{asked} % for {listed(names)} is {amount}"
    them = "it" if len(names) == 1 else "them"
    if cut.gaining:
        return f"{subject}, and only {limit} are open to {them}{where}"
    return f"{subject}, and {limit} can go to nobody else{where}"
