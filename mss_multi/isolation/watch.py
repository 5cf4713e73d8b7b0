"""Watches one call, and enforces its limits of time and memory.

Each frame carries the time at which the child sent it, on a clock that all processes share. A frame
is on time if it was sent before the deadline, however late the parent reads it.
"""

import pickle
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass
from math import inf
from queue import Empty
from time import perf_counter, sleep
from typing import Any, Literal

import psutil

from mss_multi.isolation.link import Link
from mss_multi.isolation.server import FORKS, StallDetector

_POLL_SECONDS = 0.02
# Waiting is counted in polls and not in seconds, since seconds also pass while the parent is
# suspended.
_LATE_POLLS = 8  # polls after the deadline, in which a frame that was sent in time can arrive
_SETUP_POLLS = 6000  # polls allowed for untimed work: imports, and sending the task and its result

_FAMILY_POLLS = 5  # list the descendants only every 5th poll: it reads the whole process table
_PSS_PAUSE = 10  # measuring PSS (see `_total_pss_mb`) is slow, so it gets at most 1/10 of the time


@dataclass
class Ending:
    """How a call ended, and what it used."""

    kind: Literal["returned", "raised", "timeout", "memout", "crashed"] = "crashed"
    value: Any = None
    message: str = ""
    bad_input: bool = False
    """The exception was an InputError, so the message is meant for the user as it is."""
    place: str = ""
    """The file and line at which a plug-in or other outside code raised the exception."""
    output: str = ""
    """The end of what the child printed."""
    held_up: bool = False
    """The child was suspended or kept waiting, so its time may be wrong."""
    seconds: float = 0.0
    startup_seconds: float = 0.0
    cpu_seconds: float = 0.0
    peak_mb: float = 0.0


class Watch:
    def __init__(self, seconds: float, megabytes: float, on_note: Callable[[Any], object]) -> None:
        self.ending = Ending()
        self._seconds, self._megabytes, self._on_note = seconds, megabytes, on_note
        self._started = perf_counter()
        self._deadline = inf  # finite only while the task is running
        self._usage: Usage | None = None
        self._silent_polls = 0
        self._answered = False

    def follow(self, link: Link) -> bool:
        """Wait for the end of the call, and say whether the server can take another."""
        reusable, ending = self._until_the_end(link), self.ending
        ending.held_up |= link.saw_a_holdup() or bool(self._usage and self._usage.suspended)
        ending.output = link.output.take()
        if ending.kind == "crashed":
            ending.message = ": ".join([ending.message, *ending.output[-300:].splitlines()[-1:]])
        return reusable

    def _until_the_end(self, link: Link) -> bool:
        next_poll = perf_counter() + _POLL_SECONDS
        while (frame := self._next_frame(link)) is not None:
            kind, sent, content = pickle.loads(frame) if frame else ("", 0.0, None)
            if kind == "idle":
                self._end("crashed", "the process exited early", sent)
                link.child = 0
                return True
            if sent > self._deadline and kind != "held up":
                self._end("timeout")
                sleep(_LATE_POLLS * _POLL_SECONDS)  # give the server time to report a holdup
                return False
            self._handle(kind, sent, content, link)
            if not frame or perf_counter() >= next_poll:
                next_poll = perf_counter() + _POLL_SECONDS
                if self._over_a_limit(link):
                    return False
        cause = link.cause_of_death()
        if cause.endswith("SIGALRM") and perf_counter() > self._deadline:
            self._end("timeout")  # the child's own alarm killed it, before the parent did
        self._end("crashed", f"the process {cause}")
        return False

    def _next_frame(self, link: Link) -> bytes | None:
        """Return the next frame, b"" if none came within one poll, or None if the server died."""
        detector, running = StallDetector(), self._deadline < inf
        try:
            frame = link.messages.get(timeout=_POLL_SECONDS)
            self._silent_polls = 0
        except Empty:
            frame = b""
            self._silent_polls += not running or perf_counter() > self._deadline
        # Without fork, no server watches the child. Assume that it stalled when this process did..
        if running and not FORKS and detector.stalled():
            self.ending.held_up = True
        return frame

    def _handle(self, kind: str, sent: float, content: Any, link: Link) -> None:
        ending = self.ending
        if kind == "born":
            link.child = content
            with suppress(psutil.Error):
                self._usage = Usage(link.process.pid, content)
        elif kind == "started":
            ending.startup_seconds = sent - self._started
            self._started, self._deadline = sent, sent + self._seconds
        elif kind == "note":
            self._on_note(content)
        elif kind == "held up":
            ending.held_up = True
        elif kind == "usage":  # the task is over, and sending its value does not count as its time
            ending.cpu_seconds, ending.peak_mb = content[0], max(ending.peak_mb, content[1])
            self._deadline, self._usage = inf, None
        elif kind == "returned":
            ending.value = content
            self._end("memout" if ending.peak_mb > self._megabytes else "returned", at=sent)
        elif kind == "raised":
            classes, text, summary, ending.place = content
            ending.bad_input = "InputError" in classes
            message = text if ending.bad_input else summary
            self._end("memout" if "MemoryError" in classes else "raised", message, sent)

    def _over_a_limit(self, link: Link) -> bool:
        link.output.trim()
        ending = self.ending
        if usage := self._usage:
            usage.poll()
            ending.peak_mb, ending.cpu_seconds = usage.peak_mb, usage.cpu_seconds
        if ending.peak_mb > self._megabytes and not self._answered:
            self._end("memout")
        elif self._silent_polls >= (_LATE_POLLS if self._deadline < inf else _SETUP_POLLS):
            self._end("timeout")
        else:
            return False
        return True

    def _end(self, kind: Any, message: str = "", at: float = inf) -> None:
        """Record how the call ended, unless an ending has already been recorded."""
        if not self._answered:
            self.ending.kind, self.ending.message = kind, message
            self.ending.seconds = min(at, perf_counter(), self._deadline) - self._started
            self._answered, self._deadline = True, inf


class Usage:
    """The memory and processor time of a child and of all that it starts, seen from outside."""

    def __init__(self, server: int, child: int) -> None:
        self.peak_mb = self.cpu_seconds = 0.0
        self._server, self._child = psutil.Process(server), psutil.Process(child)
        self._others: list[psutil.Process] = []
        self._polls, self._next_pss = 0, 0.0

    @property
    def suspended(self) -> bool:
        with suppress(psutil.Error):
            return self._child.status() == psutil.STATUS_STOPPED
        return False

    def poll(self) -> None:
        self._polls += 1
        if self._polls % _FAMILY_POLLS == 0:
            with suppress(psutil.Error):
                family = self._server.children(recursive=True)
                self._others = [process for process in family if process != self._child]
        resident, cpu = [0.0], 0.0
        for process in (self._child, *self._others):
            with suppress(psutil.Error):
                resident.append(process.memory_info().rss / 2**20)
                cpu += sum(process.cpu_times()[:4])
        self.cpu_seconds = max(self.cpu_seconds, cpu)
        # Processes share pages, so the true use lies between the largest process and the sum.
        self.peak_mb = max(self.peak_mb, *resident)
        if sum(resident) > self.peak_mb and (start := perf_counter()) >= self._next_pss:
            # Measure twice and take the lower. If a process ends during a measurement, the pages
            # that it shared are counted twice.
            self.peak_mb = max(
                self.peak_mb, min(self._total_pss_mb(), self._total_pss_mb(), sum(resident))
            )
            self._next_pss = start + _PSS_PAUSE * (perf_counter() - start)

    def _total_pss_mb(self) -> float:
        return _total_pss_mb(self._child, {self._server, *self._others})


def holds_more_than(megabytes: float, helpers: Collection[psutil.Process]) -> bool:
    """Return whether this child and its helper processes use more than `megabytes` together.

    The memory is counted in the same way as in `Usage`.
    """
    child = psutil.Process()
    resident = [process.memory_info().rss / 2**20 for process in (child, *helpers)]
    if sum(resident) <= megabytes:  # a quick upper bound, which saves measuring PSS
        return False
    server = filter(None, [child.parent()])
    return max(*resident, _total_pss_mb(child, {*server, *helpers})) > megabytes


def _total_pss_mb(child: psutil.Process, others: Collection[psutil.Process]) -> float:
    """Return the processes' total proportional set size (PSS), which counts a shared page once.

    `others` must include the server, because it shares pages with the child.
    """

    def pss_bytes(process: psutil.Process) -> int:
        with suppress(psutil.Error, OSError):  # this fails under Wine
            memory = process.memory_full_info()
            # Only Linux divides shared pages up. Elsewhere they count as the child's.
            return getattr(memory, "pss", memory.rss if process == child else memory.uss)
        with suppress(psutil.Error):
            return process.memory_info().rss
        return 0

    return sum(map(pss_bytes, {child, *others})) / 2**20
