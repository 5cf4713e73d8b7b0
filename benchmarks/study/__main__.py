"""`python -m benchmarks.study` runs the study, and makes the tables and pictures of its report."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import click

from benchmarks.pages import filled
from benchmarks.study.picture import picture
from benchmarks.study.plan import Part, parts
from benchmarks.study.running import run_part
from benchmarks.study.tables import faults, read_study, tables_of
from mss_multi import InputError
from mss_multi.files import write_atomically
from mss_multi.runner.single import this_machine
from tests.support.cases import ROOT

PUBLISHED = ROOT / "reports/study"
_COMMAND = "python -m benchmarks.study"
_TRIAL_SECONDS = 0.3


def _trial(part: Part) -> Part:
    batches = [replace(it, cases=it.cases[:1], seconds=_TRIAL_SECONDS) for it in part.batches]
    return replace(part, batches=batches, seeds=1)


@click.command()
@click.option("--out", default="reports/study-new", type=Path, show_default=True)
@click.option(
    "--part", "chosen", multiple=True, type=click.Choice([*parts()]), help="Only this; repeatable."
)
@click.option("--authors", type=Path, help="A folder with the source paper's own encodings.")
@click.option("--jobs", type=click.IntRange(1), help="Runs at once. The default is the cores.")
@click.option("--trial", is_flag=True, help="One case a batch and 0.3 s, to try the set-up.")
@click.option("--tables-only", is_flag=True, help="Run nothing, and use the stored runs.")
def main(
    out: Path,
    chosen: Sequence[str],
    authors: Path | None,
    jobs: int | None,
    trial: bool,
    tables_only: bool,
) -> None:
    """Run the study. Given the same folder and the same code, it resumes."""
    try:
        for name, part in {} if tables_only else parts(authors).items():
            if name in chosen or not chosen:
                at_once = jobs or this_machine().cores
                run_part(_trial(part) if trial else part, out / name, at_once, _COMMAND)
        if not (chosen or trial):
            write_pages(out)
    except InputError as error:
        raise click.ClickException(str(error)) from None


def write_pages(out: Path) -> None:
    """The published pages, with the tables and the picture of these runs. Their prose stays."""
    study = read_study(out)
    if found := [*faults(study)]:
        raise InputError("\n".join(found))
    tables = tables_of(study)
    for page in PUBLISHED.glob("*.md"):
        write_atomically(out / page.name, filled(page.read_text(encoding="utf-8"), tables))
    write_atomically(out / "picture.png", picture(study.grid))
    click.echo(f"Wrote the tables into {out / 'report.md'}. Check that its text still fits them.")


if __name__ == "__main__":
    main()
