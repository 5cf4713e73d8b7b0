"""No bound passes the optimum of a blend: neither the decomposition's nor the search's."""

from dataclasses import replace
from itertools import chain

import numpy as np
import pytest

from mss_multi import Instance, Quota, Room, Run, generate
from mss_multi.formulations.decomposition import DecompositionParameters, lower_bounds
from mss_multi.formulations.decomposition.chains import chains_of
from mss_multi.formulations.decomposition.pricing import Prices, Pricing
from mss_multi.formulations.pieces import Sessions
from mss_multi.formulations.pooled import evaluate
from mss_multi.formulations.rules import terms_of
from tests.support.hospitals import solve_here
from tests.support.large_numbers import large_numbers
from tests.support.unruly import decomposition_bound, false_claims, small_blend, valid_schedules


@pytest.mark.slow
def test_the_decomposition_never_passes_the_least_cost_and_often_meets_it():
    pairs = []
    for instance in chain(map(small_blend, range(60)), map(large_numbers, range(20))):
        if schedules := valid_schedules(instance):
            level = 0 if instance.name.startswith("large") else len(instance.levels) - 1
            least = min(cost[level] for cost, _ in schedules)
            pairs.append((decomposition_bound(instance, level), least))
    assert all(bound <= least for bound, least in pairs)
    assert sum(0 < bound == least for bound, least in pairs) > 10


@pytest.mark.parametrize("seed", range(12))
def test_pricing_finds_the_cheapest_filling_of_the_chains(seed):
    instance = replace(small_blend(seed), quotas=(), wards=(), goals=[])
    sessions, names = Sessions(instance), instance.assignable
    terms = list(terms_of(sessions, {"split days": 3, "weekly changes": 5, "off pattern": 2}))
    chains = chains_of(len(sessions.places), terms, sessions.allowed)
    choices = np.random.default_rng(seed).integers(-6, 7, (len(sessions.places), len(names)))
    patterns = np.zeros(sum(len(it.patterns) for it in chains))
    prices = Prices(choices.astype(float), np.zeros(choices.shape), patterns)
    filling = Pricing(chains, sessions.allowed, names).cheapest(prices)

    def price_of(assignment):
        chosen = sum(choices[at, names.index(name)] for at, name in enumerate(assignment))
        return chosen + sum(evaluate(terms, assignment).values())

    holders = ({row[:3]: row.specialty for row in it} for _, it in valid_schedules(instance))
    least = min(price_of([given[place] for place in sessions.places]) for given in holders)
    assert filling.cost == least == price_of([names[number] for number in filling.names])


def test_rounding_cuts_see_that_a_pattern_comes_whole():
    """Half of two weekly patterns would give each specialty its two sessions for nothing."""
    instance = Instance(
        rooms=[Room("1", ("a", "b"), [(day, 1) for day in (1, 8, 15, 22)])],
        specialties=("a", "b"),
        quotas=[Quota([name], least=2, weight=10) for name in "ab"],
        cycle=7,
        goals=[{"missed wishes": 10, "off pattern": 7}],
    )
    assert decomposition_bound(instance, 0, rounds=400) == valid_schedules(instance)[0][0][0] == 14


def test_where_chains_are_too_much_work_they_hold_fewer_shapes():
    instance = generate("timetable", rooms=2, specialties=3, days=15)
    few_rounds = DecompositionParameters(most_rounds=100)
    full, relaxed, none = (
        list(lower_bounds(instance, 0, Run(time_limit=1000), replace(few_rounds, most_work=work)))
        for work in (10**9, 2000, 1)
    )
    assert none == []
    assert 0 < max(relaxed) <= max(full) <= solve_here(instance, "cpsat").cost[0]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(370, 400))
def test_the_search_claims_nothing_false_whatever_the_clock_and_the_solver_do(seed):
    instance = small_blend(seed)
    if schedules := valid_schedules(instance):
        assert false_claims(instance, schedules, seed) == []
    else:
        assert solve_here(instance, "cpsat").status == "infeasible"
