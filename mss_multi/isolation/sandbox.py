"""The parent's side: start a server, send it calls, and watch each against its limits."""

from collections.abc import Callable
from typing import Any

import cloudpickle

from mss_multi.isolation.link import Link
from mss_multi.isolation.watch import Ending, Watch

Task = Callable[[Any, Callable[[Any], None]], Any]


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
