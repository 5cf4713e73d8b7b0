import csv
import shutil
import subprocess
import sys
from collections import Counter

import pytest
from mss_instances import SAMPLE

from mss_multi.cli import commands
from mss_multi.suite import suite
from tests.support.cases import HOSPITAL, SMALL
from tests.support.commands import stored_runs


def test_the_main_job_runs_the_sample_in_an_empty_folder(tmp_path):
    command = ["mss-compare", "--backends", "asp,cpsat,maxsat", "--time-limit", "0.1"]
    printed = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    (folder,) = (tmp_path / "reports").iterdir()
    runs, report = stored_runs(folder), (folder / "report.md").read_text()
    assert Counter(it["instance"] for it in runs) == dict.fromkeys(map(str, SAMPLE), 3)
    assert {it["status"] for it in runs} <= {"optimal", "feasible", "timeout"}
    assert all(it["best_known"] for it in runs)
    assert "with a limit of 0.1 s" in printed.stderr
    for expected in ("| c6 |", "clingo 5", "0.1 s, 4,096 MB, 1 thread", " ".join(command)):
        assert expected in report
    runs = [it for it in runs if it["schedule"]]
    with (folder / runs[0]["schedule"]).open() as schedule:
        assert next(csv.reader(schedule)) == ["room", "day", "slot", "specialty"]


def test_the_sample_and_the_experiment_cover_the_papers_three_problems():
    def problems(name):
        return Counter(member.instance.problem for member in suite(name))

    assert problems("sample") == {"targets": 2, "needs": 1, "rescheduling": 2, "hospital": 10}
    assert problems("experiment") == {"targets": 2, "needs": 2, "rescheduling": 2}


def test_the_sample_has_a_shorter_limit_which_is_printed(cli, monkeypatch, tmp_path):
    monkeypatch.setattr("mss_multi.suite.SAMPLE", SAMPLE[:1])
    assert "with a limit of 3 s" in cli("mss-compare", "--backends", "cpsat", "--out", "a").err
    cli("mss-compare", "--suite", "sample", "--backends", "cpsat", "--out", "b")
    assert [stored_runs(tmp_path / it)[0]["time_limit"] for it in "ab"] == [3, 30]


def test_a_bad_file_does_not_stop_the_others(cli, tmp_path):
    (tmp_path / "in").mkdir()
    shutil.copy(SMALL / "rounding.lp", "in")
    (tmp_path / "in/broken.lp").write_text("a b.")
    outcome = cli("mss-compare", "in", "missing.lp", "--backends", "asp", "--out", "out")
    assert outcome.status == 2
    assert "broken.lp:1: syntax error" in outcome.err
    assert "missing.lp: No such file" in outcome.err
    assert [it["status"] for it in stored_runs(tmp_path / "out")] == ["infeasible"]
    assert "## Unreadable files" in (tmp_path / "out/report.md").read_text()


def test_solve_prints_the_first_week_the_shares_and_the_misses(cli):
    outcome = cli("mss-multi", "solve", HOSPITAL, "--out", "s.csv")
    assert (outcome.status, outcome.err) == (0, "")
    for expected in ("optimal", "Wants", "22 (22)", "the targets add up to 102 %"):
        assert expected in outcome.out
    assert "Mon 4 Jan" not in outcome.out
    assert "Mon 4 Jan" in cli("mss-multi", "solve", HOSPITAL).out
    checked = cli("mss-multi", "validate", HOSPITAL, "s.csv")
    assert checked.status == 0
    assert checked.out.startswith("valid. 4 percentage points off the targets.\n\nMeasure")


@pytest.mark.parametrize(
    ("words", "status", "told"),
    [
        (["solve", SMALL / "shared_room.lp"], 3, "No schedule exists: eyes and skin"),
        (["explain", SMALL / "shared_room.lp"], 0, "widen the tolerance"),
        (
            ["solve", HOSPITAL, "--backend", "tests.support.backends:Hangs", "--time-limit", 0.1],
            4,
            "timeout",
        ),
        (["solve", HOSPITAL, "--backend", "tests.support.backends:Raises"], 1, "oops"),
        (["solve", HOSPITAL, "--time-limit", "nan"], 2, "the time limit must be above 0"),
        (["solve", HOSPITAL, "--out", "s.pdf"], 2, "must end in one of"),
        (["solve", SMALL / "rounding.lp", "--const", "days"], 2, "NAME=VALUE"),
        (["generate", "E"], 2, 'there is no family "E"'),
    ],
)
def test_exit_statuses(cli, words, status, told):
    outcome = cli("mss-multi", *words)
    assert outcome.status == status
    assert told in (outcome.err if status in (1, 2) else outcome.out)


@pytest.mark.parametrize(
    "words",
    [["solve", HOSPITAL], ["convert", HOSPITAL], ["export", HOSPITAL], ["generate", "A"]],
    ids=lambda words: words[0],
)
def test_a_file_is_replaced_only_when_asked(cli, tmp_path, words):
    (tmp_path / "x.lp").write_text("precious")
    assert cli("mss-multi", *words, "--out", "x.lp").status == 2
    assert (tmp_path / "x.lp").read_text() == "precious"
    assert cli("mss-multi", *words, "--out", "x.lp", "--overwrite").status == 0
    assert "precious" not in (tmp_path / "x.lp").read_text()


def test_every_command_has_help_and_help_imports_nothing_heavy(cli):
    for name in commands.commands:
        assert cli("mss-multi", name, "--help").out.startswith(f"Usage: mss-multi {name}")
    command = [sys.executable, "-X", "importtime", "-m", "mss_multi", "--help"]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "click" in imports
    assert not [it for it in ("clingo", "ortools", "pysat", "numpy", "msgspec") if it in imports]


@pytest.mark.parametrize("command", ["solve", "convert", "export"])
def test_the_instance_itself_is_never_replaced(cli, tmp_path, command):
    shutil.copy(SMALL / "same_start.lp", "x.lp")
    assert cli("mss-multi", command, "x.lp", "--out", tmp_path / "x.lp", "--overwrite").status == 2
    assert (tmp_path / "x.lp").read_bytes() == (SMALL / "same_start.lp").read_bytes()
