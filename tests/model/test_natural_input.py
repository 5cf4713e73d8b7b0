"""Each natural way to say something gives the same value as the plain way."""

import logging
from dataclasses import replace
from datetime import date, datetime
from enum import Enum

import numpy as np
import pandas as pd
import pytest

import mss_multi
from mss_multi import (
    Cap,
    InputError,
    Instance,
    Need,
    Period,
    Quota,
    Repair,
    Room,
    Schedule,
    Stay,
    Target,
    Ward,
)

PAIRS = ((1, 2), (2, 2), (5, 2))
DATES = ["2027-01-06", "2027-01-07", "2027-01-10"]  # a Wednesday, a Thursday and a Sunday
WISH = Quota(["hips"], least=1, weight=1)


def hospital(days=PAIRS, **fields):
    fields.setdefault("quotas", [WISH])
    return Instance(rooms=[Room("A", ["hips", "eyes", "Empty"], days)], **fields)


def test_one_name_is_not_split_into_letters():
    assert Room("A", "hips", PAIRS).specialties == ("hips",)
    assert Quota("hips", rooms="North", least=1) == Quota(["hips"], rooms=["North"], least=1)
    assert hospital(specialties="hips").specialties == ("hips",)


def test_a_name_from_an_enum_is_its_value():
    def parts(name):
        return (
            Room(name, name, PAIRS),
            Quota(name, rooms=name, least=1),
            Target(name, 50, 10, range(1, 6)),
            Need(name, 50, range(1, 6)),
            Cap(name, 1, range(1, 6)),
            Ward(name, {name: [100]}),
            Schedule([(name, 1, 1, name)]),
        )

    assert parts(Enum("Specialty", {"HIPS": "hips"}, type=str).HIPS) == parts("hips")


@pytest.mark.parametrize(
    "days",
    [
        {5: 2, 1: 2, 2: 2},
        [1, 2, 5],
        {1, 2, 5},
        iter([1, 2, 5]),
        [[1, 2], [2, 2], [5, 2]],
        np.array([1, 2, 5]),
        [1.0, 2.0, 5.0],
        {np.int64(day): np.int64(2) for day in (1, 2, 5)},
    ],
)
def test_days_as_numbers(days):
    room = Room("A", "hips", days)
    assert room.open_days == PAIRS
    assert {type(number) for pair in room.open_days for number in pair} == {int}


def test_days_as_a_range_or_a_period():
    assert Room("A", "hips", range(1, 3), sessions=3).open_days == ((1, 3), (2, 3))
    assert Room("A", "hips", Period(1, 3)).open_days == ((1, 2), (2, 2))
    assert hospital(Period("2027-01-06", "2027-01-08")).rooms[0].open_days == ((1, 2), (2, 2))


@pytest.mark.parametrize(
    "days",
    [
        DATES,
        [date.fromisoformat(it) for it in DATES],
        [datetime.fromisoformat(f"{it}T08:30") for it in DATES],
        pd.to_datetime(DATES),
        pd.Series(pd.to_datetime(DATES)),
        np.array(DATES, dtype="datetime64[D]"),
        np.array(DATES, dtype="datetime64[ns]"),
        dict.fromkeys(DATES, 2),
    ],
)
def test_days_as_dates(days):
    assert hospital(days) == hospital(first_date=date(2027, 1, 6))


def test_a_given_first_date_stays_day_1():
    assert hospital(DATES, first_date="2027-01-04").rooms[0].open_days == ((3, 2), (4, 2), (7, 2))


def test_day_1_is_the_first_date_of_any_room():
    rooms = Room("A", "hips", DATES[1:], minutes={DATES[1]: 200}), Room("B", "hips", DATES[0])
    instance = Instance(rooms=rooms, quotas=WISH)
    assert [room.open_days for room in instance.rooms] == [((2, 2), (5, 2)), ((1, 2),)]
    assert instance.rooms[0].minutes == ((2, (200, 200)),)


def test_minutes_for_all_sessions_for_each_slot_or_for_each_day():
    assert Room("A", "hips", [1, 2], 240).minutes == ((1, (240, 240)), (2, (240, 240)))
    assert Room("A", "hips", {1: 2, 2: 1}, [270, 210]).minutes == ((1, (270, 210)), (2, (270,)))
    by_day = Room("A", "hips", [1, 2], {1: 60, 2: [30, 90]})
    assert by_day.minutes == ((1, (60, 60)), (2, (30, 90)))


def test_dates_in_periods_quotas_and_repairs():
    def instance(days, period, day):
        repair = Repair(Schedule([]), frozen_days=day, caps=Cap("eyes", 1, period))
        quota = Quota("hips", days=day, most=1)
        return hospital(days, needs=Need("hips", 10, period), quotas=quota, repair=repair)

    dated = instance(DATES, Period("2027-01-06", "2027-01-11"), "2027-01-07")
    assert dated == replace(instance(PAIRS, range(1, 6), 2), first_date=date(2027, 1, 6))
    assert dated.needs == (Need("hips", 10, Period(1, 6)),)


def test_weekdays_follow_the_dates_and_otherwise_day_1_is_a_monday():
    quota = Quota("hips", days=["thu", "Sunday", 1], slots="Afternoon", most=0)
    assert hospital(DATES, quotas=quota).quotas[0].days == {1, 2, 5}
    assert hospital(range(1, 15), quotas=quota).quotas[0].days == {1, 4, 7, 11, 14}
    assert quota.slots == {2}


def test_the_specialties_come_from_the_rooms():
    assert hospital().specialties == ("hips", "eyes")
    assert hospital(specialties=()).specialties == ()


def test_a_single_goal_needs_no_list():
    assert hospital(goals="split days").goals == ("split days",)
    assert hospital(goals={"split days": 2}) == hospital(goals=[{"split days": 2}])


def test_teams_an_absence_and_a_fixed_session_bind_the_schedule():
    week = pd.bdate_range("2027-01-04", "2027-01-08")
    quotas = [
        Quota.teams("hips", 1),
        Quota.absence("hips", "Friday"),
        Quota.absence("hips", "2027-01-07", slots="morning"),
        Quota.fixed("eyes", "B", "Monday", slots=2),
        Quota("hips", least=20, weight=1),
        Quota("eyes", most=0, weight=1),
    ]
    rooms = [Room(name, ["hips", "eyes", "Empty"], week) for name in "AB"]
    schedule = mss_multi.solve(Instance(rooms=rooms, quotas=quotas), "cpsat").schedule
    hips = sorted((it.day, it.slot) for it in schedule if it.specialty == "hips")
    assert hips == [(1, 1), (1, 2), (2, 1), (2, 2), (3, 1), (3, 2), (4, 2)]
    assert [it[:3] for it in schedule if it.specialty == "eyes"] == [("B", 1, 2)]
    assert [quota.is_leave for quota in quotas[1:3]] == [False, True]


def test_a_stay_in_patients_and_days():
    assert Ward("East", {"hips": Stay(patients=3, days=2.5)}).stays == (("hips", (300, 300, 150)),)


def test_a_misspelt_name_gets_one_warning_with_the_nearest(caplog):
    caplog.set_level(logging.WARNING)
    instance = hospital(targets=[Target("hpis", 50, 10, range(1, 6))])
    instance = replace(instance, cycle=7)
    assert len(caplog.messages) == 1
    assert '"hpis" (did you mean "hips"?)' in caplog.messages[0]
    replace(instance, targets=[Target("Eyes", 50, 10, range(1, 6))])
    assert '"Eyes" (did you mean "eyes"?)' in caplog.messages[1]


def test_a_misspelt_name_in_a_file_gets_one_warning_with_the_path(caplog, tmp_path):
    mss_multi.save(hospital(targets=[Target("hpis", 50, 10, range(1, 6))]), tmp_path / "x.json")
    caplog.clear()
    replace(mss_multi.load(tmp_path / "x.json"), cycle=7)
    assert [it.partition(': "hpis"')[0] for it in caplog.messages] == [str(tmp_path / "x.json")]


def test_a_quota_whose_dates_miss_the_plan_gets_a_warning(caplog):
    hospital(DATES, quotas=Quota.absence("hips", "2026-01-07", note="leave"))
    assert caplog.messages == [
        '"leave" (quota 1): none of its days is in the plan (2027-01-06 to 2027-01-10), '
        "so it asks nothing"
    ]


def test_a_fixed_session_that_cannot_take_place_gets_a_warning(caplog):
    rooms = Room("A", "hips", [1, 2]), Room("B", "eyes", [3])
    Instance(rooms=rooms, quotas=[Quota.fixed("hips", "A", "Wed"), Quota.fixed("hips", "B")])
    assert caplog.messages == [
        '"fixed session" (quota 1): room "A" is not open then, so it asks nothing',
        '"fixed session" (quota 2): room "B" does not take hips',
    ]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Room("A", "hips", 5), r"\[5\] is that one day"),
        (lambda: Room("A", "hips", [1, DATES[0]]), "both day numbers and dates"),
        (lambda: Room("A", "hips", "04/01/2027"), "is not a day"),
        (lambda: Room("A", "hips", "2027-02-30"), "is not a day"),
        (lambda: Room("A", "hips", ["Monday"]), "Only a quota takes weekdays"),
        (lambda: Room("A", "hips", range(1, 10**12)), "too many days"),
        (lambda: Room("A", "hips", [1], sessions=1.5), "1 to 1,000 sessions"),
        (lambda: hospital(DATES, first_date="2027-01-07"), "open on 2027-01-06, before day 1"),
        (lambda: hospital(quotas=Quota.absence("hips", DATES)), "the plan has no dates"),
        (lambda: hospital(quotas=Quota.teams("hip", 1)), 'did you mean "hips"'),
        (lambda: Quota.absence("hips", "Mondy"), 'did you mean "Monday"'),
        (lambda: Quota.fixed("hips", "A", slots="evening"), '"morning" or "afternoon"'),
        (lambda: Target("hips", 0.3, 5, range(1, 6)), "a whole number from 0 to 100"),
        (lambda: Target("hips", 30, 5, (1, 6)), "is not a period"),
        (lambda: Ward("East", {"hips": 3}), r"Stay\(patients"),
        (lambda: Ward("East", {"hips": [1.5, 0.5]}), "hundredths of a bed"),
        (lambda: Stay(-1, 2), "-1 patients"),
        (
            lambda: Instance(rooms=[Room("A", "a", DATES), Room("B", "a", [1])], quotas=WISH),
            "give first_date",
        ),
    ],
)
def test_what_is_unclear_is_refused_with_its_cause(make, cause):
    with pytest.raises(InputError, match=cause):
        make()
