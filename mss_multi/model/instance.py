"""An instance: the rooms, their sessions, and what is asked of the schedule."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from functools import cached_property

from mss_multi.model.checks import check_names, check_whole, freeze
from mss_multi.model.days import MAX_DAY, Period
from mss_multi.model.errors import InputError
from mss_multi.model.goals import PAPER_PROBLEMS, Level, checked_goals, usual_levels
from mss_multi.model.quota import Quota, check_quotas
from mss_multi.model.repair import Repair
from mss_multi.model.room import MAX_SLOTS, Room
from mss_multi.model.schedule import Session
from mss_multi.model.shares import Need, Target
from mss_multi.model.ward import Ward, check_wards

MAX_SESSIONS = 5_000_000


@dataclass(frozen=True, kw_only=True)
class Instance:
    """One scheduling problem, checked when made."""

    rooms: tuple[Room, ...] = field(repr=False)
    specialties: tuple[str, ...]
    targets: tuple[Target, ...] = field(default=(), repr=False)
    needs: tuple[Need, ...] = field(default=(), repr=False)
    repair: Repair | None = field(default=None, repr=False)
    quotas: tuple[Quota, ...] = field(default=(), repr=False)
    cycle: int | None = None
    """The days after which the timetable should repeat."""
    wards: tuple[Ward, ...] = field(default=(), repr=False)
    goals: tuple[Level, ...] | None = None
    """The levels of the cost, or their names. Left out, they are all those that apply."""
    first_date: date | None = None
    """The date of day 1, where the instance has dates."""
    s_max: int = 0
    """How many session ids a day takes up. Left at 0, it is the most sessions in any day."""
    name: str = field(default="instance", compare=False)
    quoted_names: frozenset[str] = field(default=frozenset(), compare=False, repr=False)
    """Names that an ASP file wrote as strings, so that facts written for it spell them alike."""
    closures: Mapping[Session, str] = field(default_factory=dict, compare=False, repr=False)
    """The sessions that a closure took away, each with its note. No file stores them."""

    def __post_init__(self) -> None:
        for name in ("rooms", "specialties", "targets", "needs", "quotas", "wards"):
            freeze(self, **{name: tuple(getattr(self, name))})
        self._check_rooms()
        self._check_requests()
        check_quotas(self)
        check_wards(self)
        if self.cycle is not None:
            check_whole(self.cycle, "the cycle", 1, MAX_DAY)
        if self.goals is not None:
            freeze(self, goals=checked_goals(self))
        elif not (self.levels or self.quotas):
            raise InputError("there are no targets and no needs, and no quotas or goals")
        if repair := self.repair:  # outside the plan there is nothing to freeze
            frozen = frozenset(day for day in repair.frozen_days if 1 <= day <= self.last_day)
            if frozen != repair.frozen_days:
                freeze(self, repair=replace(repair, frozen_days=frozen))

    def _check_rooms(self) -> None:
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

    def _check_requests(self) -> None:
        check_names(self.specialties, "specialty")
        if self.targets and self.needs:
            raise InputError(
                "there are both targets and needs; they are different problems with different "
                "costs, so keep one kind"
            )
        asked = Counter((request.specialty, request.period) for request in self.requests)
        for (specialty, period), times in asked.items():
            if times > 1:
                raise InputError(
                    f'"{specialty}" has two different {"targets" if self.targets else "needs"} '
                    f"for {self.describe(period)}"
                )

    @property
    def problem(self) -> str:
        """The paper's "targets", "needs" or "rescheduling"; with more, "hospital"."""
        if self.quotas or self.levels != usual_levels(self):
            return "hospital"
        return PAPER_PROBLEMS.get(frozenset(self.levels), "hospital")

    @cached_property
    def levels(self) -> tuple[Level, ...]:
        """The levels of the cost, the most important first."""
        return usual_levels(self) if self.goals is None else self.goals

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
