"""The key in an exported model's comments, by which an answer becomes a schedule.

It holds the instance, and which variables count which sessions. So an answer can be decoded from
the file alone, even by a release that builds its models differently.
"""

import base64
import re
import zlib
from collections.abc import Sequence
from pathlib import Path

import msgspec
from mss_translators.answers import plain_text, read_answer, read_solution_file
from mss_translators.files import ModelFile
from mss_translators.linear import Sum

from mss_multi.formats.json_entries import InstanceFile
from mss_multi.formats.json_files import from_file, to_file
from mss_multi.formats.text import read_bytes, read_text
from mss_multi.formulations.groups import Group, fill
from mss_multi.model import InputError, Instance, Schedule

_KEY_LINE = re.compile(r"^[c*] key (\S+)$", re.MULTILINE)
_KEY_WIDTH = 72
_MOST_KEY_BYTES = 2**30
_LATEST_FORMAT = 2

Expression = tuple[int, dict[int, int]]
"""A constant, and the weight of each of the file's variables."""


class _Versioned(msgspec.Struct, omit_defaults=True):
    format: int
    """That of its instance."""


class Key(_Versioned):
    instance: InstanceFile
    variables: int
    integers: bool
    """The answer names integer columns, as for MPS, instead of listing literals."""
    groups: list[tuple[list[tuple[str, int, int]], dict[str, Expression]]]
    held: list[int] = []
    """The costs that the first levels may not pass."""


def key_comments(
    instance: Instance, file: ModelFile, groups: Sequence[Group], held: Sequence[int]
) -> list[str]:
    def stored(count: Sum) -> Expression:
        expression = file.express(count)
        return expression.constant, expression.terms

    table = [(it.sessions, {name: stored(n) for name, n in it.counts.items()}) for it in groups]
    inside = to_file(instance)
    key = Key(inside.format, inside, file.variables, file.integers, table, [*held])
    packed = base64.b64encode(zlib.compress(msgspec.json.encode(key))).decode()
    return [f"key {packed[at : at + _KEY_WIDTH]}" for at in range(0, len(packed), _KEY_WIDTH)]


def decode_answer(model_path: Path, answer_path: Path) -> tuple[Instance, Schedule]:
    key = _read_key(model_path)
    values = _read_values(key, answer_path)
    groups = [
        Group(sessions, {name: Sum(terms, constant) for name, (constant, terms) in counts.items()})
        for sessions, counts in key.groups
    ]
    counts = ((count.value(values), it) for it in groups for count in it.counts.values())
    if values[-1] != 1 or not all(0 <= count <= len(it.sessions) for count, it in counts):
        raise InputError(f"{answer_path}: this is no answer to {model_path}, or it is cut short")
    return from_file(key.instance, str(model_path)), fill(groups, values)


def _read_key(path: Path) -> Key:
    packed = "".join(_KEY_LINE.findall(read_text(path)))
    try:
        stored = zlib.decompressobj().decompress(base64.b64decode(packed), _MOST_KEY_BYTES)
        if (version := msgspec.json.decode(stored, type=_Versioned).format) <= _LATEST_FORMAT:
            return msgspec.json.decode(stored, type=Key)
    except (ValueError, zlib.error, msgspec.DecodeError):
        raise InputError(f"{path}: it has no intact key from `mss-multi export`") from None
    raise InputError(f"{path}: its key has format {version}; was it written by a later release?")


def _read_values(key: Key, path: Path) -> list[int]:
    text = plain_text(read_bytes(path))
    if key.integers:
        verdict, values = read_solution_file(text, key.variables)
        known = "a solution file of CBC, GLPK, HiGHS or SCIP, or pairs such as `x12 3`"
    else:
        verdict, values = read_answer(text, key.variables, lambda values: values[-1])
        known = 'the "s" and "v" lines of the MaxSAT and pseudo-Boolean competitions'
    if values:
        return values
    within = f" within the costs {key.held}" if key.held else ""
    causes = {
        "": f"it holds no values in a form that is known; decode reads {known}",
        "UNSATISFIABLE": f"the solver found that no schedule exists{within}",
        "UNSUPPORTED": "the solver does not support this model",
        "UNKNOWN": "the solver found no schedule, though one may exist",
    }
    silent = f'the solver says "{verdict[:40]}", but printed no values; it may need an option to'
    raise InputError(f"{path}: {causes.get(verdict, silent)}")
