"""Where the time of a run goes, and what the solver counted in it."""

from collections.abc import Iterable, Sequence
from statistics import median

from mss_multi.records import Record
from mss_multi.reporting.results import Results
from mss_multi.reporting.tables import Table, figure

PARTS = ("shared work", "translation", "solver")


def measured(results: Results) -> dict[str, list[Record]]:
    """Each backend's runs, less those that were killed before they could say."""
    return {
        name: [run for run in results.runs_of(name) if run.solve_seconds is not None]
        for name in results.backends
    }


def split(run: Record) -> tuple[float, float, float]:
    """The seconds of each of PARTS."""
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
        firsts = [it.first_schedule_seconds for it in runs if it.first_schedule_seconds is not None]
        rows.append(
            [
                name,
                figure(median(firsts) if firsts else None),
                figure(median(it.cpu_seconds for it in runs)),
                figure(median(it.peak_mb for it in runs)),
                whole_median(it.variables for it in runs),
                whole_median(it.constraints for it in runs),
            ]
        )
    headings = ["backend", "first schedule s", "CPU s", "peak MB", "variables", "constraints"]
    return Table(headings, rows)


def whole_median(values: Iterable[int | None]) -> str:
    known = [it for it in values if it is not None]
    return f"{median(known):,.0f}" if known else "-"


def _median_count(runs: Sequence[Record], kind: str) -> str:
    has_it = any(kind in run.counts for run in runs)
    return whole_median(run.counts.get(kind, 0) for run in runs) if has_it else "-"
