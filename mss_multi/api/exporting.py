"""A model for an outside solver, and that solver's answer as a schedule."""

import logging
from collections.abc import Sequence
from pathlib import Path

from mss_multi.api.storing import PathLike, checked_path
from mss_multi.files import check_output, write_atomically
from mss_multi.formulations.encodings import read_encoding
from mss_multi.formulations.export import SUFFIXES, decode_answer, export_text, formulations_for
from mss_multi.model import InputError, Instance, Schedule
from mss_multi.model.checks import check_type, checked_integer, one_or_many
from mss_multi.model.schedule import in_hospital
from mss_multi.model.wording import listed

_log = logging.getLogger("mss_multi")


def export(
    instance: Instance,
    path: PathLike,
    *,
    formulation: str | None = None,
    encoding: PathLike | None = None,
    earlier_costs: Sequence[int] | None = None,
    wcnf_form: str = "old",
    strict_header: bool = False,
    overwrite: bool = False,
) -> str:
    """Write the instance as a model for a solver outside Python, and return the formulation used.

    The file is self-contained. Its objective merges all levels of the cost into one number.

    Args:
        instance: The problem to write.
        path: Its ending chooses the format: .wcnf, .opb, .mps, or .lp for ASP.
        formulation: "compact", "direct" or "translated". None takes the first that the format has.
        encoding: For .lp and for "translated": "paper", "counting", or the path of an ASP file.
        earlier_costs: Minimises a single level instead of all. Give the cost that each earlier
            level may have, in the unit of its goal; the level after them is minimised. `[]`
            minimises the first level.
        wcnf_form: "old" for a .wcnf file with a `p` line, or "2022" for the newer form.
        strict_header: Whether an .opb file gets the competition's exact header, which clasp
            refuses.
        overwrite: Whether to replace a file that already exists.
    """
    check_type(instance, Instance, "the instance")
    if earlier_costs is not None:
        earlier_costs = [checked_integer(it, "a cost") for it in one_or_many(earlier_costs)]
    path = checked_path(path)
    suffix = path.suffix.lower()
    check_model_path(path, overwrite=overwrite)
    known = formulations_for(".mps", with_encoding=False)
    if formulation is not None and formulation not in known:
        raise InputError(f'there is no formulation "{formulation}"; there are {listed(known)}')
    if wcnf_form not in ("old", "2022"):
        raise InputError(f'wcnf_form is "old" or "2022", not {wcnf_form!r}')
    if suffix == ".lp" and earlier_costs is not None:
        raise InputError(f"{path}: an .lp file keeps the levels apart, and takes no earlier_costs")
    program = None if encoding is None else read_encoding(encoding).text
    offered = formulations_for(suffix, with_encoding=program is not None)
    chosen = formulation if formulation in offered else offered[0]
    if formulation not in (None, chosen):
        _log.warning("%s cannot be exported here, so this is %s", formulation, chosen)
    text = export_text(
        instance,
        suffix,
        chosen,
        program,
        old_wcnf=wcnf_form == "old",
        strict_header=strict_header,
        held=earlier_costs,
    )
    write_atomically(path, text)
    return chosen


def check_model_path(path: Path, *, overwrite: bool) -> None:
    check_output(path, SUFFIXES, overwrite=overwrite)


def decode(model: PathLike, answer: PathLike) -> tuple[Instance, Schedule]:
    """Turn an outside solver's answer into a schedule. Returns the instance and the schedule.

    The schedule is not checked against the rules; `validate` does that.

    Args:
        model: The file that `export` wrote. It holds the instance too.
        answer: A file with what the solver printed or saved.
    """
    instance, schedule = decode_answer(checked_path(model), checked_path(answer))
    return instance, in_hospital(schedule, instance)
