"""The files of examples/ work, and the tutorial shows them as they are."""

import re
import runpy
from importlib.util import find_spec

import pytest

import mss_multi
from tests.support.cases import ROOT, SMALL
from tests.support.commands import stored_runs

EXAMPLES = ROOT / "examples"
NEEDS_EXACT = pytest.mark.skipif(not find_spec("exact"), reason="exact is not installed")


@pytest.mark.parametrize(
    "backend",
    [pytest.param("exact_backend:ExactBackend", marks=NEEDS_EXACT), "cbc_backend:Cbc"],
)
def test_a_plug_in_proves_the_known_answers(backend, monkeypatch):
    monkeypatch.chdir(EXAMPLES)
    names = "same_start", "needs_equal_slack", "too_few_rooms"
    instances = [mss_multi.load(SMALL / f"{name}.lp") for name in names]
    records = mss_multi.compare(instances, [backend]).records
    answers = {(it.status, it.cost) for it in records}
    assert answers == {("optimal", (10,)), ("optimal", (0, 0, 0, 40)), ("infeasible", None)}


def test_the_shuffle_hands_in_a_valid_schedule():
    instance = mss_multi.load(SMALL / "same_start.lp")
    shuffle = runpy.run_path(EXAMPLES / "shuffle_backend.py")["Shuffle"](tries=200)
    result = shuffle.solve(instance, mss_multi.Run(time_limit=60))
    assert mss_multi.validate(instance, result.schedule).valid


@pytest.mark.parametrize("case", ["same_start", "rounding", "one_percent", "too_few_rooms"])
def test_the_encoding_agrees_with_our_model(case, cli, tmp_path):
    options = "--encoding", EXAMPLES / "targets.lp", "--backends", "asp,asp:direct"
    assert cli("mss-compare", SMALL / f"{case}.lp", *options, "--out", tmp_path / "out").status == 0
    ours, theirs = [(it["status"], it.get("cost")) for it in stored_runs(tmp_path / "out")]
    assert theirs == ours
    assert theirs[0] in ("optimal", "infeasible")


def test_the_hospital_is_built_and_repaired():
    script = runpy.run_path(EXAMPLES / "build_and_repair.py")
    plan, repair = script["plan"], script["repair"]
    assert (plan.status, plan.cost, repair.status) == ("optimal", (0,), "optimal")
    assert mss_multi.validate(repair.instance, repair.schedule).valid
    closed = [(it.room, it.day) for it in repair.changes if it.after is None]
    assert closed == [("North", 1), ("North", 1)]


def test_the_python_of_the_tutorial_is_that_of_the_examples():
    tutorial = (ROOT / "docs/tutorial.md").read_text(encoding="utf-8")
    sources = [it.read_text(encoding="utf-8") for it in EXAMPLES.glob("*.py")]
    blocks = re.findall(r"```python\n(.*?)```", tutorial, re.DOTALL)
    assert blocks
    assert [block for block in blocks if not any(block in it for it in sources)] == []
