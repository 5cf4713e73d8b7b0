from itertools import product

import pytest
from mss_translators.linear import LinearModel, total

from mss_multi import Run
from mss_multi.backends.mip import MipBackend


@pytest.mark.parametrize(
    ("rows", "days"),
    [
        (
            [
                (464, 10, range(5), -1, 5),
                (464, 26, range(1, 6), 1, -3),
                (464, 31, range(1, 6), 0, -5),
            ],
            9,
        ),
        (
            [
                (263, 37, range(5), 2, -5),
                (463, 10, range(2, 7), 0, -5),
                (464, 20, range(6), -2, -3),
            ],
            11,
        ),
    ],
)
def test_presolve_keeps_a_share_tied_to_its_count(rows, days):
    """A row has all sessions, those held, the days to choose from, and two weights."""
    model, chosen, costs, tables = LinearModel(), [], [], []
    for sessions, held, choices, day_weight, share_weight in rows:
        shares = {it: 100 * (2 * it + held) // sessions for it in choices}
        number, share = model.among(choices), model.integer(shares[choices[0]], shares[choices[-1]])
        model.require(100 * (2 * number + held) - sessions * share, 0, sessions - 1)
        chosen.append(number)
        costs.append(number * day_weight + share * share_weight)
        tables.append([(it, it * day_weight + shares[it] * share_weight) for it in choices])
    model.require(total(chosen), days, days)
    model.objectives = [total(costs)]
    sums = (map(sum, zip(*picks, strict=True)) for picks in product(*tables))
    best = min(cost for used, cost in sums if used == days)

    solution = MipBackend().solve_model(model, Run(), lambda values: None)
    assert model.accepts(solution.values)
    assert (solution.status, solution.bound) == ("optimal", best)
