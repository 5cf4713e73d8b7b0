"""A model as a file for an outside solver, and that solver's answer as a schedule.

The file's comments carry a key: the instance, and which variables count which sessions. So an
answer can be decoded from the file alone, even by a release that builds its models differently.
"""

import base64
import re
import zlib
from collections.abc import Callable, Sequence
from pathlib import Path

import msgspec
import mss_encodings
from mss_translators.answers import read_answer, read_named_values
from mss_translators.files import ModelFile, mps_file, opb_file, wcnf_file
from mss_translators.ground import UntranslatableError
from mss_translators.linear import LinearModel, Sum

from mss_multi.formats.asp.writer import constant_lines, constants, encoding_input
from mss_multi.formats.json_files import InstanceFile, from_file, to_file
from mss_multi.formats.text import read_text
from mss_multi.formulations.compact.whole import counts_model
from mss_multi.formulations.direct import direct_model, pooled_model
from mss_multi.formulations.groups import Group, GroupedModel, fill
from mss_multi.formulations.number_range import check_number_range
from mss_multi.model import InputError, Instance, Schedule
from mss_multi.model.wording import listed

SUFFIXES = (".wcnf", ".opb", ".mps", ".lp")
_KEY_LINE = re.compile(r"^[c*] key (\S+)$", re.MULTILINE)
_KEY_WIDTH = 72
_MOST_KEY_BYTES = 2**30

Expression = tuple[int, dict[int, int]]
"""A constant, and the weight of each of the file's variables."""


class Key(msgspec.Struct):
    format: int
    instance: InstanceFile
    variables: int
    integers: bool
    """The answer names integer columns, as for MPS, instead of listing literals."""
    groups: list[tuple[list[tuple[str, int, int]], dict[str, Expression]]]


def formulations_for(suffix: str, *, own_encoding: bool) -> list[str]:
    """What can be exported, the default first."""
    if suffix == ".lp":
        return ["direct"]
    return ["translated"] if own_encoding else ["compact", "direct", "translated"]


def export_text(
    instance: Instance, suffix: str, formulation: str, encoding: str | None, *, old_wcnf: bool
) -> str:
    try:
        return _text(instance, suffix, formulation, encoding, old_wcnf)
    except UntranslatableError as error:
        raise InputError(str(error)) from None


def _text(
    instance: Instance, suffix: str, formulation: str, encoding: str | None, old_wcnf: bool
) -> str:
    if suffix == ".lp":
        if encoding is None:
            check_number_range(instance)
        program = mss_encodings.read("direct") if encoding is None else encoding
        own = set(re.findall(r"#const\s+(\w+)", program))
        supplied = constant_lines(instance, (it for it in constants(instance) if it not in own))
        return "\n".join([*supplied, encoding_input(instance), program, "#show mss/4.\n"])

    model, groups = _model(instance, formulation, encoding)
    writers: dict[str, Callable[[LinearModel], ModelFile]] = {
        ".wcnf": lambda model: wcnf_file(model, old_form=old_wcnf),
        ".opb": opb_file,
        ".mps": mps_file,
    }
    file = writers[suffix](model)

    def stored(count: Sum) -> Expression:
        expression = file.express(count)
        return expression.constant, expression.terms

    table = [(it.sessions, {name: stored(n) for name, n in it.counts.items()}) for it in groups]
    key = Key(1, to_file(instance), file.variables, suffix == ".mps", table)
    packed = base64.b64encode(zlib.compress(msgspec.json.encode(key))).decode()
    comments = [
        f"A Master Surgical Schedule: the {instance.problem} problem, {formulation} formulation.",
        _objective_note(model, None if encoding else instance.levels),
        "To read an answer back: mss-multi decode THIS_FILE ANSWER --out schedule.csv",
        *(f"key {packed[at : at + _KEY_WIDTH]}" for at in range(0, len(packed), _KEY_WIDTH)),
    ]
    return file.text(comments)


def decode_answer(model_path: Path, answer_path: Path) -> tuple[Instance, Schedule]:
    try:
        packed = base64.b64decode("".join(_KEY_LINE.findall(read_text(model_path))))
        key = msgspec.json.decode(
            zlib.decompressobj().decompress(packed, _MOST_KEY_BYTES), type=Key
        )
    except InputError:
        raise
    except (ValueError, zlib.error, msgspec.DecodeError):
        raise InputError(f"{model_path}: it has no intact key from `mss-multi export`") from None
    text = read_text(answer_path)
    values = (
        read_named_values(text, key.variables)
        if key.integers
        else read_answer(text, key.variables).values
    )
    if values is None and "UNSATISFIABLE" in text:
        raise InputError(f"{answer_path}: the solver found that no schedule exists")
    if values is None:
        raise InputError(f"{answer_path}: it holds no values for the model's variables")
    groups = [
        Group(sessions, {name: Sum(terms, constant) for name, (constant, terms) in counts.items()})
        for sessions, counts in key.groups
    ]
    if any(count.value(values) > len(it.sessions) for it in groups for count in it.counts.values()):
        raise InputError(f"{answer_path}: this is no answer to {model_path}")
    return from_file(key.instance, str(model_path)), fill(groups, values)


def _model(instance: Instance, formulation: str, encoding: str | None) -> GroupedModel:
    if formulation == "direct":
        return direct_model(instance)
    if formulation == "compact":
        return counts_model(instance) if instance.problem == "targets" else pooled_model(instance)
    from mss_multi.formulations.translated import translated_model

    return translated_model(instance, encoding)


def _objective_note(model: LinearModel, levels: Sequence[str] | None) -> str:
    weights = model.level_weights()
    names = levels or [f"level {number}" for number in range(1, len(weights) + 1)]
    terms = (f"{weight} x {name}" for weight, name in zip(weights, names, strict=True))
    return f"The objective is the sum of {listed(terms, len(weights) + 1) or 'nothing'}."
