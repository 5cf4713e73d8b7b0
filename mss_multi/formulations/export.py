"""A model as a file for an outside solver."""

import logging
import re
from collections.abc import Callable, Sequence

import mss_encodings
from mss_translators.files import ModelFile, mps_file, opb_file, wcnf_file
from mss_translators.ground import UntranslatableError
from mss_translators.linear import LinearModel

from mss_multi.formats.asp.writer import constant_lines, constants, encoding_input
from mss_multi.formulations.compact.whole import counts_model
from mss_multi.formulations.direct import direct_model, pooled_model
from mss_multi.formulations.export_key import key_comments
from mss_multi.formulations.export_objective import keep_level, merge_levels, share_ceilings
from mss_multi.formulations.groups import GroupedModel
from mss_multi.formulations.number_range import check_number_range
from mss_multi.model import InputError, Instance

SUFFIXES = (".wcnf", ".opb", ".mps", ".lp")
_log = logging.getLogger(__name__)


def formulations_for(suffix: str, *, own_encoding: bool) -> list[str]:
    """What can be exported, the default first."""
    if suffix == ".lp":
        return ["direct"]
    return ["translated"] if own_encoding else ["compact", "direct", "translated"]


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
    """With `held`, the first levels may cost that much, and only the next one is minimised."""
    try:
        if suffix == ".lp":
            return _program(instance, encoding)
        model, groups = _model(instance, formulation, encoding)
    except UntranslatableError as error:
        raise InputError(str(error)) from None
    numbered = [f"level {number + 1}" for number in range(len(model.objectives))]
    names = numbered if encoding or not instance.levels else instance.levels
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
        _log.warning("%s%s", file.too_large, "; --level exports one level at a time" * merged)
    comments = [
        f"A Master Surgical Schedule: the {instance.problem} problem, {formulation} formulation.",
        objective,
        "To read an answer back: mss-multi decode THIS_FILE ANSWER --out schedule.csv",
        *key_comments(instance, file, groups, held or ()),
    ]
    return file.text(comments)


def _program(instance: Instance, encoding: str | None) -> str:
    if encoding is None:
        check_number_range(instance)
    program = mss_encodings.read("direct") if encoding is None else encoding
    own = set(re.findall(r"#const\s+(\w+)", program))
    supplied = constant_lines(instance, (it for it in constants(instance) if it not in own))
    return "\n".join([*supplied, encoding_input(instance), program, "#show mss/4.\n"])


def _model(instance: Instance, formulation: str, encoding: str | None) -> GroupedModel:
    if formulation == "direct":
        return direct_model(instance)
    if formulation == "compact":
        return counts_model(instance) if instance.problem == "targets" else pooled_model(instance)
    from mss_multi.formulations.translated import translated_model

    return translated_model(instance, encoding)
