"""The ASP encodings that a run can use: the built-in ones by name, and a user's own from a file."""

from os import PathLike, fspath
from pathlib import Path
from typing import NamedTuple

import mss_encodings
from mss_translators.ground import UntranslatableError

from mss_multi.formats.asp.grounding import check_program
from mss_multi.formats.asp.source import read_source
from mss_multi.formulations.number_range import check_number_range
from mss_multi.model import InputError, Instance
from mss_multi.model.catalogue import PAPER_PROBLEMS, Scope
from mss_multi.model.checks import WrongTypeError
from mss_multi.model.wording import listed, with_hint

PAPER, COUNTING = "paper", "counting"
BUILT_IN = (PAPER, COUNTING)


class BuiltInText(str):
    """The text of a built-in encoding, with its name. It is a `str`, since backends expect one."""

    name: str


class Encoding(NamedTuple):
    """An encoding as the user chose it."""

    name: str
    """A built-in encoding's name, or the path of a file."""
    text: str

    @property
    def is_built_in(self) -> bool:
        return isinstance(self.text, BuiltInText)


def read_encoding(given: str | PathLike[str]) -> Encoding:
    """The file with this path, or else the built-in encoding of this name."""
    if not isinstance(given, str | PathLike):
        raise WrongTypeError.of(given, "an encoding", "a name or a path")
    name, path = fspath(given), Path(given)
    is_file = path.exists() and not path.is_dir()
    if name.lower() in BUILT_IN and not is_file:
        return Encoding(name.lower(), _built_in_text(name.lower()))
    if not is_file:
        raise InputError(
            f"the encoding {with_hint(name, BUILT_IN)} is neither a file nor built in; "
            f"the built-in encodings are {listed(BUILT_IN)}"
        )
    check_program(source := read_source(path))
    return Encoding(name, source.text)


def built_in_name(text: str | None) -> str | None:
    """The name of the built-in encoding with this text, or None for a user's own.

    A text of None stands for the default, `paper`.
    """
    return PAPER if text is None else text.name if isinstance(text, BuiltInText) else None


def program_for(instance: Instance, text: str | None) -> str:
    """The rules to ground. Raises UntranslatableError if a built-in encoding must decline."""
    if not (name := built_in_name(text)):
        return text or ""
    if name == COUNTING and instance.problem not in PAPER_PROBLEMS:
        raise UntranslatableError(
            f"the encoding {COUNTING} is for the problems {listed(PAPER_PROBLEMS)} alone, and this "
            f"instance has other rules or goals; use the encoding {PAPER}"
        )
    handled = mss_encodings.handled(PAPER)
    if lacking := Scope(handled, handled).lacks(instance):
        raise UntranslatableError(f"the ASP encoding lacks {lacking}; use the compact formulation")
    check_number_range(instance)
    return mss_encodings.read(name)


def _built_in_text(name: str) -> BuiltInText:
    text = BuiltInText(mss_encodings.read(name))
    text.name = name
    return text
