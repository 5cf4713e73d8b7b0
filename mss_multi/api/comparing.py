"""Comparing backends, and the comparison that results."""

import logging
from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from functools import cached_property
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING

import msgspec

from mss_multi.api.storing import PathLike, checked_path, load
from mss_multi.backends.registry import split_specs
from mss_multi.files import write_atomically
from mss_multi.formats.instances import find_instances
from mss_multi.formulations.encodings import read_encoding
from mss_multi.model import Backend, InputError, Instance
from mss_multi.model.checks import all_of_type, one_or_many
from mss_multi.model.wording import counted
from mss_multi.records import Notes, Record, duplicate_in_words, storable
from mss_multi.reporting.encodings import encoding_table
from mss_multi.reporting.findings import Findings
from mss_multi.reporting.report import report_files
from mss_multi.reporting.results import Results
from mss_multi.reporting.tables import Table
from mss_multi.runner.entrant import entrants_of
from mss_multi.runner.experiment import Experiment
from mss_multi.runner.job import Case, Limits
from mss_multi.runner.store import KeptSchedule, Mode, Store, as_kept, read_folder
from mss_multi.suite import best_known, suite

if TYPE_CHECKING:
    import pandas

DEFAULT_BACKENDS = ("asp", "cpsat", "maxsat")

_FIRST_COLUMNS = ("instance", "name", "status", "proved", "cost", "bound", "wall_seconds")

_log = logging.getLogger("mss_multi")


class Comparison:
    """The runs of a comparison, as `compare` returns them.

    `print` and a notebook show the result and the ranking. `to_frame` gives every run.
    """

    records: tuple[Record, ...]
    """One record for each run."""

    def __init__(self, runs: Sequence[tuple[Record, KeptSchedule]], notes: Notes) -> None:
        self._runs, self._notes = runs, notes
        self.records = tuple(record for record, _ in runs)

    @classmethod
    def read(cls, *folders: PathLike) -> "Comparison":
        """Load the runs of earlier comparisons, and merge them.

        Args:
            folders: One or more folders that `compare`, `write` or `mss-compare` wrote.
        """
        runs: dict[object, tuple[Record, KeptSchedule]] = {}
        notes = []
        for folder in map(checked_path, folders):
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
        """A sentence for each claim that the validator or another run shows to be false."""
        claims = self._findings.results.disagreements
        return [f"{record.instance}, {record.name}: {reason}" for record, reason in claims]

    @property
    def ok(self) -> bool:
        """Whether there was no disagreement, no invalid schedule and no crash."""
        return not self.disagreements and not self._findings.results.failed

    def write(self, folder: PathLike, *, overwrite: bool = False) -> Path:
        """Write the records, the schedules and the report, and return the path of report.md.

        Args:
            folder: Where to write. It is made if it does not exist.
            overwrite: Whether to replace the results that the folder already holds.
        """
        target = checked_path(folder).resolve()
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

    def to_frame(self) -> "pandas.DataFrame":
        """The runs as a pandas table, with a row for each run.

        There is a column for each field of `Record`. Two more are `name`, which is what reports
        call the backend, and `proved`, which says whether the run ended with a proof.
        """
        import pandas

        rows = [
            {**msgspec.to_builtins(record), "name": record.name, "proved": record.status.proved}
            for record in self.records
        ]
        columns = dict.fromkeys((*_FIRST_COLUMNS, *Record.__struct_fields__))
        return pandas.DataFrame(rows, columns=[*columns])

    def __repr__(self) -> str:
        return f"<Comparison of {counted(len(self.records), 'run')}>"

    def __str__(self) -> str:
        sentences = "\n".join(self._sentences())
        return "\n\n".join([sentences, *(table.plain() for table in self._tables())])

    def _repr_html_(self) -> str:
        sentences = f"<p>{'<br>'.join(map(escape, self._sentences()))}</p>"
        return "\n".join([sentences, *(table.html() for table in self._tables())])

    def _tables(self) -> list[Table]:
        tables = self._findings.summary_table(), encoding_table(self._findings.results)
        return [table for table in tables if table.rows]

    def _sentences(self) -> list[str]:
        """Whatever went wrong, then the result, and then the reasons to doubt it."""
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
        return [*troubles, *findings.sentences(), *findings.warnings()]

    @cached_property
    def _findings(self) -> Findings:
        return Findings(Results(self.records, self._notes))


def write_report(comparison: Comparison, folder: Path) -> Path:
    for name, content in report_files(comparison._findings):
        write_atomically(folder / name, content)
    return folder / "report.md"


def rewrite_report(comparison: Comparison, folder: Path) -> Path:
    """Write into the folder that the runs were read from. It fails if a comparison is using it."""
    with closing(Store(folder, "resume")):
        return write_report(comparison, folder)


def compare(
    instances: Instance | Iterable[Instance],
    backends: str | Backend | Sequence[str | Backend] = DEFAULT_BACKENDS,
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
    """Run every backend on every instance, validate each schedule, and rank the backends.

    Each run has a child process of its own. docs/comparing.md says how runs are timed and scored.

    Args:
        instances: One instance, or several.
        backends: One solver or several. Each is a name such as "cpsat", a name with a formulation
            and options such as "asp:direct[opt-strategy=bb]", or an object of your own.
        time_limit: The most seconds that each run may take.
        memory_limit: The most memory that the solver may use, in megabytes.
        threads: The number of threads that the solver may use.
        repeats: The number of runs of each backend on each instance. Each has the next seed.
        seed: The random seed of the first repeat. 0 keeps each solver's own.
        jobs: The number of runs that go on at once on this machine.
        scheduler: The address of a Dask scheduler, to run on a cluster instead. If the scheduler
            is lost, `RuntimeError` is raised, and the finished runs are in `out`.
        encoding: "paper", "counting", the path of an ASP file, or a list of these. Each backend
            that takes an encoding runs once with each.
        out: A folder. Each run is stored there as it ends, and the report is written at the end.
        resume: Whether to keep the runs that are already in `out`, and do only the rest.
    """
    cases = [Case(instance) for instance in all_of_type(instances, Instance, "the instances")]
    specs = split_specs(backends) if isinstance(backends, str) else one_or_many(backends)
    if resume and out is None:
        raise InputError("resuming needs the folder of the earlier results, as `out`")
    encodings = () if encoding is None else one_or_many(encoding)
    experiment = Experiment(
        cases=cases,
        entrants=entrants_of(specs),
        limits=Limits(time_limit, memory_limit, threads),
        encodings=[read_encoding(name) for name in encodings],
        repeats=repeats,
        seed=seed,
        jobs=jobs,
        scheduler=scheduler,
    )
    return carry_out(
        experiment,
        Notes(),
        None if out is None else checked_path(out),
        "resume" if resume else "new",
    )


def read_cases(
    paths: Sequence[Path],
    suite_name: str | None,
    constants: dict[str, str],
    on_unreadable: Callable[[str], object],
) -> list[Case]:
    """The instances of a suite, then those in files and folders. Unreadable ones are left out."""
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
    experiment: Experiment,
    notes: Notes,
    folder: Path | None,
    mode: Mode,
    on_progress: Callable[[int, int], None] = lambda done, planned: None,
) -> Comparison:
    """Run the experiment. Even after Ctrl-C, the folder gets a report of what has finished."""
    with ExitStack() as stack:
        executor = stack.enter_context(closing(experiment.executor()))
        entrants = experiment.described_entrants(executor)
        jobs = experiment.jobs_for(entrants)
        labels = tuple(entrant.label for entrant, _ in entrants)
        notes = msgspec.structs.replace(
            notes, backends=labels, planned_runs=len(jobs), duplicates=experiment.duplicates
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
    """A value that is the same for all copies of one run."""
    return (record.key, record.finished, record.name) if record.finished else None


def _all_known(records: Iterable[Record], runs: dict[object, tuple[Record, KeptSchedule]]) -> bool:
    return all(_identity(record) in runs for record in records)
