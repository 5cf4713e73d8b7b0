"""A workbook to start from: a made-up hospital's, or one from a wall or a log of cases."""

import logging
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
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
from mss_multi.formats.from_wall.reading import read_alone
from mss_multi.formats.from_wall.workbook import WallWorkbook
from mss_multi.formats.instances import write_pages
from mss_multi.formats.sheets.template import goal_rows, template_pages
from mss_multi.formats.walls.remarks import remarks_in_words
from mss_multi.formats.when.clock import clock_text
from mss_multi.formats.when.dates import Calendar
from mss_multi.model import InputError

_logger = logging.getLogger("mss_multi")

_Values = Mapping[str, str | Iterable[str]] | Iterable[tuple[str, str]]


class OptionError(InputError):
    """The fault is in the arguments, and not in a file."""


@dataclass(frozen=True)
class Template:
    """What was read from a wall or a log, and what was assumed, in sentences."""

    findings: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()


def template(
    out: str | os.PathLike[str],
    *,
    from_wall: str | os.PathLike[str] | None = None,
    first_day: date | str | None = None,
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
    """Write a made-up hospital, or yours from its wall timetable or from a log of its cases.

    From a wall, the plan starts on `first_day`. From a log, it is the quarter that follows.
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
    if from_wall is not None and from_log is not None:
        raise OptionError("give either --from-wall or --from-log")
    if (from_wall is None) != (first_day is None):
        raise OptionError("--from-wall FILE and --first-day DATE go together")
    if from_log is None:
        for_a_log = {day_first, afternoon, lengths, sheet if from_wall is None else None}
        if pairs or kept or dropped or for_a_log != {None}:
            raise OptionError("the options for reading a log need --from-log FILE")
        if from_wall is not None:
            return _from_wall(out, Path(from_wall), _date(first_day), sheet, overwrite=overwrite)
        check_output(out, (".xlsx", ""), overwrite=overwrite)
        write_pages(out, template_pages(HOSPITAL))
        return Template()

    path, given, noon = Path(from_log), _by_role(pairs), _noon(afternoon or "12:00")
    _check_out(out, path, "log", overwrite=overwrite)
    log = read_log(path, given, sheet, day_first, lengths=lengths, keep=kept, drop=dropped)
    with naming(path):
        usage = Usage(log, noon)
    write_pages(out, pages_of(usage, goal_rows(HOSPITAL)))
    for doubt in doubts(log, usage):
        _logger.warning("%s: %s", path, doubt)
    return Template(tuple(findings(log, usage)), tuple(assumptions(log, usage)))


def _from_wall(
    out: Path, path: Path, first_day: date, sheet: str | None, *, overwrite: bool
) -> Template:
    _check_out(out, path, "wall", overwrite=overwrite)
    wall = read_alone(path, first_day, sheet)
    workbook = WallWorkbook(wall)
    write_pages(out, workbook.pages(goal_rows(HOSPITAL)))
    for note in wall.placed.notes:
        if wall.placed.repetition not in note:  # the findings say that
            _logger.warning("%s", note)
    if wall.placed.remarks:
        _logger.warning("%s: %s", path, remarks_in_words(wall.placed.remarks))
    return Template(tuple(workbook.findings()), tuple(workbook.assumptions()))


def _check_out(out: Path, source: Path, what: str, *, overwrite: bool) -> None:
    if out.exists() and source.exists() and out.samefile(source):
        raise OptionError(f"{out} is the {what} itself; choose another name for --out")
    if out.resolve() == source.resolve().parent:
        raise OptionError(f"{out} holds the {what} itself; choose another folder for --out")
    check_output(out, (".xlsx", ""), overwrite=overwrite)


def _date(first_day: date | str | None) -> date:
    try:
        found = Calendar(None).to_date(first_day)
    except InputError as error:
        raise OptionError(f"--first-day: {error}") from None
    if not found:
        raise OptionError(f'--first-day takes a date such as 2027-04-05, not "{first_day}"')
    return found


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
