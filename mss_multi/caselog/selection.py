"""Which rows belong in the plan: by the planner's choice, and by a status or an urgency.

Any column may turn out to be about patients, so messages quote hardly any value.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import compress

from mss_multi.caselog.columns import CANCELLING
from mss_multi.caselog.extract import Column, Extract
from mss_multi.caselog.log import Log
from mss_multi.caselog.names import text_of
from mss_multi.caselog.times import minute_of_day
from mss_multi.formats.cells.sheet import fold
from mss_multi.formats.cells.table import heading
from mss_multi.formats.when.clock import DAY
from mss_multi.model import InputError
from mss_multi.model.wording import counted, listed

Choices = Sequence[tuple[str, str]]
"""The arguments of --keep or --drop: pairs of a column's heading or letter, and a value."""

# Headings and values are matched as `heading` gives them.
_YES = re.compile("y|yes|true|1|x|ja?|si|oui|sim")
_NO = re.compile("n|no|false|0|nein|non|nao|notcancel+ed|notapplicable")
_CANCELLED = re.compile(
    "(case|patient|hospital)?(cancel|postponed|deferred|abandoned|aborted|noshow|didnotattend"
    "|not(done|performed)|abgesagt|abgesetzt|storniert|ausgefallen|annul|anulad|suspendid|sospes"
    "|rinviat|aplazad|adiad|verschoben|geannuleerd|struken).*|reportee|deprogrammee?"
    "|dna|canc|cx|cxl|void(ed)?"
)
_DONE = re.compile(
    "completed?|closed|posted|finali[sz]ed|verified|abgeschlossen|terminee?"
    "|done|performed|finished|operated|attended|durchgefuhrt|eseguit[ao]|reali[sz](ee?|ad[ao])"
)
_EMERGENCY = re.compile(
    r"(is)?\d?(emerg(?!ency(dep|room)).*|emer|non?elective.*|unplanned|unscheduled|immediate|notfall.*"
    "|urgen(za|ce|cia)(flag)?|spoed|acute|akutt?)(flag|ind|yn)?"
)
_URGENT = re.compile(r"\d?(urgente?|dringlich|expedited|addon)")
_ELECTIVE = re.compile(
    r"(is)?\d?(ele[ckt]+[ir]v.*|elezione|planned|scheduled|programm?(ee?|a[dt][ao])|geplant|electief)"
    "(flag|ind|yn)?"
)
_OF_URGENCY = re.compile("urgen|priorit|type|class|categor|status|admission|ncepod|dringlich|tipo")
# Pairs of codes, for an emergency and for a planned case. A code is too short to trust by itself,
# so it counts only if its column has the other code of the pair too.
_CODES = [
    (re.compile("em[gr]?"), re.compile("el(ec?)?")),
    (re.compile(r"n\d"), re.compile("e|el")),
    (re.compile("urg"), re.compile("prog?|el(ec?)?")),
]
_IS_AN_URGENCY = re.compile(
    "(case|surgical|op)?(urgency|priority?|n?cepod|dringlichkeit|urgentie|priorit(e|a|at|eit)"
    "|prioridade?)(code|cd|class|classification|category|level)?"
)
_IS_A_STATUS = re.compile(
    "(case|surgery|op|operation|booking)?(status|statut|etat|estado|stato)(code|cd)?"
)
_OF_THE_HOUR = re.compile("shift|session|turno|schicht|vacation|hours|period|ampm|weekend")
_WORKING_DAY = range(7 * 60, 17 * 60)
_LEAST_EVIDENCE = 10  # cases
_OF_ANOTHER_EVENT = re.compile("delay|late(?!st)|overrun|previous|prior(?!it)|readmi|return|reop")
_WORTH_NAMING = range(2, 13)


@dataclass
class Selection:
    """The numbers of the rows to leave out, and of the rows that are emergencies."""

    unwanted: set[int] = field(default_factory=set)
    emergencies: set[int] = field(default_factory=set)
    unexplained: list[tuple[Column, set[object]]] = field(default_factory=list)
    """Columns, each with its cells whose meaning is unknown."""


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
        known = cancelled | emergency | usual | {""}
        if (unknown := {it for it in words if words[it] not in known}) and not is_asked:
            selection.unexplained.append((column, unknown))
    if len(selection.unwanted | selection.emergencies) == len(extract.numbers) > 0:
        advice = "no planned case is left; choose the rows with --keep COLUMN=VALUE"
        raise InputError("\n".join([advice, *log.notes]))
    return selection


def check_unexplained(
    selection: Selection, extract: Extract, log: Log, sites: Column | None
) -> None:
    """Refuse the log if a column's unknown values seem to decide which cases belong in the plan.

    Other columns with a few unknown values only get a warning.
    """
    unexplained = [(it, unknown) for it, unknown in selection.unexplained if it is not sites]
    counts = [number in log.cases for number in extract.numbers] if unexplained else []
    odd_hours = _at_odd_hours(log) if unexplained and log.timed else set()
    faults = []
    for column, unknown in unexplained:
        cases = Counter(compress(column.cells, counts))
        if len(cases) < 2 or not unknown & cases.keys():
            continue
        odd = Counter(compress(column.cells, map(odd_hours.__contains__, extract.numbers)))
        is_of_waiting = "routine" in map(_word, cases) or bool(log.emergencies)
        if _IS_A_STATUS.fullmatch(column.word):
            cause = "is a status, and does not show which cases took place"
        elif _IS_AN_URGENCY.fullmatch(column.word) and not is_of_waiting:
            cause = "is an urgency, and does not show which cases are emergencies"
        elif not _is_of_the_hour(column, cases) and _marks_odd_hours(unknown, cases, odd):
            cause = "may mark emergencies, as one of its values goes with cases out of hours"
        else:
            continue
        letter = column.label.split()[0]
        faults.append(
            f"column {column.label} {cause}{_choices(column, cases)}; give each value to plan "
            f"with --keep {letter}=VALUE, or each to leave out with --drop {letter}=VALUE"
        )
    if faults:
        raise InputError("\n".join(faults))
    _doubt([column for column, _ in unexplained], log)


def _choices(column: Column, cases: Counter[object]) -> str:
    """Return the column's values in words, for a message, or "" if they may not be quoted.

    To protect patients, only a status or an urgency is quoted, and only the values that many cases
    share.
    """
    if not (_IS_A_STATUS.fullmatch(column.word) or _IS_AN_URGENCY.fullmatch(column.word)):
        return ""
    shared = sorted(text_of(cell) for cell, count in cases.items() if count >= _LEAST_EVIDENCE)
    values = listed((f'"{text}"' for text in shared), max(_WORTH_NAMING))
    return values and f" (it has {values})"


def _at_odd_hours(log: Log) -> set[int]:
    """The rows that start outside the working day, or on a quiet weekday."""
    weekdays = Counter(case.start // DAY % 7 for case in log.cases.values())
    quiet = {day for day, cases in weekdays.items() if 3 * cases < max(weekdays.values())}
    return {
        number
        for number, case in log.cases.items()
        if case.start % DAY not in _WORKING_DAY or case.start // DAY % 7 in quiet
    }


def _is_of_the_hour(column: Column, cells: Collection[object]) -> bool:
    """Return whether the column gives the time of day, as a shift or a booked time does.

    Some values of such a column always go with cases out of hours, and do not mark emergencies.
    """
    are_times = all(":" in str(it) or (minute_of_day(it) or 0) > 60 for it in cells if it)
    return are_times or bool(_OF_THE_HOUR.search(column.word))


def _marks_odd_hours(unknown: set[object], cases: Counter[object], odd: Counter[object]) -> bool:
    """Whether a value's cases are often out of hours, and five times as often as the others."""
    return any(
        odd[it] >= _LEAST_EVIDENCE
        and 3 * odd[it] > cases[it]
        and odd[it] / cases[it] > 5 * (odd.total() - odd[it]) / (cases.total() - cases[it])
        for it in unknown
    )


def _doubt(columns: Sequence[Column], log: Log) -> None:
    sizes = [(it.label, len({*map(_word, {*it.cells})})) for it in columns]
    if named := [f"{label} ({size} values)" for label, size in sizes if size in _WORTH_NAMING]:
        log.doubts.append(
            f"rows were counted whatever their value in column {listed(named, 20)}; if such a "
            "column is a status, an urgency or a site, use --drop COLUMN=VALUE, "
            "--keep COLUMN=VALUE or --column site=COLUMN"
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
    return heading(text_of(cell) if isinstance(cell, str | int | float) else str(cell))


def _meanings(headed: str, words: set[str]) -> tuple[set[str], set[str], set[str]]:
    """Sort a column's words into three sets: cancelled, emergency, and an ordinary planned case."""

    def fitting(*patterns: re.Pattern[str]) -> set[str]:
        return {word for word in words if any(it.fullmatch(word) for it in patterns)}

    yes, no, nothing = fitting(_YES), fitting(_NO), set[str]()
    if CANCELLING.fullmatch(headed):
        return words - no - {""}, nothing, no
    if _OF_ANOTHER_EVENT.search(headed):
        return nothing, nothing, nothing
    if words <= yes | no | {""}:
        if _DONE.fullmatch(headed):
            return no, nothing, yes
        if _EMERGENCY.fullmatch(headed):
            return nothing, yes, no
        if _ELECTIVE.fullmatch(headed):
            return nothing, no, yes
    done, elective, emergency = fitting(_DONE), fitting(_ELECTIVE), fitting(_EMERGENCY)
    for urgent, planned in _CODES:
        if (
            fitting(urgent)
            and fitting(planned)
            and words == fitting(urgent, planned) | words & {""}
        ):
            return nothing, fitting(urgent), fitting(planned)
    # In a column that has "Routine" too, "Urgent" is a priority on the waiting list, and not an
    # emergency.
    if elective and "routine" not in words:
        emergency |= fitting(_URGENT)
    is_urgency = elective or _OF_URGENCY.search(headed) or words <= emergency | {""}
    # In a column that has "Completed" too, "Scheduled" may be a case that never took place.
    return fitting(_CANCELLED), emergency if is_urgency else nothing, done or elective
