from dataclasses import replace

import pytest

import mss_multi
from mss_multi import Cap, Instance, Need, Period, Room, Schedule, Target, validate
from mss_multi.model import Repair
from tests.support.cases import published
from tests.support.clinic import CLINIC_BEST, WEEK, clinic


def edited(drop=(), add=()):
    return Schedule([*(row for row in CLINIC_BEST if row[:3] not in drop), *add])


def broken(instance, schedule):
    return {violation.rule for violation in validate(instance, schedule).violations}


def test_a_valid_schedule_has_its_shares_rounded_down():
    verdict = validate(clinic(), CLINIC_BEST)
    assert (verdict.valid, verdict.cost) == (True, (0,))
    assert verdict.shares == {("eyes", WEEK): 33, ("skin", WEEK): 66}


@pytest.mark.parametrize(
    ("rule", "session", "drop", "names"),
    [
        ("c1", ("main", 2, 1), True, []),
        ("c1", ("main", 2, 1), False, ["skin"]),
        ("c2", ("main", 2, 1), False, ["eyes"]),
        ("c2", ("main", 2, 1), True, [""]),
        ("c3", ("side", 1, 1), True, ["eyes"]),
        ("c4", ("side", 2, 1), False, ["skin"]),
        ("c4", ("side", 1, 3), False, ["skin"]),
        ("c4", ("side", 1, 0), False, ["skin"]),
        ("c4", ("attic", 1, 1), False, ["skin"]),
    ],
)
def test_a_broken_session_is_caught_under_its_rule_alone(rule, session, drop, names):
    schedule = edited([session] * drop, [(*session, name) for name in names])
    (violation,) = validate(clinic(), schedule).violations
    assert (violation.rule, violation.room, violation.day, violation.slot) == (rule, *session)


def test_c5_holds_for_a_specialty_without_a_target():
    instance = clinic(targets=[Target("skin", 66, 40, WEEK)])
    all_skin = Schedule((*row[:3], "skin") for row in CLINIC_BEST)
    (violation,) = validate(instance, all_skin).violations
    assert (violation.rule, violation.specialty, violation.period) == ("c5", "eyes", WEEK)


def test_c5_is_on_the_rounded_share():
    room = Room("1", ("a", "b"), [(day, 1) for day in range(1, 102)])
    instance = Instance(
        rooms=[room], specialties=["a", "b"], targets=[Target("a", 99, 5, Period(1, 102))]
    )
    for sessions, rules in ((1, {"c5"}), (2, set())):
        schedule = Schedule(("1", day, 1, "ab"[day <= sessions]) for day in range(1, 102))
        assert broken(instance, schedule) == rules


@pytest.mark.parametrize(("tolerance", "rules"), [(7, set()), (6, {"c6"})])
def test_c6_includes_the_edge_of_the_tolerance(tolerance, rules):
    assert broken(clinic(targets=[Target("eyes", 40, tolerance, WEEK)]), CLINIC_BEST) == rules


def test_a_period_without_sessions_is_ignored():
    instance = clinic(targets=[*clinic().targets, Target("eyes", 90, 0, Period(50, 60))])
    assert validate(instance, CLINIC_BEST).cost == (0,)


def test_the_four_levels_of_the_needs_problem():
    first, second = Period(1, 8), Period(8, 15)
    instance = Instance(
        rooms=[Room("1", ("a", "b"), [(1, 2), (2, 2), (8, 2), (9, 2)])],
        specialties=["a", "b"],
        needs=[Need("a", 10, first), Need("b", 65, first), Need("b", 40, second)],
    )
    days = {1: "ab", 2: "bb", 8: "aa", 9: "bb"}
    schedule = Schedule(("1", d, n + 1, name) for d in days for n, name in enumerate(days[d]))
    # Day 1 is split and loses b; both shares move by 25; only a is over 10 above its need.
    assert validate(instance, schedule).cost == (1, 1, 50, 15)
    assert broken(replace(instance, needs=[Need("a", 26, first)]), schedule) == {"r9"}


def test_the_levels_and_rules_of_rescheduling():
    moved = edited([("main", 2, 1)], [("main", 2, 1, "eyes")])
    assert validate(clinic(repair=Repair(CLINIC_BEST)), moved).cost == (33, 33, 1)
    assert validate(clinic(repair=Repair(CLINIC_BEST, changes_first=True)), moved).cost[0] == 1
    assert broken(clinic(repair=Repair(CLINIC_BEST, frozen_days={2})), moved) == {"frozen"}
    for room_days, rules in ((2, set()), (1, {"cap"})):
        repair = Repair(CLINIC_BEST, caps=[Cap("eyes", room_days, WEEK)])
        assert broken(clinic(repair=repair), moved) == rules


def test_the_authors_own_schedule_for_imperia_has_cost_0():
    imperia = mss_multi.load(published("imperia/original.lp"))
    verdict = validate(
        imperia, mss_multi.load_schedule(imperia, published("rescheduling/sc1_input1.lp"))
    )
    assert (verdict.violations, verdict.cost) == ((), (0,))
