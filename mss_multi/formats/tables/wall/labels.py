"""What a heading of a wall timetable says: a room, a weekday, a half-day, a week, or several."""

import re
from collections.abc import Collection, Iterable
from datetime import date
from typing import NamedTuple

from mss_multi.formats.tables.languages import half_day_of, month_of, weekday_of
from mss_multi.formats.tables.schedule_names import ScheduleNames
from mss_multi.formats.tables.sheet import Value, fold

ALL_DAY = 0

_WEEK = r"(?:week|wk|settimana|woche|semaine|semana)"
_NAMED_WEEK = re.compile(
    rf"\b(?:{_WEEK}[ .:-]*(\d\d?)|{_WEEK}[ .:-]+([a-h])|w(\d\d?))\b"
    rf"|^(?:(\d)(?:st|nd|rd|th|\.)|([a-h]))[ -]+{_WEEK}\b"
)
_SINCE = re.compile(r"\bfrom ([^()]+)\)?$")
_COUNTED = re.compile(r"(day|session|slot) ([1-9]\d{0,5})")
_NUMBERED_BY = re.compile(rf"{_WEEK}|session|slot")
_HOURS = re.compile(r"(\d\d?)(?:[:.h]\d\d)? ?(?:-|–|to) ?(\d\d?)(?:[:.h]\d\d)?")
_WORD = re.compile(r"[^\W\d_]+(?:[-.'][^\W\d_]+)*")
_HALF_BEFORE = re.compile(r"\(?([^\s:()]+)[\s:)–-]+(.+)", re.DOTALL)
_HALF_AFTER = re.compile(r"(.+?)[\s,(–-]+([^\s()]+)\)?", re.DOTALL)


class Week(NamedTuple):
    number: int
    name: str
    since: str = ""
    """A day on which it holds, where the heading gives one."""


class Labels(NamedTuple):
    room: str | None = None
    weekday: int | None = None
    day: int | None = None
    """The day's number, in a cycle that is no whole weeks."""
    slot: int | None = None
    week: Week | None = None

    def under(self, *outer: "Labels") -> "Labels":
        """These, filled up from the others. The last of those is the nearest."""
        merged = self._asdict()
        for labels in reversed(outer):
            merged |= {key: it for key, it in labels._asdict().items() if merged[key] is None}
        return Labels(**merged)

    @property
    def has_day(self) -> bool:
        return self.weekday is not None or self.day is not None

    @property
    def of_block(self) -> "Labels":
        """What a title or a corner can say of all the cells below it."""
        return Labels(slot=self.slot, week=self.week)


NOTHING = Labels()


def labels_of(
    names: ScheduleNames, beside: Collection[str], value: Value, heading: Value = None
) -> Labels:
    """Under the heading Week or Session, a bare number or letter is one.

    The words `beside` it settle the language of a short weekday.
    """
    if isinstance(value, date):
        return Labels(weekday=value.weekday())
    if not isinstance(value, str | int | float):
        return NOTHING
    text = fold(str(value)).removesuffix(".0")
    if len(text) <= 2 and text.isalnum() and _NUMBERED_BY.fullmatch(kind := fold(str(heading))):
        return _time(text if half_day_of(text) else f"{kind} {text}", beside)
    if value in names.rooms:
        return Labels(room=names.rooms.match(value))
    if value in names.specialties:
        return NOTHING
    for rest, half in without_half_day(text):
        if rest in names.rooms:
            return Labels(room=names.rooms.match(rest), slot=half)
    return _time(text, beside)


def short_words(values: Iterable[Value]) -> set[str]:
    texts = (it for it in set(values) if isinstance(it, str))
    return {word for text in texts for word in _WORD.findall(fold(text)) if len(word) <= 3}


def without_half_day(text: str) -> list[tuple[str, int]]:
    """The ways to read "AM: Eyes" or "Oak (pm)" as a name and its half-day."""
    before, after = _HALF_BEFORE.fullmatch(text.strip()), _HALF_AFTER.fullmatch(text.strip())
    pairs = [(before[2], before[1])] if before else []
    pairs += [(after[1], after[2])] if after else []
    return [(rest, half) for rest, word in pairs if (half := half_day_of(word))]


def _time(text: str, beside: Collection[str]) -> Labels:
    """A week is found in any text, such as a title. Days and half-days must stand alone."""
    if not (found := _NAMED_WEEK.search(text)):
        return _day_and_half(text, beside)
    name, since = next(filter(None, found.groups())), _SINCE.search(text)
    number = int(name) if name.isdigit() else ord(name) - ord("a") + 1
    week = Week(number, name.upper(), since[1] if since else "")
    rest = f"{text[: found.start()]} {text[found.end() :]}"
    return _day_and_half(rest, beside)._replace(week=week)


def _day_and_half(text: str, beside: Collection[str]) -> Labels:
    if counted := _COUNTED.fullmatch(text := text.strip()):
        number = int(counted[2])
        return Labels(day=number) if counted[1] == "day" else Labels(slot=number)
    if text in ("all day", "whole day", "full day"):
        return Labels(slot=ALL_DAY)
    if hours := _HOURS.fullmatch(text):
        start, end = int(hours[1]), int(hours[2])
        return Labels(slot=2 if start >= 12 or start < 6 else 1 if 6 < end <= 14 else ALL_DAY)
    found = NOTHING
    for word in _words(text):
        if found.weekday is None and (weekday := weekday_of(word, beside)) is not None:
            found = found._replace(weekday=weekday)
        elif found.slot is None and (half := half_day_of(word)):
            found = found._replace(slot=half)
        elif found.weekday is None or not month_of(word):
            return NOTHING
    return found


def _words(text: str) -> list[str]:
    """A hyphen parts "mon-am", and not "après-midi"."""
    return [
        part
        for word in _WORD.findall(text)
        for part in (
            [word] if weekday_of(word) is not None or half_day_of(word) else word.split("-", 1)
        )
    ]
