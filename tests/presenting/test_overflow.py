from math import exp, factorial

import pytest

from mss_multi.presenting.overflow import beds_for_safety, chance_of_overflow, overflow_percent


def test_the_example_of_the_manual():
    assert (overflow_percent(3996, 40), beds_for_safety(3996)) == (46, 51)


@pytest.mark.parametrize("load", [0, 1, 35, 100, 740, 6000])
@pytest.mark.parametrize("beds", [0, 1, 7, 70])
def test_the_chance_is_that_of_a_poisson_number_above_the_beds(load, beds):
    mean = load / 100
    enough = sum(mean**patients / factorial(patients) for patients in range(beds + 1)) * exp(-mean)
    assert chance_of_overflow(load, beds) == pytest.approx(1 - enough, abs=1e-9)


@pytest.mark.parametrize("load", [4, 6, 100, 3996, 5_000_000])
def test_the_safe_beds_are_the_fewest_that_bring_it_under_5_percent(load):
    beds = beds_for_safety(load)
    assert chance_of_overflow(load, beds) < 0.05
    assert beds == 0 or chance_of_overflow(load, beds - 1) >= 0.05
