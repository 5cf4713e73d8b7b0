from collections import Counter, defaultdict
from itertools import pairwise

import networkx
import pytest
from hypothesis import given
from hypothesis import strategies as st
from mss_translators.linear import Solution

import mss_multi
from mss_multi import Instance, Period, Quota, Room, Run, Status, Target, generate, validate
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.formulations.compact.network import Arc, Flow
from tests.support.cases import OURS, published
from tests.support.hospitals import solve_here


@pytest.mark.parametrize("backend", ["asp", "cpsat", "maxsat"])
def test_a_ward_could_live_with_the_layout_for_imperia(backend):
    schedule = mss_multi.solve(mss_multi.load(published("imperia/original.lp")), backend).schedule
    holders, days = defaultdict(set), defaultdict(set)
    for room, day, _, specialty in schedule:
        holders[room, day].add(specialty)
        days[specialty].add(day)
    repeats = [it == holders[r, d + 7] for (r, d), it in holders.items() if (r, d + 7) in holders]
    days.pop("Empty", None)
    assert sum(repeats) >= 0.85 * len(repeats)
    assert sum(len(it) > 1 for it in holders.values()) <= 0.05 * len(holders)
    assert max(b - a for its in days.values() for a, b in pairwise(sorted(its))) <= 14


@st.composite
def flow_problems(draw):
    nodes = st.integers(0, 4)
    arcs = st.tuples(nodes, nodes, st.integers(0, 2), st.integers(0, 6))
    supplies = draw(st.lists(st.integers(-3, 3), min_size=4, max_size=4))
    found = draw(st.lists(arcs.filter(lambda it: it[0] != it[1]), min_size=6, max_size=14))
    return [*supplies, -sum(supplies)], [Arc(a, b, low, low + more) for a, b, low, more in found]


@given(flow_problems())
def test_a_flow_exists_when_networkx_finds_one_and_else_has_a_true_reason(problem):
    supplies, arcs = problem

    def leaving(nodes, out, back):
        return sum(
            out(i) for i, it in enumerate(arcs) if it.tail in nodes and it.head not in nodes
        ) - sum(back(i) for i, it in enumerate(arcs) if it.head in nodes and it.tail not in nodes)

    graph = networkx.MultiDiGraph()
    for node, supply in enumerate(supplies):
        forced = leaving({node}, lambda i: arcs[i].low, lambda i: arcs[i].low)
        graph.add_node(node, demand=forced - supply)
    graph.add_edges_from((it.tail, it.head, {"capacity": it.high - it.low}) for it in arcs)
    flow = Flow(supplies, arcs)
    if flow.complete:
        assert all(it.low <= flow.on(i) <= it.high for i, it in enumerate(arcs))
        assert [leaving({node}, flow.on, flow.on) for node in range(5)] == supplies
        return
    with pytest.raises(networkx.NetworkXUnfeasible):
        networkx.network_simplex(graph)
    assert flow.overfull_sets()
    for nodes in flow.overfull_sets():
        most = leaving(nodes, lambda i: arcs[i].high, lambda i: arcs[i].low)
        assert sum(supplies[node] for node in nodes) > most


class GivesUp(CpSatBackend):
    """Answers only its first few models."""

    def __init__(self, answers):
        super().__init__()
        self.answers = answers

    def solve_model(self, model, run, found):
        self.answers -= 1
        return super().solve_model(model, run, found) if self.answers >= 0 else Solution("unknown")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "optimum"),
    [
        ("generated/tight_2", (21,)),
        ("generated/nested_1", (15,)),
        ("small/needs_shift", (0, 5, 70, 0)),
    ],
)
def test_a_search_cut_short_anywhere_claims_no_more_than_is_true(file, optimum):
    instance = mss_multi.load(OURS / f"{file}.lp")
    for answers in range(7):
        result = GivesUp(answers).solve(instance, Run(time_limit=0.3))
        assert result.status is not Status.INFEASIBLE
        assert result.bound <= optimum
        if result.schedule:
            verdict = validate(instance, result.schedule)
            assert verdict.valid
            assert verdict.cost == optimum or result.status is Status.FEASIBLE
        assert answers or result.status is Status.TIMEOUT, "the solver must make the decisions"


@pytest.mark.slow
def test_a_broken_weekly_pattern_gets_a_first_schedule_and_then_better_ones():
    instance = generate("shifting", seed=2)
    for seconds in (3, 12, 48):  # a slow machine needs longer to get past the first schedule
        offers = []
        result = solve_here(instance, "cpsat", time_limit=seconds, on_offer=offers.append)
        if offers and validate(instance, result.schedule).cost < validate(instance, offers[0]).cost:
            break
    verdicts = [validate(instance, it) for it in [*offers, result.schedule]]
    assert all(verdicts)
    assert result.bound <= verdicts[-1].cost == min(it.cost for it in verdicts) < verdicts[0].cost


def plain_hospital(**changes):
    days = [(day, 2) for day in range(1, 85) if day % 7 not in (6, 0)]
    rooms = [Room(f"room {number}", ("a", "b", "c"), days) for number in range(5)]
    return Instance(rooms=rooms, specialties=("a", "b", "c"), **changes)


@pytest.mark.parametrize(
    "asked",
    [
        {"targets": [Target(s, p, 0, Period(1, 85)) for s, p in (("a", 20), ("b", 40), ("c", 40))]},
        {
            "quotas": [
                Quota([s], least=n, weight=1) for s, n in (("a", 120), ("b", 240), ("c", 240))
            ]
        },
    ],
    ids=["targets", "quotas"],
)
def test_where_no_rule_decides_the_weeks_repeat_and_each_specialty_is_spread_evenly(asked):
    schedule = solve_here(plain_hospital(**asked), "cpsat").schedule
    at_once = Counter((row.specialty, row.day, row.slot) for row in schedule)
    assert {(key[0], rooms) for key, rooms in at_once.items()} == {("a", 1), ("b", 2), ("c", 2)}
    assert len({(row.room, row.day % 7, row.specialty) for row in schedule}) == 25
