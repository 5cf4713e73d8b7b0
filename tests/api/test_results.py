"""Schedules, results and comparisons as a user of the library sees them."""

import copy
import pickle
from dataclasses import replace
from datetime import date

import pandas as pd
import pytest
from matplotlib.figure import Figure

import mss_multi
from mss_multi import InputError, Instance, Quota, Record, Result, Room, Schedule

ODD = "<b>$x_$</b>"
HOSPITAL = Instance(
    rooms=[
        Room("Room 10", ["hips", ODD], ["2027-01-04", "2027-01-05"]),
        Room("Room 2", "_eyes", {"2027-01-05": 1}),
    ],
    owners={"Ms A": "hips"},
    quotas=[
        Quota.fixed("Ms A", "Room 10", "Monday"),
        Quota.fixed("hips", "Room 10", "Tuesday", slots=1),
        Quota("Ms A", most=2),
        Quota(ODD, least=3, weight=5),
    ],
)


@pytest.fixture(scope="module")
def result():
    return mss_multi.solve(HOSPITAL, "cpsat")


def test_a_session_is_looked_up_by_number_or_by_date(result):
    schedule = result.schedule
    assert schedule["Room 10", 1, 2] == "Ms A"
    assert schedule["Room 10", "2027-01-05", "afternoon"] == ODD
    assert schedule.get("Room 2", date(2027, 1, 5), "morning") == "_eyes"
    assert [schedule[it[:3]] for it in schedule] == [it.specialty for it in schedule]


def test_a_session_that_does_not_exist(result):
    assert result.schedule.get("Room 2", 2, 2) is None
    with pytest.raises(KeyError, match="no slot 1 in room 'Room 2' on day 1"):
        result.schedule["Room 2", 1, 1]
    with pytest.raises(KeyError, match='did you mean "Room 2"'):
        result.schedule["Room2", 2, 1]
    with pytest.raises(InputError, match="a room, a day and a slot"):
        result.schedule["Room 2"]


def test_a_schedule_contains_sessions_and_assignments(result):
    assert ("Room 2", 2, 1) in result.schedule
    assert ("Room 2", 2, 1, "_eyes") in result.schedule
    assert ("Room 2", 1, 1) not in result.schedule
    assert ("Room 2", 2, 1, "hips") not in result.schedule


def test_the_frame_has_what_the_csv_file_has(result, tmp_path):
    mss_multi.save_schedule(HOSPITAL, result.schedule, tmp_path / "x.csv")
    stored = pd.read_csv(tmp_path / "x.csv", parse_dates=["date"])
    assert [*stored] == ["room", "day", "slot", "specialty", "owner", "date"]
    for schedule in result.schedule, mss_multi.load_schedule(HOSPITAL, tmp_path / "x.csv"):
        pd.testing.assert_frame_equal(schedule.to_frame(), stored, check_dtype=False)


def test_a_bare_schedule_has_four_columns(result):
    bare = Schedule(result.schedule)
    assert bare == result.schedule
    assert hash(bare) == hash(result.schedule)
    assert [*bare.to_frame()] == [*Schedule([]).to_frame()] == ["room", "day", "slot", "specialty"]
    assert Schedule(bare.to_frame().itertuples(index=False)) == bare


def test_copies_keep_the_dates(result):
    for schedule in pickle.loads(pickle.dumps(result)).schedule, copy.deepcopy(result.schedule):
        assert schedule["Room 2", "2027-01-05", 1] == "_eyes"


def test_a_schedule_shows_as_a_grid(result):
    lines = [line.split("  ") for line in str(result.schedule).splitlines()]
    cells = [[cell.strip() for cell in line if cell] for line in lines]
    assert cells[0] == ["day", "Room 10", "Room 2"]
    assert str(Schedule(result.schedule)).split()[:5] == ["day", "Room", "2", "Room", "10"]
    assert cells[2:] == [
        ["Mon 2027-01-04", "Ms A", "-"],
        ["Tue 2027-01-05", f"hips / {ODD}", "_eyes"],
    ]
    assert "hips / &lt;b&gt;$x_$&lt;/b&gt;" in result.schedule._repr_html_()


def test_a_long_grid_a_short_day_and_an_empty_schedule():
    assert "and 5 more days" in str(Schedule(("A", day, 1, "a") for day in range(1, 26)))
    assert "a / -" in str(Schedule([("A", 1, 1, "a"), ("A", 1, 2, "a"), ("A", 2, 1, "a")]))
    assert str(Schedule([])).startswith("day")


def test_a_result_prints_its_status_cost_bound_and_seconds(result):
    assert result.seconds > 0
    assert str(replace(result, seconds=1.234)).splitlines() == [
        "status:  optimal",
        "cost:    missed wishes 10",
        "bound:   missed wishes 10",
        "seconds: 1.23",
    ]
    assert str(Result("timeout", bound=(3, 0), message="slow")).splitlines()[1:] == [
        "cost:    none",
        "bound:   [3, 0]",
        "message: slow",
    ]


@pytest.mark.parametrize("max_changes", [None, 2])
def test_a_repair_prints_and_knows_its_dates(result, max_changes):
    repair = mss_multi.reschedule(
        HOSPITAL,
        result.schedule,
        close={"Room 2": "2027-01-05"},
        max_changes=max_changes,
        backend="cpsat",
    )
    assert "cost:    missed wishes 10, changed sessions 0" in str(repair)
    assert repair.seconds > 0
    assert repair.schedule.get("Room 2", "2027-01-05", 1) is None


def test_a_comparison_as_a_frame_and_as_a_table():
    comparison = mss_multi.compare(HOSPITAL, "<i>=cpsat,maxsat")
    frame = comparison.to_frame()
    assert {*frame} == {*Record.__struct_fields__, "name", "proved"}
    assert frame[["name", "status", "proved", "cost"]].values.tolist() == [
        ["<i>", "optimal", True, (10,)],
        ["maxsat", "optimal", True, (10,)],
    ]
    assert "<table>" in comparison._repr_html_()
    assert "<i>" not in comparison._repr_html_()


def test_the_picture_has_every_name_as_text(result):
    figure = Figure()
    axes = mss_multi.plot_schedule(HOSPITAL, result.schedule, ax=figure.subplots())
    figure.draw_without_rendering()  # which fails on a name that is taken for a formula
    assert sorted(text.get_text() for text in axes.texts) == [ODD, "Ms A", "_eyes", "hips"]
    legend = [text.get_text() for text in axes.get_legend().get_texts()]
    assert legend == ["hips", ODD, "_eyes", "closed"]
    assert [text.get_text() for text in axes.get_xticklabels()] == ["Mon\n4 Jan", "Tue\n5 Jan"]


def test_the_picture_of_some_days(result):
    axes = mss_multi.plot_schedule(HOSPITAL, result.schedule, days=1, ax=Figure().subplots())
    assert [text.get_text() for text in axes.texts] == ["Ms A"]
    with pytest.raises(InputError, match="no room is open"):
        mss_multi.plot_schedule(HOSPITAL, result.schedule, days="2027-03-01")


def test_long_names_stay_within_their_boxes():
    names = ["Ophthalmology", "Oral and maxillofacial surgery"]
    instance = Instance(rooms=Room("A", names, range(1, 11)), goals="split days")
    schedule = Schedule(("A", day, slot, names[day % 2]) for day in range(1, 11) for slot in (1, 2))
    figure = Figure(figsize=(10, 2))
    axes = mss_multi.plot_schedule(instance, schedule, ax=figure.subplots())
    figure.draw_without_rendering()
    widths = [text.get_window_extent().width for text in axes.texts]
    assert len(widths) == 10
    assert max(widths) < axes.get_window_extent().width / 10
