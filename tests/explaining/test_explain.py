from dataclasses import replace
from itertools import product

import pytest
from hypothesis import given, settings

import mss_multi
from mss_multi import Cap, Need, Period, Room, Run, Schedule, Status, Target
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.conformance import exhaustive_optimum
from mss_multi.explaining.conflict import impossible_stretches, minimal_conflict
from mss_multi.explaining.infeasible import explain_infeasible
from mss_multi.explaining.requirements import AtLeast, AtMost, Trial
from mss_multi.model import Repair
from tests.support.cases import small
from tests.support.hospitals import CLINIC_BEST, WEEK, any_tiny_instance, clinic, solve_here

SOLVER = CpSatBackend().solve_model
CAUSES = {
    "forced_share": "general may have at most 146 sessions in days 1-30; "
    "the 3 rooms that take nothing else (2, 3 and 4) have 180",
    "no_room": "skin needs at least 2 sessions in days 1-30; no room that is open then takes it",
    "rounding": "with 3 sessions in days 1-3, "
    "a share can be 33 % or 66 %, but never from 45 to 55 %",
    "shared_room": "eyes and skin need at least 72 sessions in days 1-30; "
    "the only room that they can use (1) has 60",
    "too_few_rooms": "eyes needs at least 120 sessions in days 1-30; "
    "the only room that it can use (1) has 60",
}


@pytest.mark.parametrize("name", CAUSES)
def test_the_cause_is_named_the_conflict_is_minimal_and_the_remedy_works(name):
    instance = small(name)
    explanation = mss_multi.explain(instance)
    assert CAUSES[name] in explanation.headline
    conflict = minimal_conflict(instance, SOLVER, Run())
    assert len(conflict) == len(explanation.conflict)
    assert not Trial(instance, conflict).is_possible(SOLVER, Run())
    for left_out in conflict:
        assert Trial(instance, [it for it in conflict if it != left_out]).is_possible(SOLVER, Run())
    if name == "no_room":
        assert (explanation.loosened, "Give the specialty a room" in str(explanation)) == (
            None,
            True,
        )
        return
    wider = explanation.loosened
    assert mss_multi.solve(wider, "asp").status is Status.OPTIMAL
    for old, new in zip(instance.targets, wider.targets, strict=True):
        if new != old:
            less = [replace(it, tolerance=it.tolerance - (it is new)) for it in wider.targets]
            assert solve_here(replace(wider, targets=less), "maxsat").status is Status.INFEASIBLE


def holds(requirement, instance, schedule):
    if isinstance(requirement, AtLeast | AtMost):
        name, period = requirement.demand[:2]
        names = [row.specialty for row in schedule if row.day in period]
        share = 100 * names.count(name) // len(names)
        return (
            share >= requirement.share
            if isinstance(requirement, AtLeast)
            else share <= requirement.share
        )
    if isinstance(requirement, Cap):
        rows = (row for row in schedule if row.day in requirement.period)
        return (
            len({it[:2] for it in rows if it.specialty == requirement.specialty})
            <= requirement.room_days
        )
    changes = schedule.changes_from(instance.repair.in_force)
    return not any(it.day == requirement.day and it.before and it.after for it in changes)


def test_random_conflicts_are_minimal_by_exhaustive_search():
    explained = []

    @settings(max_examples=120)
    @given(any_tiny_instance(most_schedules=150))
    def check(instance):
        explanation = explain_infeasible(instance, SOLVER, Run())
        assert (explanation is None) == (exhaustive_optimum(instance) is not None)
        if explanation is None:
            return
        explained.append(instance.problem)
        assert explanation.loosened is None or exhaustive_optimum(explanation.loosened) is not None
        conflict = minimal_conflict(
            next(impossible_stretches(instance, SOLVER, Run())), SOLVER, Run()
        )
        options = ([(r.name, d, n, it) for it in r.specialties] for r, d, n in instance.sessions())
        failures = {
            frozenset(it for it in conflict if not holds(it, instance, schedule))
            for schedule in map(Schedule, product(*options))
        }
        assert frozenset() not in failures
        assert all(frozenset([it]) in failures for it in conflict)

    check()
    assert set(explained) == {"targets", "needs", "rescheduling"}


def test_needs_that_conflict_by_rounding_alone():
    rooms = [Room("main", ("eyes", "skin"), [(1, 3)])]
    explanation = mss_multi.explain(
        clinic(rooms=rooms, targets=[], needs=[Need(it, 40, WEEK) for it in ("eyes", "skin")])
    )
    assert "rounding each up to whole sessions does not" in explanation.headline
    (step,) = explanation.remedy
    assert step.endswith("from 40 to 33 %")


def test_frozen_days_and_caps_are_part_of_a_conflict():
    repair = Repair(CLINIC_BEST, frozen_days={1, 2}, caps=[Cap("skin", 1, WEEK)])
    explanation = mss_multi.explain(clinic(repair=repair, targets=[Target("eyes", 50, 50, WEEK)]))
    assert explanation.conflict == (
        "skin is capped at 1 room-day in days 1-7",
        "nothing may change on day 2, being frozen",
    )
    assert explanation.remedy == ("raise the cap of skin in days 1-7 from 1 to 2 room-days",)


@pytest.mark.parametrize(
    ("shares", "reason"),
    [
        ({"eyes": 33, "skin": 66}, None),
        ({"eyes": 83}, "83 % for eyes is 5 sessions, and only 4 are open to it (in main)"),
        ({"eyes": 50, "skin": 66}, "the targets add up to 116 %"),
        ({"eyes": 40}, "no count out of 6 sessions comes nearer"),
    ],
)
def test_a_missed_target_is_told_with_what_holds_it_back(shares, reason):
    instance = clinic(targets=[Target(name, share, 30, WEEK) for name, share in shares.items()])
    misses = mss_multi.explain(instance).misses
    assert [reason in it for it in misses] == ([True] if reason else [])


def test_a_conflict_within_one_specialty_is_preferred(hospital):
    whole_plan = Target("Urology", 25, 2, Period(1, 88))
    explanation = mss_multi.explain(replace(hospital, targets=[*hospital.targets, whole_plan]))
    assert all(line.startswith("Urology") for line in explanation.conflict)
    assert "what is asked for Urology in" in explanation.headline


def test_a_frozen_session_that_the_room_no_longer_takes_is_named():
    in_force = Schedule([("side", 1, 1, "eyes")])
    headline = mss_multi.explain(clinic(repair=Repair(in_force, frozen_days={1}))).headline
    assert "day 1 is frozen with eyes in side, which does not take it" in headline
