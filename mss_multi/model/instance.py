"""An instance: the rooms, their sessions, and what is asked of the schedule."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from mss_multi.model.catalogue import problem_of, usual_levels
from mss_multi.model.checks import InputError, check_type, freeze
from mss_multi.model.goals import ByMeasure, Goal, checked_ceilings, checked_goals
from mss_multi.model.hospital import EMPTY
from mss_multi.model.quota import FixedList, chosen_slots
from mss_multi.model.requirements import Requirements
from mss_multi.model.schedule import Session
from mss_multi.model.slips import warn_of_new_slips


@dataclass(frozen=True, kw_only=True)
class Instance(Requirements):
    """One scheduling problem: a hospital's rooms, and what is asked of its schedule.

    An instance is checked when it is made, and cannot be changed. `dataclasses.replace` makes a
    variant. Wherever it takes a list, it also takes a single item. It stores each list as a tuple,
    and each date as a day number. docs/problem.md has the rules.

    Args:
        rooms: The operating rooms.
        specialties: The specialties' names. If left out, they are all the names that the rooms
            take, except "Empty". A name that a room takes and that is not listed here can be given
            sessions, but has no share.
        first_date: The date of day 1. If the rooms have dates, it is the first of these unless you
            give another. In a plan without dates, day 1 counts as a Monday.
        s_max: The number of sessions in a full day, by which ASP facts number their sessions. 0
            means the most sessions that any room has in one day.
        owners: The specialty of each surgeon or named list, as in `{"Surgeon A": "eyes"}`. An owner
            may have any session that its specialty could have.
        targets: The share that each specialty should get in each period.
        needs: The smallest share that each specialty must get in each period. An instance cannot
            have both targets and needs.
        repair: The schedule that is in use, if the task is to change it.
        quotas: The hospital's own rules and wishes, such as teams, absences and fixed sessions.
        cycle: The number of days after which the timetable should repeat, such as 7 or 14.
        wards: The wards whose beds the patients fill.
        ceilings: The most that a measure may be, as in `{"split days": 10}`. Each number is in the
            unit of its measure, which `Level` gives.
        goals: What to minimise, the most important goal first. A goal is the name of a measure, or
            a dict with a weight for each of several measures. If left out, the goals are the usual
            measures for the instance's data.
        name: What reports and messages call the instance.
    """

    goals: Sequence[Goal] | None = None
    ceilings: Mapping[str, int] = field(default=ByMeasure(), repr=False)
    name: str = field(default="instance", compare=False)
    quoted_names: frozenset[str] = field(default=frozenset(), compare=False, repr=False)
    """Names that an ASP file wrote as strings, so that facts written for it spell them alike."""
    closures: Mapping[Session, str] = field(default_factory=dict, compare=False, repr=False)
    """The sessions that a closure took away, each with its note. No file stores them."""
    used_minutes: Mapping[str, int] = field(default_factory=dict, compare=False, repr=False)
    """The minutes that each specialty used in a case log, scaled to the plan. Only for reports."""
    fixed_lists: tuple[FixedList, ...] = field(default=(), compare=False, repr=False)
    """The rows of the sheet Fixed sessions, for messages. The rules are in `quotas`."""
    title: str = field(default="", compare=False, repr=False)
    """The hospital's own title for its timetable. Only tables store it."""
    week_one: int | None = field(default=None, compare=False, repr=False)
    """A day in week 1 of the cycle, even one before the plan. Only tables store it."""
    has_lettered_weeks: bool = field(default=False, compare=False, repr=False)
    """Whether the cycle's weeks are called A, B and so on. Only tables store it."""
    keeps_lists: bool = field(default=False, compare=False, repr=False)
    """Whether a repair may never change a session only to make a day or a week more regular."""
    known_slips: frozenset[str] = field(default=frozenset(), compare=False, repr=False)
    """The warnings that were given. `replace` hands them on, so a variant does not repeat them."""

    def __post_init__(self) -> None:
        super().__post_init__()
        check_type(self.name, str, "an instance's name")
        freeze(self, ceilings=checked_ceilings(self))
        if self.goals is not None:
            freeze(self, goals=checked_goals(self, self.goals))
        elif not (self.levels or self.quotas or self.ceilings):
            raise InputError("there are no targets and no needs, and no quotas or goals")
        slips = warn_of_new_slips(self, self.known_slips, has_closures=bool(self.closures))
        freeze(self, known_slips=slips)

    @cached_property
    def problem(self) -> str:
        """The kind of problem: "targets", "needs" or "rescheduling", which are the paper's three.

        It is "hospital" if the instance has any other rule or goal.
        """
        return problem_of(self)

    @cached_property
    def levels(self) -> tuple[Goal, ...]:
        """The goals that apply, the most important first. A cost has one number for each."""
        return usual_levels(self) if self.goals is None else tuple(self.goals)


def held_empty(instance: Instance) -> dict[Session, str]:
    """The sessions that must stay unused, such as a closed morning, each with its name for that."""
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
