"""A temporary file that clingo can open, whatever the temporary folder is called."""

import threading
from collections.abc import Iterator
from contextlib import chdir, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

_NAME = "program.aspif"
_CURRENT_FOLDER = threading.Lock()


@contextmanager
def clingo_file() -> Iterator[Path]:
    """A path in plain ASCII, for the length of the block.

    clingo hands the system a path's UTF-8 bytes, which Windows reads in another code page. So a
    folder such as José is made the current one, and left out of the path.
    """
    # After an error clingo may still hold the file open, and Windows then refuses to delete it.
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        if folder.isascii():
            yield Path(folder, _NAME)
        else:
            with _CURRENT_FOLDER, chdir(folder):
                yield Path(_NAME)
