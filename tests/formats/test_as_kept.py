"""Made-up walls and sheets with the remarks, ranges and marks that people add."""

import csv
import io
from datetime import date, time

import openpyxl
import pytest
from openpyxl.styles import Font

import mss_multi
from mss_multi import InputError
from tests.formats.planner_book import SHEETS, TUESDAY, loader

PLAIN = ",Mon,Thu\nNorth,hips / ears,ears\nSouth,hips,hips"
FORMAT_3 = [*SHEETS["Settings"], ["Format", 3]]


@pytest.fixture
def load(tmp_path):
    return loader(tmp_path)


@pytest.fixture
def read(load, tmp_path):
    def wall(text=None, struck=None, **sheets):
        book = openpyxl.Workbook()
        for name, rows in (sheets or {"Wall": text}).items():
            sheet = book.create_sheet(name)
            for row in csv.reader(io.StringIO(rows)):
                sheet.append(row)
        if struck:
            sheet[struck].font = Font(strike=True)
        book.save(tmp_path / "wall.xlsx")
        return mss_multi.load_schedule(load(), tmp_path / "wall.xlsx")

    return wall


@pytest.mark.parametrize(
    "text",
    [
        ",Mon,Thu\nNorth,hips* / ears**,ears\nSouth,hips,hips\n\n* morning only\n** pm",
        ",Mon am,Mon pm,Thu am,Thu pm\nhips,North & South,-,South,\nears,,North,North,North",
        ",Mon,Thu,Notes\nNorth,hips / ears,ears,# new lamp on Monday\nSouth,hips,hips,not for eyes",
        ',Mon,Thu\nNorth,hips / ears,"ears\n(day surgery)"\nSouth,"hips\nRoe",hips',
        "Day,Session,North,South\nMon,AM,THR,THR\n,PM,ears,THR\nThu,AM,ears,THR\n,PM,ears,THR\n\n"
        "THR,hips",
        f"{PLAIN}\n\nReviewed each month by the committee",
    ],
)
def test_walls_that_read_alike(read, text):
    assert read(text) == read(PLAIN)


def test_a_sheet_for_each_site(read):
    east, west = ",Mon,Thu\nNorth,hips / ears,ears", ",Mon,Thu\nSouth,hips,hips"
    assert read(East=east, West=west) == read(PLAIN)


@pytest.mark.parametrize("title", ["", "{}\n"])
def test_a_sheet_for_each_room(read, title):
    north = title.format("North") + ",Mon,Thu\nam,hips,ears\npm,ears,ears"
    south = title.format("South") + ",Mon,Thu\nam,hips,hips"
    assert read(North=north, South=south) == read(PLAIN)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (",Mon,Thu\nNorth,hips,ditto", "C2: .* repeats another cell"),
        (",Mon,Thu\nhips,North,Annexe", 'C2: there is no room "Annexe"'),
    ],
)
def test_walls_that_are_refused(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_struck_cells_are_refused(read, load):
    def strike(book):
        book["Closures"]["B2"].font = Font(strike=True)

    with pytest.raises(InputError, match="C2: it is struck through"):
        read(PLAIN, struck="C2")
    with pytest.raises(InputError, match="B2: it is struck through"):
        load(strike, Settings=FORMAT_3)


ROOMS = [["Room", "hips", "ears"], ["North", "x", "x"], ["South", "x", None]]
CLOSURES = ["Room", "From", "To"]
LENGTHS = ["Room", "From", "To", "Half-day", "Hours"]
WANTED = ["Specialty", "At least", "At most", "Unit", "Period"]


@pytest.mark.parametrize(
    ("sheet", "headings", "typed", "meant"),
    [
        *(
            ("Closures", CLOSURES, [["North", days]], [["North", TUESDAY, date(2028, 3, 16)]])
            for days in (
                "14-16 March",
                "14-16 Mar 2028",
                "14.-16.03.2028",
                "14 March to 16 March 2028",
            )
        ),
        ("Closures", CLOSURES, [["North (new lamp)", "14 March"]], [["North", TUESDAY]]),
        (
            "Closures",
            CLOSURES,
            [[], ["Building works"], ["North & South", TUESDAY]],
            [["North, South", TUESDAY]],
        ),
        (
            "Lengths",
            LENGTHS,
            [["all", time(8), time(12, 30)], ["all", "1pm", "16:15"]],
            [["all", None, None, "am", 4.5], ["all", None, None, "pm", "3h15"]],
        ),
        ("Lengths", LENGTHS, [["all", "8:00", "16:00"]], [["all", None, None, "all day", 8]]),
        (
            "Wanted",
            WANTED,
            [["ears", "2-4", None, "lists", "weekly"]],
            [["ears", 2, 4, "sessions", "each week"]],
        ),
        ("Wards", ["Ward", "Beds"], [["East", "9 beds"], ["Ask matron"]], [["East", 9]]),
    ],
)
def test_sheets_that_read_alike(load, sheet, headings, typed, meant):
    one, other = (load(Settings=FORMAT_3, **{sheet: [headings, *it]}) for it in (typed, meant))
    assert one == other


def test_a_date_needs_its_year_if_the_plan_has_no_such_day(load):
    with pytest.raises(InputError, match="B2: expected a date such as"):
        load(Closures=[CLOSURES, ["North", "14 October"]])


def test_the_planners_own_setting_and_column_are_ignored_with_a_warning(load, caplog):
    rooms = [[*row, site] for row, site in zip(ROOMS, ["Site", "Hill", "Vale"], strict=True)]
    assert load(Settings=[*SHEETS["Settings"], ["Version", 7]], Rooms=rooms) == load(Rooms=ROOMS)
    assert '"Version" is not a setting' in caplog.text
    assert 'the column "Site" has no marks' in caplog.text


def test_a_session_ends_after_it_starts(load):
    with pytest.raises(InputError, match="C2: this time is not after"):
        load(Lengths=[LENGTHS, ["all", "13:00", "09:00"]])
