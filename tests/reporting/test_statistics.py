"""The expected values are worked out by hand, in the comments."""

from pytest import approx

from mss_multi.reporting.statistics import speed_ratio, summaries, virtual_best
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


def test_a_constant_factor_has_no_spread():
    ratio = speed_ratio(results({"a": [3, 6, 9, 1.5, 0.3], "b": [1, 2, 3, 0.5, 0.1]}), "a", "b")
    assert (ratio.factor, ratio.interval, ratio.within_noise) == (approx(3), approx((3, 3)), False)


def test_the_interval_is_that_of_the_binomial_distribution():
    # Of 10 drawn instances, k have the ratio 4 and the rest 1, so the mean is 4 ** (k / 10).
    # P(k <= 1) is 1.1 % and P(k <= 2) is 5.5 %, so the interval runs from k = 2 to k = 8.
    ratio = speed_ratio(results({"a": [4] * 5 + [1] * 5, "b": [1] * 10}), "a", "b")
    assert (ratio.factor, ratio.interval) == (approx(2), approx((4**0.2, 4**0.8)))


def test_repeats_are_resampled_too():
    ratio = speed_ratio(results({"a": [[4] * 5 + [1] * 5], "b": [[2] * 10]}), "a", "b")
    assert ratio.interval == approx((4**0.2 / 2, 4**0.8 / 2))
    assert ratio.within_noise


def test_too_few_runs_give_no_interval():
    ratio = speed_ratio(results(TIMES), "a", "b")
    assert (ratio.interval, ratio.within_noise, ratio.censored) == (None, True, True)
