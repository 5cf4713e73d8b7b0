"""A command's time limit covers all its work."""

import time

import pytest

import mss_multi
from mss_multi import Result, Status, Target
from mss_multi.api import solving
from mss_multi.cli import progress
from mss_multi.explaining import infeasible, misses
from tests.support.clinic import CLINIC_BEST, WEEK, clinic

MISSED = clinic(targets=[Target("eyes", 40, 30, WEEK), Target("skin", 60, 30, WEEK)])
IMPOSSIBLE = clinic(targets=[Target("eyes", 100, 0, WEEK)])


@pytest.fixture
def never_ends(monkeypatch):
    """Makes a step of the explanation hang, and has the solver answer at once."""

    def arrange(task, module, step, result):
        def hanging(*arguments):
            from importlib import import_module

            setattr(import_module(module), step, lambda *_: time.sleep(600))
            return getattr(import_module("mss_multi.api.solving"), task)(*arguments)

        monkeypatch.setattr(solving, task, hanging)
        for caller in (solving, progress):
            monkeypatch.setattr(caller, "solve", lambda *_, **__: result)

    return arrange


@pytest.mark.parametrize("command", ["solve", "explain"])
def test_misses_are_listed_without_the_reasons_that_time_is_lacking_for(cli, never_ends, command):
    mss_multi.save(MISSED, "x.json")
    best = Result(Status.OPTIMAL, CLINIC_BEST, cost=(13,))
    never_ends("_find_reasons", misses.__name__, "_reason", best)
    outcome = cli("mss-multi", command, "x.json", "--time-limit", 0.2)
    assert outcome.status == 0
    assert "eyes gets 33 % instead of 40 and skin gets 66 % instead of 60\n" in outcome.out
    assert "No reason is given for 2 of the 2 misses: the time ran out." in outcome.out


def test_a_conflict_that_time_is_lacking_for_is_said_to_be(cli, never_ends):
    mss_multi.save(IMPOSSIBLE, "x.json")
    never_ends("_find_conflict", infeasible.__name__, "minimal_conflict", Result(Status.INFEASIBLE))
    outcome = cli("mss-multi", "solve", "x.json", "--time-limit", 0.2)
    assert (outcome.status, "the cause was not found within 0.2 s" in outcome.out) == (3, True)


@pytest.mark.slow
def test_a_conflict_survives_a_remedy_that_never_comes(never_ends):
    never_ends("_find_conflict", infeasible.__name__, "find_remedy", Result(Status.INFEASIBLE))
    explanation = mss_multi.explain(IMPOSSIBLE, time_limit=3)
    assert "eyes needs at least 6 sessions" in explanation.headline
    assert explanation.remark.startswith("The time ran out")


@pytest.mark.parametrize("words", [["solve"], ["explain"], ["reschedule", "old.csv"]])
def test_each_step_gets_only_the_time_that_is_left(cli, monkeypatch, words):
    from mss_multi.api import deadline

    now, granted = [0], []

    def taking(seconds, step, limit=lambda *_, **__: None):
        def slow(*arguments, **options):
            granted.append(limit(*arguments, **options))
            now[0] += seconds
            return step(*arguments, **options)

        return slow

    mss_multi.save(MISSED, "x.json")
    mss_multi.save_schedule(MISSED, CLINIC_BEST, "old.csv")
    monkeypatch.setattr(deadline, "perf_counter", lambda: now[0])
    monkeypatch.setattr(mss_multi, "load", taking(10, mss_multi.load))
    solve = taking(30, solving.solve, lambda *_, time_limit, **__: time_limit)
    for caller in (solving, progress):
        monkeypatch.setattr(caller, "solve", solve)
    monkeypatch.setattr(solving, "_in_child", taking(0, solving._in_child, lambda _, s: s))
    assert cli("mss-multi", words[0], "x.json", *words[1:], "--time-limit", 100).status == 0
    assert granted == [None, pytest.approx(90, abs=0.01), pytest.approx(60, abs=0.01)]
