"""How regular a timetable is: split days, weekly changes, and sessions off pattern."""

from collections.abc import Iterator

from mss_multi.formulations.pieces import (
    Dropped,
    Minority,
    Mixed,
    Sessions,
    Term,
    terms_for,
)
from mss_multi.model import Level


@terms_for(Level.SPLIT_DAYS)
def split_days(sessions: Sessions) -> Iterator[Term]:
    for day in sessions.by_room_day.values():
        if len(day) > 1:
            singles = [sessions.select([session]) for session in day]
            yield Term(Mixed(singles, sessions.allowed[day[0]]))


@terms_for(Level.WEEKLY_CHANGES)
def weekly_changes(sessions: Sessions) -> Iterator[Term]:
    for (room, day), today in sessions.by_room_day.items():
        if next_week := sessions.by_room_day.get((room, day + 7)):
            singles = [sessions.select([session]) for session in today]
            yield Term(Dropped(singles, sessions.select(next_week), sessions.allowed[today[0]]))


@terms_for(Level.OFF_PATTERN)
def off_pattern(sessions: Sessions) -> Iterator[Term]:
    cycle = sessions.instance.cycle or 1
    for group in sessions.by(lambda room, day, slot: (room, day % cycle, slot)).values():
        if len(group) > 1:
            yield Term(Minority(sessions.select(group), sessions.allowed[group[0]]))
