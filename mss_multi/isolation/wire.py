"""Length-prefixed frames on a pipe. Raw descriptors hold no lock, so they are safe to fork."""

import os
import sys
from contextlib import suppress

_HEADER = 8


def send(descriptor: int, payload: bytes) -> None:
    rest = memoryview(len(payload).to_bytes(_HEADER) + payload)
    while rest:
        rest = rest[os.write(descriptor, rest) :]


def receive(descriptor: int) -> bytes | None:
    """The next frame, or None once the other end is gone."""
    header = _read(descriptor, _HEADER)
    return header and _read(descriptor, int.from_bytes(header))


def widen(descriptor: int, size: int) -> None:
    """Let the pipe hold so many bytes, where the system allows it."""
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
