"""The study's tables, by the names under which its two pages ask for them."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from statistics import geometric_mean
from typing import NamedTuple

from benchmarks.measuring import charged, table, whole_time
from benchmarks.study.grid import Cell, Grid, solver_time, typical
from benchmarks.study.plan import (
    AUTHORS,
    CASES,
    CLINGO,
    COMPACT,
    COUNTING,
    ENCODINGS,
    FAMILIES,
    GROUPS,
    HOSPITAL_BACKENDS,
    IMPERIA_NEEDS,
    IMPERIA_TARGETS,
    PAPER,
    SETTINGS,
    SOLVERS,
    TARGET_CASES,
    TUNING_CASES,
    Entry,
    parts,
)
from mss_multi import InputError, Record, Status
from mss_multi.records import Notes, show_cost
from mss_multi.reporting.findings import place_in_words
from mss_multi.reporting.report import machine_in_words
from mss_multi.reporting.results import Results
from mss_multi.reporting.scores import Scores
from mss_multi.reporting.tables import Bold, figure
from mss_multi.runner.store import RESULTS, read_folder

_MODELS = (*ENCODINGS, COMPACT)
_TITLES = {IMPERIA_TARGETS: "Imperia, targets", IMPERIA_NEEDS: "Imperia, needs"}
_FAILURES = {Status.MEMOUT: "out of memory", Status.UNSUPPORTED: "declined"}


class Study(NamedTuple):
    records: dict[str, list[Record]]
    """By part."""
    grid: Grid


def read_study(folder: Path) -> Study:
    if missing := [name for name in parts() if not (folder / name / RESULTS).exists()]:
        raise InputError(f"{folder}: the tables need every part, and it lacks {', '.join(missing)}")
    records = {name: read_folder(folder / name)[0] for name in parts()}
    return Study(records, Grid([*records["question"], *records["settings"]]))


def faults(study: Study) -> Iterator[str]:
    """Whatever makes the runs unfit to publish."""
    runs = [run for records in study.records.values() for run in records]
    results = Results(runs, Notes())
    yield from (f"{run.name} on {run.instance}: {why}" for run, why in results.disagreements)
    yield from (f"{run.name} on {run.instance}: {run.status}" for run in results.failed)
    for run in (run for run in runs if not run.has_own_encoding and run.best_known):
        if run.bound and run.bound > run.best_known:
            yield f"{run.name} on {run.instance} claims a bound above the best known cost"


def tables_of(study: Study) -> dict[str, str]:
    grid, hospitals = study.grid, study.records["hospitals"]
    return {
        "proved": _proved(grid, _MODELS, CASES),
        "changes": _changes(grid),
        "duels": _duels(grid),
        "groups": _groups(grid),
        "authors": _proved(grid, (AUTHORS, *ENCODINGS), TARGET_CASES),
        "tuned": _tuned(grid),
        "gaps": _gaps(grid),
        "families": _families(hospitals),
        **{f"cases-{model}": _by_case(grid, model) for model in (AUTHORS, *_MODELS)},
        **{f"settings-{model}": _by_setting(grid, model) for model in (AUTHORS, *ENCODINGS)},
        "options": _options(),
        "hospitals": _by_hospital(hospitals),
        "outside": _by_hospital(study.records["outside"]),
        "runs": _runs(study),
        "versions": _versions(study),
    }


def title_of(case: str) -> str:
    short = case.rpartition("/")[2]
    return _TITLES.get(case) or (f"B {short[-1]}" if case in GROUPS["B"] else short)


def _tally(cells: Sequence[Cell]) -> str:
    if not cells:
        return "not run"
    return f"{sum(cell.is_proved for cell in cells)}, in {_seconds(typical(cells))}"


def _seconds(seconds: float) -> str:
    return f"{seconds:.2g} s"


def _times(factor: float) -> str:
    return f"{factor:.1f}" if factor < 10 else f"{factor:.0f}"


def _proved(grid: Grid, models: Sequence[str], cases: Sequence[str]) -> str:
    rows = (
        [solver, *(_tally(grid.column(Entry(solver, model), cases)) for model in models)]
        for solver in SOLVERS
    )
    return table([f"proved of {len(cases)}", *models], rows)


def _changes(grid: Grid) -> str:
    rows = (
        [
            name,
            _times(geometric_mean(change.factor for change in changes)),
            _times(max(change.factor for change in changes)),
            str(len(changes)),
            str(sum(change.is_cut_off for change in changes)),
        ]
        for name, changes in grid.changes(TUNING_CASES).items()
    )
    return table(["what changes", "typical factor", "largest", "pairs", "with one time-out"], rows)


def _duels(grid: Grid) -> str:
    columns = {
        PAPER: (PAPER, whole_time),
        COUNTING: (COUNTING, whole_time),
        f"{COUNTING}, solver's time only": (COUNTING, solver_time),
    }
    rows = []
    for rival in (solver for solver in SOLVERS if solver != CLINGO):
        duels = (
            grid.duel(Entry(CLINGO, model), Entry(rival, model), CASES, clock)
            for model, clock in columns.values()
        )
        rows.append([rival, *(f"{it['won']} - {it['drawn']} - {it['lost']}" for it in duels)])
    return table(["clingo against", *columns], rows)


def _groups(grid: Grid) -> str:
    rows = (
        [
            f"{group} ({len(cases)}), {model}",
            *(_tally(grid.column(Entry(solver, model), cases)) for solver in SOLVERS),
        ]
        for group, cases in GROUPS.items()
        for model in ENCODINGS
    )
    return table(["cases and encoding", *SOLVERS], rows)


def _ways_to_set(grid: Grid) -> dict[str, Callable[[str, str], list[Cell]]]:
    """The cells of a solver and an encoding on the tuning cases, by how its setting is chosen."""

    def in_hindsight(solver: str, model: str) -> list[Cell]:
        return grid.column(grid.best_setting(solver, model, TUNING_CASES), TUNING_CASES)

    return {
        "usual": lambda solver, model: grid.column(Entry(solver, model), TUNING_CASES),
        "tuned": lambda solver, model: grid.tuned(solver, model, TUNING_CASES),
        "in hindsight": in_hindsight,
    }


def _tuned(grid: Grid) -> str:
    ways = _ways_to_set(grid)
    rows = (
        [solver, *(_tally(way(solver, model)) for model in ENCODINGS for way in ways.values())]
        for solver in SOLVERS
    )
    headings = (f"{model}, {name}" for model in ENCODINGS for name in ways)
    return table([f"proved of {len(TUNING_CASES)}", *headings], rows)


def _gaps(grid: Grid) -> str:
    columns = []
    for way in _ways_to_set(grid).values():
        time = {(it, model): typical(way(it, model)) for it in SOLVERS for model in ENCODINGS}
        by_encoding = {it: time[it, PAPER] / time[it, COUNTING] for it in SOLVERS}
        gaps = {
            f"{PAPER} / {COUNTING}, over all solvers": geometric_mean(by_encoding.values()),
            f"{PAPER} / {COUNTING}, on clingo": by_encoding[CLINGO],
        }
        rivals = [solver for solver in SOLVERS if solver != CLINGO]
        fastest = min(time[rival, PAPER] for rival in rivals)
        gaps[f"fastest translation / clingo, on {PAPER}"] = fastest / time[CLINGO, PAPER]
        for rival in rivals:
            gaps[f"{rival} / clingo, on {COUNTING}"] = (
                time[rival, COUNTING] / time[CLINGO, COUNTING]
            )
        columns.append(gaps)
    rows = ([name, *(_times(gaps[name]) for gaps in columns)] for name in columns[0])
    return table(["ratio of typical times", *_ways_to_set(grid)], rows)


def _in_words(cell: Cell | None) -> str:
    """The median time and its range; or else what the first seed ended with."""
    if not cell:
        return "not run"
    times, first = [*map(charged, cell.runs)], cell.runs[0]
    if cell.proofs == len(times):
        return f"{cell.seconds():.2g} ({min(times):.2g} to {max(times):.2g})"
    if cell.proofs:
        return f"{cell.seconds():.2g} ({cell.proofs} of {len(times)} proved)"
    if first.cost is None:
        return _FAILURES.get(first.status, "no schedule")
    return f"cost {show_cost(first.cost)}"


def _by_case(grid: Grid, model: str) -> str:
    rows = []
    for case in CASES:
        cells = [grid.cells.get((case, Entry(solver, model))) for solver in SOLVERS]
        if any(cells):
            optimum = next(filter(None, cells)).runs[0].best_known
            rows.append([title_of(case), show_cost(optimum), *map(_in_words, cells)])
    return table(["case", "optimum", *SOLVERS], rows)


def _by_setting(grid: Grid, model: str) -> str:
    def short(cell: Cell | None) -> str:
        if not cell:
            return ""
        if cell.is_proved:
            return f"{cell.seconds():.2g}"
        return f"{cell.proofs} of {len(cell.runs)}" if cell.proofs else "-"

    entries = [Entry(solver, model, setting) for solver in SOLVERS for setting in SETTINGS[solver]]
    rows = (
        [
            f"{it.solver}, {it.setting}",
            *(short(grid.cells.get((case, it))) for case in TUNING_CASES),
        ]
        for it in entries
        if grid.column(it, TUNING_CASES)
    )
    return table(["setting", *map(title_of, TUNING_CASES)], rows)


def _options() -> str:
    rows = (
        [f"{solver}, {name}", options or "none"]
        for solver, settings in SETTINGS.items()
        for name, options in settings.items()
    )
    return table(["setting", "options"], rows)


def _families(records: Sequence[Record]) -> str:
    """The portfolio has two threads, and so is not ranked."""
    alone = [run for run in records if run.backend in HOSPITAL_BACKENDS]
    rows = []
    for family in (*FAMILIES, ""):
        runs = [run for run in alone if run.instance.startswith(family)]
        scores = Scores(Results(runs, Notes()))

        def cell(name: str, runs: Sequence[Record] = runs, scores: Scores = scores) -> str:
            proofs = sum(run.status.proved for run in runs if run.backend == name)
            if name not in scores.score:
                return f"no score; {proofs} proved"
            return f"{scores.score[name]:.0f} ({place_in_words(scores, name)}); {proofs} proved"

        rows.append([f"{family or 'all'} ({len(scores.ranked)})", *map(cell, HOSPITAL_BACKENDS)])
    return table(["hospitals", *HOSPITAL_BACKENDS], rows)


def _by_hospital(records: Sequence[Record]) -> str:
    results, backends = Results(records, Notes()), (*HOSPITAL_BACKENDS, "auto")
    rows = []
    for key, row in results.cells.items():
        runs = {cell.runs[0].backend: cell.runs[0] for cell in row.values()}
        best = results.best.get(key)

        def cell(run: Record, best: tuple[int, ...] | None = best) -> str:
            if run.cost is None:
                return _FAILURES.get(run.status, "no schedule")
            proof = f" in {figure(run.wall_seconds)} s" if run.status.proved else ""
            text = show_cost(run.cost) + proof
            return Bold(text) if run.cost == best else text

        bound = max((run.bound for run in runs.values() if run.bound), default=None)
        cells = (cell(runs[name]) for name in backends)
        rows.append([results.example[key].instance, show_cost(best), show_cost(bound), *cells])
    return table(["case", "best known", "highest bound", *backends], rows)


def _runs(study: Study) -> str:
    rows = (
        [
            name,
            str(len({run.instance for run in runs})),
            str(len(runs)),
            f"{sum(run.wall_seconds for run in runs) / 60:.0f}",
            f"{max(run.peak_mb for run in runs):,.0f}",
            str(sum(run.held_up for run in runs)),
            "; ".join(dict.fromkeys(machine_in_words(run.machine) for run in runs)),
        ]
        for name, runs in study.records.items()
    )
    return table(["part", "cases", "runs", "minutes", "most MB", "held up", "machine"], rows)


def _versions(study: Study) -> str:
    runs = [*study.records["question"], *study.records["hospitals"]]
    rows = {
        (
            run.name.partition(" / ")[0],
            run.formulation or "-",
            run.version,
            run.settings or "-",
        ): None
        for run in runs
    }
    return table(["solver", "formulation", "version", "settings"], sorted(rows))
