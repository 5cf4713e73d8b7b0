from random import Random

import pytest
from mss_translators.cnf import Cnf
from mss_translators.linear import LinearModel, total
from pysat.solvers import Solver


def test_a_step_whose_adders_would_outlast_it_is_given_up():
    model = LinearModel(hurried=True)
    wide = [model.integer(0, 1023) for _ in range(40)]
    for row in range(20):
        model.require(total(it * (2047 - row) for it in wide[row:]) - wide[0] * 3, high=10**6)
    with pytest.raises(TimeoutError):
        Cnf(model, 0.5)


@pytest.mark.parametrize("seed", range(40))
def test_adders_allow_just_the_values_that_the_constraint_allows(seed):
    random, model = Random(seed), LinearModel()
    highs = [1023, *random.choices([1, 1, 3, 700], k=random.randint(0, 5))]  # 1023 needs bits
    weights = [random.choice([-1, 1]) * random.choice([1, 2, 7, 64, 999]) for _ in highs]
    amount = total(model.integer(0, high) * n for high, n in zip(highs, weights, strict=True))
    points = [[random.randint(0, high) for high in highs] for _ in range(40)]
    points += [[first, *points[0][1:]] for first in range(1024)]
    model.require(amount, high=amount.value(points[0]) - seed % 2)
    cnf = Cnf(model)
    with Solver(name="glucose3", bootstrap_with=cnf.hard) as solver:
        for values in points:
            digits = [digit for pair in enumerate(values) for digit in cnf.digits.spell(*pair)]
            assert solver.solve(digits) == model.accepts(values)
