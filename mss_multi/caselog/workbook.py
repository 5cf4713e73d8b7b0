"""The usual week of a log, as a planner's sheets for the next quarter."""

import re
from collections.abc import Iterable, Iterator
from datetime import date, timedelta

from mss_multi.caselog.times import clock_text
from mss_multi.caselog.usage import Usage, Weekly
from mss_multi.formats.tables.layouts import WEEKDAYS, Content, Page
from mss_multi.formats.template import NamedRow, filled_pages, timetable_page
from mss_multi.formats.versions import LATEST
from mss_multi.model import Level

_HALVES = ("morning", "afternoon")


def next_quarter(last: date) -> tuple[date, date]:
    """The first and last day of the three months after this day's."""

    def month_after(months: int) -> date:
        year, month = divmod(12 * last.year + last.month - 1 + months, 12)
        return date(year, month + 1, 1)

    return month_after(1), month_after(4) - timedelta(1)


def pages_of(usage: Usage) -> list[Page]:
    rooms, specialties = _in_order(usage.takes), _in_order(usage.minutes)
    tables: dict[str, list[NamedRow]] = {
        "Settings": _settings(usage),
        "Rooms": [
            [("Room", room), *((it, "x" * (it in usage.takes[room])) for it in specialties)]
            for room in rooms
        ],
        "Opening": [[("Room", room), *_opening(usage, room)] for room in rooms],
        "Lengths": [row for room in rooms for row in _lengths(usage, room)],
        "Teams": [row for name in specialties for row in _teams(usage, name)],
        "Wanted": [_wanted(usage, name) for name in specialties],
        "Goals": [
            [("Goal", str(Level.MISSED_WISHES)), ("Note", "The rows with a weight")],
            [("Goal", str(Level.OFF_PATTERN)), ("Note", "Sessions that differ from week to week")],
        ],
    }
    return [*filled_pages(tables), _timetable(usage, rooms)]


def _in_order(names: Iterable[str]) -> list[str]:
    """Theatre 2 comes before Theatre 10."""
    return sorted(names, key=lambda name: re.sub(r"\d+", lambda it: it[0].zfill(9), name.lower()))


def _settings(usage: Usage) -> list[NamedRow]:
    first, last = next_quarter(usage.last)
    rows: list[tuple[Content, ...]] = [
        ("First day", first, f"Filled in from the cases of {usage.first} to {usage.last}."),
        ("Last day", last, "The hours in Wanted are for these days: change them together."),
        ("Sessions may stay empty", "yes", None),
        ("Cycle", "1 week", None),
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


def _wanted(usage: Usage, name: str) -> NamedRow:
    first, last = next_quarter(usage.last)
    days = (first + timedelta(day) for day in range((last - first).days + 1))
    week = usage.minutes[name]
    return [
        ("Specialty", name),
        ("At least", max(1, round(sum(week[day.weekday()] for day in days)) // 60)),
        ("Unit", "hours"),
        ("Period", "whole plan"),
        ("Weight", 1),
        ("Relative", "x"),
        ("Note", f"{name} used {sum(week) / 60:.1f} hours a week"),
    ]


def _timetable(usage: Usage, rooms: list[str]) -> Page:
    table = usage.timetable()
    weekdays = sorted({session.weekday for session in table})
    across = [(weekday, half) for weekday in weekdays for half in range(len(usage.halves))]
    grid: list[list[Content]] = [["Room", *(WEEKDAYS[weekday] for weekday, _ in across)]]
    if len(usage.halves) > 1:
        grid.append([None, *(_HALVES[half] for _, half in across)])
    grid += ([room, *(table.get(Weekly(room, *it)) for it in across)] for room in rooms)
    return timetable_page(grid)
