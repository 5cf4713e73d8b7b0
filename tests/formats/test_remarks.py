"""Any text on a wall is applied, or is quoted back with its cell and what was booked instead."""

import csv
import io
from datetime import date
from pathlib import Path

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.styles import Alignment

import mss_multi
from mss_multi import Instance, Room
from mss_multi.formats.schedules import read_schedule

NAMES = ["Hips", "Urology", "Plastic Surgery"]
DAYS = [(day, 2) for day in range(1, 29) if day % 7 in (1, 2)]
HOSPITAL = Instance(
    rooms=[Room(name, [*NAMES, "Empty"], DAYS) for name in ("Ash Theatre", "Yew")],
    specialties=NAMES,
    first_date=date(2027, 1, 4),
    goals=(),
)
WALL = 'Room,Mon,Tue\nAsh Theatre,"{}",Urology\nYew,Urology,Plastic Surgery'
PLAIN = WALL.format("Hips")
AS_HIPS, NO_EFFECT = "booked for Hips, every week", "it changes no booking"


@pytest.fixture
def read(tmp_path):
    def wall(text, edit=lambda sheet: None):
        book = openpyxl.Workbook()
        for row in csv.reader(io.StringIO(text)):
            book.active.append([cell or None for cell in row])
        edit(book.active)
        book.save(tmp_path / "wall.xlsx")
        placed = read_schedule(tmp_path / "wall.xlsx", HOSPITAL)
        return placed.schedule, [str(remark) for remark in placed.remarks]

    return wall


def test_a_plain_wall_has_no_remark(read, caplog):
    assert read(f"# Draft\n{PLAIN}\nTotal,2,2\n\nNotes")[1] == []
    assert "not applied" not in caplog.text


@pytest.mark.parametrize(
    ("cell", "remark"),
    [
        *((f"Hips ({it})", it) for it in ("1 in 2", "1:4", "2 week wait", "08:00 start")),
        *((f"Hips ({it})", it) for it in ("until March", "alternate weeks", "moved to Yew")),
        ("Hips (shared with Urology)", "shared with Urology"),
        *((f"Hips\n{it}", it) for it in ("Day surgery", "Oncology", "TBC", "not 11 Jan")),
        ("Hips\n(1st Monday: Urology)", "(1st Monday: Urology)"),
        ("Hips\nRoe / Poe", "Poe"),
        ("Hips\nSurgeon A wk 1 / Surgeon B wk 2", "Surgeon B wk 2"),
        *((it, it) for it in ("Hips robot list", "Hips (wk 1)", "Hips (Friday)")),
    ],
)
def test_a_remark_in_a_cell(read, cell, remark):
    schedule, remarks = read(WALL.format(cell))
    assert schedule == read(PLAIN)[0]
    assert f'"{remark}" in B2: {AS_HIPS}' in remarks


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        (WALL.format("Hips*") + "\n\n* from March", f'"from March" in B2: {AS_HIPS}'),
        (f"{PLAIN}\n\nNo lists on the 3rd Tuesday", '"No lists on the 3rd Tuesday" in A5'),
        (f"{PLAIN}\nNotes: Hips except 11 Jan", '"Notes: Hips except 11 Jan" in A4'),
        (f"{PLAIN}\nYew: closed in May", '"Yew: closed in May" in A4'),
        (f"{PLAIN}\n\nAudit is in week 2", f'"Audit is in week 2" in A5: {NO_EFFECT}'),
        (f"{PLAIN}\n\nContacts,Urology: ext 4412", '"Urology: ext 4412" in B5'),
        (f"{PLAIN}\nLead,Jo,Al", '"Jo" in B4'),
        (PLAIN.replace("Tue", "Tue,Notes") + ",Tuesday am only", '"Tuesday am only" in D3'),
        (PLAIN.replace("Tue", "Tue,Notes") + ",Until", '"Until" in D3'),
        (f"Week 1 w/c 33/01\n{PLAIN}", '"Week 1 w/c 33/01" in A1: read as week 1'),
        (PLAIN.replace("Tue", "Tue (audit)"), '"Tue (audit)" in C1: read as Tuesday'),
        (PLAIN.replace("Ash Theatre", "Ash (till May)"), '"Ash (till May)" in A2: read as Ash'),
    ],
)
def test_a_remark_around_the_grid(read, text, remark):
    schedule, remarks = read(text)
    assert schedule == read(PLAIN)[0]
    assert any(it.startswith(remark) for it in remarks)


def test_a_remark_in_a_list_says_what_its_row_books(read):
    _, remarks = read("Room,Day,Specialty,Status\nYew,Mon,Hips,cancelled")
    assert f'"cancelled" in D2: {AS_HIPS}' in remarks


def test_comments_and_the_page_footer(read):
    def annotate(sheet):
        sheet["B2"].comment = Comment("Odd weeks from May", "")
        sheet.oddFooter.center.text = "Closed at Easter"
        sheet.oddHeader.right.text = "Page &P of &N"

    assert read(PLAIN, annotate)[1] == [
        f'"Closed at Easter" in the page footer: {NO_EFFECT}',
        f'"Odd weeks from May" in the comment on B2: {AS_HIPS}',
    ]


@pytest.mark.parametrize("word", ["TBC", "Maintenance", "frei", "Closed for works"])
def test_a_reason_for_no_list_leaves_the_session_empty(read, word):
    assert read(WALL.format(word)) == (read(WALL.format(""))[0], [f'"{word}" in B2: left empty'])


def test_a_plural_is_guessed_only_in_the_place_of_a_list(read):
    assert read(WALL.format("Plastics")) == read(WALL.format("Plastic Surgery"))
    assert read(WALL.format("Hips\nPlastics"))[0] == read(PLAIN)[0]


def test_text_that_is_centred_across_two_halves_is_for_both(read):
    def centre(sheet):
        for cell in ("B2", "C2"):
            sheet[cell].alignment = Alignment(horizontal="centerContinuous")

    halves = "Room,Mon am,Mon pm\nYew,Hips,{}"
    assert read(halves.format(""), centre) == read(halves.format("Hips"))


def test_none_of_many_is_hidden_and_the_page_lists_them(cli):
    mss_multi.save(HOSPITAL, "h.json")
    notes = [f"note <{number}>" for number in range(30)]
    wall = PLAIN.replace("Urology", "Urology (Roe)")
    Path("wall.csv").write_text("\n".join([wall, "", *(f"See {it}" for it in notes)]))
    outcome = cli("mss-multi", "validate", "h.json", "wall.csv", "--out", "wall.html")
    assert outcome.err.count("are not applied") == 1
    assert '"Roe" in C2 and B3: booked for Urology' in outcome.err
    page = Path("wall.html").read_text("utf-8")
    assert all(it in outcome.err and f"note &lt;{it[6:-1]}&gt;" in page for it in notes)


def test_an_unknown_name_is_told_once_with_how_to_define_it(cli):
    mss_multi.save(HOSPITAL, "h.json")
    Path("wall.csv").write_text(PLAIN.replace("Urology", "Waterworks (Roe)"))
    headline, line, *_ = cli("mss-multi", "validate", "h.json", "wall.csv").out.splitlines()
    assert headline == "invalid: 1 violation"
    assert 'no specialty "Waterworks", in C2 and B3; if it stands for a specialty, write' in line
