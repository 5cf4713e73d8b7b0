"""Closures: the days on which a room has other sessions than usual."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mss_multi.formats.tables import values
from mss_multi.formats.tables.columns import (
    FROM,
    HALF_DAY,
    NOTE,
    SOME_ROOMS,
    TO,
    span,
    span_cells,
)
from mss_multi.formats.tables.declared.opening import (
    first_slots,
    gaps,
    in_words,
    set_slots,
    usual_week,
)
from mss_multi.formats.tables.declared.settings import MAY_STAY_EMPTY
from mss_multi.formats.tables.draft import Draft, Entry, Slots
from mss_multi.formats.tables.layouts import ALL_ROOMS, Column, Layout, Rows
from mss_multi.formats.tables.sheet import Value, fold
from mss_multi.model import InputError, Instance, Quota
from mss_multi.model.days import runs
from mss_multi.model.wording import counted, listed

_EXTRA = "extra"


def _slots_left(draft: Draft, value: Value) -> Slots:
    if in_words(value):
        raise InputError(
            f"expected the number of sessions that stay open, and found {values.shown(value)}; "
            "a morning or an afternoon is closed under Half-day"
        )
    return first_slots(draft, value)


_SESSIONS = Column("Sessions", _slots_left, ("Sessions left", "Sessions open"))


class _Closure(NamedTuple):
    entry: Entry
    rooms: list[str] | None
    days: range
    halves: list[int] | None
    left: Slots
    exact: bool
    """For named rooms and one day. Only such a row can open a closed day."""

    def applied_to(self, slots: Slots) -> Slots:
        if self.halves is not None:
            return tuple(it for it in slots if it not in self.halves)
        if self.exact:
            return self.left
        closed = gaps(slots)
        return tuple(it for it in self.left if it not in closed) if slots else ()


def _closures(draft: Draft, entries: Iterable[Entry]) -> Iterator[_Closure]:
    for entry in entries:
        rooms, days, halves = entry[SOME_ROOMS], span(entry), entry[HALF_DAY]
        left = entry[_SESSIONS] or ()
        if halves is not None and left:
            entry.fault(HALF_DAY, "fill in either Half-day, which closes, or Sessions")
        if days and entry.sound:
            exact = rooms is not None and days.end == days.start + 1
            yield _Closure(entry, rooms, draft.within_plan(days), halves, left, exact)


def _close(draft: Draft, closure: _Closure, usual: dict[str, dict[int, Slots]]) -> str | None:
    """Apply it, and return what is odd about it."""
    changes, added, notes = False, None, draft.fields.setdefault("closures", {})
    for room in draft.open if closure.rooms is None else closure.rooms:
        for day in closure.days:
            before, its = (it.get(room, {}).get(day, ()) for it in (draft.open, usual))
            set_slots(draft, closure.entry, room, day, after := closure.applied_to(before))
            changes |= after != before or closure.applied_to(its) != its
            for slot in {*its} - {*closure.applied_to(its)}:
                notes[room, day, slot] = notes.get((room, day, slot)) or closure.entry.note
            if closure.left and len(after) > len(its):
                added = added or (room, day, len(its))
    if not closure.days:
        return "lies outside the plan, and closes nothing"
    meaning = "Sessions is the number that stay open, not the number lost"
    if added and _EXTRA not in fold(closure.entry.note):
        room, day, had = added
        return (
            f'gives "{room}" {counted(len(closure.left), "session")} on '
            f"{draft.calendar.describe(day)}, where it usually has {had}. {meaning}; "
            f'if more are meant, write "{_EXTRA}" in the Note'
        )
    if changes:
        return None
    if not closure.left:
        return "changes nothing, as there is no such session"
    return f"changes nothing. {meaning}; to open a closed day, give each room and day its own row"


def _read_closures(draft: Draft, entries: Iterable[Entry]) -> None:
    """The fewest sessions hold, unless a row is for one room and one day."""
    usual = {room: dict(days) for room, days in draft.open.items()}
    closures = list(_closures(draft, entries))
    for it in sorted(closures, key=lambda it: (it.halves is not None, it.exact, -len(it.left))):
        if (oddity := _close(draft, it, usual)) and draft.last_day and not draft.faults:
            draft.warn(f"Closures: row {it.entry.row.number} {oddity}")
    used = [room for room, days in draft.open.items() if any(days.values())]
    if idle := [room for room in used if not draft.takes[room]]:
        draft.warn(f"room {listed(idle)}: it takes no specialty, so its sessions do not count")
    for room in used:
        draft.quotas += _holding_gaps(draft, room) if draft.takes[room] else ()


def _holding_gaps(draft: Draft, room: str) -> Iterator[Quota]:
    """The model's slots count from 1, so a closed one before an open one is held empty."""
    held, usable = defaultdict(list), defaultdict(list)
    for day, slots in draft.open[room].items():
        for slot in gaps(slots):
            held[draft.closed_by[room, day, slot], slot].append(day)
    if not held:
        return
    before = len(draft.takes[room])
    empty = [draft.allow_empty(room)]
    for (entry, slot), days in held.items():
        note = entry.note or f"{room} is closed"
        yield Quota(
            empty,
            rooms=[room],
            days=days,
            slots=[slot],
            per="slot",
            least=1,
            note=note,
            place=entry.place,
        )
    if len(draft.takes[room]) > before:
        for day, slots in draft.open[room].items():
            for slot in slots:
                usable[slot].append(day)
        note = f"{MAY_STAY_EMPTY.name}: no"
        for slot, days in sorted(usable.items()):
            yield Quota(
                empty,
                rooms=[room],
                days=days,
                slots=[slot],
                per="slot",
                most=0,
                note=note,
                place="Settings",
            )


def _write_closures(instance: Instance) -> Rows:
    for room in instance.rooms:
        week = usual_week(instance, room)
        sessions, unusual, extra = dict(room.open_days), defaultdict(list), []
        for day in range(1, instance.last_day + 1):
            number, usual = sessions.get(day, 0), week[instance.weekday(day)]
            if number and not usual:
                extra.append((day, day, number))  # a row for several days opens none
            elif number != usual:
                unusual[number].append(day)
        spans = [(*run, number) for number, days in unusual.items() for run in runs(days)]
        for first, last, number in sorted(spans + extra):
            days = range(first, last + 1)
            yield {
                SOME_ROOMS: room.name,
                **span_cells(instance, first, last),
                _SESSIONS: number or None,
                NOTE: _EXTRA if any(number > week[instance.weekday(it)] for it in days) else None,
            }


CLOSURES = Layout(
    "Closures",
    (SOME_ROOMS, FROM, TO, HALF_DAY, _SESSIONS, NOTE),
    required=(SOME_ROOMS, FROM),
    advice=f'Days on which a room is closed; for a holiday write "{ALL_ROOMS}". Leave To empty for '
    "one day. A Half-day (morning or afternoon) closes only that. Fill in Sessions only if the "
    "room is open, with the number that it has then. For more than usual, give that day a row of "
    f'its own, with "{_EXTRA}" in the Note.',
    read=_read_closures,
    write=_write_closures,
    other_names=("Closure", "Holidays"),
)
