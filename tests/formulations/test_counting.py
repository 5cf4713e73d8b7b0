"""The encoding `counting`, on clingo and translated, against exhaustive search and `compact`."""

from dataclasses import replace
from random import Random

import clingo
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mss_multi
from mss_multi import Cap, Instance, Period, Room, Run, Schedule, Status, Target, generate, validate
from mss_multi.backends import asp
from mss_multi.backends.registry import create, parse_spec
from mss_multi.conformance import exhaustive_optimum
from mss_multi.formulations.encodings import read_encoding
from mss_multi.model import Repair
from tests.support.clinic import clinic
from tests.support.hospitals import ODD_NAMES, solve_here, tiny_instances

SPECS = ["asp:direct", "maxsat:translated", "cpsat:translated"]


def solve_counting(instance, spec="asp:direct"):
    backend = create(parse_spec(spec))
    backend.encoding = read_encoding("counting").text
    return backend.solve(instance, Run(time_limit=300))


def proved_cost(instance, spec="asp:direct"):
    """None for a proof that there is no schedule."""
    result = solve_counting(instance, spec)
    if result.status is Status.INFEASIBLE:
        return None
    verdict = validate(instance, result.schedule)
    assert (spec, result.status, verdict.violations) == (spec, Status.OPTIMAL, ())
    assert (spec, result.cost) == (spec, verdict.cost)
    return verdict.cost


@pytest.mark.slow
@pytest.mark.parametrize("problem", ["targets", "needs", "rescheduling"])
def test_it_agrees_with_exhaustive_search(problem):
    outcomes = set()

    @settings(max_examples=28)
    @given(tiny_instances(problem) | tiny_instances(problem, names=ODD_NAMES))
    def check(instance):
        optimum = exhaustive_optimum(instance)
        outcomes.add(optimum)
        assert {it: proved_cost(instance, it) for it in SPECS} == dict.fromkeys(SPECS, optimum)

    check()
    assert None in outcomes
    assert len(outcomes) > 5


@st.composite
def capped_repairs(draw):
    """Alike days under up to three caps, so that whole columns of sessions are sorted."""
    names = ("a", "b", "c", "d")[: draw(st.integers(2, 4))]
    days = range(1, draw(st.integers(4, 7)))
    room = Room("main", names, [(day, 2) for day in days])
    line_ups = draw(st.lists(st.tuples(*[st.sampled_from(names)] * 2), min_size=1, max_size=2))
    rows = [
        ("main", day, slot, name)
        for day in days
        for slot, name in enumerate(draw(st.sampled_from(line_ups)), 1)
    ]
    periods = st.sampled_from([Period(1, 8), Period(1, 8), Period(2, 6), Period(3, 8)])
    capped = draw(st.lists(st.sampled_from(names), min_size=1, max_size=3))
    return Instance(
        rooms=[room],
        specialties=names[: draw(st.integers(2, 4))],
        targets=[Target(name, draw(st.integers(5, 60)), 100, Period(1, 8)) for name in names[:2]],
        repair=Repair(
            Schedule(rows[draw(st.integers(0, 1)) :]),
            frozen_days=draw(st.frozensets(st.sampled_from(days), max_size=1)),
            caps=[*{Cap(name, draw(st.integers(0, 4)), draw(periods)): 0 for name in capped}],
            changes_first=draw(st.booleans()),
        ),
    )


@pytest.mark.slow
@settings(max_examples=80)
@given(capped_repairs())
def test_sorting_the_days_under_caps_loses_no_optimum(instance):
    assert proved_cost(instance) == solve_here(instance, "cpsat:direct").cost


def middle_sized(seed):
    """With over 100 sessions, several counts give one share, which no tiny instance shows."""
    random = Random(seed)
    names = [f"s{number}" for number in range(random.randint(2, 5))]
    days = range(1, random.randint(15, 28))
    rooms = [
        Room(f"r{number}", takes, [(day, 2) for day in days if random.random() < 0.9])
        for number, takes in enumerate(
            [names, *(random.sample([*names, "Empty"], random.randint(1, 3)) for _ in range(3))]
        )
    ]
    periods = random.sample([Period(1, 30), Period(1, 12), Period(8, 20), Period(12, 30)], 2)
    targets = [
        Target(name, random.randint(5, 190 // len(names)), random.choice([25, 40]), period)
        for period in periods[: random.randint(1, 2)]
        for name in names
        if name == names[0] or random.random() < 0.8
    ]
    return Instance(rooms=rooms, specialties=names, targets=targets)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(20))
def test_halls_conditions_and_the_rounding_bound_lose_no_optimum(seed):
    instance = middle_sized(seed)
    spec = "maxsat:translated" if seed % 4 == 0 else "asp:direct"
    assert proved_cost(instance, spec) == solve_here(instance, "cpsat").cost


def test_there_may_be_more_specialties_than_bits_in_an_integer():
    names = [f"s{number}" for number in range(40)]
    rooms = [
        Room(
            f"r{number}", names[10 * number : 10 * number + 11], [(day, 2) for day in range(1, 11)]
        )
        for number in range(4)
    ]
    targets = [Target(name, 2 + (name == "s39"), 1, Period(1, 11)) for name in names]
    instance = Instance(rooms=rooms, specialties=names, targets=targets)
    assert proved_cost(instance) == solve_here(instance, "cpsat").cost == (1,)


@pytest.mark.parametrize("changes_first", [False, True])
def test_a_schedule_in_force_may_be_empty(changes_first):
    instance = clinic(repair=Repair(Schedule([]), changes_first=changes_first))
    on_paper = solve_here(instance, "asp:direct").cost
    assert proved_cost(instance) == on_paper == exhaustive_optimum(instance)


@pytest.mark.parametrize("conflicts", [0, 3, 30])
def test_the_proof_holds_if_the_strategy_changes_on_the_way(monkeypatch, conflicts):
    go_on, strategies = asp._Search.go_on, []

    def first_cut_short(search, run):
        configuration = search._control.configuration
        configuration.solve.solve_limit = "umax" if strategies else str(conflicts)
        strategies.append(configuration.solver.opt_strategy.split(",")[0])
        go_on(search, run)

    monkeypatch.setattr(asp._Search, "go_on", first_cut_short)
    instance = generate("rescheduling", seed=2, rooms=3, specialties=4, days=14)
    assert proved_cost(instance) == solve_here(instance, "cpsat").cost
    assert strategies == ["usc", "bb"]


@pytest.mark.parametrize("spec", SPECS)
def test_a_hospitals_own_rules_are_declined(spec):
    result = solve_counting(generate("teams", rooms=2, specialties=2, days=5), spec)
    assert result.status is Status.UNSUPPORTED
    assert "use the encoding paper" in result.message


@pytest.mark.parametrize("family", ["tight", "needs", "rescheduling"])
def test_the_exported_program_runs_in_a_bare_clingo(tmp_path, family):
    instance = generate(family, rooms=2, specialties=3, days=4)
    mss_multi.export(instance, tmp_path / "model.lp", encoding="counting")
    remarks, costs = [], []
    control = clingo.Control(["--opt-strategy=usc"], logger=lambda _, text: remarks.append(text))
    control.load(str(tmp_path / "model.lp"))
    control.ground()
    control.solve(on_model=lambda model: costs.append(tuple(model.cost)))
    assert (remarks, costs[-1]) == ([], solve_here(instance, "cpsat").cost)


def test_the_timetable_has_whole_days_that_repeat_from_week_to_week():
    instance = generate("A", days=28)
    schedule = solve_counting(instance).schedule
    measured = replace(instance, goals=["split days", "weekly changes"])
    split_days, weekly_changes = validate(measured, schedule).cost
    # A room has at most two borders between its specialties, and each spoils one day or week.
    assert split_days <= 2 * len(instance.rooms)
    assert weekly_changes <= 4 * len(instance.rooms)
