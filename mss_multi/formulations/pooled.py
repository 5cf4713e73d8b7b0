"""The pieces as a linear model, with an integer for each pool of sessions and each specialty."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import repeat
from math import gcd
from typing import NamedTuple

from mss_translators.linear import LinearModel, Sum, total

from mss_multi.formulations.demands import excess_beyond, percentage
from mss_multi.formulations.pieces import (
    Dropped,
    Excess,
    Gap,
    Largest,
    Limit,
    Minority,
    Miss,
    Mixed,
    Selection,
    Shape,
    Share,
    Tally,
    Term,
    Total,
)

Block = tuple[int, ...]
"""Sessions, by number, that must all get the same specialty."""
Specialties = list[str]
"""An assignment: for each session, its specialty."""
_Row = frozenset[tuple[int, int]]
_Range = tuple[int | None, int | None]
_MOST_LISTED_VALUES = 2_000


class Pool(NamedTuple):
    """Blocks that no piece tells apart. A model decides only how many each specialty gets."""

    blocks: list[Block]
    allowed: tuple[str, ...]


class PooledModel:
    """A linear model of some pools. All other sessions keep their specialty in `assignment`.

    `known` may give the values of parts of a `Total` or a `Largest` that contain no pooled session.
    Those parts are then not worked out again.
    """

    def __init__(
        self,
        pools: Sequence[Pool],
        assignment: Specialties,
        known: Mapping[Shape, int] | None = None,
        model: LinearModel | None = None,
    ) -> None:
        self._known = known or {}
        self.model, self.pools = model or LinearModel(hurried=True), pools
        self.counts = [self._add_counts(pool) for pool in pools]
        """For each pool, how many of its blocks each specialty gets."""
        self._homes: Sequence[str | int] = self._homes_of(assignment) if pools else assignment
        self._amounts: dict[Selection, dict[str, Sum]] = {}
        self._shares: dict[Share, Sum] = {}
        self._flags: dict[frozenset[tuple[_Row, int]], Sum] = {}
        self._rows: dict[_Row, _Range] = {}

    def linear(self, shape: Shape) -> Sum:
        """An expression that is no less than the shape's value, and equal once minimised."""
        model, count = self.model, self._count
        match shape:
            case Tally():
                if len(counts := shape.counts) == 1 and counts[0].weight == 1:
                    return count(counts[0].selection, counts[0].names)
                return self._tally(shape)
            case Miss():
                return self._miss(shape)
            case Minority(selection, names):
                return model.all_but_largest([count(selection, [name]) for name in names])
            case Mixed([first, *others], names):
                gaps = (
                    amount - count(other, [name])
                    for other in others
                    for name, amount in self._possible(first, names)
                )
                return self._any_positive(gaps)
            case Dropped(singles, later, names):
                gaps = (
                    amount - _at_most_once(count(later, [name]))
                    for single in singles
                    for name, amount in self._possible(single, names)
                )
                return self._any_positive(gaps)
            case Largest(parts):
                return model.at_least(*_undominated(map(self._part, parts)))
            case Total(parts, weights):
                pairs, known = [*zip(parts, weights or repeat(1), strict=False)], self._known
                rest = total(self.linear(part) * n for part, n in pairs if part not in known)
                return rest + sum(known[part] * n for part, n in pairs if part in known)
            case Share():
                return self._share(shape)
            case Gap(share, other):
                subtracted = other if isinstance(other, int) else self._share(other)
                return model.absolute(self._share(share) - subtracted)
            case Excess(share, level, free):
                return excess_beyond(model, self._share(share) - level, free)
        raise TypeError(f"{shape!r} is no shape")

    def objective(self, terms: Iterable[Term]) -> Sum:
        return total(self.linear(term.amount) * term.weight for term in terms)

    def add_limits(self, limits: Iterable[Limit]) -> None:
        for limit in limits:
            if limit.upper:
                self.require(self.linear(limit.amount), high=limit.bound)
            else:
                self.require(self.linear(limit.amount), low=limit.bound)

    def require(self, amount: Sum, low: int | None = None, high: int | None = None) -> None:
        """Note a bound on an amount. `finish` writes all its bounds as one constraint."""
        if not amount.terms:
            self.model.require(amount, low, high)
            return
        factor, shift, terms = gcd(*amount.terms.values()), amount.constant, amount.terms
        row = frozenset(
            terms.items() if factor == 1 else ((i, w // factor) for i, w in terms.items())
        )
        least, most = self._rows.get(row, (None, None))
        if low is not None:
            low = -((shift - low) // factor)
            least = low if least is None else max(least, low)
        if high is not None:
            high = (high - shift) // factor
            most = high if most is None else min(most, high)
        self._rows[row] = least, most

    def finish(self) -> LinearModel:
        for row, (low, high) in self._rows.items():
            self.model.require(Sum(dict(sorted(row))), low, high)
        self._rows.clear()
        return self.model

    def hint(self, assignment: Specialties) -> bool:
        """Give the solver this assignment as a start, and say whether every pool allows it."""
        complete = True
        for pool, counts in zip(self.pools, self.counts, strict=True):
            hinted = Counter(assignment[block[0]] for block in pool.blocks)
            if hinted.keys() <= counts.keys():
                self.model.hint |= {
                    at: hinted[name] for name in counts for at in counts[name].terms
                }
            else:
                complete = False
        return complete

    def chosen(self, values: Sequence[int]) -> list[Counter[str]]:
        """For each pool, how many blocks each specialty gets in this solution."""
        return [
            Counter({name: n for name, count in counts.items() if (n := count.value(values))})
            for counts in self.counts
        ]

    def _add_counts(self, pool: Pool) -> dict[str, Sum]:
        size = len(pool.blocks)
        if len(pool.allowed) == 1:
            return {pool.allowed[0]: Sum(constant=size)}
        counts = {name: self.model.integer(0, size) for name in pool.allowed}
        self.model.require(total(counts.values()), size, size)
        return counts

    def _homes_of(self, assignment: Specialties) -> list[str | int]:
        """For each session: its specialty if that is fixed, or else the index of its pool."""
        homes: list[str | int] = [*assignment]
        for index, (blocks, allowed) in enumerate(self.pools):
            for block in blocks:
                for session in block:
                    homes[session] = allowed[0] if len(allowed) == 1 else index
        return homes

    def _part(self, part: Shape) -> Sum:
        return Sum(constant=self._known[part]) if part in self._known else self.linear(part)

    def _any_positive(self, gaps: Iterable[Sum]) -> Sum:
        """An expression whose minimum is 1 if any gap is positive, and else 0.

        No gap may be above 1. Blocks repeat the same gaps week after week, so equal sets of gaps
        share one variable.
        """
        rivals = {}
        for gap in gaps:
            if gap.terms:
                rivals[frozenset(gap.terms.items()), gap.constant] = gap
            elif gap.constant > 0:
                return gap
        if (key := frozenset(rivals)) not in self._flags:
            self._flags[key] = self.model.at_least(Sum(), *rivals.values())
        return self._flags[key]

    def _tally(self, tally: Tally) -> Sum:
        """The tally's sum. A ward has thousands of counts, so this avoids a `Sum` for each."""
        terms: dict[int, int] = {}
        constant = 0
        for selection, names, times in tally.counts:
            amounts = self._amounts.get(selection) or self._by_specialty(selection)
            for name in names if len(names) == 1 else filter(names.__contains__, amounts):
                if amount := amounts.get(name):
                    constant += amount.constant * times
                    for index, weight in amount.terms.items():
                        terms[index] = terms.get(index, 0) + weight * times
        return Sum(terms, constant)

    def _possible(self, selection: Selection, names: Sequence[str]) -> list[tuple[str, Sum]]:
        """Each name that the selection can have, with its count."""
        amounts = self._amounts.get(selection) or self._by_specialty(selection)
        return [(name, amounts[name]) for name in names if name in amounts]

    def _count(self, selection: Selection, names: Collection[str]) -> Sum:
        amounts = self._amounts.get(selection) or self._by_specialty(selection)
        if len(names) == 1:
            return amounts.get(next(iter(names))) or Sum()
        return total(amount for name, amount in amounts.items() if name in names)

    def _by_specialty(self, selection: Selection) -> dict[str, Sum]:
        amounts = self._amounts[selection] = {}
        for home, sessions in Counter(map(self._homes.__getitem__, selection.sessions)).items():
            if isinstance(home, str):
                amounts.setdefault(home, Sum()).constant += sessions
                continue
            per_block = sessions // len(self.pools[home].blocks)
            for name, count in self.counts[home].items():
                amount = amounts.get(name) or amounts.setdefault(name, Sum())
                for index in count.terms:
                    amount.terms[index] = per_block
        return amounts

    def _miss(self, shape: Miss) -> Sum:
        amount, times, over = self.linear(shape.amount), shape.times, shape.over
        distance = amount - shape.bound if shape.upper else shape.bound - amount
        least, most = self.model.bounds(distance)
        if most <= 0:
            return Sum()
        if least >= 0 and over == 1:
            return distance * times
        # Lengths mostly share a factor, which leaves few values for the distance.
        distances = range(most, max(least, 1) - 1, -(gcd(*distance.terms.values()) or 1))
        if len(distances) > _MOST_LISTED_VALUES:
            miss = self.model.integer(0, -(-times * most // over))
        else:
            values = {-(-times * value // over) for value in (max(least, 0), *distances)}
            miss = self.model.among(sorted(values))
        self.require(times * distance - over * miss, high=0)
        return miss

    def _share(self, share: Share) -> Sum:
        """The share's variable, which all terms use.

        Any bounds already required of the share's count become the domain of the count's variable.
        """
        if share not in self._shares:
            count = self._count(share.selection, share.names)
            limits = self._rows.pop(frozenset(count.terms.items()), (None, None))
            named = self.model.named(Sum(count.terms), *limits) + count.constant
            self._shares[share] = percentage(self.model, named, len(share.selection.sessions))
        return self._shares[share]


def _undominated(amounts: Iterable[Sum]) -> Iterable[Sum]:
    """Of the amounts that differ only in their constants, the largest."""
    largest: dict[_Row, Sum] = {}
    for amount in amounts:
        row = frozenset(amount.terms.items())
        if row not in largest or largest[row].constant < amount.constant:
            largest[row] = amount
    return largest.values()


def _at_most_once(count: Sum) -> Sum:
    """A sum that is positive exactly when the count is, but counts each block only once.

    The smaller weights give the solver a tighter relaxation.
    """
    return Sum(dict.fromkeys(count.terms, 1), min(count.constant, 1))


def evaluate(
    terms: Iterable[Term], assignment: Specialties, known: Mapping[Shape, int] | None = None
) -> dict[Term, int]:
    """Each term's cost. With every session fixed, its linear expression is a constant."""
    fixed = PooledModel([], assignment, known)
    costs = {term: fixed.linear(term.amount).constant * term.weight for term in terms}
    assert not fixed.model.variables, "a term left a choice open"
    return costs
