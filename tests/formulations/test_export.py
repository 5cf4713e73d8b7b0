"""Readers that are not ours find the known optimum in each export."""

import subprocess
import sys

import pytest
from ortools.linear_solver.python import model_builder
from pysat.examples.rc2 import RC2
from pysat.formula import WCNF

from tests.support.cases import OURS, SMALL

KNOWN = [
    ("same_start", "compact", [10]),
    ("same_start", "direct", [10]),
    ("needs_split_day", "direct", [1, 0, 0, 0]),
    ("needs_equal_slack", "translated", [0, 0, 0, 40]),
]


def clingo(*arguments):
    command = [sys.executable, "-m", "clingo", "--opt-strategy=usc", "--time-limit=60", *arguments]
    printed = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    assert "OPTIMUM FOUND" in printed
    return printed


def clasp(path):
    return clingo("--mode=clasp", path)


def rc2(path):
    with RC2(WCNF(from_file=path)) as solver:
        return "s OPTIMUM FOUND\nv " + "".join(str(int(it > 0)) for it in solver.compute())


def scip(path):
    model, solver = model_builder.Model(), model_builder.Solver("scip")
    assert model.import_from_mps_file(path)
    assert solver.solve(model) == model_builder.SolveStatus.OPTIMAL
    return "\n".join(f"{it.name} {solver.value(it)}" for it in model.get_variables())


@pytest.mark.parametrize(("case", "formulation", "cost"), KNOWN)
@pytest.mark.parametrize(
    ("file", "form", "reader"),
    [
        ("m.wcnf", "old", clasp),
        ("m.wcnf", "old", rc2),
        ("m.wcnf", "2022", rc2),
        ("m.opb", "old", clasp),
        ("m.mps", "old", scip),
    ],
)
def test_an_outside_answer_decodes_to_the_optimum(
    cli, tmp_path, case, formulation, cost, file, form, reader
):
    instance = SMALL / f"{case}.lp"
    options = "--formulation", formulation, "--wcnf-form", form
    assert cli("mss-multi", "export", instance, "--out", file, *options).status == 0
    (tmp_path / "answer.txt").write_text(reader(file))
    assert cli("mss-multi", "decode", file, "answer.txt", "--out", "s.csv").status == 0
    assert f"valid. Cost {cost}" in cli("mss-multi", "validate", instance, "s.csv").out


@pytest.mark.parametrize(
    ("file", "case", "cost"),
    [("m.wcnf", "small/one_percent", 3), ("m.opb", "generated/tight_1", 8)],
)
def test_the_optimum_that_a_solver_prints_is_the_cost(cli, file, case, cost):
    cli("mss-multi", "export", OURS / f"{case}.lp", "--out", file)
    assert [it for it in clasp(file).splitlines() if it.startswith("o ")][-1] == f"o {cost}"


@pytest.mark.parametrize(
    ("case", "cost"), [("same_start", [10]), ("needs_split_day", [1, 0, 0, 0])]
)
def test_plain_clingo_runs_the_exported_program(cli, tmp_path, case, cost):
    cli("mss-multi", "export", SMALL / f"{case}.lp", "--out", "m.lp")
    (tmp_path / "answer.txt").write_text(clingo("m.lp"))
    verdict = cli("mss-multi", "validate", SMALL / f"{case}.lp", "answer.txt")
    assert f"valid. Cost {cost}" in verdict.out


def test_an_answer_that_does_not_fit_writes_nothing(cli, tmp_path):
    cli(
        "mss-multi", "export", SMALL / "needs_shift.lp", "--out", "m.opb", "--formulation", "direct"
    )
    for text, status in (("s UNKNOWN", 2), ("s OPTIMUM FOUND\nv x1 x2", 1)):
        (tmp_path / "answer.txt").write_text(text)
        assert cli("mss-multi", "decode", "m.opb", "answer.txt", "--out", "s.csv").status == status
    assert not (tmp_path / "s.csv").exists()
