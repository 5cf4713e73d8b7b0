"""Writes a log's usual week as the planner's sheets, and says what was found and assumed."""

from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import timedelta
from itertools import product
from math import ceil

from mss_multi.caselog.log import Log, minutes_of
from mss_multi.caselog.usage import BRIEF, TURNOVER, Usage, Weekly, next_quarter
from mss_multi.formats.cells.sheet import Content, fold
from mss_multi.formats.cells.values import mark_cell
from mss_multi.formats.sheets.layouts import Page
from mss_multi.formats.sheets.template import (
    NamedRow,
    filled_pages,
    goals_for_cycle,
    settings_rows,
    timetable_page,
)
from mss_multi.formats.when.clock import DAY, clock_text
from mss_multi.model.days import HALVES_OF_A_DAY, WEEKDAYS
from mss_multi.model.wording import counted, listed, natural_order

_SPARE = (1.2, 2)
"""The column At most gets the hours held, kept within these multiples of the hours used."""
_OCCASIONAL = 60
"""A specialty with fewer minutes a week than this, and no session of its own, has no "At least"."""


def pages_of(usage: Usage, goals: list[NamedRow]) -> list[Page]:
    rooms, specialties = _in_order(usage.takes), _in_order(usage.minutes)
    tables: dict[str, list[NamedRow]] = {
        "Settings": _settings(usage),
        "Rooms": [
            [
                ("Room", room),
                *((name, mark_cell(name in usage.takes[room])) for name in specialties),
            ]
            for room in rooms
        ],
        "Opening": [[("Room", room), *_opening(usage, room)] for room in rooms],
        "Lengths": [row for room in rooms for row in _lengths(usage, room)],
        "Teams": [row for name in specialties for row in _teams(usage, name)],
        "Wanted": [_wanted(usage, name) for name in specialties],
        "Goals": goals_for_cycle(goals, is_weekly=usage.weeks == 1),
    }
    return [*filled_pages(tables), _timetable(usage, rooms)]


def _in_order(names: Iterable[str]) -> list[str]:
    """Sort names by the value of their numbers, so that Theatre 2 comes before Theatre 10."""
    return sorted(names, key=lambda name: natural_order(name.lower()))


def _settings(usage: Usage) -> list[NamedRow]:
    first, last = next_quarter(usage.last)
    rows: list[tuple[Content, ...]] = [
        ("First day", first, f"Filled in from the cases of {usage.first} to {usage.last}."),
        ("Last day", last, "The hours in Wanted are for these days: change them together."),
        ("Cycle", counted(usage.weeks, "week"), None),
    ]
    return settings_rows(rows, week_one=first - timedelta(first.weekday()))


def _opening(usage: Usage, room: str) -> Iterator[tuple[str, Content]]:
    for weekday, day in enumerate(WEEKDAYS):
        morning, afternoon = (Weekly(room, weekday, half) in usage.held for half in (0, 1))
        yield day, HALVES_OF_A_DAY[1] if afternoon and not morning else morning + afternoon


def _lengths(usage: Usage, room: str) -> Iterator[NamedRow]:
    for half, name in enumerate(HALVES_OF_A_DAY):
        if hours := usage.hours.get((room, half)):
            row: NamedRow = [("Room", room), ("Hours", round((hours[1] - hours[0]) / 60, 2))]
            times = [("Half-day", name), ("Note", " to ".join(map(clock_text, hours)))]
            yield [*row, *times] if len(usage.halves) > 1 else row


def _teams(usage: Usage, name: str) -> Iterator[NamedRow]:
    weeks = [
        [(day, usage.teams.get(Weekly(name, at, half), 0)) for at, day in enumerate(WEEKDAYS)]
        for half in range(len(usage.halves))
    ]
    halves = [None] if weeks[0] == weeks[-1] else HALVES_OF_A_DAY
    in_use = {HALVES_OF_A_DAY[session.half] for session in usage.held}
    for half, week in zip(halves, weeks, strict=False):
        if half is None or half in in_use:
            yield [("Specialty", name), ("Half-day", half), *week]


def _is_occasional(usage: Usage, name: str) -> bool:
    return usage.weekly_minutes(name) < _OCCASIONAL and not any(
        name in usage.timetables[week].values() for week in range(usage.weeks)
    )


def _wanted(usage: Usage, name: str) -> NamedRow:
    first, last = (day.toordinal() for day in next_quarter(usage.last))
    days = Counter(
        (usage.week_of(day, usage.weeks), (day - 1) % 7) for day in range(first, last + 1)
    )
    used = sum(days[divmod(at, 7)] * minutes for at, minutes in enumerate(usage.minutes[name])) / 60
    held = sum(
        days[week, weekday] * (closes - opens) / 60
        for week in range(usage.weeks)
        for (room, weekday, half), holder in usage.timetables[week].items()
        if holder == name
        for opens, closes in [usage.hours[room, half]]
    )
    low, high = (times * used for times in _SPARE)
    return [
        ("Specialty", name),
        ("At least", None if _is_occasional(usage, name) else max(1, round(60 * used) // 60)),
        ("At most", max(1, ceil(min(max(held, low), high)))),
        ("Unit", "hours"),
        ("Period", "whole plan"),
        ("Weight", 1),
        ("Relative", "x"),
        ("Pro rata", "x"),
        ("Hours used", round(used, 1)),
        ("Note", f"{name} used {usage.weekly_minutes(name) / 60:.1f} hours a week"),
    ]


def _timetable(usage: Usage, rooms: list[str]) -> Page:
    tables = [usage.timetables[week] for week in range(usage.weeks)]
    weekdays = sorted({session.weekday for session in usage.held})
    across = list(product(range(usage.weeks), weekdays, range(len(usage.halves))))
    # The wall reader would not take this row for headings if a specialty were called "Room".
    corner = None if "room" in map(fold, usage.minutes) else "Room"
    grid: list[list[Content]] = [[corner, *(WEEKDAYS[weekday] for _, weekday, _ in across)]]
    if usage.weeks > 1:
        grid.insert(0, [None, *(f"Week {week + 1}" for week, _, _ in across)])
    if len(usage.halves) > 1:
        grid.append([None, *(HALVES_OF_A_DAY[half] for _, _, half in across)])
    grid += (
        [room, *(tables[week].get(Weekly(room, day, half)) for week, day, half in across)]
        for room in rooms
    )
    return timetable_page(grid, "Who had each session most often.")


def findings(log: Log, usage: Usage) -> Iterator[str]:
    yield (
        f"Read {counted(len(log.cases), 'case')} from {usage.first} to {usage.last}: "
        f"{counted(len(usage.takes), 'room')} and "
        f"{counted(len(usage.minutes), 'specialty', 'specialties')}."
    )
    yield "Columns: " + ", ".join(f"{role} {label}" for role, label in log.labels.items()) + "."
    yield from log.notes
    if log.emergencies:
        yield _emergencies(log)
    yield (
        f"Sessions in the log that differ from the usual week: {usage.off_pattern:,} of "
        f"{usage.sessions:,}."
    )
    if usage.weeks > 1:
        yield (
            f"The log repeats every {usage.weeks} weeks. "
            f"Sessions that differ from that cycle: {usage.off_cycle:,}."
        )


def _emergencies(log: Log) -> str:
    starts = [case.start // DAY for case in (*log.cases.values(), *log.emergencies)]
    weeks = ceil((max(starts) - min(starts) + 1) / 7)
    hours = minutes_of(log.emergencies) / 60
    return (
        f"Emergencies, left out of the planned sessions: {counted(len(log.emergencies), 'case')} "
        f"and {hours:,.1f} hours, or {hours / weeks:,.1f} a week. The plan holds no time for them."
    )


def assumptions(log: Log, usage: Usage) -> Iterator[str]:
    first, last = next_quarter(usage.last)
    repeats = "weekly" if usage.weeks == 1 else f"every {usage.weeks} weeks, in step with the log"
    yield f"The plan runs from {first} to {last}, and repeats {repeats}. Sessions may stay empty."
    holidays = listed(usage.holidays, 15) or "none"
    yield f"Holidays in the log, left out: {holidays}. Enter the plan's own under Closures."
    if log.timed:
        (dawn, noon), (_, dusk) = (map(clock_text, half) for half in usage.halves)
        yield (
            f"Afternoons start at {noon} (--afternoon). Time from {dusk} to {dawn} is left out. "
            "Times are local, and every counted case took place."
        )
        yield (
            f"Teams: the most rooms in which a specialty operated at the same time, for {BRIEF} "
            "minutes or more, on that weekday and half-day."
        )
    else:
        yield "With no times of day, a room has one session a day. Every counted case took place."
        yield "Teams: a room's busiest specialty came first that day, and the others followed."
    yield (
        "A session is open if it was used in at least a third of the weeks. "
        "Its start and its end are those that 4 days in 5 kept to."
    )
    total = minutes_of(log.cases.values())
    turnover = f"with pauses of up to {TURNOVER} minutes" if log.timed else "without turnover"
    yield (
        f"Wanted: the hours used in the open sessions, {turnover}. "
        f"That covers {usage.minutes_counted / total:.0%} of the cases' time. "
        f'"At most" is the hours that a specialty has in the timetable, but from {_SPARE[0]} to '
        f"{_SPARE[1]} times the hours that it used."
    )
    if guests := [name for name in _in_order(usage.minutes) if _is_occasional(usage, name)]:
        yield (
            f"No session is asked for {listed(guests)}, which used under an hour a week, in other "
            'specialties\' sessions. To ask for some, fill in "At least" in Wanted.'
        )
    yield "The sheet Timetable is in force: a session changes only if the goals gain enough."


def doubts(log: Log, usage: Usage) -> Iterator[str]:
    yield from log.skips()
    yield from log.doubts
    for kind, planned in ("room", usage.takes), ("specialty", usage.minutes):
        cases = Counter(getattr(case, kind) for case in log.cases.values())
        emergencies = Counter(getattr(case, kind) for case in log.emergencies)
        left_out = sorted((cases + emergencies).keys() - planned.keys())
        if unused := [name for name in left_out if cases[name] >= emergencies[name]]:
            yield f"left out, as it has no time in an open session: {kind} {listed(unused)}"
        if urgent := [name for name in left_out if name not in unused]:
            names = listed(urgent, len(urgent))
            yield (
                f"left out, as most cases are emergencies: {kind} {names}; "
                "to plan the emergencies too, use --keep"
            )
    if (days := (usage.last - usage.first).days + 1) < 21:
        yield f"it covers only {counted(days, 'day')}, which may not show the usual week"
