from dataclasses import replace

import pytest
from mss_instances import FOLDER

import mss_multi
from mss_multi import Status, generate
from mss_multi.formats.asp.writer import instance_text
from tests.support.hospitals import solve_here


@pytest.mark.parametrize(
    "family", [*"ABCD", "tight", "nested", "needs", "shifting", "rescheduling"]
)
def test_the_shipped_instances_are_what_the_generator_makes(family):
    files = sorted((FOLDER / family).glob("*.lp"))
    assert len(files) == (10 if family in "ABCD" else 3)
    for seed, file in enumerate(files, 1):
        assert file.read_text() == instance_text(generate(family, seed=seed))


def test_the_scenarios_are_those_of_the_paper():
    def sessions(instance):
        return sorted(sum(n for _, n in room.open_days) for room in instance.rooms)

    def months(instance):
        return len({(it.specialty, it.share) for it in instance.targets}) / 5

    assert sessions(generate("A", days=180)) == [360] * 10
    assert months(generate("A")) == 1 < months(generate("B"))
    assert sessions(generate("C")) == [170] * 3 + [180] * 7
    assert sessions(generate("D")) == [180] * 9 + [270]


def test_the_size_can_be_chosen():
    instance = generate("needs", rooms=3, specialties=4, days=45)
    assert (len(instance.rooms), len(instance.specialties), instance.last_day) == (3, 4, 45)
    with pytest.raises(mss_multi.InputError, match="must be positive"):
        generate("A", days=0)


@pytest.mark.parametrize("family", ["A", "B", "C", "D", "tight"])
def test_there_is_a_schedule_and_a_tight_one_needs_a_proof(family):
    results = [solve_here(generate(family, seed=seed), "cpsat") for seed in range(20)]
    assert {it.status for it in results} == {Status.OPTIMAL}
    assert family != "tight" or min(it.cost for it in results) > (0,)


@pytest.mark.parametrize("family", "ACD")
def test_the_papers_scenarios_nearly_always_meet_their_targets_as_the_published_ones_do(family):
    costs = [solve_here(generate(family, seed=seed), "cpsat").cost for seed in range(20)]
    assert costs.count((0,)) >= 17


def test_a_rescheduling_case_has_closures_new_targets_and_caps():
    for seed in range(8):
        instance = generate("rescheduling", seed=seed)
        repair, verdict = instance.repair, mss_multi.validate(instance, instance.repair.in_force)
        assert instance.problem == "rescheduling"
        assert len(repair.in_force) > instance.session_count
        assert repair.caps
        assert repair.frozen_days
        assert not verdict.valid


@pytest.mark.parametrize("size", [(1, 1, 1), (1, 2, 2), (2, 3, 8), (3, 5, 31), (5, 9, 65)])
def test_a_rescheduling_case_can_be_repaired_at_any_size(size):
    for seed in range(6):
        rooms, specialties, days = size
        instance = generate(
            "rescheduling", seed=seed, rooms=rooms, specialties=specialties, days=days
        )
        assert solve_here(instance, "cpsat").status is Status.OPTIMAL


@pytest.mark.slow
@pytest.mark.parametrize("family", ["teams", "hours", "pattern", "beds", "timetable"])
@pytest.mark.parametrize("size", [(1, 1, 1), (1, 9, 8), (4, 5, 30), (6, 2, 6), (8, 12, 17)])
def test_a_hospitals_own_rules_can_be_kept_at_any_size(family, size):
    for seed in range(4):
        instance = generate(family, seed=seed, rooms=size[0], specialties=size[1], days=size[2])
        schedule = solve_here(replace(instance, goals=()), "asp:direct").schedule
        assert mss_multi.validate(instance, schedule).valid


@pytest.mark.parametrize(("family", "size"), [("teams", (10, 12, 82)), ("hours", (8, 8, 26))])
def test_the_wishes_ask_for_somewhat_more_than_there_is(family, size):
    instance = generate(family)
    lengths = [it for room in instance.rooms for _, day in room.minutes for it in day]
    there_is = sum(lengths) if family == "hours" else len(lengths)
    assert there_is < sum(it.least for it in instance.quotas if it.weight) < 1.15 * there_is
    assert (len(instance.rooms), len(instance.specialties), instance.last_day) == size
    assert {instance.weekday(day) for day in instance.calendar} == set(range(5))
    assert all(it.note for it in instance.quotas)


@pytest.mark.parametrize(("family", "goal"), [("pattern", "off pattern"), ("beds", "peak beds")])
def test_a_second_goal_comes_with_wishes_that_leave_it_room(family, goal):
    instance = generate(family)
    assert instance.levels == ("missed wishes", goal)
    assert (
        0.8 < sum(it.least for it in instance.quotas if it.weight) / instance.session_count < 0.92
    )


def test_each_specialty_has_one_general_ward_and_stays_that_fall():
    *general, intensive = generate("beds", specialties=16).wards
    stays = [it for ward in general for it in ward.stays]
    assert (len(general), len(stays), len(dict(stays)), intensive.name) == (3, 16, 16, "ICU")
    assert all(list(stay) == sorted(set(stay), reverse=True) for _, stay in stays)


def test_a_timetable_weighs_wishes_regularity_and_beds_together():
    instance = generate("timetable")
    assert (len(instance.rooms), len(instance.specialties), instance.last_day) == (10, 12, 82)
    assert (instance.cycle, len(instance.wards)) == (7, 3)
    assert [*map(str, instance.levels)] == [
        "1000 x missed wishes + 100 x split days + 100 x weekly changes + 100 x off pattern "
        "+ peak beds"
    ]
