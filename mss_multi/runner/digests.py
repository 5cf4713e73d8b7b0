"""Digests of mss-multi's code and of a plug-in's, to notice edits that keep the version number."""

import ast
import hashlib
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from importlib.machinery import PathFinder
from importlib.util import find_spec, resolve_name
from pathlib import Path

_PACKAGES = ("mss_multi", "mss_translators", "mss_encodings")
_CODE = (".py", ".lp", ".jinja")

_OURS = ("mss_multi", "mss_translators", "mss_encodings", "mss_instances")
_INSTALLED = {"site-packages", "dist-packages"}


@cache
def code_digest() -> str:
    """Return a digest of mss-multi's code, whatever its location and its line endings."""
    digest = hashlib.sha256()
    for package in _PACKAGES:
        spec = find_spec(package)
        assert spec and spec.submodule_search_locations
        for name, path in sorted(_code_files(package, spec.submodule_search_locations[0])):
            text = Path(path).read_bytes().replace(b"\r\n", b"\n")
            digest.update(b"%a %d\n%b" % (name, len(text), text))
    return digest.hexdigest()[:12]


def _code_files(name: str, folder: str) -> Iterator[tuple[str, str]]:
    """Yield each code file's name within the package, and its path.

    Skip caches and hidden files.
    """
    for entry in os.scandir(folder):
        if entry.name.startswith(".") or entry.name == "__pycache__":
            continue
        if entry.is_dir():
            yield from _code_files(f"{name}/{entry.name}", entry.path)
        elif entry.name.endswith(_CODE):
            yield f"{name}/{entry.name}", entry.path


def source_digest(backend: type) -> str:
    """Return a digest of a plug-in's own code, or "" if it has none.

    That code is the file of its class, and the modules that it imports from outside site-packages.
    Call this in a process that has loaded no other backend.
    """
    if backend.__module__.partition(".")[0] in _OURS:
        return ""
    loaded = {
        name: Path(file)
        for name, module in list(sys.modules.items())
        if isinstance(file := getattr(module, "__dict__", {}).get("__file__"), str)
    }
    waiting = [
        entry for entry in loaded.items() if entry[0] == backend.__module__ or _is_own(*entry)
    ]
    texts: dict[str, bytes] = {}
    for name, file in waiting:
        if name not in texts:
            with suppress(OSError, SyntaxError, ValueError, ImportError):
                texts[name] = file.read_bytes()
                package = name if file.stem == "__init__" else name.rpartition(".")[0]
                # Including imports inside functions.
                for imported in _imports(texts[name], package):
                    waiting += (entry for entry in _files_of(imported) if _is_own(*entry))
    return hashlib.sha256(repr(sorted(texts.items())).encode()).hexdigest()[:12] if texts else ""


def _is_own(name: str, file: Path) -> bool:
    standard = file.is_relative_to(Path(os.__file__).parent)
    top = name.partition(".")[0]
    known = top in _OURS or top in sys.stdlib_module_names
    return not (standard or known) and _INSTALLED.isdisjoint(file.parts)


def _imports(text: bytes, package: str) -> Iterator[str]:
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and (package or not node.level):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def _files_of(dotted: str) -> Iterator[tuple[str, Path]]:
    """Yield the name and file of a module and of its parent packages, without importing them."""
    name, *inner = dotted.split(".")
    with suppress(ValueError, KeyError):  # raised for a module that has no file
        spec = find_spec(name)
        while spec:
            if spec.origin and spec.has_location:
                yield name, Path(spec.origin)
            if not inner or not spec.submodule_search_locations:
                return
            name += f".{inner[0]}"
            spec = PathFinder.find_spec(inner.pop(0), list(spec.submodule_search_locations))
