"""`reschedule --max-changes` and `--options`: the search with its progress, and the choices."""

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote

import click
from tabulate import tabulate

from mss_multi.api.deadline import Deadline
from mss_multi.api.few_changes import (
    MOST_CHOICES,
    FewChanges,
    Solve,
    changed_sessions,
    fewest_changes,
)
from mss_multi.api.solving import compile_ahead, solve, usual_threads
from mss_multi.cli.common import Exit, complain
from mss_multi.cli.progress import showing
from mss_multi.files import write_atomically
from mss_multi.formats.walls.schedule import PlacedSchedule
from mss_multi.model import Instance, Level, Schedule, Status
from mss_multi.model.goals import cost_in_words
from mss_multi.model.wording import counted, listed
from mss_multi.presenting import saving
from mss_multi.presenting.options import Options
from mss_multi.presenting.view import View

_MOST_LINES = 12
_MANY_CHANGES, _MANY_OF_THE_SESSIONS, _MANY_TIMES_THE_FEWEST = 10, 0.05, 2
_SECONDS_FOR_THE_FEWEST = 2.0
_TIME_FOR_FINDING_CHOICES = 0.8  # of the limit; the rest is for explaining and saving each one


def search_in_view(
    problem: Instance,
    most_changes: int | None,
    options: Mapping[str, Any],
    deadline: Deadline,
    *,
    several: bool,
) -> FewChanges:
    """Search while showing progress. Ctrl-C keeps the choices so far, if there are any."""
    compile_ahead(problem, options["backend"], deadline)
    if several:
        deadline = deadline.part(_TIME_FOR_FINDING_CHOICES)
    search = FewChanges(problem, most_changes, _solver(options), deadline)

    def standing() -> str:
        choices = search.choices
        return cost_in_words(problem.levels, choices[-1].cost) if choices else "no schedule yet"

    try:
        with showing(standing):
            (search.find_choices if several else search.find_the_best)()
    except KeyboardInterrupt:
        if not search.choices:
            raise
        click.echo("note: stopped, with the best so far", err=True)
    return search


def refuse_too_few(search: FewChanges, most_changes: int | None) -> Exit:
    result = search.result()
    click.echo(f"{result.status}: with --max-changes {most_changes}, {result.message}.")
    return Exit.INFEASIBLE if result.status is Status.INFEASIBLE else Exit.NOT_FOUND


def files_for_choices(outs: Sequence[Path]) -> list[Path]:
    """All that `present_choices` may write."""
    numbered = (path for n in range(1, MOST_CHOICES + 1) for path in _files_of(n, outs))
    return [*_pages(outs), *numbered]


def present_choices(
    search: FewChanges, outs: Sequence[Path], backend: str, source: PlacedSchedule
) -> Exit:
    views = [View(search.problem, choice.schedule, source) for choice in search.choices]
    shown = Options(views, _remark(search))
    files = [_files_of(option.number, outs) for option in shown.options]
    for view, paths in zip(views, files, strict=True):
        for path in paths:
            saving.write_schedule(path, view)
    for page in _pages(outs):
        links = [[(path.name, _address(path, page)) for path in paths] for paths in files]
        write_atomically(page, shown.page(links))

    headings, rows = shown.table
    blocks = [
        f"{shown.losses} {shown.remark}".strip(),
        tabulate(rows, headings, disable_numparse=True),
    ]
    for option, paths in zip(shown.options, files, strict=True):
        lines = [f"{option.title}. {option.lead}{':' if option.changes else '.'}"]
        lines += map(str, option.changes[:_MOST_LINES])
        if more := len(option.changes[_MOST_LINES:]):
            lines.append(f"And {counted(more, 'more such line')}; an .html page has all.")
        if option.number > 1:
            lines.append(f"It buys: {'; '.join(option.gains)}.")
            if option.drawbacks:
                lines.append(f"It costs: {'; '.join(option.drawbacks)}.")
        if paths:
            lines.append(f"Wrote {listed(paths, len(paths))}")
        blocks.append("\n  ".join(lines))
    if not outs:
        blocks.append("With --out choices.html, each choice is saved, and one page compares them.")
    elif pages := _pages(outs):
        blocks.append(f"Wrote {listed(pages)}, with all the choices")
    click.echo("\n\n".join(blocks))
    if fault := search.fault:
        return complain(f"{backend}: {fault.message}", Exit.FAULT)
    return Exit.OK


def point_to_fewer_changes(
    problem: Instance, schedule: Schedule, options: Mapping[str, Any], deadline: Deadline
) -> None:
    """Say so if the goals have changed much more than the rules need."""
    changed = changed_sessions(problem, schedule)
    many = max(_MANY_CHANGES, _MANY_OF_THE_SESSIONS * problem.session_count)
    if changed <= many or problem.levels[0] == Level.CHANGES:
        return
    fewest, seconds = None, min(deadline.seconds_left, _SECONDS_FOR_THE_FEWEST)
    with suppress(KeyboardInterrupt):
        fewest = fewest_changes(problem, _solver(options), seconds)
    if fewest is None or changed > _MANY_TIMES_THE_FEWEST * fewest:
        enough = "" if fewest is None else f", where {fewest:,} would keep the rules"
        click.echo(
            f"note: the goals have changed {changed:,} sessions{enough}. So the column After also "
            "shows improvements that you did not ask for. To change only what is needed, add "
            "--changes-first. --max-changes N allows N changes, and --options offers a choice",
            err=True,
        )


def _solver(options: Mapping[str, Any]) -> Solve:
    threads = (
        usual_threads(options["backend"]) if options["threads"] is None else options["threads"]
    )
    return partial(solve, **{**options, "threads": threads})


def _remark(search: FewChanges) -> str:
    fewest = search.fewest_in_words
    remark = f"{fewest[0].upper()}{fewest[1:]}."
    if len(search.choices) == 1 and search.ran_out_of_time:
        return f"{remark} The time ran out before a further choice was found; raise --time-limit."
    if len(search.choices) == 1:
        return f"{remark} No more changes were found that help the goals and harm no measure."
    return (
        f"{remark} Each further choice is better than choice 1 by the goals. Where a figure "
        "gets worse, the choice says so."
    )


def _pages(outs: Sequence[Path]) -> list[Path]:
    return [out for out in outs if out.suffix.lower() == ".html"]


def _files_of(number: int, outs: Sequence[Path]) -> list[Path]:
    """The files for one choice. If only a page is asked for, each choice gets a workbook too.

    Otherwise the planner could not use a choice, since a second search may find other ones.
    """
    others = [out for out in outs if out not in _pages(outs)]
    unnumbered = others or [page.with_suffix(".xlsx") for page in outs]
    return [out.with_name(f"{out.stem}-{number}{out.suffix}") for out in unnumbered]


def _address(path: Path, page: Path) -> str:
    try:
        return quote(Path(os.path.relpath(path, page.parent)).as_posix())
    except ValueError:  # on another of Windows' drives
        return path.resolve().as_uri()
