"""Which rows belong in the plan: by the planner's choice, and by a status or an urgency.

Any column may turn out to be about patients, so no message quotes a value.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field

from mss_multi.caselog.columns import CANCELLING, plain
from mss_multi.caselog.extract import Column, Extract
from mss_multi.caselog.log import Log
from mss_multi.caselog.names import text_of
from mss_multi.formats.tables.sheet import fold
from mss_multi.model import InputError
from mss_multi.model.wording import counted, listed

Choices = Sequence[tuple[str, str]]
"""Each a column's heading or letter, and a value."""

# Headings and values are matched as `plain` gives them.
_YES = re.compile("y|yes|true|1|x|ja?|si|oui|sim")
_NO = re.compile("n|no|false|0|nein|non|nao|notcancel+ed|notapplicable")
_CANCELLED = re.compile(
    "(case|patient|hospital)?(cancel|postponed|deferred|abandoned|aborted|noshow|didnotattend"
    "|not(done|performed)|abgesagt|abgesetzt|storniert|ausgefallen|annul|anulad|suspendid|sospes"
    "|rinviat).*|dna|canc|cx|cxl|void(ed)?"
)
_DONE = re.compile(
    "completed?|done|performed|finished|operated|attended|durchgefuhrt|eseguit[ao]|reali[sz](ee?|ad[ao])"
)
_EMERGENCY = re.compile(
    r"(is)?\d?(emerg(?!ency(dep|room)).*|emer|non?elective.*|unplanned|unscheduled|immediate|notfall.*"
    "|urgen(za|ce|cia)(flag)?|spoed|acute)"
)
_URGENT = re.compile(r"\d?(urgente?|dringlich|expedited|addon)")
_ELECTIVE = re.compile(
    r"(is)?\d?(ele[ckt]+[ir]v.*|elezione|planned|scheduled|programm?(ee?|a[dt][ao])|geplant)"
)
_OF_URGENCY = re.compile("urgen|priorit|type|class|categor|status|admission|ncepod|dringlich|tipo")
_OF_ANOTHER_EVENT = re.compile("delay|late(?!st)|overrun|previous|prior(?!it)")
_WORTH_NAMING = range(2, 13)


@dataclass
class Selection:
    """Row numbers."""

    unwanted: set[int] = field(default_factory=set)
    emergencies: set[int] = field(default_factory=set)
    unexplained: list[Column] = field(default_factory=list)
    """Columns with values whose meaning is unknown."""


def select(extract: Extract, keep: Choices, drop: Choices, log: Log) -> Selection:
    selection = Selection()

    def rows_with(column: Column, values: Collection[object]) -> set[int]:
        rows = zip(extract.numbers, column.cells, strict=True) if values else ()
        return {number for number, cell in rows if cell in values} - selection.unwanted

    def leave_out(column: Column, values: Collection[object], why: str) -> None:
        if rows := rows_with(column, values):
            selection.unwanted |= rows
            log.notes.append(f"Left out {counted(len(rows), 'row')} {why} column {column.label}.")

    kept = list(_chosen(extract, keep, "--keep"))
    for column, values in kept:
        leave_out(column, {*column.cells} - values, "by --keep on")
    for column, values in _chosen(extract, drop, "--drop"):
        leave_out(column, values, "by --drop on")
    for column in extract.others:
        if any(column is other for other, _ in kept):
            continue
        words = {cell: _word(cell) for cell in {*column.cells}}
        cancelled, emergency, usual = _meanings(column.word, {*words.values()})
        leave_out(column, {it for it in words if words[it] in cancelled}, "marked as cancelled in")
        if rows := rows_with(column, {it for it in words if words[it] in emergency}):
            selection.emergencies |= rows
            log.notes.append(f"Column {column.label} marks the emergencies.")
        is_asked = any(column is other for other in extract.asked.values())
        if {*words.values()} - cancelled - emergency - usual - {""} and not is_asked:
            selection.unexplained.append(column)
    if len(selection.unwanted | selection.emergencies) == len(extract.numbers) > 0:
        advice = "no planned case is left; choose the rows with --keep COLUMN=VALUE"
        raise InputError("\n".join([advice, *log.notes]))
    return selection


def doubt_unexplained(columns: Sequence[Column], log: Log) -> None:
    sizes = [(it.label, len({*map(_word, {*it.cells})})) for it in columns]
    if named := [f"{label} ({size} values)" for label, size in sizes if size in _WORTH_NAMING]:
        log.doubts.append(
            f"rows were counted whatever else stands in column {listed(named, 20)}; if that is a "
            "status, an urgency or a site, use --drop COLUMN=VALUE, --keep COLUMN=VALUE or "
            "--column site=COLUMN"
        )


def _chosen(
    extract: Extract, choices: Choices, option: str
) -> Iterator[tuple[Column, set[object]]]:
    """Each column that the option names, with the cells that it means."""
    by_label = {column.label: column for column in extract.asked.values()}
    meant: dict[str, set[object]] = defaultdict(set)
    for name, value in choices:
        column, wanted = extract.asked[name], fold(text_of(value))
        if not (cells := {cell for cell in {*column.cells} if fold(text_of(cell)) == wanted}):
            raise InputError(f"no cell in column {column.label} has a value that {option} gives")
        meant[column.label] |= cells
    return ((by_label[label], cells) for label, cells in meant.items())


def _word(cell: object) -> str:
    return plain(text_of(cell) if isinstance(cell, str | int | float) else str(cell))


def _meanings(heading: str, words: set[str]) -> tuple[set[str], set[str], set[str]]:
    """The words that mean cancelled, those that mean an emergency, and those of a usual case."""

    def fitting(*patterns: re.Pattern[str]) -> set[str]:
        return {word for word in words if any(it.fullmatch(word) for it in patterns)}

    yes, no, nothing = fitting(_YES), fitting(_NO), set[str]()
    if CANCELLING.fullmatch(heading):
        return words - no - {""}, nothing, no
    if _OF_ANOTHER_EVENT.search(heading):
        return nothing, nothing, nothing
    if words <= yes | no | {""}:
        if _DONE.fullmatch(heading):
            return no, nothing, yes
        if _EMERGENCY.fullmatch(heading):
            return nothing, yes, no
        if _ELECTIVE.fullmatch(heading):
            return nothing, no, yes
    done, elective, emergency = fitting(_DONE), fitting(_ELECTIVE), fitting(_EMERGENCY)
    # Beside Routine, Urgent is a place on the waiting list.
    if elective and "routine" not in words:
        emergency |= fitting(_URGENT)
    is_urgency = elective or _OF_URGENCY.search(heading) or words <= emergency | {""}
    # Beside Completed, Scheduled may be a case that never took place.
    return fitting(_CANCELLED), emergency if is_urgency else nothing, done or elective
