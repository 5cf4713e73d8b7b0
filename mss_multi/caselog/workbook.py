"""The usual week of a log as a planner's sheets for the next quarter, and what they assume."""

import re
from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from math import ceil

from mss_multi.caselog.cases import Log
from mss_multi.caselog.times import clock_text
from mss_multi.caselog.usage import BRIEF, TURNOVER, Usage, Weekly
from mss_multi.formats.tables.layouts import WEEKDAYS, Content, Page
from mss_multi.formats.tables.sheet import fold
from mss_multi.formats.tables.values import mark_cell
from mss_multi.formats.template import NamedRow, filled_pages, timetable_page
from mss_multi.formats.versions import LATEST
from mss_multi.model.wording import counted, listed

_HALVES = ("morning", "afternoon")
_SPARE = (1.2, 2)
"""A specialty may keep the hours that it holds, from and up to so many times those that it uses."""
_OCCASIONAL = 60
"""With fewer minutes a week, and no session of its own, a specialty is not asked one."""


def next_quarter(last: date) -> tuple[date, date]:
    """The first and last day of the three months after this day's."""

    def month_after(months: int) -> date:
        year, month = divmod(12 * last.year + last.month - 1 + months, 12)
        return date(year, month + 1, 1)

    return month_after(1), month_after(4) - timedelta(1)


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
        "Goals": goals,
    }
    return [*filled_pages(tables), _timetable(usage, rooms)]


def _in_order(names: Iterable[str]) -> list[str]:
    """Theatre 2 comes before Theatre 10."""
    return sorted(
        names, key=lambda name: re.sub(r"\d+", lambda digits: digits[0].zfill(9), name.lower())
    )


def _settings(usage: Usage) -> list[NamedRow]:
    first, last = next_quarter(usage.last)
    rows: list[tuple[Content, ...]] = [
        ("First day", first, f"Filled in from the cases of {usage.first} to {usage.last}."),
        ("Last day", last, "The hours in Wanted are for these days: change them together."),
        ("Sessions may stay empty", "yes", None),
        ("Cycle", "1 week", None),
        ("Timetable is in force", "yes", "With no, a schedule is made afresh."),
        ("Format", LATEST, "Leave this as it is."),
    ]
    return [list(zip(("Setting", "Value", "Note"), row, strict=True)) for row in rows]


def _opening(usage: Usage, room: str) -> Iterator[tuple[str, Content]]:
    for weekday, day in enumerate(WEEKDAYS):
        morning, afternoon = (Weekly(room, weekday, half) in usage.held for half in (0, 1))
        yield day, _HALVES[1] if afternoon and not morning else morning + afternoon


def _lengths(usage: Usage, room: str) -> Iterator[NamedRow]:
    for half, name in enumerate(_HALVES):
        if hours := usage.hours.get((room, half)):
            row: NamedRow = [("Room", room), ("Hours", round((hours[1] - hours[0]) / 60, 2))]
            times = [("Half-day", name), ("Note", " to ".join(map(clock_text, hours)))]
            yield [*row, *times] if len(usage.halves) > 1 else row


def _teams(usage: Usage, name: str) -> Iterator[NamedRow]:
    weeks = [
        [(day, usage.teams.get(Weekly(name, at, half), 0)) for at, day in enumerate(WEEKDAYS)]
        for half in range(len(usage.halves))
    ]
    halves = [None] if weeks[0] == weeks[-1] else _HALVES
    for half, week in zip(halves, weeks, strict=False):
        yield [("Specialty", name), ("Half-day", half), *week]


def _is_occasional(usage: Usage, name: str) -> bool:
    return sum(usage.minutes[name]) < _OCCASIONAL and name not in usage.timetable().values()


def _wanted(usage: Usage, name: str) -> NamedRow:
    first, last = next_quarter(usage.last)
    weekdays = [(first + timedelta(day)).weekday() for day in range((last - first).days + 1)]
    week = usage.minutes[name]
    used = sum(week[weekday] for weekday in weekdays) / 60
    held = sum(
        weekdays.count(weekday) * (closes - opens) / 60
        for (room, weekday, half), holder in usage.timetable().items()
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
        ("Note", f"{name} used {sum(week) / 60:.1f} hours a week"),
    ]


def _timetable(usage: Usage, rooms: list[str]) -> Page:
    table = usage.timetable()
    weekdays = sorted({session.weekday for session in table})
    across = [(weekday, half) for weekday in weekdays for half in range(len(usage.halves))]
    # A row that names a specialty is not read as headings.
    corner = None if "room" in map(fold, usage.minutes) else "Room"
    grid: list[list[Content]] = [[corner, *(WEEKDAYS[weekday] for weekday, _ in across)]]
    if len(usage.halves) > 1:
        grid.append([None, *(_HALVES[half] for _, half in across)])
    grid += ([room, *(table.get(Weekly(room, *when)) for when in across)] for room in rooms)
    return timetable_page(grid)


def findings(log: Log, usage: Usage) -> Iterator[str]:
    yield (
        f"Read {counted(len(log.cases), 'case')} from {usage.first} to {usage.last}: "
        f"{counted(len(usage.takes), 'room')} and "
        f"{counted(len(usage.minutes), 'specialty', 'specialties')}."
    )
    yield "Columns: " + ", ".join(f"{role} {label}" for role, label in log.labels.items()) + "."
    yield (
        f"Off the weekly pattern in the log: {usage.off_pattern:,} of "
        f"{counted(usage.sessions, 'session')}."
    )


def assumptions(log: Log, usage: Usage) -> Iterator[str]:
    yield "The plan runs from {} to {}, and repeats weekly. Sessions may stay empty.".format(
        *next_quarter(usage.last)
    )
    holidays = listed(usage.holidays, 15) or "none"
    yield f"Holidays in the log, left out: {holidays}. Enter the plan's own under Closures."
    if log.timed:
        (dawn, noon), (_, dusk) = (map(clock_text, half) for half in usage.halves)
        yield (
            f"Afternoons start at {noon} (--afternoon). Time from {dusk} to {dawn} is left out. "
            "Times are local, and every case took place."
        )
        yield (
            f"Teams: the most rooms in which a specialty operated at the same time, for {BRIEF} "
            "minutes or more, on that weekday and half-day."
        )
    else:
        yield "With no times of day, a room has one session a day. Every case took place."
        yield "Teams: a room's busiest specialty came first that day, and the others followed."
    yield "A session is open if it was used in a third of the weeks. Its length fits 4 days in 5."
    total = sum(case.end - case.start for case in log.cases.values())
    turnover = f"with pauses of up to {TURNOVER} minutes" if log.timed else "without turnover"
    yield (
        f"Wanted: the hours used in the open sessions, {turnover}. "
        f"That covers {usage.minutes_counted / total:.0%} of the cases' time. "
        f"At most is the hours held, within {_SPARE[0]} to {_SPARE[1]} times those used."
    )
    if guests := [name for name in _in_order(usage.minutes) if _is_occasional(usage, name)]:
        yield (
            f"No session is asked for {listed(guests)}: under an hour a week, in others' sessions. "
            "To ask for some, fill in At least in Wanted."
        )
    yield "The sheet Timetable is in force: a session changes only where that gains enough."


def doubts(log: Log, usage: Usage) -> Iterator[str]:
    yield from log.skips()
    cases = log.cases.values()
    for kind, unused in (
        ("room", {case.room for case in cases} - usage.takes.keys()),
        ("specialty", {case.specialty for case in cases} - usage.minutes.keys()),
    ):
        if unused:
            yield f"left out, as it has no time in an open session: {kind} {listed(sorted(unused))}"
    if (days := (usage.last - usage.first).days + 1) < 21:
        yield f"it covers only {counted(days, 'day')}, which may not show the usual week"
