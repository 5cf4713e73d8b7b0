"""Every backend and formulation against exhaustive search, and against each other."""

from dataclasses import replace

import pytest
from hypothesis import example, given, settings

from mss_multi import (
    Level,
    Period,
    Quota,
    Run,
    Schedule,
    Status,
    Target,
    generate,
    validate,
)
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.conformance import exhaustive_optimum
from mss_multi.formulations.compact.by_horizons import counts_model
from mss_multi.model import Repair
from tests.support.hospitals import DRIFTING, solve_here, tiny_instances

SPECS = [
    f"{name}:{formulation}"
    for name in ("asp", "cpsat", "maxsat", "mip")
    for formulation in ("compact", "direct", "translated")
    if (name, formulation) != ("asp", "translated")
]
SHORT = replace(
    DRIFTING,
    quotas=[Quota(["a"], least=4, weight=3), Quota(["b"], per="day", least=2, weight=1)],
    goals=["worst shortfall", {"missed wishes": 2, "drift": 1}, "split days", "weekly changes"],
)


def proved_cost(instance, spec, **limits):
    """None for a proof that there is no schedule."""
    result = solve_here(instance, spec, time_limit=120, **limits)
    if result.status is Status.INFEASIBLE:
        return None
    verdict = validate(instance, result.schedule)
    assert (spec, result.status, verdict.violations) == (spec, Status.OPTIMAL, ())
    assert (spec, result.cost) == (spec, verdict.cost)
    return verdict.cost


@pytest.mark.slow
@pytest.mark.parametrize("problem", ["targets", "needs", "rescheduling"])
def test_all_agree_with_exhaustive_search(problem):
    outcomes = set()

    @settings(max_examples=50 if problem == "needs" else 30)  # which has four levels to charge
    @given(tiny_instances(problem))
    def check(instance):
        optimum = exhaustive_optimum(instance)
        outcomes.add(optimum)
        assert {it: proved_cost(instance, it) for it in SPECS} == dict.fromkeys(SPECS, optimum)

    check()
    costs = outcomes - {None}
    assert None in outcomes
    assert all(any(level) for level in zip(*costs, strict=True)), "some level was never charged"


def crossing(seed):
    """Too large for exhaustive search, with periods of over 100 sessions that cross and nest."""
    instance = generate("tight", seed=seed, rooms=4, specialties=4, days=40)
    spans = [Period(10, 35), Period(1, 41)][: seed % 3]
    more = [
        Target(it.specialty, it.share + (number + seed) % 5, 12, span)
        for span in spans
        for number, it in enumerate(instance.targets[:3])
    ]
    return replace(instance, targets=(*instance.targets, *more))


@pytest.mark.slow
def test_all_agree_with_exhaustive_search_on_mixes_of_all_rules_and_orders_of_goals():
    charged, statuses = set(), set()

    @settings(max_examples=60)
    @given(tiny_instances("hospital"))
    @example(DRIFTING)
    @example(SHORT)
    @example(replace(SHORT, goals=["missed wishes"], ceilings={"worst shortfall": 60}))
    def check(instance):
        optimum = exhaustive_optimum(instance)
        statuses.add(optimum is None)
        for level, amount in zip(instance.levels, optimum or (), strict=False):
            charged.update([level if isinstance(level, str) else "a blend"] if amount else [])
        # RC2 can take minutes on the translated sums of long stays, so it gets only short ones.
        long_stays = any(len(stay) > 3 for ward in instance.wards for _, stay in ward.stays)
        specs = [it for it in SPECS if not (long_stays and it == "maxsat:translated")]
        assert {it: proved_cost(instance, it) for it in specs} == dict.fromkeys(specs, optimum)

    check()
    assert (statuses, charged) == ({True, False}, {*Level, "a blend"})


@pytest.mark.slow
def test_all_but_the_asp_encodings_agree_with_exhaustive_search_on_owners():
    specs = [it for it in SPECS if it != "asp:direct" and not it.endswith(":translated")]
    decided_by_owners = []

    @settings(max_examples=40)
    @given(tiny_instances("owners", most_schedules=300))
    def check(instance):
        optimum = exhaustive_optimum(instance)
        assert {it: proved_cost(instance, it) for it in specs} == dict.fromkeys(specs, optimum)
        if optimum is not None:
            best = solve_here(instance, "cpsat").schedule
            plain = Schedule((*row[:3], instance.specialty_of(row.specialty)) for row in best)
            verdict = validate(instance, plain)
            decided_by_owners.append(not verdict.valid or verdict.cost != optimum)

    check()
    assert sum(decided_by_owners) >= 10


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(1, 8))
def test_the_reductions_lose_no_optimum_of_a_larger_instance(seed):
    instance = crossing(seed)
    optimum = proved_cost(instance, "mip:direct")
    for spec in ("asp", "cpsat", "maxsat", "mip"):
        assert proved_cost(instance, spec, seed=seed % 2) == optimum


@pytest.mark.parametrize("seed", range(1, 7))
def test_the_reductions_lose_no_optimum_of_a_larger_repair(seed):
    before = generate("A", seed=seed, rooms=4, specialties=4, days=20)
    rooms = [replace(before.rooms[0], open_days=before.rooms[0].open_days[4:]), *before.rooms[1:]]
    repair = Repair(
        solve_here(before, "cpsat").schedule, frozen_days={5, 6}, changes_first=seed % 2 == 0
    )
    instance = replace(before, rooms=rooms, repair=repair)
    optimum = proved_cost(instance, "mip:direct")
    assert [proved_cost(instance, it) for it in ("asp", "cpsat", "maxsat")] == [optimum] * 3


@settings(max_examples=40)
@given(tiny_instances("targets"))
def test_the_single_model_for_export_has_the_same_optimum(instance):
    result = counts_model(instance).solve(CpSatBackend().solve_model, Run())
    assert result.cost == exhaustive_optimum(instance)
    assert result.cost is None or validate(instance, result.schedule).cost == result.cost
