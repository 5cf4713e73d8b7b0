"""Quotas: bounds on how much some specialties have of some sessions."""

import logging
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any, Literal, NamedTuple, get_args

from mss_multi.model.checks import (
    InputError,
    check_text,
    check_type,
    checked_whole,
    freeze,
    one_or_many,
    plain_text,
)
from mss_multi.model.days import (
    MAX_DAY,
    WEEKDAYS,
    Days,
    Period,
    Slot,
    checked_day_or_weekday,
    checked_slot,
    day_number,
    listed_days,
)
from mss_multi.model.hospital import Hospital
from mss_multi.model.schedule import Session
from mss_multi.model.wording import counted, in_decimals, listed, with_hint

MAX_QUOTAS = 100_000
MAX_WINDOWS = 1_000_000
MAX_AMOUNT = 100_000_000
MAX_WEIGHT = 100_000
HUNDRED_PERCENT = 10_000  # a relative miss is in hundredths of a percent

_log = logging.getLogger("mss_multi")

Per = Literal["slot", "day", "week", "all"]
"""The window in which a quota's bounds hold."""
Unit = Literal["sessions", "minutes"]
"""What a quota's bounds count."""
HalfDay = tuple[int, int]
"""A day and a slot."""


class ProRata(NamedTuple):
    """The full bounds of a quota, from which its reduced bounds were worked out."""

    least: int | None
    most: int | None
    usual: frozenset[HalfDay]
    """The working time that these full amounts are for."""
    lost: frozenset[HalfDay]


class FixedList(NamedTuple):
    """Sessions that belong to some specialties."""

    place: str
    note: str
    holders: frozenset[str]
    sessions: tuple[Session, ...]
    """They include the sessions that a closure has taken away."""
    other_rooms: frozenset[str] = frozenset()
    """Where it may run when its own room is closed."""

    @property
    def label(self) -> str:
        return f'"{self.note}" ({self.place})' if self.note else self.place


@dataclass(frozen=True, init=False)
class Quota:
    """A minimum or a maximum on what some specialties get.

    `Quota("hips", per="week", least=4)` gives hips at least four sessions every week. `rooms`,
    `days` and `slots` choose the sessions that count. `per` divides these into windows, and the
    bounds hold in each window. `Quota.teams`, `Quota.absence` and `Quota.fixed` make the three most
    common quotas. The quota stores names, days and slots as frozensets.

    Args:
        specialties: The specialty or owner that the quota is for. If there are several, their
            sessions are added up.
        rooms: The room or rooms that count. None means all rooms.
        days: The days that count, as day numbers, dates or weekdays such as "Monday". None means
            all days.
        slots: The sessions of a day that count, as numbers from 1, or as "morning" or "afternoon".
            None means all of them.
        per: The window in which the bounds hold: each "slot" of each day, each "day", each "week"
            from Monday to Sunday, or "all" of the plan.
        unit: What the bounds count: "sessions" or "minutes".
        least: The minimum in each window, in sessions or minutes.
        most: The maximum in each window, in sessions or minutes.
        weight: Makes the quota a wish, which a schedule may miss. Each session or minute that is
            missed adds this many points to the measure "missed wishes". None makes it a rule.
        relative: Whether a wish is charged for each hundredth of a percent by which it misses its
            bound, instead of for each session or minute.
        note: Your own words for the quota, which messages then use.
        place: Where the quota was read from, such as "Teams, row 4". Messages show it.
    """

    specialties: Collection[str]
    _: KW_ONLY
    rooms: Collection[str] | None = None
    days: Collection[int] | None = None
    slots: Collection[int] | None = None
    per: Per = "all"
    unit: Unit = "sessions"
    least: int | None = None
    most: int | None = None
    weight: int | None = None
    relative: bool = False
    note: str = ""
    place: str = field(default="", compare=False)
    pro_rata: ProRata | None = field(default=None, compare=False, repr=False)
    """Lets a later closure of all rooms lower the bounds too. No file stores it."""
    is_leave: bool = field(default=False, compare=False, repr=False)
    """Whether it is an absence with dates, and not a regular day off. Messages then say "away"."""

    def __init__(
        self,
        specialties: str | Iterable[str],
        *,
        rooms: str | Iterable[str] | None = None,
        days: Days | None = None,
        slots: Slot | Iterable[Slot] | None = None,
        per: Per = "all",
        unit: Unit = "sessions",
        least: int | None = None,
        most: int | None = None,
        weight: int | None = None,
        relative: bool = False,
        note: str = "",
        place: str = "",
        pro_rata: ProRata | None = None,
        is_leave: bool = False,
    ) -> None:
        for name, choice, choices in ("per", per, get_args(Per)), ("unit", unit, get_args(Unit)):
            if not isinstance(choice, str) or choice not in choices:
                raise InputError(f'{name} is "{choice}"; there are {listed(choices)}')
        check_text(note, "a note")
        check_type(place, str, "a quota's place")
        freeze(
            self,
            specialties=_names(specialties, "specialties"),
            rooms=None if rooms is None else _names(rooms, "rooms"),
            days=None if days is None else _checked_days(days),
            slots=None if slots is None else frozenset(map(checked_slot, one_or_many(slots))),
            per=per,
            unit=unit,
            least=None if least is None else checked_whole(least, "least", 0, MAX_AMOUNT),
            most=None if most is None else checked_whole(most, "most", 0, MAX_AMOUNT),
            weight=None if weight is None else checked_whole(weight, "weight", 1, MAX_WEIGHT),
            relative=bool(relative),
            note=note,
            place=place,
            pro_rata=pro_rata,
            is_leave=is_leave,
        )
        if not self.specialties:
            raise InputError("it names no specialty")
        self._check_bounds()

    @classmethod
    def teams(
        cls,
        specialties: str | Iterable[str],
        teams: int,
        *,
        days: Days | None = None,
        slots: Slot | Iterable[Slot] | None = None,
        note: str = "",
    ) -> "Quota":
        """Say in how many rooms a specialty can work at once: `Quota.teams("hips", 2)`.

        Args:
            specialties: The specialty or owner. If there are several, they share the teams.
            teams: The number of teams. Each team works in one room at a time.
            days: The days with that many teams, as day numbers, dates or weekdays. None means all.
            slots: The sessions of those days, as numbers from 1, "morning" or "afternoon". None
                means all.
            note: Your own words for the quota, which messages then use.
        """
        teams = checked_whole(teams, "the number of teams", 0, MAX_AMOUNT)
        note = note or counted(teams, "team")
        return cls(specialties, days=days, slots=slots, per="slot", most=teams, note=note)

    @classmethod
    def absence(
        cls,
        specialties: str | Iterable[str],
        days: Days,
        *,
        slots: Slot | Iterable[Slot] | None = None,
        weight: int | None = None,
        note: str = "",
    ) -> "Quota":
        """Say when a specialty cannot work: `Quota.absence("eyes", "Friday")`.

        Args:
            specialties: The specialty or owner that is away, or several.
            days: The days of the absence, as day numbers, dates or weekdays.
            slots: The sessions of those days, as numbers from 1, "morning" or "afternoon". None
                means the whole day.
            weight: Makes the absence a wish. Each session that is booked anyway costs this many
                points. None makes it a rule.
            note: Your own words for the quota, which messages then use.
        """
        chosen = _checked_days(days)
        return cls(
            specialties,
            days=chosen,
            slots=slots,
            per="slot",
            most=0,
            weight=weight,
            note=note or "absence",
            is_leave=not any(day in WEEKDAYS for day in chosen),
        )

    @classmethod
    def fixed(
        cls,
        specialty: str,
        room: str,
        days: Days | None = None,
        *,
        slots: Slot | Iterable[Slot] | None = None,
        weight: int | None = None,
        note: str = "",
    ) -> "Quota":
        """Reserve sessions for a specialty: `Quota.fixed("eyes", "North", "Monday")`.

        Args:
            specialty: The specialty or owner that has the sessions.
            room: The room's name.
            days: The days, as day numbers, dates or weekdays. None means every day. A day on which
                the room is closed is skipped.
            slots: The sessions of those days, as numbers from 1, "morning" or "afternoon". None
                means the whole day.
            weight: Makes it a wish. Each of these sessions that goes to somebody else costs this
                many points. None makes it a rule.
            note: Your own words for the quota, which messages then use.
        """
        return cls(
            specialty,
            rooms=[room],
            days=days,
            slots=slots,
            per="slot",
            least=1,
            weight=weight,
            note=note or "fixed session",
        )

    def _check_bounds(self) -> None:
        if self.least is None and self.most is None:
            raise InputError("it has no bound; give least, most or both")
        if self.most is not None and (self.least or 0) > self.most:
            raise InputError(f"least ({self.least}) is above most ({self.most})")
        if self.relative and not self.weight:
            raise InputError("only a wish can be relative; give it a weight")
        if self.relative and not (self.least if self.most is None else self.most):
            raise InputError("a relative miss is a part of its bound, which must be above 0")

    @property
    def is_own_minimum(self) -> bool:
        """Whether it is a wish with a minimum, and for a single specialty."""
        return bool(self.weight) and self.least is not None and len(self.specialties) == 1

    @property
    def is_fixed_list(self) -> bool:
        """Whether it asks for a session at given times, and not just for an amount."""
        return self.per == "slot" and bool(self.least)

    def label(self, index: int) -> str:
        """What messages call the quota, given its index among the instance's."""
        place = self.place or f"quota {index + 1}"
        return f'"{self.note}" ({place})' if self.note else place

    def holders(self, hospital: Hospital | None = None, *, instance: Hospital | None = None) -> str:
        """Whom it is for, in the hospital's order. `instance` is an older name of `hospital`."""
        known = hospital or instance
        names = known.assignable if known else sorted(self.specialties)
        return listed((name for name in names if name in self.specialties), 4)

    def amount_in_words(self, amount: int) -> str:
        if self.unit == "sessions":
            return counted(amount, "session")
        if amount % 3:  # no decimal of two places says it exactly
            return counted(amount, "minute")
        return in_decimals(amount / 60, "hour")

    def bounds_in_words(self) -> str:
        words = self.amount_in_words
        if self.most is None:
            return f"at least {words(self.least or 0)}"
        if self.least == self.most or not self.most:
            return words(self.most)
        if not self.least:
            return f"at most {words(self.most)}"
        return (
            f"{self.least if self.unit == 'sessions' else words(self.least)} to {words(self.most)}"
        )


def _names(given: object, what: str) -> frozenset[str]:
    return frozenset(plain_text(name, f"each of a quota's {what}") for name in one_or_many(given))


def _checked_days(given: object) -> frozenset[Any]:
    """Day numbers, dates and the names of weekdays. `numbered_quota` turns all into numbers."""
    days = listed_days(given)
    if not _are_numbers(days):
        days = tuple(map(checked_day_or_weekday, days))
    if numbers := [day for day in days if type(day) is int]:
        for number in min(numbers), max(numbers):
            checked_whole(number, "a day", 1, MAX_DAY)
    return frozenset(days)


def _are_numbers(days: Iterable[object]) -> bool:
    return {*map(type, days)} <= {int}


def numbered_quota(quota: Quota, index: int, hospital: Hospital) -> Quota:
    """The quota with day numbers in place of dates and weekdays. It keeps those of the plan."""
    days: Collection[Any] = quota.days or ()
    if _are_numbers(days):
        return quota
    numbers = {day_number(day, hospital.first_date) for day in days if day not in WEEKDAYS}
    plan = range(1, hospital.last_day + 1)
    numbers.update(day for day in plan if WEEKDAYS[hospital.weekday(day)] in days)
    if not (in_plan := [number for number in numbers if number in plan]):
        _log.warning(
            "%s: none of its days is in the plan (%s), so it asks nothing",
            quota.label(index),
            hospital.describe(Period(plan.start, plan.stop)),
        )
    return replace(quota, days=in_plan)


class Window(NamedTuple):
    """One of the stretches of time in which a quota's bounds must hold."""

    day: int = 0
    """The day number on which the window starts. It is 0 if the window is the whole plan."""
    slot: int = 0
    """For a quota with `per="slot"`, the slot's number. Otherwise it is 0."""

    @classmethod
    def of(cls, hospital: Hospital, quota: Quota, day: int, slot: int = 0) -> "Window":
        first = {"all": 0, "week": day - hospital.weekday(day)}.get(quota.per, day)
        return cls(first, slot if quota.per == "slot" else 0)

    def in_words(self, hospital: Hospital, quota: Quota) -> str:
        slots = [self.slot] if self.slot else sorted(quota.slots or ())
        if quota.per == "week":
            week = Period(max(self.day, 1), min(self.day + 6, hospital.last_day) + 1)
            when = hospital.describe(week)
        elif quota.per != "all":
            when = hospital.describe(self.day)
        elif quota.days:
            when = hospital.describe(Period(min(quota.days), max(quota.days) + 1))
        else:
            when = "the whole plan"
        rooms = (room.name for room in hospital.rooms if room.name in (quota.rooms or ()))
        parts = when, listed(map(hospital.describe_slot, slots)), listed(rooms, 3)
        return ", ".join(filter(None, parts))


def chosen_slots(hospital: Hospital, quota: Quota) -> Iterator[tuple[int, int, Mapping[str, int]]]:
    """Each day and slot at which the quota looks at sessions, with their rooms and minutes."""
    calendar = hospital.calendar
    for day in calendar if quota.days is None else sorted(quota.days):
        for slot, rooms in enumerate(calendar.get(day, ()), 1):
            if quota.slots is None or slot in quota.slots:
                if quota.rooms is not None:
                    rooms = {room: rooms[room] for room in quota.rooms if room in rooms}
                if rooms:
                    yield day, slot, rooms


def check_quotas(quotas: Sequence[Quota], hospital: Hospital) -> None:
    if len(quotas) > MAX_QUOTAS:
        raise InputError(f"there are {len(quotas):,} quotas; the limit is {MAX_QUOTAS:,}")
    rooms, windows = {room.name for room in hospital.rooms}, 0
    for index, quota in enumerate(quotas):
        for kind, names, known in (
            ("specialty", quota.specialties, hospital.assignable),
            ("room", quota.rooms or (), rooms),
        ):
            if unknown := sorted(str(name) for name in names if name not in known):
                hinted = with_hint(unknown[0], sorted(known))
                raise InputError(f"{quota.label(index)}: there is no {kind} {hinted}")
        for day, _, minutes in chosen_slots(hospital, quota) if quota.unit == "minutes" else ():
            if not all(minutes.values()):
                room = min(room for room, length in minutes.items() if not length)
                raise InputError(
                    f'{quota.label(index)}: it counts time, but the sessions of room "{room}" '
                    f"on {hospital.describe(day)} have no length"
                )
        windows += windows_at_most(hospital, quota)
    if windows > MAX_WINDOWS:
        raise InputError(f"the quotas have {windows:,} windows; the limit is {MAX_WINDOWS:,}")


def windows_at_most(hospital: Hospital, quota: Quota) -> int:
    calendar = hospital.calendar
    if quota.per == "all":
        return 1
    days = [day for day in (calendar if quota.days is None else quota.days) if day in calendar]
    if quota.per == "slot":
        return sum(min(len(calendar[day]), len(quota.slots or calendar[day])) for day in days)
    return len(days if quota.per == "day" else {day - hospital.weekday(day) for day in days})
