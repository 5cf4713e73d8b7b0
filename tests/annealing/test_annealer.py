"""The annealer's incremental costs against the validator, and its schedules against the optimum."""

from dataclasses import replace
from math import inf

import numpy as np
import pytest
from hypothesis import given, settings

from mss_multi import Level, generate, validate
from mss_multi.conformance import exhaustive_optimum
from mss_multi.model import Repair, Ward
from mss_multi.model.catalogue import weights_of
from tests.support.hospitals import any_tiny_instance, tiny_instances
from tests.support.large_numbers import large_numbers

pytest.importorskip("numba")
from mss_multi.annealing import kernel
from mss_multi.annealing.annealer import Annealer


def wander(instance, rounds=8):
    """Random moves of every kind, some undone; after each few, the validator must agree."""
    annealer, mix = Annealer(instance), np.full(1, 0.3, kernel.MIX)
    mix["stride"], mix["hope"], mix["hope_of_weeks"], mix["chain"] = 2, 1e9, 1e9, 0.9
    state = annealer.state
    state.peaks["softness"] = max(state.load_uses["weight"], default=1)
    for turn in range(0 if annealer.is_hopeless else rounds):
        price = 0.02 if turn % 2 else 0.0
        kernel.anneal(state, mix, np.full(len(state.totals), price), 30)
        verdict = validate(instance, annealer.schedule(state.name_of))
        broken, *cost = annealer.running_cost
        assert (tuple(cost), not broken) == (verdict.cost, verdict.valid)
        yield verdict


@pytest.mark.slow
def test_the_running_cost_is_the_validators_after_random_moves():
    charged, broken = set(), set()

    @settings(max_examples=250)
    @given(any_tiny_instance() | tiny_instances("hospital") | tiny_instances("owners"))
    def check(instance):
        for verdict in wander(instance):
            goals = {name for level in instance.levels for name in weights_of(level)}
            charged.update(name for name in goals if verdict.measures[name])
            broken.update(violation.rule for violation in verdict.violations)

    check()
    assert charged == set(Level)
    assert broken >= {"c5", "c6", "r9", "cap", "quota", "beds", "ceiling"}


@pytest.mark.parametrize("family", ["timetable", "hours", "nested", "shifting"])
def test_so_it_is_on_a_larger_hospital(family):
    assert len([*wander(generate(family, rooms=4, specialties=5, days=70))]) == 8


def test_so_it_is_with_large_numbers():
    instances = (large_numbers(seed) for seed in range(40))
    assert sum(len([*wander(instance, 2)]) for instance in instances) > 40


@pytest.mark.slow
@pytest.mark.parametrize("problem", ["hospital", "owners"])
def test_it_reaches_the_optimum_of_tiny_instances(problem):
    outcomes = []

    @settings(max_examples=60)
    @given(tiny_instances(problem, most_schedules=150))
    def check(instance):
        annealer = Annealer(instance)
        annealer.cool(inf, moves=15_000)
        outcomes.append(annealer.cost)
        assert annealer.cost == exhaustive_optimum(instance)

    check()
    assert None in outcomes and any(cost and any(cost) for cost in outcomes)


def cooled(instance, seed=0, moves=150_000):
    annealer = Annealer(instance, seed)
    annealer.cool(inf, moves=moves)
    return annealer


def test_a_seed_and_a_number_of_moves_decide_the_schedule():
    instance = generate("timetable", rooms=4, specialties=5, days=28)
    first, again, other = (cooled(instance, seed, 20_000).schedule() for seed in (1, 1, 2))
    assert first == again != other


def test_it_starts_from_the_schedule_in_force():
    instance = generate("timetable", rooms=4, specialties=5, days=28)
    earlier = cooled(instance)
    annealer = Annealer(replace(instance, repair=Repair(earlier.schedule())))
    assert (annealer.schedule(), annealer.cost) == (earlier.schedule(), earlier.cost)


def test_a_tight_ceiling_is_met_at_the_price_of_the_goals():
    instance = generate("timetable", rooms=5, specialties=6, days=42)
    free = validate(instance, cooled(instance).schedule()).measures
    assert free["split days"] > 1
    capped = replace(instance, ceilings={"split days": free["split days"] // 2})
    assert validate(capped, cooled(capped, moves=400_000).schedule()).valid


def test_the_arrays_do_not_grow_with_sessions_times_the_length_of_stays():
    def entries(rooms, stay):
        instance = generate("teams", rooms=rooms, specialties=4, days=56)
        ward = Ward("w", dict.fromkeys(instance.specialties, [10] * stay), beds=5000)
        state = Annealer(replace(instance, wards=[ward])).state
        return len(state.uses) + len(state.inputs)

    assert entries(24, 40) - entries(24, 10) < 2 * (entries(4, 40) - entries(4, 10))
