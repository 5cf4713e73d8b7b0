"""Printing a result or a verdict, and the exit status that goes with it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import click

from mss_multi.api.deadline import Deadline
from mss_multi.api.explaining import explain_result
from mss_multi.cli import terminal
from mss_multi.cli.common import Exit, complain
from mss_multi.cli.gap import gap_in_words
from mss_multi.files import check_output, spare_input
from mss_multi.formats.tables.schedules import PlacedSchedule
from mss_multi.model import Instance, Result, Status
from mss_multi.model.wording import counted, listed
from mss_multi.presenting import saving
from mss_multi.presenting.view import View
from mss_multi.validator import Violation, rules_of

_MOST_OF_A_RULE = 50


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
        return complain(f"{options['backend']}: {kind}{result.message}", fault)
    if not result.schedule:
        limit = f"{time_limit:g} s" if status is Status.TIMEOUT else f"{options['memory_limit']} MB"
        click.echo(f"{status}: no schedule was found within {limit}, though one may exist.")
        return Exit.NOT_FOUND

    view = View(instance, result.schedule)
    for out in outs:  # before any printing, which a closed pipe would cut short
        saving.write_schedule(out, view)
    headline = "proved best" if status is Status.OPTIMAL else "valid, but not proved best"
    blocks = [f"{status}: {headline}. {_cost(view)}"]
    if status is not Status.OPTIMAL and instance.levels:
        blocks[0] += "\n" + gap_in_words(instance.levels, view.verdict.cost, result.bound)
    if result.message:
        blocks[0] += f"\nNote: {result.message}."
    blocks += [
        terminal.changes(view) if instance.repair else terminal.first_week(view),
        terminal.shares(view),
        terminal.wishes(view),
    ]
    if status is Status.OPTIMAL and (why := explain_result(instance, result, deadline)).misses:
        blocks += ["\n  - ".join(["Missed targets:", *why.misses]), why.remark]
    click.echo("\n\n".join(filter(None, blocks)))
    if outs:
        click.echo(f"\nWrote {listed(outs)}")
    return Exit.OK


def present_verdict(instance: Instance, placed: PlacedSchedule) -> Exit:
    view = View(instance, placed.schedule)
    verdict = view.verdict
    if verdict.valid:
        click.echo("\n\n".join(filter(None, [f"valid. {_cost(view)}", terminal.wishes(view)])))
        return Exit.OK
    click.echo(f"invalid: {counted(len(verdict.violations), 'violation')}")
    sessions = defaultdict(list)
    for session in placed.cells:
        sessions[session[1]].append(session)
    for rule in rules_of(instance.problem):
        violations = [it for it in verdict.violations if it.rule == rule]
        for it in violations[:_MOST_OF_A_RULE]:
            at_fault = (its for its in sessions[it.day or 0] if _concerns(it, its, view))
            cells = [cell for session in at_fault for cell in placed.cells[session]]
            where = (
                f" (cell{'s' * (len(cells) > 1)} {listed(cell.address for cell in cells)})"
                if cells
                else ""
            )
            click.echo(f"  {it}{where}")
        if len(violations) > _MOST_OF_A_RULE:
            click.echo(f"  {rule}: and {len(violations) - _MOST_OF_A_RULE:,} more")
    if instance.levels:
        click.echo(f"As it stands: {_cost(view)}")
    return Exit.FAULT


def _concerns(violation: Violation, session: tuple[str, int, int], view: View) -> bool:
    """Whether a session of the violation's day is in its room, or else is its specialty's."""
    room, _, slot = session
    if violation.slot not in (None, slot):
        return False
    if violation.room is not None:
        return violation.room == room
    return violation.specialty is not None and violation.specialty == view.holder.get(session)


def _cost(view: View) -> str:
    if not view.instance.levels:
        return "There are no goals, so any valid schedule is as good as another."
    return f"Cost {list(view.verdict.cost)}: {view.cost_in_words}."
