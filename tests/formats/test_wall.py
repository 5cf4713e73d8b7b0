"""A made-up hospital's wall timetable, in the layouts that people use."""

import csv
import io
import re
import zipfile
from dataclasses import replace
from itertools import zip_longest
from pathlib import Path

import openpyxl
import pytest

import mss_multi
from mss_multi import InputError
from tests.support.cases import ROOT
from tests.support.clinic import CLINIC_BEST, clinic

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
    "clock times": "Room,Time,Mon,Thu\nAsh,8am-1pm,Hips,Obs/Gyn\n,1330-1730,Obs/Gyn,Obs/Gyn\n"
    "Yew,08:00-17:00,Hips,Hips",
    "initials": "Room,M,T,W,T,F\nAsh,Hips / Obs/Gyn,,,Obs/Gyn,\nYew,Hips,-,n/a,Hips,closed",
    "days of the month": ",Mon 1st,Thu 4th\nAsh,Hips / Obs/Gyn,Obs/Gyn\nYew,Hips,Hips",
    "remarks by the rooms": PLAIN.replace("Ash", "Ash (laminar)").replace("Yew", "Yew - day unit"),
    "a block for each room": "Ash\n,Mon,Thu\nAM,Hips,Obs/Gyn\nPM,Obs/Gyn,Obs/Gyn\n\n"
    "Yew\n,Mon,Thu\nAM,Hips,Hips\nPM,,Hips",
    "rooms in the corners": "Ash,Mon,Thu\nAM,Hips,Obs/Gyn\nPM,Obs/Gyn,Obs/Gyn\n"
    "Yew,Mon,Thu\nAM,Hips,Hips\nPM,,Hips",
    "rows of surgeons": ",,Mon,Thu\nAsh,,Hips / Obs/Gyn,Obs/Gyn\n,Surgeon,Roe,Poe\n"
    "Yew,,Hips,Hips\nOn call,,Hips,Obs/Gyn",
    "all day in one half": "Room,Mon AM,Mon PM,Thu AM,Thu PM\n"
    "Ash,Hips,Obs/Gyn,Obs/Gyn (all day),\nYew,Hips,,,Hips 08:00-17:00",
    "a key": f"{PLAIN}\n\nKey\nblue,Hips\nred,Obs/Gyn",
}
LISTS = {
    "sessions": "Theatre,Day,Session,Specialty,Surgeon\nAsh,Mon,AM,Hips,Mr Roe\n,,PM,Obs/Gyn\n"
    "Ash,Thu,all day,Obs/Gyn\nYew,Mon & Thu,,Hips",
    "French": "jour,salle,demi-journée,spécialité\n"
    "lundi,Ash,matin,Hips\nlundi,Ash,après-midi,Obs/Gyn\n"
    "jeudi,Ash,,Obs/Gyn\nlundi,Yew,,Hips\njeudi,Yew,,Hips",
    "both weeks": "Room,Day,Block,Weeks,Service\nAsh,Mon,am,Both,Hips\nAsh,Mon,pm,Both,Obs/Gyn\n"
    "Ash,Thu,,Both,Obs/Gyn\nYew,Mon & Thu,,Both,Hips",
    "blocks": "Room,Weekday,Start,End,Specialty\nAsh,Mon,8:00,12:30,Hips\n"
    "Ash,Mon,1300,1700,Obs/Gyn\n"
    "Ash,Thu,8,16,Obs/Gyn\nYew,Mon,07:30:00,15:30:00,Hips\nYew,Thu,8 AM,5 PM,Hips",
}
WITH_REMARKS = {
    "brackets": ",Mon,Thu\nAsh,Hips (Roe/Poe) / Obs/Gyn (Ms Doe),Obs/Gyn*\n"
    "Yew,Hips - Roe,Hips Mr Roe",
    "lines": ',Mon,Thu\nAsh,"AM\nHips\nRoe\nPM\nObs/Gyn","Dr Doe\nObs/Gyn"\n'
    'Yew,"Hips\nRoe",Hips / Mr Roe',
    "one line": ',Mon,Thu\nAsh,"AM: Hips, PM: Obs/Gyn",Obs/Gyn\nYew,"Hips, Roe",Hips 08:00-17:00',
    "abbreviations": ",Mon,Thu\nAsh,Hip / O&G,Obs\nYew,Hips,Hip\xa0(Roe)",
    "a legend": ",Mon,Thu\nAsh,THR / WH,WH\nYew,THR,THR\n\nTHR,Hips\nWH = Obs/Gyn",
    "a column of sites": "Site,Room,Mon,Thu\nNorth,Ash,Hips / Obs/Gyn,Obs/Gyn\n,Yew,Hips,Hips",
    "a key of several words": ",Mon,Thu\nAsh,Big Joints / Obs/Gyn,Obs/Gyn\nYew,Hips,Hips\n\n"
    "Key: Big Joints = Hips",
    "after a slash": ",Mon am,Mon pm,Thu\nAsh,Hips / Roe,Obs/Gyn,Obs/Gyn\nYew,Hips,x,Hips",
    "a summary": f"{PLAIN}\n\nHips,4\nObs/Gyn,3",
}
A, B, YEW = "Ash,Hips,Hips", "Ash,Obs/Gyn,Hips", "Yew,Hips,Hips"
FORTNIGHTLY = {
    "blocks": f"Week A\n,Mon,Thu\n{A}\n{YEW}\n\nWeek B\n,Mon,Thu\n{B}\n{YEW}",
    "corners": f"Week 2,Mon,Thu\n{B}\n{YEW}\nWeek 1,Mon,Thu\n{A}\n{YEW}",
    "dividers": f",Mon,Thu\nWeek 1\n{A}\n{YEW}\nWeek 2\n{B}\n{YEW}",
    "side by side": f"Week A,Mon,Thu,,Week B,Mon,Thu\n{A},,{B}\n{YEW},,{YEW}",
    "a heading row": f",Week 1,,Week 2,\n,Mon,Thu,Mon,Thu\n{A},Obs/Gyn,Hips\n{YEW},Hips,Hips",
    "a column": "Room,Week,Mon,Thu\nAsh,A,Hips,Hips\n,B,Obs/Gyn,Hips\nYew,,Hips,Hips",
    "odd and even": f"Even weeks\n,Mon,Thu\n{B}\n{YEW}\nOdd weeks\n,Mon,Thu\n{A}\n{YEW}",
    "pairs of weeks": f"Weeks 1 & 3,Mon,Thu\n{A}\n{YEW}\nWeeks 2 & 4,Mon,Thu\n{B}\n{YEW}",
    "in a cell": f",Mon,Thu\nAsh,Hips wk 1&3 / Obs/Gyn wk 2&4,Hips\n{YEW}",
    "odd in a cell": f",Mon,Thu\nAsh,Obs/Gyn (even weeks) Hips (odd weeks),Hips\n{YEW}",
    "of the month": f",Mon,Thu\nAsh,Hips (1st & 3rd) / Obs/Gyn (2nd & 4th),Hips\n{YEW}",
    "commencing": f"Week 1 (w/c 11/01/2027),Mon,Thu\n{B}\n{YEW}\nWeek 2,Mon,Thu\n{A}\n{YEW}",
    "commencing alone": f"w/c 11 Jan,Mon,Thu\n{B}\n{YEW}\nw/c 18 Jan,Mon,Thu\n{A}\n{YEW}",
    "dates": f",2027-01-11,2027-01-14,2027-01-18,2027-01-21\n{B},Hips,Hips\n{YEW},Hips,Hips",
    "long titles": f"Main theatres - Week A (draft)\n,Mon,Thu\n{A}\n{YEW}\n"
    f"Main theatres - Week B (draft)\n,Mon,Thu\n{B}\n{YEW}",
    "dated, in a cell": f'Week A w/c 11 Jan\n,Mon,Thu\n{YEW}\nAsh,"Wk A: Obs/Gyn\nWk B: Hips",Hips',
    "several dates": f'"Week 1 (w/c 11 Jan, 25 Jan)",Mon,Thu\n{B}\n{YEW}\n'
    f"Week 2,Mon,Thu\n{A}\n{YEW}",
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
    assert "repeats every week" in assumed


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("layout", WEEKLY)
def test_each_layout_reads_alike(read, caplog, layout, turned):
    assert read(WEEKLY[layout], turned) == read(PLAIN)
    assert len([it for it in caplog.messages if "are not applied" not in it]) == 2


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("layout", FORTNIGHTLY)
def test_weeks_take_turns(read, hospital, layout, turned):
    schedule = read(FORTNIGHTLY[layout], turned)
    assert mondays_in_ash(schedule) == ["Hips", "Obs/Gyn"] * 2
    assert mss_multi.validate(hospital, schedule).valid


@pytest.mark.parametrize("layout", LISTS)
def test_a_row_for_each_session(read, layout):
    assert read(LISTS[layout]) == read(PLAIN)


def test_a_list_with_weeks(read):
    rows = "Room,Day,Frequency,Specialty\nAsh,Mon,odd weeks,Hips\nAsh,Mon,even,Obs/Gyn"
    assert mondays_in_ash(read(rows)) == ["Hips", "Obs/Gyn"] * 2


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("layout", WITH_REMARKS)
def test_remarks_and_abbreviations_are_read_and_named(read, caplog, layout, turned):
    assert read(WITH_REMARKS[layout], turned) == read(PLAIN)
    assert re.search('are not applied|read "', caplog.text)


def test_a_range_of_weekdays(read):
    assert read(",Mon-Thu\nAsh,Hips\nYew,Hips") == read(
        ",Mon,Tue,Wed,Thu\nAsh" + ",Hips" * 4 + "\nYew" + ",Hips" * 4
    )


@pytest.mark.parametrize("short", ["", "T", "OR ", "Th ", "TH", "Th. "])
def test_rooms_by_their_numbers(read, short):
    rooms = [mss_multi.Room(f"Theatre {n}", ["eyes", "skin"], [(1, 1)]) for n in (1, 2)]
    schedule = read(f",Mon\n{short}2,eyes\n{short}1,skin", instance=clinic(rooms=rooms))
    assert {row.room: row.specialty for row in schedule} == {
        "Theatre 1": "skin",
        "Theatre 2": "eyes",
    }


def test_weeks_of_the_month_follow_the_calendar(read, hospital, tmp_path):
    (tmp_path / "h/settings.csv").write_text(TABLES["settings"].replace("01-31", "03-08"))
    wall = "Room,Week of month,Mon\nAsh,1,Obs/Gyn\nAsh,2-5,Hips"
    schedule = read(wall, instance=mss_multi.load(tmp_path / "h"))
    assert mondays_in_ash(schedule) == (["Obs/Gyn", "Hips", "Hips", "Hips"] * 3)[:10]


def test_merged_cells_of_an_ods_file(read, hospital, tmp_path):
    def cell(text):
        name, _, rows = text.partition("^")
        return (
            (
                '<table:table-cell office:value-type="string" '
                f'table:number-rows-spanned="{rows or 1}">'
                f"<text:p>{name}</text:p></table:table-cell>"
            )
            if text
            else "<table:covered-table-cell/>"
        )

    lines = [
        "Room,Session,Mon,Thu",
        "Ash^2,am,Hips,Obs/Gyn^2",
        ",pm,Obs/Gyn,",
        "Yew,all day,Hips,Hips",
    ]
    rows = (
        f"<table:table-row>{''.join(map(cell, it.split(',')))}</table:table-row>" for it in lines
    )
    spaces = (
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    with zipfile.ZipFile(tmp_path / "wall.ods", "w") as file:
        file.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        file.writestr("META-INF/manifest.xml", "<manifest/>")
        file.writestr(
            "content.xml",
            f"<office:document-content {' '.join(spaces)}><office:body><office:spreadsheet>"
            f'<table:table table:name="Wall">{"".join(rows)}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    assert mss_multi.load_schedule(hospital, tmp_path / "wall.ods") == read(PLAIN)


@pytest.mark.parametrize(
    ("rows", "cause"), [(40_000, "40,000 rows"), (9_000, "36,000 filled cells")]
)
def test_a_long_log_is_no_schedule(read, rows, cause):
    with pytest.raises(InputError, match=f"{cause}, too many for a schedule .*--from-log"):
        read("Ash,Mon,Hips,90\n" * rows)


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
        (f",Mon,Thu,Satt\n{A},Hips\n{YEW}", 'cell D1: "Satt" is not understood'),
        (f",Mon,Thu\n{A},Hips\n{YEW}", 'cell D2: "Hips" has no weekday'),
        (f",Mon,Thu\n{A}\n{YEW}\nAnnexe,Hips", 'cell A4: there is no room "Annexe"'),
        (f",Mon,Thu\n{A}\nAnnexe,Hearts\n{YEW}", 'cell A3: there is no room "Annexe"'),
        (f",Mon,Thu\n{A}\n,Obs/Gyn\n{YEW}", 'cell B3: "Obs/Gyn" has no room'),
        ("Room,Session,Mon\nAsh,early,Hips\nYew,am,Hips", 'cell B2: "early" is not understood'),
        (",,Mon\nAsh,am,Hips\n,late,Obs/Gyn", 'cell B3: .*"late"'),
        (",Mon,Mon,Mon\n,am,pm,late\nAsh,Hips,Hips,Hips", 'cell D2: "late" is not understood'),
        (",Mon,Thu\nAsh,Hips or Obs/Gyn,Hips", "cell B2: .* does not say who has the room when"),
        ("Room,Day,Specialty\nAsh,Mon,Hips\nAsh,Thurz,Hips", 'cell B3: "Thurz" is not understood'),
        (",Mon,Thu\nOR 1,Hips,Hips", r"no grid with weekdays .*\(Ash and Yew\)"),
    ],
)
def test_what_cannot_be_told_is_refused(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_validate_shows_the_grid_as_it_was_read(cli, hospital):
    Path("wall.csv").write_text(WITH_REMARKS["abbreviations"])
    lines = cli("mss-multi", "validate", "h", "wall.csv").out.splitlines()
    rows = [re.split(r"\s{2,}", line) for line in lines]
    assert ["Every week", "Mon", "Thu"] in rows
    assert ["Ash", "Hips / Obs/Gyn", "Obs/Gyn"] in rows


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
        "optimal: proved best. 5 sessions lost to closures: Hips 4 and Obs/Gyn 1. 2 changes"
    )
    advice = openpyxl.load_workbook("new.xlsx")["Changes"]["A2"].value
    for text in outcome.out, Path("new.html").read_text("utf-8"), advice:
        assert "2 changes to the timetable (7 sessions), besides 5 closed and 8 new" in text
    assert cli("mss-multi", "validate", "h", "new.xlsx").status == 0


def test_a_valid_wall_is_printed_with_one_command(cli, hospital):
    Path("wall.csv").write_text(PLAIN)
    assert cli("mss-multi", "validate", "h", "wall.csv", "--out", "wall.html").status == 0
    page = Path("wall.html").read_text("utf-8")
    assert ("Paint" in page, "Audit" in page) == (True, True)


def test_the_manuals_example(read):
    manual = (ROOT / "docs/schedules.md").read_text("utf-8")
    example = re.search(r"```csv\n(.*?)```", manual, re.DOTALL)[1]
    assert read(example, instance=clinic()) == CLINIC_BEST
