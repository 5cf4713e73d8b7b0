"""From the wall alone to a workbook, and then leave, a closure and the next quarter."""

from datetime import date
from pathlib import Path

import openpyxl
import pytest

import mss_multi
from tests.support.cases import OURS

KEPT = OURS / "lists" / "wall_as_kept.xlsx"
WALL = """Theatre timetable,,,,
,Monday am,Monday pm,Tuesday am,Tuesday pm
Theatre 1,"Urology, Mr Ash","Urology, Mr Ash","ENT, Ms Birch",VACANT
Theatre 2,Trauma,Trauma,"Urology, Ms Cole",
"""
FORTNIGHT = """Week A,Mon,Tue
Theatre 1,Urology (Mr Ash),ENT (Ms Birch)
Week B,Mon,Tue
Theatre 1,Urology (Ms Cole),ENT (Ms Birch)
"""
BOOK = "hospital.xlsx"


@pytest.fixture
def from_wall(cli):
    def run(wall):
        if isinstance(wall, str):
            Path("wall.csv").write_text(wall)
            wall = "wall.csv"
        return cli("mss-multi", "template", "--from-wall", wall, "--first-day", "2027-04-05")

    return run


def edit(sheet, **row):
    """Add a row to the workbook. In Settings and Rooms, change the row that it names."""
    book = openpyxl.load_workbook(BOOK)
    page = book[sheet]
    headings = [cell.value for cell in page[3]]
    same = [it[0].row for it in page.iter_rows() if it[0].value == row.get(headings[0], ...)]
    number = same[0] if sheet in ("Settings", "Rooms") else page.max_row + 1
    for heading, value in row.items():
        page.cell(number, headings.index(heading) + 1, value)
    book.save(BOOK)


def repaired(cli):
    options = ["--changes-first", "--backend", "cpsat", "--out", "new.csv", "--overwrite"]
    outcome = cli("mss-multi", "reschedule", BOOK, BOOK, *options)
    assert outcome.status == 0
    return outcome.out, mss_multi.load_schedule(mss_multi.load(BOOK), "new.csv")


@pytest.mark.slow
def test_the_kept_wall_is_valid_with_no_edit_and_its_page_names_every_surgeon(cli, from_wall):
    assert "Assumed:" in from_wall(KEPT).out
    assert cli("mss-multi", "validate", BOOK, KEPT, "--out", "wall.html").status == 0
    cells = openpyxl.load_workbook(KEPT).active.iter_rows(values_only=True)
    lines = {line for row in cells for cell in row for line in str(cell).split("\n")}
    surgeons = {line[:9] for line in lines if line.startswith("Surgeon ")}
    page = Path("wall.html").read_text("utf-8")
    assert len(surgeons) > 20
    assert [it for it in surgeons if it not in page] == []
    assert "No session changed" in repaired(cli)[0]


def test_it_finds_the_names_the_opening_times_and_what_each_holds(from_wall):
    assert from_wall(WALL).status == 0
    hospital = mss_multi.load(BOOK)
    assert hospital.owners == {"Mr Ash": "Urology", "Ms Birch": "ENT", "Ms Cole": "Urology"}
    assert [(it.name, it.specialties, it.open_days[:2]) for it in hospital.rooms] == [
        ("Theatre 1", ("Urology", "ENT", "Empty"), ((1, 2), (2, 2))),
        ("Theatre 2", ("Urology", "Trauma", "Empty"), ((1, 2), (2, 1))),
    ]
    wanted = {(*it.specialties, it.least) for it in hospital.quotas if it.weight}
    assert wanted == {
        *[("Urology", 3), ("ENT", 1), ("Trauma", 2)],
        *[("Mr Ash", 2), ("Ms Birch", 1), ("Ms Cole", 1)],
    }


@pytest.mark.parametrize(
    ("wall", "specialties", "owners"),
    [
        (",Mon,Tue\nT1,Eyes,Ophthalmology\nT2,ENT,ENT\n\nEyes = Ophthalmology", 2, 0),
        (",Mon,Tue\nT1,Mr Ash,Ms Doe\nT2,Ms Doe,Mr Ash\n\nMr Ash = ENT\nMs Doe = ENT", 1, 2),
        (",Mon,Tue\nTheatre 1 AM,ENT,Eyes\nTheatre 1 PM,Eyes,Eyes", 2, 0),
        (",Mon,Tue\nT1,Breast (Ms Doe),General (Ms Doe)\nT2,General,Breast", 2, 2),
    ],
)
def test_other_ways_to_name_lists(cli, from_wall, wall, specialties, owners):
    assert from_wall(wall).status == 0
    hospital = mss_multi.load(BOOK)
    assert (len(hospital.specialties), len(hospital.owners)) == (specialties, owners)
    assert cli("mss-multi", "validate", BOOK, BOOK).status == 0


def test_the_walls_notes_reach_the_page_and_an_audit_day_cannot_be_booked(cli, from_wall):
    wall = FORTNIGHT.replace("Ash),ENT (Ms Birch)", "Ash) (robot),Audit")
    from_wall(f"Our rota\nAM 08:30-12:30 PM 13:30-17:30\n{wall}\nQueries to ext 4417\n# secret\n")
    outcome = cli("mss-multi", "validate", BOOK, BOOK, "--out", "wall.html")
    page = Path("wall.html").read_text("utf-8")
    assert (outcome.status, outcome.err) == (0, "")
    for text in ("Our rota", "(robot)", ">Audit", "13:30-17:30 · Queries to ext 4417"):
        assert text in page
    assert "secret" not in page
    assert [day for day, _ in mss_multi.load(BOOK).rooms[0].open_days[:3]] == [1, 8, 9]


def test_a_holiday_takes_no_list_from_one_surgeon_to_make_it_up_to_another(cli, from_wall):
    from_wall(",Mon,Tue,Wed,Thu,Fri\nT1," + ",".join(f"ENT (Mr {it})" for it in "AAABB"))
    edit("Closures", Room="all rooms", From=date(2027, 4, 15), To=date(2027, 4, 15))
    edit("Closures", Room="all rooms", From=date(2027, 4, 19), To=date(2027, 4, 21))
    said = cli("mss-multi", "solve", BOOK, "--backend", "cpsat").out
    assert "No session changed; every wish met" in said


def test_a_file_with_no_timetable_is_refused_and_nothing_is_written(from_wall):
    outcome = from_wall("Name,Age\nAnn,40\n")
    assert (outcome.status, Path(BOOK).exists()) == (2, False)
    assert "wall.csv: no timetable is found" in outcome.err


def test_leave_releases_that_surgeons_lists_even_fixed_ones_and_nothing_else(cli, from_wall):
    from_wall(WALL)
    edit("Fixed sessions", Room="Theatre 1", Weekday="Monday", Specialty="Mr Ash")
    before = repaired(cli)[1]
    edit("Absences", Specialty="Mr Ash", From=date(2027, 4, 12), To=date(2027, 4, 16))
    assert cli("mss-multi", "validate", BOOK, "wall.csv").status == 0
    said, after = repaired(cli)
    assert {*after} - {*before} == {("Theatre 1", 8, slot, "Empty") for slot in (1, 2)}
    assert "Theatre 1, 12 Apr: released, as Mr Ash is away" in said


def test_a_shared_list_stays_and_says_who_is_away(cli, from_wall):
    from_wall(WALL.replace("Trauma,Trauma", "Urology (Mr Ash) (Ms Cole),Trauma"))
    edit("Absences", Specialty="Mr Ash", From=date(2027, 4, 12))
    cli("mss-multi", "validate", BOOK, BOOK, "--out", "wall.html")
    assert Path("wall.html").read_text("utf-8").count("(Mr Ash away, Ms Cole)") == 1


def test_a_list_that_moves_says_where_it_goes_and_whom_it_displaces(cli, from_wall):
    from_wall(WALL)
    edit("Closures", Room="Theatre 2", From=date(2027, 4, 19))
    edit("Fixed sessions", Room="Theatre 2", Weekday="Monday", Specialty="Trauma", Moves="x")
    edit("Rooms", Room="Theatre 1", Trauma="x")
    said = repaired(cli)[0]
    assert "1 change to the timetable (2 sessions)" in said
    assert (
        "Theatre 1, Monday, 19 Apr: Trauma moves here from Theatre 2, and displaces Mr Ash" in said
    )
    refusal = cli("mss-multi", "reschedule", BOOK, BOOK, "--max-changes", 1, "--backend", "cpsat")
    assert refusal.status == 3
    assert "the closure of Theatre 2 on 2027-04-19" in refusal.out


def test_the_next_quarter_keeps_alternate_weeks_in_step(cli, from_wall):
    from_wall(FORTNIGHT)
    edit("Settings", Setting="First day", Value=date(2027, 7, 5))  # 13 weeks on, so in week B
    edit("Settings", Setting="Last day", Value=date(2027, 8, 1))
    mondays = [row.specialty for row in repaired(cli)[1] if row.day % 7 == 1]
    assert mondays == ["Ms Cole", "Mr Ash"] * 2
