"""`python -m benchmarks [SECTION...]` prints the tables of docs/benchmarks.md."""

import logging

import click

from benchmarks import (
    annealing,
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
from mss_multi.reporting.report import machine_in_words
from mss_multi.runner.single import this_machine

SECTIONS = {
    "speed": speed.time_to_a_proof,
    "baseline": speed.against_the_baseline,
    "release": release.against_the_release,
    "fresh": speed.fresh_instances,
    "counting": encodings.known_cases_counted,
    "fresh-counting": encodings.fresh_cases_counted,
    "translation": encodings.translation_times,
    "hospitals": hospitals.known_hospitals,
    "fresh-hospitals": hospitals.fresh_hospitals,
    "first": hospitals.first_schedules_of_the_paper,
    "weeks": hospitals.ten_times_the_weeks,
    "yardstick": annealing.against_the_yardstick,
    "portfolio": annealing.the_portfolio,
    "blends": portfolio.costs_and_bounds,
    "strain": portfolio.under_strain,
    "true-bounds": portfolio.no_false_bound,
    "timetables": annealing.first_timetables,
    "bounds": annealing.pattern_bounds,
    "annealer-weeks": annealing.ten_times_the_weeks,
    "shifting": speed.broken_patterns,
    "scaling": scaling.ten_times_the_size,
    "overheads": overheads.overheads,
    "proofs": large_numbers.no_false_proof,
    "case-log": case_log.large_log,
}


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(SECTIONS)))
def main(names: tuple[str, ...]) -> None:
    """Run these sections of the benchmark, or all of them."""
    logging.getLogger("mss_multi").setLevel(logging.ERROR)  # the published files' slips are known
    click.echo(f"Machine: {machine_in_words(this_machine())}.")
    for name in names or SECTIONS:
        for block in SECTIONS[name]():
            click.echo(f"\n{block}")


main()
