from itertools import product

from hypothesis import given, settings
from hypothesis import strategies as st
from mss_translators.duality import dual_bound
from mss_translators.linear import LinearModel, total

weights = st.lists(st.integers(-4, 4), min_size=3, max_size=3)


@settings(max_examples=60)
@given(st.lists(st.tuples(weights, st.integers(-6, 3), st.integers(0, 9)), max_size=3), weights)
def test_no_solution_costs_less_than_the_bound(rows, costs):
    model = LinearModel()
    variables = [model.integer(low, 3) for low in (0, 1, -1)]
    for row, low, width in rows:
        model.require(total(x * w for x, w in zip(variables, row, strict=True)), low, low + width)
    model.objectives = [total(x * w for x, w in zip(variables, costs, strict=True)) + 5]
    bound = dual_bound(model, 0.02, 10**6)
    values = product(*(range(it.low, it.high + 1) for it in model.variables))
    assert all(model.objectives[0].value(it) >= bound for it in filter(model.accepts, values))


def test_it_counts_pigeons():
    model = LinearModel()
    places = [[model.boolean() for _ in range(9)] for _ in range(12)]
    for line in [*places, *zip(*places, strict=True)]:
        model.require(total(line), high=1)
    model.objectives = [12 - total(it for pigeon in places for it in pigeon)]
    assert dual_bound(model, 60, 10**6) == 3
