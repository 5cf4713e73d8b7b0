"""The search's bounds against exhaustive search, and its use of another solver's schedules."""

from dataclasses import replace
from itertools import chain, pairwise
from random import Random

import pytest
from mss_translators.linear import Solution

from mss_multi import Instance, Quota, Room, Run, Schedule, Status, Ward, generate, validate
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.conformance import exhaustive_optimum
from mss_multi.formulations.compact import solve_compact
from mss_multi.formulations.parts import whole
from mss_multi.formulations.pieces import Term
from mss_multi.formulations.pooled import evaluate
from mss_multi.formulations.search import Search
from mss_multi.formulations.search.component import ComponentSearch
from mss_multi.formulations.search.fixed_parts import FixedParts
from mss_multi.formulations.search.pattern import PatternModel

SOLVER = CpSatBackend().solve_model
BLEND = {"missed wishes": 300, "off pattern": 100, "split days": 70, "peak beds": 1}


def three_mondays(seed, goals, **changes):
    """Each week asks for other specialties, so the pattern must break."""
    random, days = Random(seed), (1, 8, 15)
    rooms = [
        Room("1", ("a", "b"), [(day, 2) for day in days]),
        Room("2", random.choice([("a", "b"), ("b", "c")]), [(day, 1) for day in days]),
    ]
    quotas = [
        Quota([random.choice("ab")], days=[day], least=random.randint(2, 4), weight=1)
        for day in days
    ]
    quotas.append(Quota(["b"], days=[random.choice(days)], per="slot", most=0))
    quotas.append(Quota(["a"], per="slot", most=random.randint(1, 2)))
    if rooms[1].specialties == ("a", "b"):
        quotas.pop()
    ward = Ward("ward", {"a": [random.randint(20, 90)] * 7, "b": [random.randint(20, 90), 10]})
    names = sorted({name for room in rooms for name in room.specialties})
    instance = Instance(rooms=rooms, specialties=names, quotas=quotas, wards=[ward], cycle=7)
    return replace(instance, goals=goals, **changes)


def started(instance):
    search = Search(instance, SOLVER, run := Run(time_limit=120))
    search.start(run)
    return search, run


@pytest.mark.slow
@pytest.mark.parametrize(
    "goals",
    [
        ["missed wishes", "off pattern"],
        ["split days", "off pattern"],
        ["peak beds", "off pattern"],
        [BLEND],
        ["missed wishes", {"off pattern": 30, "weekly changes": 20, "peak beds": 1}],
    ],
    ids=str,
)
def test_the_patterns_relaxation_never_passes_the_optimum_and_its_start_is_valid(goals):
    pairs = []
    for seed in range(8):
        instance = three_mondays(seed, goals)
        optimum, (search, run) = exhaustive_optimum(instance), started(instance)
        assert search.finish(run).cost == optimum
        incumbent, (*earlier, terms) = search._incumbent, search._levels
        incumbent.held = dict.fromkeys(chain(*earlier), 0)
        part = whole(search._sessions, chain(search._limits, incumbent.held, terms))
        relaxation = PatternModel(incumbent, part, search._domains)
        outcome = incumbent.solve(relaxation.model, run)
        pairs.append((*outcome.bound, optimum[-1]))
        incumbent.assignment = relaxation.filled_in(outcome.values, run)
        verdict = validate(instance, incumbent.schedule())
        assert (verdict.violations, verdict.cost[:-1]) == ((), optimum[:-1])
    assert all(bound <= optimum for bound, optimum in pairs)
    if goals[0] not in ("split days", "peak beds"):  # the model leaves those out
        assert any(bound for bound, _ in pairs)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(5))
def test_a_blends_bound_has_what_its_measures_must_cost_alone(seed):
    instance = three_mondays(seed, [BLEND])
    alone = sum(
        weight * exhaustive_optimum(replace(instance, goals=[name]))[0]
        for name, weight in BLEND.items()
    )
    search, run = started(instance)
    level = search._search_for(0, [], run)
    level._bound_measures(run)
    assert 0 < alone == level.lower_bound <= exhaustive_optimum(instance)[0]


@pytest.mark.parametrize("seed", range(8))
def test_a_level_has_a_bound_while_the_one_before_is_open_and_no_bound_falls(seed, monkeypatch):
    """The first pass leaves the first level as it is."""
    instance, bounds = three_mondays(seed, ["missed wishes", "peak beds", "off pattern"]), []
    search = Search(instance, SOLVER, run := Run(time_limit=120, on_bound=bounds.append))
    minimise = Search._minimise_level
    with monkeypatch.context() as patch:
        patch.setattr(Search, "_minimise_level", lambda s, at, *a: at and minimise(s, at, *a))
        search.improve(run)
    assert bounds[-1][0] == 0 < bounds[-1][1]
    optimum = exhaustive_optimum(instance)
    assert search.finish(run).cost == bounds[-1] == optimum
    assert all(a <= b for pair in pairwise(bounds) for a, b in zip(*pair, strict=True))


def test_cached_parts_have_their_true_values_after_any_changes():
    instance = generate("beds", seed=2, rooms=3, specialties=4, days=28)
    instance = replace(instance, ceilings={"weekly changes": 999, "split days": 999})
    search, cache, random = started(instance)[0], FixedParts(), Random(0)
    pieces, assignment = [*search._limits, *search._levels[1]], search._incumbent.assignment
    terms = [Term(piece.amount) for piece in pieces]
    for _ in range(20):
        free = random.sample(range(len(assignment)), 3)
        known, assignment = cache.values(pieces, assignment, free), list(assignment)
        for session in free:
            assignment[session] = random.choice(search._domains[session])
        assert known
        assert evaluate(terms, assignment, known) == evaluate(terms, assignment)


def test_a_schedule_from_outside_serves_a_solver_that_finds_none():
    instance = three_mondays(1, [BLEND])
    instance = replace(instance, quotas=[Quota(["a"], least=4)], goals=["off pattern"])
    best = solve_compact(instance, SOLVER, Run()).schedule
    waiting = [best, None, None]
    result = solve_compact(
        instance, lambda *_: Solution("unknown"), Run(time_limit=120), waiting.pop
    )
    assert (result.status, validate(instance, result.schedule).cost) == (Status.OPTIMAL, (0,))


@pytest.mark.parametrize("after", range(1, 7))
def test_schedules_from_outside_at_any_moment_leave_the_proof_true(after, monkeypatch):
    """The turns do nothing until the best schedule has come, and then a worse one."""
    instance = three_mondays(3, ["missed wishes", "off pattern", "peak beds"])
    best = solve_compact(instance, SOLVER, Run()).schedule
    worse = Schedule((*row[:3], "a" if row.room == "1" else row.specialty) for row in best)
    waiting = [worse, best, *[None] * after]
    assert validate(instance, worse).cost > validate(instance, best).cost
    take_turn = ComponentSearch.take_turn
    monkeypatch.setattr(ComponentSearch, "take_turn", lambda *a: waiting or take_turn(*a))
    search = Search(
        instance, SOLVER, run := Run(time_limit=120), lambda: waiting.pop() if waiting else None
    )
    result = search.finish(run)
    assert result.cost == validate(instance, result.schedule).cost == exhaustive_optimum(instance)
