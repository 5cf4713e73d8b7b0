"""The headings and codes of theatre systems: read rightly, or refused with the column."""

import pytest

from mss_multi import InputError
from mss_multi.caselog.cases import read_log
from tests.caselog.logs import HEADINGS, MARK, case, cases_in, rows, saved, text
from tests.caselog.test_checks import marked
from tests.caselog.test_reading import USUAL

EVENINGS = [case(day, "A", "Hips", 18, 20) for day in range(19) if day % 7 < 5]


@pytest.mark.parametrize(
    "headings",
    [
        "OP-Datum,Saal,Fachabt.,Beginn Saalbelegung,Ende Saalbelegung",
        "Operatiedatum,OK,Specialisme,Aankomst OK,Vertrek OK",
        "Datum,Opsal,Opererande klinik,Patienttid start,Patienttid slut",
        "surg_date,ot_nm,surg_svc_cd,actual_start_dttm,actual_end_dttm",
    ],
)
def test_headings_are_found(headings):
    assert cases_in(saved(text(headings=["Patient", *headings.split(","), "Remark"]))) == USUAL


def test_unknown_headings_are_not_called_missing_nor_quoted():
    with pytest.raises(InputError, match=r"csv: no heading names") as refusal:
        cases_in(saved(text(headings=[MARK + letter for letter in "abcdefg"])))
    assert MARK not in str(refusal.value)


@pytest.mark.parametrize(
    "marks",
    [
        ("Dringlichkeit", "E", "N2"),
        ("Kind", "ELE", "EMG"),
        ("elective_ind", 1, 0),
        ("Etat", "Réalisée", "Reportée"),
        ("cancel_dttm", "", "2027-02-01 10:00"),
    ],
)
def test_plain_codes_are_understood(marks):
    assert cases_in(marked(*marks)) == USUAL


@pytest.mark.parametrize(
    ("marks", "cause"),
    [
        (("NCEPOD", 4, 2), "is an urgency"),
        (("Case status", "Completed", f"{MARK} held"), "is a status"),
        (("Code", f"{MARK}a", f"{MARK}b", EVENINGS), "may mark emergencies"),
    ],
)
def test_unknown_codes_that_matter_are_refused_until_rows_are_chosen(marks, cause):
    path = marked(*marks)
    with pytest.raises(InputError, match=f'column H "{marks[0]}" {cause}') as refusal:
        cases_in(path)
    assert MARK not in str(refusal.value)
    assert cases_in(path, keep=[("H", str(marks[1]))]) == USUAL


def test_an_evening_shift_is_no_urgency():
    assert len(cases_in(marked("Shift", "a", "b", EVENINGS))) == len(USUAL) + len(EVENINGS)


def test_a_planned_length_does_not_stand_in_for_the_actual_one():
    def saved_with(heading):
        table = [[*row[:4], 60, 97] for row in rows()]
        return saved(text(table, [*HEADINGS[:4], "Scheduled Duration", heading]))

    assert {it.end - it.start for it in cases_in(saved_with("Patient In Room Minutes"))} == {97}
    with pytest.raises(InputError, match="the minutes could be in column E"):
        cases_in(saved_with("Actual Table Minutes"))


def test_many_repeats_with_minutes_alone_never_add_hours():
    table = [[at, *row[1:4], 61 + at] for at, row in enumerate(rows())]
    table = sorted(table + table[::3])
    headings = ["Seq", *HEADINGS[1:4], "Minutes"]
    assert len(read_log(saved(text(table, headings)), {}).cases) == len(USUAL)
    with pytest.raises(InputError, match="26 rows equal an earlier row"):
        cases_in(saved(text([row[1:] for row in table], headings[1:])))
