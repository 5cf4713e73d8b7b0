"""The child's own clock decides, and a run that stood still says so."""

import json
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

import mss_multi
from mss_multi import Schedule, Status
from tests.support import backends
from tests.support.backends import SECOND_BEST
from tests.support.cases import ROOT
from tests.support.clinic import CLINIC_BEST, clinic
from tests.support.commands import wait_until

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="they suspend by signals")

THIRD_BEST = Schedule(
    (*row[:3], "skin") if row[:3] == ("main", 1, 1) else row for row in CLINIC_BEST
)
LOOSE = clinic(targets=[mss_multi.Target("eyes", 33, 50, mss_multi.Period(1, 8))])
SCRIPT = """
import os, mss_multi, msgspec
from tests.support.clinic import clinic
spec = f"tests.runner.test_holdups:SuspendsItsCaller[caller={os.getpid()},ends=%s]"
print(msgspec.json.encode(mss_multi.compare([clinic()], [spec], time_limit=1).records[0]).decode())
"""


class SuspendsItsCaller(backends.Honest):
    def __init__(self, caller=0, ends="in_time"):
        self._caller, self._ends = caller, ends

    def solve(self, instance, run):
        time.sleep(0.1)
        os.kill(self._caller, signal.SIGSTOP)
        run.offer_bound([0])
        time.sleep(0 if self._ends == "in_time" else 2.1)
        return super().solve(instance, run)


@pytest.mark.slow
@pytest.mark.parametrize(("ends", "status"), [("in_time", "optimal"), ("late", "timeout")])
def test_a_suspended_parent_changes_no_result(ends, status):
    command = [sys.executable, "-c", SCRIPT % ends]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE) as script:
        parent = psutil.Process(script.pid)
        wait_until(lambda: parent.status() == psutil.STATUS_STOPPED)
        time.sleep(2.4)
        parent.resume()
        record = json.load(script.stdout)
    assert (record["status"], record.get("held_up", False)) == (status, False)
    assert record["wall_seconds"] <= 2


def test_a_busy_parent_changes_no_result():
    class OffersFirst(backends.Honest):
        def solve(self, instance, run):
            run.offer(CLINIC_BEST)
            return super().solve(instance, run)

    result = mss_multi.solve(
        clinic(), OffersFirst(), time_limit=1, on_better=lambda _: time.sleep(2.1)
    )
    assert result.status is Status.OPTIMAL


class Floods:
    def __init__(self, folder, needle):
        self._folder, self._needle = folder, needle

    def solve(self, instance, run):
        for number in range(16_000):
            run.offer(self._needle if number == 9000 else (SECOND_BEST, THIRD_BEST)[number % 2])
        (self._folder / "done").touch()
        return mss_multi.Result(Status.TIMEOUT)


@pytest.mark.slow
def test_a_flood_of_offers_waits_for_the_parent_and_loses_none(tmp_path):
    ran_ahead = []

    def dawdle(_):
        if not ran_ahead:
            time.sleep(1.5)
            ran_ahead.append((tmp_path / "done").exists())

    result = mss_multi.solve(LOOSE, Floods(tmp_path, CLINIC_BEST), time_limit=600, on_better=dawdle)
    assert (ran_ahead, result.schedule) == ([False], CLINIC_BEST)


@pytest.mark.slow
def test_an_invalid_offer_is_found_in_a_flood(tmp_path):
    result = mss_multi.solve(LOOSE, Floods(tmp_path, Schedule([])), time_limit=600)
    assert result.status is Status.INVALID


@pytest.mark.parametrize("suspended", ["the child", "its server"])
def test_a_run_that_was_held_up_is_marked_warned_of_and_done_again(tmp_path, suspended):
    def compare():
        return mss_multi.compare([clinic()], [gated], out=tmp_path / "out", resume=True)

    gated = backends.Gated(tmp_path)
    with ThreadPoolExecutor() as thread:
        first = thread.submit(compare)
        wait_until(lambda: backends.starts(tmp_path))
        child = psutil.Process(backends.starts(tmp_path)[0][1])
        # To the server, a machine that sleeps is time that passes without it.
        victim, seconds = (child, 0.1) if suspended == "the child" else (child.parent(), 1.3)
        victim.suspend()
        wait_until(lambda: victim.status() == psutil.STATUS_STOPPED)
        time.sleep(seconds)
        victim.resume()
        (tmp_path / "gate").touch()
    assert "**Warning.** Held up" in (tmp_path / "out/report.md").read_text()
    assert [it.held_up for it in first.result().records] == [True]
    assert [it.held_up for it in compare().records] == [False]


@pytest.mark.slow
def test_a_run_that_stays_suspended_is_no_plain_time_out():
    class Suspended:
        def solve(self, instance, run):
            os.kill(os.getpid(), signal.SIGSTOP)

    records = mss_multi.compare([clinic()], [Suspended(), backends.Hangs()], time_limit=0.1).records
    assert [(it.status, it.held_up) for it in records] == [("timeout", True), ("timeout", False)]
