"""What real logs have: cancellations, emergencies, sites, repeats and odd units."""

from datetime import date, timedelta
from itertools import cycle

import pytest

import mss_multi
from mss_multi import InputError
from mss_multi.caselog.cases import read_log
from tests.caselog.logs import HEADINGS, MARK, case, cases_in, rows, saved, text, usual_cases
from tests.caselog.test_reading import USUAL

SATURDAYS = [case(day, "A", "Hips", 9, 12) for day in (5, 12, 19, 26)]


def marked(heading, usual, other, extra=SATURDAYS):
    """The usual cases and some more, told apart by a last column."""
    table = [[*row, usual] for row in rows()] + [[*row, other] for row in rows(cases=extra)]
    return saved(text(table, [*HEADINGS, heading]))


def lengths_of(values, heading="Duration", **options):
    table = [[at, *row[1:4], values[at % len(values)]] for at, row in enumerate(rows())]
    log = read_log(saved(text(table, ["Case ID", *HEADINGS[1:4], heading])), {}, **options)
    return [it.end - it.start for it in log.cases.values()][: len(values)], log


@pytest.mark.parametrize(
    "marks",
    [
        ("Outcome", "Completed", "Cancelled - no bed"),
        ("Cancelled?", "N", "Y"),
        ("Cancellation reason", "", f"{MARK} unwell"),
        ("Performed", True, False),
        ("Stato", "eseguito", "annullato"),
    ],
)
def test_cancelled_cases_are_left_out_and_said(marks):
    log = read_log(marked(*marks), {})
    assert (sorted(log.cases.values()), log.doubts) == (USUAL, [])
    assert log.notes == [f'Left out 4 rows marked as cancelled in column H "{marks[0]}".']


@pytest.mark.parametrize(
    "marks",
    [
        ("Priority", "Elective", "Emergency"),
        ("Emergency", 0, 1),
        ("Kind", "Elective", "Urgent"),
        ("Elective", "yes", "no"),
    ],
)
def test_emergencies_open_no_session_and_their_hours_are_reported(marks):
    written = mss_multi.template("own.xlsx", from_log=marked(*marks))
    assert any("4 cases and 12.0 hours, or 3.0 a week" in line for line in written.findings)
    assert cases_in("log.csv") == USUAL


@pytest.mark.parametrize(
    "marks",
    [
        ("Priority", "Routine", "Urgent"),
        ("Delay reason", "", "Emergency case"),
        ("Code", f"{MARK}a", f"{MARK}b"),
        ("Site", f"{MARK} eye", f"{MARK} hip"),
    ],
)
def test_an_unknown_column_is_named_without_its_values_and_can_choose_rows(cli, marks):
    heading, usual, other = marks
    path = marked(*marks)
    outcome = cli("mss-multi", "template", "--from-log", path)
    assert f'column H "{heading}" (2 values)' in outcome.err
    assert "Read 80 cases" in outcome.out
    assert other not in outcome.out + outcome.err
    options = "--overwrite", f"--drop={heading}={other.upper()}"
    outcome = cli("mss-multi", "template", "--from-log", path, *options)
    assert ("Read 76 cases" in outcome.out, outcome.err) == (True, "")
    assert cases_in(path, keep=[("H", usual)]) == USUAL


def test_keep_outranks_what_the_values_mean():
    path, keep = marked("Type", "Elective", "Emergency"), {"Type": ["Elective", "Emergency"]}
    assert "Read 80 cases" in mss_multi.template("own.xlsx", from_log=path, keep=keep).findings[0]


@pytest.mark.parametrize(
    ("choice", "cause"),
    [(("Type", "Typo"), "no cell in column H"), (("Patient", f"{MARK}name1"), "patient's own")],
)
def test_a_wrong_choice_of_rows_is_refused(choice, cause):
    with pytest.raises(InputError, match=cause):
        cases_in(marked("Type", "a", "b"), keep=[choice])


@pytest.mark.parametrize("heading", ["Hospital", "Site", "Location"])
def test_sites_keep_their_rooms_apart(heading):
    south = [[*it[:2], "Heart", *it[3:]] for it in usual_cases()]
    rooms = {it.room for it in cases_in(marked(heading, "North", "South", south))}
    assert rooms == {"North A", "North B", "South A", "South B"}


def test_a_log_full_of_overlaps_is_refused_with_the_column_that_explains_them():
    path = marked("Wing", "N", "S", [[*it[:2], "Heart", *it[3:]] for it in usual_cases()])
    with pytest.raises(InputError, match='column H "Wing" tells them apart'):
        cases_in(path)
    assert len({it.room for it in cases_in(path, told={"site": "Wing"})}) == 4


def test_neither_a_side_of_the_body_nor_a_hospital_number_is_a_site():
    assert cases_in(marked("Site", "Left", "Right", list(usual_cases()))) == USUAL
    assert cases_in(saved(text(headings=["Hospital No", *HEADINGS[1:]]))) == USUAL


def test_a_few_overlaps_are_named():
    (doubt,) = read_log(saved(text(rows(case(0, "B", "Eyes", 9, 10)))), {}).doubts
    assert "overlaps another in its room, by 60 minutes in all: 78" in doubt


@pytest.mark.parametrize(
    ("heading", "again", "cases"),
    [("Case ID", slice(0, 40, 3), 76), ("x", slice(8), 76), ("x", slice(75, 76), 77)],
)
def test_repeats_without_times_count_once_if_that_is_sure(heading, again, cases):
    table = [["" if heading == "x" else at, *row[1:4], 60 + at] for at, row in enumerate(rows())]
    log = read_log(saved(text(table + table[again], [heading, *HEADINGS[1:4], "Minutes"])), {})
    assert (len(log.cases), len(log.doubts), len(log.notes)) == (cases, cases - 76, 77 - cases)


def test_cases_with_their_lists_start_follow_one_another():
    table = [[*row[:4], "08:00", 60 + row[4].hour] for row in rows()]
    first, second, *_ = (
        it for it in cases_in(saved(text(table, [*HEADINGS[:5], "Minutes"]))) if it.room == "A"
    )
    assert first.end == second.start


def test_rooms_that_differ_in_spelling_are_one():
    names = {"A": ["OR 1", "OR 1", "OR1", "or-01"], "B": ["OR 1.1"]}
    table = [[*r[:2], names[r[2]][at % len(names[r[2]])], *r[3:]] for at, r in enumerate(rows())]
    assert {it.room for it in cases_in(saved(text(table)))} == {"OR 1", "OR 1.1"}


def test_midnight_for_a_missing_time_skips_the_row():
    table = rows()
    table[0][4] = table[2][5] = "00:00:00"
    skipped = read_log(saved(text(table)), {}).skipped
    assert skipped == {"00:00 or 23:59 in place of a time": [2, 4]}


@pytest.mark.parametrize(
    ("heading", "values", "minutes"),
    [
        ("Duration", [45, 100, 130, 215], [45, 60, 90, 135]),
        ("Duration", [45, 120, 150, 240], [45, 120, 150, 240]),
        ("Minutes", [*range(101, 160, 4)], [*range(61, 120, 4)]),
        ("Duration (hhmm)", ["0107"], [67]),
        ("Duration (hours)", [1.5, "2,25", "1:10", 3], [90, 135, 70, 180]),
        ("Hours", [1.3, 2.15, 0.45], [90, 135, 45]),
        ("Length", ["1 h 30 min", "1.5 hours", "2h05", 70], [90, 90, 125, 70]),
    ],
)
def test_the_unit_of_lengths_is_found(heading, values, minutes):
    found, log = lengths_of(values, heading)
    assert (found, log.doubts) == (minutes, [])


def test_a_total_leaves_the_unit_as_it_is():
    table = [[*row[:4], "2.5e+00"] for row in rows()] + [["Total", "", "", "", 190]]
    log = read_log(saved(text(table, [*HEADINGS[:4], "Hours"])), {})
    assert {it.end - it.start for it in log.cases.values()} == {150}


def test_lengths_that_could_be_either_are_doubted():
    found, log = lengths_of([110, 125])
    assert found == [110, 125]
    assert "--lengths hhmm" in log.doubts[0]
    assert lengths_of([110, 125], lengths="hhmm")[0] == [70, 85]


def test_a_date_on_each_days_first_row_holds_below():
    table = rows()
    for row, above in zip(table[1:], rows(), strict=False):
        row[1] = "" if row[1] == above[1] else row[1]
    assert cases_in(saved(text(table))) == USUAL


def test_dates_in_both_orders_are_refused():
    mixed = text(date=lambda it: f"{it:%d/%m/%Y}" if it.day % 2 else f"{it:%m/%d/%Y}")
    swapped = text(date=lambda it: f"{it:%d/%m/%Y}" if it.day > 12 else f"{it:%Y-%d-%m}")
    for content in (mixed, swapped):
        with pytest.raises(InputError, match="mix day-first"):
            cases_in(saved(content))


@pytest.mark.parametrize(
    "times",
    [
        ("Room Entry Time", "Room Exit Time"),
        ("Heure d'entrée", "Heure de sortie"),
        ("Setup Start", "Cleanup End"),
    ],
)
def test_other_headings_for_the_times_are_found(times):
    path = saved(text(headings=[*HEADINGS[:4], *times, "Remark"]))
    assert cases_in(path) == USUAL


@pytest.mark.parametrize("out", ["own.xlsx", "folder"])
def test_a_fortnightly_log_goes_on_in_step(out, caplog):
    def holder(day):
        return ("Eyes", "Skin")[day // 7 % 2]

    cases = [case(day, "A", holder(day), 8, 11) for day in range(84) if day % 7 < 5]
    mss_multi.template(out, from_log=saved(text(rows(cases=cases))))
    instance = mss_multi.load(out)
    assert (instance.cycle, caplog.messages) == (14, [])
    schedule = mss_multi.solve(instance, "cpsat").schedule
    assert schedule == instance.repair.in_force
    for row in schedule:
        day = instance.first_date + timedelta(row.day - 1)
        assert row.specialty == holder((day - date(2027, 3, 1)).days)


def test_an_emergency_readmission_is_a_planned_case():
    log = read_log(marked("Emergency readmission", "N", "Y"), {})
    assert (len(log.cases), log.emergencies) == (len(USUAL) + len(SATURDAYS), [])


def test_an_unknown_urgency_is_refused_with_its_common_values_alone():
    table = [[*row, f"P{at % 2}" if at else MARK] for at, row in enumerate(rows())]
    with pytest.raises(InputError, match=r'\(it has "P0" and "P1"\)'):
        read_log(saved(text(table, [*HEADINGS, "Priority"])), {})


def test_afternoons_that_are_written_as_mornings_name_their_column():
    with pytest.raises(InputError, match='in column E "Start", many cases start from 1:00'):
        read_log(saved(text(time="%I:%M")), {})


def test_two_spellings_of_a_specialty_draw_a_warning():
    log = read_log(saved(text(rows(*([*it[:2], "Hipps", *it[3:]] for it in SATURDAYS)))), {})
    assert "taken as different specialties: Hipps / Hips" in log.doubts[0]


def test_specialties_that_differ_in_their_number_draw_no_warning():
    numbered = ([*it[:2], f"Surgery {n}", *it[3:]] for it, n in zip(SATURDAYS, cycle([1, 10])))
    log = read_log(saved(text(rows(*numbered))), {})
    assert {"Surgery 1", "Surgery 10"} <= {case.specialty for case in log.cases.values()}
    assert not log.doubts


def test_a_room_with_only_emergencies_is_named(caplog):
    urgent = [case(day, "C", "Hips", 9, 12) for day in range(20)]
    mss_multi.template("h.xlsx", from_log=marked("Urgency", "Elective", "Emergency", urgent))
    assert "most cases are emergencies: room C" in caplog.text
