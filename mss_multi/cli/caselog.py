"""`template --from-log`: its options, and what it prints."""

from collections.abc import Sequence
from pathlib import Path

import click

from mss_multi.cli import common

_NOON = "12:00"

options = common.combined(
    click.option(
        "--from-log", type=common.PATH, metavar="FILE", help="A log of cases: CSV or a workbook."
    ),
    click.option(
        "--column",
        "columns",
        multiple=True,
        metavar="WHAT=HEADING",
        help="The heading or letter of the log's date, room, specialty, start, end or minutes, "
        "if it is not found. Repeatable.",
    ),
    click.option("--sheet", metavar="NAME", help="The log's sheet, or its number."),
    click.option(
        "--day-first/--month-first",
        default=None,
        show_default=False,
        help="How to read 03/04/2027, if the log does not show it.",
    ),
    click.option("--afternoon", metavar="TIME", help=f"When afternoons start.  [default: {_NOON}]"),
)


def write_workbook(
    path: Path,
    out: Path,
    overwrite: bool,
    columns: Sequence[str],
    sheet: str | None,
    day_first: bool | None,
    afternoon: str | None,
) -> None:
    from mss_multi.caselog.assumptions import assumptions, doubts, findings
    from mss_multi.caselog.cases import read_log
    from mss_multi.caselog.extract import naming
    from mss_multi.caselog.usage import Usage
    from mss_multi.caselog.workbook import pages_of
    from mss_multi.files import check_output
    from mss_multi.formats.instances import write_pages

    told, noon = _told(columns), _noon(afternoon or _NOON)
    if out.exists() and path.exists() and out.samefile(path):
        raise click.UsageError(f"{out} is the log itself; choose another name for --out")
    check_output(out, (".xlsx",), overwrite=overwrite)
    log = read_log(path, told, sheet, day_first)
    with naming(path):
        usage = Usage(log, noon)
    write_pages(out, pages_of(usage))
    for doubt in doubts(log, usage):
        click.echo(f"warning: {path}: {doubt}", err=True)
    click.echo("\n".join([*findings(log, usage), "Assumed:"]))
    for assumption in assumptions(log, usage):
        click.echo(f"  - {assumption}")


def _told(columns: Sequence[str]) -> dict[str, str]:
    from mss_multi.caselog.headings import ROLES

    pairs = (it.partition("=") for it in columns)
    told = {role.strip().lower(): name.strip() for role, _, name in pairs}
    if not told.keys() <= ROLES.keys() or not all(told.values()) or len(told) < len(columns):
        raise click.UsageError(
            f"--column takes each of {', '.join(ROLES)} once, as in room=Theatre or room=C"
        )
    if {"end", "minutes"} <= told.keys():
        raise click.UsageError("give a --column for either the end or the minutes")
    return told


def _noon(text: str) -> int:
    from mss_multi.caselog.sessions import DAWN, DUSK
    from mss_multi.caselog.times import clock_text, minute_of_day

    if not DAWN < (noon := minute_of_day(text) or 0) < DUSK:
        raise click.UsageError(
            f"--afternoon takes a time such as 13:30, between {clock_text(DAWN)} and "
            f"{clock_text(DUSK)}"
        )
    return noon
