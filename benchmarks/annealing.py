"""`anneal` and `auto` against a plain annealer in C, against `cpsat`, and against best costs.

The yardstick is no part of the project. It lies beside the outside cases, and needs gcc.
"""

import runpy
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

import numpy as np

import mss_multi
from benchmarks.measuring import MAIN, against, charged, loaded, measure, table
from mss_multi import Instance, Record, Schedule, generate
from mss_multi.records import show_cost
from mss_multi.reporting.tables import figure
from tests.support.cases import OUTSIDE, hospital_cases

YARDSTICK = OUTSIDE.parent / "yardstick" / "anneal.py"
JOBS, FRESH_SEED = 2, 101
LARGE = {
    "teams": (30, 24, 364),
    "hours": (20, 16, 56),
    "pattern": (20, 16, 168),
    "beds": (20, 16, 28),
    "timetable": (20, 16, 168),
}
Cost = tuple[int, ...] | None


def no_worse(cost: Cost, other: Cost) -> bool:
    """On the first level that differs, with 2 % and 2 units of grace."""
    if cost is None or other is None:
        return cost is not None
    ours, theirs = next(((a, b) for a, b in zip(cost, other, strict=True) if a != b), (0, 0))
    return ours <= 1.02 * theirs + 2


def yardstick_costs(instances: Sequence[Instance], seconds: float, seed: int = 0) -> list[Cost]:
    if not YARDSTICK.exists():
        raise SystemExit(f"there is no yardstick at {YARDSTICK}")
    anneal = runpy.run_path(str(YARDSTICK))["anneal"]

    def cost(instance: Instance) -> Cost:
        with TemporaryDirectory() as folder:
            mss_multi.save(instance, path := Path(folder, "hospital.json"))
            found = anneal(str(path), seconds, seed=seed) or {}
        verdict = mss_multi.validate(instance, Schedule((*at, name) for at, name in found.items()))
        return verdict.cost if verdict.valid else None

    with ThreadPoolExecutor(JOBS) as threads:
        return list(threads.map(cost, instances))


def _cases(families: Sequence[str], sizes: str, fresh: str = "") -> list[Instance]:
    """The known cases of these sizes (s, m or l), and fresh ones."""
    starts = tuple(f"{family}_{size}" for family in families for size in sizes)
    instances = [loaded(case) for name, case in hospital_cases().items() if name.startswith(starts)]
    for family in families:
        for size in fresh:
            large = zip(("rooms", "specialties", "days"), LARGE[family], strict=True)
            made = generate(family, seed=FRESH_SEED, **dict(large if size == "l" else ()))
            instances.append(replace(made, name=f"{family}_{size}, fresh"))
    return instances


def _runs(instances: Sequence[Instance], backend: str, seconds: float) -> list[Record]:
    threads = 2 if backend == "auto" else 1
    runs = measure(instances, [backend], time_limit=seconds, threads=threads, jobs=JOBS // threads)
    by_name = {run.instance: run for run in runs}
    if (peak := max(run.peak_mb for run in runs)) > 1024:
        print(f"MISSED: {backend} took {peak:.0f} MB")
    return [by_name[instance.name] for instance in instances]


def _judged(text: str, is_met: bool) -> str:
    return text if is_met else f"{text} MISSED"


def against_the_yardstick() -> Iterator[str]:
    for backend, families, seconds in ("anneal", [*LARGE], 3), ("auto", ["timetable"], 10):
        instances = _cases(families, "ml", "ml")
        runs, theirs = _runs(instances, backend, 3), yardstick_costs(instances, seconds)
        rows = [
            [
                run.instance,
                show_cost(cost),
                _judged(show_cost(run.cost), no_worse(run.cost, cost)),
                f"{run.peak_mb:.0f}",
            ]
            for run, cost in zip(runs, theirs, strict=True)
        ]
        yield f"### `{backend}` in 3 s, against the yardstick in {seconds} s"
        yield table(["case", "yardstick", backend, "MB"], rows)


def the_portfolio() -> Iterator[str]:
    known = hospital_cases()
    outside = [loaded(case) for case in known.values() if case.path.parent.name == "outside"]
    instances = [*_cases([*LARGE], "sml"), *outside]
    rows = []
    for alone, run in zip(_runs(instances, "cpsat", 30), _runs(instances, "auto", 30), strict=True):
        best = known[run.instance].cost
        if run.instance.startswith("timetable"):
            met = run.cost[0] <= 1.01 * best[0]
            alone_met = "_m" not in run.instance or alone.cost[0] <= 1.25 * best[0]
        else:
            quick = charged(alone) > 1 or charged(run) <= 1.5
            met, alone_met = no_worse(run.cost, alone.cost) and quick, True
        cells = _judged(_cell(alone), alone_met), _judged(_cell(run), met)
        rows.append([run.instance, show_cost(best), *cells, f"{run.peak_mb:.0f}"])
    yield "### `cpsat` on one thread and `auto` on two, in 30 s"
    yield table(["case", "reference", "cpsat", "auto", "MB of auto"], rows)


def _cell(run: Record) -> str:
    if run.status.proved:
        return f"{show_cost(run.cost)} in {figure(run.wall_seconds)} s"
    return f"{show_cost(run.cost)}, bound {show_cost(run.bound)}"


def first_timetables() -> Iterator[str]:
    rows = []
    for sizes, seconds in ("sm", 3), ("l", 10):
        instances = _cases(["timetable"], sizes, sizes[-1])
        firsts = [
            max(run.first_schedule_seconds or 99 for run in _runs(instances, backend, seconds))
            for backend in MAIN
        ]
        title = "large" if sizes == "l" else "small and medium"
        rows.append([title, *(against(first, seconds) for first in firsts)])
    yield "### Seconds to a first schedule, on the slowest `timetable` case"
    yield table(["cases", *MAIN], rows)


def pattern_bounds() -> Iterator[str]:
    rows = []
    for run in _runs(_cases(["pattern"], "l", "l"), "cpsat", 30):
        cost, bound = run.cost[-1], run.bound[-1] if run.bound[0] == run.cost[0] else 0
        rows.append([run.instance, _judged(_cell(run), bound >= min(0.6 * cost, cost - 6))])
    yield "### The bound of `cpsat` on large `pattern` cases, in 30 s"
    yield table(["case", "cpsat"], rows)


def ten_times_the_weeks() -> Iterator[str]:
    from mss_multi.annealing import kernel
    from mss_multi.annealing.annealer import Annealer

    costs = []
    for weeks in (12, 120):
        annealer = Annealer(generate("timetable", seed=FRESH_SEED, days=7 * weeks))
        annealer.cool(1)
        state, one_session, moves = annealer.state, np.zeros(1, kernel.MIX), 1_000_000
        prices, start = annealer._cooling.prices(0.5), perf_counter()
        prices[0] = 20
        kernel.anneal(state, one_session, prices, moves)
        nanoseconds = (perf_counter() - start) / moves * 1e9
        costs.append([nanoseconds, sum(array.nbytes for array in state) / 2**20])
    titles = ("ns for a move of one session", 2), ("MB of arrays", 12)
    rows = [
        [title, figure(few), against(many / few, most)]
        for (title, most), few, many in zip(titles, *costs, strict=True)
    ]
    yield "### Growth of the annealer on a `timetable` case"
    yield table(["cost", "at 12 weeks", "factor at 120"], rows)
