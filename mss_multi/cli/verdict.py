"""Broken rules in words, each with the cells at fault."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mss_multi.formats.tables.layouts import WEEKDAYS
from mss_multi.formats.tables.schedules import PlacedSchedule
from mss_multi.model import Instance
from mss_multi.model.wording import counted, listed
from mss_multi.validator import RULES, Violation

_MOST_OF_A_RULE = 50


class Breach(NamedTuple):
    """One violation or, in a timetable that repeats, all that the same cells cause."""

    violations: list[Violation]
    cells: tuple[str, ...]


def breaches(violations: Sequence[Violation], placed: PlacedSchedule) -> list[Breach]:
    several = len({cell.sheet.name for cells in placed.cells.values() for cell in cells}) > 1
    alike = defaultdict(list)
    for index, it in enumerate(violations):
        cells = (cell for session in it.sessions for cell in placed.cells.get(session, ()))
        addresses = dict.fromkeys(f"{cell.sheet.name}!" * several + cell.address for cell in cells)
        alike[(it.rule, it.subject) if placed.repeats else index, tuple(addresses)].append(it)
    return [Breach(its, cells) for (_, cells), its in alike.items()]


def breach_lines(found: Sequence[Breach], instance: Instance, *, plain: bool) -> Iterator[str]:
    """In plain words, a rule goes without its code."""
    for rule in RULES:
        its, code = [it for it in found if it.violations[0].rule == rule], f"{rule}: " * (not plain)
        for violations, cells in its[:_MOST_OF_A_RULE]:
            where = f"cell{'s' * (len(cells) > 1)} {listed(cells)}" if cells else ""
            remark = "; ".join(filter(None, [where, _how_often(violations, instance)]))
            yield f"{code}{violations[0].message}" + f" ({remark})" * bool(remark)
        if len(its) > _MOST_OF_A_RULE:
            yield f"{code}and {len(its) - _MOST_OF_A_RULE:,} more"


def _how_often(violations: Sequence[Violation], instance: Instance) -> str:
    if len(violations) == 1:
        return ""
    days = {it.day for it in violations if it.day}
    if len(weekdays := {*map(instance.weekday, days)}) == 1 < len(days):
        return f"on {counted(len(days), WEEKDAYS[min(weekdays)])}"
    return f"{len(violations):,} times"
