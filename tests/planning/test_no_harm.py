"""Ordinary steps that must not cancel a list, swap weeks or close a room unasked."""

from datetime import date
from pathlib import Path

import pytest

import mss_multi
from tests.formats.planner_book import WEEK, write

SOLVER = ("--backend", "cpsat")


def hospital(path, first=date(2027, 4, 5), last=date(2027, 4, 18), settings=(), **sheets):
    """Two theatres, open on Mondays."""
    basics = [["First day", first], ["Last day", last], ["Sessions may stay empty", "yes"]]
    tables = {
        "Settings": [["Setting", "Value"], *basics, *settings],
        "Rooms": [["Room", "hips", "ears"], ["North", "x", "x"], ["South", "x", "x"]],
        "Opening": [["Room", *WEEK], ["North", 2, 0, 0, 0, 0], ["South", 2, 0, 0, 0, 0]],
        "Closures": [["Room", "From"]],
        "Targets": [["Specialty", "Target", "Tolerance", "Period"]],
        "Wanted": [
            ["Specialty", "At least", "Unit", "Period", "Weight"],
            ["hips", 1, "sessions", "each week", 1],
        ],
    }
    return write(Path(path), **tables | sheets)


def test_a_list_is_not_cancelled_to_tidy_a_day(cli):
    goals = [
        ["Goal", "Rank", "Weight"],
        *[["missed wishes", 1, 1000], ["split days", 1, 300], ["weekly changes", 1, 100]],
    ]
    hospital("h.xlsx", Goals=goals)
    Path("wall.csv").write_text("Room,Mon am,Mon pm\nNorth,ears,\nSouth,hips,hips\n")
    for options in ((), ("--max-changes", 10)):
        said = cli("mss-multi", "reschedule", "h.xlsx", "wall.csv", *SOLVER, *options).out
        assert "No session changed" in said


@pytest.mark.parametrize("anchor", [[], [["Week 1 starts", date(2027, 4, 5)]]])
def test_alternate_weeks_stay_in_step_or_a_warning_names_the_cause(cli, anchor):
    fixed = [
        ["Room", "Weekday", "Specialty"],
        *[["North", "Monday week A", "hips"], ["North", "Monday week B", "ears"]],
    ]
    same = {"settings": [["Cycle", "2 weeks"], *anchor], "Fixed_sessions": fixed}
    hospital("q1.xlsx", last=date(2027, 4, 25), **same)  # three weeks
    hospital("q2.xlsx", date(2027, 4, 26), date(2027, 5, 23), **same)
    cli("mss-multi", "solve", "q1.xlsx", *SOLVER, "--out", "q1.csv")
    outcome = cli("mss-multi", "reschedule", "q2.xlsx", "q1.csv", "--changes-first", *SOLVER)
    assert ("No session changed" in outcome.out) == bool(anchor)
    assert ("Week 1 starts" in outcome.err) == (not anchor)


def test_a_fixed_list_that_moves_into_its_specialtys_own_session_is_told(cli):
    fixed = [
        ["Room", "Weekday", "Specialty", "Moves", "Note"],
        ["North", "Mon", "hips", "x", "Trauma"],
    ]
    hospital("h.xlsx", Fixed_sessions=fixed)
    Path("wall.csv").write_text("Room,Mon\nNorth,hips\nSouth,hips\n")
    close = ("--close", "North", "2027-04-12")
    said = cli("mss-multi", "reschedule", "h.xlsx", "wall.csv", "--changes-first", *SOLVER, *close)
    assert '"Trauma" moves here from North, and displaces the usual list of hips' in said.out


def test_a_rooms_own_row_outranks_a_half_day_closure_of_all_rooms(tmp_path):
    closures = [
        ["Room", "From", "Half-day", "Sessions"],
        ["all rooms", date(2027, 4, 12), "afternoon", None],
        ["South", date(2027, 4, 12), None, 2],
    ]
    instance = mss_multi.load(hospital(tmp_path / "h.xlsx", Closures=closures))
    assert [dict(room.open_days)[8] for room in instance.rooms] == [1, 2]
