"""The pairwise Borda score of the MiniZinc Challenge, and the ranking that it supports."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import combinations, product
from statistics import fmean

from mss_multi.model import Status
from mss_multi.records import Record
from mss_multi.reporting.results import Cell, InstanceKey, Results

EASY_SECONDS = 0.1
NOISE_SECONDS, NOISE_FACTOR = 0.05, 1.25
SIGNIFICANCE = 0.05
_EXACT_UP_TO = 12  # instances; with more, the test samples 2**12 sign patterns
_ROUNDING = 1e-9

Pair = tuple[str, str]


class Scores:
    def __init__(self, results: Results) -> None:
        self._results = results
        self.met: Counter[Pair] = Counter()
        """For each pair of backends, the number of instances on which both ran."""
        self.beats: Counter[Pair] = Counter()
        """For each pair, the number of instances on which the first got more points."""
        self.beaten: dict[InstanceKey, set[str]] = {}
        self._margins: dict[InstanceKey, dict[Pair, float]] = {}
        self.refuted = {claim.record.name for claim in results.disagreements} | {
            run.name for run in results.records if run.status is Status.INVALID
        }
        """The backends with a false claim or an invalid schedule. They get no place."""
        self.too_easy = self.easy_for(results.backends)
        contests = {key: self._contest(key, row) for key, row in results.cells.items()}
        self.ranked = [
            contest for key, contest in contests.items() if contest and key not in self.too_easy
        ]
        """For each instance that counts, each backend's mean points against its rivals."""
        means = {
            name: 100 * fmean(earned)
            for name in results.backends
            if (earned := [row[name] for row in self.ranked if name in row])
        }
        self.score = dict(sorted(means.items(), key=lambda entry: -round(entry[1], 9)))
        """The percentage of the possible points, from the highest down."""
        margins = [
            margin for key, margin in self._margins.items() if margin and key not in self.too_easy
        ]
        self.ahead = _clear_leads(margins, list(self.score))
        """The pairs in which the first backend clearly leads the second."""

    def easy_for(self, backends: Iterable[str]) -> set[InstanceKey]:
        """The instances that are too easy to tell these backends apart."""
        names = set(backends)
        return {
            key
            for key, row in self._results.cells.items()
            if len(cells := [row[name] for name in names & row.keys()]) > 1
            and all(all(cell.solved) and all(map(_is_quick, cell.runs)) for cell in cells)
        }

    @property
    def placed(self) -> list[str]:
        """The backends that have a place, from the highest score down."""
        return [name for name in self.score if name not in self.refuted]

    def places(self, name: str) -> tuple[int, int]:
        """Return the best and the worst possible place of a backend in `placed`."""
        above = sum((other, name) in self.ahead for other in self.placed)
        below = sum((name, other) in self.ahead for other in self.placed)
        return 1 + above, len(self.placed) - below

    @property
    def leaders(self) -> list[str]:
        """The backends that no other clearly leads."""
        return [name for name in self.placed if self.places(name)[0] == 1]

    def _contest(self, key: InstanceKey, row: dict[str, Cell]) -> dict[str, float]:
        got: dict[str, list[float]] = {name: [] for name in row}
        self.beaten[key], self._margins[key] = set(), {}
        for a, b in combinations(row, 2):
            of_a, of_b = points(row[a], row[b]), points(row[b], row[a])
            for name, rival, own, other in ((a, b, of_a, of_b), (b, a, of_b, of_a)):
                got[name].append(own)
                self.met[name, rival] += 1
                self._margins[key][name, rival] = own - other
                if own > other + _ROUNDING:
                    self.beats[name, rival] += 1
                    self.beaten[key].add(rival)
        return {name: fmean(earned) for name, earned in got.items() if earned}


def points(cell: Cell, rival: Cell) -> float:
    """Return the points, from 0 to 1, that `cell` wins against `rival` on one instance.

    Repeats are paired in the order of their seeds, and their points are averaged.
    """
    rounds = max(len(cell.runs), len(rival.runs))
    total = 0.0
    for number in range(rounds):
        i, j = number % len(cell.runs), number % len(rival.runs)
        own, other = cell.credits[i], rival.credits[j]
        if own is None:
            continue
        if other is None or own < other:
            total += 1
        elif own == other:
            total += _by_time(cell.runs[i], rival.runs[j]) if cell.solved[i] else 0.5
    return total / rounds


def _by_time(run: Record, rival: Record) -> float:
    less, more = sorted((run.wall_seconds, rival.wall_seconds))
    noise = more <= max(less + NOISE_SECONDS, less * NOISE_FACTOR)
    even = noise or (_is_quick(run) and _is_quick(rival))
    return 0.5 if even else rival.wall_seconds / (less + more)


def _is_quick(run: Record) -> bool:
    if run.solve_seconds is None:
        return run.wall_seconds <= EASY_SECONDS
    return run.solve_seconds + (run.translate_seconds or 0) <= EASY_SECONDS


def _clear_leads(rows: Sequence[dict[Pair, float]], order: Sequence[str]) -> set[Pair]:
    """Return the pairs whose lead is significant in a two-sided sign-flip (permutation) test.

    The test uses only the points that the two backends won against each other. If it used their
    points against a slow third backend too, being always 1 ms faster would count as a clear lead.
    """
    if not (pairs := list(combinations(order, 2))):
        return set()
    import numpy

    leads = numpy.array([[row.get(pair, 0) for pair in pairs] for row in rows])
    if len(rows) <= _EXACT_UP_TO:
        swaps = numpy.array(list(product((0, 1), repeat=len(rows))))
    else:
        size = 2**_EXACT_UP_TO, len(rows)
        swaps = numpy.random.default_rng(0).integers(2, size=size, dtype=numpy.int8)
    seen = leads.sum(axis=0)
    by_chance = numpy.array([seen - 2 * (swap @ leads) for swap in swaps])
    chance = (abs(by_chance) >= abs(seen) - _ROUNDING).mean(axis=0)
    clear = (seen > 0) & (chance <= SIGNIFICANCE)
    return {pair for pair, is_clear in zip(pairs, clear, strict=True) if is_clear}
