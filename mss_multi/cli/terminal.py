"""A schedule as tables of plain text."""

import re
from itertools import groupby

from tabulate import tabulate

from mss_multi.model.wording import counted, shared_start
from mss_multi.presenting.pattern import Timetable
from mss_multi.presenting.view import ShareLine, View

_WIDEST_NAME = 16
_PERIODS_ACROSS = 6
_MOST_WISHES = 15


def first_week(view: View) -> str:
    """The pattern takes its place where there is one. The wards' peaks follow."""
    short = _short_names(view)
    table = _pattern(view.timetable, short) if view.timetable else _week(view, short)
    key = [f"{code}: {name}" for name, code in short.items() if code != name]
    lines = [table] if view.shares else [table, *key]  # the shares spell names out
    return "\n\n".join(filter(None, ["\n".join(lines), beds(view)]))


def beds(view: View) -> str:
    return "\n".join(f"{load.ward.name}: {load.summary}." for load in view.loads)


def _pattern(timetable: Timetable, short: dict[str, str]) -> str:
    tables = [f"The timetable {timetable.summary}."]
    for week in timetable.weeks:
        rows = [
            [room, slot, *(short.get(name, name) if name else "-" for name in names)]
            for room, slot, names in week.lines
        ]
        tables.append(f"{week.title}:\n{_table(['Room', '', *week.days], rows)}")
    return "\n\n".join(tables)


def _week(view: View, short: dict[str, str]) -> str:
    week = [day for day in view.weeks[0] if 1 <= day <= view.instance.last_day]

    def cell(room: str, day: int) -> str:
        return "\n".join(short[name] for name, _ in groupby(view.slots(room, day))) or "-"

    rows = [[room, *(cell(room, day) for day in week)] for room in view.rooms]
    return _table(["First week", *map(view.day_title, week)], rows)


def shares(view: View) -> str:
    short, instance = _short_names(view), view.instance
    lines = {line[:2]: line for line in view.shares}

    def cell(line: ShareLine) -> str:
        return f"{line.share:>3}" + ("" if line.asked is None else f" ({line.asked})")

    def title(name: str) -> str:
        return name if short[name] == name or instance.repair else f"{name} [{short[name]}]"

    tables = []
    for start in range(0, len(instance.periods), _PERIODS_ACROSS):
        periods = instance.periods[start : start + _PERIODS_ACROSS]
        rows = [[title(s), *(cell(lines[s, it]) for it in periods)] for s in instance.specialties]
        tables.append(
            _table([f"Share % ({view.asked.lower()})", *map(instance.describe, periods)], rows)
        )
    return "\n\n".join(tables)


def wishes(view: View) -> str:
    if not view.wishes:
        return ""
    rows = [
        [it.wish, it.specialties, it.when, it.got, it.wished, it.miss]
        for it in view.wish_lines[:_MOST_WISHES]
    ]
    lines = [
        f"Wishes: {view.wish_tally}.",
        _table(["Wish", "For", "When", "Got", "Wished", "Miss"], rows),
    ]
    if rest := view.wish_lines[_MOST_WISHES:]:
        more = sum(len(it.windows) for it in rest)
        missed = sum(len(it.windows) for it in rest if it.miss)
        lines.append(
            f"And {more:,} more, {missed:,} of them missed. A schedule saved as .xlsx has all."
        )
    return "\n".join(lines)


def changes(view: View) -> str:
    if not view.changes:
        return "No change: the schedule in force stands."
    rows = [
        [
            view.day_title(it.day),
            it.room,
            str(it.slot),
            it.before or "(new)",
            it.after or "(closed)",
        ]
        for it in view.changes
    ]
    closed = sum(change.after is None for change in view.changes)
    new = sum(change.before is None for change in view.changes)
    tally = f"{counted(len(rows) - closed - new, 'session')} changed, {closed} closed, {new} new."
    return f"{tally}\n\n{_table(['When', 'Room', 'Slot', 'Was', 'Now'], rows)}"


def _table(headings: list[str], rows: list[list[str]]) -> str:
    return tabulate(rows, headings, disable_numparse=True, preserve_whitespace=True)


def _short_names(view: View) -> dict[str, str]:
    """Where some names are long, all lose the words that they start with, and are abbreviated."""
    short = {name: name for name in view.instance.assignable}
    declared = view.instance.specialties
    if max(map(len, short)) <= _WIDEST_NAME:
        return short
    shared = shared_start(name.split()[:-1] for name in declared) if len(declared) > 1 else 0
    for name in short:
        stem = " ".join(name.split()[shared:]) if name in declared else name
        if len(stem) > _WIDEST_NAME:
            first, *rest = re.findall(r"\w+", stem) or ["?"]
            stem = (first[:8] + "." * bool(rest) + "".join(word[0] for word in rest))[:14]
        code, number = stem, 1
        while code != name and code in short.values():
            code = f"{stem}{(number := number + 1)}"
        short[name] = code
    return short
