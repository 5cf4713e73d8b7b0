"""Saying when, alone and in the sheets of a made-up hospital. Its plan starts on a Monday."""

from datetime import date

import pytest

import mss_multi
from mss_multi.formats.text import read_text
from mss_multi.formats.when.dates import Calendar
from mss_multi.formats.when.phrases import Doubt, parse, parse_all
from mss_multi.model import InputError
from tests.formats.planner_book import SHEETS, WEEK, loader

FIRST = date(2028, 3, 6)
TWO_WEEKS = [*SHEETS["Settings"], ["Cycle", "2 weeks"]]


@pytest.fixture
def load(tmp_path):
    plain = {"Settings": TWO_WEEKS, "Closures": [["Room", "From"]]}
    return lambda *edit, **sheets: loader(tmp_path)(*edit, **(plain | sheets))


@pytest.mark.parametrize(
    ("text", "days"),
    [
        ("Tuesday week 2", [9, 23]),
        ("Wk A: Mon, Tue", [1, 2, 15, 16]),
        ("Fri, even weeks", [12, 26]),
        ("alternate Mondays, week 1", [1, 15]),
        ("1st and 3rd Monday", [1, 15]),
        ("every 2nd Thursday of the month", [4]),
        ("last Friday", [26]),
        ("Mon, 2nd Fri", [1, 5, 8, 15, 22]),
        ("Thu-Fri w/c 13/03/2028", [11, 12]),
        ("Tue week 1, Thu week 2", [2, 11, 16, 25]),
    ],
)
def test_a_text_chooses_its_days(text, days):
    found = parse_all(text, Calendar(FIRST))
    assert sorted(day for when in found for day in when.days(range(1, 29), FIRST, 2)) == days


@pytest.mark.parametrize(
    ("text", "slots"), [("1pm-5pm", {2}), ("0800-1230", {1}), ("8.30 - 17.00", {1, 2})]
)
def test_clock_times_are_half_days(text, slots):
    assert parse(text).slots == slots


@pytest.mark.parametrize("text", ["Mon-Fri except Wed", "Mon-Wed-Fri", "Theatre 1", "1-5", "week"])
def test_a_text_is_understood_whole_or_not_at_all(text):
    assert parse_all(text) == []


def test_what_is_left_open_is_marked():
    assert parse("every other Friday").doubt is Doubt.WHICH_WEEK
    assert parse("weeks 2 & 4").doubt is Doubt.CYCLE_OR_MONTH
    assert parse("weeks 2 & 4 of the month").of_month == {2, 4}


@pytest.mark.parametrize(
    "opening",
    [
        [["Room", *WEEK], ["North", "all day week 1, am week 2", 0, 0, 0, 0], ["South"]],
        [["Room", "Week", *WEEK], ["North", "A", 2], ["North", "B", 1], ["South"]],
        [["Room", "Mon wk 1", "Mon wk 2", "Tue-Fri"], ["North", 2, 1, 0], ["South"]],
    ],
)
def test_opening_may_differ_by_week(load, opening):
    assert load(Opening=opening).rooms[0].open_days[:3] == ((1, 2), (8, 1), (15, 2))


@pytest.mark.parametrize(
    "sheets",
    [
        {"Teams": [["Specialty", "Week", "Half-day", *WEEK], ["ears", 2, "pm", None, 0]]},
        {"Absences": [["Specialty", "Weekday"], ["ears", "Tuesday pm, week B"]]},
        {"Fixed_sessions": [["Room", "Day", "Specialty"], ["North", "even Tue 1pm-5pm", "ears"]]},
        {"Shared_staff": [["Specialties", "How many", "Day"], ["all", 1, "Tue pm week 2"]]},
        {"Quotas": [["Specialties", "Days", "Slot", "At most"], ["ears", "Tue week 2", 2, 1]]},
    ],
)
def test_every_rule_may_be_for_a_week_of_the_cycle(load, sheets):
    (quota,) = load(**sheets).quotas
    assert (quota.days, quota.slots) == ({9, 23, 37}, {2})


def test_a_closure_may_repeat(load):
    plan = load(Closures=[["Room", "Weekday"], ["North", "2nd Wednesday pm"]])
    assert [day for day, sessions in plan.rooms[0].open_days if sessions == 1] == [3, 38]


@pytest.mark.parametrize(
    ("text", "cause"), [("alternate Fridays", "which week"), ("Mon weeks 1 & 3", "Cycle of 3")]
)
def test_an_unclear_week_is_asked_for(load, text, cause):
    with pytest.raises(InputError, match=f"cell B2: .*{cause}"):
        load(Absences=[["Specialty", "Weekday"], ["ears", text]])


def test_pro_rata_counts_the_cycles_own_working_time(load):
    plan = load(
        Teams=[["Specialty", "Week", *WEEK], ["ears", 2, 0, 0, 0, 0, 0]],
        Absences=[["Specialty", "From"], ["ears", date(2028, 3, 21)]],
        Wanted=[
            ["Specialty", "At least", "Unit", "Period", "Pro rata"],
            ["ears", 5, "sessions", "each cycle", "x"],
        ],
    )
    amounts = [(min(it.days), it.least) for it in plan.quotas if it.least]
    assert amounts == [(1, 5), (15, 4), (29, 5)]


@pytest.mark.parametrize(
    ("rows", "north", "south"),
    [
        ([["all day", 9]], (270, 270), (540,)),
        ([["both", 4]], (240, 240), (240,)),
        ([["08:00-17:00", None]], (270, 270), (540,)),
        ([[None, "08:00-12:30"], [None, "1.30pm-5pm"]], (270, 210), (270,)),
    ],
)
def test_lengths_for_a_day_or_as_times(load, rows, north, south):
    plan = load(Lengths=[["Room", "Half-day", "Hours"], *(["all rooms", *row] for row in rows)])
    assert [dict(room.minutes)[1] for room in plan.rooms] == [north, south]


@pytest.mark.parametrize("sheet", ["Rooms", "Opening", "Targets"])
def test_a_remark_under_a_table_is_skipped_and_named(load, caplog, sheet):
    assert load(**{sheet: [*SHEETS[sheet], ["Agreed at the board"]]}) == load()
    assert '"Agreed at the board" is taken for a remark' in caplog.text


def test_a_stray_column_and_a_repeated_row_draw_warnings(load, caplog):
    row = ["hips, ears", 3, "sessions", "each week", 1]
    load(
        Rooms=[["Room", "hips", "ears", "Robot"], ["North", "x", "x", "yes"], ["South", "x"]],
        Targets=SHEETS["Targets"][:1],
        Wanted=[["Specialty", "At least", "Unit", "Period", "Weight"], row, row],
    )
    assert '"Robot" is taken for a specialty' in caplog.text
    assert "row 3 repeats row 2" in caplog.text


@pytest.mark.parametrize("look", ["0_%", "0*%"])
def test_padding_is_no_percent_sign(load, look):
    def pad(book):
        book["Targets"]["C2"].number_format = look

    assert load(pad) == load()


def test_a_plan_past_the_limits_is_refused_at_its_last_day(load):
    with pytest.raises(InputError, match=r"cell B3 \(Last day\): the plan runs for 900 years"):
        load(
            Settings=[*SHEETS["Settings"][:2], ["Last day", "2928-04-14"]],
            Shared_staff=[["Specialties", "How many"], *[["all", 1]] * 4],
        )


def test_a_large_workbook_of_another_kind_is_told_by_its_sheets(load):
    def to_log(book):
        book["Rooms"].title = "Cases"
        for number in range(100):
            book["Cases"].append([f"{number} " + "a" * 30_000])

    with pytest.raises(InputError, match="--from-log"):
        load(to_log)


def test_a_table_is_not_parsed_as_facts(tmp_path):
    (file := tmp_path / "cases.txt").write_text("Date;Room;Service;Minutes\n2028-03-06;1;ears;40\n")
    with pytest.raises(InputError, match="several CSV files"):
        mss_multi.load(file)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("骨科", "gbk"), ("眼科", "gbk"), ("外科", "cp932"), ("眼科", "cp932"), ("안과", "cp949")],
)
def test_two_byte_text_is_refused(tmp_path, name, encoding):
    (file := tmp_path / "rooms.csv").write_bytes(f"Room,{name}\n1,x\n".encode(encoding))
    with pytest.raises(InputError, match="save it as UTF-8"):
        read_text(file)


@pytest.mark.parametrize("name", ["Gefäßchirurgie", "Operações", "Salle n°1", "Cœur", "«Été» x"])
def test_western_text_is_still_read(tmp_path, name):
    (file := tmp_path / "rooms.csv").write_bytes(name.encode("cp1252"))
    assert read_text(file) == name
