"""Split days and weekly changes."""

from collections.abc import Iterator, Sequence
from functools import partial

from mss_translators.linear import Sum

from mss_multi.formulations.pieces import Amounts, Charge, Selection, Sessions


def split_days(sessions: Sessions) -> Iterator[Charge]:
    for day in sessions.by_room_day.values():
        if len(day) > 1:
            slots = [sessions.select([it]) for it in day]
            yield Charge(slots, partial(_is_split, slots, sessions.allowed[day[0]]))


def weekly_changes(sessions: Sessions) -> Iterator[Charge]:
    for (room, day), today in sessions.by_room_day.items():
        if next_week := sessions.by_room_day.get((room, day + 7)):
            slots, later = [sessions.select([it]) for it in today], sessions.select(next_week)
            names = sessions.allowed[today[0]]
            yield Charge([*slots, later], partial(_drops_one, slots, later, names))


def _is_split(slots: Sequence[Selection], names: Sequence[str], amounts: Amounts) -> Sum:
    first, *others = slots
    differences = (amounts.of(first, [s]) - amounts.of(it, [s]) for it in others for s in names)
    return amounts.model.at_least(Sum(), *differences)


def _drops_one(
    slots: Sequence[Selection], later: Selection, names: Sequence[str], amounts: Amounts
) -> Sum:
    dropped = (
        amounts.of(it, [s]) - _at_most_once(amounts.of(later, [s])) for it in slots for s in names
    )
    return amounts.model.at_least(Sum(), *dropped)


def _at_most_once(count: Sum) -> Sum:
    """Positive where the count is, with a block of sessions counted once, for a tighter bound."""
    return Sum(dict.fromkeys(count.terms, 1), min(count.constant, 1))
