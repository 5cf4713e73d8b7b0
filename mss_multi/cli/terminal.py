"""A schedule as tables of plain text."""

import re

from tabulate import tabulate

from mss_multi.formats.walls.schedule import PlacedSchedule
from mss_multi.model.wording import shared_start
from mss_multi.presenting.scorecard import Scorecard
from mss_multi.presenting.view import ShareLine, View
from mss_multi.presenting.weeks import Timetable, Week

_WIDEST_NAME = 16
_PERIODS_ACROSS = 6
_MOST_WISHES = 3
_MOST_CHANGES = 15


def scorecard(card: Scorecard) -> str:
    return "\n\n".join(_table(*table) for table in card.tables)


def as_read(placed: PlacedSchedule) -> str:
    tables = "\n\n".join(_table(*grid) for grid in placed.as_read)
    return tables and (
        f"The timetable as it was read (morning / afternoon):\n{tables}\nIt {placed.repetition}."
    )


def first_week(view: View) -> str:
    """The repeating pattern if there is one, or else the first week."""
    short = _short_names(view)
    if view.timetable:
        table = _pattern(view.timetable, short)
    else:
        days = [day for day in view.weeks[0] if day >= 1]
        table = _week("First week", view.week(days), short)
    key = [f"{code}: {name}" for name, code in short.items() if code != name]
    lines = [table] if view.shares else [table, *key]  # the shares spell names out
    return "\n".join(lines)


def _pattern(timetable: Timetable, short: dict[str, str]) -> str:
    tables = (
        f"{week.title}, {week.dates}:\n{_week('Room', week, short)}" for week in timetable.weeks
    )
    return "\n\n".join([f"The timetable {timetable.summary}.", *tables])


def _week(corner: str, week: Week, short: dict[str, str]) -> str:
    rows = [
        [room, part, *(short[box.holder] if box.holder else "-" for box in boxes)]
        for room, part, boxes in week.lines
    ]
    return _table([corner, "", *week.days], rows)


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
        rows = [
            [title(s), *(cell(lines[s, period]) for period in periods)]
            for s in instance.specialties
        ]
        tables.append(
            _table([f"Share % ({view.asked.lower()})", *map(instance.describe, periods)], rows)
        )
    return "\n\n".join(tables)


def wishes(view: View) -> str:
    """The costliest misses, each with its reason."""
    missed = [line for line in view.wish_lines if line.miss]
    if not missed:
        return ""
    lines = ["Missed wishes, the costliest first:"]
    for line in missed[:_MOST_WISHES]:
        lines.append(
            f"  - {line.wish}, {line.when}: {line.specialties} got {line.got} "
            f"and wished for {line.wished}, so {line.miss}."
        )
        if reason := view.obstacles.get(line.amounts[0]):
            lines.append(f"    Why: {reason}.")
    if more := sum(len(line.windows) for line in missed[_MOST_WISHES:]):
        lines.append(f"  And {more:,} more. A schedule saved as .html or .xlsx has all.")
    return "\n".join(lines)


def changes(view: View) -> str:
    if not view.wall_changes:
        return "No change: the schedule in force stands." if view.earlier else ""
    tally = view.change_tally if view.earlier else "for closures and leave"
    lines = [f"{tally[0].upper()}{tally[1:]}:", *map(str, view.wall_changes[:_MOST_CHANGES])]
    if more := len(view.wall_changes[_MOST_CHANGES:]):
        lines.append(f"And {more:,} more such lines. A schedule saved as .html or .xlsx has all.")
    return "\n  ".join(lines)


def _table(headings: list[str], rows: list[list[str]]) -> str:
    return tabulate(rows, headings, disable_numparse=True, preserve_whitespace=True)


def _short_names(view: View) -> dict[str, str]:
    """If any name is too long, drop the first words that all share, and abbreviate the rest."""
    short = {name: name for name in view.instance.assignable}
    declared = view.instance.specialties
    if max(map(len, short)) <= _WIDEST_NAME:
        return short
    shared = shared_start(name.split()[:-1] for name in declared) if len(declared) > 1 else 0
    for name in short:
        stem = " ".join(name.split()[shared:]) if name in declared else name
        if len(stem) > _WIDEST_NAME:
            first, *rest = re.findall(r"\w+", stem) or ["?"]
            initials = "".join(word[0] for word in rest)
            stem = (f"{first[:8]}.{initials}" if rest else first[:8])[:14]
        code, number = stem, 1
        while code != name and code in short.values():
            code = f"{stem}{(number := number + 1)}"
        short[name] = code
    return short
