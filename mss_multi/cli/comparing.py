"""The researcher's commands: mss-compare, report, backends, suite and best."""

import shlex
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

import click
from click.core import ParameterSource

import mss_multi
from mss_multi.cli import common
from mss_multi.cli.common import CONTEXT, PATH, Exit, complain

if TYPE_CHECKING:
    from mss_multi.runner.store import Mode


@click.command(context_settings=CONTEXT)
@click.argument("paths", metavar="[PATH]...", nargs=-1, type=PATH)
@click.option(
    "--backends", default="asp,cpsat,maxsat", metavar="SPEC,...", help="The solvers to compare."
)
@click.option(
    "--suite",
    metavar="NAME",
    help="Run a bundled set of instances. `mss-multi suite` lists the sets.",
)
@common.limits(is_for_each_run=True)
@click.option(
    "--repeats",
    default=1,
    metavar="N",
    help="How often each solver runs on each instance, each time with the next seed.",
)
@common.constants
@common.encodings
@click.option("--jobs", default=1, metavar="N", help="How many runs go on at once on this machine.")
@click.option("--scheduler", metavar="ADDRESS", help="Send the runs to this Dask cluster instead.")
@click.option(
    "--out",
    type=PATH,
    metavar="DIR",
    help="The folder for the results and the report.  [default: a new folder under reports/]",
)
@click.option(
    "--resume",
    is_flag=True,
    help="Go on with the comparison in --out: keep its finished runs, and do only the rest.",
)
@common.overwrite
@click.version_option(package_name="mss-multi")
def compare(
    paths: Sequence[Path],
    backends: str,
    suite: str | None,
    time_limit: float,
    memory_limit: int,
    threads: int,
    seed: int,
    repeats: int,
    constants: dict[str, str],
    encodings: Sequence[str],
    jobs: int,
    scheduler: str | None,
    out: Path | None,
    resume: bool,
    overwrite: bool,
) -> Exit:
    """Run solvers on Master Surgical Schedules, check every answer, and write a report.

    A PATH is an instance, or a folder of instances. If you give no PATH and no --suite, it runs a
    bundled sample. The sample has a shorter time limit, unless you give --time-limit.

    A SPEC names a solver, such as `cpsat`; `mss-multi backends` lists them. It may add a
    formulation, as in `asp:direct`, or name a class of your own, as in `module:Class`. A label may
    come first and solver options last, as in `bb=asp:direct[opt-strategy=bb]`.

    The exit status is 1 if a solver crashed, gave an invalid schedule or made a false claim. It is
    2 if some input could not be used.
    """
    from mss_multi.api.comparing import carry_out, read_cases
    from mss_multi.backends.registry import split_specs
    from mss_multi.formulations.encodings import read_encoding
    from mss_multi.records import Notes
    from mss_multi.runner.cluster import SchedulerLostError
    from mss_multi.runner.entrant import entrants_of
    from mss_multi.runner.experiment import Experiment
    from mss_multi.runner.job import Limits

    if resume and (overwrite or not out):
        raise click.UsageError("--resume needs --out, and cannot go with --overwrite")
    if not (paths or suite):
        suite, time_limit = "sample", _sample_limit(time_limit)
    entrants, limits = entrants_of(split_specs(backends)), Limits(time_limit, memory_limit, threads)
    chosen_encodings = [read_encoding(name) for name in encodings]
    unreadable = []

    def note_unreadable(message: str) -> None:
        complain(message, Exit.BAD_INPUT)
        unreadable.append(message)

    cases = read_cases(paths, suite, constants, note_unreadable)
    if not cases:
        return Exit.BAD_INPUT
    experiment = Experiment(
        cases=cases,
        entrants=entrants,
        limits=limits,
        encodings=chosen_encodings,
        repeats=repeats,
        seed=seed,
        jobs=jobs,
        scheduler=scheduler,
    )
    folder = out or _new_folder()
    notes = Notes(commands=(_command_line(),), unreadable=tuple(unreadable))
    try:
        with _progress_bar() as advance:
            mode: Mode = "resume" if resume else "overwrite" if overwrite else "new"
            comparison = carry_out(experiment, notes, folder, mode, advance)
    except (KeyboardInterrupt, SchedulerLostError) as stop:
        advice = f"to go on, add --resume --out {shlex.quote(str(folder))}"
        status = Exit.FAULT if isinstance(stop, SchedulerLostError) else Exit.INTERRUPTED
        return complain(
            f"{str(stop) or 'interrupted'}; the finished runs are kept: {advice}", status
        )
    click.echo(f"{comparison}\n\nReport: {folder / 'report.md'}")
    return Exit.FAULT if not comparison.ok else Exit.BAD_INPUT if unreadable else Exit.OK


@click.command()
@click.argument("folders", metavar="DIR...", nargs=-1, required=True, type=PATH)
@click.option(
    "--out",
    type=PATH,
    metavar="DIR",
    help="The folder for the report.  [default: DIR, or a new folder if there are several]",
)
@common.overwrite
def report(folders: Sequence[Path], out: Path | None, overwrite: bool) -> Exit:
    """Write a report anew from stored runs.

    Each DIR is a folder that mss-compare wrote. The runs of several folders are merged.
    """
    from mss_multi.api.comparing import rewrite_report

    comparison = mss_multi.Comparison.read(*folders)
    if len(folders) == 1 and (out is None or out.resolve() == folders[0].resolve()):
        written = rewrite_report(comparison, folders[0])
    else:
        written = comparison.write(out or _new_folder(), overwrite=overwrite)
    click.echo(f"{comparison}\n\nReport: {written}")
    return Exit.OK if comparison.ok else Exit.FAULT


@click.command()
def backends() -> None:
    """List the backends, and how to install a missing one."""
    from tabulate import tabulate

    from mss_multi.runner.entrant import describe_registered

    rows = [
        [name, ", ".join(backend.formulations), backend.fault or backend.version]
        for name, backend in describe_registered().items()
    ]
    click.echo(tabulate(rows, ["backend", "formulations", "version"], disable_numparse=True))


def _sample_limit(time_limit: float) -> float:
    from mss_multi.suite import SAMPLE_TIME_LIMIT

    source = click.get_current_context().get_parameter_source("time_limit")
    limit = SAMPLE_TIME_LIMIT if source is ParameterSource.DEFAULT else time_limit
    click.echo(
        f"Running a sample of the suite, with a limit of {limit:g} s for each run.", err=True
    )
    return limit


def _new_folder() -> Path:
    stamp = f"{datetime.now():%Y-%m-%d-%H%M%S}"
    names = (Path("reports", stamp if n == 1 else f"{stamp}-{n}") for n in count(1))
    return next(folder for folder in names if not folder.exists())


def _command_line() -> str:
    """The command as it was given, without the options for storing the results."""
    words, kept = iter(sys.argv[1:]), []
    for word in words:
        if word == "--out":
            next(words, None)
        elif word not in ("--resume", "--overwrite") and not word.startswith("--out="):
            kept.append(word)
    return shlex.join(["mss-compare", *kept])


@contextmanager
def _progress_bar() -> Iterator[Callable[[int, int], None]]:
    """A bar on a terminal. If the output goes to a file, a line after each tenth of the runs."""
    if not sys.stderr.isatty():

        def note(done: int, planned: int) -> None:
            if done == planned or done % max(1, planned // 10) == 0:
                click.echo(f"{done} of {planned} runs", err=True)

        yield note
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    columns = "Solving", BarColumn(), MofNCompleteColumn(), TimeElapsedColumn()
    with Progress(
        *columns, console=Console(stderr=True), refresh_per_second=2, transient=True
    ) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, planned: bar.update(task, completed=done, total=planned)


@click.command()
@click.argument("name", required=False)
@click.option(
    "--out",
    type=PATH,
    metavar="DIR",
    help="Write the suite's instances and their best known schedules into this folder.",
)
@common.overwrite
def suite(name: str | None, out: Path | None, overwrite: bool) -> None:
    """List the bundled sets of instances.

    With a NAME, it lists that set's instances and their best known costs. To run a set, use
    `mss-compare --suite NAME`.
    """
    from tabulate import tabulate

    from mss_multi import suite as graded
    from mss_multi.model.goals import level_names
    from mss_multi.records import show_cost

    known = graded.best_known()
    if name is None:
        if out:
            raise click.UsageError("--out needs the NAME of a suite")
        counts = [
            [
                title,
                len(members),
                sum(known[member.name].cost == known[member.name].bound for member in members),
            ]
            for title, members in graded.suites().items()
        ]
        click.echo(tabulate(counts, ["suite", "instances", "with a proved optimum"]))
        return
    members, rows = graded.suite(name), []
    if out:
        graded.write_suite(members, out, overwrite=overwrite)
    for member in members:
        instance, best = member.instance, known[member.name]
        bound = "proved" if best.bound == best.cost else show_cost(best.bound)
        levels = ", ".join(level_names(instance.levels))
        cost, origin = show_cost(best.cost), str(best.origin or "unknown")
        rows.append([member.name, instance.session_count, cost, bound, origin, levels])
    headings = ["instance", "sessions", "best known", "bound", "found by", "levels"]
    click.echo(tabulate(rows, headings, disable_numparse=True))
    if out:
        click.echo(f"\nWrote {out}")


@click.command()
@click.argument("folders", metavar="DIR...", nargs=-1, required=True, type=PATH)
def best(folders: tuple[Path, ...]) -> Exit:
    """Compare your runs with the best known costs.

    Each DIR is a folder that mss-compare wrote. A schedule that beats the best known cost is
    validated again. The exit status is 1 if the validator or the best known schedule shows that a
    run's claim is false.
    """
    from tabulate import tabulate

    from mss_multi.api.standings import standings
    from mss_multi.model.wording import counted
    from mss_multi.records import show_cost

    found = standings(folders)
    if not found:
        click.echo("None of these runs is on an instance of the suite.")
        return Exit.OK
    rows = [
        [
            standing.member.name,
            show_cost(standing.known.cost),
            show_cost(standing.cost),
            standing.backend,
            standing.verdict,
        ]
        for standing in found
    ]
    headings = ["instance", "best known", "yours", "by", "verdict"]
    click.echo(tabulate(rows, headings, disable_numparse=True))
    costs, bounds = (
        sum(standing.beats_cost for standing in found),
        sum(standing.beats_bound for standing in found),
    )
    click.echo(
        f"\nOf {counted(len(found), 'instance')}, these runs beat the best known cost on {costs}, "
        f"and the best known bound on {bounds}."
    )
    return Exit.FAULT if any(standing.faults for standing in found) else Exit.OK
