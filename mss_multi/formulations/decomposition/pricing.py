"""The cheapest way to fill each chain, when every choice has a price.

That is a shortest path through the states of the chain's steps. It is found for all patterns, and
for many chains, at once.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np

from mss_multi.formulations.decomposition.chains import Array, Chain, assignments
from mss_multi.formulations.parts import Domains


class Prices(NamedTuple):
    """Whole numbers in float64 give an exact result, while every sum stays below 2^53."""

    of_choices: Array
    """The price of giving each session to each specialty."""
    of_exceptions: Array
    """For each session and specialty, the extra price if that is not the usual specialty."""
    of_patterns: Array
    scale: int = 1
    """The factor by which the prices are scaled. The chains' own terms get the same factor."""


class Filling(NamedTuple):
    cost: float
    names: Array
    """For each session, the number of its specialty."""
    is_exception: Array
    patterns: Array
    """The pattern of each chain."""


class Pricing:
    def __init__(self, chains: Sequence[Chain], domains: Domains, names: Sequence[str]) -> None:
        alike = defaultdict(list)
        for chain in chains:
            # A batch pads its chains to one length, so those of very different lengths stay apart.
            alike[chain.kind, len(chain.steps).bit_length()].append(chain)
        numbers = {name: number for number, name in enumerate(names)}
        self._batches = [_Batch(batch, domains, numbers) for batch in alike.values()]

    def cheapest(self, prices: Prices) -> Filling:
        # Padding is the session -1, so each array gets one more row, which costs nothing.
        choices, exceptions = (np.pad(it, ((0, 1), (0, 0))) for it in prices[:2])
        padded = prices._replace(of_choices=choices, of_exceptions=exceptions)
        names, is_exception = np.zeros(len(choices), np.intp), np.zeros(len(choices), bool)
        cost, patterns = 0.0, []
        for batch in self._batches:
            filling = batch.cheapest(padded)
            names[batch.sessions] = filling.names
            is_exception[batch.sessions] = filling.is_exception
            cost += filling.cost
            patterns.append(filling.patterns)
        return Filling(cost, names[:-1], is_exception[:-1], np.concatenate(patterns))


class _Batch:
    """Chains of one kind. In each array, the first axis is the step and the last is the chain."""

    def __init__(
        self, chains: Sequence[Chain], domains: Domains, numbers: Mapping[str, int]
    ) -> None:
        names, width, _ = chains[0].kind
        length, count = max(len(chain.steps) for chain in chains), len(chains)
        self._states, self._free_moves = assignments(names, width), _free_moves(names, width)
        self._names = np.array([[numbers[name] for name in chain.names] for chain in chains]).T
        own_patterns = np.arange(len(chains[0].patterns))[:, None]
        self._patterns = own_patterns + [chain.first_pattern for chain in chains]
        self.sessions = np.full((length, width, count), -1)
        """The session at each step, place in the step, and chain.

        The next two arrays have the same axes, and `_usual` also has one for the pattern.
        """
        self._minority_weights = np.zeros((length, width, count))
        self._usual = np.full((length, width, len(own_patterns), count), -1, np.int16)
        self._dropped_weights = np.zeros((length, count))
        self._state_costs = np.zeros((length, len(self._states), count))
        for number, chain in enumerate(chains):
            self._lay_out(number, chain, domains)
        self._is_exception = self._usual[:, :, None] != np.arange(names)[:, None, None]
        """Its axes are the step, the place, the name, the pattern and the chain."""

    def _lay_out(self, number: int, chain: Chain, domains: Domains) -> None:
        states = self._states
        is_mixed = (states != states[:, :1]).any(axis=1)
        minority_of = {
            session: index
            for index, term in enumerate(chain.minorities)
            for session in term.looks_at[0].sessions
        }
        for at, step in enumerate(chain.steps):
            # A step with fewer sessions repeats its first specialty in the places that it lacks.
            possible = (states[:, len(step.sessions) :] == states[:, :1]).all(axis=1)
            for place, session in enumerate(step.sessions):
                self.sessions[at, place, number] = session
                allowed = np.array([name in domains[session] for name in chain.names])
                possible &= allowed[states[:, place]]
                if (index := minority_of.get(session)) is not None:
                    self._minority_weights[at, place, number] = chain.minorities[index].weight
                    self._usual[at, place, :, number] = chain.patterns[:, index]
            costs = np.where(possible, is_mixed * float(step.mixed_weight), np.inf)
            self._state_costs[at, :, number] = costs
            self._dropped_weights[at, number] = step.dropped_weight

    def cheapest(self, prices: Prices) -> Filling:
        """The cheapest filling. Its `names` and `is_exception` have the same axes as `sessions`."""
        dropped = (self._dropped_weights * prices.scale).astype(prices.of_choices.dtype)
        costs = self._costs_of_steps(prices)
        costs[0] += prices.of_patterns[self._patterns]
        # Dynamic programming: costs[at] becomes the minimum cost of all steps up to `at`.
        for at in range(1, len(costs)):
            before = costs[at - 1]
            least = np.minimum(before[self._free_moves[0]], before.min(axis=0) + dropped[at])
            for sources in self._free_moves[1:]:
                np.minimum(least, before[sources], out=least)
            costs[at] += least

        chain, pattern = np.arange(costs.shape[-1]), costs[-1].min(axis=0).argmin(axis=0)
        costs = costs[:, :, pattern, chain]
        names = self._states[self._path(costs, dropped)].transpose(0, 2, 1)
        return Filling(
            float(costs[-1].min(axis=0).sum(dtype=float)),
            self._names[names, chain],
            names != self._usual[:, :, pattern, chain],
            self._patterns[pattern, chain],
        )

    def _costs_of_steps(self, prices: Prices) -> Array:
        """The cost of each step by itself. The axes are step, state, pattern and chain."""
        precision = prices.of_choices.dtype
        choices = self.sessions[:, :, None], self._names
        weights = (self._minority_weights[:, :, None] * prices.scale).astype(precision)
        by_name = self._is_exception * (prices.of_exceptions[choices] + weights)[:, :, :, None]
        by_name += prices.of_choices[choices][:, :, :, None]
        length, width, _, patterns, chains = by_name.shape
        costs = by_name[:, 0]
        for place in range(1, width):
            costs = costs[:, :, None] + by_name[:, place, None]
            costs = costs.reshape(length, -1, patterns, chains)
        costs += (self._state_costs[:, :, None] * prices.scale).astype(precision)
        return costs

    def _path(self, costs: Array, dropped: Array) -> Array:
        """For each step and chain, the state on the cheapest path. It is traced from the end."""
        chain, path = np.arange(costs.shape[-1]), [costs[-1].argmin(axis=0)]
        for at in reversed(range(1, len(costs))):
            arriving, free = costs[at - 1] + dropped[at], self._free_moves[:, path[-1]]
            arriving[free, chain] = costs[at - 1][free, chain]
            path.append(arriving.argmin(axis=0))
        return np.array(path[::-1])


@cache
def _free_moves(names: int, width: int) -> Array:
    """For each state, a column of the states that may precede it at no cost.

    Those are the states that have no specialty which this state lacks.
    """
    number_of = {tuple(state): n for n, state in enumerate(assignments(names, width).tolist())}
    sources = [
        [number_of[source] for source in product(sorted({*state}), repeat=width)]
        for state in number_of
    ]
    most = max(map(len, sources))
    return np.array([row + row[:1] * (most - len(row)) for row in sources]).T
