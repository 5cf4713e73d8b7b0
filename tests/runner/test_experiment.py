import pytest

import mss_multi
from mss_multi.runner.single import this_machine
from tests.support import backends
from tests.support.clinic import clinic


def test_backends_take_turns_and_each_repeat_has_its_seed():
    specs = [f"{label}=tests.support.backends:TellsItsRun" for label in "ab"]
    records = mss_multi.compare([clinic()], specs, repeats=3, seed=7, threads=2).records
    assert [(it.label, it.message) for it in records] == [
        *[("a", "7 2"), ("b", "7 2")],
        *[("b", "8 2"), ("a", "8 2")],
        *[("a", "9 2"), ("b", "9 2")],
    ]


def test_too_many_jobs_for_the_cores_are_warned_of(caplog):
    mss_multi.compare([clinic()], [backends.Honest()], jobs=this_machine().cores + 1)
    assert "exceeds the" in caplog.text


def test_a_record_has_the_measurements():
    (it,) = mss_multi.compare([mss_multi.generate("tight")], ["cpsat"]).records
    phases = it.build_seconds, it.solve_seconds, it.decode_seconds
    assert min(*phases, it.cpu_seconds, it.peak_mb, it.startup_seconds, it.variables) > 0
    assert sum(phases) == pytest.approx(it.wall_seconds, rel=0.2)
    assert 0 < it.first_schedule_seconds <= it.wall_seconds
    assert (it.bound, bool(it.host), "OR-Tools" in it.version) == (it.cost, True, True)
