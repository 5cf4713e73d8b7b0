"""Goals: what makes one schedule better than another."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial

from mss_multi.formats.tables import values
from mss_multi.formats.tables.columns import NOTE
from mss_multi.formats.tables.draft import Draft, Entry
from mss_multi.formats.tables.layouts import NONE, Column, Layout, Rows
from mss_multi.formats.tables.sheet import Value, fold
from mss_multi.model import Instance, Level
from mss_multi.model.goals import level_named
from mss_multi.model.wording import listed


def _goal(_: Draft, value: Value) -> Level | None:
    name = fold(values.name(value))
    return None if name == NONE else level_named(name)


_GOAL = Column("Goal", _goal, ("Goals", "Level"))


def _read(draft: Draft, entries: Iterable[Entry]) -> None:
    for entry in entries:
        goals = draft.fields.setdefault("goals", [])
        if (goal := entry[_GOAL]) in goals:
            entry.fault(_GOAL, f'the goal "{goal}" is listed twice')
        elif goal:
            goals.append(goal)
            draft.checks.append((entry.cell(_GOAL).place, partial(replace, goals=(goal,))))


def _write(instance: Instance) -> Rows:
    return [] if instance.goals is None else [{_GOAL: str(it)} for it in instance.goals or [NONE]]


GOALS = Layout(
    "Goals",
    (_GOAL, NOTE),
    required=(_GOAL,),
    advice="What to keep low, the most important at the top. What is not listed does not count. "
    f"With no rows, all that apply are taken. There are: {listed(Level, len(Level))}.",
    read=_read,
    write=_write,
    other_names=("Goal",),
    since=2,
)
