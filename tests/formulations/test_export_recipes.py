"""The commands of docs/encodings.md, with the real programs where they are installed."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from tests.support.cases import ROOT, SMALL

GUIDE = (ROOT / "docs/encodings.md").read_text(encoding="utf-8")
RECIPES = dict(re.findall(r"^\| (\S+) \(`\S+`\) \| `(.*)` \|$", GUIDE, re.MULTILINE))


@pytest.fixture(params=["CBC", "GLPK", "minisat+", "Sat4j"])
def decoded(request, cli):
    recipe = RECIPES[request.param]
    jars = re.findall(r"\S+\.jar", recipe)
    if not shutil.which(recipe.split()[0]) or not all(Path(it).exists() for it in jars):
        pytest.skip(f"{request.param} is not installed")

    def follow(case):
        model = re.search(r"model\.\w+", recipe)[0]
        assert cli("mss-multi", "export", SMALL / f"{case}.lp", "--out", model).status == 0
        subprocess.run(recipe, shell=True, capture_output=True, check=False)
        return cli("mss-multi", "decode", model, "answer.txt", "--out", "s.csv")

    return follow


@pytest.mark.parametrize(
    ("case", "cost"),
    [("same_start", [10]), ("needs_split_day", [1, 0, 0, 0]), ("needs_equal_slack", [0, 0, 0, 40])],
)
def test_the_answer_decodes_to_the_optimum(decoded, case, cost):
    assert f"valid. Cost {cost}" in decoded(case).out


def test_a_proof_that_there_is_no_schedule_is_read_as_one(decoded):
    assert "the solver found that no schedule exists" in decoded("too_few_rooms").err
