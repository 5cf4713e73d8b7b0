"""A hospital's rooms and specialties, and the calendar of sessions that follows from them."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from mss_multi.model.checks import (
    InputError,
    WrongTypeError,
    all_of_type,
    checked_integer,
    checked_names,
    freeze,
)
from mss_multi.model.days import HALVES_OF_A_DAY, MAX_SLOTS, Period, checked_day, date_of_day
from mss_multi.model.owners import Owners, check_owner
from mss_multi.model.room import Room, first_open_date, numbered_room

MAX_SESSIONS = 5_000_000
EMPTY = "Empty"
"""The usual name for a session that stays unused. Any undeclared name would do."""


@dataclass(frozen=True, kw_only=True)
class Hospital:
    """The part of an `Instance` that asks nothing of the schedule. `Instance` explains it."""

    rooms: Sequence[Room] = field(repr=False)
    specialties: Sequence[str] = None  # type: ignore[assignment]  # filled in below
    first_date: date | None = None
    s_max: int = 0
    owners: Mapping[str, str] = field(default=Owners(), repr=False)

    def __post_init__(self) -> None:
        self._number_the_rooms_days()
        checked_names([room.name for room in self.rooms], "room")
        self._check_size()
        if self.specialties is None:
            in_rooms = dict.fromkeys(name for room in self.rooms for name in room.specialties)
            freeze(self, specialties=[it for it in in_rooms if it.casefold() != EMPTY.casefold()])
        freeze(self, specialties=checked_names(self.specialties, "specialty"))
        freeze(self, owners=Owners(self.owners))
        taken = dict.fromkeys((room.name for room in self.rooms), "room")
        taken |= dict.fromkeys((*self.specialties, *self.undeclared), "specialty")
        for owner, specialty in self.owners.items():
            check_owner(owner, specialty, self.specialties, taken)

    def _number_the_rooms_days(self) -> None:
        """Unless `first_date` is given, day 1 is the first date on which a room is open."""
        rooms = all_of_type(self.rooms, Room, "the rooms")
        if self.first_date is not None:
            if not isinstance(first_date := checked_day(self.first_date), date):
                raise WrongTypeError.of(self.first_date, "first_date", "a date")
            freeze(self, first_date=first_date)
        elif dates := [*filter(None, map(first_open_date, rooms))]:
            if len(dates) < sum(bool(room.open_days) for room in rooms):
                raise InputError(
                    "some rooms have dates and others have day numbers; give first_date, "
                    "which is the date of day 1"
                )
            freeze(self, first_date=min(dates))
        freeze(self, rooms=tuple(numbered_room(room, self.first_date) for room in rooms))

    def _check_size(self) -> None:
        sizes = [sessions for room in self.rooms for _, sessions in room.open_days]
        if not sizes:
            raise InputError("there are no sessions: no room is both open and given a specialty")
        if sum(sizes) > MAX_SESSIONS:
            raise InputError(f"there are {sum(sizes):,} sessions; the limit is {MAX_SESSIONS:,}")
        freeze(self, s_max=checked_integer(self.s_max, "s_max") or max(sizes))
        if not 1 <= self.s_max <= MAX_SLOTS:
            raise InputError(f"s_max must be from 1 to {MAX_SLOTS:,}, not {self.s_max}")
        if self.first_date and (date.max - self.first_date).days < self.last_day:
            raise InputError("the sessions run past the year 9999")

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
        """The names that a session of this room may be given: its specialties and their owners."""
        return tuple(
            name for name in self.assignable if self.specialty_of(name) in room.specialties
        )

    def with_owners(self, names: Collection[str]) -> Collection[str]:
        """These names, and the owners of those that are specialties."""
        owners = [owner for owner, specialty in self.owners.items() if specialty in names]
        return frozenset([*names, *owners]) if owners else names

    @cached_property
    def calendar(self) -> dict[int, list[dict[str, int]]]:
        """For each open day, and each slot of it: the open rooms, with the session's minutes.

        A session without a length has 0 minutes.
        """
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
        """Every session of the plan, as its `Room`, its day number and its slot."""
        for room in self.rooms:
            for day, sessions in room.open_days:
                for slot in range(1, sessions + 1):
                    yield room, day, slot

    def date_of(self, day: int) -> date | None:
        """The date of a day. None if the instance has no dates.

        Args:
            day: The day number, counting from 1.
        """
        return date_of_day(day, self.first_date)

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
        return HALVES_OF_A_DAY[slot - 1] if slot <= self.s_max == 2 else f"session {slot}"
