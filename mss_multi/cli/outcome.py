"""Printing a result or a verdict, and the exit status that goes with it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from mss_multi.api.deadline import Deadline
from mss_multi.api.explaining import explain_result
from mss_multi.cli import terminal
from mss_multi.cli.common import Exit, complain
from mss_multi.cli.gap import gap_in_words
from mss_multi.cli.verdict import breach_lines, breaches
from mss_multi.files import check_output, spare_input
from mss_multi.formats.instances import WORKBOOKS
from mss_multi.formats.tables.schedules import PlacedSchedule
from mss_multi.model import Instance, Level, Result, Status
from mss_multi.model.cost_words import cost_in_words
from mss_multi.model.wording import counted, listed
from mss_multi.presenting import saving
from mss_multi.presenting.view import View


def is_planners(path: Path) -> bool:
    """Tables get plain words. Other instances get the list of costs, and the rules' codes."""
    return path.is_dir() or path.suffix.lower() in WORKBOOKS


def check_outputs(outs: Sequence[Path], overwrite: bool, source: Path) -> None:
    spare_input(outs, source)
    for out in outs:
        check_output(out, saving.SUFFIXES, overwrite=overwrite)


def present(
    instance: Instance,
    result: Result,
    outs: Sequence[Path],
    options: Mapping[str, Any],
    deadline: Deadline,
    *,
    plain: bool,
) -> Exit:
    status, time_limit = result.status, deadline.time_limit
    if status is Status.INFEASIBLE:
        click.echo("infeasible")
        try:
            click.echo(explain_result(instance, result, deadline))
        except TimeoutError as error:
            click.echo(error)
        return Exit.INFEASIBLE
    if status in (Status.ERROR, Status.INVALID, Status.UNSUPPORTED):
        fault = Exit.BAD_INPUT if status is Status.UNSUPPORTED else Exit.FAULT
        kind = "" if status is Status.ERROR else f"{status}: "  # `complain` says "error" itself
        if result.schedule:
            rescued = Result(Status.FEASIBLE, result.schedule, cost=result.cost)
            present(instance, rescued, outs, options, deadline, plain=plain)
        return complain(f"{options['backend']}: {kind}{result.message}", fault)
    if not result.schedule:
        limit = f"{time_limit:g} s" if status is Status.TIMEOUT else f"{options['memory_limit']} MB"
        click.echo(f"{status}: no schedule was found within {limit}, though one may exist.")
        return Exit.NOT_FOUND

    view = View(instance, result.schedule)
    try:
        misses, remark = _missed_targets(instance, result, deadline)
        view.missed_targets = [*misses, *filter(None, [remark])]
    finally:  # even on Ctrl-C, and before any printing, which a closed pipe would cut short
        for out in outs:
            saving.write_schedule(out, view)
    headline = "proved best" if status is Status.OPTIMAL else "valid, but not proved best"
    blocks = [f"{status}: {headline}. {_cost(view, plain)}"]
    if status is not Status.OPTIMAL and instance.levels:
        blocks[0] += "\n" + gap_in_words(instance.levels, view.verdict.cost, result.bound)
    if result.message:
        blocks[0] += f"\nNote: {result.message}."
    blocks += [
        terminal.changes(view) if instance.repair else terminal.first_week(view),
        terminal.shares(view),
        terminal.wishes(view),
        "\n  - ".join(["Missed targets:", *misses]) if misses else "",
        remark,
        f"Wrote {listed(outs)}" if outs else "",
    ]
    click.echo("\n\n".join(filter(None, blocks)))
    return Exit.OK


def _missed_targets(
    instance: Instance, result: Result, deadline: Deadline
) -> tuple[Sequence[str], str]:
    """They have a reason once the distance is proved, whatever the later goals."""
    if Level.DISTANCE not in instance.levels:
        return (), ""
    levels = instance.levels.index(Level.DISTANCE) + 1
    bounded = result.bound and result.cost and result.bound[:levels] >= result.cost[:levels]
    if result.status is not Status.OPTIMAL and not bounded:
        missed = result.cost and result.cost[levels - 1]
        return (), "A longer search may come nearer to the targets." if missed else ""
    why = explain_result(instance, replace(result, status=Status.OPTIMAL), deadline)
    return why.misses, why.remark


def present_verdict(
    instance: Instance, placed: PlacedSchedule, outs: Sequence[Path] = (), *, plain: bool = False
) -> Exit:
    view = View(instance, placed.schedule)
    if view.verdict.valid:
        for out in outs:
            saving.write_schedule(out, view)
        wrote = f"Wrote {listed(outs)}" if outs else ""
        blocks = [f"valid. {_cost(view, plain)}", terminal.wishes(view), wrote]
        click.echo("\n\n".join(filter(None, blocks)))
        return Exit.OK
    found = breaches(view.verdict.violations, placed)
    click.echo(f"invalid: {counted(len(found), 'violation')}")
    for line in breach_lines(found, instance, plain=plain):
        click.echo(f"  {line}")
    if instance.levels:
        click.echo(f"As it stands: {_cost(view, plain)}")
    if outs:
        advice = "`mss-multi reschedule` with --changes-first mends it"
        complain(
            f"{listed(outs)}: not written, as the schedule breaks a rule; {advice}", Exit.FAULT
        )
    return Exit.FAULT


def _cost(view: View, plain: bool) -> str:
    levels, cost = view.instance.levels, view.verdict.cost
    if plain or not levels:
        return view.standing
    return f"Cost {list(cost)}: {cost_in_words(levels, cost)}."
