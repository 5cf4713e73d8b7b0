"""Quotas: bounds on how much some specialties have of some sessions."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal, NamedTuple, get_args

from mss_multi.model.checks import InputError, check_text, check_whole, freeze
from mss_multi.model.days import MAX_DAY, Period
from mss_multi.model.hospital import MAX_SLOTS, Hospital
from mss_multi.model.schedule import Session
from mss_multi.model.wording import counted, in_decimals, listed, with_hint

MAX_QUOTAS = 100_000
MAX_WINDOWS = 1_000_000
MAX_AMOUNT = 100_000_000
MAX_WEIGHT = 100_000
HUNDRED_PERCENT = 10_000  # a relative miss is in hundredths of a percent

Per = Literal["slot", "day", "week", "all"]
Unit = Literal["sessions", "minutes"]
HalfDay = tuple[int, int]
"""A day and a slot."""


class ProRata(NamedTuple):
    """What the bounds of a quota were worked out from."""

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
    """Also those that a closure has taken."""
    other_rooms: frozenset[str] = frozenset()
    """Where it may run when its own room is closed."""

    @property
    def label(self) -> str:
        return f'"{self.note}" ({self.place})' if self.note else self.place


@dataclass(frozen=True)
class Quota:
    """In each window of the chosen sessions, the specialties have from `least` to `most`.

    Names, days and slots are kept as frozensets, and None chooses all. A `weight` makes it a wish.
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
    """Where it was read from, such as "Teams, row 4", for messages."""
    pro_rata: ProRata | None = field(default=None, compare=False, repr=False)
    """Lets a later closure of all rooms lower the bounds too. No file stores it."""
    is_leave: bool = field(default=False, compare=False, repr=False)
    """Whether it is an absence with dates, and not a regular day off. Messages then say "away"."""

    def __post_init__(self) -> None:
        for name in ("specialties", "rooms", "days", "slots"):
            if isinstance(chosen := getattr(self, name), str | int):
                raise InputError(f"{name} must be a list, such as [{chosen!r}]")
            freeze(self, **{name: None if chosen is None else frozenset(chosen)})
        if not self.specialties:
            raise InputError("it names no specialty")
        for numbers, what, high in (self.days, "a day", MAX_DAY), (self.slots, "a slot", MAX_SLOTS):
            for number in numbers or ():
                check_whole(number, what, 1, high)
        for name, choices in ("per", get_args(Per)), ("unit", get_args(Unit)):
            if getattr(self, name) not in choices:
                raise InputError(f'{name} is "{getattr(self, name)}"; there are {listed(choices)}')
        check_text(self.note, "a note")
        self._check_bounds()

    def _check_bounds(self) -> None:
        if self.least is None and self.most is None:
            raise InputError("it has no bound; give least, most or both")
        for name, low, high in (
            ("least", 0, MAX_AMOUNT),
            ("most", 0, MAX_AMOUNT),
            ("weight", 1, MAX_WEIGHT),
        ):
            if (value := getattr(self, name)) is not None:
                check_whole(value, name, low, high)
        if self.most is not None and (self.least or 0) > self.most:
            raise InputError(f"least ({self.least}) is above most ({self.most})")
        if self.relative and not self.weight:
            raise InputError("only a wish can be relative; give it a weight")
        if self.relative and not (self.least if self.most is None else self.most):
            raise InputError("a relative miss is a part of its bound, which must be above 0")

    @property
    def is_own_minimum(self) -> bool:
        """Whether it is a wish with a least, for one specialty alone."""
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


class Window(NamedTuple):
    """Which window of a quota: its first day, and with `per: slot` its slot. All is (0, 0)."""

    day: int = 0
    slot: int = 0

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
        if not isinstance(quota, Quota):
            raise TypeError(f"expected a Quota, not {type(quota).__name__}")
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
