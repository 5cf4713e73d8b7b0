"""Parsing phrases that say when, both on a wall and in a sheet.

Examples are "Mon-Thu", "1pm-5pm", "Tuesday week 1", "odd weeks", "1st and 3rd Monday" and "w/c
12/04/2027". A text is accepted only if all of it is understood.
"""

import re
from calendar import monthrange
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date, timedelta
from enum import Enum
from typing import Any

from mss_multi.formats.cells.languages import half_day_of, weekday_of
from mss_multi.formats.cells.sheet import fold
from mss_multi.formats.when import clock
from mss_multi.formats.when.clock import TO
from mss_multi.formats.when.dates import Calendar
from mss_multi.model import MAX_DAY, InputError

LAST = -1
"""Stands for the last week of the month in `When.of_month`."""
_MORNING_ENDS = 14 * 60  # at the latest
_AFTERNOON_STARTS = 11 * 60 + 30  # at the earliest
_USUAL_STARTS = range(6 * 60, 17 * 60)


class Doubt(Enum):
    """An ambiguity in the text. The caller must refuse the text, or say which meaning it took."""

    WHICH_WEEK = "alternate Tuesdays"
    """The text does not say which of the alternating weeks it means."""
    CYCLE_OR_MONTH = "weeks 1 & 3"
    """Taken as weeks of the cycle; `When.in_month` gives the other meaning."""


@dataclass(frozen=True)
class When:
    """A choice of days and slots. All filled fields must match, and an empty field matches all."""

    weekdays: frozenset[int] = frozenset()
    """0 for Monday."""
    slots: frozenset[int] = frozenset()
    """1 for the morning and 2 for the afternoon, also from clock times. All day is both."""
    times: frozenset[clock.Span] = frozenset()
    weeks: frozenset[int] = frozenset()
    """Weeks of the cycle, from 1. Week A is 1."""
    parity: frozenset[int] = frozenset()
    """1 for the odd weeks and 2 for the even ones, counted from week 1."""
    of_month: frozenset[int] = frozenset()
    """Which occurrences of a weekday in its month: 1 to 5, or `LAST`."""
    dates: frozenset[range] = frozenset()
    """Ranges of day numbers. "w/c" gives a range of seven days, which may start before day 1."""
    doubt: Doubt | None = None

    def in_month(self) -> "When":
        return replace(self, weeks=frozenset(), of_month=self.weeks, doubt=None)

    def days(
        self, among: Iterable[int], first_date: date | None, cycle_weeks: int = 1, week_one: int = 1
    ) -> list[int]:
        """The chosen days. Week 1 is the calendar week of the day `week_one`."""
        if self.of_month and not first_date:
            raise InputError("weeks of the month need a date as the first day, in Settings")
        shift = (first_date.weekday() if first_date else 0) - 1

        def chosen(day: int) -> bool:
            week = (day + shift) // 7 - (week_one + shift) // 7
            return (
                (not self.weekdays or (day + shift) % 7 in self.weekdays)
                and (not self.weeks or week % cycle_weeks + 1 in self.weeks)
                and (not self.parity or week % 2 + 1 in self.parity)
                and (not self.dates or any(day in span for span in self.dates))
                and (not self.of_month or bool(self.of_month & _turns(first_date, day)))
            )

        return [*filter(chosen, among)]


def together(*whens: When) -> When | None:
    """The days that all of them choose, or None if they contradict each other."""
    parts: dict[str, Any] = {}
    for part in ("weekdays", "weeks", "parity", "of_month"):
        if filled := [getattr(when, part) for when in whens if getattr(when, part)]:
            parts[part] = frozenset.intersection(*filled)
    if dated := [{day for span in when.dates for day in span} for when in whens if when.dates]:
        parts["dates"] = frozenset(range(day, day + 1) for day in set.intersection(*dated))
    return When(**parts) if all(parts.values()) else None


def _turns(first_date: date | None, day: int) -> set[int]:
    assert first_date
    on = first_date + timedelta(day - 1)
    is_last = on.day + 7 > monthrange(on.year, on.month)[1]
    return {(on.day + 6) // 7, LAST} if is_last else {(on.day + 6) // 7}


def parse(text: str, calendar: Calendar | None = None, beside: Iterable[str] = ()) -> When | None:
    """Return the single `When` that the whole text states, or else None.

    Dates need a calendar with a first date, and an impossible date raises InputError. The words
    `beside` the text help to tell a weekday's language.
    """
    found = parse_all(text, calendar, beside)
    return found[0] if len(found) == 1 else None


def parse_all(
    text: str, calendar: Calendar | None = None, beside: Iterable[str] = ()
) -> list[When]:
    """Return a `When` for each item, so two for "Mon am, Tue pm".

    Return [] unless the whole text is understood.
    """
    text = re.sub("[–—−]", "-", fold(text.replace("\n", ", ")))
    text = re.sub(rf"\b({WEEK})[ .:-]+", r"\1 ", text)
    text = re.sub(rf"^(\d)\. ({WEEK})", r"\2 \1", text)  # the German "1. Woche"
    phrases = _Scanner(text, calendar or Calendar(None), [*beside]).phrases()
    return [_when(parts) for parts in _items(phrases)]


def _items(phrases: list["_Phrase"]) -> list[dict[str, frozenset[Any]]]:
    """Group the phrases into items, each of which becomes one `When`.

    A new item starts when a kind of phrase, such as a weekday, comes again after another kind. The
    cut is made at the last comma, if there is one between the two. The new item inherits the
    phrases that led the previous item.

    So "week 1: Mon am, Tue pm" is two items, both in week 1. "Mon, 1st Fri" is every Monday, and
    the first Friday of the month.
    """
    items: list[list[_Phrase]] = [[]]
    comma = 0
    for part, chosen in phrases:
        item = items[-1]
        order = [name for name, _ in item]
        if part == "comma":
            comma = len(item)
            continue
        if part in order and part != order[-1]:
            cut = comma if comma > order.index(part) else len(item)
            first = [*order[cut:], part][0]
            lead = item[: order.index(first)] if first in order[:cut] else []
            items[-1:], comma = [item[:cut], lead + item[cut:]], 0
        items[-1].append((part, chosen))
    return [
        {
            part: frozenset(it for name, some in item if name == part for it in some)
            for part in dict(item)
        }
        for item in items
        if item
    ]


def _when(parts: dict[str, frozenset[Any]]) -> When:
    alternate, scope = parts.pop("alternate", None), parts.pop("scope", frozenset())
    starts = parts.pop("starts", frozenset())
    when = When(**parts, doubt=None)
    if not when.slots:
        halves = [half for times in when.times for half in _halves(*times)]
        halves += [1 if start < _AFTERNOON_STARTS else 2 for start in starts]
        when = replace(when, slots=frozenset(halves))
    if "month" in scope and when.weeks and max(when.weeks) <= 5:
        return when.in_month()
    if alternate and when.weeks in ({1}, {2}):
        return replace(when, weeks=frozenset(), parity=when.weeks)
    if alternate and not (when.parity or when.weeks):
        return replace(when, doubt=Doubt.WHICH_WEEK)
    if not scope and when.weeks and 2 < max(when.weeks) <= 5:
        return replace(when, doubt=Doubt.CYCLE_OR_MONTH)
    return when


def _halves(start: int, end: int) -> list[int]:
    if start >= 17 * 60:
        return [3]
    return [2] if start >= _AFTERNOON_STARTS else [1] if end <= _MORNING_ENDS else [1, 2]


_AND = r"(?: ?[,&+/] ?(?:and )?| (?:and|e|und|et|y) )"
_END = r"(?!\w)"
WEEK = r"(?:weeks?|wks?|w(?= ?\d)|wochen?|semaines?|settiman[ae]|semanas?)"
_WEEK_NAME = rf"(?:\d\d?(?![:.]\d| ?[ap]m\b)|[a-h]|one|two|three|four|five|six){_END}"
_WEEK_NAMES = rf"{_WEEK_NAME}(?:(?:{_AND}| ?- ?| to ){_WEEK_NAME})*"
_ORDINAL = r"(?:[1-5](?:st|nd|rd|th)|first|second|third|fourth|fifth|last)"
_ORDINALS = rf"{_ORDINAL}(?:(?:{_AND}| ?- ?| to ){_ORDINAL})*"
_NUMBERS = {
    word: number
    for words in (
        "a b c d e f g h",
        "one two three four five six",
        "first second third fourth fifth",
    )
    for number, word in enumerate(words.split(), 1)
} | {"last": LAST}
_WORD = r"[^\W\d_]+(?:-feira)?\.?"
_WEEKDAYS = re.compile(rf"({_WORD}){TO}({_WORD})")
COMMENCING = re.compile(
    r"(?:w/[cb]|w\.?c\.?|(?:week|wk) (?:commencing|beginning|starting|of))(?![a-z]):? ?"
)
_FILLER = re.compile(
    r"[\s,;:&+/()\[\]-]+|(?:and|e|und|et|y|on|in|of|the|every|each|only|sessions?)(?!\w)"
)
ALL_DAY = re.compile("(?:all|whole|full)[ -]day")
_LONGEST_DATE = 40

_Phrase = tuple[str, Iterable[Any]]


def _numbers(text: str) -> Iterator[int]:
    for item in re.split(_AND, text):
        words = re.split(" ?- ?| to ", item)
        ends = [_NUMBERS.get(word) or int(re.sub(r"\D", "", word)) for word in words]
        yield from range(ends[0], ends[-1] + 1) if ends[0] < ends[-1] else ends


def _weeks(found: re.Match[str]) -> list[_Phrase]:
    lettered = re.search(r"\b[a-h]\b", found[1])
    weeks = [*_numbers(found[1])]
    phrases: list[_Phrase] = [("weeks", weeks)]
    if lettered:
        phrases.append(("scope", ["cycle"]))
    return phrases if all(weeks) else []


def _of_month(found: re.Match[str]) -> list[_Phrase]:
    return [("of_month", [*_numbers(found[1])])]


def _fixed(part: str, *chosen: object) -> Callable[[re.Match[str]], list[_Phrase]]:
    return lambda _: [(part, chosen)]


_PHRASES: list[tuple[re.Pattern[str], Callable[[re.Match[str]], list[_Phrase]]]] = [
    (re.compile(f"(?:{pattern}){_END}"), meaning)
    for pattern, meaning in [
        (rf"{ALL_DAY.pattern}|both(?! weeks)", _fixed("slots", 1, 2)),
        (r"evening|eve", _fixed("slots", 3)),
        (r"(?:every|each) day|daily|all days", _fixed("weekdays", *range(7))),
        (r"weekdays?", _fixed("weekdays", *range(5))),
        (r"weekends?", _fixed("weekdays", 5, 6)),
        (r"(?:every|each|all|both) weeks?|weekly", _fixed("parity", 1, 2)),
        (rf"(?:odd|ungerade)(?:[ -]{WEEK})?|{WEEK} (?:impaires?|dispari)", _fixed("parity", 1)),
        (rf"(?:even|gerade)(?:[ -]{WEEK})?|{WEEK} (?:paires?|pari)", _fixed("parity", 2)),
        (
            r"(?:alternate|alternating|alt\.?|every (?:other|second|2nd|2|two)(?!.*month))"
            r"(?: weeks?)?|fortnightly|(?:every|each) fortnight",
            _fixed("alternate", True),
        ),
        (r"(?:(?:of|in) )?(?:the|each|every|a) month|of month|monthly", _fixed("scope", "month")),
        (r"(?:of|in) (?:the |each |every )?(?:cycle|rota)", _fixed("scope", "cycle")),
        (rf"{WEEK}\.? ?({_WEEK_NAMES})", _weeks),
        (rf"([a-h](?:{_AND}[a-h])*)[ -]{WEEK}", _weeks),
        (rf"((?!.*last){_ORDINALS}) {WEEK}", _weeks),
        (rf"({_ORDINALS})(?: {WEEK})?", _of_month),
    ]
]


def numbered(before: str, text: str) -> int | None:
    """Return the 3 of "session 3". `before` is a regex for the words before the number."""
    found = re.fullmatch(rf"(?:{before})0*([1-9]\d{{0,5}})(?:\.0*)?", text)
    return int(found[1]) if found else None


def days_long(text: str) -> int | None:
    """Return the number of days in "2 weeks", "every 10 days", "weekly" or "each fortnight"."""
    text = re.sub("^(each|every|per|a) ", "", fold(text))
    text = re.sub("^fortnight", "2 week", text)
    if not (found := re.fullmatch(r"(\d{0,9}|two|four)[ -]?(day|week)(?:s|ly)?", text)):
        return None
    number = {"": 1, "two": 2, "four": 4}.get(found[1]) or int(found[1])
    return number * (7 if found[2] == "week" else 1)


class _Scanner:
    def __init__(self, text: str, calendar: Calendar, beside: list[str]) -> None:
        self._text, self._calendar = text, calendar
        self._beside = [*beside, *re.findall(r"\w+", text)]

    def phrases(self) -> list[_Phrase]:
        at, phrases = 0, []
        while at < len(self._text):
            if not (found := next(self._readings(at), None)):
                return []
            at = found[0]
            phrases += found[1]
        return phrases

    def _readings(self, at: int) -> Iterator[tuple[int, list[_Phrase]]]:
        """Yield each reading of the text at index `at`, as its end and its meaning, best first."""
        text = self._text
        if (found := COMMENCING.match(text, at)) and (day := self._date(found.end())):
            yield day[0], [("dates", [range(day[1], day[1] + 7)])]
        if first := self._date(at):
            through = re.compile(TO).match(text, first[0])
            last = (through and self._date(through.end())) or first
            if not first[1] <= last[1] <= MAX_DAY:
                raise InputError(f'"{text}" ends before it starts, or after day {MAX_DAY:,}')
            yield last[0], [("dates", [range(first[1], last[1] + 1)])]
        for pattern, meaning in _PHRASES:
            if (found := pattern.match(text, at)) and (phrases := meaning(found)):
                yield found.end(), phrases
        yield from self._clock(at)
        yield from self._words(at)
        if found := _FILLER.match(text, at):
            parts_items = re.search(r"[,;&+]|^(?:and|e|und|et|y)$", found[0])
            yield found.end(), [("comma", ())] if parts_items else []

    def _clock(self, at: int) -> Iterator[tuple[int, list[_Phrase]]]:
        """Yield the clock times that start at index `at`.

        Bare numbers may be rooms or days, so "1-5" and "8" are not read as times. "8-12" is.
        """
        if span := clock.span_at(self._text, at):
            if not re.fullmatch(r"[1-6] ?- ?\d\d?", self._text[at : span[0]].strip()):
                yield span[0], [("times", [span[1]])]
        elif (start := clock.time_at(self._text, at)) and start[1] in _USUAL_STARTS:
            yield start[0], [("starts", [start[1]])]

    def _words(self, at: int) -> Iterator[tuple[int, list[_Phrase]]]:
        if found := _WEEKDAYS.match(self._text, at):
            first, last = (weekday_of(word, self._beside) for word in found.groups())
            if first is not None and last is not None:
                more = re.compile(rf"{TO}({_WORD})").match(self._text, found.end())
                if more and weekday_of(more[1], self._beside) is not None:
                    return  # "Mon-Wed-Fri" is no range
                days = [(first + step) % 7 for step in range((last - first) % 7 + 1)]
                yield found.end(), [("weekdays", days)]
        for pattern in (r"[ap]\.m\.?|après-midi", _WORD):
            if found := re.compile(f"(?:{pattern}){_END}").match(self._text, at):
                if (day := weekday_of(found[0], self._beside)) is not None:
                    yield found.end(), [("weekdays", [day])]
                elif half := half_day_of(found[0]):
                    yield found.end(), [("slots", [half])]

    def _date(self, at: int) -> tuple[int, int] | None:
        """Match the longest date at index `at`, and return the index of its end and its day."""
        rest = self._text[at : at + _LONGEST_DATE]
        if numbered := re.match(rf"day (\d{{1,9}}){_END}", rest):
            return at + numbered.end(), int(numbered[1])
        if not self._calendar.first_date or not re.match(r"\d|[^\W\d]+\.? \d", rest):
            return None
        for end in reversed([digits.end() for digits in re.finditer(r"\d+", rest)]):
            written = rest[:end]
            is_time = re.search(r"\d:\d", written) or clock.span_of(written)
            if not is_time and not written.isdigit() and self._calendar.to_date(written):
                return at + end, self._calendar.day(written)
        return None
