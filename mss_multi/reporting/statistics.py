"""The totals and means of a report. docs/comparing.md defines each."""

from collections import Counter
from collections.abc import Sequence
from math import exp, log
from statistics import fmean
from typing import NamedTuple

from mss_multi.model import Status
from mss_multi.records import Record
from mss_multi.reporting.results import Cell, Results

SHIFT_SECONDS = 0.01
VIRTUAL_BEST = "virtual best"


class Summary(NamedTuple):
    backend: str
    runs: int
    solved: int
    statuses: Counter[Status]
    total: float
    par2: float
    shifted_mean: float
    wins: int | None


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
        min(row.values(), key=lambda it: (fmean(it.charged(2)), min(map(_worth, it.runs))))
        for row in results.cells.values()
    ]
    return _summary(VIRTUAL_BEST, best, None)


def _worth(run: Record) -> tuple[bool, tuple[int, ...]]:
    return run.cost is None, run.cost or ()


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
