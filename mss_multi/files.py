"""Writing files so that nothing is lost."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from uuid import uuid4

from mss_multi.model import InputError


def write_atomically(path: Path, content: str | bytes) -> None:
    """Replace the file in one step: a reader sees the old content or the new, never half."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{uuid4().hex}.tmp")
    try:
        draft.write_bytes(content.encode() if isinstance(content, str) else content)
        draft.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fspath(path)) from None
    finally:
        draft.unlink(missing_ok=True)


def spare_input(outs: Iterable[Path], source: Path) -> None:
    """Refuse to write over the instance itself, even when told to overwrite."""
    for out in outs:
        if out.exists() and source.exists() and out.samefile(source):
            raise InputError(f"{out}: this is the instance itself; choose another name for --out")


def check_output(path: Path, suffixes: Sequence[str], *, overwrite: bool) -> None:
    """Refuse an output name that has an unknown extension or is taken. Call it before the work."""
    if path.suffix.lower() not in suffixes:
        endings = ", ".join(suffix or "nothing (a folder of CSV files)" for suffix in suffixes)
        raise InputError(f"{path}: the name must end in one of {endings}")
    if path.exists() and path.is_dir() == bool(path.suffix):
        raise InputError(f"{path}: it exists, and is {'a' if path.suffix else 'not a'} folder")
    taken = any(path.iterdir()) if path.is_dir() else path.exists()
    if taken and not overwrite:
        raise InputError(f"{path}: it already exists; choose another name, or use --overwrite")
