"""What the benchmark's sections share."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

import mss_multi
from mss_multi import Instance, Record
from mss_multi.reporting.tables import Table, figure
from tests.support.cases import Case

MAIN = ("asp", "cpsat", "maxsat")
Clock = Callable[[Record], float]


def loaded(case: Case) -> Instance:
    return replace(case.load(), name=case.name)


def measure(instances: Sequence[Instance], backends: Sequence[str], **options) -> list[Record]:
    comparison = mss_multi.compare(instances, backends, **options)
    if not comparison.ok:
        raise SystemExit(str(comparison))
    return list(comparison.records)


def whole_time(run: Record) -> float:
    return run.wall_seconds


def charged(run: Record, clock: Clock = whole_time) -> float:
    """A run without a proof counts as its time limit."""
    return clock(run) if run.status.proved else run.time_limit


def against(measured: float, target: float, *, at_least: bool = False) -> str:
    met = measured >= target if at_least else measured <= target
    return figure(measured) + ("" if met else f" MISSED ({target:g})")


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return Table(headings, list(rows)).markdown()
