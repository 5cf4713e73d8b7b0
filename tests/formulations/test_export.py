"""Readers that are not ours find the known optimum in each export."""

import base64
import json
import re
import subprocess
import sys
import zlib

import pytest
from mss_translators.files import opb_file
from ortools.linear_solver.python import model_builder
from pysat.examples.rc2 import RC2
from pysat.formula import WCNF

from mss_multi import LinearModel
from tests.support.cases import OURS, ROOT, SMALL

SAMPLES = ROOT / "tests/samples"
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


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ("s UNKNOWN", "found no schedule, though one may exist"),
        ("s UNSATISFIABLE", "no schedule exists"),
        ("s UNSUPPORTED", "does not support this model"),
        ("s OPTIMUM FOUND", "printed no values"),
        ("s OPTIMUM FOUND\nv x1 x2", "cut short"),
        ("<solution><x1>1</x1></solution>", "no values in a form that is known"),
    ],
)
def test_an_answer_without_a_schedule_is_named_and_writes_nothing(cli, tmp_path, answer, cause):
    cli("mss-multi", "export", SMALL / "needs_shift.lp", "--out", "m.opb")
    (tmp_path / "answer.txt").write_text(answer)
    decoded = cli("mss-multi", "decode", "m.opb", "answer.txt", "--out", "s.csv")
    assert (decoded.status, cause in decoded.err) == (2, True)
    assert not (tmp_path / "s.csv").exists()


def test_an_answer_that_breaks_the_rules_writes_nothing(cli, tmp_path):
    cli("mss-multi", "export", SMALL / "needs_shift.lp", "--out", "m.opb")
    last = (tmp_path / "m.opb").read_text().split()[2]
    (tmp_path / "answer.txt").write_text(f"s OPTIMUM FOUND\nv x1 x{last}")
    assert cli("mss-multi", "decode", "m.opb", "answer.txt", "--out", "s.csv").status == 1
    assert not (tmp_path / "s.csv").exists()


def test_the_opb_header_has_the_competitions_four_hints():
    model = LinearModel()
    x, y = model.boolean(), model.boolean()
    model.require(5 * x - 7 * y, low=-4)  # 5 + 7 + 4 takes five bits
    header = opb_file(model, strict_header=True).first_lines
    assert header == ("* #variable= 3 #constraint= 2 #equal= 0 intsize= 5",)
    model.objectives = [20 * x - 12 * y]
    assert opb_file(model).first_lines == ("* #variable= 3 #constraint= 2 * #equal= 0 intsize= 6",)


def test_the_strict_header_can_be_asked_for(cli, tmp_path):
    strict = r"\* #variable= \d+ #constraint= \d+ #equal= 0 intsize= \d+\n"
    cli("mss-multi", "export", SMALL / "same_start.lp", "--out", "m.opb", "--strict-header")
    assert re.match(strict, (tmp_path / "m.opb").read_text())


def stored_key(path):
    packed = "".join(re.findall(r"key (\S+)\n", path.read_text()))
    return json.loads(zlib.decompress(base64.b64decode(packed)))


@pytest.mark.parametrize("version", [1, 2, 3])
def test_the_key_has_the_version_of_its_instance(cli, tmp_path, version):
    cli("mss-multi", "export", SAMPLES / f"format-{version}/instance.json", "--out", "m.opb")
    assert stored_key(tmp_path / "m.opb")["format"] == version


def test_a_stored_export_of_format_2_still_decodes(cli):
    stored = SAMPLES / "format-2/model.opb", SAMPLES / "format-2/answer.txt"
    decoded = cli("mss-multi", "decode", *stored, "--out", "s.csv")
    assert "valid. Cost [2006, 2, 0, 1030]" in decoded.out


def test_a_key_of_a_later_release_is_named(cli, tmp_path):
    packed = base64.b64encode(zlib.compress(b'{"format": 5}')).decode()
    (tmp_path / "m.opb").write_text(f"* key {packed}\n")
    assert "later release" in cli("mss-multi", "decode", "m.opb", "m.opb", "--out", "s.csv").err
