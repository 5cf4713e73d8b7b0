"""Sandboxes kept between calls, so that their imports are paid for once."""

import atexit
import os
import threading
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from typing import Any

from mss_multi.isolation.sandbox import Sandbox

MOST_IDLE = 16


class SandboxPool:
    """Any number of threads may borrow at once. Beyond `most_idle`, the longest unused ends."""

    def __init__(self, most_idle: int = MOST_IDLE) -> None:
        self._most_idle = most_idle
        self.forget()

    @contextmanager
    def borrow(self, key: Hashable, prepare: Callable[[], Any]) -> Iterator[Sandbox]:
        """A sandbox for the caller alone. Those with one key must be prepared alike."""
        with self._lock:
            alike = (it for it, its_key in reversed(self._idle.items()) if its_key == key)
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
        """Start empty. A forked copy must not talk to the servers of its parent."""
        self._lock = threading.Lock()
        self._idle: dict[Sandbox, Hashable] = {}  # the longest unused first
        self._lent: set[Sandbox] = set()
        self._closed = False

    def _keep_idle(self, most: int) -> None:
        while len(self._idle) > most:
            del self._idle[oldest := next(iter(self._idle))]
            oldest.close()


WARM = SandboxPool(most_idle=6)  # the two readers, and the four built-in solvers
"""The pool that lasts as long as this process."""
atexit.register(WARM.close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=WARM.forget)
