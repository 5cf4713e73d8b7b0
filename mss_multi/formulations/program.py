"""The `direct` formulation as an ASP program: ours, or a user's own encoding."""

from collections.abc import Iterable, Sequence

import clingo
import mss_encodings

from mss_multi.formats.asp.writer import constants, encoding_input
from mss_multi.formulations.number_range import check_number_range
from mss_multi.model import InputError, Instance, Schedule


def ground_program(
    instance: Instance, encoding: str | None, arguments: Sequence[str], aspif: str | None = None
) -> clingo.Control:
    """Ground the encoding over the instance: for clingo's solver, or into the file `aspif`."""
    if encoding is None:
        check_number_range(instance)
    errors: list[str] = []
    supplied = [f"--const={name}={value}" for name, value in constants(instance).items()]
    control = clingo.Control([*arguments, *supplied], logger=lambda _, text: errors.append(text))
    if aspif:
        control.register_backend(clingo.BackendType.Aspif, aspif, replace=True)
    try:
        control.add(mss_encodings.read("direct") if encoding is None else encoding)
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
