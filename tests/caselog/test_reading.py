from datetime import datetime, timedelta
from pathlib import Path

import pytest

from mss_multi import InputError
from mss_multi.caselog.cases import read_log
from mss_multi.caselog.log import Case
from tests.caselog.logs import HEADINGS, case, cases_in, rows, saved, text, usual_cases, workbook


def minutes(moment):
    return 1440 * moment.toordinal() + 60 * moment.hour + moment.minute


def serial(moment):
    return (moment - datetime(1899, 12, 30)) / timedelta(1)


def expected(cases):
    return sorted(Case(minutes(start), minutes(end), *names) for _, *names, start, end in cases)


USUAL = expected(usual_cases())
SAME_MEANING = {
    "plain": text(),
    "semicolons": text(separator=";"),
    "tabs in UTF-16": text(separator="\t").encode("utf-16"),
    "a sep line": "sep=;\n" + text(separator=";"),
    "title rows": "Theatre\nCases, spring\n\n" + text(),
    "empty rows": text().replace("\n", "\r\n,,,\r\n"),
    "headings on each page": text() + text([]),
    "a remark of two lines": text().replace("note, 3", "note,\n3"),
    "other spellings of a name": text().replace(",Eyes,", ", EYES. ,", 3),
    "day first": text(date="%d/%m/%Y"),
    "month first": text(date="%m/%d/%y"),
    "months in words": text(date="%d-%b-%Y"),
    "twelve hours": text(time="%I:%M %p"),
    "seconds": text(time="%H:%M:%S"),
    "four digits": text(time="%H%M"),
    "a point": text(time="%H.%M"),
    "dates with the times": text(date="%m/%d/%Y", time="%m/%d/%Y %I:%M:%S %p"),
    "ISO with a zone": text(time="%Y-%m-%dT%H:%M:%S+01:00"),
    "a spreadsheet's numbers": text(time=serial),
    "fractions of a day": text(time=lambda it: serial(it) % 1),
    "no date column": text(headings=["a", "b", *HEADINGS[2:]], time="%Y-%m-%d %H:%M"),
    "Italian": text(
        headings=["Paziente", "Data", "Sala", "Specialità", "Ora inizio", "Ora fine", "Note"]
    ).encode("cp1252"),
}


@pytest.mark.parametrize("form", SAME_MEANING)
def test_a_log_reads_the_same_however_it_is_saved(form):
    assert cases_in(saved(SAME_MEANING[form])) == USUAL


@pytest.mark.parametrize("length", ["{}", "{}.0", "{} min", "{1}:{2:02}"])
def test_a_start_and_minutes_will_do(length):
    table = rows()
    for row in table:
        lasted = (row[5] - row[4]).seconds // 60
        row[5] = length.format(lasted, *divmod(lasted, 60))
    assert cases_in(saved(text(table, [*HEADINGS[:5], "Duration (min)", "Remark"]))) == USUAL


def test_a_workbook_is_read_from_its_fitting_sheet_wherever_the_table_stands():
    table = [[None, *row[:4], row[4].time(), *row[5:]] for row in rows()]
    book = workbook(Cover=[["Cases"]], Log=[[], [], [None, *HEADINGS], *table, [None, "Total"]])
    book["Log"].merge_cells("C4:C7")
    book.save("log.xlsx")
    log = read_log(Path("log.xlsx"), {})
    assert sorted(log.cases.values()) == USUAL
    assert log.skipped == {'no date that can be read in column C "Date"': [len(table) + 4]}


def test_of_two_fitting_sheets_one_must_be_chosen():
    workbook(Cancelled=[HEADINGS, *rows()[:9]], Done=[HEADINGS, *rows()]).save("log.xlsx")
    with pytest.raises(InputError, match="sheet 1 and 2; choose, as in --sheet"):
        cases_in("log.xlsx")
    assert cases_in("log.xlsx", sheet="done") == cases_in("log.xlsx", sheet="2") == USUAL


@pytest.mark.parametrize("time", ["%H:%M", "%I:%M %p", "%Y-%m-%d %H:%M"])
def test_a_case_may_end_after_midnight(time):
    night = case(2, "A", "Eyes", 22, 24.5)
    assert cases_in(saved(text(rows(night), time=time))) == expected([*usual_cases(), night])


def test_dates_that_could_be_either_way_need_an_option():
    early = [it for it in usual_cases() if it[0].day <= 12]
    path = saved(text(rows(cases=early), date="%m/%d/%Y"))
    with pytest.raises(InputError, match="--day-first or --month-first"):
        cases_in(path)
    assert cases_in(path, day_first=False) == expected(early)


def test_the_times_in_the_room_outrank_those_of_the_operation():
    table = [[*row, "10:00", "10:30"] for row in rows()]
    headings = [*HEADINGS[:4], "Wheels In", "Wheels Out", "Remark", "Start Time", "End Time"]
    assert cases_in(saved(text(table, headings))) == USUAL


def test_of_two_fitting_columns_one_must_be_chosen():
    path = saved(text(headings=[*HEADINGS[:-1], "Service"]))
    with pytest.raises(InputError, match='specialty could be in column D "Specialty" and G "Serv'):
        cases_in(path)
    assert cases_in(path, told={"specialty": "specialty"}) == USUAL


def test_letters_stand_in_for_headings():
    told = dict(zip(["date", "room", "specialty", "start", "end"], "BCDEF", strict=True))
    assert cases_in(saved(text(headings=None)), told=told) == USUAL


def test_rows_that_are_no_case_are_told_by_number_and_cause():
    table = rows()
    table[0][2], table[1][2], table[3][4] = "", "NULL", "soon"
    table[4][1], table[5][5], table[6][3] = "2017-03-02", "09:00", "Eyse"
    table[7].append("x")
    assert sorted(read_log(saved(text(table)), {}).skips()) == [
        "skipped 1 row with a date over 60 days from the rest of the log: 6",
        "skipped 1 row with a room or specialty that no other case has: 8",
        "skipped 1 row with an end that is not after the start, or over a day after it: 7",
        "skipped 1 row with more cells than there are headings: 9",
        'skipped 1 row with no time that can be read in column E "Start": 5',
        'skipped 2 rows with no room that can be read in column C "Theatre": 2-3',
    ]


def test_only_the_last_year_is_used():
    monthly = [case(-30 * back, "A", "Eyes", 8, 10) for back in range(1, 14)]
    log = read_log(saved(text(rows(*monthly))), {})
    assert log.skipped == {"a date over a year before the last": [len(USUAL) + 13, len(USUAL) + 14]}


REFUSED = {
    "no cases below the headings": text([]),
    "no heading names the specialty": text().replace("Specialty", "Who"),
    "there is no row of headings": text(headings=None),
    "am and pm": text(time="%I:%M", table=[it for it in rows() if it[4].hour != 10]),
    "line 4 opens a quotation mark": text().replace('note, 2"', "note, 2"),
    "most rows cannot be read as cases": text(time="early"),
    "lengths must be in minutes": text(
        [[*row[:5], 2.5] for row in rows()], [*HEADINGS[:5], "Duration"]
    ),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_log_that_cannot_be_used_is_refused_with_the_cause(cause):
    with pytest.raises(InputError, match=rf"log\.csv: .*{cause}"):
        cases_in(saved(REFUSED[cause]))
