"""An instance: the rooms, their sessions, and what is asked of the schedule."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from mss_multi.model.catalogue import problem_of, usual_levels
from mss_multi.model.checks import InputError, freeze
from mss_multi.model.goals import ByMeasure, Goal, checked_ceilings, checked_goals
from mss_multi.model.hospital import EMPTY
from mss_multi.model.quota import FixedList, chosen_slots
from mss_multi.model.requirements import Requirements
from mss_multi.model.schedule import Session


@dataclass(frozen=True, kw_only=True)
class Instance(Requirements):
    """One scheduling problem, checked when made. docs/problem.md has the rules."""

    goals: tuple[Goal, ...] | None = None
    """The levels of the cost: each a measure's name, or a weight for each of several names.

    Left out, they are the usual ones that apply.
    """
    ceilings: Mapping[str, int] = field(default=ByMeasure(), repr=False)
    """The most that each of these measures may be."""
    name: str = field(default="instance", compare=False)
    quoted_names: frozenset[str] = field(default=frozenset(), compare=False, repr=False)
    """Names that an ASP file wrote as strings, so that facts written for it spell them alike."""
    closures: Mapping[Session, str] = field(default_factory=dict, compare=False, repr=False)
    """The sessions that a closure took away, each with its note. No file stores them."""
    used_minutes: Mapping[str, int] = field(default_factory=dict, compare=False, repr=False)
    """By specialty, the time that a log shows it to use, scaled to the plan. It binds nothing."""
    fixed_lists: tuple[FixedList, ...] = field(default=(), compare=False, repr=False)
    """The rows of the sheet Fixed sessions, for messages. Their quotas are what binds."""
    title: str = field(default="", compare=False, repr=False)
    """The hospital's own title for its timetable. Only tables store it."""
    week_one: int | None = field(default=None, compare=False, repr=False)
    """A day in week 1 of the cycle, even one before the plan. Only tables store it."""
    has_lettered_weeks: bool = field(default=False, compare=False, repr=False)
    """Whether the cycle's weeks are called A, B and so on. Only tables store it."""
    keeps_lists: bool = field(default=False, compare=False, repr=False)
    """Whether a repair may never change a session only to make a day or a week more regular."""

    def __post_init__(self) -> None:
        super().__post_init__()
        freeze(self, ceilings=checked_ceilings(self))
        if self.goals is not None:
            freeze(self, goals=checked_goals(self, self.goals))
        elif not (self.levels or self.quotas or self.ceilings):
            raise InputError("there are no targets and no needs, and no quotas or goals")
        if repair := self.repair:  # outside the plan there is nothing to freeze
            frozen = frozenset(day for day in repair.frozen_days if 1 <= day <= self.last_day)
            if frozen != repair.frozen_days:
                freeze(self, repair=replace(repair, frozen_days=frozen))

    @cached_property
    def problem(self) -> str:
        """The paper's "targets", "needs" or "rescheduling"; with more, "hospital"."""
        return problem_of(self)

    @cached_property
    def levels(self) -> tuple[Goal, ...]:
        """The levels of the cost, the most important first."""
        return usual_levels(self) if self.goals is None else self.goals


def held_empty(instance: Instance) -> dict[Session, str]:
    """The sessions that must stay unused, as a closed morning must, with the name that they get."""
    unused = [name for name in instance.assignable if name.casefold() == EMPTY.casefold()]
    return {
        (room, day, slot): name
        for name in unused
        if name not in instance.specialties
        for quota in instance.quotas
        if quota.specialties == {name} and quota.is_fixed_list and not quota.weight
        for day, slot, rooms in chosen_slots(instance, quota)
        if len(rooms) == 1
        for room in rooms
    }
