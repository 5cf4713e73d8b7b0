"""The examples of docs/backends.md, installed as the separate package that the guide describes."""

import inspect
import os
import re
import shutil
import subprocess
import sys

import pytest

import mss_multi
from tests.backends.test_conformance import loaded_once
from tests.support.cases import ROOT, SMALL
from tests.support.clinic import CLINIC_BEST, clinic
from tests.support.commands import stored_runs

MORE_ENTRY_POINTS = {
    "broken": "no_such_module:Backend",
    "crashing": "crashing:Backend",
    "shuffle": "shuffle_backend:Shuffle",
    "highs": "shuffle_backend:Shuffle",
    "cpsat": "shuffle_backend:Shuffle",
}
TEST_SHUFFLE = 'class TestShuffle(BackendConformance):\n    backend = "shuffle_backend:Shuffle"\n'


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """Runs a command where the guide's package is installed, with some more entry points."""
    source, site = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("site")
    guide = (ROOT / "docs/backends.md").read_text(encoding="utf-8")
    for text, name in re.findall(r"```\w+\n(# (\S+)\n.*?)```", guide, re.DOTALL):
        (source / name).write_text(text)
    shutil.copy(ROOT / "examples/cbc_backend.py", source)
    with (source / "pyproject.toml").open("a") as project:
        for name, target in MORE_ENTRY_POINTS.items():
            project.write(f'entry-points."mss_multi.backends".{name} = "{target}"\n')
    tests = (source / "test_mine.py").read_text() + TEST_SHUFFLE
    (source / "test_mine.py").unlink()  # setuptools finds a module by itself only if it is alone
    offline = "--no-deps", "--no-index", "--no-build-isolation"
    pip = [sys.executable, "-m", "pip", "install", "--quiet", *offline, "--target", site, source]
    subprocess.run(pip, check=True)
    (site / "crashing.py").write_text("import os\nos.abort()")
    (site / "test_mine.py").write_text(tests)
    shutil.copy(ROOT / "examples/shuffle_backend.py", site)
    (site / "conftest.py").write_text(f"import pytest\n{inspect.getsource(loaded_once)}")

    def run(*words):
        environment = {**os.environ, "PYTHONPATH": str(site)}
        return subprocess.run(words, cwd=site, env=environment, capture_output=True, text=True)

    return run


@pytest.mark.slow
def test_they_are_listed_and_the_broken_ones_are_named(installed):
    listing = installed("mss-multi", "backends")
    rows = {line.split()[0]: line for line in listing.stdout.splitlines()}
    assert listing.returncode == 0
    assert "compact, direct" in rows["cbc"]
    assert "failed to load" not in rows["cbc"] + rows["shuffle"] + rows["cpsat"]
    assert "No module named 'no_such_module'" in rows["broken"]
    assert "SIGABRT" in rows["crashing"]


@pytest.mark.slow
def test_they_pass_the_conformance_suite(installed):
    tests = installed(sys.executable, "-m", "pytest", "-q", "test_mine.py")
    assert tests.returncode == 0, tests.stdout
    assert "36 passed" in tests.stdout


def test_they_are_compared_and_only_reserved_names_stay_ours(installed, tmp_path):
    specs = "--backends", "cbc,broken,highs[tries=200],cpsat"
    comparison = installed("mss-compare", SMALL / "same_start.lp", *specs, "--out", tmp_path)
    statuses = [it["status"] for it in stored_runs(tmp_path)]
    assert (comparison.returncode, statuses) == (1, ["optimal", "error", "feasible", "optimal"])


def test_a_class_that_no_child_can_import_is_compared_too():
    class FromANotebook:
        def solve(self, instance, run):
            return mss_multi.Result(mss_multi.Status.FEASIBLE, CLINIC_BEST)

    (record,) = mss_multi.compare([clinic()], [FromANotebook()]).records
    assert (record.backend, record.status, record.cost) == ("FromANotebook", "feasible", (0,))
