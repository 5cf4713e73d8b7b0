"""Backends that lie, hang, crash or eat memory are each reported as such."""

import contextlib
import subprocess
import sys
import tempfile
from pathlib import Path

import psutil
import pytest

import mss_multi
from mss_multi import Status
from tests.support import backends
from tests.support.clinic import CLINIC_BEST, clinic
from tests.support.commands import all_ended, stored_runs, wait_until


@pytest.mark.parametrize(
    ("backend", "status", "cause"),
    [
        (backends.Prints, "optimal", ""),
        (backends.WrongCost, "error", "claims the cost 1, and the validator finds 33"),
        (backends.Invalid, "invalid", "c1: room main, day 1, morning"),
        (backends.Hangs, "timeout", ""),
        (backends.Raises, "error", "ZeroDivisionError: oops (backends.py, line "),
        (backends.LongBound, "error", "more levels than the cost"),
        (backends.Segfaults, "error", "SIGSEGV"),
        (backends.Exits, "error", "exited early"),
        (backends.ReturnsNonsense, "error", "must return a Result"),
        (backends.EatsMemory, "memout", ""),
        (backends.EatsMemoryInAChild, "memout", ""),
        (backends.Declines, "unsupported", "not my kind"),
    ],
)
def test_each_ending_has_its_status(backend, status, cause):
    time_limit = 0.2 if status == "timeout" else 30
    result = mss_multi.solve(clinic(), backend(), time_limit=time_limit, memory_limit=300)
    assert result.status == status
    assert cause in result.message
    assert result.schedule is None or mss_multi.validate(clinic(), result.schedule).valid


def test_a_time_out_keeps_the_best_schedule_on_offer():
    result = mss_multi.solve(clinic(), backends.OffersThenHangs(), time_limit=0.2)
    assert (result.status, result.schedule, result.cost) == (Status.FEASIBLE, CLINIC_BEST, (0,))


def test_the_time_limit_covers_grounding():
    result = mss_multi.solve(mss_multi.generate("A", rooms=60), "asp:direct", time_limit=0.2)
    assert result.status is Status.TIMEOUT


@pytest.fixture
def compared(cli, tmp_path):
    def compare(*names):
        mss_multi.save(clinic(), "clinic.lp")
        specs = ",".join(f"{name}=tests.support.backends:{name}" for name in names)
        outcome = cli("mss-compare", "clinic.lp", "--backends", specs, "--out", "out")
        return outcome, (tmp_path / "out/report.md").read_text(), stored_runs(tmp_path / "out")

    return compare


@pytest.mark.parametrize(
    ("liar", "refutation"),
    [
        ("WrongCost", "claims the cost 1"),
        ("FalseOptimum", "claims that 33 is optimal"),
        ("FalseInfeasible", "claims that no schedule exists"),
        ("FalseBound", "claims the bound 5"),
    ],
)
def test_a_disagreement_comes_first_in_the_report(compared, liar, refutation):
    outcome, report, _ = compared(liar, "Honest")
    assert outcome.status == 1
    assert report.startswith("# Solver comparison\n\n## Disagreements")
    assert refutation in report.partition("## Finding")[0]


def test_a_crash_is_one_row_and_the_rest_goes_on(compared):
    outcome, report, runs = compared("Segfaults", "Invalid", "Honest")
    assert outcome.status == 1
    assert [(it["status"], it["cost"]) for it in runs] == [
        ("error", None),
        ("invalid", None),
        ("optimal", [0]),
    ]
    assert "crashed or gave an invalid schedule: Segfaults 1 and Invalid 1" in outcome.out
    assert "ranks first" not in outcome.out
    assert [bool(it["schedule"]) for it in runs] == [False, False, True]
    assert (
        "| c1 | each open room-day has its sessions, each once | 0 of 0 | 0 of 1 | 1 of 1 |"
        in report
    )


def test_a_run_leaves_neither_a_detached_program_nor_a_temporary_file():
    class Untidy:
        def solve(self, instance, run):
            sleeper = [sys.executable, "-c", "import time; time.sleep(60)"]
            program = subprocess.Popen(sleeper, start_new_session=True)
            return mss_multi.Result(Status.TIMEOUT, message=f"{program.pid} {tempfile.mkdtemp()}")

    pid, folder = mss_multi.solve(clinic(), Untidy()).message.split(" ", 1)
    assert not Path(folder).exists()
    with contextlib.suppress(psutil.NoSuchProcess):
        program = psutil.Process(int(pid))
        wait_until(lambda: all_ended([program]), 5)
