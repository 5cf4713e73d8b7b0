"""Rooms, Opening, Closures and Lengths: the rooms, whom they take, and their sessions."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from statistics import mode
from typing import NamedTuple

from mss_multi.formats.tables import lists, values
from mss_multi.formats.tables.columns import (
    FROM,
    HALF_DAY,
    NOTE,
    ROOM,
    SOME_ROOMS,
    SPECIALTY,
    TO,
    WEEKDAY,
    WHEN,
    WHEN_ADVICE,
    chosen_days,
    span,
    span_cells,
)
from mss_multi.formats.tables.declared import settings
from mss_multi.formats.tables.declared.settings import MAY_STAY_EMPTY
from mss_multi.formats.tables.layouts import (
    WEEKDAYS,
    Column,
    Draft,
    Entry,
    Layout,
    Rows,
    Slots,
    headers_of,
    plain,
)
from mss_multi.formats.tables.sheet import Value, column_names, fold, heading, is_total
from mss_multi.formats.tables.values import ALL_ROOMS, Names
from mss_multi.model import MAX_SESSIONS, InputError, Instance, Quota, Room
from mss_multi.model.days import runs
from mss_multi.model.hospital import MAX_MINUTES, MAX_SLOTS
from mss_multi.model.wording import counted, listed

_NEW_ROOM = Column(ROOM.name, plain(values.name), ROOM.other_names)


def _read_rooms(draft: Draft, entries: Iterable[Entry]) -> None:
    table = draft.tables[ROOMS]
    rows = ([*cells.values()] for cells in table.sheet.rows.values())
    table.names = {first for first, *others in rows if not _are_sums(others)}
    columns, seen = _specialty_columns(draft), set()
    for entry in entries:
        marked = [
            s for s, at in columns.items() if draft.faults.read(entry.row.at(at), values.mark)
        ]
        if room := entry[_NEW_ROOM]:
            if fold(room) in seen:
                entry.fault(_NEW_ROOM, f'"{room}" has two rows')
            seen.add(fold(room))
            draft.takes[room] = marked
    draft.rooms = Names(draft.takes, "room in Rooms named")
    draft.specialties = Names(columns, "specialty in Rooms named")
    for other in draft.tables.values():
        other.names = Names([*draft.takes, *columns], "name")
    named = Column(settings.VALUE.name, SPECIALTY.parse)
    no_share = {entry[named] for entry in settings.rows_of(draft, settings.NO_SHARE)}
    draft.declared = [name for name in columns if name not in no_share]
    for room in draft.takes if draft.settings.get(settings.MAY_STAY_EMPTY.name) else ():
        draft.allow_empty(room)


def _specialty_columns(draft: Draft) -> dict[str, int]:
    table = draft.tables[ROOMS]
    columns: dict[str, int] = {}
    for cell in table.others:
        name = draft.faults.read(cell, values.name)
        below = [value for row in table if (value := row.at(cell.column).value) is not None]
        if is_total(name) and _are_sums(below):
            continue
        marked = any(fold(str(value)) == "x" for value in below)
        if not name or (heading(name) in column_names(headers_of([NOTE])) and not marked):
            continue
        if fold(name) in map(fold, columns):
            draft.faults.add(cell.place, f'"{name}" has two columns')
        columns[name] = cell.column
    return columns


def _are_sums(cells: Sequence[Value]) -> bool:
    """A total has no ticks, unlike a room or a specialty that is named "Total"."""
    return bool(cells) and not any(map(values.is_ticked, cells))


def _write_rooms(instance: Instance) -> Rows:
    columns = [Column(name, plain(values.mark)) for name in settings.all_names(instance)]
    values.check_distinct(column.name for column in columns)
    values.check_distinct(room.name for room in instance.rooms)
    for room in instance.rooms:
        yield {
            _NEW_ROOM: room.name,
            **{column: values.mark_cell(column.name in room.specialties) for column in columns},
        }


ROOMS: Layout = Layout(
    "Rooms",
    (_NEW_ROOM,),
    required=(_NEW_ROOM,),
    advice="A row for each room and a column for each specialty. "
    "Put an x where the room can take it.",
    read=_read_rooms,
    write=_write_rooms,
)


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
            draft.open[room], draft.weeks[room] = {}, week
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
            return tuple(slot for slot in slots if slot not in self.halves)
        if self.exact:
            return self.left
        closed = gaps(slots)
        return tuple(slot for slot in self.left if slot not in closed) if slots else ()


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
    """Apply the closure, and return a warning if it looks like a slip."""
    changes, added, notes = False, None, draft.fields.setdefault("closures", {})
    for room in draft.open if closure.rooms is None else closure.rooms:
        for day in closure.days:
            before, usual_slots = (
                opening.get(room, {}).get(day, ()) for opening in (draft.open, usual)
            )
            set_slots(draft, closure.entry, room, day, after := closure.applied_to(before))
            changes |= after != before or closure.applied_to(usual_slots) != usual_slots
            for slot in {*usual_slots} - {*closure.applied_to(usual_slots)}:
                notes[room, day, slot] = notes.get((room, day, slot)) or closure.entry.note
            if closure.left and len(after) > len(usual_slots):
                added = added or (room, day, len(usual_slots))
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
    """Where rows overlap, one for named rooms and one day wins, or else the fewest sessions."""
    usual = {room: dict(days) for room, days in draft.open.items()}
    closures = list(_closures(draft, entries))
    for closure in sorted(
        closures,
        key=lambda closure: (closure.halves is not None, closure.exact, -len(closure.left)),
    ):
        if (oddity := _close(draft, closure, usual)) and draft.last_day and not draft.faults:
            draft.warn(f"Closures: row {closure.entry.row.number} {oddity}")
    used = [room for room, days in draft.open.items() if any(days.values())]
    if idle := [room for room in used if not draft.takes[room]]:
        draft.warn(f"room {listed(idle)}: it takes no specialty, so its sessions do not count")
    for room in used:
        draft.quotas += _holding_gaps(draft, room) if draft.takes[room] else ()


def _holding_gaps(draft: Draft, room: str) -> Iterator[Quota]:
    """The model's slots count from 1, so a quota keeps a closed slot before an open one empty."""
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
                NOTE: _EXTRA if any(number > week[instance.weekday(day)] for day in days) else None,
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


_HOURS = Column("Hours", plain(values.hours), ("Length (hours)", "Length in hours"))
_MINUTES = Column("Minutes", plain(values.count), ("Length (minutes)", "Length in minutes"))


def _read_lengths(draft: Draft, entries: Iterable[Entry]) -> None:
    rows = []
    for entry in entries:
        rooms, days, slots = entry[SOME_ROOMS], chosen_days(draft, entry), entry[HALF_DAY]
        minutes = (entry[_HOURS] or 0) + (entry[_MINUTES] or 0)
        if entry.sound and not 1 <= minutes <= MAX_MINUTES:
            entry.fault(None, "give a length from 1 minute to 24 hours, under Hours or Minutes")
        if entry[_HOURS] and (entry[_MINUTES] or 0) >= 60:
            entry.fault(_MINUTES, "Hours and Minutes add up; write the length under one of them")
        rank = entry.has(FROM), rooms is not None, days is not None, slots is not None
        rows.append((rank, entry, rooms, days, slots, minutes if entry.sound else 1))
    lengths: dict[tuple[str, int], dict[int, int]] = defaultdict(dict)
    for _, entry, rooms, days, slots, minutes in sorted(rows, key=lambda row: row[0]):
        used = False
        for room in draft.open if rooms is None else rooms:
            for day in draft.within_plan() if days is None else days:
                for slot in draft.open.get(room, {}).get(day, ()):
                    if slots is None or slot in slots:
                        lengths[room, day][slot], used = minutes, True
        if draft.last_day and entry.sound and not used:
            draft.warn(f"{entry.place}: it selects no session")
    told = set()
    for (room, day), known in lengths.items():
        usable = draft.open[room][day]
        if (lacking := [slot for slot in usable if slot not in known]) and room not in told:
            told.add(room)
            draft.faults.add(
                draft.tables[LENGTHS].sheet.place,
                f'session {lacking[0]} of "{room}" on {draft.calendar.describe(day)} has no '
                "length, though another session of that day has; give all or none",
            )
        # A closed session is held empty, and the model wants a length for it too.
        spare = known[min(known)]
        by_slot = tuple(known.get(slot, spare) for slot in range(1, usable[-1] + 1))
        draft.minutes.setdefault(room, {})[day] = by_slot


def _write_lengths(instance: Instance) -> Rows:
    for room in (room for room in instance.rooms if room.minutes):
        minutes = dict(room.minutes)
        by_slot: dict[int, dict[int, int]] = defaultdict(dict)
        for day, sessions in room.open_days:
            for slot, length in enumerate(minutes.get(day) or [0] * sessions, 1):
                by_slot[slot][day] = length
        for slot, lengths in by_slot.items():
            yield from _length_rows(instance, room, slot, lengths)


def _length_rows(instance: Instance, room: Room, slot: int, lengths: dict[int, int]) -> Rows:
    """Each weekday's usual length, then the exceptions. 0 stands for no length."""
    seen, weekdays = defaultdict(list), defaultdict(list)
    for day, length in lengths.items():
        seen[instance.weekday(day)].append(length)
    usual = {weekday: mode(found) if all(found) else 0 for weekday, found in seen.items()}
    for weekday, length in usual.items():
        weekdays[length].append(weekday)
    where = {SOME_ROOMS: room.name, HALF_DAY: instance.describe_slot(slot)}
    for length in filter(None, weekdays):
        which = lists.weekdays_text(weekdays[length]) if len(weekdays) > 1 else None
        yield {**where, WEEKDAY: which, _MINUTES: length}
    for length, run in groupby(lengths, lengths.__getitem__):
        if days := [day for day in run if length != usual[instance.weekday(day)]]:
            yield {**where, **span_cells(instance, days[0], days[-1]), _MINUTES: length}


LENGTHS: Layout = Layout(
    "Lengths",
    (SOME_ROOMS, *WHEN, _HOURS, _MINUTES, NOTE),
    required=(SOME_ROOMS,),
    advice="How long sessions are, in Hours (4.5) or Minutes. It is needed only to ask for hours. "
    f'Start with "{ALL_ROOMS}", and add the exceptions: a row with dates outranks one for a room, '
    f"and that one for all rooms. {WHEN_ADVICE}",
    read=_read_lengths,
    write=_write_lengths,
    other_names=("Length", "Session lengths"),
    since=2,
)
