"""A lower bound on a blend, by Dantzig-Wolfe decomposition. It knows shapes, but no rules.

The measures of regularity each look at one *chain*, such as one room on one weekday (`chains`).
Only tallies link the chains (`links`). Once each link has a price, every chain can be filled on its
own (`pricing`). Any prices give a true bound, so the search for good prices may be rough, and may
stop at any time. Only the bound itself is worked out exactly.

Column generation would get the prices from a linear program over the cheapest fillings so far. We
move them along the subgradient instead, by Adam's rule (Kingma and Ba, 2015). That approaches the
same bound, and takes far less time than solving the linear programs.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import ceil, floor, inf, isfinite, log2

import numpy as np

from mss_multi.formulations.decomposition.chains import Array, Chain, chains_of
from mss_multi.formulations.decomposition.links import Links
from mss_multi.formulations.decomposition.pricing import Pricing
from mss_multi.formulations.parts import Domains, reduce_domains
from mss_multi.formulations.pieces import Dropped, Minority, Mixed, Sessions, Term
from mss_multi.formulations.rules import limits_of, terms_of
from mss_multi.model import Instance, Run
from mss_multi.model.catalogue import weights_of

_KEPT_SHAPES = ((Minority, Mixed, Dropped), (Minority, Mixed), (Minority,), (Mixed, Dropped), ())
"""The shapes that the chains may keep. We take the first choice that is quick enough to price."""
_EXACT_BITS = 52  # of a float64, with one to spare
_FINEST_SCALE_BITS = 24


@dataclass(frozen=True)
class DecompositionParameters:
    """The tuning numbers. They affect how high the bound gets, but it is always true."""

    most_rounds: int = 1500
    """A round prices all chains once. If time is short, there are fewer rounds."""
    fewest_rounds: int = 300
    """If so many rounds would not fit in the time, the chains keep fewer shapes."""
    work_a_second: float = 1e9
    """Roughly how much `Chain.work` one core does in a second."""
    most_work: float = 5e7
    """The most work in one round. This limits the memory."""
    first_step: float = 0.25
    """How far the first round moves a session's price, as a fraction of the heaviest cost."""
    last_step: float = 0.003
    """How far the last round moves it, as a fraction of the lightest cost."""
    momentum: float = 0.9
    """How much of its direction a price keeps from round to round."""
    memory: float = 0.99
    """How much of a row's mean squared excess is kept. Its root divides the row's steps."""
    averaging: float = 0.05
    """The weight of the newest prices in their moving average, from which the bound is taken."""
    reports: int = 8
    """How often the bound is worked out."""


def lower_bounds(
    instance: Instance,
    level: int,
    run: Run,
    parameters: DecompositionParameters = DecompositionParameters(),
) -> Iterator[int]:
    """Yield lower bounds on this level's cost. Later ones are usually higher."""
    sessions = Sessions(instance)
    domains, limits = reduce_domains(sessions, limits_of(sessions))
    if not all(domains):
        return
    terms = list(terms_of(sessions, weights_of(instance.levels[level])))
    affordable = run.seconds_left * parameters.work_a_second / parameters.fewest_rounds
    chains = _affordable_chains(terms, domains, min(affordable, parameters.most_work))
    if not chains:
        return
    links = Links([*limits, *terms], chains, domains, instance.assignable)
    pricing = Pricing(chains, domains, instance.assignable)
    own_weights = [t.weight for t in terms if isinstance(t.amount, Minority | Mixed | Dropped)]
    most_own_cost = max(own_weights, default=0) * 3 * len(domains)
    for multipliers in _ascent(links, pricing, own_weights, run, parameters):
        yield _exact_bound(links, pricing, multipliers, most_own_cost)


def _affordable_chains(terms: Sequence[Term], domains: Domains, most_work: float) -> list[Chain]:
    """The chains with as many shapes as `most_work` allows. Omitted terms only lower the bound."""
    for shapes in _KEPT_SHAPES:
        kept = [term for term in terms if isinstance(term.amount, shapes)]
        chains = chains_of(len(domains), kept, domains)
        if sum(chain.work for chain in chains) <= most_work:
            return chains
    return []


def _ascent(
    links: Links,
    pricing: Pricing,
    own_weights: Sequence[int],
    run: Run,
    parameters: DecompositionParameters,
) -> Iterator[Array]:
    """Improve the rows' multipliers by subgradient ascent, and yield them from time to time."""
    groups, budgets = links.groups, np.array(links.budgets, float)
    costs = [*own_weights, *filter(isfinite, (budgets[groups] * links.steps).tolist())] or [1]
    first_step, last_step = parameters.first_step * max(costs), parameters.last_step * min(costs)
    # The rows of a large group, such as a ward's days, count the same sessions many times over.
    step_sizes = 1 / (links.steps * np.sqrt(np.bincount(groups)[groups]))
    multipliers, average, direction, size = np.zeros((4, len(groups)))
    seconds, rounds, reported, progress = run.seconds_left, 0, 0, 0.0
    while progress < 1 and len(groups):
        rounds += 1
        excesses = links.excesses(pricing.cheapest(links.prices(multipliers, np.float32)))
        # In a group that has spent its budget, a multiplier can rise only at the others' expense.
        spent = np.bincount(groups, multipliers)
        mean_excess = np.bincount(groups, multipliers * excesses) / np.maximum(spent, 1e-30)
        excesses -= np.where(spent >= 0.999 * budgets, np.maximum(mean_excess, 0), 0)[groups]

        direction += (excesses - direction) * max(1 - parameters.momentum, 1 / rounds)
        size += (excesses**2 - size) * max(1 - parameters.memory, 1 / rounds)
        step = first_step * (last_step / first_step) ** progress
        moved = np.maximum(multipliers + step * step_sizes * direction / (np.sqrt(size) + 1e-9), 0)
        multipliers = moved / np.maximum(np.bincount(groups, moved) / budgets, 1)[groups]
        average += (multipliers - average) * max(parameters.averaging, 1 / rounds)

        time_spent = 1 - run.seconds_left / seconds if 0 < seconds < inf else float(not seconds)
        progress = max(rounds / parameters.most_rounds, time_spent)
        if progress * parameters.reports >= reported + 1:
            reported = floor(progress * parameters.reports)
            yield average
    yield multipliers


def _exact_bound(links: Links, pricing: Pricing, rough: Array, most_own_cost: int) -> int:
    """The bound that the `rough` multipliers give, worked out without rounding errors.

    The multipliers are scaled up and rounded down to integers, so float64 holds every sum exactly.
    """
    bits = _EXACT_BITS - ceil(log2(2 + links.largest_sum(rough) + most_own_cost))
    if bits < 0:
        return 0
    scale = 2 ** min(bits, _FINEST_SCALE_BITS)
    multipliers = np.floor(rough * scale)
    spent = np.bincount(links.groups, multipliers).tolist()
    for group, (budget, amount) in enumerate(zip(links.budgets, spent, strict=True)):
        if isinstance(budget, Fraction) and (over := ceil(int(amount) - budget * scale)) > 0:
            rows = links.groups == group  # floats have overspent the budget by a hair
            multipliers[rows] = np.maximum(multipliers[rows] - over, 0)
    cost = pricing.cheapest(links.prices(multipliers, np.float64, scale)).cost
    return max(0, -(-int(cost - multipliers @ links.bounds) // scale))
