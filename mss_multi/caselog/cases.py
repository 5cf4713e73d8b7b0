"""A log's rows as cases, and the rows that are skipped."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from math import sqrt
from pathlib import Path
from statistics import median
from typing import NamedTuple

from mss_multi.caselog import times
from mss_multi.caselog.columns import ROLES, Extract, naming, read_extract
from mss_multi.caselog.times import DAY, Moment
from mss_multi.formats.tables.sheet import fold
from mss_multi.model import InputError
from mss_multi.model.days import runs
from mss_multi.model.wording import counted, listed
from mss_multi.spreadsheet_text import unguarded

_LONGEST_PAUSE, _DAYS_USED, _MOST_YEARS = 60, 366, 15
_LONGEST_OVERNIGHT = 12 * 60  # for longer, an end before the start is more likely a slip
_LEAST_USUAL_MINUTES = 8


class Case(NamedTuple):
    start: int
    """In minutes, such that `start // DAY` is the date's ordinal."""
    end: int
    room: str
    specialty: str


@dataclass
class Log:
    labels: dict[str, str]
    timed: bool
    """Without times of day, every case starts at 0:00."""
    cases: dict[int, Case] = field(default_factory=dict, repr=False)
    """By row number."""
    skipped: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    """Row numbers, by the cause."""

    def skip(self, cause: str, applies: Callable[[Case], bool]) -> None:
        for number in [number for number, case in self.cases.items() if applies(case)]:
            self.skipped[cause].append(number)
            del self.cases[number]

    def skips(self) -> Iterator[str]:
        for cause, numbers in self.skipped.items():
            spans = (f"{a}-{b}" if a < b else a for a, b in runs(numbers))
            yield f"skipped {counted(len(numbers), 'row')} with {cause}: {listed(spans, 20)}"


def read_log(
    path: Path, told: Mapping[str, str], sheet: str | None = None, day_first: bool | None = None
) -> Log:
    extract = read_extract(path, told, sheet)
    with naming(path):
        if not extract.rows and not extract.shifted:
            raise InputError("there are no cases below the headings")
        log = _Reader(extract, day_first).log()
        if log.cases:
            _check_times(log)
            _skip_strays(log)
        if len(log.cases) < sum(map(len, log.skipped.values())):
            advice = "most rows are no case; if a column is the wrong one, choose with --column"
            raise InputError("\n".join([advice, *log.skips()]))
        _keep_the_last_year(log)
    return log


class _Reader:
    def __init__(self, extract: Extract, day_first: bool | None) -> None:
        self._extract, labels = extract, extract.labels
        cells = {role: [row[at] for row in extract.rows.values()] for at, role in enumerate(ROLES)}
        self._rooms = _names(cells["room"], "room", labels["room"])
        self._specialties = _names(cells["specialty"], "specialty", labels["specialty"])
        self._moments = times.moments({*cells["date"], *cells["start"], *cells["end"]}, day_first)
        self._lengths = {cell: times.length(cell) for cell in {*cells["minutes"]}}
        in_dates = {self._moments[cell].minute for cell in {*cells["date"]}} - {None, 0}
        self._timed = "start" in labels or len(in_dates) > 2  # not just midnight in a time zone

    def log(self) -> Log:
        log = Log(self._extract.labels, self._timed)
        if self._extract.shifted:
            log.skipped["more cells than there are headings"] = self._extract.shifted
        for number, row in self._extract.rows.items():
            if isinstance(case := self._case(*row), Case):
                log.cases[number] = case
            else:
                log.skipped[case].append(number)
        return log

    def _case(self, *cells: object) -> Case | str:
        """The case, or why there is none."""
        date, room, specialty, start, end, minutes = cells
        dated = self._moments[date]
        began = self._moments[start] if "start" in self._extract.labels else dated
        if not (day := began.day or dated.day):
            return self._lacks("date" if "date" in self._extract.labels else "start", "date")
        if dated.day and abs(day - dated.day) > 1:
            return "a start on another day than the date"
        if room not in self._rooms:
            return self._lacks("room", "room")
        if specialty not in self._specialties:
            return self._lacks("specialty", "specialty")
        if self._timed and began.minute is None:
            return self._lacks("start" if "start" in self._extract.labels else "date", "time")
        first = day * DAY + ((began.minute or 0) if self._timed else 0)
        if "end" in self._extract.labels:
            if (length := _until(self._moments[end], first)) is None:
                return self._lacks("end", "time")
        elif (length := self._lengths[minutes]) is None:
            return self._lacks("minutes", "minutes")
        if not 0 < length <= DAY:
            return "an end that is not after the start, or over a day after it"
        return Case(first, first + length, self._rooms[room], self._specialties[specialty])

    def _lacks(self, role: str, what: str) -> str:
        return f"no {what} that can be read in column {self._extract.labels[role]}"


def _until(end: Moment, start: int) -> int | None:
    if end.minute is None:
        return None
    length = (end.day or start // DAY) * DAY + end.minute - start
    return length + DAY if -DAY < length <= _LONGEST_OVERNIGHT - DAY else length


def _check_times(log: Log) -> None:
    cases = log.cases.values()
    if median(case.end - case.start for case in cases) < _LEAST_USUAL_MINUTES:
        raise InputError(
            f"most cases last under {_LEAST_USUAL_MINUTES} minutes; "
            "lengths must be in minutes, or such as 1:30"
        )
    hours = Counter(case.start % DAY // 60 for case in cases)
    if max(hours) <= 12 and 20 * sum(hours[hour] for hour in range(1, 6)) > len(cases):
        raise InputError(
            "many cases start from 1:00 to 5:59, and none after 12:59; "
            "write the times with am and pm, or on a 24-hour clock"
        )


def _skip_strays(log: Log) -> None:
    """A mistyped year would move the plan, and a name that occurs once may be a patient's."""
    days = sorted(case.start // DAY for case in log.cases.values())
    cuts = [at for at, (a, b) in enumerate(pairwise(days), 1) if b - a > _LONGEST_PAUSE]
    low, high = max(pairwise([0, *cuts, len(days)]), key=lambda run: (run[1] - run[0], run[0]))
    if days[high - 1] - days[low] > 365 * _MOST_YEARS:
        raise InputError(f"its dates span over {_MOST_YEARS} years, so they are not of surgery")
    log.skip(
        f"a date over {_LONGEST_PAUSE} days from the rest of the log",
        lambda case: not days[low] <= case.start // DAY <= days[high - 1],
    )
    distinct = {*log.cases.values()}
    rooms, specialties = (
        Counter(case.room for case in distinct),
        Counter(case.specialty for case in distinct),
    )
    log.skip(
        "a room or specialty that no other case has",
        lambda case: rooms[case.room] == 1 or specialties[case.specialty] == 1,
    )


def _keep_the_last_year(log: Log) -> None:
    last = max(case.start for case in log.cases.values()) // DAY
    log.skip(
        "a date over a year before the last", lambda case: case.start // DAY <= last - _DAYS_USED
    )


_NOTHING = {"", "-", "–", "?", "null", "none", "nan", "na", "n/a", "#n/a", "\\n"}
_MOST_NAMES, _MOST_LETTERS = 300, 100


def _names(cells: Iterable[object], role: str, label: str) -> dict[object, str]:
    """For each cell that holds a name, the commonest spelling. No other text is copied."""
    counts = Counter(cells)
    texts = {cell: text for cell, _ in counts.most_common() if (text := _text(cell))}
    usual: dict[str, str] = {}
    for text in texts.values():
        usual.setdefault(_key(text), text)
    # Rooms and specialties come back again and again. Patients, even with a few rows each, do not.
    if len(usual) > min(2 * sqrt(sum(counts[cell] for cell in texts)), _MOST_NAMES):
        raise InputError(
            f"column {label} has {len(usual):,} different values in {counts.total():,} rows, so it "
            f"is no {role}; choose another with --column {role}=LETTER"
        )
    return {cell: usual[_key(text)] for cell, text in texts.items()}


def _key(text: str) -> str:
    """ "Eyes." is "eyes", and room 01 is room 1."""
    return fold(text).rstrip(".").lstrip("0")


def _text(cell: object) -> str:
    if not isinstance(cell, str | int | float):
        return ""
    text = " ".join(unguarded(str(cell)).replace("\u200b", "").split())
    if fold(text) in _NOTHING or len(text) > _MOST_LETTERS or not text.isprintable():
        return ""
    return re.sub(r"^(\d+)\.0$", r"\1", text)
