"""A run stands for another only if the same code of ours made both."""

import os
import subprocess
import sys
from importlib.metadata import version

import pytest

from tests.runner.installations import copy_of_our_code
from tests.support.cases import ROOT

START = """
from mss_multi import compare
from mss_multi.runner.entrant import Description, Entrant
from mss_multi.runner.job import Case, Job, Limits
from tests.support.backends import Honest
from tests.support.clinic import clinic
"""
KEY = "print(Job(Case(clinic()), Entrant.of('cpsat'), Description(), Limits()).key)"
EDITED_BETWEEN_COMPARISONS = """
import sys
sys.modules["mss_multi.reporting.plots"] = type("NoPlots", (), {"plots": lambda _: ()})
for edit in ("", "", "EDITED = True"):
    with open("mss_multi/formulations/search.py", "a") as file:
        file.write(edit)
    print(compare([clinic()], [Honest()], out="out", resume=True).records[0].finished)
"""


def printed(script, folder):
    environment = {**os.environ, "PYTHONPATH": f"{folder}{os.pathsep}{ROOT}"}
    command = [sys.executable, "-c", START + script]
    return subprocess.check_output(command, cwd=folder, env=environment, text=True).split()


@pytest.fixture
def copy(tmp_path):
    return copy_of_our_code(tmp_path)


def test_the_version_is_above_that_of_runs_whose_keys_ignore_our_code():
    assert tuple(map(int, version("mss-multi").split(".")[:2])) >= (0, 3)


def test_an_edit_to_any_package_changes_the_key(copy):
    keys = printed(KEY, copy)
    for name in (
        "mss_multi/validator/quotas.py",
        "mss_translators/linear.py",
        "mss_encodings/paper/quotas.lp",
        "mss_encodings/paper/new.lp",
    ):
        with (copy / name).open("a") as file:
            file.write("\n")
        keys += printed(KEY, copy)
    assert len(set(keys)) == 5


def test_the_place_the_line_endings_and_an_editors_files_leave_the_key(copy):
    for file in [*copy.rglob("*.py"), *copy.rglob("*.lp")]:
        file.write_text(file.read_text(encoding="utf-8"), encoding="utf-8", newline="\r\n")
    for name in (".#cli.py", "cli.py~"):
        (copy / "mss_multi" / name).write_text("unsaved")
    assert printed(KEY, copy) == printed(KEY, ROOT)


def test_a_process_that_outlives_an_edit_does_not_reuse_its_earlier_runs(copy):
    first, unedited, edited = printed(EDITED_BETWEEN_COMPARISONS, copy)
    assert first == unedited != edited
