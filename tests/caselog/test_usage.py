from datetime import date
from random import Random

import pytest

from mss_multi.caselog.cases import read_log
from mss_multi.caselog.usage import Usage, next_quarter
from tests.caselog.logs import case, rows, saved, text, usual_cases

FRIDAYS = (4, 11, 18, 25)


def usage(*extra, cases=None, noon=720):
    return Usage(read_log(saved(text(rows(*extra, cases=cases))), {}), noon)


def test_the_usual_week_is_found():
    found = usage()
    assert found.takes == {"A": {"Eyes", "Skin"}, "B": {"Hips"}}
    assert found.hours == {("A", 0): (480, 720), ("A", 1): (720, 960), ("B", 0): (480, 660)}
    assert found.minutes["Skin"] == [0, 480, 0, 0, 0, 0, 0]
    assert (found.sessions, found.off_pattern, found.holidays) == (56, 0, [])


def test_the_afternoon_starts_when_told():
    assert usage(noon=810).hours["A", 1] == (810, 960)


@pytest.mark.parametrize(("start", "teams"), [(10, 1), (9.75, 1), (9, 2)])
def test_teams_are_rooms_at_the_same_time_and_not_in_the_same_morning(start, teams):
    first = [case(day, "B", "Hips", 8, 10) for day in FRIDAYS]
    second = [case(day, "C", "Hips", start, 12) for day in FRIDAYS]
    found = usage(*first, *second)
    assert found.teams["Hips", 4, 0] == teams
    assert [found.timetables[0][room, 4, 0] for room in "BC"].count("Hips") == teams


def test_a_case_that_is_listed_twice_counts_once():
    once, twice = usage(), usage(*usual_cases())
    assert (twice.teams, twice.minutes) == (once.teams, once.minutes)


def test_a_holiday_lowers_no_average():
    found = usage(cases=[it for it in usual_cases() if it[0].day != 9])
    assert found.holidays == [date(2027, 3, 9)]
    assert (found.minutes, found.off_pattern) == (usage().minutes, 0)


def test_nights_a_rare_saturday_and_a_short_overrun_open_nothing():
    nights = [case(day, "B", "Hips", 21, 27) for day in range(25)]
    overruns = [case(day, "B", "Hips", 11, 12.25) for day in (0, 7, 14, 21)]
    assert usage(*nights, *overruns, case(5, "A", "Eyes", 9, 11)).held == usage().held


def test_a_session_of_alternate_weeks_is_open_and_half_off_pattern():
    found = usage(*(case(day, "B", "Hips", 8, 11) for day in FRIDAYS[1::2]))
    assert found.timetables[0]["B", 4, 0] == "Hips"
    assert (found.minutes["Hips"][4], found.off_pattern) == (90, 2)


@pytest.mark.parametrize(
    ("last", "plan"),
    [("2027-03-26", "2027-04-01 2027-06-30"), ("2027-11-30", "2027-12-01 2028-02-29")],
)
def test_the_plan_is_the_next_three_months(last, plan):
    assert "{} {}".format(*next_quarter(date.fromisoformat(last))) == plan


def test_a_few_sessions_that_take_turns_give_a_cycle_among_many_exceptions():
    dice = Random(1)
    days = [day for day in range(140) if day % 7 < 5]
    unsettled = [case(day, room, dice.choice("XYZ"), 8, 11) for day in days for room in "BC"]
    turns = [case(day, "A", "XY"[day // 7 % 2 and day % 7 < 3], 8, 11) for day in days]
    assert (usage(cases=unsettled).weeks, usage(*turns, cases=unsettled).weeks) == (1, 2)
