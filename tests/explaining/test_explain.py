from dataclasses import replace
from itertools import product

import pytest
from hypothesis import example, given, settings

import mss_multi
from mss_multi import Cap, Need, Period, Quota, Room, Run, Schedule, Status, Target, validate
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.conformance import exhaustive_optimum
from mss_multi.explaining.conflict import Trials, impossible_components, minimal_conflict
from mss_multi.explaining.infeasible import explain_infeasible
from mss_multi.formulations.pieces import LIMITS, Term
from mss_multi.formulations.pooled import evaluate
from mss_multi.model import Repair, Ward
from tests.support.cases import small
from tests.support.clinic import CLINIC_BEST, WEEK, clinic
from tests.support.hospitals import any_tiny_instance, solve_here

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


def conflict_of(instance):
    trials = Trials(instance, SOLVER, Run())
    return trials, minimal_conflict(trials, next(impossible_components(trials)))


@pytest.mark.parametrize("name", CAUSES)
def test_the_cause_is_named_the_conflict_is_minimal_and_the_remedy_works(name):
    instance = small(name)
    explanation = mss_multi.explain(instance)
    assert CAUSES[name] in explanation.headline
    trials, conflict = conflict_of(instance)
    assert len(conflict) == len(explanation.conflict)
    assert not trials.is_possible(conflict)
    for left_out in conflict:
        assert trials.is_possible([it for it in conflict if it != left_out])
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


def holds(limit, instance, schedule):
    """By the rule's definition, and not by the limit's own arithmetic."""
    if limit.rule.noun == "shares":
        (name, period, *_), bound, upper = limit.about
        names = [row.specialty for row in schedule if row.day in period]
        share = 100 * names.count(name) // len(names)
        return share <= bound if upper else share >= bound
    if limit.rule.noun == "quotas":
        wish = replace(instance.quotas[limit.key[0]], weight=1)
        alone = replace(instance, quotas=[wish], goals=None, ceilings={})
        amounts = validate(alone, schedule).wishes
        (got,) = (it.got for it in amounts if it.window == limit.about)
        return got <= wish.most if limit.upper else got >= wish.least
    if limit.rule.noun == "beds":
        stays, lap = dict(limit.key.stays), 7 * ((instance.last_day + 6) // 7)
        return 100 * limit.key.beds >= sum(
            load
            for row in schedule
            for day, load in enumerate(stays.get(row.specialty, ()), row.day)
            if (day - limit.about) % lap == 0
        )
    if limit.rule.noun == "ceilings":  # one may be several limits, which only the pieces know
        assignment = {row[:3]: row.specialty for row in schedule}
        names = [assignment[room.name, day, slot] for room, day, slot in instance.sessions()]
        return sum(evaluate([Term(limit.amount)], names).values()) <= limit.bound
    if limit.rule.noun == "caps":
        rows = (row for row in schedule if row.day in limit.key.period)
        days = {it[:2] for it in rows if it.specialty == limit.key.specialty}
        return len(days) <= limit.key.room_days
    changes = schedule.changes_from(instance.repair.in_force)
    return not any(it.day == limit.key and it.before and it.after for it in changes)


@pytest.mark.slow
def test_random_conflicts_are_minimal_by_exhaustive_search():
    explained = []

    @settings(max_examples=160)
    @given(any_tiny_instance(most_schedules=150))
    @example(clinic(quotas=[Quota(["eyes"], least=3)], wards=[Ward("w", {"eyes": [60] * 8}, 2)]))
    @example(clinic(quotas=[Quota(["eyes"], least=3, most=3)], ceilings={"split days": 0}))
    @example(clinic(wards=[Ward("w", {"eyes": [60], "skin": [90]})], ceilings={"peak beds": 99}))
    @example(clinic(quotas=[Quota(["eyes"], least=9, weight=1)], ceilings={"worst shortfall": 5}))
    @example(clinic(repair=Repair(CLINIC_BEST, caps=[Cap("skin", 1, WEEK)])))
    def check(instance):
        explanation = explain_infeasible(instance, SOLVER, Run())
        assert (explanation is None) == (exhaustive_optimum(instance) is not None)
        if explanation is None:
            return
        assert explanation.loosened is None or exhaustive_optimum(explanation.loosened) is not None
        _, conflict = conflict_of(instance)
        explained.extend(it.rule for it in conflict)
        options = (
            [(r.name, d, n, it) for it in instance.names_for(r)] for r, d, n in instance.sessions()
        )
        failures = {
            frozenset(it for it in conflict if not holds(it, instance, schedule))
            for schedule in map(Schedule, product(*options))
        }
        assert frozenset() not in failures
        assert all(frozenset([it]) in failures for it in conflict)

    check()
    ours = {rule for rule in LIMITS.values() if type(rule).__module__.startswith("mss_multi")}
    assert set(explained) == ours - {LIMITS["owner"]}  # which has no limits


def test_a_ward_with_too_few_beds_is_named_with_its_day_and_what_it_needs():
    wards = [Ward("Ward 3", {"skin": [200, 120]}, beds=3)]
    explanation = mss_multi.explain(clinic(targets=[], wards=wards))
    assert "Ward 3 needs at least 4 beds on day 1, and has 3" in explanation.headline
    assert "give Ward 3 4 beds instead of 3" in str(explanation)


def test_needs_that_conflict_by_rounding_alone():
    rooms = [Room("main", ("eyes", "skin"), [(1, 3)])]
    explanation = mss_multi.explain(
        clinic(rooms=rooms, targets=[], needs=[Need(it, 40, WEEK) for it in ("eyes", "skin")])
    )
    assert "rounding each up to whole sessions does not" in explanation.headline
    (step,) = explanation.remedy
    assert step.endswith("from 40 to 33 %")


def crowded(specialties, least):
    names = [f"s{number}" for number in range(specialties)]
    rooms = [Room("main", names, [(day, 50) for day in range(1, 7)])]
    return clinic(
        rooms=rooms, specialties=names, targets=[], needs=[Need(it, least, WEEK) for it in names]
    )


@pytest.mark.parametrize(
    ("instance", "cause", "curable"),
    [
        (
            crowded(150, 1),
            "150 specialties need 1 % each, which takes at least 450 sessions",
            False,
        ),
        (crowded(17, 6), "and 12 more need at least 306 sessions", True),
    ],
)
def test_too_many_specialties_are_counted_and_not_tried_one_by_one(instance, cause, curable):
    calls = []

    def solver(*arguments):
        calls.append(arguments)
        assert len(calls) < 15
        return SOLVER(*arguments)

    explanation = explain_infeasible(instance, solver, Run(time_limit=600))
    assert f"{cause} in days 1-7; the only room that they can use (main) has 300" in str(
        explanation
    )
    assert bool(explanation.remedy) == curable


def test_frozen_days_and_caps_are_part_of_a_conflict():
    repair = Repair(CLINIC_BEST, frozen_days={1, 2}, caps=[Cap("skin", 1, WEEK)])
    explanation = mss_multi.explain(clinic(repair=repair, targets=[Target("eyes", 50, 50, WEEK)]))
    assert explanation.conflict == (
        "skin is capped at 1 room-day in days 1-7",
        "nothing may change on day 2 (frozen)",
    )
    assert explanation.remedy == ("raise the cap of skin in days 1-7 from 1 to 2 room-days",)


@pytest.mark.parametrize(
    ("shares", "reason"),
    [
        ({"eyes": 33, "skin": 66}, None),
        ({"eyes": 83}, "83 % for eyes is 5 sessions, and only 4 are open to it (in main)"),
        ({"eyes": 50, "skin": 66}, "the targets add up to 116 %"),
        ({"eyes": 40}, "no whole number out of 6 sessions is nearer"),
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


def test_a_conflict_of_quotas_names_each_with_its_windows_and_numbers():
    teams = Quota(["eyes"], per="day", most=1, note="one surgeon", place="Teams, row 3")
    away, wanted = Quota(["eyes"], days=[2], most=0), Quota(["eyes"], per="week", least=2)
    explanation = mss_multi.explain(clinic(targets=[], quotas=[teams, away, wanted]))
    assert explanation.headline == (
        "No schedule exists: eyes must have at least 2 sessions (days 1-2), by quota 3; "
        "but with the other quotas below, the most that is possible is 1 session."
    )
    assert explanation.conflict == (
        '"one surgeon" (Teams, row 3): eyes may have at most 1 session (day 1)',
        "quota 2: eyes may have at most 0 sessions (day 2)",
        "quota 3: eyes must have at least 2 sessions (days 1-2)",
    )
    assert explanation.remedy == (
        "quota 3: lower the minimum for eyes from 2 sessions to 1 session",
    )
    assert explanation.loosened.quotas == (teams, away, replace(wanted, least=1))


def test_asking_for_less_is_preferred_to_allowing_more():
    weeks = [1, 8, 15]
    rooms = [Room("main", ("eyes", "skin"), [(day, 2) for day in weeks])]
    quotas = [
        Quota(["eyes"], per="day", most=1),
        *(Quota(["eyes"], days=[d], least=2) for d in weeks),
    ]
    explanation = mss_multi.explain(clinic(rooms=rooms, targets=[], quotas=quotas))
    assert explanation.remedy == tuple(
        f"quota {n}: lower the minimum for eyes from 2 sessions to 1 session" for n in (2, 3, 4)
    )
    assert explanation.headline.endswith("There is also no schedule for day 8 and day 15.")


def test_a_missed_wish_is_told_with_its_window_and_numbers():
    wish = Quota(["eyes"], per="week", least=5, weight=2, note="waiting list")
    assert mss_multi.explain(clinic(targets=[], quotas=[wish])).wishes == (
        '"waiting list" (quota 1), days 1-2: eyes has 4 sessions, '
        "and should have at least 5 sessions",
    )
