"""The cells that the reader works out: pro rata, lists that move, and goals that fit anywhere."""

from dataclasses import replace

import mss_instances
import pytest

import mss_multi
from mss_multi.model import InputError

WEEK = "Monday,Tuesday,Wednesday,Thursday,Friday"
TABLES = {
    "settings": "Setting,Value\nFirst day,2027-02-01\nLast day,2027-02-21",
    "rooms": "Room,eyes,skin\nA,x,x\nB,x,x",
    "opening": f"Room,{WEEK}\nA,2,2,2,2,2\nB,2,2,2,2,2",
    "goals": "Goal\nnone",
}
GOALS = (mss_instances.HOSPITAL / "goals.csv").read_text()
WANTED = "Specialty,At least,At most,Unit,Period,Weight,Relative,Pro rata,Hours used\n"
WEEKLY = WANTED + "eyes,6,7,sessions,each week,1,,x,10"
FIXED = "Room,Weekday,Specialty,Moves,Note\nA,Monday,eyes,{},Trauma"


@pytest.fixture
def load(tmp_path):
    def with_tables(**tables):
        for name, text in (TABLES | tables).items():
            (tmp_path / f"{name}.csv").write_text(text)
        return mss_multi.load(tmp_path)

    return with_tables


def solved(instance):
    return mss_multi.solve(instance, "cpsat", threads=1).schedule


def repaired(instance, close):
    return mss_multi.reschedule(instance, solved(instance), close=close, backend="cpsat", threads=1)


def bounds(instance):
    return {min(it.days or [1]): (it.least, it.most) for it in instance.quotas if it.weight}


def test_a_holiday_and_leave_lower_an_amount_but_one_closed_room_does_not(load):
    instance = load(
        wanted=WEEKLY,
        closures="Room,From\nA,2027-02-02\nall rooms,2027-02-08",
        absences="Specialty,From,To\neyes,2027-02-15,2027-02-19",
    )
    assert bounds(instance) == {1: (6, 7), 8: (4, 6)}
    assert {it.place for it in instance.quotas if it.weight} == {"Wanted, row 2"}
    assert instance.used_minutes == {"eyes": 18 * 60}


def test_a_holiday_on_a_day_without_a_team_lowers_nothing(load):
    teams = f"Specialty,{WEEK}\neyes,0,1,1,1,1"
    instance = load(wanted=WEEKLY, teams=teams, closures="Room,From\nall rooms,2027-02-08")
    assert bounds(instance) == {1: (6, 7)}


def test_closing_all_rooms_in_a_repair_lowers_an_amount(load):
    problem = repaired(load(wanted=WEEKLY), {"A": [8], "B": [8]}).instance
    assert bounds(problem) == {1: (6, 7), 8: (4, 6)}


@pytest.mark.parametrize("moves", ["x", ""])
@pytest.mark.parametrize("by_sheet", [True, False])
def test_a_list_moves_or_is_named(load, tmp_path, caplog, moves, by_sheet):
    instance = load(
        fixed_sessions=FIXED.format(moves),
        closures="Room,From\nall rooms,2027-02-15" + ("\nA,2027-02-08" if by_sheet else ""),
        wanted=WANTED + "eyes,,0,sessions,each week,1",
        goals="Goal\nmissed wishes",
    )
    mss_multi.save(instance, tmp_path / "plain.json")
    plain = mss_multi.load(tmp_path / "plain.json")
    assert plain == instance
    schedule = solved(plain) if by_sheet else repaired(plain, {"A": [8]}).schedule
    assert {row.specialty for row in schedule if row.day == 8} == {"eyes" if moves else "skin"}
    assert ("closing A drops 2 fixed sessions of eyes (2027-02-08)" in caplog.text) == (not moves)
    assert "2027-02-15" not in caplog.text


def test_the_templates_goals_fit_an_older_hospital_without_their_data(load, caplog):
    instance = load(settings=TABLES["settings"] + "\nFormat,2", goals=GOALS)
    assert [{*level} for level in instance.levels] == [{"split days", "weekly changes"}]
    assert not caplog.text
    with pytest.raises(InputError, match="needs a ward"):
        load(goals="Goal,Rank,Weight,If it applies\npeak beds,1,1,")


@pytest.mark.parametrize("row", ["5,,sessions,{},1", "20,,hours,{},1", "20,,hours,{},1,x"])
def test_a_missed_session_weighs_alike_in_any_unit(load, tmp_path, row):
    wanted = f"{WANTED}skin,5,,sessions,each week,1\neyes,{row.format('each week')}"
    instance = load(wanted=wanted, lengths="Room,Hours\nall rooms,4", goals=GOALS)
    schedule = mss_multi.Schedule(
        (room.name, day, slot, "eyes" if room.name == "A" and day % 7 in (1, 2) else "skin")
        for room, day, slot in instance.sessions()
    )
    (blend,), points = instance.levels, mss_multi.validate(instance, schedule).measures
    cost = points["missed wishes"] * blend["missed wishes"] / blend["weekly changes"]
    assert cost == pytest.approx(3 * 10, rel=0.05)
    mss_multi.save(instance, tmp_path / "written")
    assert mss_multi.load(tmp_path / "written") == instance


def test_a_remedy_asks_for_less_in_the_week_of_leave_alone(load):
    instance = load(
        wanted=WANTED + "eyes,6,,sessions,each week",
        absences="Specialty,From,To\neyes,2027-02-08,2027-02-11",
    )
    explanation, (leave, wanted) = mss_multi.explain(instance), instance.quotas
    assert explanation.remedy == (
        "Wanted, row 2: lower the minimum for eyes from 6 sessions to 4 sessions "
        "(2027-02-08 to 2027-02-14)",
    )
    assert explanation.loosened.quotas == (
        leave,
        replace(wanted, days=[*range(1, 6), *range(15, 20)]),
        replace(wanted, days=range(8, 13), least=4),
    )
