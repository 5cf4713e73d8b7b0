import csv
from collections import Counter, defaultdict
from datetime import date, datetime
from pathlib import Path

import openpyxl
import pytest

import mss_multi
from tests.caselog.logs import HEADINGS, case, rows, saved, text, workbook
from tests.support.cases import OUTSIDE

PUBLIC = OUTSIDE / "outside/case_log.csv"


def sheet(name):
    values = openpyxl.load_workbook("hospital.xlsx")[name].iter_rows(min_row=4, values_only=True)
    return [[cell for cell in row if cell is not None] for row in values]


def test_the_planners_own_sheets_are_filled(cli):
    afternoons = [case(day, "B", "Eyes", 13, 15) for day in (4, 11, 18, 25)]
    outcome = cli("mss-multi", "template", "--from-log", saved(text(rows(*afternoons))))
    assert (outcome.status, outcome.err) == (0, "")
    assert "from 2027-04-01 to 2027-06-30" in outcome.out
    assert sheet("Opening") == [["A", 2, 2, 2, 2, 2, 0, 0], ["B", 1, 1, 1, 1, "afternoon", 0, 0]]
    assert sheet("Lengths")[3] == ["B", "afternoon", 2, "13:00 to 15:00"]
    assert sheet("Teams")[:2] == [
        ["Eyes", "morning", 1, 0, 1, 1, 1, 0, 0],
        ["Eyes", "afternoon", 1, 0, 1, 1, 2, 0, 0],
    ]
    assert [row[:2] for row in sheet("Wanted")] == [["Eyes", 442], ["Hips", 156], ["Skin", 104]]
    assert sheet("Quotas") == []
    hospital = mss_multi.load("hospital.xlsx")
    assert mss_multi.solve(hospital, "cpsat", time_limit=300).status == "optimal"


def test_the_timetable_in_use_can_be_validated(cli):
    afternoons = [case(day, "B", "Eyes", 13, 15) for day in (4, 11, 18, 25)]
    cli("mss-multi", "template", "--from-log", saved(text(rows(*afternoons))))
    assert sheet("Timetable")[1] == ["A", *["Eyes"] * 2, *["Skin"] * 2, *["Eyes"] * 6]
    outcome = cli("mss-multi", "validate", "hospital.xlsx", "hospital.xlsx")
    assert outcome.status == 0
    assert "ignored" not in outcome.err


def test_minutes_alone_give_one_session_a_day(cli):
    table = [[*row[:4], (row[5] - row[4]).seconds // 60] for row in rows()]
    path = saved(text(table, [*HEADINGS[:4], "Minutes"]))
    assert "one session a day" in cli("mss-multi", "template", "--from-log", path).out
    assert sheet("Opening") == [["A", 1, 1, 1, 1, 1, 0, 0], ["B", 1, 1, 1, 1, 0, 0, 0]]
    assert sheet("Lengths") == [["A", 7], ["B", 3]]
    assert cli("mss-multi", "validate", "hospital.xlsx", "hospital.xlsx").status == 0


def test_the_library_returns_what_the_command_prints_and_logs_its_warnings(cli, caplog):
    table = rows()
    table[0][2] = ""
    path = saved(text(table, [*HEADINGS[:2], "Where", *HEADINGS[3:]]))
    written = mss_multi.template("own.xlsx", from_log="log.csv", columns={"room": "C"})
    assert caplog.messages == [
        'log.csv: skipped 1 row with no room that can be read in column C "Where": 2'
    ]
    assert mss_multi.load("own.xlsx").specialties == ("Eyes", "Hips", "Skin")
    printed = cli("mss-multi", "template", "--from-log", path, "--column", "room=C").out
    assumed = [f"  - {assumption}" for assumption in written.assumptions]
    assert printed.splitlines()[:-3] == [*written.findings, "Assumed:", *assumed]
    with pytest.raises(mss_multi.InputError, match="either the end or the minutes"):
        mss_multi.template("other.xlsx", from_log=path, columns={"end": "F", "minutes": "G"})


def test_names_stay_text(cli):
    names = {"Eyes": "=1+1", "Hips": "Ear, nose", "Skin": "Room"}
    table = [[*row[:3], names[row[3]], *row[4:]] for row in rows()]
    cli("mss-multi", "template", "--from-log", saved(text(table)))
    assert {*mss_multi.load("hospital.xlsx").specialties} == {*names.values()}


def test_the_log_is_never_overwritten(cli):
    workbook(Log=[HEADINGS, *rows()]).save("hospital.xlsx")
    outcome = cli("mss-multi", "template", "--from-log", "hospital.xlsx", "--overwrite")
    assert "is the log itself" in outcome.err


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--month-first", "need --from-log"),
        ("--from-log log.csv --column ward=C", "--column takes"),
        ("--from-log log.csv --column room=C --column room=D", "--column takes"),
        ("--from-log log.csv --column room=Suite", 'no column is headed "Suite"'),
        ("--from-log log.csv --afternoon 1:30", "--afternoon takes"),
    ],
)
def test_a_wrong_option_is_named(cli, options, cause):
    saved(text())
    outcome = cli("mss-multi", "template", *options.split())
    assert outcome.status == 2
    assert cause in outcome.err


def off_pattern(holders):
    groups = defaultdict(Counter)
    for (room, day, half), name in holders.items():
        groups[room, day.weekday(), half][name] += 1
    return sum(it.total() - max(it.values()) for it in groups.values())


def public_log():
    """Who had each session, and each service's most rooms at once, without the code under test."""
    holders, days, most = {}, defaultdict(list), Counter()
    for row in csv.DictReader(PUBLIC.read_text().splitlines()):
        start, end = (
            datetime.strptime(row[f"Wheels {it}"], "%m/%d/%y %H:%M") for it in ("In", "Out")
        )
        for moment in (start, end):
            holders[row["OR Suite"], start.date(), moment.hour >= 12] = row["Service"]
        days[row["Service"], start.date()].append((start, end, row["OR Suite"]))
    for (name, _), cases in days.items():
        for now, _, _ in cases:
            most[name] = max(most[name], len({room for a, b, room in cases if a <= now < b}))
    return holders, most


@pytest.mark.skipif(not PUBLIC.exists(), reason="the public log may not be copied, and is not here")
def test_the_public_log_gives_a_more_regular_quarter_with_no_more_teams(cli):
    holders, most = public_log()
    assert (off_pattern(holders), len(holders)) == (200, 992)
    assert "usual week: 200 of 992" in cli("mss-multi", "template", "--from-log", PUBLIC).out
    options = "--time-limit=5", "--out=page.html", "--out=s.csv"
    assert cli("mss-multi", "solve", "hospital.xlsx", *options).status == 0
    assert "Orthopedics" in Path("page.html").read_text("utf-8")
    planned = {
        (it["room"], date.fromisoformat(it["date"]), it["slot"]): it["specialty"]
        for it in csv.DictReader(Path("s.csv").read_text("utf-8-sig").splitlines())
    }
    days = sorted(day for _, day, _ in planned)
    assert (days[0], days[-1], len(planned)) == (date(2022, 4, 1), date(2022, 6, 30), 1040)
    at_once = Counter((name, *when) for (_, *when), name in planned.items() if name != "Empty")
    assert all(rooms <= most[name] for (name, *_), rooms in at_once.items())
    assert {name for name, *_ in at_once} == {*most}
    assert off_pattern(planned) < 20


def test_solving_keeps_the_timetable_in_use(cli):
    cli("mss-multi", "template", "--from-log", saved(text()))
    instance = mss_multi.load("hospital.xlsx")
    assert mss_multi.solve(instance, "cpsat").schedule == instance.repair.in_force
    for wish in (quota for quota in instance.quotas if quota.weight):
        used = instance.used_minutes[min(wish.specialties)]
        assert wish.least <= used < wish.most <= 2 * used + 60
