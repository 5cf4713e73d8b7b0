"""`auto`: its costs and bounds on blends, how it does under strain, and that no bound is false."""

import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import replace

from benchmarks.measuring import against, loaded, measure, table
from mss_multi import Instance, Quota, Room, Ward, generate
from mss_multi.reporting.tables import figure
from tests.support.cases import hospital_cases
from tests.support.unruly import decomposition_bound, false_claims, small_blend, valid_schedules

LEAST_BOUND = {"s": 0, "m": 85, "l": 78}  # percent of the cost, by size
FRESH = {"m": [301, 302, 303], "l": [301]}
LARGE = {"rooms": 20, "specialties": 16, "days": 168}
BLENDS = 2000


def costs_and_bounds() -> Iterator[str]:
    instances = [loaded(it) for name, it in hospital_cases().items() if "timetable" in name]
    for size, seeds in FRESH.items():
        for seed in seeds:
            made = generate("timetable", seed=seed, **(LARGE if size == "l" else {}))
            instances.append(replace(made, name=f"timetable_{size}, seed {seed}"))
    rows = []
    for run in measure(instances, ["auto"], threads=2):
        (cost,), (bound,), size = run.cost, run.bound, run.instance.partition("_")[2][0]
        share = against(100 * bound / cost, LEAST_BOUND[size], at_least=True)
        rows.append([run.instance, f"{cost:,}", f"{bound:,}", share, f"{run.peak_mb:.0f}"])
    yield table(["case", "cost", "bound", "% of the cost", "MB"], rows)


def on_a_busy_core() -> Iterator[str]:
    rows = []
    for seed in (1, 301):
        huge = generate("timetable", seed=seed, rooms=100, days=364)
        with _a_busy_core():
            (alone,) = measure([huge], ["anneal"], time_limit=15)
            (run,) = measure([huge], ["auto"], time_limit=15, threads=2)
        cost = against(100 * run.cost[0] / alone.cost[0], 110)
        rows.append([f"seed {seed}", cost, figure(run.wall_seconds), against(run.peak_mb, 1024)])
    yield table(["case", "cost, % of anneal's", "seconds", "MB"], rows)


def with_long_stays() -> Iterator[str]:
    rows = []
    for instance in (_long_stays(30, 21), _long_stays(20, 35)):
        (alone,), (run,) = measure([instance], ["cpsat"]), measure([instance], ["auto"], threads=2)
        time, memory = run.wall_seconds / alone.wall_seconds, run.peak_mb / alone.peak_mb
        rows.append([instance.name, run.status, against(time, 2), against(memory, 3)])
    yield table(["case", "status", "time", "memory"], rows)


@contextmanager
def _a_busy_core() -> Iterator[None]:
    with subprocess.Popen([sys.executable, "-c", "while True: pass"]) as process:
        try:
            yield
        finally:
            process.kill()


def _long_stays(rooms: int, days: int) -> Instance:
    names = [f"S{number}" for number in range(15)]
    weekdays = [(day, 2) for day in range(1, 365) if (day - 1) % 7 < 5]
    stay = [200 - 5 * later for later in range(days)]
    return Instance(
        rooms=[Room(str(number), [*names, "Empty"], weekdays) for number in range(rooms)],
        specialties=names,
        quotas=[Quota([name], per="week", least=2, weight=1) for name in names],
        wards=[Ward(name, dict.fromkeys(names, stay), beds=2000) for name in "ABC"],
        goals=["missed wishes"],
        name=f"{rooms} rooms, stays of {days} days",
    )


def no_false_bound() -> Iterator[str]:
    outcomes: Counter[str] = Counter()
    with ProcessPoolExecutor(2) as processes:
        for first in range(0, 10 * BLENDS, 100):
            if outcomes.total() < BLENDS:
                seeds = range(first, first + 100)
                outcomes.update(filter(None, processes.map(_outcome, seeds, chunksize=10)))
    yield table(["outcome", "instances"], ([text, f"{n:,}"] for text, n in outcomes.items()))


def _outcome(seed: int) -> str:
    """Empty for an instance without a schedule."""
    instance = small_blend(seed)
    if not (schedules := valid_schedules(instance)):
        return ""
    least = min(cost[-1] for cost, _ in schedules)
    bound = decomposition_bound(instance, len(instance.levels) - 1)
    if bound > least or false_claims(instance, schedules, seed):
        return f"FALSE BOUND on seed {seed}"
    return (
        f"all true, and the decomposition {'meets' if bound == least else 'is below'} the optimum"
    )
