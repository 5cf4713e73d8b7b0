import re
from dataclasses import replace
from itertools import pairwise, product
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mss_multi
from mss_multi import Instance, Level, Quota, Result, Room, Schedule, Status, validate
from mss_multi.api.deadline import Deadline
from mss_multi.api.few_changes import FewChanges
from mss_multi.api.rescheduling import repair_problem
from tests.support.hospitals import solve_here, tiny_instances

DAYS = range(1, 7)
WALL = Schedule(("main", day, 1, "skin") for day in DAYS)
CLINIC = Instance(
    rooms=[Room("main", ("eyes", "skin"), [(day, 1) for day in DAYS])],
    specialties=("eyes", "skin"),
    quotas=[Quota(["eyes"], least=2), Quota(["eyes"], least=5, weight=1)],
    goals=["missed wishes"],
)


def exactly(instance, time_limit, on_better):
    result = solve_here(instance, "cpsat", time_limit=time_limit)
    assert not result.schedule or validate(instance, result.schedule).valid
    return result


def valid_verdicts(problem):
    sessions = [*problem.sessions()]
    for names in product(*(room.specialties for room, _, _ in sessions)):
        rows = zip(sessions, names, strict=True)
        schedule = Schedule((room.name, day, slot, name) for (room, day, slot), name in rows)
        if verdict := validate(problem, schedule):
            yield verdict


@st.composite
def repairs(draw):
    instance = draw(tiny_instances("hospital", most_schedules=130))
    in_force = Schedule(
        (room.name, day, slot, draw(st.sampled_from(room.specialties)))
        for room, day, slot in instance.sessions()
    )
    return repair_problem(instance, in_force, {}, (), None, False, changes_limited=True)


def is_no_worse(verdict, mended):
    held = mended.measures.keys() - {Level.CHANGES, Level.SHARE_CHANGE}
    return all(verdict.measures[name] <= mended.measures[name] for name in held)


@pytest.mark.slow
@settings(max_examples=60)
@given(repairs(), st.integers(0, 5))
def test_both_promises_hold_and_no_schedule_that_keeps_them_is_better(problem, most):
    search = FewChanges(problem, most, exactly, Deadline(600))
    search.find_the_best()
    result, verdicts = search.result(), [*valid_verdicts(problem)]
    fewest = min(((it.measures[Level.CHANGES], it.cost) for it in verdicts), default=None)
    if not fewest or fewest[0] > most:
        assert result.status is Status.INFEASIBLE
        assert not fewest or result.message.split(",")[0].endswith(f"are {fewest[0]}")
        return
    mended, best = validate(problem, search.mended.schedule), validate(problem, result.schedule)
    assert (mended.measures[Level.CHANGES], mended.cost) == fewest
    assert best.valid
    assert best.measures[Level.CHANGES] <= most
    assert is_no_worse(best, mended)
    rivals = [it for it in verdicts if it.measures[Level.CHANGES] <= most]
    assert result.cost == min(it.cost for it in rivals if is_no_worse(it, mended))
    assert result.status is Status.OPTIMAL


@pytest.mark.slow
@settings(max_examples=25)
@given(repairs())
def test_there_are_three_choices_or_all_that_exist(problem):
    search = FewChanges(problem, None, exactly, Deadline(600))
    search.find_choices()
    problem, choices = search.problem, search.choices
    steps = []
    for it in sorted(valid_verdicts(problem), key=lambda it: (it.cost[-1], it.cost)):
        is_step = not steps or it.cost < steps[-1]
        if is_step and is_no_worse(it, validate(problem, choices[0].schedule)):
            steps.append(it.cost)
    assert {choice.cost for choice in choices} <= {*steps}
    assert len(choices) >= min(3, len(steps))
    assert all(a.changes < b.changes and a.cost > b.cost for a, b in pairwise(choices))


def test_the_mended_schedule_is_the_answer_if_the_second_step_finds_nothing():
    def only_mends(instance, **limits):
        return Result(Status.TIMEOUT) if instance.ceilings else exactly(instance, **limits)

    problem = repair_problem(CLINIC, WALL, {}, (), None, False, changes_limited=True)
    search = FewChanges(problem, 4, only_mends, Deadline(600))
    search.find_the_best()
    assert (search.result().status, search.result().cost) == (Status.FEASIBLE, (3, 2))


@pytest.mark.parametrize(("most", "status"), [(0, "infeasible"), (1, "timeout"), (4, "feasible")])
def test_an_unproved_mending_is_told_as_that(most, status):
    def unproved(instance, **limits):
        result = exactly(instance, **limits)
        return result if instance.ceilings else replace(result, status="feasible", bound=(1, 0))

    problem = repair_problem(CLINIC, WALL, {}, (), None, False, changes_limited=True)
    search = FewChanges(problem, most, unproved, Deadline(600))
    search.find_the_best()
    assert search.result().status == status
    assert "has 2 changed sessions, which is not proved" in search.result().message


def test_the_library_keeps_to_the_most_changes():
    result = mss_multi.reschedule(CLINIC, WALL, max_changes=4, backend="cpsat")
    assert (result.status, result.cost, len(result.changes)) == (Status.OPTIMAL, (1, 4), 4)


@pytest.mark.parametrize(("wish", "changes"), [(19, 2), (21, 5)])
def test_in_a_blend_a_change_must_be_worth_two_irregularities(wish, changes):
    blended = replace(CLINIC, goals=[{"missed wishes": wish, "split days": 10}])
    assert len(mss_multi.reschedule(blended, WALL, backend="cpsat").changes) == changes


def test_the_command_saves_each_choice_and_tells_the_fewest(cli):
    mss_multi.save(CLINIC, "clinic.json")
    mss_multi.save_schedule(replace(CLINIC, quotas=CLINIC.quotas[1:]), WALL, "wall.csv")
    command = "mss-multi", "reschedule", "clinic.json", "wall.csv", "--backend", "cpsat"
    too_few = cli(*command, "--max-changes", "1")
    assert (too_few.status, "mend the schedule are 2" in too_few.out) == (3, True)

    shown = cli(*command, "--options", "--out", "new.html", "--out", "new.csv")
    for number, changes in enumerate([2, 3, 5], 1):
        title = rf"Choice {number}: \d changes? to the timetable \({changes} sessions\)"
        assert re.search(title, shown.out)
        assert re.search(title, Path("new.html").read_text())
        saved = mss_multi.load_schedule(CLINIC, f"new-{number}.csv")
        assert len(saved.changes_from(WALL)) == changes
    again = cli(*command, "--options", "--out", "new.csv")
    assert (again.status, "new-1.csv: it already exists" in again.err) == (2, True)


def test_a_scrambled_schedule_points_to_the_best_few_changes(cli):
    room = Room("main", ("eyes", "skin"), [(day, 3) for day in DAYS])
    wishful = replace(CLINIC, rooms=[room], quotas=[Quota(["eyes"], least=15, weight=1)])
    wall = Schedule(("main", day, slot, "skin") for _, day, slot in wishful.sessions())
    mss_multi.save(wishful, "clinic.json")
    mss_multi.save_schedule(wishful, wall, "wall.csv")
    outcome = cli("mss-multi", "reschedule", "clinic.json", "wall.csv", "--backend", "cpsat")
    assert "changed 15 sessions" in outcome.err
    assert "--max-changes" in outcome.err


def test_a_proof_that_rests_on_one_of_several_mendings_says_so():
    best, mending = (
        mss_multi.reschedule(CLINIC, WALL, max_changes=most, backend="cpsat") for most in (4, 2)
    )
    assert (best.status, mending.status, mending.message) == (Status.OPTIMAL, Status.OPTIMAL, "")
    assert "no measure is worse than after the smallest mending" in best.message
    assert "missed wishes 3" in best.message
