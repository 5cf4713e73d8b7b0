"""Opening and Closures: which sessions there are."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from mss_multi.formats.tables import lists, values
from mss_multi.formats.tables.columns import (
    FROM,
    HALF_DAY,
    NOTE,
    ROOM,
    SOME_ROOMS,
    TO,
    span,
    span_cells,
)
from mss_multi.formats.tables.declared.settings import MAY_STAY_EMPTY
from mss_multi.formats.tables.draft import Draft, Entry, Slots
from mss_multi.formats.tables.layouts import ALL_ROOMS, WEEKDAYS, Column, Layout, Rows
from mss_multi.formats.tables.sheet import Value, fold
from mss_multi.model import MAX_SESSIONS, InputError, Instance, Quota, Room
from mss_multi.model.days import runs
from mss_multi.model.room import MAX_SLOTS
from mss_multi.model.wording import listed


def _open_slots(_: Draft, value: Value) -> Slots:
    """A number of sessions, or the half-days that are open."""
    if fold(str(value)).startswith(("morning", "afternoon", "am", "pm", "session ")):
        return tuple(lists.slots(value) or ())
    if (sessions := values.sessions(value)) > MAX_SLOTS:
        raise InputError(f"a day has at most {MAX_SLOTS:,} sessions")
    return tuple(range(1, sessions + 1))


_WEEK = [Column(day, _open_slots, (day[:3], day[:4], day[:5])) for day in WEEKDAYS]
_SESSIONS = Column("Sessions", _open_slots)


def _set(draft: Draft, entry: Entry, room: str, day: int, slots: Slots) -> None:
    draft.open.setdefault(room, {})[day] = slots
    for slot in _gaps(slots):
        draft.closed_by.setdefault((room, day, slot), entry)


def _gaps(slots: Slots) -> Iterable[int]:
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
                _set(draft, entry, room, day, week[draft.weekday(day)])
    missing = [room for room in draft.takes if room not in draft.open]
    if missing and OPENING in draft.tables:
        draft.faults.add(
            draft.tables[OPENING].sheet.place, f"there is no row for {listed(missing)}"
        )


def _read_closures(draft: Draft, entries: Iterable[Entry]) -> None:
    """The fewest sessions hold. Only a row for one room and one day can open a closed day."""
    closures = []
    for entry in entries:
        rooms, days, halves = entry[SOME_ROOMS], span(entry), entry[HALF_DAY]
        left = entry[_SESSIONS] or ()
        if halves is not None and left:
            entry.fault(HALF_DAY, "fill in either Half-day, which closes, or Sessions")
        if days and entry.sound:
            exact = rooms is not None and days.end == days.start + 1
            rank = halves is not None, exact, -len(left)
            closures.append((rank, entry, rooms, draft.within_plan(days), halves, left))
    for (_, exact, _), entry, rooms, within, halves, left in sorted(closures, key=lambda it: it[0]):
        applies = False
        for room in draft.open if rooms is None else rooms:
            for day in within:
                usual = draft.open.get(room, {}).get(day, ())
                if halves is not None:
                    _set(draft, entry, room, day, tuple(it for it in usual if it not in halves))
                elif exact or usual:
                    closed = () if exact else _gaps(usual)
                    _set(draft, entry, room, day, tuple(it for it in left if it not in closed))
                    applies = True
        row = f"Closures: row {entry.row.number}"
        if draft.last_day and not within:
            draft.warn(f"{row} lies outside the plan, and closes nothing")
        elif draft.last_day and left and not applies:
            draft.warn(f"{row} opens nothing; give each room and day its own row")
    used = [room for room, days in draft.open.items() if any(days.values())]
    if idle := [room for room in used if not draft.takes[room]]:
        draft.warn(f"room {listed(idle)}: it takes no specialty, so its sessions do not count")
    for room in used:
        draft.quotas += _holding_gaps(draft, room) if draft.takes[room] else ()


def _holding_gaps(draft: Draft, room: str) -> Iterator[Quota]:
    """The model's slots count from 1, so a closed one before an open one is held empty."""
    held, usable = defaultdict(list), defaultdict(list)
    for day, slots in draft.open[room].items():
        for slot in _gaps(slots):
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


def _usual_week(instance: Instance, room: Room) -> list[int]:
    sessions, seen = dict(room.open_days), [Counter[int]() for _ in range(7)]
    for day in range(1, instance.last_day + 1):
        seen[instance.weekday(day)][sessions.get(day, 0)] += 1
    return [max(counts, key=lambda n: (counts[n], n), default=0) for counts in seen]


def _write_opening(instance: Instance) -> Rows:
    for room in instance.rooms:
        yield {ROOM: room.name, **dict(zip(_WEEK, _usual_week(instance, room), strict=True))}


def _write_closures(instance: Instance) -> Rows:
    for room in instance.rooms:
        week = _usual_week(instance, room)
        sessions, unusual, extra = dict(room.open_days), defaultdict(list), []
        for day in range(1, instance.last_day + 1):
            number, usual = sessions.get(day, 0), week[instance.weekday(day)]
            if number and not usual:
                extra.append((day, day, number))  # a row for several days opens none
            elif number != usual:
                unusual[number].append(day)
        spans = [(*run, number) for number, days in unusual.items() for run in runs(days)]
        for first, last, number in sorted(spans + extra):
            yield {
                SOME_ROOMS: room.name,
                **span_cells(instance, first, last),
                _SESSIONS: number or None,
            }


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
CLOSURES = Layout(
    "Closures",
    (SOME_ROOMS, FROM, TO, HALF_DAY, _SESSIONS, NOTE),
    required=(SOME_ROOMS, FROM),
    advice=f'Days on which a room is closed; for a holiday write "{ALL_ROOMS}". Leave To empty for '
    "one day. A Half-day (morning or afternoon) closes only that. Fill in Sessions only if the "
    "room is open, with another number than usual. To open a room on an extra day, give that day "
    "a row of its own.",
    read=_read_closures,
    write=_write_closures,
    other_names=("Closure", "Holidays"),
)
