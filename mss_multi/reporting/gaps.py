"""How far runs are from the best known cost, at their end and on the way."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate
from statistics import fmean

from mss_multi.records import Record, Step
from mss_multi.reporting.results import Cost, Results
from mss_multi.reporting.tables import Table


def excess(cost: Cost, best: Cost) -> Cost:
    """Level by level. A later level may be negative, at the price of an earlier one."""
    return tuple(own - least for own, least in zip(cost, best, strict=False))


def gap(cost: Cost | None, best: Cost) -> float:
    """From 0 at the best known cost to 1 without a schedule, on the first level that differs."""
    if cost is None:
        return 1.0
    pairs = zip(cost, best, strict=False)
    return next(((own - least) / (own + 1) for own, least in pairs if own != least), 0.0)


def mean_gaps(results: Results, backend: str, times: Sequence[float]) -> list[float]:
    """At each of these rising times, over the runs on instances that have a known schedule."""
    changes, runs = [0.0] * (len(times) + 1), 0
    for run, cost, best in _runs(results, backend):
        runs, before = runs + 1, 1.0
        for step in (run.trace or [Step(run.wall_seconds, cost)]) if cost is not None else ():
            now = gap(step.cost, best)
            changes[bisect_right(times, step.seconds)] += now - before
            before = now
    return [1 + total / runs for total in accumulate(changes[:-1])] if runs else []


def gap_table(results: Results) -> Table:
    levels = [*dict.fromkeys(it for key in results.best for it in results.example[key].levels)]
    rows = []
    for name in results.backends:
        runs = list(_runs(results, name))
        found = [(run, excess(cost, best)) for run, cost, best in runs if cost is not None]
        above = defaultdict(list)
        for run, amounts in found:
            for level, amount in zip(run.levels, amounts, strict=False):
                above[level].append(amount)
                if amount:  # the levels after it could be bought at its price
                    break
        rows.append(
            [
                name,
                f"{len(found)} of {len(runs)}",
                str(sum(not any(amounts) for _, amounts in found)),
                *(
                    f"{fmean(above[it]):+,.1f} ({len(above[it])})" if above[it] else "-"
                    for it in levels
                ),
            ]
        )
    return Table(["backend", "runs with a schedule", "at the best known", *levels], rows)


def _runs(results: Results, backend: str) -> Iterator[tuple[Record, Cost | None, Cost]]:
    """Each run, the cost that it is credited with, and the best known."""
    for key, best in results.best.items():
        if cell := results.cells[key].get(backend):
            for run, answer in zip(cell.runs, cell.answers, strict=True):
                yield run, run.cost if answer else None, best
