"""Opening: the sessions of a usual week."""

from collections import Counter
from collections.abc import Iterable

from mss_multi.formats.tables import lists, values
from mss_multi.formats.tables.columns import (
    NOTE,
    ROOM,
)
from mss_multi.formats.tables.draft import Draft, Entry, Slots
from mss_multi.formats.tables.layouts import WEEKDAYS, Column, Layout, Rows
from mss_multi.formats.tables.sheet import Value, fold
from mss_multi.model import MAX_SESSIONS, InputError, Instance, Room
from mss_multi.model.room import MAX_SLOTS
from mss_multi.model.wording import listed


def first_slots(_: Draft, value: Value) -> Slots:
    if (sessions := values.sessions(value)) > MAX_SLOTS:
        raise InputError(f"a day has at most {MAX_SLOTS:,} sessions")
    return tuple(range(1, sessions + 1))


def in_words(value: Value) -> bool:
    return fold(str(value))[:1].isalpha() and not values.is_closed(value)


def _open_slots(draft: Draft, value: Value) -> Slots:
    """A number of sessions, or the half-days that are open."""
    if not in_words(value):
        return first_slots(draft, value)
    try:
        slots = lists.slots(value)
    except InputError:
        raise InputError(
            'expected a whole number of sessions, "morning", "afternoon" or "all day", '
            f"and found {values.shown(value)}"
        ) from None
    return (1, 2) if slots is None else tuple(slots)


_WEEK = [Column(day, _open_slots, (day[:3], day[:4], day[:5])) for day in WEEKDAYS]


def set_slots(draft: Draft, entry: Entry, room: str, day: int, slots: Slots) -> None:
    draft.open.setdefault(room, {})[day] = slots
    for slot in gaps(slots):
        draft.closed_by.setdefault((room, day, slot), entry)


def gaps(slots: Slots) -> Iterable[int]:
    return () if not slots or len(slots) == slots[-1] else sorted({*range(1, slots[-1])} - {*slots})


def _read_opening(draft: Draft, entries: Iterable[Entry]) -> None:
    if len(draft.takes) * draft.last_day > 2 * MAX_SESSIONS:
        raise InputError(f"{draft.name}: too many rooms and days for {MAX_SESSIONS:,} sessions")
    for entry in entries:
        week = [entry[day] or () for day in _WEEK]
        if room := entry[ROOM]:
            if room in draft.open:
                entry.fault(ROOM, f'"{room}" has two rows')
            draft.open[room] = {}
            for day in draft.within_plan():
                set_slots(draft, entry, room, day, week[draft.weekday(day)])
    missing = [room for room in draft.takes if room not in draft.open]
    if missing and OPENING in draft.tables:
        draft.faults.add(
            draft.tables[OPENING].sheet.place, f"there is no row for {listed(missing)}"
        )


def usual_week(instance: Instance, room: Room) -> list[int]:
    sessions, seen = dict(room.open_days), [Counter[int]() for _ in range(7)]
    for day in range(1, instance.last_day + 1):
        seen[instance.weekday(day)][sessions.get(day, 0)] += 1
    return [max(counts, key=lambda n: (counts[n], n), default=0) for counts in seen]


def _write_opening(instance: Instance) -> Rows:
    for room in instance.rooms:
        yield {ROOM: room.name, **dict(zip(_WEEK, usual_week(instance, room), strict=True))}


OPENING: Layout = Layout(
    "Opening",
    (ROOM, *_WEEK, NOTE),
    required=(ROOM, *_WEEK[:5]),
    advice="How many sessions each room has on each weekday: 2 for a morning and an afternoon, "
    '1 for a morning or one long session, and "afternoon" if it opens only then.',
    read=_read_opening,
    write=_write_opening,
    other_names=("Opening hours", "Openings"),
)
