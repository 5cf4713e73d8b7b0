"""Running a part of the study, and storing its runs in a form that may be published."""

import re
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from pathlib import Path
from time import perf_counter

import click
import msgspec

from benchmarks.study.plan import Part
from mss_multi import InputError, Record
from mss_multi.model.wording import listed
from mss_multi.records import Notes, show_cost
from mss_multi.runner.entrant import Entrant
from mss_multi.runner.experiment import Executor, Experiment, LocalExecutor
from mss_multi.runner.job import Job, Limits
from mss_multi.runner.store import Store, as_kept

_FOLDERS = re.compile(r"""(?<![\w./])/(?:[^\s/'"]+/)+""")


def run_part(part: Part, folder: Path, jobs: int, command: str) -> None:
    """Do the runs that the folder lacks. All first runs of a batch come before its repeats."""
    cases, absent = {}, []
    for name in dict.fromkeys(name for batch in part.batches for name in batch.cases):
        try:
            cases[name] = part.load(name)
        except FileNotFoundError:
            absent.append(name)
    skipped = []
    if absent:
        skipped.append(f"no licence to copy, and not found under MSS_CASES: {listed(absent, 3)}")
    with ExitStack() as stack:
        planned: list[tuple[Executor, list[Job]]] = []
        for batch in part.batches:
            at_once = jobs if batch.threads == 1 else 1
            executor = stack.enter_context(closing(LocalExecutor(at_once)))
            present = [cases[name] for name in batch.cases if name in cases]
            if present and (entrants := list(_usable(batch.entrants, executor, skipped))):
                experiment = Experiment(
                    cases=present,
                    entrants=entrants,
                    limits=Limits(batch.seconds, threads=batch.threads),
                    repeats=part.seeds,
                    seed=batch.seed,
                    jobs=at_once,
                )
                planned.append(
                    (executor, experiment.jobs_for(experiment.described_entrants(executor)))
                )
        for reason in skipped:
            click.echo(f"{folder.name}: skipped, {reason}", err=True)
        if planned:
            notes = Notes(commands=(command,), unreadable=tuple(map(_without_folders, skipped)))
            _run(part, planned, stack.enter_context(closing(Store(folder, "resume"))), notes)


def _usable(
    entrants: Sequence[Entrant], executor: Executor, skipped: list[str]
) -> Iterator[Entrant]:
    for entrant in entrants:
        try:
            executor.describe(entrant)
        except InputError as error:
            skipped.append(str(error))
        else:
            yield entrant


def _run(
    part: Part, planned: Sequence[tuple[Executor, list[Job]]], store: Store, notes: Notes
) -> None:
    every = [job for _, jobs in planned for job in jobs]
    first_seed = min(job.seed for job in every)
    notes = msgspec.structs.replace(
        notes,
        backends=tuple(dict.fromkeys(job.entrant.label for job in every)),
        planned_runs=sum(job.seed == first_seed for job in every),
    )
    # The store would put each spec, with any path in it, back into the records that it keeps.
    shown = [
        replace(job, entrant=replace(job.entrant, text=_without_folders(job.entrant.text)))
        for job in every
    ]
    records, left = store.begin(shown, notes)
    missing, start = {job.key for job in left}, perf_counter()
    click.echo(f"{store.folder.name}: {len(records)} stored runs are kept", err=True)

    def is_due(job: Job, stage: str) -> bool:
        if job.key not in missing or (job.seed == first_seed) != (stage == "run"):
            return False
        if stage == "run":
            return True
        pair = job.case.content_hash, job.entrant.label
        return any(run.status.proved for run in records if (run.instance_hash, run.label) == pair)

    for executor, jobs in planned:
        for stage in ("run", "repeat"):
            due = [job for job in jobs if is_due(job, stage)]
            for done, (run, schedule) in enumerate(as_kept(executor.run(due), due), 1):
                kept = schedule if part.keeps_schedules else None
                records += store.add_all([(publishable(run), kept)])
                click.echo(
                    f"{store.folder.name}, {perf_counter() - start:.0f} s, {stage} {done} of "
                    f"{len(due)}: {run.instance}, {run.name}: {run.status} {show_cost(run.cost)} "
                    f"in {run.wall_seconds:.2f} s {run.message}".rstrip(),
                    err=True,
                )


def publishable(run: Record) -> Record:
    """Without this machine's name and folders, and without text that could quote the instance."""
    return msgspec.structs.replace(
        run,
        backend=_without_folders(run.backend),
        settings=_without_folders(run.settings),
        encoding=run.encoding and _without_folders(run.encoding),
        host="",
        output="",
        message="",
    )


def _without_folders(text: str) -> str:
    return _FOLDERS.sub("", text)
