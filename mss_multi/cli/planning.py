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
        help="Write the schedule: .html, .xlsx, .csv, .json or .lp. Can be repeated.",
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
    common.limits(is_for_each_run=False),
)
_schedule = common.combined(
    click.argument("schedule_path", metavar="SCHEDULE", type=PATH),
    click.option(
        "--sheet", metavar="NAME", help="The sheet to read, if the workbook has several schedules."
    ),
)


@click.command()
@common.instance
@_solving
@common.encoding
def solve(
    path: Path, constants: dict[str, str], outs: Sequence[Path], overwrite: bool, **options: Any
) -> Exit:
    """Find the best schedule, or say why there is none.

    INSTANCE is the hospital's file, such as hospital.xlsx. Ctrl-C stops the search, and keeps the
    best schedule so far.

    The exit status is 3 if no schedule exists, and 4 if none was found in time.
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

    SCHEDULE is a workbook or a CSV file, with either a weekly wall timetable or a schedule by
    dates. It can also be a JSON schedule, a file of mss/4 facts, or clingo's output.

    If the schedule breaks a rule, the exit status is 1, and nothing is written to --out.
    """
    from mss_multi.cli.outcome import check_outputs, is_planners, present_verdict
    from mss_multi.formats.schedules import read_schedule

    check_outputs(outs, overwrite, path)
    instance = mss_multi.load(path, constants)
    placed = read_schedule(schedule_path, instance, sheet)
    return present_verdict(instance, placed, outs, plain=is_planners(path))


@click.command()
@common.instance
@common.time_limit()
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
    "--close",
    nargs=2,
    multiple=True,
    metavar="ROOM DAYS",
    help="Close a room on these days. Can be repeated.",
)
@click.option(
    "--cap",
    nargs=3,
    multiple=True,
    type=(str, str, click.IntRange(min=0)),
    metavar="SPECIALTY DAYS N",
    help="Let a specialty work on at most N room-days in these days. A room-day is one room on "
    "one day. Can be repeated.",
)
@click.option("--freeze-before", metavar="DAY", help="Change nothing before this day.")
@click.option(
    "--changes-first",
    is_flag=True,
    help="Change as few sessions as the rules allow, even if more changes would serve the goals.",
)
@click.option(
    "--max-changes",
    type=click.IntRange(min=0),
    metavar="N",
    help="Change at most N sessions, and get the best schedule that this allows. No measure will "
    "be worse than after the smallest possible repair.",
)
@click.option(
    "--options",
    "several",
    is_flag=True,
    help="Offer several repairs, from few changes to many. An .html file in --out shows them side "
    "by side. Any other file is written once for each repair, with its number.",
)
@click.option(
    "--reopen",
    is_flag=True,
    help="Book rooms on days that SCHEDULE leaves out. Otherwise they stay closed.",
)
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

    INSTANCE is the hospital as it now stands, and SCHEDULE is the one in use. If SCHEDULE is for
    earlier dates, such as last quarter, its repeating pattern is continued into the new plan.

    A DAY is a date such as 2027-02-15, or a day's number. DAYS is one day, or FIRST..LAST with
    both days included.

    Ctrl-C stops the search, and keeps the best repair so far. The exit status is 3 if no repair
    exists, and 4 if none was found in time.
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
        raise click.UsageError("--changes-first cannot be used with --max-changes or --options")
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
        search = choosing.search_in_view(problem, max_changes, options, deadline, several=several)
        if search.mended and not search.choices:
            return choosing.refuse_too_few(search, max_changes)
        problem, result = search.bounded_problem, search.result()
    else:
        result = solve_in_view(problem, options, deadline)
    if close and result.schedule:
        click.echo(f"note: enter the closure in {path} too, for later commands", err=True)
    if several and result.schedule:
        return choosing.present_choices(search, outs, options["backend"], placed)
    plain = is_planners(path)
    status = present(problem, result, outs, options, deadline, plain=plain, source=placed)
    if result.schedule and not limited:
        choosing.point_to_fewer_changes(problem, result.schedule, options, deadline)
    return status
