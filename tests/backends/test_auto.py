"""The backends `anneal` and `auto`, as a user meets them."""

import os
import signal
import subprocess
import sys
import time
from dataclasses import replace

import pytest

import mss_multi
from mss_multi import BackendConformance, Quota, Result, Room, Run, Status, generate, validate
from mss_multi.annealing import compiling
from mss_multi.backends import anneal, auto
from mss_multi.backends.auto import annealing, worker
from mss_multi.backends.auto.parameters import PortfolioParameters, TieParameters
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.model.run import COMPILING, host_of
from mss_multi.runner.single import this_machine
from tests.support.clinic import clinic
from tests.support.hospitals import solve_here

pytest.importorskip("numba")
TEAMS = generate("teams", rooms=4, specialties=5, days=28)
BLENDED = generate("timetable", rooms=2, specialties=3, days=9)


@pytest.fixture(autouse=True, scope="module")
def _compiled():
    compiling.prepare_kernel()


@pytest.mark.slow
class TestAnneal(BackendConformance):
    backend = "anneal"


@pytest.mark.slow
class TestAuto(BackendConformance):
    backend, must_prove = "auto", True


def test_anneal_claims_no_proof_even_of_a_cost_of_0():
    result = solve_here(clinic(), "anneal")
    assert (result.status, result.cost, result.bound) == (Status.FEASIBLE, (0,), None)


@pytest.mark.parametrize("threads", [1, 2, 3])
def test_among_optimal_schedules_auto_prefers_whole_days_and_like_weeks(threads, monkeypatch):
    ties = TieParameters(quick_answer_seconds=60, seconds_to_wait=60)
    monkeypatch.setattr(auto.AutoBackend, "parameters", PortfolioParameters(ties=ties))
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
    monkeypatch.setattr(compiling, "find_spec", lambda name: None)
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


def raising(*_, **__):
    raise MemoryError


def dying(*_, **__):
    os.kill(os.getpid(), signal.SIGKILL)


def hanging(*_, **__):
    time.sleep(600)


def raced(instance, **limits):
    """The portfolio's result, and its warning."""
    run = Run(**{"time_limit": 120, **limits})
    result = auto.AutoBackend().solve(instance, run)
    assert validate(instance, result.schedule).valid
    return result, host_of(run).warning


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize(("fault", "cause"), [(raising, "MemoryError"), (dying, "Killed")])
def test_if_the_annealer_fails_the_search_still_has_its_proof(monkeypatch, threads, fault, cause):
    monkeypatch.setattr(annealing, "prepare_kernel", fault)
    result, warning = raced(TEAMS, threads=threads)
    assert (result.status, result.cost) == (Status.OPTIMAL, solve_here(TEAMS, "cpsat").cost)
    assert warning.startswith("the annealer has dropped out")
    assert cause in warning


@pytest.mark.slow
@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("fault", [raising, dying])
def test_if_the_search_fails_the_annealers_best_stands(monkeypatch, threads, fault):
    optimum = solve_here(BLENDED, "cpsat", time_limit=120).cost
    monkeypatch.setattr(CpSatBackend, "solve", fault)
    result, warning = raced(BLENDED, threads=threads)
    assert (result.status, result.cost) == (Status.FEASIBLE, optimum)
    assert warning.startswith("CP-SAT's search has dropped out")


def test_a_search_that_overruns_is_stopped_and_its_offer_is_kept(monkeypatch):
    schedule = solve_here(BLENDED, "cpsat").schedule
    monkeypatch.setattr(CpSatBackend, "solve", lambda _, __, run: hanging(run.offer(schedule)))
    result, warning = raced(BLENDED, threads=2, time_limit=2)
    assert (result.status, "did not stop in time" in warning) == (Status.FEASIBLE, True)


def test_a_cost_of_zero_is_optimal_without_the_search(monkeypatch):
    monkeypatch.setattr(CpSatBackend, "solve", hanging)
    result, warning = raced(clinic(goals=["split days", "weekly changes"]), threads=2)
    assert (result.status, result.cost, warning) == (Status.OPTIMAL, (0, 0), "")


def test_if_both_parts_fail_the_error_names_both(monkeypatch):
    monkeypatch.setattr(CpSatBackend, "solve", raising)
    monkeypatch.setattr(annealing, "prepare_kernel", dying)
    result = auto.AutoBackend().solve(TEAMS, Run(threads=2))
    assert result.status is Status.ERROR
    assert "CP-SAT's search" in result.message
    assert "the annealer" in result.message


def test_the_annealer_goes_first_when_memory_is_short(monkeypatch):
    monkeypatch.setattr(
        "mss_multi.backends.auto.race.holds_more_than", lambda _, parts: len(parts) > 1
    )
    result, warning = raced(TEAMS, threads=2)
    assert (result.status, "the memory limit" in warning) == (Status.OPTIMAL, True)


@pytest.mark.parametrize("threads", [1, 2])
def test_a_proof_does_not_wait_for_the_compiler(monkeypatch, threads):
    monkeypatch.setattr(
        annealing, "prepare_kernel", lambda before_compiling: hanging(before_compiling())
    )
    run, activities = Run(time_limit=500, threads=threads), []
    host_of(run).tell = activities.append
    assert auto.AutoBackend().solve(TEAMS, run).status is Status.OPTIMAL
    assert (activities, host_of(run).warning) == ([COMPILING], "")


@pytest.mark.parametrize("threads", [1, 2])
def test_without_fork_the_parts_are_threads(monkeypatch, threads):
    monkeypatch.setattr(worker, "FORKS", False)
    assert raced(TEAMS, threads=threads)[0].status is Status.OPTIMAL


def test_a_cost_above_any_ceiling_skips_the_ties():
    room = Room("1", ["a"], [(day, 2) for day in range(1, 365)])
    wishes = [Quota(["a"], per="slot", least=10**8, weight=10**5)] * 140
    instance = mss_multi.Instance(rooms=[room], specialties=["a"], quotas=wishes)
    best = mss_multi.Schedule(("1", day, slot, "a") for _, day, slot in instance.sessions())
    found = annealing.messages.Found(validate(instance, best).cost, [0] * len(best))
    assert annealing._break_ties(instance, found, Run(), TieParameters(), line=None) == 0


@pytest.mark.slow
def test_a_broken_numba_gives_one_warning_and_the_list_of_backends_says_so(tmp_path):
    (tmp_path / "numba.py").write_text("raise AttributeError('no coverage')")
    mss_multi.save(TEAMS, tmp_path / "teams.json")
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    solved, listed = (
        subprocess.run(words, cwd=tmp_path, env=environment, capture_output=True, text=True)
        for words in (["mss-multi", "solve", "teams.json"], ["mss-multi", "backends"])
    )
    assert (solved.returncode, solved.stdout.startswith("optimal")) == (0, True)
    assert solved.stderr.count("warning") == solved.stderr.count("no coverage") == 1
    assert "no annealer: numba fails to load" in listed.stdout
