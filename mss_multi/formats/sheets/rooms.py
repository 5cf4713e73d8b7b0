"""Rooms, Opening and Closures: the rooms, whom they take, and their sessions."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

from mss_multi.formats.cells import values
from mss_multi.formats.cells.sheet import Value, fold
from mss_multi.formats.cells.table import column_names, heading, is_total
from mss_multi.formats.cells.values import ALL_ROOMS, Names
from mss_multi.formats.sheets import lists, settings
from mss_multi.formats.sheets.columns import (
    FROM,
    HALF_DAY,
    NOTE,
    ROOM,
    SOME_ROOMS,
    SPECIALTY,
    TO,
    WEEK,
    WEEKDAY,
    chosen_times,
    span,
    span_cells,
    weekday_cells,
)
from mss_multi.formats.sheets.layouts import (
    Column,
    Draft,
    Entry,
    Layout,
    Rows,
    Slots,
    headers_of,
    plain,
)
from mss_multi.formats.sheets.settings import MAY_STAY_EMPTY
from mss_multi.formats.when import phrases
from mss_multi.formats.when.phrases import When
from mss_multi.model import MAX_SESSIONS, InputError, Instance, Quota, Room
from mss_multi.model.days import MAX_SLOTS, WEEKDAYS, runs
from mss_multi.model.wording import counted, listed

_NEW_ROOM = Column(ROOM.name, plain(values.name), ROOM.other_names)


def _read_rooms(draft: Draft, entries: Iterable[Entry]) -> None:
    table = draft.tables[ROOMS]
    rows = ([*cells.values()] for cells in table.sheet.rows.values())
    table.names = {first for first, *others in rows if not _are_sums(others)}
    columns, seen = _specialty_columns(draft), set()
    remarks = _remarks(draft)
    for entry in entries:
        if entry.row.number in remarks:
            draft.skip_remark(entry.cell(_NEW_ROOM))
            continue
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
    for room in draft.takes if draft.settings.may_stay_empty else ():
        draft.allow_empty(room)


def _remarks(draft: Draft) -> set[int]:
    """Return the rows at the end of Rooms that are remarks: no marks, and no row in Opening."""
    opened = Names(
        (str(row.cell(ROOM.name).value) for row in draft.tables.get(OPENING, ())), "room"
    )
    lines = draft.tables[ROOMS].last_lines()
    return {it.row for it in lines if it.value not in opened and not values.is_ticked(it.value)}


def warn_of_stray_columns(draft: Draft) -> None:
    """Warn of columns of Rooms that are read as specialties but may not be, as "Laminar flow".

    Such a column is one that no other sheet names. It is doubted if at least two thirds of the
    specialties are named elsewhere, or if its marks differ from those of all other columns.
    """
    named, table = draft.specialties.mentioned, draft.tables[ROOMS]
    marks = {
        name: {fold(str(cell)) for row in table if values.is_ticked(cell := row.at(at).value)}
        for name, at in _specialty_columns(draft).items()
    }
    for name in (name for name in draft.declared if name not in named):
        others = set[str]().union(*(used for other, used in marks.items() if other != name))
        is_marked_otherwise = len(marks) > 2 and marks[name] and others and not marks[name] & others
        if is_marked_otherwise or 3 * len(named) >= 2 * len(draft.declared):
            draft.warn(
                f'Rooms: the column "{name}" is taken for a specialty, though no other sheet names '
                "it; if it is not one, delete it or move it to Note"
            )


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
        if below and all(map(values.is_words, below)):
            draft.warn(
                f'Rooms: the column "{name}" has no marks, so it is not a specialty, and is ignored'
            )
            continue
        if fold(name) in map(fold, columns):
            draft.faults.add(cell.place, f'"{name}" has two columns')
        columns[name] = cell.column
    return columns


def _are_sums(cells: Sequence[Value]) -> bool:
    """Whether the cells look like sums. A room or specialty that is named "Total" has ticks."""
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


def _open_slots(draft: Draft, value: Value) -> list[tuple[When, Slots]]:
    """Parse a cell of Opening: a number of sessions, or words such as "morning week 2"."""
    said = phrases.parse_all(str(value or ""))
    if said and all(item.slots and (item.times or in_words(value)) for item in said):
        return [(item, tuple(sorted(item.slots))) for item in lists.whens(draft, value)]
    if not in_words(value) and not (isinstance(value, str) and re.search(r"(?i)w(ee)?k", value)):
        return [(When(), first_slots(draft, value))]
    try:
        slots = lists.slots(value)
    except InputError:
        raise InputError(
            'expected a whole number of sessions, "morning", "afternoon", "all day" or a phrase '
            f'such as "all day week 1, morning week 2", and found {values.shown(value)}'
        ) from None
    return [(When(), (1, 2) if slots is None else tuple(slots))]


_WEEK = [Column(day, _open_slots, (day[:3], day[:4], day[:5])) for day in WEEKDAYS]


def set_slots(draft: Draft, entry: Entry, room: str, day: int, slots: Slots) -> None:
    draft.open.setdefault(room, {})[day] = slots
    for slot in gaps(slots):
        draft.closed_by.setdefault((room, day, slot), entry)


def gaps(slots: Slots) -> Iterable[int]:
    """Return the closed slots that come before the day's last open slot."""
    return () if not slots or len(slots) == slots[-1] else sorted({*range(1, slots[-1])} - {*slots})


def _opening(draft: Draft, entry: Entry) -> Iterator[tuple[When, Slots]]:
    """Yield when the room is open, and its slots then.

    The row's Week, the column's heading and the cell itself may each narrow the days.
    """
    weeks = entry[WEEK] or [When()]
    for headed, cell in weekday_cells(draft, entry):
        if len(headed.slots) == 1:  # under "Mon AM", the cell is a mark
            is_open = entry.read(cell, values.mark)
            found = [(When(), tuple(headed.slots))] if is_open else []
        else:
            found = entry.read(cell, lambda value: _open_slots(draft, value)) or []
        for (said, slots), week in product(found, weeks):
            if both := phrases.together(headed, said, week):
                yield both, slots


def _read_opening(draft: Draft, entries: Iterable[Entry]) -> None:
    if len(draft.takes) * draft.last_day > 2 * MAX_SESSIONS:
        raise InputError(
            f"{settings.last_day_place(draft)}: too many rooms and days "
            f"for {MAX_SESSIONS:,} sessions"
        )
    taken: dict[str, set[int]] = defaultdict(set)
    for entry in entries:
        opening = [*_opening(draft, entry)]
        if room := entry[ROOM]:
            days = {day for week in entry[WEEK] or [When()] for day in draft.days_of(week)}
            if room in draft.opening and (days & taken[room] or not entry.has(WEEK)):
                entry.fault(ROOM, f'"{room}" has two rows; each needs its own Week')
            taken[room] |= days
            draft.opening.setdefault(room, []).extend(opening)
            usual = draft.open.setdefault(room, dict.fromkeys(draft.within_plan(), ()))
            for chosen, slots in opening:
                for day in draft.days_of(chosen):
                    usual[day] = tuple(sorted({*usual[day], *slots})) if usual[day] else slots
            for day in sorted(days):
                set_slots(draft, entry, room, day, usual[day])
    for room, days in taken.items():
        if not draft.faults and (
            lacking := [day for day in draft.within_plan() if day not in days]
        ):
            draft.warn(
                f'Opening: "{room}" has no row for the week of '
                f"{draft.calendar.describe(lacking[0])}, so it is closed in such weeks"
            )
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
    (ROOM, WEEK, *_WEEK, NOTE),
    required=(ROOM, *_WEEK[:5]),
    advice="How many sessions each room has on each weekday: 2 for a morning and an afternoon, "
    '1 for a morning or one long session, and "afternoon" if it opens only then. If weeks '
    'differ, write for example "all day week 1, morning week 2".',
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


_REPEATS = Column(WEEKDAY.name, WEEKDAY.parse, ("Repeats",), since=3, shorthand=True)


class _Closure(NamedTuple):
    entry: Entry
    rooms: list[str] | None
    days: Sequence[int]
    halves: list[int] | None
    left: Slots
    exact: bool
    """Whether the row names its rooms and a single day. Only such a row can open a closed day."""

    def applied_to(self, slots: Slots) -> Slots:
        if self.halves is not None:
            return tuple(slot for slot in slots if slot not in self.halves)
        if self.exact:
            return self.left
        closed = gaps(slots)
        return tuple(slot for slot in self.left if slot not in closed) if slots else ()


def _closures(draft: Draft, entries: Iterable[Entry]) -> Iterator[_Closure]:
    for entry in entries:
        rooms, days, times = entry[SOME_ROOMS], span(entry), chosen_times(draft, entry)
        left = entry[_SESSIONS] or ()
        if left and any(time.slots is not None for time in times):
            entry.fault(HALF_DAY, "fill in either Half-day, which closes, or Sessions")
        if not any(map(entry.has, (FROM, WEEKDAY, WEEK))) and entry.sound:
            entry.fault(FROM, "say when, under From or Weekday")
        exact = rooms is not None and days is not None and days.end == days.start + 1
        for time in times if entry.sound else ():
            yield _Closure(entry, rooms, time.days or (), time.slots, left, exact)


def _close(draft: Draft, closure: _Closure, usual: dict[str, dict[int, Slots]]) -> str | None:
    """Apply the closure, and return a warning if it looks like a slip."""
    changes, added, notes = False, None, draft.closures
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
    """Apply the closures to the rooms' usual opening.

    Where rows overlap, a row that names its rooms and a single day wins. Otherwise the row with the
    fewest sessions wins.
    """
    usual = {room: dict(days) for room, days in draft.open.items()}
    closures = list(_closures(draft, entries))
    for closure in sorted(
        closures,
        key=lambda closure: (closure.exact, closure.halves is not None, -len(closure.left)),
    ):
        oddity = _close(draft, closure, usual) if closure.days else None
        if oddity and draft.last_day and not draft.faults:
            draft.warn(f"Closures: row {closure.entry.row.number} {oddity}")
    outside = sorted({closure.entry.row.number for closure in closures if not closure.days})
    if outside and draft.last_day and not draft.faults:
        rows = f"rows {listed(outside)} lie" if outside[1:] else f"row {outside[0]} lies"
        draft.warn(f"Closures: {rows} outside the plan")
    used = [room for room, days in draft.open.items() if any(days.values())]
    if idle := [room for room in used if not draft.takes[room]]:
        draft.warn(f"room {listed(idle)}: it takes no specialty, so its sessions do not count")
    for room in used:
        draft.quotas += _holding_gaps(draft, room) if draft.takes[room] else ()


def _holding_gaps(draft: Draft, room: str) -> Iterator[Quota]:
    """Yield quotas that keep a closed slot empty where a later slot of its day is open.

    The model numbers a day's slots from 1 without gaps, so such a slot has to exist. The room must
    then take `Empty`. If it did not before, more quotas keep `Empty` out of its open slots.
    """
    held, usable = defaultdict(list), defaultdict(list)
    for day, slots in draft.open[room].items():
        for slot in gaps(slots):
            held[draft.closed_by[room, day, slot], slot].append(day)
    if not held:
        return
    before = len(draft.takes[room])
    empty_quota = partial(Quota, [draft.allow_empty(room)], rooms=[room], per="slot")
    for (entry, slot), days in held.items():
        note = entry.note or f"{room} is closed"
        yield empty_quota(days=days, slots=[slot], least=1, note=note, place=entry.place)
    if len(draft.takes[room]) > before:
        for day, slots in draft.open[room].items():
            for slot in slots:
                usable[slot].append(day)
        note = f"{MAY_STAY_EMPTY.name}: no"
        for slot, days in sorted(usable.items()):
            yield empty_quota(days=days, slots=[slot], most=0, note=note, place="Settings")


def _write_closures(instance: Instance) -> Rows:
    for room in instance.rooms:
        week = usual_week(instance, room)
        sessions, unusual, extra = dict(room.open_days), defaultdict(list), []
        for day in range(1, instance.last_day + 1):
            number, usual = sessions.get(day, 0), week[instance.weekday(day)]
            if number and not usual:
                extra.append((day, day, number))  # only a row for one day can open a closed day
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
    (SOME_ROOMS, FROM, TO, _REPEATS, WEEK, HALF_DAY, _SESSIONS, NOTE),
    required=(SOME_ROOMS,),
    advice=f'Days on which a room is closed; for a holiday write "{ALL_ROOMS}". Leave To empty for '
    "one day. A Half-day (morning or afternoon) closes only that. Fill in Sessions only if the "
    "room is open, with the number that it has then. For more than usual, give that day a row of "
    f'its own, with "{_EXTRA}" in the Note.',
    read=_read_closures,
    write=_write_closures,
    other_names=("Closure", "Holidays"),
)
