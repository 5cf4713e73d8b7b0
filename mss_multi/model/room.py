"""An operating room: who may use it, and when it is open."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from mss_multi.model.checks import (
    InputError,
    checked_name,
    checked_names,
    checked_whole,
    freeze,
    is_number,
    is_whole,
    one_or_many,
    pairs_of,
)
from mss_multi.model.days import (
    MAX_DAY,
    MAX_SLOTS,
    Day,
    Days,
    checked_day,
    day_number,
    listed_days,
)

MAX_MINUTES = 24 * 60
_MIXED_DAYS = "it has both day numbers and dates; keep to one kind"

Lengths = int | Sequence[int]
"""The minutes of every session of a day, or a list with the minutes of each."""


@dataclass(frozen=True, init=False)
class Room:
    """An operating room: `Room("North", ["eyes", "hips"], range(1, 6))`.

    Args:
        name: The room's name.
        specialties: The specialty or specialties that may use the room. Every session is given to
            one of them, so add "Empty" if a session may stay unused.
        open_days: The days on which the room is open, as day numbers or as dates. A dict gives
            each day its own number of sessions, as in `{1: 2, 2: 1}`. The room stores them as
            pairs of a day and its number of sessions.
        minutes: How long the sessions are, in minutes. Only a quota that counts minutes needs
            this. Give `240` for every session, `[270, 210]` for the first and second session of
            every day, or a dict with one of these for each day. The room stores them as pairs of
            a day and the length of each of its sessions.
        sessions: The number of sessions on an open day, unless `open_days` gives it.
    """

    name: str
    specialties: tuple[str, ...]
    open_days: tuple[tuple[int, int], ...] = field(repr=False)
    minutes: tuple[tuple[int, tuple[int, ...]], ...] = field(default=(), repr=False)

    def __init__(
        self,
        name: str,
        specialties: str | Iterable[str],
        open_days: Days | Mapping[Any, int] | Iterable[tuple[Day, int]],
        minutes: Lengths | Mapping[Any, Lengths] | Iterable[tuple[Day, Lengths]] = (),
        *,
        sessions: int = 2,
    ) -> None:
        name, specialties = checked_name(name, "room"), checked_names(specialties, "specialty")
        try:
            days = _sessions_by_day(open_days, sessions)
            lengths = _lengths_by_day(minutes, days)
        except InputError as error:
            raise InputError(f'room "{name}": {error}') from None
        if days and not specialties:
            raise InputError(f'room "{name}" is open but takes no specialty')
        freeze(self, name=name, specialties=specialties)
        freeze(self, open_days=tuple(sorted(days.items())), minutes=tuple(sorted(lengths.items())))


def first_open_date(room: Room) -> date | None:
    """None unless the room was made with dates."""
    first: object = room.open_days[0][0] if room.open_days else None
    return first if isinstance(first, date) else None


def numbered_room(room: Room, first_date: date | None) -> Room:
    """The room with day numbers in place of any dates."""
    if not (opens := first_open_date(room)):
        return room
    if day_number(opens, first_date) < 1:
        raise InputError(f'room "{room.name}" is open on {opens}, before day 1 ({first_date})')
    return Room(
        room.name,
        room.specialties,
        {day_number(day, first_date): sessions for day, sessions in room.open_days},
        {day_number(day, first_date): lengths for day, lengths in room.minutes},
    )


def _sessions_by_day(given: Any, usual: int) -> dict[Any, int]:
    if is_number(given):  # Room("A", "hips", 5) could mean day 5, or five days
        raise InputError(
            f"write its days as a list or a range: [{given}] is that one day, and range(1, 6) is "
            "days 1 to 5"
        )
    pairs: Sequence[Any] = [*given.items()] if isinstance(given, Mapping) else listed_days(given)
    if not all(isinstance(pair, tuple | list) and len(pair) == 2 for pair in pairs):
        pairs = [(day, usual) for day in pairs]
    if not all(type(day) is type(sessions) is int for day, sessions in pairs):
        pairs = [(checked_day(day), _whole_or_none(sessions)) for day, sessions in pairs]
    days = dict(pairs)
    if len(days) < len(pairs):
        raise InputError("it lists a day twice")
    kinds = {*map(type, days)}
    if len(kinds) > 1:
        raise InputError(_MIXED_DAYS)
    if kinds == {int} and (min(days) < 1 or max(days) > MAX_DAY):
        raise InputError(f"days count from 1 to {MAX_DAY:,}")
    if not all(sessions and 1 <= sessions <= MAX_SLOTS for sessions in {*days.values()}):
        raise InputError(f"an open day has 1 to {MAX_SLOTS:,} sessions; give their number")
    return days


def _whole_or_none(value: Any) -> int | None:
    return int(value) if is_whole(value) else None


def _lengths_by_day(given: Any, days: Mapping[Any, int]) -> dict[Any, tuple[int, ...]]:
    """Lengths of sessions that do not exist are dropped, so closing a day takes only one edit."""
    if not isinstance(given, Mapping) and not is_number(given):
        given = one_or_many(given)
    if is_number(given) or (isinstance(given, tuple) and given and all(map(is_number, given))):
        given = dict.fromkeys(days, given)
    lengths = {}
    for when, of_day in pairs_of(given, "minutes", "{1: [270, 210]}, or 240, or [270, 210]"):
        day = checked_day(when)
        if days and type(day) is not type(next(iter(days))):
            raise InputError(_MIXED_DAYS)
        if sessions := days.get(day):
            each = (of_day,) * sessions if is_number(of_day) else one_or_many(of_day)
            if len(each) < sessions:
                raise InputError(
                    f"it has {sessions} sessions on day {day}, and a length for {len(each)} of them"
                )
            lengths[day] = tuple(
                checked_whole(length, "a length", 1, MAX_MINUTES) for length in each[:sessions]
            )
    return lengths
