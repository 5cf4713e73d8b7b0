"""What a planner types is read as it is meant, or else named."""

import json
from dataclasses import replace
from datetime import date, datetime

import pytest

import mss_multi
from mss_multi import InputError, Period, Room
from mss_multi.model.wording import nearest
from tests.formats.planner_book import SHEETS, THURSDAY, TUESDAY, WEEK, loader
from tests.support.clinic import clinic


@pytest.fixture
def load(tmp_path):
    return loader(tmp_path)


def closure(*cells):
    return {"Closures": [["Room", "From", "To", "Half-day", "Sessions", "Note"], cells]}


def absence(*cells):
    return {"Absences": [["Specialty", "From", "To", "Weekday", "Half-day"], ["ears", *cells]]}


def quota(days):
    return {"Quotas": [["Specialties", "Days", "At most"], ["ears", days, 1]]}


def with_total(name, rows, *sums):
    return {name: [*rows, ["Total:", *sums]]}, {name: rows}


AFTERNOON = datetime(2028, 3, 14, 14)
GERMAN_WEEK = ["Mo", "Di", "Mi", "Do", "Fr"]
TEAMS = [["Specialty", *WEEK], ["hips", 2, 1, 2, 0, 2]]
SAME = {
    "Start and End": ({"Closures": [["Room", "Start", "End"], ["North", TUESDAY, THURSDAY]]}, {}),
    "a working day's times": (closure("North", "2028-03-14 07:30", "16.03.2028 6:00 PM"), {}),
    "days of the plan": (closure("North", "day 9", "Day 11"), {}),
    "all theatres": (closure("All theatres", TUESDAY), closure("all rooms", TUESDAY)),
    "ticks": (
        {"Rooms": [["Room", "hips", "ears"], ["North", "✅", "oui"], ["South", "☑️", "nein"]]},
        {},
    ),
    "half-days in Opening": (
        {
            "Opening": [
                ["Room", *GERMAN_WEEK],
                ["North", "All day", "AM/PM", "am + pm", "both", 2],
                ["South", "a.m.", "Vormittag", "matin", 1, "no"],
            ]
        },
        {},
    ),
    "weekdays in Teams": ({"Teams": [["Specialty", *GERMAN_WEEK], TEAMS[1]]}, {"Teams": TEAMS}),
    "a range of weekdays": (
        absence(None, None, "Di-Do", "tarde"),
        absence(None, None, "Tue-Thu", 2),
    ),
    "weekdays in words": (quota("segunda-feira a quarta-feira e sexta"), quota("Mon-Wed, Fri")),
    "a weekday before its date": (quota("Tuesday, March 14, 2028"), quota(TUESDAY)),
    "a total in Rooms": with_total("Rooms", SHEETS["Rooms"], "=1+1", 1),
    "a total in Opening": with_total("Opening", SHEETS["Opening"], 3, 3, 3, 3, 2),
    "a total in Targets": with_total("Targets", SHEETS["Targets"], 100, None, "each month"),
    "a total in Teams": with_total("Teams", TEAMS, 2, 1, 2, 0, 2),
    "a total in Wards": with_total("Wards", [["Ward", "Beds"], ["East", 9]], 9),
    "a column of totals": (
        {"Rooms": [[*row, it] for row, it in zip(SHEETS["Rooms"], ["Total", 2, 1], strict=True)]},
        {},
    ),
    "staff called Total": tuple(
        {"Shared_staff": [["Name", "Specialties", "How many", "Note"], [name, "all", 2, note]]}
        for name, note in (("Total", None), (None, "Total"))
    ),
    "spaced thousands": tuple({"Wards": [["Ward", "Beds"], ["E", it]]} for it in ("1 050", 1050)),
    "a sheet of prose": ({"Notes": [["Ask about Easter"], ["Ring the ward"]]}, {}),
}


@pytest.mark.parametrize(("typed", "clean"), SAME.values(), ids=SAME)
def test_it_reads_as_the_clean_form(load, caplog, typed, clean):
    assert load(**typed) == load(**clean)
    assert not caplog.text


WARNED = [
    (
        closure("South", TUESDAY, THURSDAY, None, 3),
        '"South" 3 sessions on 2028-03-14, where it usually has 1',
    ),
    (closure("North", TUESDAY, None, None, 2), "row 2 changes nothing. Sessions is the number"),
    (closure("South", TUESDAY, None, "PM"), "row 2 changes nothing"),
    (closure("North", date(2028, 3, 11)), "row 2 changes nothing"),
    ({"Easter": SHEETS["Closures"]}, '"Easter" is ignored, though it has the headings of Closures'),
    ({"Dates_to_avoid": [[TUESDAY], [THURSDAY]]}, '"Dates to avoid" is ignored: no table'),
    ({"Leave": [["Who", "When"], ["ears", "spring"]]}, '"Leave" is ignored: no table'),
    ({"Teams": [TEAMS[0], [*TEAMS[1], None, "ask again"]]}, 'cell H2: "ask again" has no heading'),
    ({"Teams": [TEAMS[1], TEAMS[0]]}, "Teams: row 1 is ignored, as it stands above the headings"),
    ({"Teams": [TEAMS[0], ["hips"]]}, "Teams, row 2: it has no number"),
    ({"Wards": [["Ward", "Beds"], ["East", 9], ["As of May"]]}, '"As of May" has no beds'),
    (absence(TUESDAY, None, "Tuesday"), "Absences, row 2: From alone is one day"),
    (
        {
            "Wanted": [
                ["Specialty", "Max", "Unit", "Per", "From"],
                ["ears", 3, "sessions", "week", TUESDAY],
            ]
        },
        "Wanted, row 2: From alone is one day",
    ),
]


@pytest.mark.parametrize(("sheets", "warning"), WARNED)
def test_it_is_warned_of(load, caplog, sheets, warning):
    load(**sheets)
    assert [warning in it for it in caplog.messages] == [True]


REFUSED = [
    (closure("North", 14, 16), 'B2: 14 could be a day of a month .* "day 14" for 2028-03-19'),
    (quota("14..16"), "B2: 14 could be a day of a month"),
    ({"Settings": [*SHEETS["Settings"][:2], ["Last day", 31]]}, "B3: 31 could be a day of a month"),
    (closure("North", AFTERNOON), 'B2: .* time of day.* "afternoon" under Half-day'),
    (closure("North", TUESDAY, "2028-03-14 12:30"), "C2: .* time of day"),
    (absence(46826.6), "B2: .* time of day"),
    (quota(AFTERNOON), "B2: .* time of day"),
    (closure("North", TUESDAY, None, None, "afternoon"), "E2: .* is closed under Half-day"),
    ({"Closures": [["Room", "From"], ["North", TUESDAY, THURSDAY]]}, "C2: .* has no heading"),
    ({"Absences": [["Specialty", None, "From"], ["ears", "PM", TUESDAY]]}, "B2: .* has no heading"),
    ({"Lengths": [["Room", "Hours", "Minutes"], ["all", 4, 240]]}, "C2: Hours and Minutes add up"),
]


@pytest.mark.parametrize(("sheets", "cause"), REFUSED)
def test_it_is_refused(load, sheets, cause):
    with pytest.raises(InputError, match=f"cell {cause}"):
        load(**sheets)


def test_a_closure_within_a_holiday_draws_no_warning(load, caplog):
    load(Closures=[*SHEETS["Closures"], ["all rooms", TUESDAY, THURSDAY], ["South", TUESDAY]])
    assert not caplog.text


@pytest.mark.parametrize("name", ["book.xlsx", "folder"])
def test_written_tables_with_extra_sessions_and_odd_names_come_back(load, tmp_path, caplog, name):
    days = {day: 1 for day in range(1, 29) if day % 7 not in (6, 0)} | {2: 3, 6: 1}
    rooms = [Room(it, ["hips", "Sum"], days.items()) for it in ("North", "Total")]
    instance = replace(load(), rooms=rooms, specialties=["hips", "Sum"], targets=(), goals=())
    mss_multi.save(instance, tmp_path / name)
    assert mss_multi.load(tmp_path / name) == instance
    assert not caplog.text


@pytest.mark.parametrize(
    "when",
    [["marzo"], [None, date(2028, 3, 6), date(2028, 3, 31)], [None, "2028-03-04", "2028-04-02"]],
)
def test_a_row_for_a_months_open_days_replaces_each_month(load, when):
    headings, *rows = SHEETS["Targets"]
    targets = load(Targets=[[*headings, "From", "To"], *rows, ["ears", 20, 1, *when]]).targets
    ears = {it.period: it.share for it in targets if it.specialty == "ears"}
    assert ears == {Period(-4, 27): 20, Period(27, 57): 30}


def test_a_room_that_lost_its_zero_is_matched(load):
    rooms = [["Room", "hips", "ears"], ["07", "x", "x"]]
    instance = load(
        Rooms=rooms, Opening=[["Room", *WEEK], [7, 1, 1, 1, 1, 1]], Closures=[["Room", "From"]]
    )
    assert [(it.name, len(it.open_days)) for it in instance.rooms] == [("07", 30)]


@pytest.fixture
def folder(load, tmp_path):
    mss_multi.save(load(), tmp_path / "folder")
    return tmp_path / "folder"


def test_other_csv_files_are_named_unless_they_are_schedules(folder, caplog):
    (folder / "easter.csv").write_text("Room;From\nNorth;2028-04-14")
    (folder / "result.csv").write_text("room,day,slot,specialty\nNorth,1,1,hips")
    mss_multi.load(folder)
    assert ['"easter" is ignored, though it has' in it for it in caplog.messages] == [True]


def test_an_open_quote_does_not_swallow_the_rows_below(folder):
    (folder / "closures.csv").write_text('Room,From,Note\nNorth,day 2,"lamp\nSouth,day 3,\n')
    with pytest.raises(InputError, match=r"closures\.csv: row 2 has a quote"):
        mss_multi.load(folder)


@pytest.mark.parametrize(
    ("name", "known", "hint"),
    [
        ("Tests", ["Teams"], None),
        ("Any theatre", ["Ash theatre"], None),
        ("Oral surgery", ["General surgery"], None),
        ("Theatre", ["Theatre 1", "Theatre 2"], None),
        ("Theatre2", ["Theatre 1", "Theatre 2"], "Theatre 2"),
        ("Ahs theater", ["Ash theatre", "Fir theatre"], "Ash theatre"),
        ("Ortho", ["Orthopaedics", "Urology"], "Orthopaedics"),
    ],
)
def test_only_a_likely_slip_gets_a_hint(name, known, hint):
    assert nearest(name, known) == hint


@pytest.mark.parametrize(("hips", "ears"), [(35, 25), (90, 60)])
def test_targets_far_from_100_are_told_first(load, hips, ears):
    rows = [SHEETS["Targets"][0], ["hips", hips, 3, "whole plan"], ["ears", ears, 3, "whole plan"]]
    assert mss_multi.explain(load(Targets=rows)).headline.startswith(
        f"No schedule exists: the targets of 2028-03-06 to 2028-04-14 add up to {hips + ears} %"
    )


def test_only_a_later_format_blames_a_later_release(tmp_path):
    def load_as(version):
        path.write_text(json.dumps(json.loads(path.read_text()) | {"format": version}))
        return mss_multi.load(path)

    mss_multi.save(clinic(), path := tmp_path / "x.json")
    assert load_as(1.0) == load_as("1") == clinic()
    with pytest.raises(InputError, match="later release"):
        load_as(5)
    with pytest.raises(InputError, match=r"must be the number 1 to 4$"):
        load_as("one")
