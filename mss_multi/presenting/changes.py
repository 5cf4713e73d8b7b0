"""Changes in the wall's words: "Theatre 2, Tuesday afternoons: ENT to Urology"."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from mss_multi.model import Change, Instance, Schedule
from mss_multi.model.days import HALVES_OF_A_DAY, WEEKDAYS
from mss_multi.model.schedule import Session
from mss_multi.model.wording import counted, listed
from mss_multi.presenting.holdings import unused_name
from mss_multi.presenting.moves import moves
from mss_multi.presenting.weeks import Rota, parts_of_days, short_date


class WallChange(NamedTuple):
    """One line of the list of changes: the same change to a wall's cell, on one or more dates."""

    room: str
    when: str
    what: str
    sessions: int
    is_change: bool = False
    """Whether somebody else gets the session. Closures and leave are not counted as changes."""

    def __str__(self) -> str:
        return f"{self.room}, {self.when}: {self.what}"


def is_closing(instance: Instance, change: Change) -> bool:
    """Return whether the change closes the session.

    A closed morning before an open afternoon stays in the schedule as an empty session, so the
    instance's closures are checked too.
    """
    return change.after is None or change[:3] in instance.closures


def wall_changes(
    instance: Instance, earlier: Schedule, schedule: Schedule, rota: Rota
) -> list[WallChange]:
    """Return the changes by room and weekday, followed by the closed and the new sessions."""
    changes = schedule.changes_from(earlier)
    before, after = ({row[:3]: row.specialty for row in it} for it in (earlier, schedule))
    moved = moves(instance, before, after)
    parts = parts_of_days(instance, (change[:3] for change in changes if not change.after))
    cell_days = defaultdict(set)
    for room, day, slot, _ in schedule:
        if (room, day, slot) not in instance.closures:
            cell_days[room, instance.weekday(day), slot].add(day)
    slots_in = Counter(row[:2] for row in {row[:3] for row in (*earlier, *schedule)})

    slots_changed, closed, new = defaultdict(list), defaultdict(list), defaultdict(list)
    for session, what in moved.items():
        if session in before:
            slots_changed[*session[:2], what].append(session[2])
    for change in changes:
        if is_closing(instance, change):
            closed[change.room].append(change)
        elif change.before is None:
            new[change.room].append(change)
        elif change[:3] not in moved:
            what = f"{_shown(instance, change.before)} to {_shown(instance, change.after)}"
            slots_changed[change.room, change.day, what].append(change.slot)

    rank = {room.name: n for n, room in enumerate(instance.rooms)}
    alike = defaultdict(list)
    for (room, day, what), slots in slots_changed.items():
        cells = [tuple(slots)] if len(slots) == slots_in[room, day] else [(n,) for n in slots]
        for cell in cells:
            key = rank.get(room, 0), room, instance.weekday(day), cell, what
            alike[(*key, len(cell) == slots_in[room, day])].append(day)
    changed = {change[:2] for change in changes if not is_closing(instance, change)}
    lines = []
    for (_, room, weekday, cell, what, whole), days in sorted(alike.items()):
        part = "" if whole else parts.get((room, cell[0]), "")
        when = _when(instance, sorted(days), sorted(cell_days[room, weekday, cell[0]]), part, rota)
        is_change = any((room, day) in changed for day in days)
        lines.append(WallChange(room, when, what, len(days) * len(cell), is_change))
    return [*lines, *_by_room(instance, closed, "closed"), *_by_room(instance, new, "new")]


def sessions_lost(instance: Instance, earlier: Schedule, schedule: Schedule) -> str:
    """Return a sentence such as "10 sessions lost to closures: Trauma 8 and ENT 2.", or ""."""
    lost = Counter(
        instance.specialty_of(change.before)
        for change in schedule.changes_from(earlier)
        if is_closing(instance, change) and change.before and change.before != unused_name(instance)
    )
    if not lost:
        return ""
    whose = listed((f"{name} {n:,}" for name, n in lost.most_common()), len(lost))
    return f"{counted(lost.total(), 'session')} lost to closures: {whose}."


def released_lists(instance: Instance, released: Mapping[Session, str]) -> list[WallChange]:
    """One line for each room in which somebody's leave frees sessions."""
    days = defaultdict(list)
    for (room, day, _), name in sorted(released.items(), key=lambda item: item[0][1]):
        days[name, room].append(day)
    lines = []
    for (name, room), its_days in days.items():
        dates = dict.fromkeys(short_date(instance, day) for day in its_days)
        what = f"released, as {name} is away"
        lines.append(WallChange(room, listed(dates, len(dates)), what, len(its_days)))
    return lines


def sessions_released(released: Mapping[Session, str]) -> str:
    """Return a sentence such as "Leave releases 4 sessions: Surgeon A 4.", or ""."""
    lost = Counter(released.values())
    whose = listed((f"{name} {n:,}" for name, n in lost.most_common()), 6)
    return f"Leave releases {counted(lost.total(), 'session')}: {whose}." if lost else ""


def _shown(instance: Instance, name: str | None) -> str:
    return "empty" if not name or name == unused_name(instance) else name


def _when(
    instance: Instance, days: Sequence[int], open_days: Sequence[int], part: str, rota: Rota
) -> str:
    """Describe the days briefly, as in "Tuesday afternoons" or "alternate Mondays from 4 Jan".

    `open_days` are all the days on which this cell of the wall is open. The days are compared with
    those, so that a holiday does not interrupt "every week".
    """
    weekday = WEEKDAYS[instance.weekday(days[0])]
    if part in HALVES_OF_A_DAY:
        one, many = f"{weekday} {part}", f"{weekday} {part}s"
    else:
        one, many = (f"{name} ({part})" if part else name for name in (weekday, f"{weekday}s"))
    dates = [short_date(instance, day) for day in days]
    if len(days) == 1:
        return f"{one}, {dates[0]}"
    for step, words in (7, many), (14, f"alternate {many}"):
        due = [day for day in open_days if (day - days[0]) % step == 0]
        if due == days and (step == 7 or len(days) > 2):
            return words if step == 7 else f"{words} from {dates[0]}"
        if len(days) > 2 and [day for day in due if days[0] <= day <= days[-1]] == days:
            return f"{words}, {dates[0]} to {dates[-1]}"
    weeks = sorted({rota.place(day)[0] for day in days})
    in_those_weeks = [day for day in open_days if rota.place(day)[0] in weeks]
    if rota.has_several_weeks and len(days) > len(weeks) and in_those_weeks == days:
        names = listed(map(rota.name, weeks), len(weeks))
        return f"{many} in {'weeks' if weeks[1:] else 'week'} {names}"
    spared = [short_date(instance, day) for day in open_days if day not in days]
    if len(spared) < len(dates):
        return f"{many}, except {listed(spared, len(spared))}"
    return f"{many}, {listed(dates, len(dates))}"


def _by_room(
    instance: Instance, of_room: dict[str, list[Change]], how: str
) -> Iterator[WallChange]:
    """Yield a line for each run of days in a room, and one line for all its single days."""
    for room, changes in of_room.items():
        changed = {change.day for change in changes}
        between = {day for day, slots in instance.calendar.items() if room in slots[0]} - changed
        runs: list[list[Change]] = []
        for change in changes:
            if not runs or not between.isdisjoint(range(runs[-1][-1].day, change.day)):
                runs.append([])
            runs[-1].append(change)
        single = [change for run in runs if run[0].day == run[-1].day for change in run]
        for run in runs:
            if run[0].day < run[-1].day:
                first, last = (short_date(instance, run[end].day) for end in (0, -1))
                yield WallChange(room, f"{first} to {last}", _whose(instance, run, how), len(run))
        if single:
            dates = dict.fromkeys(short_date(instance, change.day) for change in single)
            when = listed(dates, len(dates))
            yield WallChange(room, when, _whose(instance, single, how), len(single))


def _whose(instance: Instance, changes: Sequence[Change], how: str) -> str:
    names = Counter(_shown(instance, change.before or change.after) for change in changes)
    return f"{how} ({listed((f'{name} {n:,}' for name, n in names.most_common()), len(names))})"
