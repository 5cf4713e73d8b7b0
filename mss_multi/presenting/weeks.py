"""A week as a table: a line for each room and half-day, and a box for each session."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from mss_multi.model import Instance, Room
from mss_multi.model.room import MAX_SLOTS
from mss_multi.model.schedule import Session

_WHOLE_DAY_MINUTES = 6 * 60


class Box(NamedTuple):
    specialty: str | None
    """None where the room is closed."""
    why_closed: str = ""
    off_pattern: str = ""
    change: str = ""
    in_plan: bool = True


class Line(NamedTuple):
    room: str
    part: str
    """Of the day: "morning", say."""
    boxes: list[Box]


class Week(NamedTuple):
    title: str
    days: list[str]
    lines: list[Line]


def parts_of_days(instance: Instance, closed: Iterable[Session] = ()) -> dict[tuple[str, int], str]:
    """What each room's slots are called, in order. Closed sessions have theirs too."""
    slots = Counter(
        {it.name: max((n for _, n in it.open_days), default=0) for it in instance.rooms}
    )
    for room, _, slot in closed:
        slots[room] = max(slots[room], min(slot, MAX_SLOTS))
    long = {room.name for room in instance.rooms if _has_long_sessions(room)}
    halves = max(slots.values()) == 2

    def part(room: str, slot: int) -> str:
        if slots[room] == 1 and room in long:
            return "all day"
        if halves:
            return ("morning", "afternoon")[slot - 1]
        return f"session {slot}" if max(slots.values()) > 1 else ""

    return {(room, at): part(room, at) for room, n in slots.items() for at in range(1, n + 1)}


def _has_long_sessions(room: Room) -> bool:
    long = sum(lengths[0] >= _WHOLE_DAY_MINUTES for _, lengths in room.minutes)
    return 2 * long > len(room.open_days)
