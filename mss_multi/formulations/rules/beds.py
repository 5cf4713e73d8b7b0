"""The wards: no load above the beds, and the peaks as a goal."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from mss_multi.formulations.pieces import (
    Count,
    HardRule,
    Largest,
    Limit,
    Reach,
    Sessions,
    Tally,
    Term,
    hard_rule,
    hindrances,
    terms_for,
)
from mss_multi.model import Instance, Level, Ward
from mss_multi.model.ward import beds_in_words
from mss_multi.model.wording import counted, listed

_BED = 100  # loads are in hundredths of a bed


@hard_rule
class Beds(HardRule):
    rules, reluctance = ("beds",), 3

    def limits(self, sessions: Sessions) -> Iterator[Limit]:
        for ward in sessions.instance.wards:
            if ward.beds is None:
                continue
            for day, load in _loads(sessions, ward).items():
                yield Limit(
                    self, load, _BED * ward.beds, upper=True, key=ward, about=day, step=_BED
                )

    def in_words(self, instance: Instance, limits: Sequence[Limit]) -> Iterator[str]:
        for ward in dict.fromkeys(limit.key for limit in limits):
            days = listed(instance.describe(limit.about) for limit in limits if limit.key is ward)
            yield f"{ward.name} has {counted(ward.beds, 'bed')} ({days})"

    def leading(self, limits: Sequence[Limit]) -> Sequence[Limit]:
        return limits[:1]

    def cause(self, instance: Instance, limits: Sequence[Limit], others: str, reach: Reach) -> str:
        (limit,) = limits
        return (
            f"with {hindrances(others)}, {limit.key.name} "
            f"needs at least {beds_in_words(reach(limit.amount, True))} on "
            f"{instance.describe(limit.about)}, and has {limit.key.beds}."
        )

    def loosened(self, instance: Instance, steps: Mapping[Ward, int]) -> Instance:
        wards = (
            replace(ward, beds=(ward.beds or 0) + steps[ward]) if ward in steps else ward
            for ward in instance.wards
        )
        return replace(instance, wards=tuple(wards))

    def advice(self, instance: Instance, steps: Mapping[Ward, int]) -> Iterator[str]:
        for ward, more in steps.items():
            beds = counted((ward.beds or 0) + more, "bed")
            yield f"give {ward.name} {beds} instead of {ward.beds}"


@terms_for(Level.PEAK_BEDS)
def peak_beds(sessions: Sessions) -> Iterator[Term]:
    for ward in sessions.instance.wards:
        if loads := list(_loads(sessions, ward).values()):
            yield Term(Largest(loads))


def _loads(sessions: Sessions, ward: Ward) -> dict[int, Tally]:
    """The ward's load on each day. Stays that run past the last week wrap round to the first."""
    plan_days = sessions.instance.last_day + -sessions.instance.last_day % 7  # whole weeks
    counts = defaultdict(list)
    with_own_stays = {name for other in sessions.instance.wards for name, _ in other.stays}
    for name, stay in ward.stays:
        names = [it for it in sessions.instance.with_owners((name,)) if it not in with_own_stays]
        sharing = (name, *sorted(names))  # an owner without stays has those of its specialty
        wrapped: Counter[int] = Counter()
        for later, hundredths in enumerate(stay):
            wrapped[later % plan_days] += hundredths
        for day, numbers in sessions.by_day.items():
            selection = sessions.select(numbers)
            for later, hundredths in (+wrapped).items():
                counts[(day + later) % plan_days or plan_days].append(
                    Count(selection, sharing, hundredths)
                )
    return {day: Tally(counts[day]) for day in sorted(counts)}
