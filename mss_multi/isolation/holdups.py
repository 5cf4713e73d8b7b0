"""Noticing that a call stood still through no fault of its own."""

import os
import time
from collections.abc import Callable
from threading import Event, Thread

FORKS = hasattr(os, "fork")
_STALL_SECONDS = 1.0
_BEAT_SECONDS = 0.1


class Pulse:
    """For code that never waits long, unless it is suspended or the machine sleeps."""

    def __init__(self) -> None:
        self._last = time.time()  # the steady clocks of some systems stop during sleep

    def skipped(self) -> bool:
        """Whether it is too long since the last time of asking."""
        before, self._last = self._last, time.time()
        return self._last - before > _STALL_SECONDS


def wait_for(child: int, on_holdup: Callable[[], object]) -> int:
    """The child's exit code. It cannot watch itself: a solver may keep its threads waiting."""
    pulse, over = Pulse(), Event()

    def beat() -> None:
        ended = False
        while not ended:
            ended = over.wait(_BEAT_SECONDS)
            if pulse.skipped():
                on_holdup()

    (heart := Thread(target=beat, daemon=True)).start()
    while True:
        status = os.waitpid(child, os.WUNTRACED | os.WCONTINUED)[1]
        if os.WIFEXITED(status) or os.WIFSIGNALED(status):
            over.set()
            heart.join()
            return os.waitstatus_to_exitcode(status)
        on_holdup()
