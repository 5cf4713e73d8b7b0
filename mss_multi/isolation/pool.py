"""Sandboxes kept between calls, so that their imports are paid for once."""

import atexit
import os
import threading
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from typing import Any

from mss_multi.isolation.sandbox import Sandbox


class SandboxPool:
    """Any number of threads may borrow at once."""

    def __init__(self) -> None:
        self.forget()

    @contextmanager
    def borrow(self, key: Hashable, prepare: Callable[[], Any]) -> Iterator[Sandbox]:
        """A sandbox for the caller alone. Those with one key must be prepared alike."""
        with self._lock:
            sandbox = self._idle[key].pop() if self._idle[key] else Sandbox(prepare)
            self._lent.add(sandbox)
            if self._closed:
                sandbox.cancel()
        try:
            yield sandbox
        finally:
            with self._lock:
                self._lent.discard(sandbox)
                if self._closed:
                    sandbox.close()
                else:
                    self._idle[key].append(sandbox)

    def close(self) -> None:
        """End every child now. Calls in progress, and later ones, end as crashed."""
        with self._lock:
            self._closed = True
            for sandbox in self._lent:
                sandbox.cancel()
            while self._idle:
                for sandbox in self._idle.popitem()[1]:
                    sandbox.close()

    def forget(self) -> None:
        """Start empty. A forked copy must not talk to the servers of its parent."""
        self._lock = threading.Lock()
        self._idle: dict[Hashable, list[Sandbox]] = defaultdict(list)
        self._lent: set[Sandbox] = set()
        self._closed = False


WARM = SandboxPool()
"""The pool that lasts as long as this process."""
atexit.register(WARM.close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=WARM.forget)
