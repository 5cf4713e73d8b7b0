"""Cases, cut into the sessions in which they took place."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from mss_multi.caselog.cases import Case, Log
from mss_multi.caselog.times import DAY

DAWN, DUSK = 6 * 60, 20 * 60
BRIEF = 30
"""Fewer minutes in a session neither use it, nor show another team."""
TURNOVER = 60
"""A pause of up to so many minutes belongs to the case before it."""

Hours = tuple[int, int]
"""From and to which minute of the day."""


class Session(NamedTuple):
    room: str
    day: int
    half: int


class Piece(NamedTuple):
    """A case within one session, in minutes of the day."""

    start: int
    end: int
    ready: int
    """The end of the turnover after it."""
    specialty: str


def halves_of(log: Log, noon: int) -> Sequence[Hours]:
    return [(DAWN, noon), (noon, DUSK)] if log.timed else [(0, DAY)]


def sessions_of(log: Log, halves: Sequence[Hours]) -> dict[Session, list[Piece]]:
    """Each session's pieces are in order, and do not overlap."""
    by_room = defaultdict(list)
    for case in log.cases.values() if log.timed else _end_to_end(log.cases.values()):
        by_room[case.room].append(case)
    sessions = defaultdict(list)
    for room, its in by_room.items():
        cases = list(_one_at_a_time(its))
        for (start, end, _, specialty), following in zip_longest(cases, cases[1:]):
            ready = following.start if following and following.start - end <= TURNOVER else end
            for day in range(start // DAY, ready // DAY + 1):
                zero = day * DAY
                for half, (opens, closes) in enumerate(halves):
                    first, last = max(start - zero, opens), min(ready - zero, closes)
                    if first < last:
                        piece = Piece(first, max(first, min(end - zero, last)), last, specialty)
                        sessions[Session(room, day, half)].append(piece)
    return sessions


def holder(pieces: Iterable[Piece]) -> str | None:
    """The specialty that operated longest, or None if the session was hardly used."""
    minutes = Counter[str]()
    for piece in pieces:
        minutes[piece.specialty] += piece.end - piece.start
    return max(minutes, key=minutes.__getitem__) if minutes.total() >= BRIEF else None


def at_once(pieces: Sequence[Piece]) -> int:
    """The most of these that ran at the same time, for more than a brief while in all."""
    steps = sorted([*((it.start, 1) for it in pieces), *((it.end, -1) for it in pieces)])
    minutes, running, before = Counter[int](), 0, 0
    for minute, step in steps:
        minutes[running] += minute - before
        running, before = running + step, minute
    total = 0
    for rooms in sorted(minutes, reverse=True):
        if (total := total + minutes[rooms]) >= BRIEF:
            return max(rooms, 0)
    return 0


def _one_at_a_time(cases: Iterable[Case]) -> Iterator[Case]:
    """A room's time counts once, though a case may have a row for each procedure."""
    free = 0
    for case in sorted(cases):
        if case.end > free:
            yield case if case.start >= free else case._replace(start=free)
            free = case.end


def _end_to_end(cases: Iterable[Case]) -> Iterator[Case]:
    """Without times of day, each room starts with its busiest specialty, and the others follow."""
    days: dict[tuple[str, int], Counter[str]] = defaultdict(Counter)
    for case in cases:
        days[case.room, case.start][case.specialty] += case.end - case.start
    for (room, midnight), minutes in days.items():
        start = midnight
        for specialty, length in sorted(minutes.items(), key=lambda it: (-it[1], it[0])):
            yield Case(start, end := min(start + length, midnight + DAY), room, specialty)
            start = end
