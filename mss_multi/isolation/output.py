"""What a server and its children print. Only the end of it is kept."""

import os
import sys
import tempfile

_KEPT_BYTES = 2000
_MOST_BYTES = 2**22


class Output:
    """A file and not a pipe, so that printing never waits for a reader."""

    def __init__(self) -> None:
        self.file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        self._tail = b""
        if sys.platform != "win32":
            import fcntl

            fcntl.fcntl(self.file, fcntl.F_SETFL, os.O_APPEND)  # readers move the same position

    def trim(self) -> None:
        if self._size() > _MOST_BYTES:
            self._empty()

    def take(self) -> str:
        """The end of what was printed since the last time."""
        self._empty()
        tail, self._tail = self._tail, b""
        return tail.decode(errors="backslashreplace").replace("\0", "").strip()

    def _size(self) -> int:
        return os.fstat(self.file.fileno()).st_size

    def _empty(self) -> None:
        if size := self._size():
            self.file.seek(max(0, size - _KEPT_BYTES))
            self._tail = (self._tail + self.file.read())[-_KEPT_BYTES:]
            self.file.truncate(0)
            self.file.seek(0)
