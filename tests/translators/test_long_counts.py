"""Sorting networks, and the constraints on many Booleans that use them."""

import itertools
from random import Random

import pytest
from mss_translators.cnf import Cnf
from mss_translators.linear import LinearModel, total
from mss_translators.sorting import sum_of
from pysat.solvers import Solver


@pytest.mark.parametrize("seed", range(30))
def test_an_exact_network_gives_the_sum_up_to_its_limit(seed):
    random, clauses, used = Random(seed), [], [0]

    def fresh(count):
        used.append(used[-1] + count)
        return range(used[-2] + 1, used[-1] + 1)

    numbers = [fresh(random.choice([1, 1, 2, 7, 19, 30])) for _ in range(random.randint(2, 9))]
    most = random.randint(1, sum(map(len, numbers)) + 2)
    outputs = sum_of(numbers, most, clauses, fresh, exact=True)
    with Solver(name="glucose3", bootstrap_with=clauses) as solver:
        for _ in range(20):
            values = [random.randint(0, len(number)) for number in numbers]
            inputs = [
                literal if place < value else -literal
                for number, value in zip(numbers, values, strict=True)
                for place, literal in enumerate(number)
            ]
            right = [it if place < sum(values) else -it for place, it in enumerate(outputs)]
            assert solver.solve(inputs + right)
            assert not any(solver.solve([*inputs, -it]) for it in right)


def ordered_booleans(model, length):
    chain = [model.boolean() for _ in range(length)]
    for lower, upper in itertools.pairwise(chain):
        model.require(lower - upper, low=0)
    return chain


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(60))
def test_constraints_on_one_count_allow_just_what_they_say(seed):
    """Each has the same count, in either sign, beside a number of its own."""
    random, model = Random(seed), LinearModel()
    lengths = random.choices([1, 1, 1, 1, 4, 11], k=random.randint(20, 50))
    chains = [ordered_booleans(model, length) for length in lengths]
    unit = random.choice([1, 1, 3])
    count = total(it * unit * random.choice([1, 1, 1, 2]) for chain in chains for it in chain)
    chains += [ordered_booleans(model, 14) for _ in range(random.randint(1, 3))]
    amounts = [
        count * random.choice([1, -1]) + total(it * random.randint(3, 9) for it in chain)
        for chain in chains[len(lengths) :]
    ]

    def point(height):
        trues = (sum(random.random() < height for _ in chain) for chain in chains)
        pairs = zip(chains, trues, strict=True)
        return [int(place < true) for chain, true in pairs for place in range(len(chain))]

    centre = point(height := random.random())
    for amount in amounts:
        value = amount.value(centre)
        model.require(amount, *random.choice([(None, value), (value, None), (value - 9, value)]))
    points = [centre, *(point(height) for _ in range(150)), *(point(n / 9) for n in range(10))]
    cnf = Cnf(model)
    with Solver(name="glucose3", bootstrap_with=cnf.hard) as solver:
        for values in points:
            digits = [digit for pair in enumerate(values) for digit in cnf.digits.spell(*pair)]
            assert solver.solve(digits) == model.accepts(values)


def test_two_bounds_on_one_count_share_its_network():
    def variables(*sides):
        model = LinearModel()
        count, number = total(model.boolean() for _ in range(200)), model.integer(0, 90)
        for side in sides:
            model.require(count - number, *side)
        return Cnf(model).variables

    assert variables((None, 5), (-5, None)) == variables((None, 5))


@pytest.mark.parametrize("sides", [[(None, 60)], [(None, 10**11 + 9), (9, None)]])
def test_huge_weights_in_a_count_are_never_spelt_out_one_by_one(sides):
    model = LinearModel()
    light, heavy = ([model.boolean() for _ in range(count)] for count in (100, 3))
    for side in sides:
        model.require(total(light) + total(it * 10**11 for it in heavy), *side)
    cnf = Cnf(model)
    assert len(cnf.hard) < 20_000
    with Solver(name="glucose3", bootstrap_with=cnf.hard) as solver:
        for lights, heavies in itertools.product([0, 8, 9, 10, 60, 61], range(4)):
            values = [int(n < lights) for n in range(100)] + [int(n < heavies) for n in range(3)]
            digits = [digit for pair in enumerate(values) for digit in cnf.digits.spell(*pair)]
            assert solver.solve(digits) == model.accepts(values)
