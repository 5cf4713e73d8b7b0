"""What a heading or a title on a wall says: which room, and when."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date
from enum import Enum, auto
from functools import cache
from itertools import combinations, product
from typing import NamedTuple

from mss_multi.formats.tables import when
from mss_multi.formats.tables.dates import Calendar
from mss_multi.formats.tables.languages import month_of
from mss_multi.formats.tables.schedules import ScheduleNames
from mss_multi.formats.tables.sheet import Value, fold, heading, is_total
from mss_multi.model import InputError

ALL_DAY = 0
ROOM_WORDS = ("room", "theatre", "theater", "or", "ot", "sala", "saal", "salle", "quirófano", "op")

_WEEK = r"(?:weeks?|wks?|settiman[ae]|wochen?|semaines?|semanas?)"
_OF_WEEKS = re.compile(rf"\b(?:{_WEEK}(?![a-z])|w\d)")
_OF_THE_MONTH = re.compile(rf"\b{_WEEK} (?:of|in) (?:the |each )?month")
_COMMENCING = re.compile(
    rf"\b(?:w/[cb]|w\.?c\b\.?|(?:{_WEEK} )?(?:commencing|beginning|starting)|week of):? ?"
    r"([^()]*\d[^()]*)"
)
_DATE_AFTER = re.compile(r"(?:\b(from) |[(:,] ?| [-–] )(?!first from)([^()]*\d[^()]*)")
_COUNTED = re.compile(r"(day|session|slot) ([1-9]\d{0,5})")
_DAY_OF_MONTH = re.compile(r"([^\W\d]+\.?) \d(?:st|nd|rd|th)")
_SESSION_HEADING = re.compile("session|slot|halfday|time|hours|ampm|shift|start|end")
_WEEK_HEADING = re.compile(rf"(?:cycle|rota)?{_WEEK}(?:no|number|(?:of|in)\w+)?|frequency")
_NOTE = re.compile(
    r"#|(?:notes?|nb|n\.b|remarks?|comments?|key|legenda?e?|colou?rs?|surgeons?|consultants?"
    r"|ana?esthetists?|anesthesiologists?|staff|nurses?|on[ -]call|totals?|bemerkung(?:en)?)\b"
)
_PERSON = re.compile(r"(?:mrs?|ms|miss|mx|dr|dott|prof|professor|surgeon|consultant)\b", re.I)
_CHANGES_THE_MEANING = re.compile(
    rf"\b(?:{_WEEK}(?![a-z])|(?:odd|even|alt|am|pm|until|till|from|except|not|or|half|closed)\b"
    r"|alternat|fortnight|month|morning|afternoon|evening|cancel|(?:mon|tues|wednes|thurs|fri)day)"
    r"|\d(?:[:./]\d\d|[ap]m\b|(?:st|nd|rd|th)\b(?! floor))"
)
_SET_OFF = re.compile(r"[()\[\]\n*†]|(?<!\d):|,(?! ?\d)|(?:^\s*|(?<=\D)\s)[-–—]|[-–—]\s*$")
_LONGEST_TITLE = 16  # words


class Counting(Enum):
    """What the numbers of weeks count."""

    CYCLE = auto()
    CYCLE_OR_MONTH = auto()
    MONTH = auto()
    PARITY = auto()
    EVERY = auto()
    UNSAID = auto()
    """As in "alternate weeks"."""


class Weeks(NamedTuple):
    counting: Counting
    numbers: frozenset[int] = frozenset()
    lettered: bool = False


class Labels(NamedTuple):
    room: str | None = None
    weekdays: frozenset[int] | None = None
    day: int | None = None
    """The day's number, in a cycle that is no whole weeks."""
    slot: int | None = None
    weeks: Weeks | None = None
    dated: int | None = None
    """A day of the plan in that week, where a date is given."""

    def under(self, *outer: "Labels") -> "Labels":
        """These labels, with their gaps filled from `outer`, of which the last has priority."""
        merged = self
        for labels in reversed(outer):
            if merged.weekdays and labels.weekdays:  # the date belongs to the outer weekday
                labels = (
                    labels._replace(dated=None) if merged.weekdays != labels.weekdays else labels
                )
            pairs = zip(merged, labels, strict=True)
            merged = Labels._make(other if own is None else own for own, other in pairs)
        return merged

    @property
    def has_day(self) -> bool:
        return self.weekdays is not None or self.day is not None

    @property
    def of_block(self) -> "Labels":
        """What a title or a corner can say of all the cells below it."""
        return self._replace(weekdays=None, day=None, dated=None if self.has_day else self.dated)


NOTHING = Labels()


def is_note(value: Value) -> bool:
    """Whether this heads a row or a column that books nothing."""
    return is_total(value) or (isinstance(value, str) and bool(_NOTE.match(fold(value))))


def heads_times(value: Value) -> bool:
    return any(kind.fullmatch(heading(value)) for kind in (_SESSION_HEADING, _WEEK_HEADING))


def _kind_of(under: Value) -> str:
    if _WEEK_HEADING.fullmatch(word := heading(under)):
        return "week"
    return "session" if word in ("session", "slot") else ""


def is_person(text: str) -> bool:
    return bool(_PERSON.match(text.strip()))


def is_harmless(remark: Value) -> bool:
    """Whether a text that is not understood can be passed over, as it says nothing of when."""
    return not _CHANGES_THE_MEANING.search(fold(str(remark)))


def runs_of_words(text: str, longest: int = 8) -> Iterator[tuple[int, int]]:
    """Where a name could start and end: from the left, and the longest first."""
    words = [*re.finditer(r"\w+|[^\w\s]", text)]
    for at, first in enumerate(words):
        for last in reversed(words[at : at + longest]):
            yield first.start(), last.end()


class Vocabulary:
    """Reads the labels of one sheet, whose `values` settle what a short word or a number means."""

    def __init__(self, names: ScheduleNames, values: Iterable[Value]) -> None:
        self.names, values = names, set(values)
        texts = [fold(value) for value in values if isinstance(value, str)]
        self._beside = {word for text in texts for word in re.findall(r"\b[^\W\d]{1,3}\b", text)}
        self._by_month = any(map(_OF_THE_MONTH.search, texts))
        self._calendar = Calendar(names.first_date, texts)
        self.rooms_by_number = not any(value in names.rooms for value in values)
        self._labels, self._kind = cache(self._read), cache(_kind_of)
        self.time = cache(self._time)

    def labels(self, value: Value, under: Value = None) -> Labels:
        """Under the heading Week or Session, a bare number or letter names a week or a session."""
        return self._labels(value, self._kind(under))

    def _read(self, value: Value, kind: str) -> Labels:
        if isinstance(value, date):
            dated = self._calendar.day(value) if self._calendar.first_date else None
            return Labels(weekdays=frozenset([value.weekday()]), dated=dated)
        if not isinstance(value, str | int | float):
            return NOTHING
        text = fold(str(value)).removesuffix(".0")
        if kind == "week" and (found := self.time(f"week {text}")).weeks:
            return found
        if kind == "session" and text.isdecimal():
            return self._heading(f"{kind} {text}")
        if value in self.names.rooms:
            return Labels(room=self.names.rooms.match(value))
        if value in self.names.specialties:
            return NOTHING
        if (found := self._heading(text)) != NOTHING:
            return found
        return self._room(str(value).removesuffix(".0")) or self._title(text)

    def _time(self, text: str) -> Labels:
        """NOTHING unless the whole text says when."""
        text = re.sub(rf"\b({_WEEK})[ .:-]+", r"\1 ", fold(text))
        text = re.sub(rf"^(\d)\. ({_WEEK})", r"\2 \1", text)
        if text.strip("( )") in ("evening", "eve"):
            return Labels(slot=3)
        if not (found := when.parse(text, None, self._beside)) or found.dates:
            return NOTHING
        if len(found.slots) > 1 and found.slots != {1, 2}:
            return NOTHING
        if sum(map(bool, (found.weeks, found.of_month, len(found.parity) == 1))) > 1:
            return NOTHING
        slot = ALL_DAY if len(found.slots) > 1 else min(found.slots, default=None)
        return Labels(weekdays=found.weekdays or None, slot=slot, weeks=self._weeks(found, text))

    def _weeks(self, found: when.When, text: str) -> Weeks | None:
        if found.doubt is when.Doubt.WHICH_WEEK:
            return Weeks(Counting.UNSAID)
        if found.of_month or (found.weeks and self._by_month):
            return Weeks(Counting.MONTH, found.of_month or found.weeks)
        if found.weeks:
            counting = Counting.CYCLE_OR_MONTH if found.doubt else Counting.CYCLE
            return Weeks(counting, found.weeks, bool(re.search(r"\b[a-h]\b", text)))
        if len(found.parity) == 1:
            return Weeks(Counting.PARITY, found.parity)
        return Weeks(Counting.EVERY) if found.parity else None

    def _heading(self, text: str) -> Labels:
        """Beside a weekday or a half-day, part of a date adds nothing, as in "Mon 4 Jan"."""
        if counted := _COUNTED.fullmatch(text):
            number = int(counted[2])
            return Labels(day=number) if counted[1] == "day" else Labels(slot=number)
        if short := _DAY_OF_MONTH.fullmatch(text):
            return self.time(short[1])
        if (found := self.time(text)) != NOTHING or not re.search(r"\d", text):
            return found
        if times := when.clock_times(text):
            return self.time("-".join(f"{at // 60:02}:{at % 60:02}" for at in times))
        with suppress(InputError):
            if not text.isdecimal() and (dated := self._calendar.to_date(text)):
                return self.labels(dated)
        first, *rest = re.findall(
            r"[^\W\d_]+(?:[-.'][^\W\d_]+)*", re.sub(r"\d+(st|nd|rd|th)?", " ", text)
        ) or [""]
        found = self.time(" ".join([first, *(word for word in rest if not month_of(word))]))
        return NOTHING if found.weeks else found

    def _room(self, text: str) -> Labels | None:
        """A room with a half-day or a remark, as in "Oak pm" and "Theatre 1 (laminar)"."""
        for start, end in runs_of_words(text):
            name = text[start:end]
            room = (
                self.names.rooms.match(name) if name in self.names.rooms else self._by_number(name)
            )
            with suppress(InputError):
                if room and (found := self.around(text[:start], text[end:])):
                    return None if start and found[1] else found[0]._replace(room=room)
        return None

    def _by_number(self, text: str) -> str | None:
        """The only room that 1, T1 or "OR 1" can be, on a wall that names no room in full."""
        found = re.fullmatch(r"([^\W\d]*)\.? ?0*(\d+)", fold(text))
        if not found or not self.rooms_by_number:
            return None
        short, number = found.groups()
        fitting = [
            room
            for room in self.names.room_names
            if re.fullmatch(rf"\D*0*{number}", room)
            and any(word.startswith(short) for word in (*fold(room).split(), *ROOM_WORDS))
        ]
        return fitting[0] if len(fitting) == 1 else None

    def around(self, before: str, after: str) -> tuple[Labels, list[str]] | None:
        """The time and the remarks on either side of a name. None if they run on from the name."""
        labels, remarks = NOTHING, []
        for side, touching in (before, -1), (after, 0):
            text = re.sub(r"[^\S\n]", " ", side)
            pieces = [text] if self.time(text) != NOTHING else _SET_OFF.split(text)
            for piece in filter(None, (piece.strip(" .") for piece in pieces)):
                if (found := self.time(piece)) != NOTHING:
                    if found.under(labels) != labels.under(found):
                        raise InputError(f'"{text.strip()}" gives two times; write one')
                    labels = found.under(labels)
                elif piece == pieces[touching].strip(" .") and not is_person(piece):
                    return None
                else:
                    remarks.append(piece)
        for remark in remarks:
            if not is_harmless(remark):
                raise InputError(
                    f'"{remark}" is not understood, and may say when; write a time such as '
                    '"pm", "odd weeks" or "1st and 3rd of the month", or delete the remark'
                )
        return labels, remarks

    def _title(self, text: str) -> Labels:
        """Weeks are found in any text, and with them the date on which they start."""
        if commencing := _COMMENCING.search(text):
            found = self._weeks_in(text[: commencing.start()] + text[commencing.end() :])
            monday = self._start(commencing[1], is_monday=True)
            return found._replace(dated=monday)
        found = self._weeks_in(text)
        for start in range(len(text)) if found.weeks else ():
            dated = _DATE_AFTER.match(text, start)
            if dated and (before := self._weeks_in(text[:start])).weeks:
                try:
                    return before._replace(dated=self._start(dated[2], is_monday=False))
                except InputError:
                    if dated[1]:  # without "from", it need not be a date
                        raise
        return found

    def _weeks_in(self, text: str) -> Labels:
        if not _OF_WEEKS.search(text):
            return NOTHING
        words = re.sub(r"(?<=[a-z]{2})[-_](?=w)", " ", text).split()
        runs = combinations(range(min(len(words), _LONGEST_TITLE) + 1), 2)
        for start, end in sorted(runs, key=lambda run: run[0] - run[1]):
            run = " ".join(words[start:end]).strip(".")
            if (found := self.time(run)).weeks and (found.weeks.numbers or "alternate" in run):
                return found if end - start == len(words) else found.of_block
        return NOTHING

    def _start(self, text: str, *, is_monday: bool) -> int | None:
        """Where the year or the order of day and month is open, a Monday near the plan holds."""
        text = re.split(r" (?:[-–]|to) ", text)[0].strip(" .,")
        if not (first := self._calendar.first_date):
            return int(text[4:]) if re.fullmatch(r"day \d{1,6}", text) else None
        with suppress(InputError):
            if not text.isdecimal():
                day = self._calendar.day(text)
                return day + (is_monday and (first.weekday() + day) % 7 == 0)  # from a Sunday
        orders = [Calendar(first, [sample]) for sample in ("31/12/2000", "12/31/2000")]
        mark = " " if re.search("[a-z]", text) else "/"
        years = (f"{text}{mark}{first.year + step}" for step in (-1, 0, 1))
        mondays: list[int] = []
        for calendar, written in product(orders, [text, *years]):
            with suppress(InputError):
                if (found := calendar.to_date(written)) and found.weekday() == 0:
                    mondays.append(calendar.day(found))
        if not mondays:
            raise InputError(f'the date "{text}" is unclear; write the Monday as in {first}')
        return min(mondays, key=abs)
