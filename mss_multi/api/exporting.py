"""A model for an outside solver, and that solver's answer as a schedule."""

import logging
from collections.abc import Sequence
from pathlib import Path

from mss_multi.api.storing import PathLike
from mss_multi.files import check_output, write_atomically
from mss_multi.formulations.encodings import read_encoding
from mss_multi.formulations.export import SUFFIXES, decode_answer, export_text, formulations_for
from mss_multi.model import InputError, Instance, Schedule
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
    """Write a self-contained model: .wcnf, .opb, .mps or .lp. Returns the formulation written.

    The objective merges all levels. With `earlier_costs`, the first levels may cost that much,
    and only the next one is minimised: `[]` means the first. `encoding` is "paper", "counting",
    or the path of an ASP file.
    """
    path = Path(path)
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
    """The instance in a file from `export`, and the schedule in a solver's answer to that file.

    As with `load_schedule`, the schedule is not validated.
    """
    return decode_answer(Path(model), Path(answer))
