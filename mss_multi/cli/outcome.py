"""Printing a result or a verdict, and the exit status that goes with it."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import chain, repeat, takewhile
from pathlib import Path
from typing import Any, NamedTuple

import click

from mss_multi.api.deadline import Deadline
from mss_multi.api.solving import explain_missed_targets, explain_result
from mss_multi.cli import terminal
from mss_multi.cli.common import Exit, complain
from mss_multi.files import check_output, spare_input
from mss_multi.formats.cells.sheet import Cell
from mss_multi.formats.instances import WORKBOOKS
from mss_multi.formats.walls.names import how_to_define
from mss_multi.formats.walls.schedule import PlacedSchedule
from mss_multi.model import Instance, Result, Status
from mss_multi.model.catalogue import RULES
from mss_multi.model.days import WEEKDAYS
from mss_multi.model.goals import Goal, cost_in_words, goal_figure, level_names
from mss_multi.model.schedule import Session
from mss_multi.model.wording import counted, listed, with_hint
from mss_multi.presenting import saving
from mss_multi.presenting.gaps import plain_gap
from mss_multi.presenting.view import View
from mss_multi.validator import Violation

_MOST_OF_A_RULE = 50


def is_planners(path: Path) -> bool:
    """Whether the instance is a planner's tables, which get plain words and no rule codes."""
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
    source: PlacedSchedule | None = None,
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
            present(instance, rescued, outs, options, deadline, plain=plain, source=source)
        return complain(f"{options['backend']}: {kind}{result.message}", fault)
    if not result.schedule:
        limit = f"{time_limit:g} s" if status is Status.TIMEOUT else f"{options['memory_limit']} MB"
        click.echo(f"{status}: no schedule was found within {limit}, though one may exist.")
        if result.message:
            click.echo(f"Note: {result.message}.")
        return Exit.NOT_FOUND

    view = View(instance, result.schedule, source)
    try:
        misses, remark = explain_missed_targets(instance, result, deadline)
        view.missed_targets = [*misses, *filter(None, [remark])]
    finally:  # even on Ctrl-C, and before any printing, which a closed pipe would cut short
        for out in outs:
            saving.write_schedule(out, view)
    headline = "proved best" if status is Status.OPTIMAL else "valid, but not proved best"
    blocks = [f"{status}: {headline}. {_headline(view, plain)}"]
    if status is not Status.OPTIMAL and instance.levels:
        standing = instance.levels, view.verdict.cost, result.bound
        gap = plain_gap(*standing, view.verdict.measures) if plain else gap_in_words(*standing)
        blocks[0] += f"\n{gap}"
    if result.message:
        blocks[0] += f"\nNote: {result.message}."
    blocks += [
        terminal.scorecard(view.scorecard),
        "" if instance.repair or outs else terminal.first_week(view),
        terminal.changes(view),
        terminal.shares(view),
        terminal.wishes(view),
        "\n  - ".join(["Missed targets:", *misses]) if misses else "",
        remark,
        f"Wrote {listed(outs)}" if outs else "",
    ]
    click.echo("\n\n".join(filter(None, blocks)))
    return Exit.OK


def present_verdict(
    instance: Instance, placed: PlacedSchedule, outs: Sequence[Path] = (), *, plain: bool = False
) -> Exit:
    view = View(instance, placed.schedule, placed)
    if view.verdict.valid:
        for out in outs:
            saving.write_schedule(out, view)
        wrote = f"Wrote {listed(outs)}" if outs else ""
        blocks = [
            f"valid. {_headline(view, plain)}",
            "" if outs else terminal.as_read(placed),
            terminal.scorecard(view.scorecard),
            terminal.changes(view) if view.wall_changes else "",
            terminal.wishes(view),
            wrote,
        ]
        click.echo("\n\n".join(filter(None, blocks)))
        return Exit.OK
    unknown = placed.unknown_names(instance) if placed.repeats else {}
    others = [it for it in view.verdict.violations if not _is_due_to(it, unknown, view.holder)]
    found = breaches(others, placed)
    click.echo(f"invalid: {counted(len(unknown) + len(found), 'violation')}")
    for name, cells in unknown.items():
        where = listed(_addresses(cells, placed))
        hinted = with_hint(name, instance.assignable)
        click.echo(f"  there is no specialty {hinted}, in {where}; {how_to_define(name)}")
    for line in breach_lines(found, instance, plain=plain):
        click.echo(f"  {line}")
    if instance.levels:
        click.echo(f"As it stands: {_headline(view, plain)}")
    for block in filter(None, [terminal.as_read(placed), terminal.scorecard(view.scorecard)]):
        click.echo(f"\n{block}")
    if outs:
        advice = "`mss-multi reschedule` with --changes-first mends it"
        complain(
            f"{listed(outs)}: not written, as the schedule breaks a rule; {advice}", Exit.FAULT
        )
    return Exit.FAULT


def _headline(view: View, plain: bool) -> str:
    levels, cost = view.instance.levels, view.verdict.cost
    if plain or not levels:
        return f"{view.losses} {view.standing}".strip()
    words = cost_in_words(levels, cost, view.verdict.measures)
    return f"Cost {list(cost)}: {words}. {view.losses}".strip()


def gap_in_words(levels: Sequence[Goal], cost: Sequence[int], bound: Sequence[int] | None) -> str:
    """How far the cost is from the bound. Past the first level with a gap, a bound says nothing."""
    lower_bounds = chain(
        takewhile(lambda least: least >= 0, bound or ()), repeat(0)
    )  # no cost is below 0
    names = level_names(levels)
    for place, (level, got, least) in enumerate(zip(levels, cost, lower_bounds, strict=False)):
        if least < got:
            later = names[place + 1 :]
            unbounded = f"There is no bound yet for {listed(later, len(later))}." if later else ""
            gap = _gap(level, names[place], got, least)
            return " ".join(filter(None, [_proved(names[:place]), gap, unbounded]))
    return _proved(names)


def _proved(levels: Sequence[str]) -> str:
    return f"Proved best: {listed(levels, len(levels))}." if levels else ""


def _gap(level: Goal, name: str, got: int, least: int) -> str:
    if not least:
        return f"For {name}, no bound above 0 is known."
    amount = partial(goal_figure, level)
    tenths = -(-1000 * (got - least) // got)  # rounded up, so that "at most" holds
    return (
        f"For {name}, the best possible is {amount(least)} or more, "
        f"so at most {amount(got - least)} ({tenths / 10:g} %) better than this."
    )


class Breach(NamedTuple):
    """One violation. In a repeating timetable, all the violations that the same cells cause."""

    violations: list[Violation]
    cells: tuple[str, ...]


def _is_due_to(violation: Violation, names: Container[str], holder: Mapping[Session, str]) -> bool:
    return bool(violation.sessions) and all(holder.get(it) in names for it in violation.sessions)


def _addresses(cells: Iterable[Cell], placed: PlacedSchedule) -> tuple[str, ...]:
    named = (f"{it.sheet.name}!{it.address}" if placed.has_sheets else it.address for it in cells)
    return tuple(dict.fromkeys(named))


def breaches(violations: Sequence[Violation], placed: PlacedSchedule) -> list[Breach]:
    alike = defaultdict(list)
    for index, violation in enumerate(violations):
        cells = (cell for session in violation.sessions for cell in placed.cells.get(session, ()))
        kind = (violation.rule, violation.subject) if placed.repeats else index
        alike[kind, _addresses(cells, placed)].append(violation)
    return [Breach(same, cells) for (_, cells), same in alike.items()]


def breach_lines(found: Sequence[Breach], instance: Instance, *, plain: bool) -> Iterator[str]:
    """A line for each breach. With `plain`, it does not start with the rule's code, such as c3."""
    for rule in RULES:
        of_rule = [breach for breach in found if breach.violations[0].rule == rule]
        code = "" if plain else f"{rule}: "
        for violations, cells in of_rule[:_MOST_OF_A_RULE]:
            noun = "cells" if len(cells) > 1 else "cell"
            where = f"{noun} {listed(cells)}" if cells else ""
            remark = "; ".join(filter(None, [where, _how_often(violations, instance)]))
            line = f"{code}{violations[0].message}"
            yield f"{line} ({remark})" if remark else line
        if len(of_rule) > _MOST_OF_A_RULE:
            yield f"{code}and {len(of_rule) - _MOST_OF_A_RULE:,} more"


def _how_often(violations: Sequence[Violation], instance: Instance) -> str:
    if len(violations) == 1:
        return ""
    days = {violation.day for violation in violations if violation.day}
    if len(weekdays := {*map(instance.weekday, days)}) == 1 < len(days):
        return f"on {counted(len(days), WEEKDAYS[min(weekdays)])}"
    return f"{len(violations):,} times"
