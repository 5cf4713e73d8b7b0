"""An instance: the rooms, their sessions, and what is asked of the schedule."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from mss_multi.model.catalogue import problem_of, usual_levels
from mss_multi.model.checks import InputError, check_whole, freeze
from mss_multi.model.days import MAX_DAY, Period
from mss_multi.model.goals import ByMeasure, Goal, checked_ceilings, checked_goals
from mss_multi.model.hospital import EMPTY, Hospital
from mss_multi.model.quota import Quota, check_quotas, chosen_slots
from mss_multi.model.repair import Repair
from mss_multi.model.schedule import Session
from mss_multi.model.shares import Need, Target
from mss_multi.model.ward import Ward, check_wards


@dataclass(frozen=True, kw_only=True)
class Instance(Hospital):
    """One scheduling problem, checked when made. docs/problem.md has the rules."""

    targets: tuple[Target, ...] = field(default=(), repr=False)
    needs: tuple[Need, ...] = field(default=(), repr=False)
    repair: Repair | None = field(default=None, repr=False)
    quotas: tuple[Quota, ...] = field(default=(), repr=False)
    cycle: int | None = None
    """The days after which the timetable should repeat."""
    wards: tuple[Ward, ...] = field(default=(), repr=False)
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

    def __post_init__(self) -> None:
        super().__post_init__()
        for name in ("targets", "needs", "quotas", "wards"):
            freeze(self, **{name: tuple(getattr(self, name))})
        self._check_requests()
        check_quotas(self.quotas, self)
        check_wards(self.wards, self)
        if self.cycle is not None:
            check_whole(self.cycle, "the cycle", 1, MAX_DAY)
        freeze(self, ceilings=checked_ceilings(self))
        if self.goals is not None:
            freeze(self, goals=checked_goals(self))
        elif not (self.levels or self.quotas or self.ceilings):
            raise InputError("there are no targets and no needs, and no quotas or goals")
        if repair := self.repair:  # outside the plan there is nothing to freeze
            frozen = frozenset(day for day in repair.frozen_days if 1 <= day <= self.last_day)
            if frozen != repair.frozen_days:
                freeze(self, repair=replace(repair, frozen_days=frozen))

    def _check_requests(self) -> None:
        if self.targets and self.needs:
            raise InputError(
                "there are both targets and needs; they are different problems with different "
                "costs, so keep one kind"
            )
        asked = Counter((request.specialty, request.period) for request in self.requests)
        for (specialty, period), times in asked.items():
            if times > 1:
                raise InputError(
                    f'"{specialty}" has two different {"targets" if self.targets else "needs"} '
                    f"for {self.describe(period)}"
                )

    @cached_property
    def problem(self) -> str:
        """The paper's "targets", "needs" or "rescheduling"; with more, "hospital"."""
        return problem_of(self)

    @cached_property
    def levels(self) -> tuple[Goal, ...]:
        """The levels of the cost, the most important first."""
        return usual_levels(self) if self.goals is None else self.goals

    @property
    def requests(self) -> tuple[Target | Need, ...]:
        """The targets or the needs, whichever there are."""
        return self.targets or self.needs

    @cached_property
    def periods(self) -> tuple[Period, ...]:
        """The periods that have sessions, in order. The others are ignored."""
        days = sorted({day for room in self.rooms for day, _ in room.open_days})
        named = sorted({request.period for request in self.requests})
        return tuple(p for p in named if bisect_left(days, p.start) < bisect_left(days, p.end))


def held_empty(instance: Instance) -> dict[Session, str]:
    """The sessions that must stay unused, as a closed morning must, with the name that they get."""
    unused = [name for name in instance.assignable if name.casefold() == EMPTY.casefold()]
    return {
        (room, day, slot): name
        for name in unused
        if name not in instance.specialties
        for quota in instance.quotas
        if quota.specialties == {name} and quota.per == "slot" and quota.least and not quota.weight
        for day, slot, rooms in chosen_slots(instance, quota)
        if len(rooms) == 1
        for room in rooms
    }
