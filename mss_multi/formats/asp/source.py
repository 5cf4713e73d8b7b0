"""An ASP file and the files that it includes, checked before clingo sees any of it."""

import re
from bisect import bisect_right
from dataclasses import dataclass, field
from pathlib import Path

from mss_multi.formats.text import read_text
from mss_multi.model import InputError

STRING = r'"(?:[^"\\\n]|\\.)*"'
_COMMENT = r"%\*[\s\S]*?\*%|%.*"
_GAP = rf"(?:\s|{_COMMENT})*+"
_TOKEN = re.compile(
    rf"(?P<opening>%\*)|%.*|{STRING}"
    rf"|(?P<include>\#include{_GAP}(?P<file>{STRING})?{_GAP}\.?)"
    rf"|(?P<script>\#script)"
    rf"|\#program{_GAP}(?P<program>\w+)"
    rf"|\#const{_GAP}(?P<const>[\w']+)"
    r"|(?<![\w'])(?P<first>\d{1,10})\s*\.\.\s*(?P<last>\d{8,10})\b"
    r"|(?<![\w'])(?P<number>\d{10,}|0x[\da-fA-F]+|0o[0-7]+|0b[01]+)"
    r"|(?P<blank>\xa0)|(?P<foreign>[^\x00-\x7f])"
)
_COMMENT_MARK = re.compile(r"%\*|\*%|%(?:(?!\*%).)*")
_MOST_FILES = 200
LARGEST_NUMBER = 2**31 - 1
INTEGERS_END = f"clingo's integers end at {LARGEST_NUMBER:,}"
_WIDEST_INTERVAL = 20_000_000


@dataclass
class Source:
    """The text of all files, one after another, without comments or `#include`."""

    path: Path
    text: str = ""
    constants: set[str] = field(default_factory=set)
    _files: list[tuple[int, Path]] = field(default_factory=list)

    def place(self, line: int) -> str:
        """A line of `text` as file:line."""
        first, path = self._files[bisect_right(self._files, line, key=lambda file: file[0]) - 1]
        return f"{path}:{line - first + 1}"

    def add(self, path: Path, text: str) -> list[Path]:
        """Append one file, and return those that it includes."""
        self._files.append((self.text.count("\n") + 1, path))
        kept, included, done = [], [], 0
        while token := _TOKEN.search(text, done):
            kept.append(text[done : token.start()])
            try:
                done = _comment_end(text, token.start()) if token["opening"] else token.end()
                _check(token)
                if token["include"]:
                    included.append(self._included(path, token["file"]))
            except InputError as error:
                line = text.count("\n", 0, token.start()) + 1
                raise InputError(f"{path}:{line}: {error}") from None
            if token["const"]:
                self.constants.add(token["const"])
            dropped = token[0][0] == "%" or token["include"] or token["blank"]
            kept.append(" " + "\n" * text.count("\n", token.start(), done) if dropped else token[0])
        self.text += "".join(kept) + text[done:].rstrip() + "\n"
        return included

    def _included(self, includer: Path, quoted: str | None) -> Path:
        if not quoted:
            raise InputError('#include takes a file name in quotes, as in #include "rooms.lp".')
        path = includer.parent / quoted[1:-1].replace("\\\\", "/")
        if not path.resolve().is_relative_to(self.path.parent.resolve()):
            raise InputError(f"#include {quoted}: only files in or below this folder can be read")
        if not path.is_file():
            raise InputError(f"#include {quoted}: there is no such file")
        return path


def read_source(path: Path, text: str | None = None) -> Source:
    source = Source(path)
    pending = source.add(path, read_text(path) if text is None else text)
    seen = {path.resolve()}
    for included in pending:
        if included.resolve() not in seen:
            seen.add(included.resolve())
            if len(seen) > _MOST_FILES:
                raise InputError(f"{path}: it includes more than {_MOST_FILES} files")
            pending += source.add(included, read_text(included))
    return source


def _comment_end(text: str, start: int) -> int:
    depth = 0
    for mark in _COMMENT_MARK.finditer(text, start):
        depth += {"%*": 1, "*%": -1}.get(mark[0], 0)
        if not depth:
            return mark.end()
    raise InputError("this comment opens with %* and is never closed with *%")


def _check(token: re.Match[str]) -> None:
    if token["script"]:
        raise InputError("#script is never run; write facts and rules instead")
    if token["program"] not in (None, "base"):
        raise InputError(f"#program {token['program']} would hide everything after it; remove it")
    if token["foreign"]:
        raise InputError(
            f'"{token[0]}" may stand only inside a name in straight quotes, such as "Général"'
        )
    number = token["number"] or token["last"]
    if number and _is_too_large(number):
        raise InputError(f"a number is too large: {INTEGERS_END}")
    if token["last"] and int(token["last"]) - int(token["first"]) > _WIDEST_INTERVAL:
        raise InputError(f"{token[0]} is too large: the limit is {_WIDEST_INTERVAL:,} values")


def _is_too_large(number: str) -> bool:
    if number.isdigit():
        return len(number) > 10 or int(number) > LARGEST_NUMBER
    return int(number, 0) > LARGEST_NUMBER
