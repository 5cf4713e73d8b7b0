"""No false proof at any weight that is accepted, and nothing lost to a bad answer."""

from dataclasses import replace
from itertools import count
from random import Random

import pytest
from mss_translators.linear import LinearModel, total
from mss_translators.scaling import Scaled, largest_number

import mss_multi
from mss_multi import Quota, Room, Run, Solution, Status, validate
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.conformance import exhaustive_optimum
from tests.backends.extras import EXTRAS
from tests.support.clinic import CLINIC_BEST, clinic
from tests.support.large_numbers import large_numbers, outcomes
from tests.translators.solutions import all_solutions

HEAVY = clinic(
    quotas=[Quota(["eyes"], least=7, weight=99_991), Quota(["skin"], least=7, weight=99_989)],
    goals=["missed wishes", "split days"],
)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["asp", "cpsat", "maxsat", "mip", "control", *EXTRAS])
def test_every_answer_is_right_or_claims_no_proof(name):
    counts = outcomes(name, range(30), time_limit=0.1)
    assert [it for it in counts if it[1] not in ("proved", "unproved", "declined")] == []
    assert counts.total() == 30


def test_scaling_keeps_the_optimum_and_cancels_what_it_can():
    model = LinearModel()
    a, b = model.among([5, 10_005, 30_005]), model.integer(-2, 3)
    model.require(100 * a + 2_000_000 * b, low=4_000_501)
    model.objectives = [700 * a + 21_000_000 * b + 1]
    scaled = Scaled(model)
    solution = scaled.solution(CpSatBackend().solve_model(scaled.model, Run(), print))
    assert largest_number(scaled.model) == 15
    assert solution == Solution("optimal", [30_005, 1], 42_003_501)


class Rough(CpSatBackend):
    exact_up_to = 1000


@pytest.mark.parametrize("formulation", ["compact", "direct", "translated"])
def test_past_its_range_a_solver_keeps_its_schedule_and_loses_its_proof(formulation):
    bounds, exact = [], CpSatBackend().solve(HEAVY, Run())
    result = Rough(formulation).solve(HEAVY, Run(on_bound=bounds.append))
    assert (result.status, validate(HEAVY, result.schedule).cost) == (Status.FEASIBLE, exact.cost)
    assert not any(map(any, [*bounds, result.bound or ()]))
    assert "exact only up to 1,000" in result.message
    assert Rough(formulation).solve(clinic(), Run()).status is Status.OPTIMAL


def test_a_doubtful_proof_that_there_is_no_schedule_is_none():
    class Refuses(CpSatBackend):
        def solve_model(self, model, run, found):
            return Solution("infeasible")

    backend = Refuses("direct")
    backend.no_proof = "it guesses"
    result = backend.solve(clinic(), Run())
    assert (result.status, result.message) == (Status.TIMEOUT, "no proof counts, since it guesses")


def test_cpsat_avoids_its_presolve_overflow_where_a_row_passes_32_bits(monkeypatch):
    limits, parameters = [], CpSatBackend._parameters

    def noted(*arguments):
        limits.append((made := parameters(*arguments)).presolve_inclusion_work_limit)
        return made

    monkeypatch.setattr(CpSatBackend, "_parameters", noted)
    model = LinearModel()
    model.require(model.boolean() * (2**31 + 1) + model.boolean() * 2**31, high=2**31)
    CpSatBackend().solve_model(model, Run(), print)
    assert limits[0] > limits[1] == 0


def test_cpsat_proves_a_cost_that_a_float_cannot_hold():
    model = LinearModel()
    a, b = model.boolean(), model.boolean()
    model.require(a + b, low=1)
    model.objectives = [a * (2**55 + 1) + b * (2**55 + 2)]
    assert CpSatBackend().solve_model(model, Run(), print) == Solution("optimal", [1, 0], 2**55 + 1)


@pytest.mark.parametrize("formulation", ["compact", "direct"])
def test_a_bad_answer_fails_its_call_and_not_the_run(formulation):
    calls, offers = count(), []

    class Slips(CpSatBackend):
        def solve_model(self, model, run, found):
            found(nonsense := [it.high for it in model.variables])
            if next(calls) == 1:
                return Solution("optimal", nonsense)
            return super().solve_model(model, run, found)

    result = Slips(formulation).solve(HEAVY, Run(on_offer=offers.append))
    assert all(validate(HEAVY, it) for it in [*offers, result.schedule])
    assert result.status is Status.OPTIMAL or "do not satisfy the model" in result.message


@pytest.mark.parametrize("fault", ["raise ZeroDivisionError", "os._exit(1)", "run.offer(NONE)"])
def test_solve_writes_the_best_schedule_from_before_a_fault(cli, tmp_path, fault):
    (tmp_path / "faulty.py").write_text(
        "import os\nfrom mss_multi import *\nNONE = Schedule([])\n"
        "class Faulty:\n    def solve(self, instance, run):\n"
        f"        run.offer(Schedule({[*map(tuple, CLINIC_BEST)]}))\n"
        f"        {fault}\n        return Result('timeout')\n"
    )
    mss_multi.save(clinic(), "clinic.json")
    ran = cli("mss-multi", "solve", "clinic.json", "--backend", "faulty:Faulty", "--out", "s.csv")
    assert (ran.status, "error: faulty:Faulty" in ran.err) == (1, True)
    assert mss_multi.load_schedule(clinic(), "s.csv") == CLINIC_BEST


def test_the_drawn_numbers_reach_the_limits():
    quotas = [quota for seed in range(25) for quota in large_numbers(seed).quotas]
    assert {1, 100_000} <= {it.weight for it in quotas}
    assert max(it.least or it.most for it in quotas) == 100_000_000


@pytest.mark.parametrize("seed", range(25))
def test_a_row_that_is_split_allows_the_same_values(seed):
    random, model = Random(seed), LinearModel()
    weights = [
        random.choice([-1, 1]) * random.randint(1, 10 ** random.randint(2, 6)) for _ in "abc"
    ]
    row = total(model.integer(0, 3) * weight for weight in weights)
    low, high = sorted(row.value(random.choices(range(4), k=3)) for _ in range(2))
    model.require(row, *random.choice([(low, None), (None, high), (low, high)]))
    scaled = Scaled(model, limit=300)
    assert largest_number(scaled.model) <= 300
    assert {tuple(scaled.values(it)) for it in all_solutions(scaled.model)} == {
        *all_solutions(model)
    }


def test_relative_wishes_in_hours_are_within_a_floating_point_solvers_range():
    class Floating(CpSatBackend):
        exact_up_to = 10**7

    rooms = [Room(str(n), ("a", "b"), [(1, 1), (2, 1)], [(1, [n]), (2, [541])]) for n in (390, 457)]
    wishes = [
        Quota([name], unit="minutes", least=least, weight=1, relative=True)
        for name, least in (("a", 4001), ("b", 23_459))
    ]
    instance = clinic(rooms=rooms, specialties=("a", "b"), targets=(), quotas=wishes)
    result = Floating().solve(instance, Run())
    assert (result.status, result.cost) == (Status.OPTIMAL, exhaustive_optimum(instance))


def test_wrong_values_from_large_numbers_are_a_refusal_that_names_them():
    class Rounds(CpSatBackend):
        exact_up_to = 10**9

        def solve_model(self, model, run, found):
            return Solution("optimal", [it.high for it in model.variables])

    heavier = replace(HEAVY, goals=[{"missed wishes": 1000, "split days": 1}])
    result = Rounds("direct").solve(heavier, Run())
    assert (result.status, "give numbers up to" in result.message) == (Status.UNSUPPORTED, True)
    assert Rounds("direct").solve(clinic(), Run()).status is Status.ERROR
