import json

import openpyxl
import pytest

import mss_multi
from mss_multi import InputError, Room, Schedule
from tests.support.cases import HOSPITAL
from tests.support.clinic import CLINIC_BEST, clinic

ATOMS = [
    f"mss({room},{2 * (day - 1) + slot},{name},{day})" for room, day, slot, name in CLINIC_BEST
]
ROWS = "".join(f"{room},{day},{slot},{name}\n" for room, day, slot, name in CLINIC_BEST)
CSV = "room,day,slot,specialty\n" + ROWS
PRINTED = f"""clingo version 5.8.0
Solving...
Answer: 1 (Time: 0.002s)
mss(main,1,skin,1)
Optimization: 9
Answer: 2 (Time: 0.003s)
share(eyes,33) {" ".join(ATOMS)}
Optimization: 0
OPTIMUM FOUND
"""
FILES = {
    "plain.csv": CSV.encode(),
    "excel.csv": ("Plan;;;\r\n" + CSV.upper().replace(",", "; ").replace("\n", "\r\n")).encode(
        "utf-16"
    ),
    "grid.csv": b"Day,Slot,main,side\n1,1,eyes,skin\n1,2,eyes,skin\n2,1,skin,-\n2,2,skin,\n",
    "shuffled.csv": b"side,Slot,main,Weekday,Day\nskin,1,eyes,Mon,1\nskin,2,eyes,Mon,1\n"
    b",1,skin,Tue,2\n,2,skin,Tue,2\n",
    "as_shown.csv": "Day,Session,main,side,Total\n1,morning,eyes,skin,2\n"
    "1,afternoon,◆ eyes,skin,2\n2,morning,skin,,1\n2,afternoon,skin,,1\n".encode(),
    "facts.lp": ". ".join([*ATOMS, ""]).encode("utf-8-sig"),
    "pooled.lp": b"mss(main,1..2,eyes,1). mss(main,3..4,skin,2). mss(side,(1;2),skin,1).",
    "printed.txt": PRINTED.encode(),
    "redirected.out": PRINTED.replace("\n", "\r\n").encode("utf-16"),
    "quiet.txt": f"{' '.join(ATOMS)}\nOptimization: 0\nOPTIMUM FOUND\n".encode(),
    "clingo.json": json.dumps(
        {"Call": [{"Witnesses": [{"Value": []}, {"Value": ATOMS}]}]}
    ).encode(),
}


@pytest.mark.parametrize("name", FILES)
def test_each_form_reads_as_the_same_schedule(tmp_path, name):
    (tmp_path / name).write_bytes(FILES[name])
    assert mss_multi.load_schedule(clinic(), tmp_path / name) == CLINIC_BEST


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("s.txt", "clingo version 5.8.0\nUNSATISFIABLE\n", "holds no answer"),
        ("s.csv", ROWS, "no row with the headings"),
        ("s.csv", CSV + "main,x,1,eyes\n", "cell B8: expected a day number"),
        ("s.lp", "a.", "no mss"),
    ],
)
def test_what_is_no_schedule_is_refused(tmp_path, name, text, cause):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=cause):
        mss_multi.load_schedule(clinic(), tmp_path / name)


def test_the_id_of_another_day_breaks_c4(tmp_path):
    (tmp_path / "s.lp").write_text(". ".join([*ATOMS, "mss(side,3,skin,1)."]))
    verdict = mss_multi.validate(clinic(), mss_multi.load_schedule(clinic(), tmp_path / "s.lp"))
    assert [it.rule for it in verdict.violations] == ["c4"]


def test_an_invalid_schedule_is_not_saved(tmp_path):
    with pytest.raises(InputError, match="breaks c1"):
        mss_multi.save_schedule(clinic(), Schedule(list(CLINIC_BEST)[1:]), tmp_path / "s.html")
    assert not [*tmp_path.iterdir()]


def test_an_edited_grid_is_told_its_cells_and_its_new_cost(cli, hospital, hospital_schedule):
    mss_multi.save_schedule(hospital, hospital_schedule, "s.xlsx")
    book = openpyxl.load_workbook("s.xlsx")
    grid = book["Schedule"]
    assert [grid[it].value for it in ("G3", "I3", "D5", "I5")] == [
        "Theatre 3",
        "Robot theatre",
        2,
        None,
    ]
    grid["G4"], grid["I5"], grid["E6"] = "urology", "Urology", None
    book.save("s.xlsx")
    outcome = cli("mss-multi", "validate", HOSPITAL, "s.xlsx")
    assert outcome.status == 1
    assert outcome.out.splitlines()[1:4] == [
        "  room Theatre 1, 2027-01-05, morning: the session is missing (cell E6)",
        "  room Theatre 3, 2027-01-04, morning: the room does not take Urology (cell G4)",
        "  room Robot theatre, 2027-01-04, afternoon: given to Urology, but the room has 1 session"
        " that day (cell I5)",
    ]
    assert "off the targets" in outcome.out.splitlines()[4]


@pytest.mark.parametrize(
    "text", ["room,day,slot,specialty\n1,1,1,eyes", "Day,Slot,1\n1,1,eyes", "Room,Mon\n1,eyes"]
)
def test_a_room_that_a_spreadsheet_has_made_a_number_is_matched(tmp_path, text):
    (tmp_path / "s.csv").write_text(text)
    instance = clinic(rooms=[Room("01", ["eyes"], [(1, 1)])])
    assert [*mss_multi.load_schedule(instance, tmp_path / "s.csv")] == [("01", 1, 1, "eyes")]


@pytest.fixture
def copied(tmp_path):
    """A saved schedule, with a copy of its grid."""
    mss_multi.save_schedule(clinic(), CLINIC_BEST, tmp_path / "s.xlsx")
    mss_multi.save(clinic(), tmp_path / "h.json")
    book = openpyxl.load_workbook(tmp_path / "s.xlsx")
    book.copy_worksheet(book["Schedule"]).title = "Draft"
    return book


def test_a_copy_of_the_grid_is_named_only_once_it_differs(cli, copied):
    copied.save("s.xlsx")
    assert cli("mss-multi", "validate", "h.json", "s.xlsx").err == ""
    copied["Draft"]["D4"] = "eyes"
    copied.save("s.xlsx")
    assert (
        '"Schedule" was read, and not "Draft"'
        in cli("mss-multi", "validate", "h.json", "s.xlsx").err
    )
    chosen = cli("mss-multi", "validate", "h.json", "s.xlsx", "--sheet", "draft")
    assert (chosen.status, "(cell D4)" in chosen.out) == (1, True)


def test_of_two_grids_with_names_of_their_own_neither_is_guessed(cli, copied):
    copied["Draft"]["D4"], copied["Schedule"].title = "eyes", "Posted"
    copied.save("s.xlsx")
    with pytest.raises(InputError, match='the sheets "Posted" and "Draft" differ'):
        mss_multi.load_schedule(clinic(), "s.xlsx")
    assert mss_multi.load_schedule(clinic(), "s.xlsx", sheet="Posted") == CLINIC_BEST
