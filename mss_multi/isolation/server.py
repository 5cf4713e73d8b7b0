"""The server process behind a Sandbox. It imports once, then forks a fresh child for each call.

The parent sends messages called frames. The first frame holds `prepare`, and each later one holds a
`task`. The child runs `task(prepared, notify)`. On a system without fork, the server runs one task
itself and then exits.
"""

import ctypes
import gc
import io
import os
import pickle
import shutil
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from typing import NoReturn

import psutil

from mss_multi.isolation import windows

# On Linux the server adopts orphans, so it can kill a program that detaches itself.
_ADOPTS = sys.platform == "linux"
_PR_SET_CHILD_SUBREAPER = 36
# This long after its limit a child kills itself, in case nobody else does.
_LAST_RESORT_SECONDS = 30

FORKS = hasattr(os, "fork")
_STALL_SECONDS = 1.0
_BEAT_SECONDS = 0.1

_HEADER = 8


class Server:
    def __init__(self, scratch: Path, holdups: int) -> None:
        self._scratch, self._holdups = scratch, holdups
        # Whatever a solver prints goes to the log, and cannot corrupt the frames.
        self._requests, self._replies = os.dup(0), os.dup(1)
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        self._frames: SimpleQueue[bytes] = SimpleQueue()
        self._child = 0
        self._sending, self._leaving = threading.Lock(), threading.Lock()

    def serve(self) -> NoReturn:
        threading.Thread(target=self._listen, daemon=True).start()
        try:
            with windows.naming_a_missing_runtime():
                prepared = pickle.loads(self._frames.get())()
        except BaseException as error:
            self._fail(error)
        gc.freeze()  # otherwise garbage collection would copy shared pages, and slow the child
        prepared_files = set(self._scratch.glob("*"))
        self._send("ready", None)
        while True:
            frame = self._frames.get()
            self._child = os.fork() if FORKS else 0
            if not self._child:
                self._call(frame, prepared)
            code = wait_for(self._child, lambda: os.write(self._holdups, b"!"))
            self._kill_child()
            if code:
                # The child may have died halfway through a frame, so the pipe cannot be reused.
                self._leave(128 - code if code < 0 else code)
            for left_behind in set(self._scratch.glob("*")) - prepared_files:
                _remove(left_behind)
            self._send("idle", None)

    def _listen(self) -> None:
        while (frame := receive_frame(self._requests)) is not None:
            self._frames.put(frame)
        self._leave(1)  # the parent is gone, even if by kill -9

    def _leave(self, code: int) -> NoReturn:
        self._leaving.acquire()  # whichever thread comes first tidies up
        self._kill_child()
        _remove(self._scratch)
        os._exit(code)

    def _kill_child(self) -> None:
        if child := self._child:
            for kill in (os.killpg, os.kill):
                with suppress(ProcessLookupError, PermissionError):
                    kill(child, signal.SIGKILL)
            self._child = 0
            if _ADOPTS:
                _kill_orphans()

    def _call(self, frame: bytes, prepared: object) -> NoReturn:
        try:
            if FORKS:
                os.setpgid(0, 0)
            self._send("born", os.getpid())
            seconds, task = pickle.loads(frame)
            if set_up := getattr(task, "set_up", None):  # this does not count as the task's time
                set_up(prepared)
            if FORKS:
                signal.alarm(min(int(seconds) + _LAST_RESORT_SECONDS, 2**31 - 1))
            self._send("started", None)
            before = _cpu_seconds()
            value = task(prepared, self._notify)
            if FORKS:
                signal.alarm(0)  # cancel the alarm: sending may have to wait for a suspended parent
            self._send("usage", (_cpu_seconds() - before, _peak_mb()))
            self._send("returned", value)
        except BaseException as error:
            self._fail(error)
        os._exit(0)

    def _notify(self, note: object) -> None:
        if self._send("note", note):
            self._send("held up", None)

    def _fail(self, error: BaseException) -> NoReturn:
        try:
            summary = "".join(traceback.format_exception_only(error)).strip()
            classes = [kind.__name__ for kind in type(error).__mro__]
            self._send("raised", (classes, str(error), summary, _place(error)))
        finally:
            os._exit(0)

    def _send(self, kind: str, content: object) -> bool:
        """Send a frame. Return whether sending stalled because the parent was slow to read."""
        payload = pickle.dumps((kind, time.perf_counter(), content))
        with self._sending:
            detector = StallDetector()
            send_frame(self._replies, payload)
            return detector.stalled()


def _remove(path: Path) -> None:
    shutil.rmtree(path, ignore_errors=True)
    with suppress(OSError):
        path.unlink()


def _place(error: BaseException) -> str:
    """Return the file and line at which a plug-in raised the error, or "" if there is none.

    The file is the first in the traceback that is not ours. The line is the last that ran in it.
    """
    foreign = [
        (frame.f_code.co_filename, line)
        for frame, line in traceback.walk_tb(error.__traceback__)
        if not frame.f_globals.get("__name__", "").startswith(("mss_multi.", "mss_translators."))
    ]
    places = [f"{Path(file).name}, line {line}" for file, line in foreign if file == foreign[0][0]]
    return places[-1] if places else ""


def _kill_orphans() -> None:
    with suppress(ChildProcessError):
        os.waitid(os.P_ALL, 0, os.WEXITED | os.WNOHANG | os.WNOWAIT)  # raises if there is none
        for orphan in psutil.Process().children(recursive=True):
            with suppress(psutil.Error):
                orphan.kill()


def _cpu_seconds() -> float:
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


def _peak_mb() -> float:
    """Return this process's peak resident memory, or 0 if the system does not record it."""
    with suppress(OSError):
        for line in Path("/proc/self/status").read_text().splitlines():
            if line.startswith("VmHWM:"):
                return int(line.split()[1]) / 1024
    return 0.0


def main() -> None:
    sys.setrecursionlimit(10_000)
    if _ADOPTS:
        ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    if sys.platform == "win32":
        windows.end_children_with_me()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    Server(scratch=Path(sys.argv[1]), holdups=int(sys.argv[2])).serve()


class StallDetector:
    """Notices a long pause in code that should have none, as when the machine sleeps."""

    def __init__(self) -> None:
        self._last = time.time()  # the steady clocks of some systems stop during sleep

    def stalled(self) -> bool:
        """Whether too much time has passed since the previous call."""
        before, self._last = self._last, time.time()
        return self._last - before > _STALL_SECONDS


def wait_for(child: int, on_holdup: Callable[[], object]) -> int:
    """Wait for the child to end, and return its exit code.

    `on_holdup` is called if the child is suspended or the machine stalls. The server watches for
    that, because a solver may block every thread of the child.
    """
    detector, over = StallDetector(), threading.Event()

    def beat() -> None:
        ended = False
        while not ended:
            ended = over.wait(_BEAT_SECONDS)
            if detector.stalled():
                on_holdup()

    (heart := threading.Thread(target=beat, daemon=True)).start()
    while True:
        status = os.waitpid(child, os.WUNTRACED | os.WCONTINUED)[1]
        if os.WIFEXITED(status) or os.WIFSIGNALED(status):
            over.set()
            heart.join()
            return os.waitstatus_to_exitcode(status)
        on_holdup()


def send_frame(descriptor: int, payload: bytes) -> None:
    """Write one frame: the payload's length, and then the payload.

    This uses a raw descriptor, which is safe across a fork because it has no lock.
    """
    rest = memoryview(len(payload).to_bytes(_HEADER) + payload)
    while rest:
        rest = rest[os.write(descriptor, rest) :]


def receive_frame(descriptor: int) -> bytes | None:
    """The next frame, or None once the other end is gone."""
    header = _read(descriptor, _HEADER)
    return header and _read(descriptor, int.from_bytes(header))


def widen_pipe(descriptor: int, size: int) -> None:
    """Set the pipe's capacity to `size` bytes, where the system allows it."""
    if sys.platform == "linux":
        import fcntl

        with suppress(OSError):
            fcntl.fcntl(descriptor, fcntl.F_SETPIPE_SZ, size)


def _read(descriptor: int, size: int) -> bytes | None:
    data = bytearray()
    while len(data) < size:
        if not (chunk := os.read(descriptor, min(size - len(data), 1 << 20))):
            return None
        data += chunk
    return bytes(data)
