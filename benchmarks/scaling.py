"""How time and memory grow with ten times the days, or ten times the rooms."""

import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

import mss_multi
from benchmarks.measuring import MAIN, against, charged, measure, table
from mss_multi.reporting.tables import figure

BASE = {"rooms": 10, "days": 360}
REPEATS = 5
MOST_GROWTH = 12


def ten_times_the_size() -> Iterator[str]:
    base = _costs(BASE)
    grown = [_costs(BASE | {name: 10 * size}) for name, size in BASE.items()]
    rows = [
        [what, figure(cost), *(against(it[what] / cost, MOST_GROWTH) for it in grown)]
        for what, cost in base.items()
    ]
    yield table(["cost", "at that size", *(f"factor at 10 x {name}" for name in BASE)], rows)


def _costs(size: dict[str, int]) -> dict[str, float]:
    instance = mss_multi.generate("tight", **size)
    runs = measure([instance], MAIN, repeats=REPEATS)
    costs = {}
    for name in MAIN:
        costs[f"{name} s"] = median(charged(it) for it in runs if it.backend == name)
        costs[f"{name} MB"] = median(it.peak_mb for it in runs if it.backend == name)
    with TemporaryDirectory() as folder:
        mss_multi.save(instance, path := Path(folder, "instance.lp"))
        steps = {
            "load": partial(mss_multi.load, path),
            "validate": partial(mss_multi.validate, instance, mss_multi.solve(instance).schedule),
        }
        for name, step in steps.items():
            costs[f"{name} s"] = median(_seconds(step) for _ in range(REPEATS))
            costs[f"{name} MB"] = _megabytes(step)
    return costs


def _seconds(step: Callable[[], object]) -> float:
    start = perf_counter()
    step()
    return perf_counter() - start


def _megabytes(step: Callable[[], object]) -> float:
    """The peak of what this process allocates for the step."""
    tracemalloc.start()
    step()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20
