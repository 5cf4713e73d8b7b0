"""The tables of a hospital's own rules."""

import shutil
import tempfile
from collections import Counter
from datetime import date
from pathlib import Path

import mss_instances
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mss_multi
from mss_multi.model import EMPTY, InputError, Instance, Quota, Room, Ward
from tests.support.cases import HOSPITAL, OUTSIDE, ROOT
from tests.support.hospitals import ODD_NAMES

WEEK = "Monday,Tuesday,Wednesday,Thursday,Friday"
SETTINGS = "Setting,Value\nFirst day,2027-01-25\nLast day,2027-02-07\n"
TEMPLATE_SCHEDULE = ROOT / "tests/formats/template_schedule.csv"
TABLES = {
    "settings": SETTINGS,
    "rooms": "Room,eyes,skin\nA,x,x\nB,,x",
    "opening": f"Room,{WEEK}\nA,2,2,2,2,2\nB,3,0,0,0,0",
    "goals": "Goal\nnone",
}


@pytest.fixture
def load(tmp_path):
    def with_tables(**tables):
        for name, text in (TABLES | tables).items():
            (tmp_path / f"{name}.csv").write_text(text)
        return mss_multi.load(tmp_path)

    return with_tables


def test_a_row_of_teams_is_a_quota_for_each_number(load, caplog):
    rows = f"Specialty,Half-day,{WEEK},Saturday,Note\neyes,PM,2,0,2,,2,1,clinic"
    quotas, shared = load(teams=rows).quotas, {"slots": [2], "per": "slot", "note": "clinic"}
    assert quotas == (
        Quota(["eyes"], days=[1, 3, 5, 8, 10, 12], most=2, **shared),
        Quota(["eyes"], days=[2, 9], most=0, **shared),
    )
    assert {it.place for it in quotas} == {"Teams, row 2"}
    assert not caplog.text


@pytest.mark.parametrize(
    ("table", "rows", "quotas"),
    [
        (
            "absences",
            "Specialty,From,To,Half-day,Weight\neyes,2027-01-20,26 Jan 2027,morning,2",
            [Quota(["eyes"], days=[1, 2], slots=[1], per="slot", most=0, weight=2)],
        ),
        (
            "fixed_sessions",
            "Room,Weekday,Half-day,Specialty\nB,Mondays,3,skin",
            [Quota(["skin"], rooms=["B"], days=[1, 8], slots=[3], per="slot", least=1)],
        ),
        (
            "shared_staff",
            'Name,Specialties,How many,Weekday\nLaser,"Eyes; skin",1,Thu-Fri',
            [Quota(["eyes", "skin"], days=[4, 5, 11, 12], per="slot", most=1, note="Laser")],
        ),
        (
            "wanted",
            "Specialty,At least,Unit,Period\neyes,3,sessions,each month",
            [
                Quota(["eyes"], days=range(1, 8), least=3),
                Quota(["eyes"], days=range(8, 15), least=3),
            ],
        ),
        (
            "wanted",
            'Specialty,At least,At most,Unit,Period\neyes,"39,4",40:30,Hours,per week',
            [Quota(["eyes"], per="week", unit="minutes", least=2364, most=2430)],
        ),
        (
            "quotas",
            'Specialties,Days,At most\nall,"Tue in 2027-01-25..2027-02-03, 2027-01-29",4',
            [Quota(["eyes", "skin"], days=[2, 5, 9], most=4)],
        ),
    ],
)
def test_a_row_as_quotas(load, table, rows, quotas):
    assert list(load(lengths="Room,Hours\nall rooms,4", **{table: rows}).quotas) == quotas


def test_the_more_particular_length_holds(load):
    rows = "all rooms,,2027-01-26,,,60\nA,Fri,,afternoon,2,30\nB,,,,3,\nall rooms,,,,4.5,"
    a, b = load(lengths=f"Room,Weekday,From,Half-day,Hours,Minutes\n{rows}").rooms
    assert [dict(a.minutes)[day] for day in (1, 2, 5)] == [(270, 270), (60, 60), (270, 150)]
    assert dict(b.minutes) == {1: (180,) * 3, 8: (180,) * 3}


def test_a_closed_afternoon_is_no_session(load):
    instance = load(closures="Room,From,Half-day\nA,2027-01-26,afternoon")
    assert (dict(instance.rooms[0].open_days)[2], instance.quotas) == (1, ())


@pytest.mark.parametrize("may_stay_empty", ["yes", "no"])
def test_a_closed_morning_is_held_empty_and_skipped_by_fixed_sessions(load, may_stay_empty):
    instance = load(
        settings=f"{SETTINGS}Sessions may stay empty,{may_stay_empty}",
        opening=f"Room,{WEEK}\nA,afternoon,2,0,0,0\nB,0,0,0,0,0",
        closures="Room,From,Half-day\nall rooms,2027-01-26,morning",
        fixed_sessions="Room,Weekday,Specialty\nA,Monday,eyes",
    )

    def is_valid(*names):
        sessions = zip(instance.sessions(), names, strict=True)
        schedule = mss_multi.Schedule((room.name, *when, it) for (room, *when), it in sessions)
        return not mss_multi.validate(instance, schedule).violations

    rest = EMPTY, "eyes", "skin", "skin"
    assert is_valid(EMPTY, "eyes", EMPTY, "skin", *rest)
    assert not is_valid("eyes", "eyes", EMPTY, "skin", *rest)
    assert not is_valid(EMPTY, "eyes", "skin", "skin", *rest)
    assert is_valid(EMPTY, "eyes", EMPTY, EMPTY, *rest) == (may_stay_empty == "yes")


def test_all_faults_are_told_at_once(load, tmp_path):
    rows = "eyes,5,3,sessions,each week\neyes,,,sessions,each week\neyes,9,,hours,each week"
    with pytest.raises(InputError) as caught:
        load(
            teams=f"Specialty,{WEEK}\neyse,1,1,1,1,1",
            fixed_sessions="Room,Half-day,Specialty\nB,,eyes\nA,noon,eyes",
            wanted=f"Specialty,At least,At most,Unit,Period\n{rows}",
            goals="Goal\ndistance\nsplit day",
        )
    lines = str(caught.value).replace(f"{tmp_path}/", "").split("\n")
    faults = dict(line.split(": ", 1) for line in lines)
    causes = {
        "teams.csv, cell A2": 'did you mean "eyes"',
        "fixed_sessions.csv, cell C2": '"B" does not take eyes',
        "fixed_sessions.csv, cell B3": 'expected "morning"',
        "wanted.csv, cell B2": "At least (5) is above At most (3)",
        "wanted.csv, row 3": "no bound",
        "wanted.csv, row 4": '"A" has no length on 2027-01-25',
        "goals.csv, cell A2": "needs targets",
        "goals.csv, cell A3": 'did you mean "split days"',
    }
    assert faults.keys() == causes.keys()
    assert all(cause in faults[place] for place, cause in causes.items())


def test_a_day_with_some_lengths_is_refused(load):
    with pytest.raises(InputError, match='session 2 of "A" on 2027-01-25 has no length'):
        load(lengths="Room,Half-day,Hours\nA,morning,4")


def test_a_row_that_selects_nothing_is_warned_of(load, caplog):
    load(absences="Specialty,From\neyes,2028-01-25")
    assert "Absences, row 2: it selects no session" in caplog.text


def test_in_format_1_a_planners_own_sheet_may_be_called_teams(tmp_path, hospital):
    folder = shutil.copytree(HOSPITAL, tmp_path / "tables")
    (folder / "teams.csv").write_text("Surgeon,Phone\nsomeone,12")
    assert mss_multi.load(folder) == hospital


NAMES = (*ODD_NAMES, "none", "all", "a", "b", "a, b", '"a"', "two\nlines", "all rooms")


@st.composite
def instances(draw):
    def some(items, least=0):
        return st.lists(st.sampled_from(items), min_size=least, max_size=4, unique=True)

    names, rooms = draw(some(NAMES, 1)), []
    for name in draw(some(NAMES, 1)):
        days = draw(st.dictionaries(st.integers(1, 23), st.integers(1, 3), min_size=1))
        lengths = st.none() | st.sampled_from([(270, 210, 60), (240, 210, 61)])
        minutes = [(day, its) for day in days if (its := draw(lengths))]
        rooms.append(Room(name, names, days.items(), minutes))
    weekly = st.builds(range, st.integers(1, 9), st.integers(1, 40), st.sampled_from([1, 7]))
    quota = st.builds(
        Quota,
        some(names, 1),
        rooms=st.none() | some([room.name for room in rooms]),
        days=st.none() | weekly | st.sets(st.integers(1, 30)),
        slots=st.none() | some([1, 2, 3, 4]),
        per=st.sampled_from(["slot", "day", "week", "all"]),
        least=st.sampled_from([None, 0, 2]),
        most=st.integers(2, 5000),
        weight=st.sampled_from([None, 3]),
        note=st.sampled_from(["", " ", " x\n", '" x"', '"x"', "12", "# x", *ODD_NAMES]),
    )
    stays = st.dictionaries(st.sampled_from(names), st.lists(st.integers(0, 10**6), max_size=3))
    beds = st.sampled_from([None, 0, 12])
    return Instance(
        cycle=draw(st.sampled_from([None, 1, 7, 10, 14, 7000])),
        wards=[Ward(it, draw(stays), draw(beds)) for it in draw(some((*NAMES, "# x", "Ward")))],
        rooms=rooms,
        specialties=names[: draw(st.integers(0, len(names)))],
        quotas=draw(st.lists(quota, min_size=1, max_size=4)),
        goals=draw(st.sampled_from([None, (), ("weekly changes", "split days")])),
        first_date=draw(st.sampled_from([None, date(2028, 2, 23)])),
    )


@pytest.mark.slow
@settings(max_examples=60)
@given(instances(), st.sampled_from(["tables", "book.xlsx"]))
def test_an_instance_with_rules_comes_back_equal(instance, name):
    with tempfile.TemporaryDirectory() as folder:
        mss_multi.save(instance, Path(folder, name))
        assert mss_multi.load(Path(folder, name)) == instance


def test_an_instance_with_nothing_new_is_written_as_format_1(tmp_path, hospital):
    mss_multi.save(hospital, tmp_path / "t")
    assert {it.name for it in (tmp_path / "t").iterdir()} == {it.name for it in HOSPITAL.iterdir()}
    assert "Format,1" in (tmp_path / "t/settings.csv").read_text("utf-8")


@pytest.mark.parametrize("name", ["instance.xlsx", "instance"])
def test_the_stored_tables_of_format_2_open(name):
    samples = ROOT / "tests/samples/format-2"
    instance = mss_multi.load(samples / name)
    assert instance == mss_multi.load(samples / "instance.json")
    assert instance.quotas[0] == Quota(["eyes"], days=[2, 9], slots=[2], most=0, note="clinic")


def test_the_templates_hospital_meets_its_wishes_and_targets(caplog):
    instance = mss_multi.load(mss_instances.HOSPITAL)
    assert not caplog.text
    verdict = mss_multi.validate(instance, mss_multi.load_schedule(instance, TEMPLATE_SCHEDULE))
    assert verdict.valid
    (blend,) = instance.levels
    assert {"worst shortfall", "split days", "weekly changes", "peak beds"} < {*blend}
    assert [verdict.measures[it] for it in ("missed wishes", "distance")] == [0, 0]


def test_mount_sinai_typed_into_the_template(cli):
    if not (source := OUTSIDE / "outside/mount_sinai.json").exists():
        pytest.skip("the outside cases are not here; see tests/cases")
    case = mss_multi.load(source)
    cli("mss-multi", "template")
    book = openpyxl.load_workbook("hospital.xlsx")
    for sheet in book.worksheets[1:]:
        sheet.delete_rows(4, sheet.max_row)

    def add(name, cells):
        book[name].append([cells.get(heading.value) for heading in book[name][3]])

    book["Settings"]["B5"] = date(2027, 1, 8)
    next(row for row in book["Settings"] if row[0].value == "Cycle")[1].value = None
    book["Rooms"].delete_cols(2, 8)
    for column, name in enumerate(case.specialties, 2):
        book["Rooms"].cell(3, column, name)
    for room in case.rooms:
        add("Rooms", {"Room": int(room.name), **dict.fromkeys(case.specialties, "x")})
        add("Opening", {"Room": int(room.name), **dict.fromkeys(WEEK.split(","), 1)})
    add("Lengths", {"Room": "all rooms", "Hours": 8})
    for it in case.quotas:
        row, scale = {"Specialty": min(it.specialties)}, 60 if it.unit == "minutes" else 1
        if it.per == "slot":
            add("Teams", row | {WEEK.split(",")[day - 1]: it.most for day in it.days})
            continue
        row |= {"At least": it.least and it.least / scale, "At most": it.most and it.most / scale}
        row |= {"Unit": "hours" if scale > 1 else "sessions", "Period": "each week"}
        add("Wanted", row | {"Weight": it.weight, "Relative": "x" * it.relative})
    book.save("hospital.xlsx")

    result = mss_multi.solve(mss_multi.load("hospital.xlsx"))
    blocks = Counter(row.specialty for row in result.schedule)
    assert result.cost == (5439,)
    assert [blocks[name] for name in case.specialties] == [4, 14, 2, 3, 23]
