"""The rows that link the chains: limits and terms on tallies, and rounding cuts.

Each row says "a sum <= a bound", and belongs to a *group* with a *budget*. Give each row a
multiplier of 0 or more, so that each group's multipliers add up to at most its budget. The terms of
any valid schedule then cost at least the sum of multiplier * (the row's sum - its bound). The
budgets are chosen to make that true:

- A valid schedule never exceeds a limit, so a limit's budget is infinite.
- A miss costs its weight for each unit by which its row is exceeded, so its budget is that weight.
- The largest of some tallies is at least any weighted mean of them, so its budget is its weight.

Pieces of any other shape are left out. That only lowers the bound, since no term is negative.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from math import inf

import numpy as np

from mss_multi.formulations.decomposition.chains import Array, Chain
from mss_multi.formulations.decomposition.pricing import Filling, Prices
from mss_multi.formulations.parts import Domains
from mss_multi.formulations.pieces import Largest, Limit, Miss, Piece, Selection, Tally, Term

_DIVISORS = 4  # rounding cuts for one row, at most
_CHOICES, _EXCEPTIONS, _PATTERNS = range(3)  # what a row's entry counts


class Links:
    """The rows, as a sparse matrix.

    An entry counts either a pattern or a *cell*, which is one specialty in one selection.
    """

    def __init__(
        self,
        pieces: Iterable[Piece],
        chains: Sequence[Chain],
        domains: Domains,
        names: Sequence[str],
    ) -> None:
        self._chains, self._domains = chains, domains
        self._numbers = {name: number for number, name in enumerate(names)}
        self._minority_of = {
            session: (number, index)
            for number, chain in enumerate(chains)
            for index, term in enumerate(chain.minorities)
            for session in term.looks_at[0].sessions
        }
        self._selections: dict[Selection, int] = {}
        self._entries: list[tuple[int, int, int, int]] = []
        """A row, what is counted, the cell or pattern, and a weight."""
        self._rows: list[tuple[int, int]] = []
        """A group and a bound."""
        self.budgets: list[Fraction | float] = []
        for piece in pieces:
            self._add_piece(piece)

        self.groups, self.bounds = np.array(self._rows, np.int64).reshape(-1, 2).T
        self._row, counted, column, weight = np.array(self._entries, np.int64).reshape(-1, 4).T
        self._entries.clear()
        self._cells, self._weight = len(self._selections) * len(names), weight.astype(float)
        self._column = counted * self._cells + column
        self._columns = 2 * self._cells + chains[-1].first_pattern + len(chains[-1].patterns)
        sizes = [len(selection.sessions) for selection in self._selections]
        self._member = np.array([s for it in self._selections for s in it.sessions], np.intp)
        self._owner = np.repeat(np.arange(len(sizes)), sizes)
        self._choice = (self._member[:, None] * len(names) + np.arange(len(names))).ravel()
        self.steps = np.ones(len(self._rows))
        """For each row, the most that one session adds."""
        of_sessions = counted != _PATTERNS
        np.maximum.at(self.steps, self._row[of_sessions], abs(self._weight[of_sessions]))

    def prices(self, multipliers: Array, precision: type, scale: int = 1) -> Prices:
        weighted = self._weight * multipliers[self._row]
        by_column = np.bincount(self._column, weighted, self._columns)
        choices, exceptions, patterns = np.split(by_column, [self._cells, 2 * self._cells])
        return Prices(
            self._by_session(choices).astype(precision),
            self._by_session(exceptions).astype(precision),
            patterns.astype(precision),
            scale,
        )

    def excesses(self, filling: Filling) -> Array:
        """For each row, its sum minus its bound."""
        cells = self._owner * len(self._numbers) + filling.names[self._member]
        exceptions = self._cells + cells[filling.is_exception[self._member]]
        counted = np.concatenate([cells, exceptions, 2 * self._cells + filling.patterns])
        counts = np.bincount(counted, minlength=self._columns)
        sums = np.bincount(self._row, self._weight * counts[self._column], len(self.bounds))
        return sums - self.bounds

    def largest_sum(self, multipliers: Array) -> float:
        """An upper limit on the absolute value of any sum that the bound's calculation makes."""
        by_entries = abs(self._weight) @ multipliers[self._row] * len(self._domains)
        return float(by_entries + abs(self.bounds) @ multipliers)

    def _by_session(self, by_cell: Array) -> Array:
        names = len(self._numbers)
        spread = by_cell.reshape(-1, names)[self._owner].ravel()
        return np.bincount(self._choice, spread, len(self._domains) * names).reshape(-1, names)

    def _add_piece(self, piece: Piece) -> None:
        match piece:
            case Limit(_, Tally() as tally, bound, upper):
                self.budgets.append(inf)
                self._add_bound(tally, bound, upper)
            case Term(Miss(Tally() as tally, bound, upper, times, over), weight):
                self.budgets.append(Fraction(weight * times, over))
                self._add_bound(tally, bound, upper)
            case Term(Tally() as tally, weight):
                self.budgets.append(Fraction(weight))
                self._add_row(tally, _CHOICES, 1, 0)
            case Term(Largest(parts), weight):
                if tallies := [part for part in parts if isinstance(part, Tally)]:
                    self.budgets.append(Fraction(weight))
                    for tally in tallies:
                        self._add_row(tally, _CHOICES, 1, 0)

    def _add_bound(self, tally: Tally, bound: int, upper: bool) -> None:
        self._add_row(tally, _CHOICES, 1 if upper else -1, bound)
        if not upper:
            self._add_rounding_cuts(tally, bound)

    def _add_row(self, tally: Tally, counted: int, sign: int, bound: int) -> int:
        """Add a row to the newest group. A sign of -1 makes the bound a lower one."""
        row = len(self._rows)
        self._rows.append((len(self.budgets) - 1, sign * bound))
        for selection, names, weight in tally.counts:
            number = self._selections.setdefault(selection, len(self._selections))
            cells = (number * len(self._numbers) + self._numbers[name] for name in names)
            self._entries += ((row, counted, cell, sign * weight) for cell in cells)
        return row

    def _add_rounding_cuts(self, tally: Tally, least: int) -> None:
        """Say that patterns come in whole numbers, which the multipliers alone cannot see.

        For example, if a whole day in each of four weeks gives 8 sessions, then 10 sessions take
        two such days, or one and two exceptions. They cannot take a day and a quarter.

        The general argument is mixed integer rounding. The tally is at most the patterns' usual
        amounts plus the exceptions. `_rounded` is monotone and subadditive, and never above its
        argument. So the rounded usual amounts, the exceptions and any miss add up to at least the
        rounded bound. The cut has the same miss as its row, so it shares that row's budget.
        """
        usual = [*self._usual_amounts(tally)]
        frequent = Counter(amount for _, amount in usual).most_common(_DIVISORS)
        for divisor in (divisor for divisor, _ in frequent if least % divisor):
            rest = least % divisor
            row = self._add_row(tally, _EXCEPTIONS, -1, _rounded(least, divisor, rest))
            self._entries += (
                (row, _PATTERNS, pattern, -_rounded(amount, divisor, rest))
                for pattern, amount in usual
            )

    def _usual_amounts(self, tally: Tally) -> Iterator[tuple[int, int]]:
        """Each pattern that adds to the tally, with what it adds if there are no exceptions."""
        by_chain: dict[int, Counter[tuple[int, str]]] = defaultdict(Counter)
        for selection, names, weight in tally.counts:
            for session in filter(self._minority_of.__contains__, selection.sessions):
                number, minority = self._minority_of[session]
                for name in filter(self._domains[session].__contains__, names):
                    by_chain[number][minority, name] += weight
        for number, amounts in by_chain.items():
            chain = self._chains[number]
            totals = np.zeros(len(chain.patterns), np.int64)
            for (minority, name), amount in amounts.items():
                totals[chain.patterns[:, minority] == chain.names.index(name)] += amount
            patterns = np.flatnonzero(totals)
            yield from zip(
                (chain.first_pattern + patterns).tolist(), totals[patterns].tolist(), strict=True
            )


def _rounded(amount: int, divisor: int, rest: int) -> int:
    """Of each `divisor` units, only the first `rest` count."""
    return amount // divisor * rest + min(amount % divisor, rest)
