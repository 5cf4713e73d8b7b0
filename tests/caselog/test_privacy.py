import zipfile
from datetime import date, timedelta
from pathlib import Path

import pytest

import mss_multi
from tests.caselog.logs import HEADINGS, MARK, rows, saved, text, workbook

ROLES = dict(zip(["date", "room", "specialty", "start", "end"], "BCDEF", strict=True))


@pytest.fixture
def template(cli):
    """Runs the command, and checks that nothing marked is in what it prints or writes."""

    def run(path, **told):
        options = [f"--column={role}={name}" for role, name in told.items()]
        outcome = cli("mss-multi", "template", "--from-log", path, "--overwrite", *options)
        everything = outcome.out + outcome.err
        if outcome.status == 0:
            with zipfile.ZipFile("hospital.xlsx") as book:
                everything += "".join(book.read(it).decode() for it in book.namelist())
        assert MARK.lower() not in everything.lower()
        return outcome

    return run


def test_the_other_columns_and_the_title_are_not_copied(template):
    assert template(saved(f"List of {MARK}\n" + text())).status == 0


def test_a_column_of_surgeons_gives_no_owners(template):
    table = [[*row, f"Mr {MARK}"] for row in rows()]
    assert template(saved(text(table, headings=[*HEADINGS, "Surgeon"]))).status == 0
    assert not mss_multi.load("hospital.xlsx").owners


@pytest.mark.parametrize("headings", [HEADINGS, None])
@pytest.mark.parametrize("role", [*ROLES, "minutes"])
def test_a_mischosen_column_is_refused_without_a_quote(template, role, headings):
    told = {**ROLES, role: "A"}
    told.pop("end" if role == "minutes" else "", None)
    assert template(saved(text(headings=headings)), **told).status == 2


def test_a_row_of_data_that_passes_for_the_headings_is_not_quoted(template):
    table = [[*row, "Theatre", "Day"] for row in rows()]
    path = saved(text(table, headings=None))
    assert template(path).status == template(path, **{**ROLES, "room": "A"}).status == 2


def test_patients_with_several_rows_each_are_no_specialty(template):
    table = [[*row[:3], f"{MARK}{at // 4}", *row[4:]] for at, row in enumerate(rows())]
    assert "19 different values in 76 rows" in template(saved(text(table))).err


def test_a_column_headed_as_the_patients_is_refused(template):
    table = [[f"{MARK}{at % 2}", *row[1:]] for at, row in enumerate(rows())]
    assert "a patient's own data" in template(saved(text(table)), room="Patient").err


@pytest.mark.parametrize("apart", [1, 3])
def test_dates_of_birth_are_no_dates_of_surgery(template, apart):
    born = (date(1931, 1, 1) + timedelta(50 * apart * at) for at in range(152))
    table = [[row[0], day, *row[2:]] for row, day in zip(rows() * 2, born, strict=True)]
    outcome = template(saved(text(table)))
    assert outcome.status == 2
    assert "19" not in outcome.err


@pytest.mark.parametrize("column", range(1, 6))
def test_a_name_typed_into_the_wrong_cell_skips_its_row(template, column):
    table = rows()
    table[0][column] = table[0][0]
    outcome = template(saved(text(table)))
    assert outcome.status == 0
    assert outcome.err.rstrip().endswith(": 2")


def test_a_workbook_is_as_silent(template):
    workbook(**{MARK: [HEADINGS, *rows()]}).save("log.xlsx")
    assert template("log.xlsx").status == 0
    assert template("log.xlsx", specialty="G").status == 2
    Path("log.xlsx").write_text(text())
    assert "not a workbook" in template("log.xlsx").err
