"""The timetable and the wards' loads, in the workbook and the terminal."""

from dataclasses import replace

import openpyxl
import pytest

import mss_multi
from mss_multi.cli import terminal
from mss_multi.presenting.view import View
from mss_multi.presenting.weeks import Rota
from tests.presenting.fortnight import FORTNIGHT, SCHEDULE


@pytest.fixture
def saved(tmp_path):
    mss_multi.save_schedule(FORTNIGHT, SCHEDULE, tmp_path / "s.xlsx")
    return tmp_path / "s.xlsx"


def test_the_weeks_of_a_cycle_are_calendar_weeks():
    timetable = View(FORTNIGHT, SCHEDULE).timetable
    assert [(week.title, week.days) for week in timetable.weeks] == [
        ("Week 1", ["Wednesday"]),
        ("Week 2", ["Monday", "Wednesday"]),
    ]
    assert [Rota.of(FORTNIGHT).place(day)[0] for day in (5, 6, 13)] == [0, 1, 0]


def test_a_cycle_that_is_no_whole_weeks_has_numbered_days():
    weeks = View(replace(FORTNIGHT, cycle=10), SCHEDULE).timetable.weeks
    assert [week.days for week in weeks] == [["Day 1", "Day 5", "Day 6"], ["Day 8"]]


def test_the_workbook_leads_with_the_timetable_and_still_reads_back(saved):
    first = openpyxl.load_workbook(saved).worksheets[0]
    assert [cell.value for cell in first[10][:4]] == ["A", "eyes", "closed", "eyes"]
    assert len(first.row_breaks.brk) == 1, "each of the two weeks has a sheet of paper"
    assert mss_multi.load_schedule(FORTNIGHT, saved) == SCHEDULE


def test_the_grid_marks_what_is_off_pattern(saved):
    grid = openpyxl.load_workbook(saved)["Schedule"]
    (cell,) = [cell for row in grid for cell in row if "◆" in cell.number_format]
    assert (cell.coordinate, cell.comment.text) == ("E9", "Off pattern: usually eyes")


def test_the_workbook_charts_a_wards_load_against_its_beds(saved):
    book = openpyxl.load_workbook(saved)
    (chart,) = book["Beds"]._charts
    assert [part.series[0].val.numRef.f for part in chart._charts] == [
        "'Beds by day'!$B$4:$B$24",
        "'Beds by day'!$C$4:$C$24",
    ]
    assert [cell.value for cell in book["Beds by day"][18]][:3] == ["Wed 20 Jan", 3, 4]


def test_the_terminal_has_the_pattern_and_speaks_of_beds():
    view = View(FORTNIGHT, SCHEDULE)
    text = terminal.first_week(view)
    assert text.startswith("The timetable repeats every 2 weeks; 1 of 7 sessions off pattern.")
    assert "<East>: beds at the peak 3 of 4" in " ".join(terminal.scorecard(view.scorecard).split())
    assert "3 beds" in view.standing


@pytest.mark.parametrize("cycle", [7, 14, 10])
def test_the_timetable_sheet_reads_as_the_pattern(tmp_path, cycle):
    instance = replace(FORTNIGHT, cycle=cycle)
    mss_multi.save_schedule(instance, SCHEDULE, tmp_path / "s.xlsx")
    read = mss_multi.load_schedule(instance, tmp_path / "s.xlsx", sheet="Timetable")
    usual = View(instance, SCHEDULE).timetable.off
    assert [*read] == [(*row[:3], usual.get(row[:3], row.specialty)) for row in SCHEDULE]


def test_an_edit_to_the_timetable_sheet_is_not_passed_over(saved, caplog):
    mss_multi.load_schedule(FORTNIGHT, saved)
    assert not caplog.text
    book = openpyxl.load_workbook(saved)
    book["Timetable"]["D9"] = "eyes"
    book.save(saved)
    assert mss_multi.load_schedule(FORTNIGHT, saved) == SCHEDULE
    assert 'and not "Timetable"' in caplog.text
