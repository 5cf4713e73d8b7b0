"""Lengths: how long each session is."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from copy import copy
from itertools import groupby
from statistics import mode
from typing import NamedTuple

from mss_multi.formats.cells import values
from mss_multi.formats.cells.sheet import Value, fold
from mss_multi.formats.cells.values import ALL_ROOMS
from mss_multi.formats.sheets import lists
from mss_multi.formats.sheets.columns import (
    FROM,
    HALF_DAY,
    NOTE,
    SOME_ROOMS,
    TO,
    WEEKDAY,
    WHEN,
    WHEN_ADVICE,
    Time,
    chosen_times,
    span_cells,
)
from mss_multi.formats.sheets.layouts import (
    Column,
    Draft,
    Entry,
    Layout,
    Rows,
)
from mss_multi.formats.when import clock, phrases
from mss_multi.formats.when.phrases import When
from mss_multi.model import Instance, Room
from mss_multi.model.room import MAX_MINUTES


def _clock_times(value: Value) -> clock.Span | None:
    """Read a span of clock times. Bare numbers are not times here: "7-8" may mean hours."""
    text = fold(str(value))
    return clock.span_of(text) if re.search(r"\d[:.h]?\d\d|[ap]\.?m", text) else None


def _hours(_: Draft, value: Value) -> int:
    times = _clock_times(value)
    return times[1] - times[0] if times else values.hours(value)


def _minutes(_: Draft, value: Value) -> int:
    return values.count(values.without_unit(value, "mins?|minutes"))


_HOURS = Column("Hours", _hours, ("Length (hours)", "Length in hours"))
_MINUTES = Column("Minutes", _minutes, ("Length (minutes)", "Length in minutes"))
_SHORTEST_DAY, _LONGEST_DAY = 6 * 60, 14 * 60


class _Length(NamedTuple):
    entry: Entry
    rooms: list[str] | None
    time: Time
    minutes: int
    for_the_day: bool
    """Whether the day's sessions share the minutes."""

    @property
    def rank(self) -> tuple[bool, ...]:
        """How specific the row is. Where rows overlap, the one with the higher rank wins."""
        chosen = self.rooms, self.time.days, self.time.slots
        return self.entry.has(FROM), *(part is not None for part in chosen)

    def by_slot(self, draft: Draft, room: str, day: int) -> dict[int, int]:
        slots = draft.open.get(room, {}).get(day, ())
        chosen = [slot for slot in slots if self.time.slots is None or slot in self.time.slots]
        if not self.for_the_day:
            return dict.fromkeys(chosen, self.minutes)
        usual = sorted({*slots, *draft.usual_slots(room, day)})
        sharing = [slot for slot in usual if self.time.slots is None or slot in self.time.slots]
        each, rest = divmod(self.minutes, len(sharing) or 1)
        return {slot: each + (sharing.index(slot) < rest) for slot in chosen}


def _without_clock(draft: Draft, entry: Entry) -> tuple[Entry, str]:
    """Take clock times out of From and To, if the row has them there.

    Return the row without those two columns, and the times as a text such as "08:00-12:30". Any
    other row is returned unchanged, with "".
    """
    ends = [fold(str(entry.cell(column).value)) for column in (FROM, TO)]
    if not all((time := clock.time_at(end)) and time[0] == len(end) for end in ends):
        return entry, ""
    table = copy(entry.row.table)
    table.columns = {name: at for name, at in table.columns.items() if name not in ("From", "To")}
    rest, times = Entry(draft, LENGTHS, entry.row._replace(table=table)), "-".join(ends)
    if not _clock_times(times):
        entry.fault(TO, "this time is not after the one under From")
        rest.sound = False
    return rest, times


def _lengths(draft: Draft, entry: Entry) -> Iterator[_Length]:
    entry, hours = _without_clock(draft, entry)
    rooms, times = entry[SOME_ROOMS], chosen_times(draft, entry)
    hours = hours or str(entry.cell(_HOURS).value or "")
    texts = [hours, *(str(entry.cell(column).value or "") for column in (HALF_DAY, WEEKDAY))]
    half_days = [item for text in texts for item in phrases.parse_all(text) if item.slots]
    if _clock_times(hours) and half_days and not entry.has(HALF_DAY):
        times = [Time(days, slots or sorted(half_days[0].slots)) for days, slots in times]
    minutes = _stated_minutes(entry, half_days)
    for_the_day = _is_for_the_day(draft, entry, minutes, " ".join(texts), half_days)
    return (_Length(entry, rooms, time, minutes, for_the_day) for time in times)


def _stated_minutes(entry: Entry, half_days: list[When]) -> int:
    """Return the sum of Hours and Minutes, or else the length of the row's clock times.

    If the row has an error, return 1, so that reading can go on.
    """
    minutes = (entry[_HOURS] or 0) + (entry[_MINUTES] or 0)
    spans = {span for item in half_days for span in item.times}
    if not minutes and len(spans) == 1:
        ((start, end),) = spans
        minutes = end - start
    if entry.sound and not 1 <= minutes <= MAX_MINUTES:
        entry.fault(None, "give a length from 1 minute to 24 hours, under Hours or Minutes")
    if entry[_HOURS] and (entry[_MINUTES] or 0) >= 60:
        entry.fault(_MINUTES, "Hours and Minutes add up; write the length under one of them")
    return minutes if entry.sound else 1


def _is_for_the_day(
    draft: Draft, entry: Entry, minutes: int, text: str, half_days: list[When]
) -> bool:
    """Whether the length is for a whole day: the row says "all day", or spans both half-days."""
    if not entry.sound:
        return False
    if phrases.ALL_DAY.search(fold(text)):
        if minutes >= _SHORTEST_DAY:
            return True
        draft.warn(
            f"{entry.place}: the length is too short for a whole day, so each session gets it"
        )
    return any(len(item.slots) > 1 and len(item.times) == 1 for item in half_days)


def _read_lengths(draft: Draft, entries: Iterable[Entry]) -> None:
    rows = [length for entry in entries for length in _lengths(draft, entry)]
    lengths: dict[tuple[str, int], dict[int, int]] = defaultdict(dict)
    for row in sorted(rows, key=lambda row: row.rank):
        longest = 0
        for room in draft.open if row.rooms is None else row.rooms:
            for day in draft.within_plan() if row.time.days is None else row.time.days:
                if by_slot := row.by_slot(draft, room, day):
                    lengths[room, day].update(by_slot)
                    longest = max(longest, sum(by_slot.values()))
        if draft.last_day and row.entry.sound and not longest:
            draft.warn(f"{row.entry.place}: it selects no session")
        if longest > max(_LONGEST_DAY, row.minutes) and not row.entry.has(HALF_DAY):
            draft.warn(
                f"{row.entry.place}: the length is for each session, which makes a day of "
                f'{longest / 60:g} hours; if it is for the day, write "all day" under Half-day'
            )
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
        # A closed session before an open one exists in the model, so it needs a length too.
        spare = known[min(known)]
        minutes = tuple(known.get(slot, spare) for slot in range(1, usable[-1] + 1))
        draft.minutes.setdefault(room, {})[day] = minutes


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
    """Yield rows for each weekday's usual length, then for the exceptions.

    In `lengths`, 0 means that the day has no length.
    """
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
    f'Start with "{ALL_ROOMS}", and add the exceptions: a row with dates overrides a row for a '
    f"room, and a row for a room overrides a row for all rooms. {WHEN_ADVICE}",
    read=_read_lengths,
    write=_write_lengths,
    other_names=("Length", "Session lengths"),
    since=2,
)
