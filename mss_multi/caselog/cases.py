"""Reads a log's rows as cases, and runs the checks on them."""

from collections.abc import Mapping
from itertools import pairwise
from pathlib import Path

from mss_multi.caselog import checks, times
from mss_multi.caselog.extract import Column, Extract, naming, read_extract
from mss_multi.caselog.lengths import read_lengths
from mss_multi.caselog.log import Case, Log
from mss_multi.caselog.names import doubt_alike_rooms, doubt_alike_specialties, read_names
from mss_multi.caselog.selection import Choices, check_unexplained, select
from mss_multi.caselog.times import Moment
from mss_multi.formats.when.clock import DAY
from mss_multi.model import InputError
from mss_multi.model.wording import counted

# An end before the start is on the next day, if the case then lasts at most this many minutes. A
# longer case is more likely a typing error.
_LONGEST_OVERNIGHT = 12 * 60
_PARTS = ("date", "room", "specialty", "start", "end", "minutes")
_DITTO = {"", '"', "〃", "ditto"}


def read_log(
    path: Path,
    told: Mapping[str, str],
    sheet: str | None = None,
    day_first: bool | None = None,
    *,
    lengths: str | None = None,
    keep: Choices = (),
    drop: Choices = (),
) -> Log:
    extract = read_extract(path, told, sheet, [name for name, _ in (*keep, *drop)])
    log = Log({role: column.label for role, column in extract.chosen.items()})
    with naming(path):
        if not extract.numbers and not extract.shifted:
            raise InputError("there are no cases below the headings")
        for role in ("date", "room"):
            if role in extract.chosen:
                _fill_down(extract.chosen[role], log)
        selection = select(extract, keep, drop, log)
        _Reader(extract, log, day_first, lengths).read(selection.unwanted)
        if log.timed:
            checks.skip_placeholders(log)
        sites = checks.tell_sites_apart(log, extract)
        if log.cases:
            checks.check_times(log)
            checks.skip_strays(log)
        if len(log.cases) < sum(map(len, log.skipped.values())):
            advice = "most rows cannot be read as cases; if a wrong column was used, give --column"
            raise InputError("\n".join([advice, *log.skips()]))
        checks.keep_the_last_year(log)
        checks.drop_repeats(log, extract)
        log.emergencies = [log.cases.pop(row) for row in selection.emergencies & log.cases.keys()]
        if not log.cases:
            raise InputError("every case is an emergency; to plan them, use --keep COLUMN=VALUE")
        if log.timed:
            checks.check_overlaps(log, extract)
        doubt_alike_rooms(log)
        doubt_alike_specialties(log)
        check_unexplained(selection, extract, log, sites)
    return log


def _fill_down(column: Column, log: Log) -> None:
    """Fill each empty cell from the cell above, if the column gives a repeated value only once.

    Reports often write a date or a room only on the first of its rows.
    """
    cells = column.cells
    blanks = {cell for cell in {*cells} if str(cell).strip().lower() in _DITTO}
    empty = sum(map(cells.count, blanks))
    if 4 * empty <= len(cells) or cells[0] in blanks:
        return
    if 20 * sum(a == b and a not in blanks for a, b in pairwise(cells)) > len(cells) - empty:
        # This column does write out repeated values, so its empty cells are missing data.
        return
    for at, cell in enumerate(cells):
        if cell in blanks:
            cells[at] = cells[at - 1]
    log.notes.append(
        f"In column {column.label}, {counted(empty, 'empty cell')} took the value above."
    )


class _Reader:
    def __init__(
        self, extract: Extract, log: Log, day_first: bool | None, unit: str | None
    ) -> None:
        self._extract, self._log, chosen = extract, log, extract.chosen
        blank: list[object] = [""] * len(extract.numbers)
        self._cells = cells = {it: chosen[it].cells if it in chosen else blank for it in _PARTS}
        self._rooms = read_names(chosen["room"], "room", log)
        self._specialties = read_names(chosen["specialty"], "specialty", log)
        self._moments = times.moments({*cells["date"], *cells["start"], *cells["end"]}, day_first)
        self._lengths = read_lengths(chosen["minutes"], unit, log) if "minutes" in chosen else {}
        starts = {*cells["start" if "start" in chosen else "date"]}
        minutes = {self._moments[cell].minute for cell in starts} - {None, 0}
        # A column of dates may hold midnight converted from another time zone. That gives up to two
        # times of day, one in summer and one in winter, which are not real starts.
        self._timed = "end" in chosen or len(minutes) > (0 if "start" in chosen else 2)
        log.timed = self._timed

    def read(self, unwanted: set[int]) -> None:
        log = self._log
        if self._extract.shifted:
            log.skipped["more cells than there are headings"] = self._extract.shifted
        for number, *row in zip(self._extract.numbers, *self._cells.values(), strict=True):
            if number in unwanted:
                continue
            if isinstance(case := self._case(*row), Case):
                log.cases[number] = case
            else:
                log.skipped[case].append(number)

    def _case(self, *cells: object) -> Case | str:
        """Return the row's case, or the reason why the row must be skipped."""
        date, room, specialty, start, end, minutes = cells
        dated = self._moments[date]
        began = self._moments[start] if "start" in self._log.labels else dated
        if not (day := began.day or dated.day):
            return self._lacks("date" if "date" in self._log.labels else "start", "date")
        if dated.day and abs(day - dated.day) > 1:
            return "a start on another day than the date"
        if room not in self._rooms:
            return self._lacks("room", "room")
        if specialty not in self._specialties:
            return self._lacks("specialty", "specialty")
        if self._timed and began.minute is None:
            return self._lacks("start" if "start" in self._log.labels else "date", "time")
        first = day * DAY + ((began.minute or 0) if self._timed else 0)
        if "end" in self._log.labels:
            if (length := _until(self._moments[end], first)) is None:
                return self._lacks("end", "time")
        elif (length := self._lengths[minutes]) is None:
            return self._lacks("minutes", "minutes")
        if not 0 < length <= DAY:
            return "an end that is not after the start, or over a day after it"
        return Case(first, first + length, self._rooms[room], self._specialties[specialty])

    def _lacks(self, role: str, what: str) -> str:
        return f"no {what} that can be read in column {self._log.labels[role]}"


def _until(end: Moment, start: int) -> int | None:
    if end.minute is None:
        return None
    length = (end.day or start // DAY) * DAY + end.minute - start
    return length + DAY if -DAY < length <= _LONGEST_OVERNIGHT - DAY else length
