"""Memory is counted once, and neither processes nor output pile up."""

import os
import sys
import tempfile
import time
from pathlib import Path

import psutil
import pytest

import mss_multi
from mss_multi import Result, Status
from tests.support import backends
from tests.support.clinic import CLINIC_BEST, clinic

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux divides pages up")


class Forks(backends.Honest):
    """Six workers with 60 MB, which they share or each have to themselves."""

    def __init__(self, shared):
        self._shared = shared

    def solve(self, instance, run):
        hoard = [b"x" * 60 * 2**20] if self._shared else []
        for _ in range(6):
            if not os.fork():
                hoard = hoard or [b"y" * 60 * 2**20]
                time.sleep(600)
        time.sleep(1 if self._shared else 600)
        return super().solve(instance, run)


@on_linux
def test_pages_that_workers_share_count_once_and_their_own_count_each():
    specs = [Forks(shared=True), Forks(shared=False)]
    shared, own = mss_multi.compare([clinic()], specs, memory_limit=300).records
    assert (shared.status, own.status) == ("optimal", "memout")
    assert 60 < shared.peak_mb < 200


@pytest.mark.own_servers
@on_linux
def test_a_sweep_of_options_leaves_a_bounded_number_of_processes_and_descriptors():
    def after(numbers):
        for number in numbers:
            assert mss_multi.solve(clinic(), f"asp[restart-on-model,seed={number}]").schedule
        return len(psutil.Process().children()), psutil.Process().num_fds()

    kept = 8  # as docs/library.md says
    (processes, descriptors), later = after(range(kept)), after(range(kept, kept + 3))
    assert later[0] <= processes
    assert later[1] <= descriptors + 1  # a listener may still be closing its pipe


class Litters:
    """Tells how much earlier runs have left, and leaves some itself."""

    def solve(self, instance, run):
        left = os.fstat(1).st_size, len(os.listdir(tempfile.gettempdir()))  # noqa: PTH208
        print("chatter " * 1000, flush=True)
        tempfile.mkdtemp()
        return Result(Status.FEASIBLE, CLINIC_BEST, message=str(left))


def test_neither_output_nor_temporary_files_pass_from_run_to_run():
    records = mss_multi.compare([clinic()], [Litters()], repeats=2).records
    assert [it.message for it in records] == ["(0, 0)"] * 2


def test_the_output_of_one_run_is_cut_while_it_lasts():
    class Chatters(backends.Honest):
        def solve(self, instance, run):
            print("chatter " * 2**20, flush=True)
            while os.fstat(1).st_size > 2**22 and run.seconds_left:
                time.sleep(0.01)
            return super().solve(instance, run)

    assert mss_multi.solve(clinic(), Chatters(), time_limit=10).status is Status.OPTIMAL


def test_every_name_for_the_temporary_folder_leads_to_the_one_that_is_removed():
    class Tells:
        def solve(self, instance, run):
            (folder,) = {os.environ[name] for name in ("TMPDIR", "TEMP", "TMP")}
            return Result(Status.TIMEOUT, message=folder)

    folder = Path(mss_multi.solve(clinic(), Tells()).message)
    assert (folder.name[:4], folder.exists()) == ("mss-", False)


class PrintsThenFails:
    def __init__(self, how):
        self._how = how

    def solve(self, instance, run):
        print("early " * 100_000, "```", "the licence has expired", sep="\n")
        return getattr(backends, self._how)().solve(instance, run)


def test_a_failed_run_keeps_the_end_of_its_output(tmp_path):
    specs = [PrintsThenFails(how) for how in ("Raises", "Exits", "Invalid", "Honest")]
    *failed, sound = mss_multi.compare([clinic()], specs, out=tmp_path).records
    assert (tmp_path / "report.md").read_text().count("the licence has expired\n````") == 3
    assert all(it.output.endswith("has expired") and len(it.output) <= 2000 for it in failed)
    assert sound.output == ""


def test_solve_tells_the_end_of_a_failed_runs_output(caplog):
    mss_multi.solve(clinic(), PrintsThenFails("Raises"))
    assert "the licence has expired" in caplog.text
