"""The planner's commands: solve, validate, explain and reschedule."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

import mss_multi
from mss_multi.api.deadline import Deadline
from mss_multi.cli import common
from mss_multi.cli.common import PATH, Exit

_writing = common.combined(
    click.option(
        "--out",
        "outs",
        multiple=True,
        type=PATH,
        metavar="FILE",
        help="Write the schedule: .html, .xlsx, .csv, .json or .lp. Repeatable.",
    ),
    common.overwrite,
)
_solving = common.combined(
    _writing,
    click.option(
        "--backend",
        default=common.DEFAULT_BACKEND,
        metavar="SPEC",
        help="The solver; `mss-multi backends` lists them.",
    ),
    common.limits(threads=None),
)
_schedule = common.combined(
    click.argument("schedule_path", metavar="SCHEDULE", type=PATH),
    click.option("--sheet", metavar="NAME", help="The schedule's sheet, where there are several."),
)


@click.command()
@common.instance
@_solving
@common.encoding
def solve(
    path: Path, constants: dict[str, str], outs: Sequence[Path], overwrite: bool, **options: Any
) -> Exit:
    """Find the best schedule, or say why there is none.

    Ctrl-C stops the search, and keeps the best schedule so far. Exit status 3 means that no
    schedule exists, and 4 that none was found in time.
    """
    deadline = Deadline(options["time_limit"])
    from mss_multi.runner.entrant import warming_up

    with warming_up(options["backend"]):
        from mss_multi.cli.outcome import check_outputs, is_planners, present
        from mss_multi.cli.progress import solve_in_view

        check_outputs(outs, overwrite, path)
        instance = mss_multi.load(path, constants)
    result = solve_in_view(instance, options, deadline)
    return present(instance, result, outs, options, deadline, plain=is_planners(path))


@click.command()
@common.instance
@_schedule
@_writing
def validate(
    path: Path,
    constants: dict[str, str],
    schedule_path: Path,
    sheet: str | None,
    outs: Sequence[Path],
    overwrite: bool,
) -> Exit:
    """Check a schedule against the rules, and say how good it is.

    SCHEDULE is a wall timetable or a dated schedule, as a workbook or CSV; or JSON, mss/4 facts
    or clingo's output. Exit status 1 means that it breaks a rule; it is then not written.
    """
    from mss_multi.cli.outcome import check_outputs, is_planners, present_verdict
    from mss_multi.formats.schedules import read_schedule

    check_outputs(outs, overwrite, path)
    instance = mss_multi.load(path, constants)
    placed = read_schedule(schedule_path, instance, sheet)
    return present_verdict(instance, placed, outs, plain=is_planners(path))


@click.command()
@common.instance
@common.time_limit
def explain(path: Path, constants: dict[str, str], time_limit: float) -> None:
    """Say why there is no schedule, or what the best one misses."""
    deadline = Deadline(time_limit)
    from mss_multi.runner.entrant import warming_up

    with warming_up("cpsat"):
        from mss_multi.api.solving import explain_by

        instance = mss_multi.load(path, constants)
    click.echo(explain_by(instance, deadline))


@click.command()
@common.instance
@_schedule
@click.option(
    "--close", nargs=2, multiple=True, metavar="ROOM DAYS", help="Close a room. Repeatable."
)
@click.option(
    "--cap",
    nargs=3,
    multiple=True,
    type=(str, str, click.IntRange(min=0)),
    metavar="SPECIALTY DAYS N",
    help="Give a specialty at most N room-days in these days. Repeatable.",
)
@click.option("--freeze-before", metavar="DAY", help="Change nothing before this day.")
@click.option("--changes-first", is_flag=True, help="Fewest changes first, within the rules.")
@click.option(
    "--max-changes",
    type=click.IntRange(min=0),
    metavar="N",
    help="The best schedule within N changed sessions, and no measure worse than with the fewest.",
)
@click.option(
    "--options",
    "several",
    is_flag=True,
    help="Offer a few repairs, from few changes to many. An .html file compares them; "
    "other files are numbered.",
)
@click.option("--reopen", is_flag=True, help="Book rooms on days that the schedule has closed.")
@_solving
def reschedule(
    path: Path,
    constants: dict[str, str],
    schedule_path: Path,
    sheet: str | None,
    close: Sequence[tuple[str, str]],
    cap: Sequence[tuple[str, str, int]],
    freeze_before: str | None,
    changes_first: bool,
    max_changes: int | None,
    several: bool,
    reopen: bool,
    outs: Sequence[Path],
    overwrite: bool,
    **options: Any,
) -> Exit:
    """Repair a schedule or a wall timetable, with few changes.

    INSTANCE is the hospital as it now stands. A DAY is a date such as 2027-02-15, or a day's
    number. DAYS is one day, or FIRST..LAST with both included. Ctrl-C keeps the best repair so
    far. Exit status 3 means that no repair exists, and 4 that none was found in time.

    If SCHEDULE is that of an earlier plan, its repeating pattern is carried forward.
    """
    deadline = Deadline(options["time_limit"])
    from mss_multi.api.rescheduling import repair_problem
    from mss_multi.cli import choosing
    from mss_multi.cli.changes import Arguments
    from mss_multi.cli.outcome import check_outputs, is_planners, present
    from mss_multi.cli.progress import solve_in_view
    from mss_multi.formats.schedules import read_schedule

    limited = several or max_changes is not None
    if limited and changes_first:
        raise click.UsageError("--changes-first goes with neither --max-changes nor --options")
    check_outputs(choosing.files_for_choices(outs) if several else outs, overwrite, path)
    instance = mss_multi.load(path, constants)
    arguments = Arguments(instance)
    first_free = None if freeze_before is None else arguments.day("--freeze-before", freeze_before)
    placed = read_schedule(schedule_path, instance, sheet)
    problem = repair_problem(
        instance,
        placed.schedule,
        close=arguments.closures(close),
        caps=arguments.caps(cap),
        freeze_before=first_free,
        changes_first=changes_first,
        reopen=reopen,
        last_listed=max((day for _, day, _ in placed.cells), default=None),
        changes_limited=limited,
    )
    if limited:
        ladder = choosing.search_in_view(problem, max_changes, options, deadline, several=several)
        if ladder.mended and not ladder.choices:
            return choosing.refuse_too_few(ladder, max_changes)
        problem, result = ladder.bounded_problem, ladder.result()
    else:
        result = solve_in_view(problem, options, deadline)
    if close and result.schedule:
        click.echo(f"note: enter the closure in {path} too, for later commands", err=True)
    if several and result.schedule:
        return choosing.present_choices(ladder, outs, options["backend"], placed)
    plain = is_planners(path)
    status = present(problem, result, outs, options, deadline, plain=plain, source=placed)
    if result.schedule and not limited:
        choosing.point_to_fewer_changes(problem, result.schedule, options, deadline)
    return status
