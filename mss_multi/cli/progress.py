"""Solving at a terminal: showing the best cost so far, and keeping it on Ctrl-C."""

import logging
import shutil
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from math import inf
from threading import Event, Thread
from time import perf_counter
from typing import Any

import click

from mss_multi.api.deadline import Deadline
from mss_multi.api.solving import ACTIVITY_LOG, solve, usual_threads
from mss_multi.model import Instance, Result, Schedule
from mss_multi.model.goals import blends_by_name, cost_in_words
from mss_multi.validator import validate

_QUIET_SECONDS = 1.0
_REDRAW_SECONDS = 0.2
_SECONDS_A_SESSION_TO_PRESENT = 2e-5  # validating and printing count toward the time limit


def solve_in_view(instance: Instance, options: Mapping[str, Any], deadline: Deadline) -> Result:
    """As `solve`, except that Ctrl-C gives the best schedule so far, if there is one."""
    best: Result | None = None

    def keep(result: Result) -> None:
        nonlocal best
        best = result

    def standing() -> str:
        if best is None:
            return "no schedule yet"
        return in_words(best.cost or (), best.schedule) or "a valid schedule"

    @lru_cache(maxsize=1)
    def in_words(cost: tuple[int, ...], schedule: Schedule | None) -> str:
        """A weighted number alone says nothing, so a blend is given with its measures."""
        blended = blends_by_name(instance.levels)
        measures = validate(instance, schedule).measures if schedule and blended else None
        return cost_in_words(instance.levels, cost, measures)

    if options["threads"] is None:
        options = {**options, "threads": usual_threads(options["backend"])}
    started, seconds = perf_counter(), deadline.seconds_left
    if 0 < seconds < inf:  # any other limit is for `solve` to refuse
        seconds -= min(instance.session_count * _SECONDS_A_SESSION_TO_PRESENT, seconds / 5)
    try:
        with showing(standing):
            return solve(instance, on_better=keep, **{**options, "time_limit": seconds})
    except KeyboardInterrupt:
        if best is None:
            raise
        seconds = perf_counter() - started
        return replace(
            best, message=f"stopped after {seconds:.1f} s, with the best schedule so far"
        )


@contextmanager
def showing(standing: Callable[[], str]) -> Iterator[None]:
    """While the block runs, say on standard error how things stand."""
    over, started, activity = Event(), perf_counter(), _LatestActivity()
    ACTIVITY_LOG.setLevel(logging.INFO)
    ACTIVITY_LOG.addHandler(activity)

    def line() -> str:
        return "; ".join(filter(None, [activity.text, standing()]))

    show = _on_one_line if sys.stderr.isatty() else _line_by_line
    thread = Thread(target=show, args=(line, over, started), daemon=True)
    thread.start()
    try:
        yield
    finally:
        over.set()
        thread.join()
        ACTIVITY_LOG.removeHandler(activity)


class _LatestActivity(logging.Handler):
    text = ""

    def emit(self, record: logging.LogRecord) -> None:
        self.text = record.getMessage()


def _on_one_line(standing: Callable[[], str], over: Event, started: float) -> None:
    pause, width = _QUIET_SECONDS, 0
    while not over.wait(pause):
        line = f"{perf_counter() - started:.0f} s: {standing()} (Ctrl-C stops)"
        columns = shutil.get_terminal_size().columns - 3  # a wrapped line could not be rewritten
        pause, width = _REDRAW_SECONDS, min(max(width, len(line)), columns)
        click.echo("\r" + line[:width].ljust(width), err=True, nl=False)
    if width:
        click.echo("\r" + " " * (width + len("^C")) + "\r", err=True, nl=False)


def _line_by_line(standing: Callable[[], str], over: Event, started: float) -> None:
    """For a log: a line each time that the elapsed time doubles, if the cost has changed."""
    pause, said = _QUIET_SECONDS, ""
    while not over.wait(pause):
        pause = perf_counter() - started
        if (news := standing()) != said:
            click.echo(f"{pause:.0f} s: {news}", err=True)
            said = news
