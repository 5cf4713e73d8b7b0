"""The ASP encoding `counting`: on clingo, and translated into clauses."""

import gc
import re
from collections.abc import Callable, Iterator, Sequence
from statistics import median
from time import perf_counter
from typing import NamedTuple

from mss_translators.cnf import Cnf
from mss_translators.completion import complete
from mss_translators.ground import read_aspif

from benchmarks.measuring import against, charged, loaded, measure, table
from mss_multi import Instance, generate
from mss_multi.formulations.encodings import COUNTING, read_encoding
from mss_multi.formulations.translated import ground_text
from mss_multi.garbage import collect_less_often
from mss_multi.reporting.tables import figure
from tests.support.cases import known_cases

SECONDS, MEMORY_MB = 30, 1024
FRESH_SEEDS = range(201, 213)
_HEADINGS = ["cases", "schedules", "proved", "total s", "slowest s", "peak MB"]


class Group(NamedTuple):
    """Cases that share their targets."""

    title: str
    pattern: str
    """Finds the known cases, by their names."""
    fresh: Callable[[], list[Instance]]
    least_proved: float = 0
    """As a part of the cases."""
    slowest: float = SECONDS


def _fresh(count: int, *families: str, **size: int) -> Callable[[], list[Instance]]:
    return lambda: [
        generate(family, seed=seed, **size) for family in families for seed in FRESH_SEEDS[:count]
    ]


_TARGETS = "imperia/original|published/B/|tight_"
GROUPS = [
    Group("targets", _TARGETS, _fresh(5, "B", "tight"), least_proved=1),
    Group("needs", "new_percentage|generated/needs_", _fresh(6, "needs"), 1, slowest=5),
    Group("rescheduling", "rescheduling/", _fresh(12, "rescheduling"), least_proved=0.75),
    Group("nested", "nested_", _fresh(4, "nested")),
    Group("large", "large_", _fresh(3, "tight", rooms=30, specialties=12, days=360)),
]


def known_cases_counted() -> Iterator[str]:
    rows = []
    for group in GROUPS:
        cases = [it for it in known_cases() if re.search(group.pattern, it.name) and it.cost]
        if cases:
            rows.append(_row(group, [*map(loaded, cases)], [case.cost for case in cases]))
    yield table(_HEADINGS, rows)


def fresh_cases_counted() -> Iterator[str]:
    rows = []
    for group in GROUPS:
        instances = group.fresh()
        optima = [run.cost if run.status.proved else None for run in measure(instances, ["cpsat"])]
        rows.append(_row(group, instances, optima))
    yield table(_HEADINGS, rows)


def _row(group: Group, instances: list[Instance], optima: Sequence[tuple | None]) -> list[str]:
    runs = measure(instances, ["asp:direct"], encoding=COUNTING, time_limit=SECONDS)
    for run, optimum in zip(runs, optima, strict=True):
        if run.status.proved and optimum and run.cost != optimum:
            raise SystemExit(f"not the optimum {optimum}: {run}")
    return [
        group.title,
        _so_many(sum(run.cost is not None for run in runs), len(runs), 1),
        _so_many(sum(run.status.proved for run in runs), len(runs), group.least_proved),
        figure(sum(map(charged, runs))),
        against(max(map(charged, runs)), group.slowest),
        against(max(run.peak_mb for run in runs), MEMORY_MB),
    ]


def _so_many(count: int, cases: int, least_part: float) -> str:
    return f"{count} of {cases}" + ("" if count >= least_part * cases else " MISSED")


def translation_times() -> Iterator[str]:
    collect_less_often()  # as in a run
    cases = [it for it in known_cases() if re.search("imperia/original|tight_", it.name)]
    instances = [*map(loaded, cases), *_fresh(3, "tight")()]
    gc.freeze()  # as in a run, which does not pay for what was loaded before it
    rows = []
    for instance in instances:
        repeats = [_translate(instance) for _ in range(5)]
        grounding, writing, clauses = (median(column) for column in zip(*repeats, strict=True))
        times = figure(grounding), against(writing, max(4 * grounding, 1))
        rows.append([instance.name, *times, figure(writing / grounding), f"{clauses:,}"])
    yield table(["case", "grounding s", "clauses s", "ratio", "clauses"], rows)


def _translate(instance: Instance) -> tuple[float, float, int]:
    start = perf_counter()
    text = ground_text(instance, read_encoding(COUNTING).text)
    grounded = perf_counter()
    model, _ = complete(read_aspif(text.splitlines()))
    cnf = Cnf(model)
    return grounded - start, perf_counter() - grounded, len(cnf.hard)
