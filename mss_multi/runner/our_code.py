"""A digest of mss-multi's own code, which can change while the version stays."""

import hashlib
import os
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path

_PACKAGES = ("mss_multi", "mss_translators", "mss_encodings")
_CODE = (".py", ".lp", ".jinja")


@cache
def code_digest() -> str:
    """Equal for the same code, wherever it is installed and whatever its line endings."""
    digest = hashlib.sha256()
    for package in _PACKAGES:
        spec = find_spec(package)
        assert spec and spec.submodule_search_locations
        for name, path in sorted(_code_files(package, spec.submodule_search_locations[0])):
            text = Path(path).read_bytes().replace(b"\r\n", b"\n")
            digest.update(b"%a %d\n%b" % (name, len(text), text))
    return digest.hexdigest()[:12]


def _code_files(name: str, folder: str) -> Iterator[tuple[str, str]]:
    """Each file's name within the package, and its path. Caches and hidden files are no code."""
    for entry in os.scandir(folder):
        if entry.name.startswith(".") or entry.name == "__pycache__":
            continue
        if entry.is_dir():
            yield from _code_files(f"{name}/{entry.name}", entry.path)
        elif entry.name.endswith(_CODE):
            yield f"{name}/{entry.name}", entry.path
