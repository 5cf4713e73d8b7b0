import pytest
from mss_translators.cnf import Cnf
from mss_translators.linear import LinearModel, total


def test_a_step_whose_adders_would_outlast_it_is_given_up():
    model = LinearModel(hurried=True)
    wide = [model.integer(0, 1023) for _ in range(40)]
    for row in range(20):
        model.require(total(it * (2047 - row) for it in wide[row:]) - wide[0] * 3, high=10**6)
    with pytest.raises(TimeoutError):
        Cnf(model, 0.5)
