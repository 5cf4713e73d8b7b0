"""The wards: no load above the beds, and the peaks as a goal."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from mss_translators.linear import Sum

from mss_multi.formulations.pieces import Amounts, Charge, Limit, Reach, Rule, Sessions, Tally, Term
from mss_multi.model import Instance, Ward
from mss_multi.model.ward import beds_in_words
from mss_multi.model.wording import counted, listed


class Beds(Rule):
    name, reluctance = "beds", 3

    def limits(self, sessions: Sessions) -> Iterator[Limit]:
        for ward in sessions.instance.wards:
            for day, load in _loads(sessions, ward).items() if ward.beds is not None else ():
                yield Limit(self, ward, load.looks_at, load, 100 * (ward.beds or 0), True, day, 100)

    def in_words(self, instance: Instance, limits: Sequence[Limit]) -> Iterator[str]:
        for ward in dict.fromkeys(limit.key for limit in limits):
            days = listed(instance.describe(it.about) for it in limits if it.key is ward)
            yield f"{ward.name} has {counted(ward.beds, 'bed')} ({days})"

    def leading(self, limits: Sequence[Limit]) -> Sequence[Limit]:
        return limits[:1]

    def cause(self, instance: Instance, limits: Sequence[Limit], others: str, reach: Reach) -> str:
        (limit,) = limits
        return (
            f"with {others + ' below' if others else 'the rooms that are open'}, {limit.key.name} "
            f"needs at least {beds_in_words(reach(limit.amount, True))} on "
            f"{instance.describe(limit.about)}, and has {limit.key.beds}."
        )

    def loosened(self, instance: Instance, steps: Mapping[Ward, int]) -> Instance:
        wards = (
            replace(it, beds=(it.beds or 0) + steps[it]) if it in steps else it
            for it in instance.wards
        )
        return replace(instance, wards=tuple(wards))

    def advice(self, instance: Instance, steps: Mapping[Ward, int]) -> Iterator[str]:
        for ward, more in steps.items():
            beds = counted((ward.beds or 0) + more, "bed")
            yield f"give {ward.name} {beds} instead of {ward.beds}"


def peak_beds(sessions: Sessions) -> Iterator[Charge]:
    for ward in sessions.instance.wards:
        if loads := list(_loads(sessions, ward).values()):
            days = {term.selection: None for load in loads for term in load}
            yield Charge(list(days), partial(_peak, loads))


def _peak(loads: Sequence[Tally], amounts: Amounts) -> Sum:
    return amounts.model.at_least(*(load(amounts) for load in loads))


def _loads(sessions: Sessions, ward: Ward) -> dict[int, Tally]:
    """By day. The plan follows itself, so stays past its last week come round to the first."""
    lap = sessions.instance.last_day + -sessions.instance.last_day % 7
    terms = defaultdict(list)
    for name, stay in ward.stays:
        wrapped: Counter[int] = Counter()
        for later, hundredths in enumerate(stay):
            wrapped[later % lap] += hundredths
        for day, numbers in sessions.by_day.items():
            selection = sessions.select(numbers)
            for later, hundredths in (+wrapped).items():
                terms[(day + later) % lap or lap].append(Term(selection, (name,), hundredths))
    return {day: Tally(terms[day]) for day in sorted(terms)}
