"""One part of the portfolio in a process of its own, which can crash or be stopped alone.

Where processes cannot fork, as on Windows, a part is a thread. It can then only be asked to stop.
"""

import mmap
import os
import signal
import traceback
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import Pipe
from threading import Thread
from typing import Any, NamedTuple

import psutil

from mss_multi.isolation.server import FORKS
from mss_multi.model import InputError


class Failed(NamedTuple):
    cause: str


class Line:
    """A part's side of its connection to the race."""

    def __init__(self, connection: Any, flag: mmap.mmap) -> None:
        self._connection, self._flag = connection, flag

    def tell(self, message: object) -> None:
        self._connection.send(message)

    def ask(self, question: object) -> Any:
        self.tell(question)
        return self._connection.recv()

    @property
    def is_called_off(self) -> bool:
        return bool(self._flag[0])


class Worker:
    def __init__(self, work: Callable[[Line], None]) -> None:
        self.connection, theirs = Pipe()
        self._flag = mmap.mmap(-1, 1)  # a fork shares it
        self._pid = 0
        if not FORKS:
            Thread(target=self._serve, args=(work, theirs), daemon=True).start()
        elif pid := os.fork():
            self._pid = pid
            theirs.close()
        else:
            try:
                self.connection.close()
                self._serve(work, theirs)
            finally:
                os._exit(0)

    @property
    def process(self) -> psutil.Process | None:
        return psutil.Process(self._pid) if self._pid else None

    def receive(self) -> object:
        """Return the part's next message, or `Failed` if its process has died."""
        try:
            return self.connection.recv()
        except (EOFError, OSError):
            code = self.stop()
            how = signal.strsignal(-code) if code < 0 else f"code {code}"
            return Failed(f"its process ended ({how})")

    def answer(self, message: object) -> None:
        with suppress(OSError):  # the part has died, which `receive` will report
            self.connection.send(message)

    def call_off(self) -> None:
        """Ask the part to end its current work."""
        self._flag[0] = 1

    def stop(self) -> int:
        """Kill the part's process, and return its exit code."""
        self.call_off()
        self.connection.close()
        pid, self._pid = self._pid, 0
        if not pid:
            return 0
        os.kill(pid, signal.SIGKILL)
        return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])

    def _serve(self, work: Callable[[Line], None], connection: Any) -> None:
        with connection, suppress(OSError):  # the race may be over
            try:
                work(Line(connection, self._flag))
            except InputError as error:
                connection.send(Failed(str(error)))
            except Exception as error:
                first_line, *_ = traceback.format_exception_only(error)[0].splitlines()
                connection.send(Failed(first_line))
