"""The expected values are worked out in the comments."""

from pytest import approx

from mss_multi.reporting.statistics import summaries, virtual_best
from tests.reporting.records import results

TIMES = {"a": [0.99, 3.99, None], "b": [1.99, 0.49, 7.99]}


def test_the_summary_of_each_backend():
    a, b = summaries(results(TIMES))
    assert (a.solved, a.wins, b.solved, b.wins) == (2, 1, 3, 2)
    assert a.total == approx(14.98)  # the time-out counts as the limit of 10
    assert a.par2 == approx(24.98 / 3)  # and here as 20
    assert b.shifted_mean == approx(1.99)  # the cube root of 2 * 0.5 * 8, less the shift
    assert a.shifted_mean == approx(3.4111, abs=1e-4)  # the cube root of 1 * 4 * 10.01 is 3.4211


def test_the_virtual_best_takes_the_best_of_each_instance():
    best = virtual_best(results(TIMES))
    assert (best.solved, best.total) == (3, approx(0.99 + 0.49 + 7.99))


def test_a_win_goes_by_the_median_of_the_repeats():
    a, b = summaries(results({"a": [[1, 2, 9]], "b": [[0.1, 3, 3]]}))
    assert (a.wins, b.wins) == (1, 0)
