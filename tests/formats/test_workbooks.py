"""Workbooks of every kind, and what their formats say."""

import re
import shutil
import subprocess
import zipfile
from datetime import date

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font
from openpyxl.utils.datetime import CALENDAR_MAC_1904

import mss_multi
from mss_multi import InputError
from tests.formats.planner_book import TUESDAY, loader, write


@pytest.fixture
def load(tmp_path):
    return loader(tmp_path)


def rewritten(path, *changes):
    """The workbook with each (pattern, replacement) applied to all its parts."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    for pattern, replacement in changes:
        assert any(re.search(pattern, text) for text in parts.values())
        parts = {name: re.sub(pattern, replacement, text) for name, text in parts.items()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return mss_multi.load(path)


def as_percentages(book):
    for cell, share in (("B2", 0.7), ("B3", 0.3)):
        book["Targets"][cell], book["Targets"][cell].number_format = share, "0%"


USUAL, STRICT = "http://schemas.openxmlformats.org", "http://purl.oclc.org/ooxml"
ODD_PARTS = {
    "strict": [
        (f"{USUAL}/spreadsheetml/2006", f"{STRICT}/spreadsheetml"),
        (f"{USUAL}/officeDocument/2006", f"{STRICT}/officeDocument"),
    ],
    "a pivot cache": [
        ("</workbook>", '<pivotCaches><pivotCache cacheId="7"/></pivotCaches></workbook>')
    ],
    "a filter": [("</sheetData>", '</sheetData><autoFilter ref="A1" unheardOf="1"/>')],
    "a template": [(r"sheet\.main\+xml", "template.main+xml")],
}


@pytest.mark.parametrize("changes", ODD_PARTS.values(), ids=ODD_PARTS)
def test_odd_parts_do_not_keep_a_workbook_from_being_read(load, tmp_path, caplog, changes):
    assert rewritten(write(tmp_path / "odd.xltx", as_percentages), *changes) == load()
    assert not caplog.text


def test_with_broken_styles_the_values_are_read(load, tmp_path, caplog):
    path = write(tmp_path / "odd.xlsx", as_percentages)
    assert rewritten(path, ("<fill>.*?</fill>", '<fill><patternFill shade="1"/></fill>')) == load()
    assert "only its values can be read" in caplog.text


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
@pytest.mark.parametrize("kind", ["xls", "ods"])
def test_other_kinds_of_workbook_are_read(load, tmp_path, caplog, kind):
    def edit(book):
        as_percentages(book)
        book["Closures"].sheet_state = "hidden"
        book["Opening"].insert_rows(1, 2)
        book["Opening"].insert_cols(1)

    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--convert-to", kind, write(tmp_path / "other.xlsx", edit)]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert mss_multi.load(tmp_path / f"other.{kind}") == load()
    assert "only its values can be read" in caplog.text
    assert "Closures: the sheet is hidden" in caplog.text


def test_a_damaged_workbook_is_refused_in_plain_words(tmp_path):
    with pytest.raises(InputError, match=r"odd\.xlsx: it is damaged") as caught:
        rewritten(write(tmp_path / "odd.xlsx"), ("</sheetData>.*", "<"))
    assert "Error" not in str(caught.value)


def test_a_workbook_under_another_name_is_not_taken_for_text(tmp_path):
    with pytest.raises(InputError, match=r"end its name with \.xlsx"):
        mss_multi.load(write(tmp_path / "plan.bak"))


def test_a_result_of_0_counts_only_if_it_was_calculated(tmp_path):
    def edit(book):
        book["Targets"]["C2"] = "=3-3"

    saved = ("<f>3-3</f><v ?(/>|></v>)", "<f>3-3</f><v>0</v>")
    with pytest.raises(InputError, match="cell C2: its formula has no saved result"):
        rewritten(write(tmp_path / "a.xlsx", edit), saved)
    calculated = rewritten(write(tmp_path / "b.xlsx", edit), saved, ('fullCalcOnLoad="1"', ""))
    assert calculated.targets[0].tolerance == 0


def test_date_numbers_count_from_the_workbooks_own_epoch(load):
    def in_1904(book):
        book.epoch = CALENDAR_MAC_1904

    def sheets(day):
        absences = [["Specialty", "From"], ["ears", day]]
        return {"Absences": absences, "Quotas": [["Specialties", "Days", "Max"], ["hips", day, 1]]}

    serial = (TUESDAY - date(1904, 1, 1)).days
    assert load(in_1904, **sheets(serial)) == load(**sheets(TUESDAY))


def strike(book):
    book["Closures"]["A2"].font = Font(strike=True)


def strike_a_part(book):
    book["Closures"]["A2"] = CellRichText(TextBlock(InlineFont(strike=True), "Nor"), "th")


def hide_a_row(book):
    book["Targets"].row_dimensions[3].hidden = True


def hide_columns(book):
    book["Opening"].column_dimensions.group("E", "H", hidden=True)


def hide_a_sheet(book):
    book["Closures"].sheet_state = "veryHidden"


@pytest.mark.parametrize(
    ("edit", "warning"),
    [
        (strike, "Closures, cell A2: struck through"),
        (strike_a_part, "Closures, cell A2: struck through"),
        (hide_a_row, "Targets, row 3: hidden"),
        (hide_columns, "Opening, columns E and F: hidden"),
        (hide_a_sheet, "Closures: the sheet is hidden"),
    ],
)
def test_what_looks_withdrawn_counts_with_a_warning(load, caplog, edit, warning):
    assert load(edit) == load()
    assert [warning in it for it in caplog.messages] == [True]


def test_a_hidden_column_or_sheet_with_no_data_draws_no_warning(load, caplog):
    def edit(book):
        book["Closures"]["D1"] = "Sessions"
        book["Closures"].column_dimensions["D"].hidden = True
        book["Wards"].sheet_state = "hidden"

    load(edit, Wards=[["Ward", "Beds"]])
    assert not caplog.text
