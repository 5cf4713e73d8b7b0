"""The parent's side: start a server, send it calls, and watch each against its limits."""

import os
import pickle
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from queue import Empty, SimpleQueue
from time import perf_counter
from typing import Any, Literal

import cloudpickle
import psutil

from mss_multi.isolation import wire

_POLL_SECONDS = 0.02
_FAMILY_POLLS = 5  # listing a child's own children reads the whole process table
_SETUP_SECONDS = 120  # for imports and for moving the task, which are off the task's clock
_BOOT = (
    "import sys; sys.path[:] = sys.argv[2:]; from mss_multi.isolation.server import main; main()"
)

Task = Callable[[Any, Callable[[Any], None]], Any]


@dataclass
class Ending:
    """How a call ended, and what it used."""

    kind: Literal["returned", "raised", "timeout", "memout", "crashed"] = "crashed"
    value: Any = None
    message: str = ""
    bad_input: bool = False
    """The exception was an InputError, so the message is meant for the user as it is."""
    place: str = ""
    """The file and line at which code that is not ours raised."""
    seconds: float = 0.0
    startup_seconds: float = 0.0
    cpu_seconds: float = 0.0
    peak_mb: float = 0.0


class Sandbox:
    """Runs tasks one at a time, each in a fresh child that inherits what `prepare` loaded."""

    def __init__(self, prepare: Callable[[], Any]) -> None:
        self._prepare = prepare
        self._server: _Server | None = None
        self._cancelled = False

    def call(
        self,
        task: Task,
        *,
        seconds: float,
        megabytes: float,
        on_note: Callable[[Any], object] = lambda note: None,
    ) -> Ending:
        """Run `task(prepared, notify)`. Whatever it passes to `notify` reaches `on_note`."""
        watch = _Watch(seconds, megabytes, on_note)
        frames = [cloudpickle.dumps((seconds, task))]
        reusable = False
        try:
            if not self._server or self._server.process.poll() is not None:
                self.close()
                frames.insert(0, cloudpickle.dumps(self._prepare))
                self._server = _Server()
            if not self._cancelled:
                self._server.send(frames)
                reusable = watch.follow(self._server)
        finally:
            if not reusable:
                self.close()
        return watch.ending

    def cancel(self) -> None:
        """End the call in progress, and refuse later ones. Meant for another thread."""
        self._cancelled = True
        if server := self._server:
            server.kill()

    def close(self) -> None:
        """End the server. A later call starts a new one."""
        if server := self._server:
            self._server = None
            server.kill()
            server.release()


class _Server:
    def __init__(self) -> None:
        self._log = tempfile.TemporaryFile()  # noqa: SIM115
        self._scratch = tempfile.mkdtemp(prefix="mss-")  # a killed child cannot tidy up
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-c", _BOOT, self._scratch, *map(os.fspath, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            start_new_session=True,  # Ctrl-C reaches the parent alone, which then ends the rest
            # A fixed hash seed makes runs repeat; idle BLAS threads would add to the CPU time.
            env={"PYTHONHASHSEED": "0", "OPENBLAS_NUM_THREADS": "1", **os.environ}
            | {"TMPDIR": self._scratch},
        )
        self.child = 0
        self.messages: SimpleQueue[bytes | None] = SimpleQueue()
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self) -> None:
        assert self.process.stdout
        with self.process.stdout as replies:
            while (frame := wire.receive(replies.fileno())) is not None:
                self.messages.put(frame)
        self.messages.put(None)

    def send(self, frames: list[bytes]) -> None:
        assert self.process.stdin
        with suppress(BrokenPipeError):  # the watch will report the death
            for frame in frames:
                wire.send(self.process.stdin.fileno(), frame)

    def kill(self) -> None:
        if self.process.poll() is None:
            with suppress(psutil.Error):
                for descendant in psutil.Process(self.process.pid).children(recursive=True):
                    with suppress(psutil.Error):
                        descendant.kill()
        if self.child and hasattr(os, "killpg"):
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self.child, signal.SIGKILL)
        self.child = 0
        self.process.kill()
        self.process.wait()

    def release(self) -> None:
        assert self.process.stdin
        self.process.stdin.close()
        self._log.close()
        shutil.rmtree(self._scratch, ignore_errors=True)

    def cause_of_death(self) -> str:
        code = self.process.wait()
        number = -code if code < 0 else code - 128
        names = {member.value: member.name for member in signal.Signals}
        cause = f"was killed by {names[number]}" if number in names else f"exited with {code}"
        self._log.seek(max(0, self._log.seek(0, os.SEEK_END) - 300))
        last_words = self._log.read().decode(errors="replace").strip().splitlines()[-1:]
        return ": ".join([f"the process {cause}", *last_words])


class _Watch:
    """Follows one call from the parent's side."""

    def __init__(self, seconds: float, megabytes: float, on_note: Callable[[Any], object]) -> None:
        self.ending = Ending()
        self._seconds, self._megabytes, self._on_note = seconds, megabytes, on_note
        self._started = perf_counter()
        self._deadline = self._started + _SETUP_SECONDS
        self._family: list[psutil.Process] = []
        self._polls = 0
        self._answered = False

    def follow(self, server: _Server) -> bool:
        """Wait for the end of the call, and say whether the server can take another."""
        next_poll = perf_counter() + _POLL_SECONDS
        while True:
            try:
                frame = server.messages.get(timeout=max(0.0, next_poll - perf_counter()))
            except Empty:
                frame = b""
            kind, content = pickle.loads(frame) if frame else ("", None)
            if frame is None or kind == "idle":
                if not self._answered:
                    cause = "the process exited early" if frame else server.cause_of_death()
                    self._end("crashed", cause)
                if frame:
                    server.child = 0
                return frame is not None
            self._handle(kind, content, server)
            if perf_counter() >= next_poll:
                next_poll = perf_counter() + _POLL_SECONDS
                if self._over_a_limit(server):
                    return False

    def _handle(self, kind: str, content: Any, server: _Server) -> None:
        ending = self.ending
        if kind == "born":
            server.child = content
        elif kind == "started":
            ending.startup_seconds = perf_counter() - self._started
            self._started = perf_counter()
            self._deadline = self._started + self._seconds
        elif kind == "note":
            self._on_note(content)
        elif kind == "usage":
            ending.cpu_seconds, ending.peak_mb = content[0], max(ending.peak_mb, content[1])
            self._deadline = perf_counter() + _SETUP_SECONDS
            self._polls = -1  # the task is over; sending its value is not held against it
        elif kind == "returned":
            ending.value = content
            self._end("memout" if ending.peak_mb > self._megabytes else "returned")
        elif kind == "raised":
            classes, text, summary, ending.place = content
            ending.bad_input = "InputError" in classes
            out_of_memory = "MemoryError" in classes
            self._end(
                "memout" if out_of_memory else "raised", text if ending.bad_input else summary
            )

    def _over_a_limit(self, server: _Server) -> bool:
        if server.child and self._polls >= 0:
            self._measure(server.child)
        if self._answered:
            return perf_counter() > self._deadline
        if self.ending.peak_mb > self._megabytes:
            self._end("memout")
        elif perf_counter() > self._deadline:
            self._end("timeout")
        return self._answered

    def _measure(self, child: int) -> None:
        with suppress(psutil.Error):
            self._polls += 1
            head = self._family[0] if self._family else psutil.Process(child)
            self._family = self._family or [head]
            if self._polls % _FAMILY_POLLS == 0:
                self._family = [head, *head.children(recursive=True)]
        resident = cpu = 0.0
        for process in self._family:
            with suppress(psutil.Error):
                resident += process.memory_info().rss / 2**20
                cpu += sum(process.cpu_times()[:4])
        self.ending.peak_mb = max(self.ending.peak_mb, resident)
        self.ending.cpu_seconds = max(self.ending.cpu_seconds, cpu)

    def _end(self, kind: Any, message: str = "") -> None:
        self.ending.kind, self.ending.message = kind, message
        self.ending.seconds = perf_counter() - self._started
        self._answered = True
