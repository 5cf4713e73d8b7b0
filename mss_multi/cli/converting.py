"""The commands that write instances and models: template, convert, generate, export, decode."""

from pathlib import Path
from typing import Any

import click

import mss_multi
from mss_multi.cli import common
from mss_multi.cli.common import PATH, Exit

_INSTANCE_FILE = "an .xlsx, .json or .lp file, or a folder for CSV files"


def _column_values(
    _: click.Context, __: click.Parameter, texts: tuple[str, ...]
) -> list[tuple[str, str]]:
    parts = [text.partition("=") for text in texts]
    if not all(column and sign for column, sign, _ in parts):
        raise click.BadParameter("give a heading or letter and a value, as in Status=Done")
    return [(column, value) for column, _, value in parts]


@click.command()
@click.option(
    "--out",
    default="hospital.xlsx",
    type=PATH,
    help="Where to write: an .xlsx file, or a folder for CSV files.",
)
@common.overwrite
@click.option(
    "--from-wall", type=PATH, metavar="FILE", help="The timetable in use: a workbook or CSV."
)
@click.option("--first-day", metavar="DATE", help="With --from-wall: the first day of the plan.")
@click.option("--from-log", type=PATH, metavar="FILE", help="A log of cases: CSV or a workbook.")
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="WHAT=HEADING",
    help="Name a column of the log that is not recognised, as in room=Theatre or room=C. WHAT is "
    "date, room, specialty, start, end, minutes or site. Can be repeated.",
)
@click.option(
    "--keep",
    multiple=True,
    metavar="COLUMN=VALUE",
    callback=_column_values,
    help="Use only the log's rows with this value, as in Status=Done. Can be repeated.",
)
@click.option(
    "--drop",
    multiple=True,
    metavar="COLUMN=VALUE",
    callback=_column_values,
    help="Leave out the log's rows with this value. Can be repeated.",
)
@click.option(
    "--lengths",
    metavar="UNIT",
    help="The unit of the cases' lengths, if the log does not show it: minutes, hours or hhmm.",
)
@click.option("--sheet", metavar="NAME", help="The sheet that holds the timetable or the log.")
@click.option(
    "--day-first/--month-first",
    default=None,
    show_default=False,
    help="Whether 03/04/2027 is 3 April or March 4, if the log's other dates do not show that.",
)
@click.option("--afternoon", metavar="TIME", help="When afternoons start.  [default: 12:00]")
def template(out: Path, from_log: Path | None, columns: tuple[str, ...], **options: Any) -> None:
    """Write a filled-in workbook to start from.

    Without options, the workbook holds a made-up hospital for you to overwrite. With --from-wall,
    it is filled in from the timetable that you use now. With --from-log, it is filled in from a
    log of past cases, and plans the quarter after them.
    """
    from mss_multi.api.templates import OptionError

    pairs = [(role, heading) for role, _, heading in (text.partition("=") for text in columns)]
    try:
        written = mss_multi.template(out, from_log=from_log, columns=pairs, **options)
    except OptionError as error:
        raise click.UsageError(str(error)) from None
    if written.findings:
        click.echo("\n".join([*written.findings, "Assumed:"]))
        for assumption in written.assumptions:
            click.echo(f"  - {assumption}")
        click.echo(f"Wrote {out}. Check its sheets, then run:")
    else:
        click.echo(f"Wrote {out}, a made-up hospital. Put in your own data, then run:")
    timetable = out if out.suffix else out / "timetable.csv"
    if options["from_wall"]:
        click.echo(f"  mss-multi validate {out} {timetable} --out wall.html  # the page to print")
        click.echo("After you have entered a closure or somebody's leave:")
        click.echo(f"  mss-multi reschedule {out} {timetable} --changes-first --out new.html")
        return
    if from_log:
        click.echo(f"  mss-multi validate {out} {timetable}  # how good the timetable in use is")
    click.echo(f"  mss-multi solve {out} --out schedule.html")


@click.command()
@common.instance
@click.option("--out", required=True, type=PATH, help=f"Where to write: {_INSTANCE_FILE}.")
@common.overwrite
def convert(path: Path, constants: dict[str, str], out: Path, overwrite: bool) -> None:
    """Write an instance in another format."""
    from mss_multi.files import spare_input

    spare_input([out], path)
    mss_multi.save(mss_multi.load(path, constants), out, overwrite=overwrite)
    click.echo(f"Wrote {out}")


@click.command()
@click.argument("family")
@click.option("--seed", default=1, metavar="N", help="The random seed of the first hospital.")
@click.option(
    "--count",
    default=1,
    type=click.IntRange(min=1),
    metavar="N",
    help="How many hospitals to make, each with the next seed.",
)
@click.option("--rooms", type=int, metavar="N", help="How many rooms.  [default: the family's]")
@click.option(
    "--specialties", type=int, metavar="N", help="How many specialties.  [default: the family's]"
)
@click.option("--days", type=int, metavar="N", help="How many days.  [default: the family's]")
@click.option(
    "--out",
    type=PATH,
    help="Where to write: a folder for .lp files, or one .lp, .json or .xlsx file.",
)
@common.overwrite
def generate(
    family: str, seed: int, count: int, out: Path | None, overwrite: bool, **size: int
) -> None:
    """Make up hospitals to test solvers on.

    FAMILY is the kind of hospital. For the paper's problems, it is A, B, C, D, tight, nested,
    needs, shifting or rescheduling. With a hospital's own rules, it is teams, hours, pattern, beds
    or timetable.

    One seed gives the same hospital on every machine. Without --out, the instance is printed as
    ASP facts.
    """
    from mss_multi.files import check_output
    from mss_multi.formats.asp.writer import instance_text
    from mss_multi.formats.instances import SUFFIXES, write_instance

    if count > 1 and (out is None or out.suffix):
        raise click.UsageError("several instances need a folder, as --out")
    instances = [mss_multi.generate(family, seed=seed + number, **size) for number in range(count)]
    if out is None:
        click.echo(instance_text(instances[0]), nl=False)
        return
    paths = [out if out.suffix else out / f"{instance.name}.lp" for instance in instances]
    for path in paths:
        check_output(path, SUFFIXES[:-1], overwrite=overwrite)
    for path, instance in zip(paths, instances, strict=True):
        write_instance(path, instance)
        click.echo(f"Wrote {path}")


@click.command()
@common.instance
@click.option(
    "--out",
    required=True,
    type=PATH,
    metavar="FILE",
    help="Write the model: .wcnf, .opb, .mps or .lp.",
)
@click.option(
    "--formulation",
    type=click.Choice(["compact", "direct", "translated"]),
    help="How the problem is modelled.  [default: compact]",
)
@click.option(
    "--wcnf-form",
    type=click.Choice(["old", "2022"]),
    default="old",
    help='The form of a .wcnf file. "old" starts with a p line, and "2022" does not.',
)
@click.option(
    "--strict-header",
    is_flag=True,
    help="Give an .opb file the pseudo-Boolean competition's exact header. clasp refuses it.",
)
@click.option(
    "--level",
    type=click.IntRange(min=1),
    metavar="N",
    help="Minimise only the Nth goal, instead of all.",
)
@click.option(
    "--costs", metavar="A,B,...", help="With --level: the most that each earlier goal may cost."
)
@common.encoding
@common.overwrite
def export(
    path: Path,
    constants: dict[str, str],
    out: Path,
    formulation: str | None,
    wcnf_form: str,
    strict_header: bool,
    level: int | None,
    costs: str | None,
    encoding: str | None,
    overwrite: bool,
) -> None:
    """Write a self-contained model for an outside solver.

    Afterwards, `mss-multi decode` turns the solver's answer into a schedule. An .lp file needs no
    decoding: give clingo's output straight to `mss-multi validate`.
    """
    from mss_multi.api.exporting import check_model_path
    from mss_multi.files import spare_input

    spare_input([out], path)
    check_model_path(out, overwrite=overwrite)
    chosen = mss_multi.export(
        mss_multi.load(path, constants),
        out,
        formulation=formulation,
        encoding=encoding,
        earlier_costs=_earlier_costs(level, costs, out.suffix.lower()),
        wcnf_form=wcnf_form,
        strict_header=strict_header,
        overwrite=overwrite,
    )
    click.echo(f"Wrote {out} ({chosen})")


def _earlier_costs(level: int | None, costs: str | None, suffix: str) -> list[int] | None:
    """The whole cost may be given, just as `decode` prints it."""
    if level is None:
        if costs is not None:
            raise click.UsageError("--costs needs --level")
        return None
    if suffix == ".lp":
        raise click.UsageError("an .lp file keeps the levels apart, and takes no --level")
    try:
        held = [int(cost) for cost in (costs or "").strip("[] ").replace(",", " ").split()]
    except ValueError:
        raise click.UsageError(f"--costs takes whole numbers, as in 0,12, not {costs}") from None
    if len(held) < level - 1:
        raise click.UsageError(f"--level {level} needs --costs, with one for each earlier level")
    return held[: level - 1]


@click.command()
@click.argument("model", type=PATH)
@click.argument("answer", type=PATH)
@click.option(
    "--out",
    required=True,
    type=PATH,
    metavar="FILE",
    help="Write the schedule: .html, .xlsx, .csv, .json or .lp.",
)
@common.overwrite
def decode(model: Path, answer: Path, out: Path, overwrite: bool) -> Exit:
    """Turn an outside solver's answer into a schedule.

    MODEL is the file that `export` wrote, and ANSWER what the solver printed or saved.
    """
    from mss_multi.cli.outcome import check_outputs, present_verdict
    from mss_multi.formats.walls.schedule import PlacedSchedule

    check_outputs([out], overwrite, model)
    instance, schedule = mss_multi.decode(model, answer)
    status = present_verdict(instance, PlacedSchedule(schedule, {}))
    if status is Exit.OK:
        mss_multi.save_schedule(instance, schedule, out, overwrite=True)
        click.echo(f"Wrote {out}")
    return status
