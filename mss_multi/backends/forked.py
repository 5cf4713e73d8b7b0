"""Calling a solver that cannot be interrupted."""

import os
import pickle
import select
import signal
from collections.abc import Callable
from threading import TIMEOUT_MAX
from typing import TypeVar

from mss_multi.model import Run

T = TypeVar("T")


def until_the_deadline(solve: Callable[[], T], run: Run) -> T | None:
    """What `solve` returns in a fork, or None if that had to be killed.

    Where there is no fork, it runs here for as long as it takes.
    """
    if not run.seconds_left:
        return None
    if not hasattr(os, "fork"):
        return solve()
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as answers:
        with run.phase("build"), os.fdopen(writing, "wb") as pipe:
            if not (child := os.fork()):
                try:
                    pipe.write(pickle.dumps(solve()))
                    pipe.flush()
                    os._exit(0)
                finally:
                    os._exit(1)
        try:
            if not select.select([answers], [], [], min(run.seconds_left, TIMEOUT_MAX))[0]:
                return None
            answer = answers.read()
        finally:
            os.kill(child, signal.SIGKILL)
            code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if not answer:
        raise RuntimeError(f"the solver's process ended with code {code} and no answer")
    result: T = pickle.loads(answer)
    return result
