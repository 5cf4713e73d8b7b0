"""The backends `anneal` and `auto`, as a user meets them."""

import os
import subprocess
import sys
from dataclasses import replace

import pytest

import mss_multi
from mss_multi import BackendConformance, Result, Run, Status, generate, validate
from mss_multi.backends import anneal, auto
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.runner.single import this_machine
from tests.support.hospitals import clinic, solve_here

pytest.importorskip("numba")
TEAMS = generate("teams", rooms=4, specialties=5, days=28)


@pytest.fixture(autouse=True, scope="module")
def _compiled():
    anneal.compile_kernel()


class TestAnneal(BackendConformance):
    backend = "anneal"


class TestAuto(BackendConformance):
    backend, must_prove = "auto", True


def test_anneal_claims_no_proof_even_of_a_cost_of_0():
    result = solve_here(clinic(), "anneal")
    assert (result.status, result.cost, result.bound) == (Status.FEASIBLE, (0,), None)


@pytest.mark.parametrize("threads", [1, 2, 3])
def test_among_optimal_schedules_auto_prefers_whole_days_and_like_weeks(threads, monkeypatch):
    monkeypatch.setattr(auto, "_QUICK_ANSWER_SECONDS", 60)
    plain = solve_here(TEAMS, "cpsat", time_limit=60)
    result = solve_here(TEAMS, "auto", time_limit=60, threads=threads)
    before, after = (validate(TEAMS, it.schedule) for it in (plain, result))
    assert (result.status, result.cost, after.cost) == (Status.OPTIMAL, plain.cost, plain.cost)
    assert after.valid
    assert all(after.measures[it] < before.measures[it] for it in ("split days", "weekly changes"))


@pytest.mark.parametrize("threads", [1, 2, 3])
def test_the_searchs_bound_proves_the_annealers_schedule(threads, monkeypatch):
    """This search finds nothing of its own."""
    tiny = generate("timetable", rooms=2, specialties=3, days=9)
    optimum = solve_here(tiny, "cpsat", time_limit=120).cost

    def only_a_bound(search, instance, run):
        run.offer_bound(optimum)
        while run.seconds_left:
            if (schedule := search.outside()) and validate(tiny, schedule).cost == optimum:
                break
        return Result(Status.TIMEOUT, bound=optimum)

    monkeypatch.setattr(CpSatBackend, "solve", only_a_bound)
    result = auto.AutoBackend().solve(tiny, Run(time_limit=60, threads=threads))
    assert (result.status, validate(tiny, result.schedule).cost) == (Status.OPTIMAL, optimum)


@pytest.mark.parametrize("threads", [1, 2])
def test_auto_proves_that_there_is_no_schedule(threads):
    impossible = replace(TEAMS, ceilings={"missed wishes": 0})
    assert mss_multi.solve(impossible, threads=threads).status is Status.INFEASIBLE


def test_without_numba_auto_is_cpsat_and_anneal_says_what_is_missing(monkeypatch):
    monkeypatch.setattr(anneal, "find_spec", lambda name: None)
    with pytest.raises(mss_multi.InputError, match="numba is not installed"):
        anneal.AnnealBackend()
    backend = auto.AutoBackend()
    assert "numba is not installed" in backend.version
    assert backend.solve(TEAMS, Run(threads=2)).status is Status.OPTIMAL


def test_the_commands_give_auto_all_cores_and_other_backends_one(cli, monkeypatch):
    given = []

    def solve(instance, backend, threads, **_):
        given.append((backend, threads))
        return Result(Status.TIMEOUT)

    monkeypatch.setattr("mss_multi.cli.progress.solve", solve)
    mss_multi.save(clinic(), "clinic.json")
    for options in ([], ["--threads", "1"], ["--backend", "cpsat"]):
        cli("mss-multi", "solve", "clinic.json", *options)
    assert given == [("auto", this_machine().cores), ("auto", 1), ("cpsat", 1)]


def test_nothing_is_compiled_by_a_command_that_does_not_anneal(tmp_path):
    mss_multi.save(clinic(), tmp_path / "targets.json")
    mss_multi.save(TEAMS, tmp_path / "teams.json")
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}
    for words in (["solve", "targets.json"], ["explain", "teams.json"]):
        subprocess.run(["mss-multi", *words], cwd=tmp_path, env=environment, check=True)
    assert not [*tmp_path.rglob("*.nbc")]


def test_the_kernel_loads_where_no_cache_can_be_written():
    program = (
        "from numba.core import caching\n"
        "def refuse(self): raise PermissionError\n"
        "caching._CacheLocator.ensure_cache_path = refuse\n"
        "from mss_multi.annealing import kernel\n"
        "print(type(kernel.anneal._cache).__name__)"
    )
    printed = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert printed.stdout == "NullCache\n"
