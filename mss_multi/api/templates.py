"""A workbook to start from: a made-up hospital's, or one from a wall or a log of cases."""

import logging
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from mss_instances import HOSPITAL

from mss_multi.api.storing import PathLike, checked_path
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
from mss_multi.model.checks import check_type, one_or_many, pairs_of

_logger = logging.getLogger("mss_multi")

ColumnValues = Mapping[str, str | Iterable[str]] | Iterable[tuple[str, str]]
"""For each column's heading or letter, one value or several."""


class OptionError(InputError):
    """The fault is in the arguments, and not in a file."""


@dataclass(frozen=True)
class Template:
    """What `template` has to say about a wall or a log. It is empty for the made-up hospital."""

    findings: tuple[str, ...] = ()
    """What was read from the file, in sentences."""
    assumptions: tuple[str, ...] = ()
    """What the file does not say and was assumed, in sentences. Check these in the workbook."""


def template(
    out: PathLike,
    *,
    from_wall: PathLike | None = None,
    first_day: date | str | None = None,
    from_log: PathLike | None = None,
    columns: Mapping[str, str] | Iterable[tuple[str, str]] = (),
    sheet: str | None = None,
    day_first: bool | None = None,
    afternoon: str | None = None,
    lengths: str | None = None,
    keep: ColumnValues = (),
    drop: ColumnValues = (),
    overwrite: bool = False,
) -> Template:
    """Write a filled-in workbook to start from.

    It holds a made-up hospital, or yours if you give `from_wall` or `from_log`. Skipped rows and
    other doubts go to the logger "mss_multi".

    Args:
        out: Where to write: an .xlsx file, or a folder for CSV files.
        from_wall: The timetable that is in use, as a workbook or CSV. See docs/from-wall.md.
        first_day: With `from_wall`, the date on which the plan starts.
        from_log: A log of past cases, as a workbook or CSV. The plan is for the quarter after it.
            See docs/case-log.md.
        columns: The log's columns, if they are not recognised, as in `{"room": "Theatre"}`. A key
            is date, room, specialty, start, end, minutes or site. A value is a heading or a letter.
        sheet: The name of the sheet that holds the wall or the log.
        day_first: Whether 03/04/2027 is the 3rd of April. None goes by the log's other dates.
        afternoon: The time at which afternoons start, such as "13:30". None means 12:00.
        lengths: The unit of the cases' lengths: "minutes", "hours" or "hhmm". None goes by the log.
        keep: Uses only the log's rows with these values, as in `{"Status": ["Done"]}`.
        drop: Leaves out the log's rows with these values.
        overwrite: Whether to replace a file that already exists.
    """
    out = checked_path(out)
    pairs = pairs_of(columns, "columns", '{"room": "Theatre"}')
    kept, dropped = _choices(keep, "keep"), _choices(drop, "drop")
    for name, text in ("sheet", sheet), ("afternoon", afternoon), ("lengths", lengths):
        if text is not None:
            check_type(text, str, name)
    if lengths not in (None, *UNITS):
        raise OptionError(f"--lengths takes one of {', '.join(UNITS)}")
    if from_wall is not None and from_log is not None:
        raise OptionError("give either --from-wall or --from-log")
    if (from_wall is None) != (first_day is None):
        raise OptionError("--from-wall FILE and --first-day DATE go together")
    if from_log is None:
        for_a_log = day_first, afternoon, lengths, sheet if from_wall is None else None
        if pairs or kept or dropped or any(option is not None for option in for_a_log):
            raise OptionError("the options for reading a log need --from-log FILE")
        if from_wall is not None:
            return _from_wall(
                out, checked_path(from_wall), _date(first_day), sheet, overwrite=overwrite
            )
        check_output(out, (".xlsx", ""), overwrite=overwrite)
        write_pages(out, template_pages(HOSPITAL))
        return Template()

    path, given, noon = checked_path(from_log), _by_role(pairs), _noon(afternoon or "12:00")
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


def _choices(given: ColumnValues, what: str) -> list[tuple[str, str]]:
    return [
        (str(column).strip(), str(value))
        for column, values in pairs_of(given, what, '{"Status": ["Done"]}')
        for value in one_or_many(values)
    ]


def _by_role(pairs: list[tuple[str, str]]) -> dict[str, str]:
    given = {str(role).strip().lower(): str(heading).strip() for role, heading in pairs}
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
