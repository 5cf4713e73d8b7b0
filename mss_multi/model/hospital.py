"""A hospital's rooms and specialties, and the calendar of sessions that follows from them."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cached_property

from mss_multi.model.checks import InputError, check_names, check_whole, freeze
from mss_multi.model.days import MAX_DAY, Period
from mss_multi.model.owners import Owners, check_owner

MAX_SESSIONS = 5_000_000
MAX_SLOTS = 1_000  # with MAX_DAY, this keeps session ids within clingo's 32 bits
MAX_MINUTES = 24 * 60
EMPTY = "Empty"
"""The usual name for a session that stays unused. Any undeclared name would do."""


@dataclass(frozen=True)
class Room:
    """A room, the specialties that it takes, and a (day, sessions) pair for each open day."""

    name: str
    specialties: tuple[str, ...]
    open_days: tuple[tuple[int, int], ...] = field(repr=False)
    minutes: tuple[tuple[int, tuple[int, ...]], ...] = field(default=(), repr=False)
    """For the days that have lengths: (day, the length of each session)."""

    def __post_init__(self) -> None:
        check_names([self.name], "room")
        check_names(self.specialties, "specialty")
        days = tuple(sorted(self.open_days))
        freeze(self, specialties=tuple(self.specialties), open_days=days)
        self._fit_minutes()
        if not days:
            return
        if not self.specialties:
            raise InputError(f'room "{self.name}" is open but takes no specialty')
        if len(dict(days)) < len(days):
            raise InputError(f'room "{self.name}" lists a day twice')
        if days[0][0] < 1 or days[-1][0] > MAX_DAY:
            raise InputError(f'room "{self.name}": days count from 1 to {MAX_DAY:,}')
        if not all(1 <= sessions <= MAX_SLOTS for _, sessions in days):
            raise InputError(f'room "{self.name}": an open day has 1 to {MAX_SLOTS:,} sessions')

    def _fit_minutes(self) -> None:
        """Lengths of sessions that have closed are dropped, so that closing takes one edit."""
        sessions = dict(self.open_days) if self.minutes else {}
        fitted = {
            day: tuple(lengths[: sessions[day]]) for day, lengths in self.minutes if day in sessions
        }
        for day, lengths in fitted.items():
            if len(lengths) < sessions[day]:
                raise InputError(
                    f'room "{self.name}" has {sessions[day]} sessions on day {day}, '
                    f"and a length for {len(lengths)} of them"
                )
        for length in {length for lengths in fitted.values() for length in lengths}:
            check_whole(length, f'a length in room "{self.name}"', 1, MAX_MINUTES)
        freeze(self, minutes=tuple(sorted(fitted.items())))


@dataclass(frozen=True, kw_only=True)
class Hospital:
    """The part of an `Instance` that asks nothing of the schedule."""

    rooms: tuple[Room, ...] = field(repr=False)
    specialties: tuple[str, ...]
    first_date: date | None = None
    """The date of day 1, where the instance has dates."""
    s_max: int = 0
    """How many session ids a day takes up. Left at 0, it is the most sessions in any day."""
    owners: Mapping[str, str] = field(default=Owners(), repr=False)
    """Named lists, each with its specialty. An owner may have any session that this could have."""

    def __post_init__(self) -> None:
        freeze(self, rooms=tuple(self.rooms), specialties=tuple(self.specialties))
        check_names([room.name for room in self.rooms], "room")
        sizes = [sessions for room in self.rooms for _, sessions in room.open_days]
        if not sizes:
            raise InputError("there are no sessions: no room is both open and given a specialty")
        if sum(sizes) > MAX_SESSIONS:
            raise InputError(f"there are {sum(sizes):,} sessions; the limit is {MAX_SESSIONS:,}")
        freeze(self, s_max=self.s_max or max(sizes))
        if not 1 <= self.s_max <= MAX_SLOTS:
            raise InputError(f"s_max must be from 1 to {MAX_SLOTS:,}, not {self.s_max}")
        if self.first_date and (date.max - self.first_date).days < self.last_day:
            raise InputError("the sessions run past the year 9999")
        check_names(self.specialties, "specialty")
        freeze(self, owners=Owners(self.owners))
        taken = dict.fromkeys((room.name for room in self.rooms), "room")
        taken |= dict.fromkeys((*self.specialties, *self.undeclared), "specialty")
        for owner, specialty in self.owners.items():
            check_owner(owner, specialty, self.specialties, taken)

    @cached_property
    def last_day(self) -> int:
        return max(room.open_days[-1][0] for room in self.rooms if room.open_days)

    @cached_property
    def session_count(self) -> int:
        return sum(sessions for room in self.rooms for _, sessions in room.open_days)

    @cached_property
    def assignable(self) -> tuple[str, ...]:
        """The declared specialties, their owners, and the other names that some room takes."""
        return (*self.specialties, *self.owners, *self.undeclared)

    @cached_property
    def undeclared(self) -> tuple[str, ...]:
        """The names that some room takes and that are no declared specialty, such as "Empty"."""
        taken = dict.fromkeys(name for room in self.rooms for name in room.specialties)
        return tuple(name for name in taken if name not in self.specialties)

    def specialty_of(self, name: str) -> str:
        """An owner's specialty. Any other name stands for itself."""
        return self.owners.get(name, name)

    def names_for(self, room: Room) -> tuple[str, ...]:
        """All that a session of this room may be given to: its specialties, and their owners."""
        return tuple(
            name for name in self.assignable if self.specialty_of(name) in room.specialties
        )

    def with_owners(self, names: Collection[str]) -> Collection[str]:
        """These names, and the owners of those that are specialties."""
        owners = [owner for owner, specialty in self.owners.items() if specialty in names]
        return frozenset([*names, *owners]) if owners else names

    @cached_property
    def calendar(self) -> dict[int, list[dict[str, int]]]:
        """By open day and slot: the open rooms, with the session's minutes or else 0."""
        days: dict[int, list[dict[str, int]]] = {}
        for room in self.rooms:
            minutes = dict(room.minutes)
            for day, sessions in room.open_days:
                slots = days.setdefault(day, [])
                slots += ({} for _ in range(len(slots), sessions))
                for rooms, length in zip(slots, minutes.get(day) or [0] * sessions, strict=False):
                    rooms[room.name] = length
        return dict(sorted(days.items()))

    def sessions(self) -> Iterator[tuple[Room, int, int]]:
        """Every session, as (room, day, slot)."""
        for room in self.rooms:
            for day, sessions in room.open_days:
                for slot in range(1, sessions + 1):
                    yield room, day, slot

    def date_of(self, day: int) -> date | None:
        try:
            return self.first_date + timedelta(day - 1) if self.first_date else None
        except OverflowError:
            return None

    def weekday(self, day: int) -> int:
        """0 for Monday. Without dates, day 1 counts as a Monday."""
        return (day - 1 + (self.first_date.weekday() if self.first_date else 0)) % 7

    def describe(self, when: int | Period) -> str:
        """A day or a period as a planner would say it: by date, where there are dates."""
        first, last = (when, when) if isinstance(when, int) else (when.start, when.end - 1)
        start, end = self.date_of(first), self.date_of(last)
        if not start or not end:
            return f"day {first}" if first == last else f"days {first}-{last}"
        following = self.date_of(last + 1)
        if start == end.replace(day=1) and following and following.day == 1:
            return f"{start:%B %Y}"
        return str(start) if first == last else f"{start} to {end}"

    def describe_slot(self, slot: int) -> str:
        return ("morning", "afternoon")[slot - 1] if slot <= self.s_max == 2 else f"session {slot}"
