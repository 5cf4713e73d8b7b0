"""A made-up hospital's wall timetable, in the layouts that people use."""

import csv
import io
import re
from dataclasses import replace
from itertools import zip_longest
from pathlib import Path

import openpyxl
import pytest

import mss_multi
from mss_multi import InputError
from tests.support.cases import ROOT
from tests.support.hospitals import CLINIC_BEST, clinic

TABLES = {
    "settings": "Setting,Value\nFirst day,2027-01-04\nLast day,2027-01-31",
    "rooms": "Room,Hips,Obs/Gyn\nAsh,x,x\nYew,x,",
    "opening": "Room,Mon,Tue,Wed,Thu,Fri\nAsh,2,0,0,2,0\nYew,1,0,0,2,0",
    "closures": "Room,From,Half-day,Note\nYew,2027-01-11,,Paint\nYew,2027-01-14,morning,Audit",
    "goals": "Goal\nnone",
}
PLAIN = "Room,Monday,Thursday\nAsh,Hips / Obs/Gyn,Obs/Gyn\nYew,Hips,Hips"
WEEKLY = {
    "slashes": PLAIN,
    "rooms last": "Thu,Mon,Room\nObs/Gyn,Hips / Obs/Gyn,Ash\nHips,Hips,Yew",
    "one heading row": "Room,Mon AM,Mon PM,Thu AM,Thu PM\n"
    "Ash,Hips,Obs/Gyn,Obs/Gyn,Obs/Gyn\nYew,Hips,,Hips,Hips",
    "two heading rows": "Theatres 2027\n\n,Monday,,Thursday,,Notes\n,am,pm,am,pm\n"
    "ash,hips,obs/gyn,obs/gyn,obs/gyn,new lamp\nyew,hips,closed,hips,hips\nTotal,2,1,2,2",
    "half-days first": ",Morning,,Afternoon,\n,Mon,Thu,Mon,Thu\n"
    "Ash,Hips,Obs/Gyn,Obs/Gyn,Obs/Gyn\nYew,Hips,Hips,-,Hips",
    "half-days by the rooms": "Room,Session,Mon,Thu\n"
    "Ash,1,Hips,Obs/Gyn\n,2,Obs/Gyn,Obs/Gyn\nYew,1,Hips,Hips\n,2,,Hips",
    "a block for each half": "Morning\n,Mon,Thu\nAsh,Hips,Obs/Gyn\nYew,Hips,Hips\n"
    "Afternoon\n,Mon,Thu\nAsh,Obs/Gyn,Obs/Gyn\nYew,,Hips",
    "with the room's name": ",Mon 4 Jan,Thu 7 Jan\n"
    "Ash (am),Hips,Obs/Gyn\nAsh (pm),Obs/Gyn,Obs/Gyn\nYew,Hips,Hips",
    "like a dated grid": "Day,Session,Ash,Yew\nMon,AM,Hips,Hips\nMon,PM,Obs/Gyn,\n"
    "Thu,AM,Obs/Gyn,Hips\nThu,PM,Obs/Gyn,Hips",
    "labels in a cell": ',Mon,Thu\nAsh,"PM: Obs/Gyn\nAM: Hips",Obs/Gyn\nYew,Hips (am),Hips',
    "German, with hours": "Saal,Mo,,Do,\n,8:00-12:30,13-17,8:00-12:30,13-17\n"
    "Ash,Hips,Obs/Gyn,Obs/Gyn,Obs/Gyn\nYew,Hips,,Hips,Hips",
    "Italian": "Sala,Lunedì mattina,Lunedì pomeriggio,Giovedì\n"
    "Ash,Hips,Obs/Gyn,Obs/Gyn\nYew,Hips,chiusa,Hips",
}
A, B, YEW = "Ash,Hips,Hips", "Ash,Obs/Gyn,Hips", "Yew,Hips,Hips"
FORTNIGHTLY = {
    "blocks": f"Week A\n,Mon,Thu\n{A}\n{YEW}\n\nWeek B\n,Mon,Thu\n{B}\n{YEW}",
    "corners": f"Week 2,Mon,Thu\n{B}\n{YEW}\nWeek 1,Mon,Thu\n{A}\n{YEW}",
    "dividers": f",Mon,Thu\nWeek 1\n{A}\n{YEW}\nWeek 2\n{B}\n{YEW}",
    "side by side": f"Week A,Mon,Thu,,Week B,Mon,Thu\n{A},,{B}\n{YEW},,{YEW}",
    "a heading row": f",Week 1,,Week 2,\n,Mon,Thu,Mon,Thu\n{A},Obs/Gyn,Hips\n{YEW},Hips,Hips",
    "a column": "Room,Week,Mon,Thu\nAsh,A,Hips,Hips\n,B,Obs/Gyn,Hips\nYew,,Hips,Hips",
    "dated": f"Week A from 2027-01-11,Mon,Thu\n{B}\n{YEW}\nWeek B,Mon,Thu\n{A}\n{YEW}",
}


@pytest.fixture
def hospital(tmp_path):
    (tmp_path / "h").mkdir()
    for name, text in TABLES.items():
        (tmp_path / "h" / f"{name}.csv").write_text(text)
    return mss_multi.load(tmp_path / "h")


@pytest.fixture
def read(hospital, tmp_path):
    def wall(text, turned=False, instance=hospital):
        rows = [*csv.reader(io.StringIO(text))]
        with (tmp_path / "wall.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(zip_longest(*rows) if turned else rows)
        return mss_multi.load_schedule(instance, tmp_path / "wall.csv")

    return wall


def mondays_in_ash(schedule):
    return [row.specialty for row in schedule if (row.room, row.day % 7, row.slot) == ("Ash", 1, 1)]


def test_a_week_is_repeated_without_the_closures(read, hospital, caplog):
    schedule = read(PLAIN)
    assert mss_multi.validate(hospital, schedule).valid
    assert [row[1:] for row in schedule if row.room == "Ash" and row.day > 21] == [
        *[(22, 1, "Hips"), (22, 2, "Obs/Gyn"), (25, 1, "Obs/Gyn"), (25, 2, "Obs/Gyn")]
    ]
    assert [row[1:] for row in schedule if row.room == "Yew" and 7 < row.day < 15] == [
        *[(11, 1, "Empty"), (11, 2, "Hips")]
    ]
    (assumed,) = caplog.messages
    assert "repeats every week; it is left out where a room is closed" in assumed


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("layout", WEEKLY)
def test_each_layout_reads_alike(read, caplog, layout, turned):
    assert read(WEEKLY[layout], turned) == read(PLAIN)
    assert len(caplog.messages) == 2


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("layout", FORTNIGHTLY)
def test_weeks_take_turns(read, hospital, layout, turned):
    schedule = read(FORTNIGHTLY[layout], turned)
    assert mondays_in_ash(schedule) == ["Hips", "Obs/Gyn"] * 2
    assert mss_multi.validate(hospital, schedule).valid


def test_merged_cells_among_a_hospitals_own_sheets(read, hospital, tmp_path):
    mss_multi.save(hospital, tmp_path / "h.xlsx")
    book = openpyxl.load_workbook(tmp_path / "h.xlsx")
    sheet = book.create_sheet("Wall")
    sheet.append(["Our theatres"])
    sheet.append(["Room", "Monday", None, "Thursday"])
    sheet.append([None, "AM", "PM", "AM", "PM"])
    sheet.append(["Ash", "Hips / Obs/Gyn", None, "Obs/Gyn"])
    sheet.append(["Yew", "Hips", None, "Hips"])
    for area in ["A1:E1", "A2:A3", "B2:C2", "D2:E2", "B4:C4", "D4:E4", "B5:C5", "D5:E5"]:
        sheet.merge_cells(area)
    book.save(tmp_path / "h.xlsx")
    assert mss_multi.load_schedule(hospital, tmp_path / "h.xlsx") == read(PLAIN)


def test_sheets_named_for_weeks_are_one_cycle(hospital, tmp_path):
    book = openpyxl.Workbook()
    for name, ash in ("Week A", A), ("Week B", B):
        sheet = book.create_sheet(name)
        for row in ",Mon,Thu", ash, YEW:
            sheet.append(row.split(","))
    book.save(tmp_path / "wall.xlsx")
    schedule = mss_multi.load_schedule(hospital, tmp_path / "wall.xlsx")
    assert mondays_in_ash(schedule) == ["Hips", "Obs/Gyn"] * 2


def test_rooms_and_specialties_may_both_be_numbers(read):
    rooms = [mss_multi.Room(name, ["1", "2"], [(1, 1), (2, 1)]) for name in "12"]
    instance = clinic(rooms=rooms, specialties=["1", "2"], targets=(), goals=())
    schedule = read("Room,Mon,Tue\n1,2,1\n2,2,2", instance=instance)
    assert [row.specialty for row in schedule] == ["2", "1", "2", "2"]


def test_a_blank_is_empty_where_that_is_allowed(read, hospital):
    rooms = [replace(it, specialties={*it.specialties, "Empty"}) for it in hospital.rooms]
    lenient = replace(hospital, rooms=rooms)
    assert mondays_in_ash(read(f",Mon,Thu\nAsh,,Hips\n{YEW}", instance=lenient)) == ["Empty"] * 4


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f",Mon,Thu\n{A}\nYeww,Hips,Hips", 'cell A3: there is no room "Yeww" .did you mean "Yew"'),
        (f",Mon,Thu\n{A}\n{B}\n{YEW}", "cell B3: it has the same room and time as B2"),
        (",Mon AM,Mon PM\nAsh,Hips / Obs/Gyn,Hips", "cell B2: .* does not fit one half-day"),
        (f"Week 1,Mon,Thu\n{A}\nWeek 3,Mon,Thu\n{B}", "it has the weeks 1 and 3"),
        (",Mon,Thu\nOR 1,Hips,Hips", r"no grid with weekdays .*\(Ash and Yew\)"),
    ],
)
def test_what_cannot_be_told_is_refused(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_what_is_left_out_is_named(read, caplog):
    read(f",Mon,Thu,Satt\n{A},Hips\n{YEW}\nAnnexe,Hips")
    assert '"Hips" in D2' in caplog.text
    assert 'cell A4: there is no room "Annexe"' in caplog.text


FAULTY = ",Mon,Thu,Fri\nAsh,Hips,,Hips\nYew,Hips,Obs/Gyn,"


def test_each_cell_at_fault_is_named_once(cli, hospital):
    Path("wall.csv").write_text(FAULTY)
    outcome = cli("mss-multi", "validate", "h", "wall.csv", "--out", "wall.html")
    assert (outcome.status, Path("wall.html").exists()) == (1, False)
    assert outcome.out.startswith("invalid: 3 violations\n")
    assert re.findall(r"\(cell (.*)\)", outcome.out) == [
        *["C2; on 4 Thursdays", "C3; on 4 Thursdays", "D2; on 3 Fridays"]
    ]


def test_a_repair_has_the_fewest_changes_and_one_count_of_them(cli, hospital):
    Path("wall.csv").write_text(FAULTY)
    files = "--out", "new.html", "--out", "new.xlsx"
    outcome = cli("mss-multi", "reschedule", "h", "wall.csv", "--changes-first", *files)
    assert outcome.out.startswith(
        "optimal: proved best. 5 sessions lost to closures: Hips 4 and Obs/Gyn 1. 7 sessions"
    )
    advice = openpyxl.load_workbook("new.xlsx")["Changes"]["A2"].value
    for text in outcome.out, Path("new.html").read_text("utf-8"), advice:
        assert "7 sessions changed, besides 5 closed and 8 new" in text
    assert cli("mss-multi", "validate", "h", "new.xlsx").status == 0


def test_a_valid_wall_is_printed_with_one_command(cli, hospital):
    Path("wall.csv").write_text(PLAIN)
    assert cli("mss-multi", "validate", "h", "wall.csv", "--out", "wall.html").status == 0
    page = Path("wall.html").read_text("utf-8")
    assert ("closed: Paint" in page, "closed: Audit" in page) == (True, True)


def test_the_manuals_example(read):
    manual = (ROOT / "docs/schedules.md").read_text("utf-8")
    example = re.search(r"```csv\n(.*?)```", manual, re.DOTALL)[1]
    assert read(example, instance=clinic()) == CLINIC_BEST
