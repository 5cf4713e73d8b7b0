"""The parent's handle on a server: its process, its pipes, its output and its scratch folder."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from contextlib import suppress
from queue import Full, Queue

import psutil

from mss_multi.isolation.server import FORKS, receive_frame, send_frame, widen_pipe

_BOOT = (
    "import sys; sys.path[:] = sys.argv[3:]; from mss_multi.isolation.server import main; main()"
)
# A child must wait when this much of what it sent is still unread. So its messages are neither
# dropped nor piled up in memory.
_FRAMES_AHEAD, _BYTES_AHEAD = 8, 2**20

_KEPT_BYTES = 2000
_MOST_BYTES = 2**22


class Link:
    def __init__(self) -> None:
        self.output = Output()
        self._scratch = tempfile.mkdtemp(prefix="mss-")  # a killed child cannot tidy up
        # The server reports holdups on a separate pipe, because the child may be in the middle of
        # writing a frame to the main one.
        self._holdups, theirs = os.pipe()
        arguments = [self._scratch, str(theirs), *map(os.fspath, sys.path)]
        try:
            self.process = subprocess.Popen(
                [sys.executable, "-P", "-u", "-c", _BOOT, *arguments],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self.output.file,
                pass_fds=[theirs] if FORKS else [],
                start_new_session=True,  # Ctrl-C reaches the parent alone, which ends the rest
                # A fixed hash seed makes runs repeat; idle BLAS threads would add to the CPU time.
                env={"PYTHONHASHSEED": "0", "OPENBLAS_NUM_THREADS": "1", **os.environ}
                | dict.fromkeys(("TMPDIR", "TEMP", "TMP"), self._scratch),
            )
        finally:
            os.close(theirs)
        self.child = 0
        self.messages: Queue[bytes | None] = Queue(_FRAMES_AHEAD)
        self._released = False
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self) -> None:
        assert self.process.stdout
        with self.process.stdout as replies:
            widen_pipe(replies.fileno(), _BYTES_AHEAD)
            while (frame := receive_frame(replies.fileno())) is not None:
                self._pass_on(frame)
        self._pass_on(None)

    def _pass_on(self, frame: bytes | None) -> None:
        while not self._released:
            with suppress(Full):
                return self.messages.put(frame, timeout=0.1)
        return None

    def send(self, frames: list[bytes]) -> None:
        assert self.process.stdin
        with suppress(BrokenPipeError):  # the server has died, which `Watch` will report
            for frame in frames:
                send_frame(self.process.stdin.fileno(), frame)

    def saw_a_holdup(self) -> bool:
        """Whether the server has reported a holdup since the previous call."""
        if FORKS:
            os.set_blocking(self._holdups, False)
            with suppress(BlockingIOError):
                return bool(os.read(self._holdups, 2**16))
        return False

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
        self._released = True
        self.process.stdin.close()
        self.output.file.close()
        os.close(self._holdups)
        shutil.rmtree(self._scratch, ignore_errors=True)

    def cause_of_death(self) -> str:
        code = self.process.wait()
        number = -code if code < 0 else code - 128
        names = {member.value: member.name for member in signal.Signals}
        return f"was killed by {names[number]}" if number in names else f"exited with {code}"


class Output:
    """Keeps the last bytes that the server and its child print.

    They print to a file, because a full pipe would block them.
    """

    def __init__(self) -> None:
        self.file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        self._tail = b""
        if sys.platform != "win32":
            import fcntl

            # Always append: reading moves the file position, which the writers share.
            fcntl.fcntl(self.file, fcntl.F_SETFL, os.O_APPEND)

    def trim(self) -> None:
        if self._size() > _MOST_BYTES:
            self._empty()

    def take(self) -> str:
        """Return the last bytes that were printed since the previous call."""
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
