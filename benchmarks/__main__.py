"""`python -m benchmarks [SECTION...]` measures the tables of docs/benchmarks.md."""

import logging
from collections.abc import Iterator

import click

from benchmarks import (
    case_log,
    encodings,
    hospitals,
    large_numbers,
    overheads,
    portfolio,
    release,
    scaling,
    speed,
)
from benchmarks.pages import fill
from mss_multi.reporting.report import machine_in_words
from mss_multi.runner.single import this_machine
from tests.support.cases import ROOT


def machine() -> Iterator[str]:
    yield f"The machine: {machine_in_words(this_machine())}."


SECTIONS = {
    "machine": machine,
    "speed": speed.time_to_a_proof,
    "fresh": speed.fresh_instances,
    "shifting": speed.broken_patterns,
    "counting": encodings.known_cases_counted,
    "fresh-counting": encodings.fresh_cases_counted,
    "translation": encodings.translation_times,
    "hospitals": hospitals.against_the_references,
    "blends": portfolio.costs_and_bounds,
    "busy-core": portfolio.on_a_busy_core,
    "long-stays": portfolio.with_long_stays,
    "first": hospitals.first_schedules,
    "scaling": scaling.ten_times_the_size,
    "weeks": hospitals.ten_times_the_weeks,
    "overheads": overheads.overheads,
    "case-log": case_log.large_log,
    "proofs": large_numbers.no_false_proof,
    "true-bounds": portfolio.no_false_bound,
}
ON_REQUEST = {"release": release.against_the_release}


@click.command()
@click.argument("names", nargs=-1, type=click.Choice([*SECTIONS, *ON_REQUEST]))
@click.option("--write", is_flag=True, help="Also put each table into docs/benchmarks.md.")
def main(names: tuple[str, ...], write: bool) -> None:
    """Run these sections of the benchmark, or all but `release`."""
    logging.getLogger("mss_multi").setLevel(logging.ERROR)  # the published files' slips are known
    for name in names or SECTIONS:
        text = "\n\n".join((SECTIONS | ON_REQUEST)[name]())
        click.echo(f"## {name}\n\n{text}\n")
        if write:
            fill(ROOT / "docs/benchmarks.md", {name: text})


main()
