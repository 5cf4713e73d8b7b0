"""The commands as they run on Windows: with no fork, and a temporary folder such as José."""

import os
import subprocess

import pytest

import mss_multi
from tests.support.cases import ROOT, SMALL, small
from tests.support.commands import stored_runs

CASE, OPTIMUM = "weekdays_by_rule", 10


class SaysWhetherItCanFork:
    def solve(self, instance, run):
        return mss_multi.Result(mss_multi.Status.UNSUPPORTED, message=str(hasattr(os, "fork")))


@pytest.fixture
def command(tmp_path):
    site, temporary = tmp_path / "site", tmp_path / "José Łukasz"
    site.mkdir()
    temporary.mkdir()
    (site / "sitecustomize.py").write_text("import os\nvars(os).pop('fork', None)\n")
    changes = {"PYTHONPATH": f"{site}{os.pathsep}{ROOT}", "TMPDIR": str(temporary)}

    def run(*words):
        ended = subprocess.run(
            words, cwd=tmp_path, env=os.environ | changes, capture_output=True, text=True
        )
        assert ended.returncode == 0, ended.stdout + ended.stderr
        assert list(temporary.iterdir()) == []
        return ended.stdout

    return run


def test_a_workbook_is_read_and_solved(command, tmp_path):
    mss_multi.save(instance := small(CASE), tmp_path / "hospital.xlsx")
    command("mss-multi", "solve", "hospital.xlsx", "--out", "schedule.csv")
    schedule = mss_multi.load_schedule(instance, tmp_path / "schedule.csv")
    assert mss_multi.validate(instance, schedule).cost == (OPTIMUM,)


def test_facts_are_read_and_backends_compared(command, tmp_path):
    backends = "asp,maxsat,cpsat:translated"
    command("mss-compare", SMALL / f"{CASE}.lp", "--backends", backends, "--out", "out")
    runs = stored_runs(tmp_path / "out")
    assert [(it["status"], it["cost"]) for it in runs] == [("optimal", [OPTIMUM])] * 3


@pytest.mark.slow
def test_a_backend_that_hangs_times_out_and_the_next_run_starts(command, tmp_path):
    backends = f"hangs=tests.support.backends:Hangs,forks={__name__}:SaysWhetherItCanFork"
    limits = "--time-limit", "0.3", "--repeats", "2"
    command("mss-compare", SMALL / f"{CASE}.lp", "--backends", backends, *limits, "--out", "out")
    runs = sorted(stored_runs(tmp_path / "out"), key=lambda it: it["label"])
    assert [it["message"] for it in runs[:2]] == ["False"] * 2
    assert [it["status"] for it in runs[2:]] == ["timeout"] * 2
