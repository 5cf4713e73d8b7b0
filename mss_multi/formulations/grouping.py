"""A grouping: an integer for each pool of sessions and each specialty that it may take."""

from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from math import gcd
from typing import NamedTuple

from mss_translators.linear import LinearModel, Sum, total

from mss_multi.formulations.pieces import Limit, Selection

Block = tuple[int, ...]
"""Sessions, by number, that all get one specialty."""
_Terms = frozenset[tuple[int, int]]
_Range = tuple[int | None, int | None]


class Pool(NamedTuple):
    """Blocks that no piece tells apart."""

    blocks: list[Block]
    allowed: tuple[str, ...]


class Grouping:
    """The sessions in no pool are held at their specialty in `names`."""

    def __init__(self, pools: Sequence[Pool], names: Sequence[str]) -> None:
        self.model, self.pools = LinearModel(hurried=True), pools
        self.counts = [self._share_out(pool) for pool in pools]
        self._state: list[str | int] = [*names] if pools else names  # type: ignore[assignment]
        for index, (blocks, allowed) in enumerate(pools):
            for block in blocks:
                for session in block:
                    self._state[session] = allowed[0] if len(allowed) == 1 else index
        self._amounts: dict[Selection, dict[str, Sum]] = {}
        self._shared: dict[Hashable, Sum] = {}
        self._required: dict[_Terms, _Range] = {}

    def of(self, selection: Selection, names: Collection[str]) -> Sum:
        if (amounts := self._amounts.get(selection)) is None:
            amounts = self._amounts[selection] = self._add_up(selection)
        if len(names) == 1:
            return amounts.get(next(iter(names))) or Sum()
        return total(amount for name, amount in amounts.items() if name in names)

    def require(self, amount: Sum, low: int | None = None, high: int | None = None) -> None:
        """Bounds on one amount are gathered, and `finish` writes them as one constraint."""
        if not amount.terms:
            self.model.require(amount, low, high)
            return
        factor, shift, terms = gcd(*amount.terms.values()), amount.constant, amount.terms
        key = frozenset(
            terms.items() if factor == 1 else ((i, w // factor) for i, w in terms.items())
        )
        least, most = self._required.get(key, (None, None))
        if low is not None:
            low = -((shift - low) // factor)
            least = low if least is None else max(least, low)
        if high is not None:
            high = (high - shift) // factor
            most = high if most is None else min(most, high)
        self._required[key] = least, most

    def state(self, limits: Iterable[Limit]) -> None:
        for limit in limits:
            if limit.upper:
                self.require(limit.amount(self), high=limit.bound)
            else:
                self.require(limit.amount(self), low=limit.bound)

    def named(self, amount: Sum) -> Sum:
        key = frozenset(amount.terms.items())

        def variable() -> Sum:
            return self.model.named(Sum(amount.terms), *self._required.pop(key, (None, None)))

        return self.once(key, variable) + amount.constant

    def once(self, key: Hashable, make: Callable[[], Sum]) -> Sum:
        if key not in self._shared:
            self._shared[key] = make()
        return self._shared[key]

    def finish(self) -> LinearModel:
        for terms, (low, high) in self._required.items():
            self.model.require(Sum(dict(sorted(terms))), low, high)
        self._required.clear()
        return self.model

    def start_from(self, names: Sequence[str]) -> bool:
        """Hint at these specialties, and say whether every pool allows them."""
        complete = True
        for pool, counts in zip(self.pools, self.counts, strict=True):
            held = Counter(names[block[0]] for block in pool.blocks)
            if held.keys() <= counts.keys():
                self.model.hint |= {at: held[name] for name in counts for at in counts[name].terms}
            else:
                complete = False
        return complete

    def chosen(self, values: Sequence[int]) -> list[Counter[str]]:
        """For each pool, the blocks that each specialty gets."""
        return [
            Counter({name: n for name, count in counts.items() if (n := count.value(values))})
            for counts in self.counts
        ]

    def _share_out(self, pool: Pool) -> dict[str, Sum]:
        size = len(pool.blocks)
        if len(pool.allowed) == 1:
            return {pool.allowed[0]: Sum(constant=size)}
        counts = {name: self.model.integer(0, size) for name in pool.allowed}
        self.model.require(total(counts.values()), size, size)
        return counts

    def _add_up(self, selection: Selection) -> dict[str, Sum]:
        amounts: dict[str, Sum] = {}
        for holder, sessions in Counter(map(self._state.__getitem__, selection.sessions)).items():
            if isinstance(holder, str):
                amounts.setdefault(holder, Sum()).constant += sessions
                continue
            each = sessions // len(self.pools[holder].blocks)
            for name, count in self.counts[holder].items():
                amount = amounts.get(name) or amounts.setdefault(name, Sum())
                for index in count.terms:
                    amount.terms[index] = each
        return amounts
