"""The suite's commands: suite and best."""

from pathlib import Path

import click

from mss_multi.cli import common
from mss_multi.cli.common import PATH, Exit


@click.command()
@click.argument("name", required=False)
@click.option(
    "--out",
    type=PATH,
    metavar="DIR",
    help="Write its instances, as JSON, and their best schedules.",
)
@common.overwrite
def suite(name: str | None, out: Path | None, overwrite: bool) -> None:
    """List the suites, or one suite's best known costs.

    `mss-compare --suite NAME` runs one.
    """
    from tabulate import tabulate

    from mss_multi import suite as graded
    from mss_multi.files import check_output, write_atomically
    from mss_multi.formats.json_files import instance_json
    from mss_multi.formats.schedule_csv import schedule_csv
    from mss_multi.records import show_cost

    known = graded.best_known()
    if name is None:
        if out:
            raise click.UsageError("--out needs the NAME of a suite")
        counts = [
            [title, len(its), sum(known[it.name].cost == known[it.name].bound for it in its)]
            for title, its in graded.suites().items()
        ]
        click.echo(tabulate(counts, ["suite", "instances", "with a proved optimum"]))
        return
    members, rows = graded.suite(name), []
    if out:
        check_output(out, [""], overwrite=overwrite)
    for member in members:
        instance, best = member.instance, known[member.name]
        bound = "proved" if best.bound == best.cost else show_cost(best.bound)
        levels = ", ".join(instance.levels)
        rows.append([member.name, instance.session_count, show_cost(best.cost), bound, levels])
        if out:
            write_atomically(out / f"{member.name}.json", instance_json(instance))
            schedule = schedule_csv(member.unpacked(best.schedule), instance)
            write_atomically(out / "best" / f"{member.name}.csv", schedule)
    headings = ["instance", "sessions", "best known", "bound", "levels"]
    click.echo(tabulate(rows, headings, disable_numparse=True))
    if out:
        click.echo(f"\nWrote {out}")


@click.command()
@click.argument("folders", metavar="DIR...", nargs=-1, required=True, type=PATH)
def best(folders: tuple[Path, ...]) -> Exit:
    """Say whether stored runs beat the suite's best known.

    A schedule that would beat them is validated again. Exit status 1 means that a run's claim is
    refuted: by the validator, or by the best known schedule.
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
        [it.member.name, show_cost(it.known.cost), show_cost(it.cost), it.backend, it.verdict]
        for it in found
    ]
    headings = ["instance", "best known", "yours", "by", "verdict"]
    click.echo(tabulate(rows, headings, disable_numparse=True))
    costs, bounds = sum(it.beats_cost for it in found), sum(it.beats_bound for it in found)
    click.echo(
        f"\nOf {counted(len(found), 'instance')}, these runs beat the best known cost on {costs}, "
        f"and the best known bound on {bounds}."
    )
    return Exit.FAULT if any(it.faults for it in found) else Exit.OK
