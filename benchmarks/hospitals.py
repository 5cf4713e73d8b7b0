"""Hospitals with rules of their own: the cost, the time to a first schedule, and growth."""

from collections.abc import Iterator, Sequence
from statistics import median
from time import perf_counter

from benchmarks.measuring import MAIN, against, charged, loaded, measure, table
from mss_multi import Instance, Record, generate
from mss_multi.records import show_cost
from mss_multi.reporting.tables import figure
from tests.support.cases import hospital_cases, known_cases

FAMILIES = ("teams", "hours", "pattern", "beds")
FRESH_SEED = 101
MOST_GROWTH = 12


def against_the_references() -> Iterator[str]:
    cases = {name: case for name, case in hospital_cases().items() if name.startswith(FAMILIES)}
    rows = []
    for run in measure([*map(loaded, cases.values())], ["cpsat"]):
        reference = cases[run.instance].cost
        if run.status.proved and run.cost > reference:
            raise SystemExit(f"not the known optimum: {run}")
        proof = f"in {figure(run.wall_seconds)} s" if run.status.proved else "none"
        costs = map(show_cost, (reference, run.cost, run.bound))
        rows.append([run.instance, *costs, proof, f"{run.peak_mb:.0f}"])
    yield table(["case", "reference", "cost", "bound", "proof", "MB"], rows)


def first_schedules() -> Iterator[str]:
    def timetables(*sizes: str) -> list[Instance]:
        starts = tuple(f"timetable_{size}" for size in sizes)
        return [loaded(case) for name, case in hospital_cases().items() if name.startswith(starts)]

    groups = {
        "the paper's problems": [loaded(case) for case in known_cases() if case.cost],
        "small and medium timetables": timetables("s", "m"),
        "a timetable of 20 rooms and 24 weeks": timetables("l"),
    }
    rows = []
    for title, instances in groups.items():
        runs = measure(instances, MAIN, time_limit=5)
        slowest = (_slowest_first([run for run in runs if run.backend == name]) for name in MAIN)
        rows.append([title, str(len(instances)), *(against(seconds, 1) for seconds in slowest)])
    yield table(["cases", "count", *MAIN], rows)


def _slowest_first(runs: Sequence[Record]) -> float:
    return max(run.first_schedule_seconds or run.time_limit for run in runs)


def ten_times_the_weeks() -> Iterator[str]:
    measured = [_exact_costs(weeks) | _annealer_costs(weeks) for weeks in (10, 100)]
    rows = [
        [title, figure(few), against(measured[1][title] / few, MOST_GROWTH)]
        for title, few in measured[0].items()
    ]
    yield table(["what", "at 10 weeks", "times as much at 100"], rows)


def _exact_costs(weeks: int) -> dict[str, float]:
    runs = measure([generate("teams", seed=FRESH_SEED, days=7 * weeks)], ["cpsat"], repeats=3)
    return {
        "cpsat on teams: seconds to a proof": median(map(charged, runs)),
        "cpsat on teams: MB": median(run.peak_mb for run in runs),
    }


def _annealer_costs(weeks: int) -> dict[str, float]:
    import numpy as np

    from mss_multi.annealing import kernel
    from mss_multi.annealing.annealer import Annealer

    annealer = Annealer(generate("timetable", seed=FRESH_SEED, days=7 * weeks))
    annealer.cool(1)
    one_session, moves = np.zeros(1, kernel.MIX), 1_000_000
    prices, start = annealer._cooling.prices(0.5), perf_counter()
    prices[0] = 20
    kernel.anneal(annealer.state, one_session, prices, moves)
    nanoseconds = (perf_counter() - start) / moves * 1e9
    megabytes = sum(array.nbytes for array in annealer.state) / 2**20
    return {
        "anneal on a timetable: ns to move one session": nanoseconds,
        "anneal on a timetable: MB of arrays": megabytes,
    }
