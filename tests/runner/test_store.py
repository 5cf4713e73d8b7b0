"""Nothing is lost, and nothing is reused that does not hold."""

import signal
import subprocess
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy
import psutil
import pytest

import mss_multi
from mss_multi import InputError, Target
from tests.support import backends
from tests.support.cases import ROOT
from tests.support.clinic import WEEK, clinic
from tests.support.commands import all_ended, stored_runs, wait_until


@pytest.mark.slow
@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGINT])
def test_a_killed_comparison_resumes_with_each_run_once_and_leaves_no_process(tmp_path, stop):
    mss_multi.save(clinic(), tmp_path / "clinic.lp")
    out, spec = tmp_path / "out", f"tests.support.backends:Gated[folder={tmp_path},waits_from=3]"
    command = ["mss-compare", tmp_path / "clinic.lp", "--backends", spec, "--out", out]
    command += ["--repeats", "6", "--jobs", "2"]
    # A shell that runs the tests in the background makes them, and their children, ignore SIGINT.
    heed_ctrl_c = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(command, cwd=ROOT, preexec_fn=heed_ctrl_c) as first:
        wait_until(lambda: len(backends.starts(tmp_path)) == 5 and len(stored_runs(out)) == 3)
        family = psutil.Process(first.pid).children(recursive=True)
        second = subprocess.run([*command, "--resume"], cwd=ROOT, capture_output=True, text=True)
        first.send_signal(stop)
    assert (second.returncode, "another comparison is writing here" in second.stderr) == (2, True)
    assert {pid for seed, pid in backends.starts(tmp_path) if seed >= 3} <= {
        it.pid for it in family
    }
    wait_until(lambda: all_ended(family), 10)
    if stop == signal.SIGINT:
        assert first.returncode == 130
        assert "Only 3 of 6 runs have finished" in (out / "report.md").read_text()

    kept = stored_runs(out)
    with (out / "results.jsonl").open("ab") as results:
        results.write('{"format":1,"instance":"é'.encode()[:-1])
    (tmp_path / "gate").touch()
    subprocess.run([*command, "--resume"], cwd=ROOT, check=True)
    runs = stored_runs(out)
    assert all(it in runs for it in kept)
    assert sorted(it["seed"] for it in runs) == [0, 1, 2, 3, 4, 5]
    assert sorted(seed for seed, _ in backends.starts(tmp_path)) == [0, 1, 2, 3, 3, 4, 4, 5]
    assert all((out / it["schedule"]).is_file() for it in runs)


class Versioned(backends.Honest):
    def __init__(self, file):
        self.version = Path(file).read_text()


SAME = {"instances": [clinic()], "backends": ["cpsat"]}


@pytest.mark.parametrize(
    ("change", "reused"),
    [
        ({}, True),
        ({"instances": [replace(clinic(), name="moved")], "backends": ["label=cpsat"]}, True),
        ({"instances": [clinic(targets=[Target("eyes", 34, 20, WEEK)])]}, False),
        ({"backends": ["cpsat:direct"]}, False),
        ({"backends": ["cpsat[linearization_level=2]"]}, False),
        ({"time_limit": 29}, False),
        ({"memory_limit": 999}, False),
        ({"threads": 2}, False),
        ({"seed": 1}, False),
    ],
)
def test_a_run_is_reused_only_if_all_that_matters_is_the_same(tmp_path, change, reused):
    (before,) = mss_multi.compare(**SAME, out=tmp_path).records
    (after,) = mss_multi.compare(**SAME | change, out=tmp_path, resume=True).records
    assert (after.finished == before.finished) == reused
    assert len(stored_runs(tmp_path)) == 1
    assert reused or before.finished in (tmp_path / "superseded.jsonl").read_text()


def test_neither_another_version_nor_a_crash_is_reused(tmp_path):
    version = tmp_path / "version"
    specs = [f"{__name__}:Versioned[file={version}]", backends.Raises()]
    ends = set()
    for text in ("1", "2"):
        version.write_text(text)
        comparison = mss_multi.compare([clinic()], specs, out=tmp_path / "out", resume=True)
        ends |= {record.finished for record in comparison.records}
    assert len(ends) == 4


def test_earlier_results_are_replaced_only_when_asked(tmp_path):
    comparison = mss_multi.compare(**SAME)
    comparison.write(tmp_path)
    before = stored_runs(tmp_path)
    with pytest.raises(InputError, match="already holds results"):
        comparison.write(tmp_path)
    assert stored_runs(tmp_path) == before
    comparison.write(tmp_path, overwrite=True)
    assert len(stored_runs(tmp_path)) == len([*tmp_path.glob("schedules/*")]) == 1


def test_numbers_of_other_types_are_stored_as_plain_ones(tmp_path):
    class Sized(backends.Honest):
        def solve(self, instance, run):
            run.add_size(variables=numpy.int64(3), constraints=2.0)
            return super().solve(instance, run)

    mss_multi.compare([clinic()], [Sized()], seed=numpy.int64(1), memory_limit=2e3, out=tmp_path)
    (record,) = mss_multi.Comparison.read(tmp_path).records
    assert (record.variables, record.seed, record.memory_limit) == (3, 1, 2000)
    with pytest.raises(InputError, match="threads must be a whole number"):
        mss_multi.solve(clinic(), threads=1.5)
