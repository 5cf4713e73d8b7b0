"""An instance: the rooms, their sessions, and what is asked of the schedule."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import KW_ONLY, dataclass, field, replace
from datetime import date, timedelta
from enum import StrEnum
from functools import cached_property

from mss_multi.model.errors import InputError
from mss_multi.model.schedule import Schedule

MAX_SESSIONS = 5_000_000
MAX_DAY = 1_000_000
MAX_SLOTS = 1_000  # with MAX_DAY, this keeps session ids within clingo's 32 bits

_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


class Level(StrEnum):
    """One level of a cost. docs/problem.md defines each."""

    DISTANCE = "distance"
    SPLIT_DAYS = "split days"
    WEEKLY_CHANGES = "weekly changes"
    DRIFT = "drift"
    EXCESS = "excess"
    SHARE_CHANGE = "share change"
    CHANGES = "changed sessions"


@dataclass(frozen=True, order=True)
class Period:
    """The days with start <= day < end."""

    start: int
    end: int

    def __post_init__(self) -> None:
        if self.start >= self.end:
            raise InputError(
                f"a period's START ({self.start}) must be less than its END ({self.end})"
            )

    def __contains__(self, day: int) -> bool:
        return self.start <= day < self.end


@dataclass(frozen=True)
class Room:
    """A room, the specialties that it takes, and a (day, sessions) pair for each open day."""

    name: str
    specialties: tuple[str, ...]
    open_days: tuple[tuple[int, int], ...] = field(repr=False)

    def __post_init__(self) -> None:
        _check_names([self.name], "room")
        _check_names(self.specialties, "specialty")
        days = tuple(sorted(self.open_days))
        _freeze(self, specialties=tuple(self.specialties), open_days=days)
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


@dataclass(frozen=True)
class Target:
    """The specialty should get `share` percent of the period, give or take `tolerance`."""

    specialty: str
    share: int
    tolerance: int
    period: Period

    def __post_init__(self) -> None:
        _check_percentage(self.share, f'the target of "{self.specialty}"')
        _check_percentage(self.tolerance, f'the tolerance of "{self.specialty}"')


@dataclass(frozen=True)
class Need:
    """The specialty must get at least `share` percent of the period."""

    specialty: str
    share: int
    period: Period

    def __post_init__(self) -> None:
        _check_percentage(self.share, f'the need of "{self.specialty}"')


@dataclass(frozen=True)
class Cap:
    """The specialty appears on at most `room_days` room-days of the period."""

    specialty: str
    room_days: int
    period: Period

    def __post_init__(self) -> None:
        if self.room_days < 0:
            raise InputError(f'the cap of "{self.specialty}" allows fewer than no room-days')


@dataclass(frozen=True)
class Repair:
    """What makes an instance a rescheduling problem: the schedule in force and its limits."""

    in_force: Schedule
    _: KW_ONLY
    frozen_days: frozenset[int] = frozenset()
    caps: tuple[Cap, ...] = ()
    changes_first: bool = False

    def __post_init__(self) -> None:
        _freeze(self, frozen_days=frozenset(self.frozen_days), caps=tuple(self.caps))
        sessions = Counter(row[:3] for row in self.in_force)
        for (room, day, slot), times in sessions.items():
            if times > 1:
                raise InputError(
                    f'the schedule in force has slot {slot} of room "{room}" on day {day} twice'
                )


@dataclass(frozen=True, kw_only=True)
class Instance:
    """One scheduling problem, checked when made."""

    rooms: tuple[Room, ...] = field(repr=False)
    specialties: tuple[str, ...]
    targets: tuple[Target, ...] = field(default=(), repr=False)
    needs: tuple[Need, ...] = field(default=(), repr=False)
    repair: Repair | None = field(default=None, repr=False)
    first_date: date | None = None
    """The date of day 1, where the instance has dates."""
    s_max: int = 0
    """How many session ids a day takes up. Left at 0, it is the most sessions in any day."""
    name: str = field(default="instance", compare=False)
    quoted_names: frozenset[str] = field(default=frozenset(), compare=False, repr=False)
    """Names that an ASP file wrote as strings, so that facts written for it spell them alike."""

    def __post_init__(self) -> None:
        for name in ("rooms", "specialties", "targets", "needs"):
            _freeze(self, **{name: tuple(getattr(self, name))})
        self._check_rooms()
        self._check_requests()
        if repair := self.repair:  # outside the plan there is nothing to freeze
            frozen = frozenset(day for day in repair.frozen_days if 1 <= day <= self.last_day)
            if frozen != repair.frozen_days:
                _freeze(self, repair=replace(repair, frozen_days=frozen))

    def _check_rooms(self) -> None:
        _check_names([room.name for room in self.rooms], "room")
        sizes = [sessions for room in self.rooms for _, sessions in room.open_days]
        if not sizes:
            raise InputError("there are no sessions: no room is both open and given a specialty")
        if sum(sizes) > MAX_SESSIONS:
            raise InputError(f"there are {sum(sizes):,} sessions; the limit is {MAX_SESSIONS:,}")
        _freeze(self, s_max=self.s_max or max(sizes))
        if not 1 <= self.s_max <= MAX_SLOTS:
            raise InputError(f"s_max must be from 1 to {MAX_SLOTS:,}, not {self.s_max}")
        if self.first_date and (date.max - self.first_date).days < self.last_day:
            raise InputError("the sessions run past the year 9999")

    def _check_requests(self) -> None:
        _check_names(self.specialties, "specialty")
        if self.targets and self.needs:
            raise InputError(
                "there are both targets and needs; they are different problems with different "
                "costs, so keep one kind"
            )
        if not self.requests:
            raise InputError("there are no targets and no needs")
        if self.repair and self.needs:
            raise InputError("rescheduling is defined for targets, and this instance has needs")
        asked = Counter((request.specialty, request.period) for request in self.requests)
        for (specialty, period), times in asked.items():
            if times > 1:
                raise InputError(
                    f'"{specialty}" has two different {"targets" if self.targets else "needs"} '
                    f"for {self.describe(period)}"
                )

    @property
    def problem(self) -> str:
        """Which problem this is: "targets", "needs" or "rescheduling"."""
        return "rescheduling" if self.repair else "needs" if self.needs else "targets"

    @property
    def levels(self) -> tuple[Level, ...]:
        """The levels of the cost, the most important first."""
        if self.needs:
            return Level.SPLIT_DAYS, Level.WEEKLY_CHANGES, Level.DRIFT, Level.EXCESS
        if not self.repair:
            return (Level.DISTANCE,)
        if self.repair.changes_first:
            return Level.CHANGES, Level.DISTANCE, Level.SHARE_CHANGE
        return Level.DISTANCE, Level.SHARE_CHANGE, Level.CHANGES

    @property
    def requests(self) -> tuple[Target | Need, ...]:
        """The targets or the needs, whichever there are."""
        return self.targets or self.needs

    @cached_property
    def periods(self) -> tuple[Period, ...]:
        """The periods that have sessions, in order. The others are ignored."""
        days = sorted({day for room in self.rooms for day, _ in room.open_days})
        named = sorted({request.period for request in self.requests})
        return tuple(p for p in named if bisect_left(days, p.start) < bisect_left(days, p.end))

    @cached_property
    def last_day(self) -> int:
        return max(room.open_days[-1][0] for room in self.rooms if room.open_days)

    @cached_property
    def session_count(self) -> int:
        return sum(sessions for room in self.rooms for _, sessions in room.open_days)

    @cached_property
    def assignable(self) -> tuple[str, ...]:
        """The declared specialties, then the other names that some room takes."""
        taken = (name for room in self.rooms for name in room.specialties)
        return tuple(dict.fromkeys([*self.specialties, *taken]))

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


def _freeze(value: object, **fields: object) -> None:
    for name, content in fields.items():
        object.__setattr__(value, name, content)


def _check_percentage(value: int, what: str) -> None:
    if not isinstance(value, int) or not 0 <= value <= 100:
        raise InputError(f"{what} is {value}; a percentage is a whole number from 0 to 100")


def _check_names(names: Iterable[str], kind: str) -> None:
    for name, times in Counter(names).items():
        if not isinstance(name, str) or not name.strip() or _UNPRINTABLE.search(name):
            raise InputError(f"a {kind}'s name must be printable text, not {name!r}")
        if times > 1:
            raise InputError(f'the {kind} "{name}" is listed twice')
