"""Grounding an ASP encoding over an instance, and reading a schedule from its answer."""

import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import chdir, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import clingo

from mss_multi.formats.asp.writer import constants, encoding_input
from mss_multi.formulations.encodings import program_for
from mss_multi.model import InputError, Instance, Schedule

_NAME = "program.aspif"
_CURRENT_FOLDER = threading.Lock()


def ground_program(
    instance: Instance, encoding: str | None, arguments: Sequence[str], aspif: str | None = None
) -> clingo.Control:
    """Ground the encoding over the instance: for clingo's solver, or into the file `aspif`."""
    program = program_for(instance, encoding)
    errors: list[str] = []
    supplied = [f"--const={name}={value}" for name, value in constants(instance).items()]
    control = clingo.Control([*arguments, *supplied], logger=lambda _, text: errors.append(text))
    if aspif:
        control.register_backend(clingo.BackendType.Aspif, aspif, replace=True)
    try:
        control.add(program)
        control.add(encoding_input(instance) + "#show mss/4.")
        control.ground()
    except RuntimeError as error:
        cause = " ".join((errors[0] if errors else str(error)).replace("<block>:", "line ").split())
        raise InputError(f"the encoding does not ground: {cause}") from None
    return control


def schedule_of(instance: Instance, atoms: Iterable[clingo.Symbol]) -> Schedule:
    rows = []
    for atom in atoms:
        if atom.match("mss", 4):
            room, session_id, specialty, day = atom.arguments
            slot = session_id.number - instance.s_max * (day.number - 1)
            rows.append((_name(room), day.number, slot, _name(specialty)))
    return Schedule(rows)


def _name(symbol: clingo.Symbol) -> str:
    return symbol.string if symbol.type is clingo.SymbolType.String else str(symbol)


@contextmanager
def clingo_file() -> Iterator[Path]:
    """A temporary file whose path is plain ASCII. It is deleted when the block ends.

    clingo passes a path as UTF-8 bytes, which Windows reads in another code page. So if the
    temporary folder has a name such as José, we change into it and give only the file's name.
    """
    # After an error clingo may still hold the file open, and Windows then refuses to delete it.
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        if folder.isascii():
            yield Path(folder, _NAME)
        else:
            with _CURRENT_FOLDER, chdir(folder):
                yield Path(_NAME)
