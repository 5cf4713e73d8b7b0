"""Random linear models, through each translation, against plain enumeration."""

from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from mss_translators import order
from mss_translators.linear import total

from mss_multi import LinearModel, Run
from mss_multi.backends.registry import create, parse_spec
from mss_multi.formulations.solving import minimize
from tests.translators.solutions import all_solutions


@st.composite
def models(draw):
    model = LinearModel()
    lows = draw(st.lists(st.integers(-3, 3), min_size=1, max_size=6))
    variables = [model.integer(low, low + draw(st.integers(1, 3))) for low in lows]

    def expression():
        return total(draw(st.integers(-5, 5)) * it for it in variables) + draw(st.integers(-3, 3))

    for _ in range(draw(st.integers(0, 3))):
        side = expression()
        low = draw(st.integers(*model.bounds(side)))
        sides = [(low, None), (None, low), (low, low + draw(st.integers(0, 4)))]
        model.require(side, *draw(st.sampled_from(sides)))
    model.objectives = [expression() for _ in range(draw(st.integers(0, 2)))]
    return model


@pytest.mark.slow
@pytest.mark.parametrize(
    "limits",
    [{}, {"_MOST_TREE_CLAUSES": 0}, {"_MOST_RUNGS": 2}],
    ids=["trees", "long sums", "binary digits"],
)
def test_every_solver_finds_the_optimum(monkeypatch, limits):
    for name, value in limits.items():
        monkeypatch.setattr(order, name, value)
    backends = [create(parse_spec(it)) for it in ("asp", "maxsat", "cpsat", "mip")]

    @settings(max_examples=100)
    @given(models())
    def check(model):
        costs = (
            tuple(it.value(values) for it in model.objectives) for values in all_solutions(model)
        )
        optimum = min(costs, default=None)
        for backend in backends:
            outcome = minimize(model, backend.solve_model, Run())
            assert outcome.status.proved
            assert (None if outcome.values is None else outcome.bound) == optimum

    check()


@given(models())
def test_the_single_objective_ranks_as_the_levels_do(model):
    single = model.single_objective()
    ranked = sorted(all_solutions(model)[:300], key=single.value)
    costs = [[it.value(values) for it in model.objectives] for values in ranked]
    assert costs == sorted(costs)


@pytest.mark.parametrize("span", [401, 512, 700, 1023])
def test_binary_digits_spell_each_value_of_the_range_once_and_no_other(span):
    model = LinearModel()
    model.integer(7, 7 + span)
    bits = order.Digits(model)
    clauses, spelt = list(bits.clauses()), []
    for signs in product((1, -1), repeat=bits.count):
        true = {sign * digit for digit, sign in enumerate(signs, 1)}
        if all(true.intersection(clause) for clause in clauses):
            spelt += bits.values(true)
    assert sorted(spelt) == list(range(7, 8 + span))
