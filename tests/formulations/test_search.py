"""The search's parts, on hospitals that are too large for exhaustive search."""

from dataclasses import replace
from itertools import chain, pairwise
from random import Random

import pytest
from mss_translators.linear import Solution

from mss_multi import Quota, Run, Schedule, Status, generate, validate
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.formulations.parts import reduce_domains, whole
from mss_multi.formulations.pieces import Sessions
from mss_multi.formulations.pooled import evaluate
from mss_multi.formulations.rules import limits_of, objectives_of
from mss_multi.formulations.search import Search
from mss_multi.formulations.search.aggregation import aggregated
from mss_multi.formulations.search.first_schedule import first_schedule
from mss_multi.formulations.search.incumbent import Incumbent
from mss_multi.formulations.search.lns import AdaptiveLns
from tests.support.cases import hospital_case
from tests.support.clinic import CLINIC_BEST, clinic
from tests.support.hospitals import solve_here

SOLVER = CpSatBackend().solve_model


def small(family, seed=1, **changes):
    return replace(generate(family, seed=seed, rooms=4, specialties=5, days=28), **changes)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(1, 7))
@pytest.mark.parametrize("family", ["teams", "pattern"])
def test_pooled_slots_and_components_lose_no_optimum(family, seed):
    instance = generate(family, seed=seed, rooms=3, specialties=4, days=21 + 7 * seed % 21)
    pooled, plain = (solve_here(instance, it, time_limit=120) for it in ("cpsat", "mip:direct"))
    assert (pooled.status, pooled.cost) == (Status.OPTIMAL, plain.cost)
    verdict = validate(instance, pooled.schedule)
    assert (verdict.violations, verdict.cost) == ((), plain.cost)


def test_alike_slots_are_pooled_and_months_come_apart():
    sessions = Sessions(hospital_case("teams_m1").load())
    allowed, limits = reduce_domains(sessions, limits_of(sessions))
    months = whole(sessions, chain(limits, *objectives_of(sessions))).split()
    assert len(months) == 3
    for month in months:
        merged = aggregated(month, sessions, allowed)
        assert 2 * len(merged.pools(merged.singles(), allowed)) < len(month.members)


@pytest.mark.parametrize("backend", ["asp", "maxsat"])
def test_the_counting_bound_gives_clause_learning_its_proof(backend):
    case = hospital_case("teams_s1")
    result = solve_here(case.load(), backend, time_limit=120)
    assert (result.status, result.cost) == (Status.OPTIMAL, case.cost)


@pytest.mark.parametrize(
    "instance",
    [
        small("hours"),
        small("pattern", goals=["off pattern"]),
        small("beds", goals=["peak beds"]),
        small("shifting", goals=["weekly changes"]),
        small("tight"),
    ],
    ids=lambda it: str(it.levels[0]),
)
def test_improving_steps_keep_the_rules_and_cost_what_the_validator_says(instance):
    sessions, run, random = Sessions(instance), Run(time_limit=120), Random(0)
    allowed, limits = reduce_domains(sessions, limits_of(sessions))
    best, (terms,) = Incumbent(sessions, SOLVER, run), objectives_of(sessions)
    assert first_schedule(best, whole(sessions, limits), allowed, run) is Status.FEASIBLE
    rules = whole(sessions, limits)
    anywhere = rules.pools(rules.singles(), allowed)  # with no hint, so far from any pattern
    best.assignment = best.resolve(anywhere, limits, Run(seed=1)).assignment
    best.costs = evaluate(terms, best.assignment)
    lns, costs = AdaptiveLns(best, whole(sessions, [*limits, *terms]), allowed, random), []
    for _ in range(15):
        verdict = validate(instance, best.schedule())
        assert (verdict.violations, verdict.cost) == ((), (best.cost(terms),))
        costs += verdict.cost
        lns.improve(run, 0, steps=2)
    assert all(before >= after for before, after in pairwise(costs))
    assert costs[-1] < costs[0]


def test_a_solver_that_answers_only_small_models_still_gets_a_schedule_and_no_false_proof():
    class Small(CpSatBackend):
        def solve_model(self, model, run, found):
            fits = len(model.variables) < 60
            return super().solve_model(model, run, found) if fits else Solution("unknown")

    case, offers, bounds = hospital_case("teams_s1"), [], []
    wanted = Quota(["S1"], least=20)
    instance = replace(case.load(), quotas=[*case.load().quotas, wanted])
    result = Small().solve(
        instance, Run(time_limit=3, on_offer=offers.append, on_bound=bounds.append)
    )
    optimum = solve_here(instance, "mip:direct").cost
    assert all(validate(instance, it) for it in [offers[0], result.schedule])
    assert max(bounds) == result.bound <= optimum <= validate(instance, result.schedule).cost


def test_the_search_ends_on_the_best_schedule_that_it_offered(monkeypatch):
    """While the first level is worked on, a good schedule is offered, and then a worse one."""
    instance = clinic(
        targets=(),
        quotas=[Quota(["eyes"], least=2, weight=1)],
        goals=["missed wishes", "split days"],
    )
    split_twice = ["eyes", "skin", "eyes", "skin", "skin", "skin"]

    def settle(search, level, components, run):
        for names in [] if level else [[row.specialty for row in CLINIC_BEST], split_twice]:
            search._incumbent.adopt_if_no_worse(names, search._levels[0])
            search._incumbent._has_news = True
            search._incumbent.offer(now=True)

    monkeypatch.setattr(Search, "_minimise_level", settle)
    search = Search(instance, SOLVER, run := Run())
    search.consider(Schedule((*row[:3], "skin") for row in CLINIC_BEST))
    search.improve(run)
    assert validate(instance, search.result(run).schedule).cost == (0, 0)
