"""The schedule in force, and the limits on its repair."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field

from mss_multi.model.checks import (
    InputError,
    all_of_type,
    check_type,
    checked_integer,
    freeze,
    plain_text,
)
from mss_multi.model.days import Days, Period, checked_day, checked_period, listed_days
from mss_multi.model.schedule import Schedule, Session


@dataclass(frozen=True, init=False)
class Cap:
    """A limit on how often a specialty works during a repair, as when its staff are ill.

    Args:
        specialty: The specialty's name.
        room_days: The most room-days on which it may have a session. A room-day is one room on one
            day, so two rooms on one day count as two.
        period: The days that the limit covers, as a `Period` or a `range`.
    """

    specialty: str
    room_days: int
    period: Period

    def __init__(self, specialty: str, room_days: int, period: Period | range) -> None:
        specialty = plain_text(specialty, "a cap's specialty")
        room_days = checked_integer(room_days, f'the cap of "{specialty}"')
        if room_days < 0:
            raise InputError(f'the cap of "{specialty}" allows fewer than no room-days')
        freeze(self, specialty=specialty, room_days=room_days, period=checked_period(period))


@dataclass(frozen=True, init=False)
class Repair:
    """The schedule that is in use, and the limits on changing it.

    An instance with a repair is a rescheduling problem. `reschedule` builds one for you.

    Args:
        in_force: The schedule that is in use. Changes are counted against it.
        frozen_days: The days on which nothing may change, as day numbers or dates.
        caps: Limits on how often some specialties work.
        changes_first: Whether to have as few changes as possible, even if the other goals suffer.
    """

    in_force: Schedule
    _: KW_ONLY
    frozen_days: frozenset[int] = frozenset()
    caps: tuple[Cap, ...] = ()
    changes_first: bool = False
    start: Schedule | None = field(default=None, compare=False, repr=False)
    """Where a search may begin, if not at the schedule in force. No file stores it."""
    released: Mapping[Session, str] = field(default_factory=dict, compare=False, repr=False)
    """The sessions that leave has freed in `in_force`, each with who had it. For messages."""

    def __init__(
        self,
        in_force: Schedule,
        *,
        frozen_days: Days = (),
        caps: Cap | Iterable[Cap] = (),
        changes_first: bool = False,
        start: Schedule | None = None,
        released: Mapping[Session, str] | None = None,
    ) -> None:
        check_type(in_force, Schedule, "the schedule in force")
        sessions = Counter(row[:3] for row in in_force)
        for (room, day, slot), times in sessions.items():
            if times > 1:
                raise InputError(
                    f'the schedule in force has slot {slot} of room "{room}" on day {day} twice'
                )
        freeze(
            self,
            in_force=in_force,
            frozen_days=frozenset(map(checked_day, listed_days(frozen_days))),
            caps=all_of_type(caps, Cap, "the caps"),
            changes_first=bool(changes_first),
            start=start,
            released=released or {},
        )
