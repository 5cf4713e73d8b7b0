"""A model as a file for an outside solver, and that solver's answer as a schedule.

The file's comments hold a key: the instance, and which variables count which sessions. So an answer
can be decoded from the file alone, even by a release that builds its models differently.
"""

import base64
import logging
import re
import zlib
from collections import Counter
from collections.abc import Callable, Sequence
from math import gcd
from pathlib import Path

import msgspec
from mss_translators.answers import plain_text, read_answer, read_solution_file
from mss_translators.files import ModelFile, mps_file, opb_file, wcnf_file
from mss_translators.ground import UntranslatableError
from mss_translators.linear import LinearModel, Sum

from mss_multi.formats.asp.writer import constant_lines, constants, encoding_input
from mss_multi.formats.json_entries import InstanceFile
from mss_multi.formats.json_files import from_file, to_file
from mss_multi.formats.text import read_bytes, read_text
from mss_multi.formats.versions import LATEST, check_storable
from mss_multi.formulations.compact.by_horizons import counts_model
from mss_multi.formulations.demands import consecutive, demands_of
from mss_multi.formulations.encodings import built_in_name, program_for
from mss_multi.formulations.whole_model import (
    Allocation,
    WholeModel,
    direct_model,
    fill,
    pooled_model,
)
from mss_multi.model import InputError, Instance, Level, Period, Schedule
from mss_multi.model.catalogue import PAPER_PROBLEMS
from mss_multi.model.goals import blends_by_name, level_names
from mss_multi.model.wording import counted, listed

SUFFIXES = (".wcnf", ".opb", ".mps", ".lp")
_log = logging.getLogger(__name__)
_KEY_LINE = re.compile(r"^[c*] key (\S+)$", re.MULTILINE)
_KEY_WIDTH = 72
_MOST_KEY_BYTES = 2**30

Expression = tuple[int, dict[int, int]]
"""A constant, and the weight of each of the file's variables."""


def formulations_for(suffix: str, *, with_encoding: bool) -> list[str]:
    """The formulations that can be exported to this kind of file, the default first."""
    if suffix == ".lp":
        return ["direct"]
    return ["translated"] if with_encoding else ["compact", "direct", "translated"]


def export_text(
    instance: Instance,
    suffix: str,
    formulation: str,
    encoding: str | None,
    *,
    old_wcnf: bool,
    strict_header: bool = False,
    held: Sequence[int] | None = None,
) -> str:
    """The text of the exported file.

    `held` gives maximum costs for the first levels. The objective is then only the next level.
    """
    try:
        if suffix == ".lp":
            return _program(instance, encoding)
        model, allocations = _model(instance, formulation, encoding)
    except UntranslatableError as error:
        raise InputError(str(error)) from None
    numbered = [f"level {number + 1}" for number in range(len(model.objectives))]
    has_our_levels = bool(built_in_name(encoding) and instance.levels)
    names = level_names(instance.levels) if has_our_levels else numbered
    if held is None:
        objective = merge_levels(model, names, share_ceilings(instance))
    else:
        objective = keep_level(model, names, held)
    writers: dict[str, Callable[[LinearModel], ModelFile]] = {
        ".wcnf": lambda model: wcnf_file(model, old_form=old_wcnf),
        ".opb": lambda model: opb_file(model, strict_header=strict_header),
        ".mps": mps_file,
    }
    file = writers[suffix](model)
    if file.too_large:
        merged = held is None and len(names) > 1
        advice = "; --level exports one level at a time" if merged else ""
        _log.warning("%s%s", file.too_large, advice)
    blends = blends_by_name(instance.levels) if has_our_levels else {}
    comments = [
        f"A Master Surgical Schedule: the {instance.problem} problem, {formulation} formulation.",
        objective,
        *(f"The {name} is {blend}." for name, blend in blends.items()),
        "To read an answer back: mss-multi decode THIS_FILE ANSWER --out schedule.csv",
        *key_comments(instance, file, allocations, held or ()),
    ]
    return file.text(comments)


def _program(instance: Instance, encoding: str | None) -> str:
    program = program_for(instance, encoding)
    own = set(re.findall(r"#const\s+(\w+)", program))
    supplied = constant_lines(instance, (name for name in constants(instance) if name not in own))
    return "\n".join([*supplied, encoding_input(instance), program, "#show mss/4.\n"])


def _model(instance: Instance, formulation: str, encoding: str | None) -> WholeModel:
    if formulation == "direct":
        return direct_model(instance)
    if formulation == "compact":
        return (
            counts_model(instance)
            if PAPER_PROBLEMS["targets"].fits(instance)
            else pooled_model(instance)
        )
    from mss_multi.formulations.translated import translated_model

    return translated_model(instance, encoding)


def merge_levels(model: LinearModel, names: Sequence[str], ceilings: dict[str, int]) -> str:
    """Merge the model's levels into one objective, and return a sentence that describes it."""
    levels = model.objectives
    # A single level keeps its unit, so that the optimum that a solver prints is the cost.
    units = (
        [gcd(*level.terms.values()) or 1 for level in levels]
        if len(levels) > 1
        else [1] * len(names)
    )
    model.objectives = [
        Sum(
            {index: weight // unit for index, weight in level.terms.items()}, level.constant // unit
        )
        for level, unit in zip(levels, units, strict=True)
    ]
    in_units = {
        at: ceilings[name] // units[at] for at, name in enumerate(names) if name in ceilings
    }
    terms = [
        f"{weight} x {name}" if unit == 1 else f"{weight} x floor({name} / {unit})"
        for weight, name, unit in zip(model.level_weights(in_units), names, units, strict=True)
    ]
    model.objectives = [model.single_objective(in_units)]
    return f"The objective is the sum of {listed(terms, len(terms)) or 'nothing'}."


def keep_level(model: LinearModel, names: Sequence[str], held: Sequence[int]) -> str:
    """Limit the first levels to the `held` costs, and make the next level the only objective.

    Returns a sentence that describes the objective.
    """
    if len(held) >= len(names):
        raise InputError(f"there is no level {len(held) + 1}: the cost has {_in_order(names)}")
    for objective, cost in zip(model.objectives, held, strict=False):
        model.require(objective, high=cost)
    model.objectives = [model.objectives[len(held)]]
    limits = [f"{name} at most {cost}" for name, cost in zip(names, held, strict=False)]
    holding = f", with {listed(limits, len(held))}" if held else ""
    return f"The objective is {names[len(held)]}{holding}."


def _in_order(names: Sequence[str]) -> str:
    return counted(len(names), "level") + (f" ({listed(names, len(names))})" if names else "")


def share_ceilings(instance: Instance) -> dict[str, int]:
    """The most that a valid schedule can cost, at the levels that depend on shares.

    These are tighter than the model's own bounds, which let every share be at its extreme at once.
    Start with each share at its minimum. A period then has only so many percentage points left, and
    each of them adds at most 1 to a distance.
    """
    demands, taken = demands_of(instance), Counter[Period]()
    for demand in demands:
        taken[demand.period] += demand.low
    spare = {period: max(0, 100 - points) for period, points in taken.items()}

    def farthest_from(field: str) -> int:
        aims = {demand: aim for demand in demands if (aim := getattr(demand, field)) is not None}
        at_least_values = sum(abs(demand.low - aim) for demand, aim in aims.items())
        return at_least_values + sum(spare[period] for period in {demand.period for demand in aims})

    pairs = consecutive(demands)
    drift = sum(abs(a.low - b.low) for a, b in pairs)
    drift += sum(spare[a] + spare[b] for a, b in {(a.period, b.period) for a, b in pairs})
    return {
        Level.DISTANCE: farthest_from("target"),
        Level.EXCESS: farthest_from("need"),
        Level.SHARE_CHANGE: farthest_from("former"),
        Level.DRIFT: drift,
    }


class _Versioned(msgspec.Struct, omit_defaults=True):
    format: int
    """The JSON format of the instance in the key."""


class Key(_Versioned):
    instance: InstanceFile
    variables: int
    integers: bool
    """The answer names integer columns, as for MPS, instead of listing literals."""
    groups: list[tuple[list[tuple[str, int, int]], dict[str, Expression]]]
    held: list[int] = []
    """The costs that the first levels may not pass."""


def key_comments(
    instance: Instance, file: ModelFile, allocations: Sequence[Allocation], held: Sequence[int]
) -> list[str]:
    def stored(count: Sum) -> Expression:
        expression = file.express(count)
        return expression.constant, expression.terms

    table = [
        (allocation.sessions, {name: stored(n) for name, n in allocation.counts.items()})
        for allocation in allocations
    ]
    check_storable(instance, "JSON")
    inside = to_file(instance)
    key = Key(inside.format, inside, file.variables, file.integers, table, [*held])
    packed = base64.b64encode(zlib.compress(msgspec.json.encode(key))).decode()
    return [f"key {packed[at : at + _KEY_WIDTH]}" for at in range(0, len(packed), _KEY_WIDTH)]


def decode_answer(model_path: Path, answer_path: Path) -> tuple[Instance, Schedule]:
    key = _read_key(model_path)
    values = _read_values(key, answer_path)
    allocations = [
        Allocation(
            sessions, {name: Sum(terms, constant) for name, (constant, terms) in counts.items()}
        )
        for sessions, counts in key.groups
    ]
    counts = (
        (count.value(values), allocation)
        for allocation in allocations
        for count in allocation.counts.values()
    )
    if values[-1] != 1 or not all(
        0 <= count <= len(allocation.sessions) for count, allocation in counts
    ):
        raise InputError(f"{answer_path}: this is no answer to {model_path}, or it is cut short")
    return from_file(key.instance, str(model_path)), fill(allocations, values)


def _read_key(path: Path) -> Key:
    packed = "".join(_KEY_LINE.findall(read_text(path)))
    try:
        stored = zlib.decompressobj().decompress(base64.b64decode(packed), _MOST_KEY_BYTES)
        if (version := msgspec.json.decode(stored, type=_Versioned).format) <= LATEST:
            return msgspec.json.decode(stored, type=Key)
    except (ValueError, zlib.error, msgspec.DecodeError):
        raise InputError(
            f"{path}: its `key` comments are missing or damaged; "
            "give the model's file just as `mss-multi export` wrote it"
        ) from None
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
    silent = (
        f'the solver says "{verdict[:40]}", but printed no values; '
        "look for a solver option that prints the solution"
    )
    raise InputError(f"{path}: {causes.get(verdict, silent)}")
