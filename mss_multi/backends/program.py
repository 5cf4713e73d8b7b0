"""Running an outside program, and stopping it with everything that it started."""

import os
import re
import shlex
import signal
import subprocess
import threading
import time
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

from mss_multi.model import Run

_SECONDS_TO_ANSWER = 0.5  # between the request to stop and the kill
_POLL_SECONDS = 0.001
_LARGEST_PLAIN_EXIT = 128  # a shell adds the number of a fatal signal to this
_WINDOWS_WORD = re.compile(r"""'([^']*)'(?!\S)|((?:"[^"]*"|\S)+)""")


class Printed(NamedTuple):
    output: bytes
    errors: bytes
    stopped: bool
    """Its time ran out."""
    crashed: bool
    """A signal or a fault ended it. Small exit codes say nothing: solvers give verdicts in them."""


def split_command(command: str, *, windows: bool = os.name == "nt") -> list[str]:
    """On Windows, a backslash and an apostrophe within a word are plain characters."""
    if windows:
        return [quoted or word.replace('"', "") for quoted, word in _WINDOWS_WORD.findall(command)]
    return shlex.split(command)


def run_program(words: Sequence[str], run: Run, folder: Path) -> Printed:
    """It stays in our process group, so that whatever ends the run ends it too."""
    output, errors = folder / "output", folder / "errors"
    with output.open("wb") as out, errors.open("wb") as err:
        program = subprocess.Popen(words, stdin=subprocess.DEVNULL, stdout=out, stderr=err)
    # With a timeout, `wait` polls in steps of up to 50 ms, which would count as the solver's time.
    waiter = threading.Thread(target=program.wait, daemon=True)
    waiter.start()
    try:
        waiter.join(min(run.seconds_left, threading.TIMEOUT_MAX))
    finally:
        if stopped := waiter.is_alive():
            with suppress(psutil.NoSuchProcess):
                _stop(psutil.Process(program.pid))
            waiter.join()
    crashed = not 0 <= program.returncode <= _LARGEST_PLAIN_EXIT
    return Printed(output.read_bytes(), errors.read_bytes(), stopped, crashed)


def _stop(program: psutil.Process) -> None:
    family = _suspended_family([program])
    try:
        wrappers = _wrappers(family)
        for member in family:
            with suppress(psutil.Error):
                if member not in wrappers:
                    member.terminate()
        for member in reversed(family):
            with suppress(psutil.Error):
                member.resume()
        deadline = time.perf_counter() + _SECONDS_TO_ANSWER
        while any(map(_is_alive, family)) and time.perf_counter() < deadline:
            time.sleep(_POLL_SECONDS)  # only a parent can wait without polling
    finally:
        for member in _suspended_family(filter(_is_alive, family)):
            with suppress(psutil.Error):
                member.kill()


def _suspended_family(heads: Iterable[psutil.Process]) -> list[psutil.Process]:
    """These and their descendants. Each is held still first, so that no new child slips by."""
    family = list(heads)
    for member in family:
        with suppress(psutil.Error):
            member.suspend()
            family += [child for child in member.children() if child not in family]
    return family


def _wrappers(family: list[psutil.Process]) -> set[psutil.Process]:
    """The parents that SIGTERM would simply kill, where the system tells.

    Spared, they can pass on the solver's answer, and its CPU time with it.
    """
    wrappers = set()
    for member in family:
        with suppress(psutil.Error, OSError):
            if (parent := member.parent()) and parent in family:
                status = Path(f"/proc/{parent.pid}/status").read_bytes()
                caught = re.search(rb"^SigCgt:\s*(\w+)", status, re.MULTILINE)
                if caught and not int(caught[1], 16) & 1 << (signal.SIGTERM - 1):
                    wrappers.add(parent)
    return wrappers


def _is_alive(process: psutil.Process) -> bool:
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.Error:
        return False
