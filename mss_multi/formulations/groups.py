"""A model whose solutions become schedules by a plain table, which can be stored with it."""

from collections.abc import Sequence
from functools import partial
from itertools import cycle
from typing import NamedTuple

from mss_translators.linear import LinearModel, Sum

from mss_multi.formulations.solving import Solver, solve_whole
from mss_multi.model import Result, Run, Schedule


class Group(NamedTuple):
    """Sessions, as (room, day, slot), and how many of them each specialty gets, in order."""

    sessions: list[tuple[str, int, int]]
    counts: dict[str, Sum]


class GroupedModel(NamedTuple):
    model: LinearModel
    groups: list[Group]

    def solve(self, solver: Solver, run: Run) -> Result:
        return solve_whole(self.model, partial(fill, self.groups), solver, run)


def fill(groups: Sequence[Group], values: Sequence[int]) -> Schedule:
    """Counts that do not add up leave sessions empty or doubled, for the validator to see."""
    rows = []
    for sessions, counts in groups:
        names = [name for name, count in counts.items() for _ in range(count.value(values))]
        rows += [(*session, name) for session, name in zip(cycle(sessions), names)]
    return Schedule(rows)
