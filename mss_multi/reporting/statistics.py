"""The figures of a report. docs/comparing.md defines each."""

from collections import Counter
from collections.abc import Sequence
from math import exp, log
from statistics import fmean
from typing import NamedTuple

from mss_multi.model import Status
from mss_multi.reporting.results import Cell, Results

SHIFT_SECONDS = 0.01
VIRTUAL_BEST = "virtual best"
FEWEST_FOR_AN_INTERVAL = 5
_RESAMPLES = 2000
_SHORTEST_SECONDS = 1e-6


class Summary(NamedTuple):
    backend: str
    runs: int
    solved: int
    statuses: Counter[Status]
    total: float
    par2: float
    shifted_mean: float
    wins: int | None


class Ratio(NamedTuple):
    """How many times longer `backend` takes than `reference`."""

    backend: str
    reference: str
    instances: int
    factor: float
    interval: tuple[float, float] | None
    censored: bool
    """Some runs are unsolved, and count as their time limit."""

    @property
    def within_noise(self) -> bool:
        return self.interval is None or self.interval[0] <= 1 <= self.interval[1]


def shifted_geometric_mean(seconds: Sequence[float]) -> float:
    return exp(fmean(log(it + SHIFT_SECONDS) for it in seconds)) - SHIFT_SECONDS


def summaries(results: Results) -> list[Summary]:
    wins: Counter[str] = Counter()
    for row in results.cells.values():
        times = {name: cell.seconds for name, cell in row.items() if cell.seconds is not None}
        wins.update(name for name, seconds in times.items() if seconds == min(times.values()))
    return [_summary(name, results.cells_of(name), wins[name]) for name in results.backends]


def virtual_best(results: Results) -> Summary:
    """As if each instance had been given to the backend that does best on it."""
    best = [
        min(row.values(), key=lambda it: fmean(it.charged(2))) for row in results.cells.values()
    ]
    return _summary(VIRTUAL_BEST, best, None)


def ranked(summaries: Sequence[Summary]) -> list[Summary]:
    """The larger part solved first, and then the smaller shifted mean."""
    return sorted(summaries, key=lambda it: (-it.solved / it.runs, it.shifted_mean))


def speed_ratio(results: Results, backend: str, reference: str) -> Ratio | None:
    """The geometric mean over the instances that both ran, with a 95 % bootstrap interval.

    The bootstrap draws instances, and then repeats within each drawn instance.
    """
    import numpy

    rows = [row for row in results.cells.values() if backend in row and reference in row]
    if not rows:
        return None
    random = numpy.random.default_rng(0)
    drawn = random.integers(len(rows), size=(_RESAMPLES, len(rows)))
    estimate, resampled = 0.0, numpy.zeros(_RESAMPLES)
    observations = []
    for name, sign in ((backend, 1), (reference, -1)):
        logs = [[log(max(it, _SHORTEST_SECONDS)) for it in row[name].charged()] for row in rows]
        estimate += sign * fmean(map(fmean, logs))
        sizes = numpy.array([len(it) for it in logs])
        observations.append(sizes.sum())
        flat, counts = numpy.concatenate(logs), sizes[drawn]
        starts = (sizes.cumsum() - sizes)[drawn]
        for repeat in range(sizes.max()):
            picks = flat[starts + (random.random(drawn.shape) * counts).astype(int)]
            resampled += sign * (picks * (repeat < counts) / counts).mean(axis=1)
    low, high = numpy.exp(numpy.percentile(resampled, [2.5, 97.5]))
    interval = (float(low), float(high)) if min(observations) >= FEWEST_FOR_AN_INTERVAL else None
    censored = not all(all(row[name].solved) for row in rows for name in (backend, reference))
    return Ratio(backend, reference, len(rows), exp(estimate), interval, censored)


def _summary(backend: str, cells: Sequence[Cell], wins: int | None) -> Summary:
    charged = [seconds for cell in cells for seconds in cell.charged()]
    return Summary(
        backend=backend,
        runs=len(charged),
        solved=sum(sum(cell.solved) for cell in cells),
        statuses=Counter(run.status for cell in cells for run in cell.runs),
        total=sum(charged),
        par2=fmean(seconds for cell in cells for seconds in cell.charged(2)),
        shifted_mean=shifted_geometric_mean(charged),
        wins=wins,
    )
