"""Quotas as pieces. Each window gives limits if the quota must hold, and terms if it is a wish."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from mss_multi.formulations.pieces import (
    Count,
    HardRule,
    Largest,
    Limit,
    Miss,
    Reach,
    Selection,
    Sessions,
    Tally,
    Term,
    Total,
    hard_rule,
    hindrances,
    terms_for,
)
from mss_multi.model import Instance, Level, Quota
from mss_multi.model.quota import HUNDRED_PERCENT, HalfDay, Window, chosen_slots
from mss_multi.model.wording import counted

_SESSION_MINUTES = 240  # a remedy counts one session as so many minutes


class Bound(NamedTuple):
    """What a remedy can loosen: the minimum or maximum of one quota, in one window."""

    quota: int
    upper: bool
    window: Window


@hard_rule
class Quotas(HardRule):
    rules, reluctance = ("quota",), 1

    def limits(self, sessions: Sessions) -> Iterator[Limit]:
        windows = _Windows(sessions)
        for index, quota in enumerate(sessions.instance.quotas):
            for upper, bound in () if quota.weight else _bounds(quota):
                for window, tally in windows.of(quota):
                    yield Limit(self, tally, bound, upper, key=(index, upper), about=window)

    def in_words(self, instance: Instance, limits: Sequence[Limit]) -> Iterator[str]:
        alike = defaultdict(list)
        for limit in limits:
            alike[limit.key].append(limit)
        for (index, _), windows in alike.items():
            yield f"{instance.quotas[index].label(index)}: {_requirement(instance, windows)}"

    def leading(self, limits: Sequence[Limit]) -> Sequence[Limit]:
        """The one limit to explain: the largest minimum, or failing that the largest maximum."""
        return [min(limits, key=lambda limit: (limit.upper, -limit.bound))]

    def cause(self, instance: Instance, limits: Sequence[Limit], others: str, reach: Reach) -> str:
        (limit,) = limits
        quota = instance.quotas[limit.key[0]]
        extreme = quota.amount_in_words(reach(limit.amount, limit.upper))
        return (
            f"{_requirement(instance, limits)}, by {quota.label(limit.key[0])}; "
            f"but with {hindrances(others)}, "
            f"the {'least' if limit.upper else 'most'} that is possible is {extreme}."
        )

    def number_behind(self, limit: Limit) -> Bound:
        return Bound(limit.key[0], limit.upper, limit.about)

    def loosened(self, instance: Instance, steps: Mapping[Bound, int]) -> Instance:
        """Split a quota that is loosened in only some windows. Its new parts go at the end."""
        quotas = list(instance.quotas)
        for index in sorted({bound.quota for bound in steps}):
            quotas[index], *others = _split(instance, index, steps)
            quotas += others
        return replace(instance, quotas=tuple(quotas))

    def advice(self, instance: Instance, steps: Mapping[Bound, int]) -> Iterator[str]:
        alike = defaultdict(list)
        for (index, upper, window), step in sorted(steps.items()):
            alike[index, upper, step].append(window)
        for (index, upper, step), windows in alike.items():
            quota = instance.quotas[index]
            old, new = (quota.amount_in_words(_moved(quota, upper, shift)) for shift in (0, step))
            change = "raise the maximum" if upper else "lower the minimum"
            line = f"{quota.label(index)}: {change} for {quota.holders(instance)}"
            line += f" from {old} to {new}"
            siblings = (it for it in instance.quotas if quota.place and it.place == quota.place)
            everywhere = {*windows} == {*_windows_of(instance, quota).values()}
            if not everywhere or any(it is not quota for it in siblings):
                line += f" ({'; '.join(window.in_words(instance, quota) for window in windows)})"
            yield line

    def hardship(self, instance: Instance, key: Bound) -> int:
        """Loosen amounts first, then staff limits, then leave and fixed lists, then closures."""
        quota = instance.quotas[key.quota]
        if quota.per == "slot" and not key.upper:
            return 3 if {*quota.specialties} <= {*instance.undeclared} else 2
        if key.upper and quota.most == 0:
            return 2
        return 1 if quota.per == "slot" else 0

    def price(self, instance: Instance, key: Bound) -> int:
        """Raising a maximum costs twice as much as lowering a minimum."""
        in_sessions = instance.quotas[key.quota].unit == "sessions"
        return (_SESSION_MINUTES if in_sessions else 1) * (1 + key.upper)


def _windows_of(instance: Instance, quota: Quota) -> dict[HalfDay, Window]:
    return {
        (day, slot): Window.of(instance, quota, day, slot)
        for day, slot, _ in chosen_slots(instance, quota)
    }


def _split(instance: Instance, index: int, steps: Mapping[Bound, int]) -> list[Quota]:
    """The loosened quota, split into one quota for each set of windows that change alike."""
    quota, days = instance.quotas[index], defaultdict(set)
    for (day, _), window in _windows_of(instance, quota).items():
        less, more = (steps.get(Bound(index, upper, window), 0) for upper in (False, True))
        days[less, more, window.slot].add(day)

    def moved(less: int, more: int) -> Quota:
        least = quota.least and _moved(quota, False, less)
        most = None if quota.most is None else _moved(quota, True, more)
        return replace(quota, least=least, most=most, pro_rata=None)

    if len(shifts := {(less, more) for less, more, _ in days}) == 1:
        return [moved(*shifts.pop())]
    return [
        replace(moved(less, more), days=chosen, slots=[slot] if slot else quota.slots)
        for (less, more, slot), chosen in days.items()
    ]


@terms_for(Level.MISSED_WISHES)
def missed_wishes(sessions: Sessions) -> Iterator[Term]:
    windows = _Windows(sessions)
    for quota in sessions.instance.quotas:
        if not quota.weight:
            continue
        for _, tally in windows.of(quota):
            for upper, bound in _bounds(quota):
                times, over = (HUNDRED_PERCENT, bound) if quota.relative else (1, 1)
                yield Term(Miss(tally, bound, upper, times, over), quota.weight)


@terms_for(Level.WORST_SHORTFALL)
def worst_shortfall(sessions: Sessions) -> Iterator[Term]:
    windows, misses = _Windows(sessions), defaultdict(list)
    for quota in sessions.instance.quotas:
        if quota.is_own_minimum and quota.least:
            for _, tally in windows.of(quota):
                misses[quota.specialties, quota.unit].append(Miss(tally, quota.least, upper=False))
    percentages = [
        Miss(Total(own), 0, upper=True, times=100, over=sum(miss.bound for miss in own))
        for own in misses.values()
    ]
    if percentages:
        yield Term(Largest(percentages))


def _bounds(quota: Quota) -> list[tuple[bool, int]]:
    """The quota's bounds that can be missed, as pairs of (is the upper bound, value)."""
    lower = [(False, quota.least)] if quota.least else []
    return lower + ([] if quota.most is None else [(True, quota.most)])


def _moved(quota: Quota, upper: bool, step: int) -> int:
    return (quota.most or 0) + step if upper else (quota.least or 0) - step


def _requirement(instance: Instance, limits: Sequence[Limit]) -> str:
    """A phrase for limits that all come from the same bound of the same quota."""
    first = limits[0]
    quota, windows = instance.quotas[first.key[0]], sorted(limit.about for limit in limits)
    when = "; ".join(window.in_words(instance, quota) for window in windows[:3])
    if len(windows) > 3:
        when += f" and {len(windows) - 3} more"
    if len(windows) > 1:
        when = f"each of: {when}"
    verb = "may have at most" if first.upper else "must have at least"
    amount = quota.amount_in_words(first.bound)
    if (quota.per, quota.unit) == ("slot", "sessions") and first.bound:
        amount = f"{counted(first.bound, 'room')} at once"
    return f"{quota.holders(instance)} {verb} {amount} ({when})"


class _Windows:
    """Cuts sessions into windows, once for all the quotas that cut them alike."""

    def __init__(self, sessions: Sessions) -> None:
        self._sessions = sessions
        self._cuts: dict[object, list[tuple[Window, list[tuple[Selection, int]]]]] = {}

    def of(self, quota: Quota) -> Iterator[tuple[Window, Tally]]:
        cut = quota.rooms, quota.days, quota.slots, quota.per, quota.unit
        if cut not in self._cuts:
            self._cuts[cut] = [
                (window, self._weighed(quota, members)) for window, members in self._cut(quota)
            ]
        names = self._sessions.instance.with_owners(quota.specialties)
        for window, parts in self._cuts[cut]:
            yield window, Tally([Count(part, names, weight) for part, weight in parts])

    def _cut(self, quota: Quota) -> Iterator[tuple[Window, list[int]]]:
        sessions, windows = self._sessions, defaultdict(list)
        for day in sessions.by_day if quota.days is None else sorted(quota.days):
            monday = day - sessions.instance.weekday(day)
            first = {"all": 0, "week": monday}.get(quota.per, day)
            for number in sessions.by_day.get(day, ()):
                room, _, slot = sessions.places[number]
                in_room = quota.rooms is None or room in quota.rooms
                if in_room and (quota.slots is None or slot in quota.slots):
                    windows[first, slot if quota.per == "slot" else 0].append(number)
        return ((Window(*key), numbers) for key, numbers in windows.items())

    def _weighed(self, quota: Quota, numbers: list[int]) -> list[tuple[Selection, int]]:
        sessions = self._sessions
        if quota.unit == "sessions":
            return [(sessions.select(numbers), 1)]
        by_length = defaultdict(list)
        for number in numbers:
            room, day, slot = sessions.places[number]
            by_length[sessions.instance.calendar[day][slot - 1][room]].append(number)
        return [(sessions.select(alike), length) for length, alike in by_length.items()]
