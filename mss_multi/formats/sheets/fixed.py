"""Fixed sessions: the lists that belong to a specialty, and what a closure does to them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from mss_multi.formats.cells import values
from mss_multi.formats.sheets.columns import (
    NOTE,
    SOME_ROOMS,
    SOME_SPECIALTIES,
    WHEN,
    WHEN_ADVICE,
    chosen_times,
)
from mss_multi.formats.sheets.layouts import Column, Draft, Entry, Layout, plain
from mss_multi.formats.sheets.quotas import WEIGHT, WEIGHT_ADVICE, add_quotas
from mss_multi.model.closing import dropped_lists
from mss_multi.model.leave import Away, who_is_away
from mss_multi.model.quota import FixedList, HalfDay
from mss_multi.model.schedule import Session
from mss_multi.model.wording import listed

_MOVES = Column("Moves", plain(values.mark), ("Moves if closed",), since=3, shorthand=True)


class _List(NamedTuple):
    entry: Entry
    names: list[str]
    sessions: list[Session]
    """The list's sessions, including those that are closed."""
    moves: bool


def _read_fixed(draft: Draft, entries: Iterable[Entry]) -> None:
    rows = list(entries)
    hospital = draft.so_far() if rows and draft.owners else None
    away = who_is_away(hospital) if hospital else {}
    lists = [_read_list(draft, entry, away) for entry in rows]
    for fixed in lists:
        other_rooms = _let_move(draft, fixed, lists) if fixed.moves else frozenset()
        entry, names, sessions = fixed.entry, frozenset(fixed.names), tuple(fixed.sessions)
        draft.fixed_lists.append(FixedList(entry.place, entry.note, names, sessions, other_rooms))
    closed = {
        (room, day, slot)
        for fixed in lists
        for room, day, slot in fixed.sessions
        if not _any_open(draft, [room], day, slot)
    }
    if closed and (hospital := draft.so_far()):
        for warning in dropped_lists(hospital, draft.fixed_lists, closed):
            draft.warn(warning)


def _read_list(draft: Draft, entry: Entry, away: Away) -> _List:
    rooms, names, moves = entry[SOME_ROOMS], entry[SOME_SPECIALTIES], entry[_MOVES]
    times = chosen_times(draft, entry)
    parts: list[dict[str, Any]] = []
    sessions = []
    shut = defaultdict(list)
    for room, day, slot in draft.closures:
        shut[room, day].append(slot)
    for room in (draft.takes if rooms is None else rooms) if entry.sound else ():
        if names and room not in draft.rooms_for(names):
            entry.fault(
                SOME_SPECIALTIES, f'"{room}" does not take {listed(names)}; mark it in Rooms'
            )
        open_slots, usable = draft.open.get(room, {}), defaultdict(list)
        chosen = [
            (day, slot)
            for days, slots in times
            for day in (open_slots if days is None else days)
            for slot in sorted({*open_slots.get(day, ()), *shut[room, day]})
            if slots is None or slot in slots
            if not (names and all((day, slot, name) in away for name in names))
        ]
        for day, slot in dict.fromkeys(chosen):
            sessions.append((room, day, slot))
            if slot in open_slots.get(day, ()):
                usable[slot].append(day)
        parts += ({"rooms": [room], "days": on, "slots": [at]} for at, on in usable.items())
    if parts or not (moves and sessions):
        add_quotas(draft, entry, names, parts or [{"days": ()}], per="slot", least=1)
    return _List(entry, names or [], sessions if entry.sound else [], bool(moves))


def _let_move(draft: Draft, fixed: _List, lists: Sequence[_List]) -> frozenset[str]:
    """Add quotas that ask for the list in any suitable room, and return those rooms.

    While the list's own room is open, the list itself satisfies these quotas. So they can always be
    added, and they take effect if the room is closed later.
    """
    takers = draft.rooms_for(fixed.names)
    moving, staying = defaultdict[HalfDay, set[str]](set), defaultdict[HalfDay, set[str]](set)
    for other in lists:
        if {*other.names} == {*fixed.names}:
            alike = other.moves and other.entry[WEIGHT] == fixed.entry[WEIGHT]
            for room, day, slot in other.sessions:
                (moving if alike else staying)[day, slot].add(room)
    days = defaultdict(set)
    for _, day, slot in fixed.sessions:
        own = moving[day, slot]
        rooms = tuple(it for it in takers if it in own or it not in staying[day, slot])
        if len(rooms) > 1 and _any_open(draft, rooms, day, slot):
            days[rooms, slot, len(own)].add(day)
    if parts := [*_parts(days)]:
        add_quotas(draft, fixed.entry, fixed.names, parts, per="slot")
    elif fixed.sessions:
        draft.warn(f"{fixed.entry.place}: it has no other room to move to; mark one in Rooms")
    return frozenset(room for rooms, _, _ in days for room in rooms)


def _parts(days: dict[tuple[tuple[str, ...], int, int], set[int]]) -> Iterator[dict[str, Any]]:
    for (rooms, slot, lists), chosen in days.items():
        yield {"rooms": rooms, "days": chosen, "slots": [slot], "least": lists}


def _any_open(draft: Draft, rooms: Iterable[str], day: int, slot: int) -> bool:
    return any(slot in draft.open.get(room, {}).get(day, ()) for room in rooms)


FIXED_SESSIONS = Layout(
    "Fixed sessions",
    (SOME_ROOMS, *WHEN, SOME_SPECIALTIES, WEIGHT, _MOVES, NOTE),
    required=(SOME_ROOMS, SOME_SPECIALTIES),
    advice="Sessions that belong to a specialty or an owner. With an x under Moves, the list runs "
    "in another room when its own room is closed. Without the x, the list is dropped then. If the "
    f"hospital has owners, leave cancels the list on those days. {WHEN_ADVICE} {WEIGHT_ADVICE}",
    read=_read_fixed,
    other_names=("Fixed", "Fixed session", "Pinned sessions"),
    since=2,
)
