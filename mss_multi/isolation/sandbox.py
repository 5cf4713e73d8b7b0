"""The parent's side: a sandbox sends calls to a server, and a pool keeps sandboxes for reuse."""

import atexit
import os
import threading
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from typing import Any

import cloudpickle

from mss_multi.isolation.link import Link
from mss_multi.isolation.watch import Ending, Watch

Task = Callable[[Any, Callable[[Any], None]], Any]

MOST_IDLE = 16


class Sandbox:
    """Runs tasks one at a time, each in a fresh child that inherits what `prepare` loaded."""

    def __init__(self, prepare: Callable[[], Any]) -> None:
        self._prepare = prepare
        self._server: Link | None = None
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
        watch = Watch(seconds, megabytes, on_note)
        frames = [cloudpickle.dumps((seconds, task))]
        reusable = False
        try:
            if not self._server or self._server.process.poll() is not None:
                self.close()
                frames.insert(0, cloudpickle.dumps(self._prepare))
                self._server = Link()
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


class SandboxPool:
    """Keeps sandboxes for reuse. Any number of threads may borrow from it at once.

    If more than `most_idle` sandboxes are idle, the one that was used longest ago is closed.
    """

    def __init__(self, most_idle: int = MOST_IDLE) -> None:
        self._most_idle = most_idle
        self.forget()

    @contextmanager
    def borrow(self, key: Hashable, prepare: Callable[[], Any]) -> Iterator[Sandbox]:
        """Lend the caller a sandbox. Calls with the same `key` must give the same `prepare`."""
        with self._lock:
            alike = (idle for idle, idle_key in reversed(self._idle.items()) if idle_key == key)
            sandbox = next(alike, None) or Sandbox(prepare)
            self._idle.pop(sandbox, None)
            self._lent.add(sandbox)
            if self._closed:
                sandbox.cancel()
        try:
            yield sandbox
        finally:
            with self._lock:
                self._lent.discard(sandbox)
                self._idle[sandbox] = key
                self._keep_idle(0 if self._closed else self._most_idle)

    def close(self) -> None:
        """End every child now. Calls in progress, and later ones, end as crashed."""
        with self._lock:
            self._closed = True
            for sandbox in self._lent:
                sandbox.cancel()
            self._keep_idle(0)

    def forget(self) -> None:
        """Empty the pool without closing anything. A fork must not use its parent's servers."""
        self._lock = threading.Lock()
        self._idle: dict[Sandbox, Hashable] = {}  # the longest unused first
        self._lent: set[Sandbox] = set()
        self._closed = False

    def _keep_idle(self, most: int) -> None:
        while len(self._idle) > most:
            del self._idle[oldest := next(iter(self._idle))]
            oldest.close()


WARM = SandboxPool(most_idle=8)  # for two file readers and six built-in backends
"""The pool that lasts as long as this process."""
atexit.register(WARM.close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=WARM.forget)
