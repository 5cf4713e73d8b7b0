"""The lengths of sessions as facts, both ways."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from mss_multi.formats.asp.terms import TypedFacts, pool, spell
from mss_multi.model import InputError, Instance, Room
from mss_multi.model.wording import with_hint

PREDICATES = {"sessionMinutes": "OR,SLOT,MINUTES,DAY"}


def with_lengths(rooms: list[Room], facts: TypedFacts) -> list[Room]:
    """Lengths of sessions that do not exist are dropped, so that an interval can span closures."""
    open_days = {room.name: dict(room.open_days) for room in rooms}
    lengths: dict[str, dict[int, dict[int, int]]] = defaultdict(lambda: defaultdict(dict))
    for room, slot, minutes, day in facts.rows("sessionMinutes", PREDICATES["sessionMinutes"]):
        if room not in open_days:
            raise InputError(f"in sessionMinutes, there is no room {with_hint(room, open_days)}")
        if slot < 1:
            raise InputError(f"sessionMinutes names slot {slot}; slots count from 1")
        if slot <= open_days[room].get(day, 0):
            other = lengths[room][day].setdefault(slot, minutes)
            if other != minutes:
                raise InputError(
                    f'sessionMinutes gives slot {slot} of room "{room}" on day {day} '
                    f"both {other} and {minutes} minutes"
                )
    try:
        return [
            replace(it, minutes=_in_order(lengths[it.name])) if it.name in lengths else it
            for it in rooms
        ]
    except InputError as error:
        raise InputError(f"in sessionMinutes, {error}") from None


def _in_order(days: dict[int, dict[int, int]]) -> tuple[tuple[int, tuple[int, ...]], ...]:
    return tuple((day, tuple(its[slot] for slot in sorted(its))) for day, its in days.items())


def write(instance: Instance) -> Iterator[str]:
    for room in instance.rooms:
        days = defaultdict(list)
        for day, lengths in room.minutes:
            for slot, minutes in enumerate(lengths, 1):
                days[slot, minutes].append(day)
        for (slot, minutes), its in sorted(days.items()):
            yield f"sessionMinutes({spell(room.name, instance)},{slot},{minutes},{pool(its)})."
