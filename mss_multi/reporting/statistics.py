"""The figures of a report: totals and means, where the time goes, and gaps to the best known cost.

docs/comparing.md defines each.
"""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from math import exp, log
from statistics import fmean, median
from typing import NamedTuple

from mss_multi.model import Status
from mss_multi.records import Record, Step
from mss_multi.reporting.results import Cell, Cost, Results
from mss_multi.reporting.tables import Table, figure

SHIFT_SECONDS = 0.01
VIRTUAL_BEST = "virtual best"

PARTS = ("shared work", "translation", "solver")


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
    return exp(fmean(log(time + SHIFT_SECONDS) for time in seconds)) - SHIFT_SECONDS


def summaries(results: Results) -> list[Summary]:
    wins: Counter[str] = Counter()
    for row in results.cells.values():
        times = {name: cell.seconds for name, cell in row.items() if cell.seconds is not None}
        wins.update(name for name, seconds in times.items() if seconds == min(times.values()))
    return [_summary(name, results.cells_of(name), wins[name]) for name in results.backends]


def virtual_best(results: Results) -> Summary:
    """Summarise an imaginary backend that takes the best backend's runs on each instance."""
    best = [
        min(
            row.values(),
            key=lambda cell: (fmean(cell.penalised_seconds(2)), min(map(_cost_order, cell.runs))),
        )
        for row in results.cells.values()
    ]
    return _summary(VIRTUAL_BEST, best, None)


def _cost_order(run: Record) -> tuple[bool, tuple[int, ...]]:
    return run.cost is None, run.cost or ()


def _summary(backend: str, cells: Sequence[Cell], wins: int | None) -> Summary:
    times = [seconds for cell in cells for seconds in cell.penalised_seconds()]
    return Summary(
        backend=backend,
        runs=len(times),
        solved=sum(sum(cell.solved) for cell in cells),
        statuses=Counter(run.status for cell in cells for run in cell.runs),
        total=sum(times),
        par2=fmean(seconds for cell in cells for seconds in cell.penalised_seconds(2)),
        shifted_mean=shifted_geometric_mean(times),
        wins=wins,
    )


def measured(results: Results) -> dict[str, list[Record]]:
    """Return each backend's runs, except those that were killed before reporting their times."""
    return {
        name: [run for run in results.runs_of(name) if run.solve_seconds is not None]
        for name in results.backends
    }


def split(run: Record) -> tuple[float, float, float]:
    """Return the run's seconds in shared work, translation and the solver, as in PARTS."""
    translation, solver = run.translate_seconds or 0, run.solve_seconds or 0
    return max(0, run.wall_seconds - translation - solver), translation, solver


def time_table(results: Results) -> Table:
    by_backend = measured(results)
    kinds = sorted({kind for runs in by_backend.values() for run in runs for kind in run.counts})
    rows = []
    for name, runs in by_backend.items():
        shared, translation, solver = (
            figure(median(split(run)[part] for run in runs) if runs else None) for part in range(3)
        )
        if all(run.translate_seconds is None for run in runs):
            translation = "-"
        shares = [100 * split(run)[2] / run.wall_seconds for run in runs if run.wall_seconds]
        share = f"{median(shares):.0f} %" if shares else "-"
        calls = whole_median(run.calls for run in runs)
        counts = (_median_count(runs, kind) for kind in kinds)
        rows.append([name, shared, translation, solver, share, calls, *counts])
    headings = ["backend", *(f"{part} s" for part in PARTS), "solver's share", "calls", *kinds]
    return Table(headings, rows)


def resource_table(results: Results) -> Table:
    rows = []
    for name in results.backends:
        runs = results.runs_of(name)
        firsts = [
            run.first_schedule_seconds for run in runs if run.first_schedule_seconds is not None
        ]
        rows.append(
            [
                name,
                figure(median(firsts) if firsts else None),
                figure(median(run.cpu_seconds for run in runs)),
                figure(median(run.peak_mb for run in runs)),
                whole_median(run.variables for run in runs),
                whole_median(run.constraints for run in runs),
            ]
        )
    headings = ["backend", "first schedule s", "CPU s", "peak MB", "variables", "constraints"]
    return Table(headings, rows)


def whole_median(values: Iterable[int | None]) -> str:
    known = [value for value in values if value is not None]
    return f"{median(known):,.0f}" if known else "-"


def _median_count(runs: Sequence[Record], kind: str) -> str:
    has_it = any(kind in run.counts for run in runs)
    return whole_median(run.counts.get(kind, 0) for run in runs) if has_it else "-"


def excess(cost: Cost, best: Cost) -> Cost:
    """Return cost minus best, level by level. A level can be negative after a positive one."""
    return tuple(own - least for own, least in zip(cost, best, strict=False))


def gap(cost: Cost | None, best: Cost) -> float:
    """Return the relative gap on the first level that differs from the best known cost.

    It is 0 at the best known cost, and 1 if there is no schedule.
    """
    if cost is None:
        return 1.0
    pairs = zip(cost, best, strict=False)
    return next(((own - least) / (own + 1) for own, least in pairs if own != least), 0.0)


def mean_gaps(results: Results, backend: str, times: Sequence[float]) -> list[float]:
    """Return the backend's mean gap at each of these times, which must be in ascending order.

    The mean is over its runs on the instances that have a known schedule.
    """
    changes, runs = [0.0] * (len(times) + 1), 0
    for run, cost, best in _runs(results, backend):
        runs, before = runs + 1, 1.0
        for step in (run.trace or [Step(run.wall_seconds, cost)]) if cost is not None else ():
            now = gap(step.cost, best)
            changes[bisect_right(times, step.seconds)] += now - before
            before = now
    return [1 + total / runs for total in accumulate(changes[:-1])] if runs else []


def gap_table(results: Results) -> Table:
    levels = [
        *dict.fromkeys(level for key in results.best for level in results.example[key].levels)
    ]
    rows = []
    for name in results.backends:
        runs = list(_runs(results, name))
        found = [(run, excess(cost, best)) for run, cost, best in runs if cost is not None]
        above = defaultdict(list)
        for run, amounts in found:
            for level, amount in zip(run.levels, amounts, strict=False):
                above[level].append(amount)
                if amount:  # later levels may be low only because this one is high
                    break
        rows.append(
            [
                name,
                f"{len(found)} of {len(runs)}",
                str(sum(not any(amounts) for _, amounts in found)),
                *(
                    f"{fmean(above[level]):+,.1f} ({len(above[level])})" if above[level] else "-"
                    for level in levels
                ),
            ]
        )
    return Table(["backend", "runs with a schedule", "at the best known", *levels], rows)


def _runs(results: Results, backend: str) -> Iterator[tuple[Record, Cost | None, Cost]]:
    """Yield each run with its cost (None if it gets no credit), and the best known cost."""
    for key, best in results.best.items():
        if cell := results.cells[key].get(backend):
            for run, credit in zip(cell.runs, cell.credits, strict=True):
                yield run, run.cost if credit else None, best
