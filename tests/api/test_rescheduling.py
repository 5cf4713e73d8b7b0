import shutil
from dataclasses import replace
from datetime import date
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings

import mss_multi
from mss_multi import Cap, InputError, Period, Schedule, Status
from mss_multi.model import Repair
from tests.support.cases import HOSPITAL
from tests.support.clinic import CLINIC_BEST, clinic
from tests.support.hospitals import solve_here, tiny_instances


@settings(max_examples=40)
@given(tiny_instances("targets"))
def test_an_optimal_schedule_of_an_unchanged_instance_stays(instance):
    best = solve_here(instance, "mip:direct")
    for spec in ("asp", "cpsat", "maxsat") if best.schedule else ():
        repaired = solve_here(replace(instance, repair=Repair(best.schedule)), spec)
        assert (repaired.schedule, repaired.cost) == (best.schedule, (*best.cost, 0, 0))


def test_a_repair_keeps_to_closures_caps_and_frozen_days(hospital, hospital_schedule):
    options = {
        "close": {"Theatre 1": [date(2027, 2, 8), 37]},
        "caps": [Cap("ENT", 1, Period(57, 62))],
        "freeze_before": date(2027, 2, 8),
    }
    near = mss_multi.reschedule(hospital, hospital_schedule, **options)
    few = mss_multi.reschedule(hospital, hospital_schedule, **options, changes_first=True)
    for result in (near, few):
        assert result.status is Status.OPTIMAL
        assert min(change.day for change in result.changes) == 36
        assert {it[:2] for it in result.changes if not it.after} == {
            ("Theatre 1", 36),
            ("Theatre 1", 37),
        }
        assert (
            len({it[:2] for it in result.schedule if it.specialty == "ENT" and 57 <= it.day < 62})
            <= 1
        )
    assert few.cost[0] == len(few.changes) - 4 < near.cost[2]
    assert near.cost[0] < few.cost[1]


def test_the_command_prints_the_changes_and_the_workbook_marks_them(
    cli, hospital, hospital_schedule
):
    mss_multi.save_schedule(hospital, hospital_schedule, "posted.xlsx")
    command = "mss-multi", "reschedule", HOSPITAL, "posted.xlsx"
    assert "No change" in cli(*command).out
    closed = cli(*command, "--close", "eye theatre", "2027-01-04..2027-01-06", "--out", "new.xlsx")
    assert closed.status == 0
    assert "Eye theatre, 4 Jan to 6 Jan: closed" in closed.out
    book = openpyxl.load_workbook("new.xlsx")
    marked = [
        cell for row in book["Schedule"].iter_rows() for cell in row if cell.comment and cell.font.b
    ]
    assert len(marked) == book["Changes"].max_row - 3 >= 4

    capped = cli(*command, "--cap", "Orthopaedics", "1..5", "2")
    assert capped.status == 3
    assert "raise the cap of Orthopaedics" in capped.out
    unknown = cli(*command, "--close", "Theater 1", "3")
    assert (unknown.status, 'did you mean "Theatre 1"' in unknown.err) == (2, True)


def test_a_schedule_of_another_instance_is_told_how_it_differs(hospital, hospital_schedule):
    with pytest.raises(InputError, match=r'does not belong .* has no room "main" and "side"'):
        mss_multi.reschedule(hospital, CLINIC_BEST)
    january = Schedule(row for row in hospital_schedule if row.day < 29)
    with pytest.raises(InputError, match=r"lacks \d+ sessions .*first: Day unit, 2027-02-01"):
        mss_multi.reschedule(hospital, january)


def test_a_session_that_was_closed_in_the_frozen_past_stays_closed(hospital, hospital_schedule):
    first = mss_multi.reschedule(hospital, hospital_schedule, close={"Theatre 1": [36, 37]})
    second = mss_multi.reschedule(hospital, first.schedule, freeze_before=57)
    assert (second.status, second.changes) == (Status.OPTIMAL, ())


def test_a_second_repair_keeps_a_room_closed_unless_told(hospital, hospital_schedule, caplog):
    first = mss_multi.reschedule(hospital, hospital_schedule, close={"Theatre 1": [36, 37]})
    second = mss_multi.reschedule(hospital, first.schedule, close={"Theatre 2": [50]})
    assert not [row for row in second.schedule if row[:2] in {("Theatre 1", 36), ("Theatre 1", 37)}]
    assert "Theatre 1 (2027-02-08 to 2027-02-09)" in caplog.text
    reopened = mss_multi.reschedule(hospital, first.schedule, reopen=True)
    assert mss_multi.validate(hospital, reopened.schedule).valid


def test_the_last_day_stays_closed_through_a_chain_of_workbooks(cli, hospital, hospital_schedule):
    mss_multi.save_schedule(hospital, hospital_schedule, "0.xlsx")
    for step, close in enumerate([("all rooms", "2027-03-31"), ("Theatre 1", 2), ("Theatre 2", 3)]):
        files = f"{step}.xlsx", "--out", f"{step + 1}.xlsx"
        assert cli("mss-multi", "reschedule", HOSPITAL, *files, "--close", *close).status == 0
    booked = {row[:2] for row in mss_multi.load_schedule(hospital, "3.xlsx")}
    assert max(day for _, day in booked) == hospital.last_day - 1
    assert ("Theatre 1", 2) not in booked


def test_a_plan_that_has_moved_on_takes_the_schedule_by_its_dates(cli, hospital, hospital_schedule):
    mss_multi.save_schedule(hospital, hospital_schedule, "posted.xlsx")
    settings = Path(shutil.copytree(HOSPITAL, "later"), "settings.csv")
    text = settings.read_text().replace("2027-01-04", "2027-02-01").replace("03-31", "04-16")
    settings.write_text(text)
    outcome = cli("mss-multi", "reschedule", "later", "posted.xlsx")
    assert "shares as before; no session changed" in outcome.out
    assert "Day unit, 1 Apr to 16 Apr: new" in outcome.out


def test_one_misspelt_name_is_told_as_that_and_not_as_another_hospitals_schedule():
    rows = [(*row[:3], row.specialty.replace("eyes", "eye")) for row in CLINIC_BEST]
    with pytest.raises(InputError, match=r'^instance: the hospital has no specialty "eye" \(did'):
        mss_multi.reschedule(clinic(), mss_multi.Schedule(rows))
