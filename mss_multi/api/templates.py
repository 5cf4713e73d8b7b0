"""A workbook to start from: a made-up hospital's, or one filled in from a log of cases."""

import logging
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from mss_instances import HOSPITAL

from mss_multi.caselog.cases import read_log
from mss_multi.caselog.columns import ROLES
from mss_multi.caselog.extract import naming
from mss_multi.caselog.lengths import UNITS
from mss_multi.caselog.times import minute_of_day
from mss_multi.caselog.usage import DAWN, DUSK, Usage
from mss_multi.caselog.workbook import assumptions, doubts, findings, pages_of
from mss_multi.files import check_output
from mss_multi.formats.instances import write_pages
from mss_multi.formats.sheets.template import goal_rows, template_pages
from mss_multi.formats.when.clock import clock_text
from mss_multi.model import InputError

_logger = logging.getLogger("mss_multi")

_Values = Mapping[str, str | Iterable[str]] | Iterable[tuple[str, str]]


class OptionError(InputError):
    """The fault is in the arguments, and not in a file."""


@dataclass(frozen=True)
class Template:
    """What was read from a log, and what was assumed, in sentences. Without a log, nothing."""

    findings: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()


def template(
    out: str | os.PathLike[str],
    *,
    from_log: str | os.PathLike[str] | None = None,
    columns: Mapping[str, str] | Iterable[tuple[str, str]] = (),
    sheet: str | None = None,
    day_first: bool | None = None,
    afternoon: str | None = None,
    lengths: str | None = None,
    keep: _Values = (),
    drop: _Values = (),
    overwrite: bool = False,
) -> Template:
    """Write a made-up hospital or, from a log of cases, the quarter that follows the log.

    `columns` gives the heading or letter of the log's date, room, specialty, start, end, minutes
    or site. `keep` and `drop` choose rows by a column's values, as in {"Status": ["Done"]}.
    `lengths` is "minutes", "hours" or "hhmm".
    Skipped rows and other doubts go to the logger "mss_multi".
    """
    out = Path(out)
    pairs = list(columns.items() if isinstance(columns, Mapping) else columns)
    kept, dropped = _choices(keep), _choices(drop)
    if lengths not in (None, *UNITS):
        raise OptionError(f"--lengths takes one of {', '.join(UNITS)}")
    if from_log is None:
        if pairs or kept or dropped or {sheet, day_first, afternoon, lengths} != {None}:
            raise OptionError("the options for reading a log need --from-log FILE")
        check_output(out, (".xlsx", ""), overwrite=overwrite)
        write_pages(out, template_pages(HOSPITAL))
        return Template()

    path, given, noon = Path(from_log), _by_role(pairs), _noon(afternoon or "12:00")
    if out.exists() and path.exists() and out.samefile(path):
        raise OptionError(f"{out} is the log itself; choose another name for --out")
    if out.resolve() == path.resolve().parent:
        raise OptionError(f"{out} holds the log itself; choose another folder for --out")
    check_output(out, (".xlsx", ""), overwrite=overwrite)
    log = read_log(path, given, sheet, day_first, lengths=lengths, keep=kept, drop=dropped)
    with naming(path):
        usage = Usage(log, noon)
    write_pages(out, pages_of(usage, goal_rows(HOSPITAL)))
    for doubt in doubts(log, usage):
        _logger.warning("%s: %s", path, doubt)
    return Template(tuple(findings(log, usage)), tuple(assumptions(log, usage)))


def _choices(given: _Values) -> list[tuple[str, str]]:
    return [
        (column.strip(), str(value))
        for column, values in (given.items() if isinstance(given, Mapping) else given)
        for value in ([values] if isinstance(values, str | int) else values)
    ]


def _by_role(pairs: list[tuple[str, str]]) -> dict[str, str]:
    given = {role.strip().lower(): heading.strip() for role, heading in pairs}
    if not given.keys() <= ROLES.keys() or not all(given.values()) or len(given) < len(pairs):
        raise OptionError(
            f"--column takes each of {', '.join(ROLES)} once, as in room=Theatre or room=C"
        )
    if {"end", "minutes"} <= given.keys():
        raise OptionError("give a --column for either the end or the minutes")
    return given


def _noon(text: str) -> int:
    if not DAWN < (noon := minute_of_day(text) or 0) < DUSK:
        raise OptionError(
            f"--afternoon takes a time such as 13:30, between {clock_text(DAWN)} and "
            f"{clock_text(DUSK)}"
        )
    return noon
