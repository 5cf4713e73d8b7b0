"""Comparing backends, and the comparison that results."""

import logging
import os
from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from functools import cached_property
from pathlib import Path

import msgspec

from mss_multi.api.storing import PathLike, load
from mss_multi.files import write_atomically
from mss_multi.formats.instances import find_instances
from mss_multi.formulations.encodings import read_encoding
from mss_multi.model import Backend, InputError, Instance
from mss_multi.records import Notes, Record, duplicate_in_words, storable
from mss_multi.reporting.encodings import encoding_table
from mss_multi.reporting.findings import Findings
from mss_multi.reporting.report import report_files
from mss_multi.reporting.results import Results
from mss_multi.reporting.statistics import time_table
from mss_multi.runner.entrant import entrants_of
from mss_multi.runner.job import Case, Limits
from mss_multi.runner.plan import Plan
from mss_multi.runner.store import KeptSchedule, Mode, Store, as_kept, read_folder
from mss_multi.suite import best_known, suite

DEFAULT_BACKENDS = ("asp", "cpsat", "maxsat")

_log = logging.getLogger("mss_multi")


class Comparison:
    """The runs of a comparison, as `compare` returns them. `str` gives the summary.

    `records` has a `Record` for each run.
    """

    def __init__(self, runs: Sequence[tuple[Record, KeptSchedule]], notes: Notes) -> None:
        self._runs, self._notes = runs, notes
        self.records: tuple[Record, ...] = tuple(record for record, _ in runs)

    @classmethod
    def read(cls, *folders: PathLike) -> "Comparison":
        """The runs that are stored in one or more folders, merged."""
        runs: dict[object, tuple[Record, KeptSchedule]] = {}
        notes = []
        for folder in map(Path, folders):
            records, note = read_folder(folder)
            if note not in notes or not _all_known(records, runs):  # else the folder is a copy
                notes.append(note)
            for number, record in enumerate(records):
                identity = _identity(record) or (folder.resolve(), number)
                runs[identity] = record, _schedule_file(folder, record)
        merged = Notes(
            commands=tuple(dict.fromkeys(command for note in notes for command in note.commands)),
            backends=tuple(dict.fromkeys(label for note in notes for label in note.backends)),
            planned_runs=sum(note.planned_runs for note in notes),
            unreadable=tuple(
                dict.fromkeys(message for note in notes for message in note.unreadable)
            ),
            duplicates=tuple(dict.fromkeys(names for note in notes for names in note.duplicates)),
        )
        return cls(list(runs.values()), merged)

    @property
    def disagreements(self) -> list[str]:
        """The claims that the validator or another run refutes."""
        claims = self._findings.results.disagreements
        return [f"{record.instance}, {record.name}: {reason}" for record, reason in claims]

    @property
    def ok(self) -> bool:
        """Whether there was no disagreement, no invalid schedule and no crash."""
        return not self.disagreements and not self._findings.results.failed

    def write(self, folder: PathLike, *, overwrite: bool = False) -> Path:
        """Write the records, the schedules and the report, and return the path of report.md."""
        target = Path(folder).resolve()
        if any(
            isinstance(kept, Path) and kept.is_relative_to(target / "schedules")
            for _, kept in self._runs
        ):
            raise InputError(f"{folder}: these runs were read from there; choose another folder")
        with closing(Store(Path(folder), "overwrite" if overwrite else "new")) as store:
            store.begin([], self._notes)
            records = store.add_all(self._runs)
            return write_report(
                Comparison([(record, None) for record in records], self._notes), store.folder
            )

    def __str__(self) -> str:
        findings = self._findings
        results = findings.results
        troubles = [
            *(f"disagreement: {claim}" for claim in self.disagreements),
            *(f"{run.status}: {run.instance}, {run.name}: {run.message}" for run in results.failed),
            *(
                f"the encoding has another objective: {run.instance}, {run.name}: {reason}"
                for run, reason in results.other_objectives
            ),
        ]
        if len(troubles) > 10:
            troubles[10:] = [f"and {len(troubles) - 10} more"]
        tables = [
            findings.summary_table(),
            encoding_table(results),
            findings.head_to_head(),
            time_table(results),
        ]
        shown = (table.plain() for table in tables if table.rows)
        sentences = [*findings.sentences(), *findings.warnings()]
        return "\n\n".join(filter(None, ["\n".join(troubles), *shown, "\n".join(sentences)]))

    @cached_property
    def _findings(self) -> Findings:
        return Findings(Results(self.records, self._notes))


def write_report(comparison: Comparison, folder: Path) -> Path:
    for name, content in report_files(comparison._findings):
        write_atomically(folder / name, content)
    return folder / "report.md"


def rewrite_report(comparison: Comparison, folder: Path) -> Path:
    """Into the folder that the runs were read from, unless another comparison is writing there."""
    with closing(Store(folder, "resume")):
        return write_report(comparison, folder)


def compare(
    instances: Iterable[Instance],
    backends: Sequence[str | Backend] = DEFAULT_BACKENDS,
    *,
    time_limit: float = Limits.time_limit,
    memory_limit: int = Limits.memory_limit,
    threads: int = Limits.threads,
    repeats: int = 1,
    seed: int = 0,
    jobs: int = 1,
    scheduler: str | None = None,
    encoding: PathLike | Sequence[PathLike] | None = None,
    out: PathLike | None = None,
    resume: bool = False,
) -> Comparison:
    """Run every backend on every instance, each run in a child process of its own.

    `encoding` is "paper", "counting", the path of an ASP file, or a list of these. Each backend
    that takes an encoding runs once with each.
    With `out`, each run is stored there as it ends, and the report is written at the end.
    Raises RuntimeError if the scheduler is lost; the finished runs are then in `out`.
    """
    cases = [Case(instance) for instance in instances]
    if isinstance(backends, str) or not all(isinstance(case.instance, Instance) for case in cases):
        raise TypeError("expected a list of instances, as from `load`, and a list of backends")
    if resume and out is None:
        raise InputError("resuming needs the folder of the earlier results, as `out`")
    encodings = [encoding] if isinstance(encoding, str | os.PathLike) else encoding
    plan = Plan(
        cases=cases,
        entrants=entrants_of(backends),
        limits=Limits(time_limit, memory_limit, threads),
        encodings=[read_encoding(name) for name in encodings or ()],
        repeats=repeats,
        seed=seed,
        jobs=jobs,
        scheduler=scheduler,
    )
    return carry_out(
        plan, Notes(), None if out is None else Path(out), "resume" if resume else "new"
    )


def read_cases(
    paths: Sequence[Path],
    suite_name: str | None,
    constants: dict[str, str],
    on_unreadable: Callable[[str], object],
) -> list[Case]:
    """The instances of a suite, then those in files and folders, less any that cannot be read."""
    files = [_from_here(member.path) for member in suite(suite_name)] if suite_name else []
    for path in paths:
        try:
            files += find_instances(path)
        except (InputError, OSError) as error:
            on_unreadable(str(error))
    cases, best_costs = [], {best.digest: best.cost for best in best_known().values()}
    for file in files:
        try:
            case = Case(load(file, constants), constants)
            cases.append(replace(case, best_known=best_costs.get(case.content_hash)))
        except (InputError, OSError) as error:
            on_unreadable(str(error))
    return cases


def _from_here(path: Path) -> Path:
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path


def carry_out(
    plan: Plan,
    notes: Notes,
    folder: Path | None,
    mode: Mode,
    on_progress: Callable[[int, int], None] = lambda done, planned: None,
) -> Comparison:
    """Run the plan. Even after Ctrl-C, the folder gets a report of what has finished."""
    with ExitStack() as stack:
        executor = stack.enter_context(closing(plan.executor()))
        entrants = plan.described_entrants(executor)
        jobs = plan.jobs_for(entrants)
        labels = tuple(entrant.label for entrant, _ in entrants)
        notes = msgspec.structs.replace(
            notes, backends=labels, planned_runs=len(jobs), duplicates=plan.duplicates
        )
        notes = storable(notes)
        for names in notes.duplicates:
            _log.warning("%s", duplicate_in_words(names))
        runs: list[tuple[Record, KeptSchedule]] = []
        store = None
        if folder:
            store = stack.enter_context(closing(Store(folder, mode)))
            reused, jobs = store.begin(jobs, notes)
            runs += [(record, _schedule_file(folder, record)) for record in reused]
        on_progress(len(runs), notes.planned_runs)
        try:
            for run in as_kept(executor.run(jobs), jobs):
                if store:
                    (record,) = store.add_all([run])
                    runs.append((record, _schedule_file(store.folder, record)))
                else:
                    runs.append(run)
                on_progress(len(runs), notes.planned_runs)
        finally:
            executor.close()
            comparison = Comparison(runs, notes)
            if store:
                write_report(comparison, store.folder)
    return comparison


def _schedule_file(folder: Path, record: Record) -> Path | None:
    """The record's schedule, unless it is missing or lies outside the folder."""
    file = (folder / (record.schedule or "")).resolve()
    return file if file.is_file() and file.is_relative_to(folder.resolve()) else None


def _identity(record: Record) -> tuple[str, str, str] | None:
    """Equal for copies of one run."""
    return (record.key, record.finished, record.name) if record.finished else None


def _all_known(records: Iterable[Record], runs: dict[object, tuple[Record, KeptSchedule]]) -> bool:
    return all(_identity(record) in runs for record in records)
