"""The tests that every backend should pass. docs/backends.md shows how to run them."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import permutations, product
from typing import ClassVar, NoReturn
from unittest import SkipTest

from mss_multi.api.comparing import compare
from mss_multi.api.solving import solve
from mss_multi.generator import generate
from mss_multi.model import (
    Backend,
    Blend,
    Cap,
    Instance,
    Level,
    Need,
    Period,
    Quota,
    Repair,
    Room,
    Schedule,
    Status,
    Target,
    Ward,
)
from mss_multi.runner.single import GRACE_SECONDS
from mss_multi.validator import validate

_SHORT_SECONDS = 0.5


@lru_cache  # each backend under test is checked on the same instances
def exhaustive_optimum(instance: Instance) -> tuple[int, ...] | None:
    """The least cost of any valid schedule, by trying them all. None if there is no such."""
    verdicts = (validate(instance, schedule) for schedule in _all_schedules(instance))
    return min((verdict.cost for verdict in verdicts if verdict.valid), default=None)


def _all_schedules(instance: Instance) -> Iterator[Schedule]:
    options = (
        [(room.name, day, slot, name) for name in instance.names_for(room)]
        for room, day, slot in instance.sessions()
    )
    return map(Schedule, product(*options))


class BackendConformance:
    """Subclass this under a name that starts with Test, set `backend`, and run pytest.

    A backend may decline a problem with the status "unsupported", and those tests are skipped.
    """

    backend: ClassVar[str | Backend]
    """The backend to test: its name, `"module:Class"`, or a backend object."""
    must_prove: ClassVar[bool] = False
    """Set it for an exact backend. A small case then fails if it is declined, or not proved."""

    def test_meets_targets_that_can_be_met(self) -> None:
        self._check(_hospital(targets=_targets(a=50, b=25, c=25)))

    def test_comes_as_near_as_can_be_to_other_targets(self) -> None:
        self._check(_hospital(targets=_targets(a=60, b=30, c=30)))

    def test_gives_a_share_to_a_specialty_without_a_target(self) -> None:
        self._check(_hospital(targets=_targets(a=60, b=40)))

    def test_counts_each_of_overlapping_periods(self) -> None:
        early, late = _targets(Period(1, 9), a=60), _targets(Period(2, 20), a=10)
        self._check(_hospital(targets=(*early, *late, *_targets(b=40))))

    def test_proves_that_there_is_no_schedule(self) -> None:
        self._check(_hospital(targets=_targets(c=90)))

    def test_keeps_odd_names(self) -> None:
        names = ('say "é"', "=1+1", "not")
        self._check(_hospital(names, targets=(Target(names[0], 50, 35, _ALL_DAYS),)))

    def test_solves_the_needs_problem(self) -> None:
        needs = Need("a", 50, Period(1, 3)), Need("b", 50, Period(3, 20))
        self._check(_hospital(needs=needs))

    def test_solves_the_rescheduling_problem(self) -> None:
        in_force = Schedule(
            (room.name, day, slot, "b") for room, day, slot in _hospital().sessions()
        )
        caps = (Cap("b", 2, Period(1, 20)),)
        repair = Repair(in_force, frozen_days=frozenset([2]), caps=caps)
        self._check(_hospital(targets=_targets(a=40, b=30), repair=repair))

    def test_keeps_quotas_in_each_window(self) -> None:
        teams = Quota(["b"], per="slot", most=1), Quota(["a", "c"], days=[8], per="day", most=2)
        weekly = Quota(["c"], rooms=["2"], per="week", least=1)
        self._check(_hospital(quotas=(*teams, weekly, Quota(["b"], least=8, weight=1))))

    def test_weighs_wishes_for_hours(self) -> None:
        wishes = (
            Quota([name], unit="minutes", least=least, weight=weight, relative=True)
            for name, least, weight in (("a", 700, 1), ("b", 1100, 2), ("c", 500, 1))
        )
        self._check(_hospital(quotas=tuple(wishes)))

    def test_proves_that_quotas_conflict(self) -> None:
        self._check(_hospital(quotas=(Quota(["a"], least=4), Quota(["a"], per="day", most=1))))

    def test_takes_goals_in_their_order(self) -> None:
        instance = _hospital(
            targets=_targets(a=25, b=50), quotas=(Quota(["a"], least=4, weight=1),)
        )
        for goals in permutations([Level.DISTANCE, Level.MISSED_WISHES]):
            self._check(replace(instance, goals=(*goals, Level.SPLIT_DAYS)))

    def test_keeps_to_a_pattern_as_far_as_the_quotas_allow(self) -> None:
        quotas = Quota(["a"], days=[1], least=2), Quota(["a"], days=[8], most=1)
        for cycle in (7, 1):
            self._check(replace(_hospital(quotas=quotas), cycle=cycle))

    def test_levels_the_wards(self) -> None:
        stays = {"a": [200, 120, 40], "b": [90] * 9}  # the second runs past the end of the plan
        wards = Ward("general", stays), Ward("intensive", {"c": [150, 35]})
        self._check(replace(_hospital(quotas=(Quota(["b"], least=2),)), wards=wards))

    def test_fills_no_more_beds_than_there_are(self) -> None:
        instance = _hospital(quotas=(Quota(["b"], least=1), Quota(["b"], least=8, weight=1)))
        for beds in (4, 1):
            self._check(replace(instance, wards=(Ward("general", {"b": [150, 60]}, beds),)))

    def test_weighs_the_measures_of_a_blend(self) -> None:
        wishes = Quota(["a"], least=3, weight=1), Quota(["c"], least=1, weight=1)
        instance = replace(_hospital(quotas=wishes), cycle=1)
        for weight in (1, 5):  # either measure gives way to the other
            blend = Blend({Level.MISSED_WISHES: 2, Level.OFF_PATTERN: weight})
            self._check(replace(instance, goals=(blend, Level.WORST_SHORTFALL)))

    def test_keeps_a_measure_under_its_ceiling(self) -> None:
        wishes = Quota(["a"], least=5, weight=9), Quota(["b"], least=7, weight=1)
        for most in (40, 10):  # the second cannot be kept
            self._check(replace(_hospital(quotas=wishes), ceilings={Level.WORST_SHORTFALL: most}))

    def test_stops_at_the_time_limit(self) -> None:
        for instance in _hard_hospitals():
            comparison = compare([instance], [self.backend], time_limit=_SHORT_SECONDS)
            (run,) = comparison.records
            if run.status is not Status.UNSUPPORTED:
                break
        else:
            self._declined(run.message)
        # The status cannot tell: a run that is killed keeps the schedules that it has offered.
        if run.wall_seconds >= _SHORT_SECONDS + GRACE_SECONDS:
            raise AssertionError("the backend ran past the time limit, and had to be killed")
        if run.status not in (Status.OPTIMAL, Status.FEASIBLE, Status.TIMEOUT):
            raise AssertionError(f"a short time limit ended in {run.status}: {run.message}")
        if comparison.disagreements:
            raise AssertionError(comparison.disagreements[0])

    def _check(self, instance: Instance) -> None:
        result = solve(instance, self.backend, time_limit=60 if self.must_prove else 10)
        if result.status is Status.UNSUPPORTED:
            self._declined(result.message)
        optimum = exhaustive_optimum(instance)
        expected = Status.INFEASIBLE if optimum is None else Status.OPTIMAL
        # A heuristic need not prove anything, but must find a schedule where there is one.
        modest = Status.TIMEOUT if optimum is None else Status.FEASIBLE
        excused = result.status is modest and not self.must_prove
        if not excused and (result.status, result.cost) != (expected, optimum):
            raise AssertionError(
                f"exhaustive search gives {expected} {optimum}, and not {result!r}"
            )
        if optimum is not None and result.bound is not None and result.bound > optimum:
            raise AssertionError(f"the bound {result.bound} is above the optimum {optimum}")

    def _declined(self, message: str) -> NoReturn:
        raise (AssertionError if self.must_prove else SkipTest)(f"unsupported: {message}")


def _hard_hospitals() -> Iterator[Instance]:
    """Instances that are quick to build a model for, and hard to prove. The first is the hardest.

    The others are for a backend that takes only the paper's problems.
    """
    yield generate("beds", rooms=5, specialties=8, days=7)
    yield generate("shifting", rooms=8, days=20)
    yield generate("tight", rooms=8, days=20)


_ALL_DAYS = Period(1, 20)


def _targets(period: Period = _ALL_DAYS, **shares: int) -> tuple[Target, ...]:
    return tuple(Target(name, share, 35, period) for name, share in shares.items())


def _hospital(
    names: tuple[str, str, str] = ("a", "b", "c"),
    targets: tuple[Target, ...] = (),
    needs: tuple[Need, ...] = (),
    repair: Repair | None = None,
    quotas: tuple[Quota, ...] = (),
) -> Instance:
    """Eight sessions, on days of two sizes, with some of them a week apart."""
    a, b, c = names
    rooms = [Room("1", (a, b), ((1, 2), (2, 1), (8, 2))), Room("2", (b, c), ((1, 1), (8, 2)))]
    lengths = tuple((day, (270, 210)) for day in (1, 2, 8)) if quotas else ()
    return Instance(
        rooms=tuple(replace(room, minutes=lengths) for room in rooms),
        specialties=names,
        targets=targets or (() if needs or quotas else _targets(a=50)),
        needs=needs,
        repair=repair,
        quotas=quotas,
    )
