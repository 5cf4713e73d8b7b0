"""A planner's tables, as people really save them."""

import shutil
import zipfile
from datetime import date, datetime
from pathlib import Path

import mss_instances
import openpyxl
import pytest

import mss_multi
from mss_multi import InputError, Period
from mss_multi.formats.instances import write_pages
from mss_multi.formats.sheets.template import template_pages
from tests.support.cases import HOSPITAL


@pytest.fixture
def edited_folder(tmp_path):
    def load(edit, encoding="utf-8"):
        folder = shutil.copytree(HOSPITAL, tmp_path / "tables", dirs_exist_ok=True)
        for file in folder.iterdir():
            file.write_bytes(edit(file.read_text()).encode(encoding))
        return mss_multi.load(folder)

    return load


@pytest.fixture
def edited_book(cli):
    def load(edit):
        write_pages(Path("hospital.xlsx"), template_pages(HOSPITAL))
        book = openpyxl.load_workbook("hospital.xlsx")
        edit(book)
        book.save("hospital.xlsx")
        return mss_multi.load("hospital.xlsx")

    return load


def test_the_hospital_has_its_dates_holidays_and_months(hospital):
    theatre_3, day_unit = dict(hospital.rooms[2].open_days), dict(hospital.rooms[5].open_days)
    assert hospital.first_date == date(2027, 1, 4)
    assert hospital.periods == (Period(-2, 29), Period(29, 57), Period(57, 88))
    assert [theatre_3.get(day) for day in (1, 6, 43, 47, 50, 82)] == [2, None, None, None, 2, None]
    assert day_unit[24] == 1
    assert [it.share for it in hospital.targets if it.specialty == "Orthopaedics"] == [24, 29, 24]


def test_the_template_is_the_bundled_hospital(cli):
    for out in ("t.xlsx", "t"):
        assert cli("mss-multi", "template", "--out", out).status == 0
        assert mss_multi.load(out) == mss_multi.load(mss_instances.HOSPITAL)


def headings_in_capitals(text):
    """The headings of Rooms are the specialties' own names, so they stay."""
    first, _, rest = text.partition("\n")
    return text if "General surgery" in first else f"{first.upper()}\n{rest}"


SAME_MEANING = {
    "semicolons": lambda text: text.replace(",", ";"),
    "tabs": lambda text: text.replace(",", "\t"),
    "a sep line": lambda text: "sep=;\n" + text.replace(",", ";"),
    "CRLF and empty rows": lambda text: text.replace("\n", "\r\n,,,\r\n\r\n"),
    "a title": lambda text: "Theatre plan, spring\n\n" + text,
    "stray spaces": lambda text: text.replace(",", " , "),
    "headings in capitals": headings_in_capitals,
    "names in other case": lambda text: text.replace("\nUrology,", "\nUROLOGY,"),
    "percent signs": lambda text: text.replace(",22,4,", ",22 %,±4%,"),
    "an exponent": lambda text: text.replace(",22,4,", ",2.2E+01,4,"),
    "a date in words": lambda text: text.replace("2027-02-15", "15 Feb 2027"),
    "a date that is clearly day-first": lambda text: text.replace("2027-02-15", "15.02.2027"),
    "a date that is clearly month-first": lambda text: text.replace("2027-02-15", "2/15/27"),
    "a month in words": lambda text: text.replace("2027-02,", "February 2027,"),
}


@pytest.mark.parametrize("edit", SAME_MEANING.values(), ids=SAME_MEANING)
def test_csv_files_read_as_the_clean_ones(edited_folder, hospital, edit):
    assert edited_folder(edit) == hospital


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_csv_files_in_other_encodings(edited_folder, encoding):
    instance = edited_folder(lambda text: text.replace("Urology", "Urología"), encoding)
    assert "Urología" in instance.specialties


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Урология", "cp1251"), ("Urología", "gbk"), ("UrologÃ\xada é", "cp1252")],
)
def test_a_code_page_that_cannot_be_told_is_not_guessed(edited_folder, name, encoding):
    with pytest.raises(InputError, match="save it as UTF-8") as caught:
        edited_folder(lambda text: text.replace("Urology", name), encoding)
    assert "it lacks" not in str(caught.value)


def test_an_empty_file_of_closures_is_warned_of(edited_folder, caplog):
    edited_folder(lambda text: "" if "Good Friday" in text else text)
    assert "closures is empty" in caplog.text


def test_a_workbook_as_people_keep_it(edited_book, hospital):
    def edit(book):
        targets, closures = book["Targets"], book["Closures"]
        targets["B4"], targets["B4"].number_format = 0.22, "0%"
        targets["B5"], targets["C5"], targets["A6"] = "24 %", 4.0, " urology "
        targets["D12"] = datetime(2027, 2, 1)  # what a spreadsheet makes of 2027-02
        targets.merge_cells("D4:D11")
        closures["B4"], closures["B6"] = "26/03/2027", datetime(2027, 2, 15, 8)
        closures.merge_cells("A4:A5")
        book["Opening"].insert_rows(5, 2)
        book["Opening"].title = "opening hours"
        book.create_sheet("Phone numbers", 0)["A1"] = "none"

    assert edited_book(edit) == hospital


def test_all_faults_are_told_at_once_with_sheet_and_cell(edited_book):
    def edit(book):
        book["Targets"]["B4"], book["Targets"]["B5"] = 12.5, 0.24
        book["Targets"]["A6"], book["Targets"]["C7"] = "Urologi", "=1+2"
        book["Closures"]["B6"], book["Opening"]["C4"] = "02/03/2027", "two"

    with pytest.raises(InputError) as caught:
        edited_book(edit)
    faults = dict(
        it.removeprefix("hospital.xlsx, sheet ").split(": ", 1)
        for it in str(caught.value).split("\n")
    )
    causes = {
        "Targets, cell B4": "write 12 or 13",
        "Targets, cell B5": "write 24",
        "Targets, cell A6": 'did you mean "Urology"',
        "Targets, cell C7": "no saved result",
        "Closures, cell B6": "write 2027-03-02 for 2 March, or 2027-02-03 for 3 February",
        "Opening, cell C4": "expected a whole number",
    }
    assert faults.keys() == causes.keys()
    assert all(cause in faults[place] for place, cause in causes.items())


def test_a_workbook_that_unpacks_to_too_much_is_refused(tmp_path):
    with (
        zipfile.ZipFile(
            tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1
        ) as archive,
        archive.open("xl/worksheets/sheet1.xml", "w") as member,
    ):
        for _ in range(210):
            member.write(b" " * 2**20)
    with pytest.raises(InputError, match="unpacks to 210 MB"):
        mss_multi.load(tmp_path / "big.xlsx")


@pytest.mark.parametrize(
    ("name", "cause"),
    [("x.xlsx", "damaged"), ("x.numbers", "save it as an .xlsx"), ("x.csv", "give the folder")],
)
def test_other_files_get_advice(tmp_path, name, cause):
    (tmp_path / name).write_text("text")
    with pytest.raises(InputError, match=cause):
        mss_multi.load(tmp_path / name)


def test_only_a_row_for_one_room_and_day_opens_a_closed_day(edited_folder, caplog):
    rows = [
        "Theatre 1,2027-03-22,2027-03-31,1,",
        "Theatre 1,2027-03-29,,2,",
        "Theatre 1,2027-03-20,2027-03-21,1,",
        "all rooms,2027-03-27,,1,",
    ]
    instance = edited_folder(lambda text: text + "\n".join(rows) * ("Good Friday" in text))
    sessions = dict(instance.rooms[0].open_days)
    assert [sessions.get(day, 0) for day in range(76, 88)] == [0, 0, 1, 1, 1, 1, 0, 0, 0, 2, 1, 1]
    assert caplog.text.count("changes nothing") == 2


def test_a_stray_column_in_rooms_is_warned_of(edited_book, caplog):
    def edit(book):
        book["Rooms"]["J3"], book["Rooms"]["J4"] = "Floor", 1

    edited_book(edit)
    assert "Floor: a specialty in Rooms with no target" in caplog.text
