"""What a heading or a title on a wall says: which room, and when."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from datetime import date
from enum import Enum, auto
from functools import cache
from itertools import combinations
from typing import NamedTuple

from mss_multi.formats.cells.languages import month_of
from mss_multi.formats.cells.sheet import Value, fold
from mss_multi.formats.cells.table import heading, is_total
from mss_multi.formats.walls.names import ScheduleNames
from mss_multi.formats.when import clock, phrases
from mss_multi.formats.when.dates import Calendar
from mss_multi.formats.when.phrases import COMMENCING, WEEK, Doubt, When
from mss_multi.model import InputError

ALL_DAY = 0
ROOM_WORDS = ("room", "theatre", "theater", "or", "ot", "sala", "saal", "salle", "quirófano", "op")
NOTE_WORD = re.compile(
    r"#|print:|(?:notes?|nb|n\.b|remarks?|comments?|key|legenda?e?|colou?rs?|surgeons?|consultants?"
    r"|ana?esthetists?|anesthesiologists?|staff|nurses?|on[ -]call|totals?|bemerkung(?:en)?)\b"
)
"""Matches the start of a heading whose row or column holds notes, and no bookings."""
_TWO_SPANS = re.compile(r"(?:[-–] ?\d\d?[:.]\d\d\b.*){2}")
"""As in "AM 08:30-12:30, PM 13:30-17:30"."""
PRINT_MARK = "Print:"
"""Starts a line that is meant only for the printed page."""
FOR_PRINT = re.compile(rf"^\s*{PRINT_MARK}", re.IGNORECASE)

PERSON = re.compile(r"(?:mrs?|ms|miss|mx|dra?|dott|prof|professor|surgeon|consultant)\b", re.I)
_OWNER_HEADING = re.compile(
    "(lead)?(surgeon|consultant|owner|operateur|chirurg(ien|o)?|cirujano)s?"
)
_SESSION_HEADING = re.compile("session|slot|halfday|time|hours|ampm|shift|start|end")
_WEEK_HEADING = re.compile(rf"(?:cycle|rota)?{WEEK}(?:no|number|(?:of|in)\w+)?|frequency")
_OF_THE_MONTH = re.compile(rf"\b{WEEK} (?:of|in) (?:the |each )?month")
_STARTING = re.compile(
    rf"\b(?:{COMMENCING.pattern}|(?:commencing|beginning|starting):? ?)([^()]*\d[^()]*)"
)
_DATE_AFTER = re.compile(r"(?:\bfrom |[(:,] ?| [-–] )(?!first from)([^()]*\d[^()]*)")
_MORE_WORDS = re.compile(r"(?:[,;)]|\d{4}\.| [-–]) .*[^\W\d]{3}")  # after such a date
_DAY_OF_MONTH = re.compile(r"([^\W\d]+\.?) \d(?:st|nd|rd|th)")
_PART_OF_A_DATE = re.compile(r"\D*\d\d?(?:[./]\d\d?)?\D*")
_OTHER_DATED_WEEKDAY = re.compile(r"(?:mo|tu|we|fr)(?:n|es?|d|i)?\.? ?\d.*")
_ASIDE = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|[*†]+|\n.*", re.DOTALL)
SET_OFF = re.compile(r"[()\[\]\n*†]|(?<!\d):|,(?! ?\d)|(?:^\s*|(?<=\D)\s)[-–—]|[-–—]\s*$")
"""Matches the punctuation that separates a name from a remark."""
_LONGEST_TITLE = 16  # words


class Counting(Enum):
    """What the numbers of weeks count."""

    CYCLE = auto()
    CYCLE_OR_MONTH = auto()
    MONTH = auto()
    PARITY = auto()
    EVERY = auto()


class Weeks(NamedTuple):
    counting: Counting
    numbers: frozenset[int] = frozenset()
    lettered: bool = False


class Labels(NamedTuple):
    """A room and a time. A field is None if the text does not give it."""

    room: str | None = None
    weekdays: frozenset[int] | None = None
    """0 for Monday."""
    day: int | None = None
    """The day's number, in a cycle that is not a whole number of weeks."""
    slot: int | None = None
    """1 for the morning, 2 for the afternoon, or `ALL_DAY`."""
    weeks: Weeks | None = None
    dated: int | None = None
    """A day of the plan in that week, where a date is given."""

    def under(self, *outer: "Labels") -> "Labels":
        """Return these labels, with each missing field taken from the headings in `outer`.

        If several headings give a field, the last one wins.
        """
        merged = self
        for labels in reversed(outer):
            if merged.weekdays and labels.weekdays and merged.weekdays != labels.weekdays:
                labels = labels._replace(dated=None)  # the date belongs to the outer weekday
            pairs = zip(merged, labels, strict=True)
            merged = Labels._make(other if own is None else own for own, other in pairs)
        return merged

    def agrees_with(self, other: "Labels") -> bool:
        return self.under(other) == other.under(self)

    @property
    def has_day(self) -> bool:
        return self.weekdays is not None or self.day is not None

    @property
    def of_block(self) -> "Labels":
        """These labels without the day, since a title of a whole block cannot give a day."""
        return self._replace(weekdays=None, day=None, dated=None if self.has_day else self.dated)


NOTHING = Labels()


class Heading(NamedTuple):
    """A cell's text, read as a heading or a title."""

    labels: Labels = NOTHING
    is_whole: bool = True
    """False if some of the text is not in the labels, as in "Theatre 1 (laminar)"."""

    @property
    def of_block(self) -> "Heading":
        is_whole = self.is_whole and not self.labels.has_day
        return self._replace(labels=self.labels.of_block, is_whole=is_whole)


def is_note(value: Value) -> bool:
    return is_total(value) or (isinstance(value, str) and bool(NOTE_WORD.match(fold(value))))


def is_person(text: str) -> bool:
    return bool(PERSON.match(text.strip()))


def heads_owners(value: Value) -> bool:
    return bool(_OWNER_HEADING.fullmatch(heading(value)))


def heads_sessions(value: Value) -> bool:
    return bool(_SESSION_HEADING.fullmatch(heading(value)))


def heads_weeks(value: Value) -> bool:
    return bool(_WEEK_HEADING.fullmatch(heading(value)))


def runs_of_words(text: str, longest: int = 8) -> Iterator[tuple[int, int]]:
    """Yield the start and end of each run of words, from the left and the longest first."""
    words = [*re.finditer(r"\w+|[^\w\s]", text)]
    for at, first in enumerate(words):
        for last in reversed(words[at : at + longest]):
            yield first.start(), last.end()


def _without_room_words(rooms: Iterable[str]) -> dict[str, str]:
    """Rooms by their short names: "Ash" for Ash Theatre, and "Main 1" for Main Theatre 1."""
    meant = defaultdict(list)
    for room in rooms:
        meant[" ".join(word for word in fold(room).split() if word not in ROOM_WORDS)].append(room)
    is_a_name = re.compile(r"[^\W\d]{3}").search
    return {
        short: found[0] for short, found in meant.items() if len(found) == 1 and is_a_name(short)
    }


class Vocabulary:
    """Reads the headings of one sheet.

    `values` are all the sheet's cells. They decide what an ambiguous short word or number means.
    """

    def __init__(self, names: ScheduleNames, values: Iterable[Value]) -> None:
        self.names, values = names, set(values)
        texts = [fold(value) for value in values if isinstance(value, str)]
        self._beside = {word for text in texts for word in re.findall(r"\b[^\W\d]{1,3}\b", text)}
        self._by_month = any(map(_OF_THE_MONTH.search, texts))
        self._th_is_thursday = any(map(_OTHER_DATED_WEEKDAY.fullmatch, texts))
        self._calendar = Calendar(names.first_date, texts)
        self.rooms_by_number = not any(value in names.rooms for value in values)
        self._short_rooms = _without_room_words(names.room_names)
        self._cached_heading, self._cached_time = cache(self._heading), cache(self._time)

    def heading(self, value: Value, under: Value = None) -> Heading:
        """The room and the time that a cell names. `under` is the heading of its own column."""
        return self._cached_heading(value, under)

    def time(self, text: str) -> Labels:
        """Return the time that the whole text names, such as "Mon pm", or else NOTHING."""
        return self._cached_time(text)

    def _heading(self, value: Value, under: Value = None) -> Heading:
        """Read a heading. Under "Week" or "Session", a bare number is a week or a session."""
        if isinstance(value, date):
            return Heading(self._of_date(value))
        if not isinstance(value, str | int | float):
            return Heading()
        written = str(value).removesuffix(".0")
        text = fold(written)
        for phrase in (f"week {text}", f"{text} weeks") if heads_weeks(under) else ():
            if (found := self.time(phrase)).weeks:
                return Heading(found)
        if heading(under) in ("session", "slot") and text.isdecimal():
            return self._day_or_time(f"session {text}") or Heading()
        if value in self.names.rooms:
            return Heading(Labels(room=self.names.rooms.match(value)))
        if value in self.names.holders:
            return Heading()
        if (
            re.match(r"th\.? ?\d", text)
            and not self._th_is_thursday
            and (room := self._room(written))
        ):
            return room
        known = self._day_or_time(text) or self._room(written) or self._title(text)
        read = known or self._without_asides(written)
        if read.labels.slot and _TWO_SPANS.search(text):  # it only gives the sessions' hours
            return Heading(read.labels._replace(slot=None), is_whole=False)
        return read

    def _time(self, text: str) -> Labels:
        found = phrases.parse(text, None, self._beside)
        if not found or found.dates or found.doubt is Doubt.WHICH_WEEK:
            return NOTHING
        if len(found.slots) > 1 and found.slots != {1, 2}:
            return NOTHING
        if sum(map(bool, (found.weeks, found.of_month, len(found.parity) == 1))) > 1:
            return NOTHING
        slot = ALL_DAY if len(found.slots) > 1 else min(found.slots, default=None)
        return Labels(weekdays=found.weekdays or None, slot=slot, weeks=self._weeks(found, text))

    def _weeks(self, found: When, text: str) -> Weeks | None:
        if found.of_month or (found.weeks and self._by_month):
            return Weeks(Counting.MONTH, found.of_month or found.weeks)
        if found.weeks:
            counting = Counting.CYCLE_OR_MONTH if found.doubt else Counting.CYCLE
            return Weeks(counting, found.weeks, bool(re.search(r"\b[a-h]\b", fold(text))))
        if len(found.parity) == 1:
            return Weeks(Counting.PARITY, found.parity)
        return Weeks(Counting.EVERY) if found.parity else None

    def _of_date(self, day: date) -> Labels:
        dated = self._calendar.day(day) if self._calendar.first_date else None
        return Labels(weekdays=frozenset([day.weekday()]), dated=dated)

    def _day_or_time(self, text: str) -> Heading | None:
        """Read a heading such as "Monday pm", "Day 3", "13-17" or a date."""
        if day := phrases.numbered("day ", text):
            return Heading(Labels(day=day))
        if slot := phrases.numbered("session |slot ", text):
            return Heading(Labels(slot=slot))
        if short := _DAY_OF_MONTH.fullmatch(text):  # "Mon 1st" is no first Monday of the month
            text = short[1]
        if times := clock.span_of(text):
            text = "-".join(map(clock.clock_text, times))
        if (found := self.time(text)) != NOTHING:
            return Heading(found)
        if not re.search(r"\d", text):
            return None
        with suppress(InputError):
            if not text.isdecimal() and (dated := self._calendar.to_date(text)):
                return Heading(self._of_date(dated))
        return self._without_numbers(text)

    def _without_numbers(self, text: str) -> Heading | None:
        """Read a weekday or a half-day, and ignore part of a date beside it, as in "Mon 4 Jan"."""
        bare = re.sub(r"\d+(st|nd|rd|th)?", " ", text)
        words = re.findall(r"[^\W\d_]+(?:[-.'][^\W\d_]+)*", bare)
        found = self.time(" ".join([*words[:1], *(it for it in words[1:] if not month_of(it))]))
        if found == NOTHING or found.weeks:
            return None
        return Heading(found, found.has_day and bool(_PART_OF_A_DATE.fullmatch(text)))

    def _without_asides(self, text: str) -> Heading:
        """Read a heading such as "Friday (audit)" or "Thu*", without its remark or mark."""
        bare = fold(_ASIDE.sub(" ", text.strip()))
        found = self._day_or_time(bare) if bare != fold(text) and text[:1].isalnum() else None
        return Heading(found.labels, is_whole=False) if found else Heading()

    def _room(self, text: str) -> Heading | None:
        """A room with a half-day or a remark, as in "Oak pm" and "Theatre 1 (laminar)"."""
        rooms = self.names.rooms
        for start, end in runs_of_words(text):
            name = text[start:end]
            room = (
                rooms.match(name)
                if name in rooms
                else self._by_number(name) or self._short_rooms.get(fold(name))
            )
            if room and (found := self.around(text[:start], text[end:])):
                labels, remarks = found
                return (
                    None if start and remarks else Heading(labels._replace(room=room), not remarks)
                )
        return None

    def _by_number(self, text: str) -> str | None:
        """Return the room that a short form such as "Th 1" means, if only one room fits.

        If the sheet names no room in full, "1", "T1" and "OR 1" are accepted too.
        """
        if not (found := re.fullmatch(r"([^\W\d]*)\.? ?0*(\d+)", fold(text))):
            return None
        short, number = found.groups()
        fitting = [
            room
            for room in self.names.room_names
            if re.fullmatch(rf"\D*0*{number}", room)
            and any(word.startswith(short) for word in (*fold(room).split(), *ROOM_WORDS))
            and (self.rooms_by_number or (len(short) > 1 and fold(room).startswith(short)))
        ]
        return fitting[0] if len(fitting) == 1 else None

    def around(self, before: str, after: str) -> tuple[Labels, list[str]] | None:
        """Return the time and the remarks in the text before and after a name.

        Return None if other words touch the name without punctuation, as in "Urology robot". The
        name may then be only a part of a longer one.
        """
        labels, remarks = NOTHING, []
        for side, touching in (before, -1), (after, 0):
            text = re.sub(r"[^\S\n]", " ", side)
            pieces = [text] if self.time(text) != NOTHING else SET_OFF.split(text)
            for piece in filter(None, (piece.strip(" .") for piece in pieces)):
                found = self.time(piece)
                if found != NOTHING and found.agrees_with(labels):
                    labels = found.under(labels)
                elif (
                    found == NOTHING
                    and piece == pieces[touching].strip(" .")
                    and not self.is_somebody(piece)
                ):
                    return None
                else:
                    remarks.append(piece)
        return labels, remarks

    def owner_in(self, text: str) -> tuple[Mapping[str, str], Labels] | None:
        """Read an owner's name with an optional time. Return None for any other text.

        The result has the owners of that name by specialty, and the time.
        """
        text = text.strip("()[] ")
        for start, end in runs_of_words(text) if self.names.owners else ():
            if owners := self.names.owners_called(text[start:end]):
                rest = f"{text[:start]} {text[end:]}"
                if (time := self.time(rest)) != NOTHING or not heading(rest):
                    return owners, time
        return None

    def is_somebody(self, text: str) -> bool:
        return is_person(text) or self.owner_in(text) is not None

    def _title(self, text: str) -> Heading | None:
        """Find the weeks that a title names anywhere in its text, and the date when they start."""
        if starting := _STARTING.search(text):
            rest = text[: starting.start()] + text[starting.end() :]
            found = self._weeks_in(rest) or Heading(is_whole=not heading(rest))
            if (day := self._first_date(starting[1])) is None:
                return found._replace(is_whole=False) if found.labels.weeks else None
            if self._calendar.first_date and self._calendar.weekday(day) == 6:
                day += 1  # a week that commences on a Sunday is that of the Monday after it
            is_whole = found.is_whole and not _MORE_WORDS.search(starting[1])
            return Heading(found.labels._replace(dated=day), is_whole)
        if not (weeks := self._weeks_in(text)):
            return None
        for start in range(len(text)):
            dated = _DATE_AFTER.match(text, start)
            before = dated and self._weeks_in(text[:start])
            if dated and before and (day := self._first_date(dated[1])) is not None:
                is_whole = before.is_whole and not _MORE_WORDS.search(text, dated.start(1))
                return Heading(before.labels._replace(dated=day), is_whole)
        return weeks

    def _weeks_in(self, text: str) -> Heading | None:
        """The longest run of words that names weeks."""
        if not re.search(rf"\b{WEEK}(?![a-z])", text):
            return None
        words = re.sub(r"(?<=[a-z]{2})[-_](?=w)", " ", text).split()
        runs = combinations(range(min(len(words), _LONGEST_TITLE) + 1), 2)
        for start, end in sorted(runs, key=lambda run: run[0] - run[1]):
            found = self.time(" ".join(words[start:end]).strip("."))
            if found.weeks and found.weeks.numbers:
                is_whole = end - start == len(words)
                return Heading(found if is_whole else found.of_block, is_whole)
        return None

    def _first_date(self, dates: str) -> int | None:
        """Return the first day in "5 Apr - 9 Apr", "5 Apr, 3 May" or "05/04/2027. More text"."""
        first = re.split(r" (?:[-–]|to) ", dates)[0]
        first = re.sub(r"(\d.*?)(?:, (?!\d{4})|(?<=\d{4})[.;] ).*", r"\1", first)
        return self._calendar.week_start(first.strip(" .,"))
