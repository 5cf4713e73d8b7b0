"""Lengths: how long each session is."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import groupby
from statistics import mode

from mss_multi.formats.tables import lists, values
from mss_multi.formats.tables.columns import (
    FROM,
    HALF_DAY,
    NOTE,
    SOME_ROOMS,
    WEEKDAY,
    WHEN,
    WHEN_ADVICE,
    chosen_days,
    span_cells,
)
from mss_multi.formats.tables.draft import Draft, Entry
from mss_multi.formats.tables.layouts import ALL_ROOMS, Column, Layout, Rows, plain
from mss_multi.model import Instance, Room
from mss_multi.model.room import MAX_MINUTES

_HOURS = Column("Hours", plain(values.hours), ("Length (hours)", "Length in hours"))
_MINUTES = Column("Minutes", plain(values.count), ("Length (minutes)", "Length in minutes"))


def _read(draft: Draft, entries: Iterable[Entry]) -> None:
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
        its = tuple(known.get(slot, spare) for slot in range(1, usable[-1] + 1))
        draft.minutes.setdefault(room, {})[day] = its


def _write(instance: Instance) -> Rows:
    for room in (room for room in instance.rooms if room.minutes):
        minutes = dict(room.minutes)
        by_slot: dict[int, dict[int, int]] = defaultdict(dict)
        for day, sessions in room.open_days:
            for slot, length in enumerate(minutes.get(day) or [0] * sessions, 1):
                by_slot[slot][day] = length
        for slot, lengths in by_slot.items():
            yield from _rows(instance, room, slot, lengths)


def _rows(instance: Instance, room: Room, slot: int, lengths: dict[int, int]) -> Rows:
    """Each weekday's usual length, then the exceptions. 0 stands for no length."""
    seen, weekdays = defaultdict(list), defaultdict(list)
    for day, length in lengths.items():
        seen[instance.weekday(day)].append(length)
    usual = {weekday: mode(its) if all(its) else 0 for weekday, its in seen.items()}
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
    read=_read,
    write=_write,
    other_names=("Length", "Session lengths"),
    since=2,
)
