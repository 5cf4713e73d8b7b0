"""Time to a proof, against the targets and the floor."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from statistics import median
from time import perf_counter
from typing import NamedTuple

import mss_multi
from benchmarks.measuring import MAIN, against, charged, loaded, measure, table
from mss_multi import Instance, Record, Schedule, generate
from mss_multi.records import show_cost
from mss_multi.reporting.tables import figure
from tests.support.cases import known_cases

REPEATS = 3


class Family(NamedTuple):
    title: str
    pattern: str
    cpsat_target: float
    other_target: float

    def target(self, backend: str) -> float:
        return self.cpsat_target if backend == "cpsat" else self.other_target


PUBLISHED = Family("published targets", r"published/([A-D]/|imperia/original)", 0.05, 0.1)
TIGHT = Family("tight", "tight_", 0.1, 0.2)
NESTED = Family("nested", "nested_", 0.3, 3)
IMPERIA_NEEDS = Family("Imperia's needs", "new_percentage", 0.5, 1)
NEEDS = Family("needs", "generated/needs_", 0.5, 1)
LARGE = Family("large", "large_", 0.5, 3)
NETWORK = Family("network", "network_", 1.5, 10)
RESCHEDULING = Family("published rescheduling", "rescheduling/", 1, 10)
FAMILIES = (PUBLISHED, TIGHT, NESTED, IMPERIA_NEEDS, NEEDS, LARGE, NETWORK, RESCHEDULING)
FRESH = {
    PUBLISHED._replace(title="B"): {"family": "B"},
    TIGHT: {"family": "tight"},
    NESTED: {"family": "nested"},
    NEEDS: {"family": "needs"},
    LARGE: {"family": "tight", "rooms": 30, "specialties": 12, "days": 360},
    NETWORK: {"family": "tight", "rooms": 100, "specialties": 20, "days": 360},
}


def time_to_a_proof() -> Iterator[str]:
    slowest = []
    for family, instances, runs in _known(FAMILIES):
        times, floor = _times(runs), sum(map(_floor, instances))
        over_floor = figure(sum(times[MAIN.index("cpsat")]) / floor)
        slowest.append(
            [*_slowest(family, times), over_floor, f"{max(it.peak_mb for it in runs):.0f}"]
        )
    yield table(["cases", "count", *MAIN, "cpsat / floor", "peak MB"], slowest)


def _known(families: Iterable[Family]) -> Iterator[tuple[Family, list[Instance], list[Record]]]:
    for family in families:
        cases = [it for it in known_cases() if re.search(family.pattern, it.name) and it.cost]
        if not cases:
            print(f"Skipped: {family.title}. See tests/cases/README.md.")
            continue
        instances, known = [*map(loaded, cases)], {case.name: case.cost for case in cases}
        runs = measure(instances, MAIN, repeats=REPEATS)
        if wrong := [it for it in runs if it.status.proved and it.cost != known[it.instance]]:
            raise SystemExit(f"not the known optimum: {wrong}")
        yield family, instances, runs


def fresh_instances() -> Iterator[str]:
    rows = []
    for family, recipe in FRESH.items():
        seeds = range(101, 104 if family is NETWORK else 111)
        runs = measure([generate(**recipe, seed=it) for it in seeds], MAIN, repeats=REPEATS)
        rows.append(_slowest(family, _times(runs)))
    yield table(["family", "count", *MAIN], rows)


def broken_patterns() -> Iterator[str]:
    instances = [generate("shifting", seed=seed) for seed in (1, 2, 3)]
    early, late = (measure(instances, ["cpsat"], time_limit=limit) for limit in (2, 30))
    rows = [
        [
            end.instance,
            against(end.first_schedule_seconds, 2),
            *map(show_cost, (start.cost, end.cost, end.bound)),
        ]
        for start, end in zip(early, late, strict=True)
    ]
    yield table(["instance", "first schedule s", "cost in 2 s", "cost in 30 s", "bound"], rows)


def _times(runs: Sequence[Record]) -> list[list[float]]:
    """For each backend, the median time on each instance."""
    cells = defaultdict(lambda: defaultdict(list))
    for run in runs:
        cells[run.backend][run.instance].append(charged(run))
    return [[median(repeats) for repeats in cells[name].values()] for name in MAIN]


def _slowest(family: Family, times: list[list[float]]) -> list[str]:
    cells = (against(max(its), family.target(name)) for name, its in zip(MAIN, times, strict=True))
    return [family.title, str(len(times[0])), *cells]


def _floor(instance: Instance) -> float:
    """The time to write a known solution down as a Schedule, which every backend must do."""
    names = {row[:3]: row.specialty for row in mss_multi.solve(instance).schedule}
    times = []
    for _ in range(REPEATS):
        start = perf_counter()
        Schedule((it.name, day, n, names[it.name, day, n]) for it, day, n in instance.sessions())
        times.append(perf_counter() - start)
    return median(times)
