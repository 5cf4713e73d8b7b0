"""A hospital's own rules and measures: quotas and wishes, the pattern, wards and ceilings."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from fractions import Fraction
from functools import cache, partial
from math import ceil
from typing import NamedTuple

from mss_multi.model import Instance, Level, Quota
from mss_multi.model.catalogue import MEASURES
from mss_multi.model.quota import Window, chosen_slots
from mss_multi.model.schedule import Session
from mss_multi.model.ward import beds_in_words
from mss_multi.validator.reading import (
    Reading,
    Violation,
    checks,
    counted_by,
    counts,
    measured,
    once,
)


class Amount(NamedTuple):
    """What a quota's specialties got in one of its windows."""

    quota: Quota
    """The quota."""
    label: str
    """What messages call the quota: its note, and where it was read from."""
    window: Window
    """The window, such as one week."""
    got: int
    """What the specialties got in that window, in the quota's unit: sessions or minutes."""

    @property
    def is_short(self) -> bool:
        return self.got < (self.quota.least or 0)

    @property
    def miss(self) -> int:
        """How far the amount is outside the quota's bounds, in sessions or minutes."""
        least, most = self.quota.least or 0, self.quota.most
        return (
            least - self.got if self.got < least else 0 if most is None else max(self.got - most, 0)
        )

    @property
    def cost(self) -> int:
        """The points that the miss adds to the measure "missed wishes"."""
        quota, miss = self.quota, self.miss
        if miss and quota.relative:
            missed = quota.least if self.is_short else quota.most
            miss = ceil(Fraction(10_000 * miss, missed))
        return (quota.weight or 0) * miss

    def in_words(self, instance: Instance) -> str:
        """A sentence that says what was asked for and what was given.

        Args:
            instance: The instance that was validated, for its dates.
        """
        quota = self.quota
        has = "has" if len(quota.specialties) == 1 else "have"
        return (
            f"{self.label}, {self.window.in_words(instance, quota)}: {quota.holders(instance)} "
            f"{has} {quota.amount_in_words(self.got)}, and "
            f"{'should' if quota.weight else 'must'} have {quota.bounds_in_words()}"
        )


@checks("quota")
def check_quotas(reading: Reading) -> Iterator[Violation]:
    sessions_of = cache(partial(sessions_by_window, reading.instance))
    for amount in _amounts(reading, wished=False):
        if amount.miss:
            quota, (day, slot) = amount.quota, amount.window
            yield Violation(
                "quota",
                amount.in_words(reading.instance),
                room=min(quota.rooms) if quota.rooms and len(quota.rooms) == 1 else None,
                day=day if quota.per in ("slot", "day") else None,
                slot=slot or None,
                specialty=min(quota.specialties) if len(quota.specialties) == 1 else None,
                subject=amount.label,
                sessions=_at_fault(reading, amount, sessions_of(quota)[amount.window]),
            )


def sessions_by_window(instance: Instance, quota: Quota) -> dict[Window, list[Session]]:
    sessions: dict[Window, list[Session]] = defaultdict(list)
    for day, slot, rooms in chosen_slots(instance, quota):
        sessions[_window(instance, quota, day, slot)] += ((room, day, slot) for room in rooms)
    return sessions


def _at_fault(reading: Reading, amount: Amount, sessions: list[Session]) -> tuple[Session, ...]:
    """For too much, the sessions that the specialties have. For too little, a lone session."""
    if amount.is_short:
        return tuple(sessions) if len(sessions) == 1 else ()
    names = counted_by(reading.instance, amount.quota.specialties)
    return tuple(
        session
        for session in sessions
        if any(name in names for name in reading.given.get(session, ()))
    )


@once
def wishes(reading: Reading) -> tuple[Amount, ...]:
    return tuple(_amounts(reading, wished=True))


@counts(Level.MISSED_WISHES)
def missed_wishes(reading: Reading) -> int:
    return sum(amount.cost for amount in wishes(reading))


@counts(Level.WORST_SHORTFALL)
def worst_shortfall(reading: Reading) -> int:
    short, wanted = Counter[object](), Counter[object]()
    for quota, _, _, got in wishes(reading):
        if len(quota.specialties) == 1 and quota.least:
            short[quota.specialties, quota.unit] += max(quota.least - got, 0)
            wanted[quota.specialties, quota.unit] += quota.least
    return max((ceil(Fraction(100 * short[whose], wanted[whose])) for whose in wanted), default=0)


def _amounts(reading: Reading, *, wished: bool) -> Iterator[Amount]:
    instance = reading.instance
    for index, quota in enumerate(instance.quotas):
        if bool(quota.weight) != wished:
            continue
        got, names = Counter[Window](), counted_by(instance, quota.specialties)
        for day, slot, minutes in chosen_slots(instance, quota):
            held = reading.rooms_of[day, slot]
            rooms = [room for name in names for room in held.get(name, ()) if room in minutes]
            amount = (
                len(rooms) if quota.unit == "sessions" else sum(minutes[room] for room in rooms)
            )
            got[_window(instance, quota, day, slot)] += amount
        label = quota.label(index)
        yield from (Amount(quota, label, window, amount) for window, amount in got.items())


def _window(instance: Instance, quota: Quota, day: int, slot: int) -> Window:
    match quota.per:
        case "slot":
            return Window(day, slot)
        case "day":
            return Window(day)
        case "week":
            return Window(day - instance.weekday(day))
    return Window()


Pattern = dict[tuple[str, int, int], str]
"""For a room, a day of the cycle (from 1) and a slot: the most frequent specialty."""


def pattern_of(reading: Reading) -> Pattern:
    """If two specialties are equally frequent, the one that comes first is taken."""
    return {group: held.most_common(1)[0][0] for group, held in _groups(reading).items()}


@counts(Level.OFF_PATTERN)
def off_pattern(reading: Reading) -> int:
    return sum(held.total() - max(held.values()) for held in _groups(reading).values())


@once
def _groups(reading: Reading) -> dict[tuple[str, int, int], Counter[str]]:
    groups: dict[tuple[str, int, int], Counter[str]] = defaultdict(Counter)
    if cycle := reading.instance.cycle:
        for (room, day, slot), names in reading.given.items():
            for name in names:
                groups[room, (day - 1) % cycle + 1, slot][name] += 1
    return groups


Loads = dict[str, tuple[int, ...]]
"""For each ward, its hundredths of a bed on each day from the first."""


@once
def loads_of(reading: Reading) -> Loads:
    if not reading.instance.wards:
        return {}
    days, loads = 7 * ceil(reading.instance.last_day / 7), {}
    held = Counter((day, name) for (_, day, _), names in reading.given.items() for name in names)
    with_own_stays = {name for ward in reading.instance.wards for name, _ in ward.stays}
    for ward in reading.instance.wards:
        load, stays = [0] * days, dict(ward.stays)
        for (day, name), sessions in held.items():
            whose = name if name in with_own_stays else reading.instance.specialty_of(name)
            for later, hundredths in enumerate(stays.get(whose, ())):
                load[(day - 1 + later) % days] += sessions * hundredths
        loads[ward.name] = tuple(load)
    return loads


@checks("beds")
def check_beds(reading: Reading) -> Iterator[Violation]:
    for ward, loads in zip(reading.instance.wards, loads_of(reading).values(), strict=True):
        for day, load in enumerate(loads, 1):
            if ward.beds is not None and load > 100 * ward.beds:
                place = f"{ward.name}, {reading.instance.describe(day)}"
                fault = f"it needs {beds_in_words(load)}, and has {ward.beds}"
                yield Violation(
                    "beds", f"{place}: {fault}", day=day, subject=f"the beds of {ward.name}"
                )


@counts(Level.PEAK_BEDS)
def peak_beds(reading: Reading) -> int:
    return sum(map(max, loads_of(reading).values()))


@checks("ceiling")
def check_ceilings(reading: Reading) -> Iterator[Violation]:
    for name, most in reading.instance.ceilings.items():
        if (got := measured(reading, name)) > most:
            figure = MEASURES[name].figure
            fault = f"{name} is {figure(got)}, and may be at most {figure(most)}"
            yield Violation("ceiling", fault, subject=f"the ceiling on {name}")
