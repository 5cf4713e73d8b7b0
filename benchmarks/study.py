"""`python -m benchmarks.study` redoes the paper's experiments, and compares the formalisms."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import click

import mss_multi
from benchmarks.measuring import BASELINE, BASELINE_THREADS, MAIN, loaded
from benchmarks.study_report import DAYS, FORMULATIONS, SEEDS, SOLVERS, write_study
from mss_multi import Instance, Record
from tests.support.cases import known_cases

SPECS = [
    f"{solver}:{formulation}"
    for formulation in FORMULATIONS
    for solver in SOLVERS
    if (solver, formulation) != ("asp", "translated")
]


def made_up(family: str, seeds: Sequence[int], days: int) -> list[Instance]:
    instances = (mss_multi.generate(family, seed=seed, days=days) for seed in seeds)
    return [replace(it, name=f"{it.name} {days} days") for it in instances]


def imperia(file: str, name: str) -> list[Instance]:
    return [replace(loaded(it), name=name) for it in known_cases(f"published/imperia/{file}")]


@click.command()
@click.option("--out", default="reports/study-new", type=Path, show_default=True)
@click.option("--time-limit", default=15.0, show_default=True)
def main(out: Path, time_limit: float) -> None:
    """Run the study. Given the same folder again, it keeps the runs that it finds there."""

    def compare(
        name: str, instances: list[Instance], specs: Sequence[str], threads: int = 1
    ) -> Sequence[Record]:
        click.echo(f"{name}: {len(instances) * len(specs)} runs", err=True)
        options = {"time_limit": time_limit, "threads": threads, "out": out / name, "resume": True}
        comparison = mss_multi.compare(instances, specs, **options)
        if not comparison.ok:
            raise SystemExit(str(comparison))
        return comparison.records

    scenarios = [it for days in DAYS for it in made_up("A", SEEDS, days)]
    scenarios += [it for family in "BCD" for it in made_up(family, SEEDS, 90)]
    targets = [*made_up("A", (1, 2, 3), 30), *made_up("tight", (1, 2, 3), 30)]
    needs = [*made_up("needs", (1, 2, 3), 30), *made_up("needs", (4, 5), 60)]
    write_study(
        out,
        scenarios=[
            *compare("scenarios", scenarios, MAIN),
            *compare("baseline", scenarios, [BASELINE], BASELINE_THREADS),
        ],
        targets=compare("targets", targets + imperia("original", "Imperia"), SPECS),
        needs=compare("needs", needs + imperia("new_percentage", "Imperia"), SPECS),
    )
    click.echo(f"Report: {out / 'report.md'}")


if __name__ == "__main__":
    main()
