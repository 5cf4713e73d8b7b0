"""What `solve` and `reschedule` show while they work, and when they end without a proof."""

import os
import signal
import subprocess
import sys
import threading

import pytest

import mss_multi
from mss_multi import Status
from mss_multi.cli import progress
from mss_multi.cli.outcome import gap_in_words
from mss_multi.model import Level
from tests.support.backends import SECOND_BEST
from tests.support.cases import ROOT
from tests.support.clinic import CLINIC_BEST, clinic

LEVELS = Level.MISSED_WISHES, Level.PEAK_BEDS, Level.OFF_PATTERN


@pytest.fixture
def interrupted(tmp_path):
    """Runs a command on the clinic, and presses Ctrl-C once it has said `cue`."""
    mss_multi.save(clinic(), tmp_path / "clinic.json")
    mss_multi.save_schedule(clinic(), CLINIC_BEST, tmp_path / "old.csv")

    def run(words, backend, cue):
        backend = f"tests.support.backends:{backend}"
        with subprocess.Popen(
            ["mss-multi", *words, "--backend", backend, "--out", "new.csv"],
            cwd=tmp_path,
            env={**os.environ, "PYTHONPATH": str(ROOT)},
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as process:
            assert any(cue in line for line in process.stderr)
            process.send_signal(signal.SIGINT)
            out = process.stdout.read()
        return process.returncode, out

    return run


@pytest.mark.parametrize(
    "words", [("solve", "clinic.json"), ("reschedule", "clinic.json", "old.csv")]
)
def test_ctrl_c_prints_and_writes_the_best_so_far(interrupted, tmp_path, words):
    status, out = interrupted(words, "OffersThenHangs", " s: distance 0")
    assert (status, out.startswith("feasible"), "stopped after" in out) == (0, True, True)
    assert mss_multi.load_schedule(clinic(), tmp_path / "new.csv") == CLINIC_BEST


def test_ctrl_c_before_any_schedule_writes_nothing(interrupted, tmp_path):
    assert interrupted(("solve", "clinic.json"), "Hangs", "no schedule yet") == (130, "")
    assert not (tmp_path / "new.csv").exists()


class Improves:
    def solve(self, instance, run):
        for schedule in (SECOND_BEST, SECOND_BEST, CLINIC_BEST, SECOND_BEST):
            run.offer(schedule)
        return mss_multi.Result(Status.TIMEOUT)


def test_a_caller_hears_only_of_better_schedules():
    heard = []
    mss_multi.solve(clinic(), Improves(), on_better=heard.append)
    assert [(it.schedule, it.cost) for it in heard] == [(SECOND_BEST, (33,)), (CLINIC_BEST, (0,))]


def test_in_the_library_an_interrupt_propagates():
    def interrupt(_):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        mss_multi.solve(clinic(), Improves(), on_better=interrupt)


def test_a_short_run_shows_nothing(capsys, monkeypatch):
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 600)
    with progress.showing(lambda: "distance 3"):
        pass
    assert capsys.readouterr() == ("", "")


def test_a_terminal_gets_one_line_which_is_rewritten_and_then_erased(capsys, monkeypatch):
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    costs, asked = iter([30]), threading.Semaphore(0)

    def standing():
        asked.release()
        return f"distance {next(costs, 4)}"

    with progress.showing(standing):
        assert all(asked.acquire(timeout=60) for _ in range(2))
    shown = capsys.readouterr().err
    _, first, second, *_, erased, end = shown.split("\r")
    assert ("distance 30" in first, "distance 4" in second, "\n" in shown) == (True, True, False)
    assert (erased.strip(), end, len(erased) >= len(first)) == ("", "", True)


@pytest.mark.parametrize(
    ("bound", "words"),
    [
        (
            (3, 4932, 7),
            "Proved best: missed wishes. For peak beds, the best possible is 49.32 beds or more, "
            "so at most 0.92 beds (1.9 %) better than this. There is no bound yet for off pattern.",
        ),
        (
            (2, 9999),
            "For missed wishes, the best possible is 2 or more, so at most 1 (33.4 %) better than "
            "this. There is no bound yet for peak beds and off pattern.",
        ),
        (
            (3, 5024),
            "Proved best: missed wishes and peak beds. For off pattern, no bound above 0 is known.",
        ),
        ((3, 5024, 42), "Proved best: missed wishes, peak beds and off pattern."),
    ],
)
def test_the_gap_is_that_of_the_first_level_without_a_proof(bound, words):
    assert gap_in_words(LEVELS, (3, 5024, 42), bound) == words


@pytest.mark.parametrize("bound", [None, (-1, 42)])
def test_a_cost_of_0_needs_no_bound(bound):
    assert gap_in_words(LEVELS[::2], (0, 42), bound) == (
        "Proved best: missed wishes. For off pattern, no bound above 0 is known."
    )
