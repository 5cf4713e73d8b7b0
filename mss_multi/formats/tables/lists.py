"""Cells that hold several things: names, weekdays, half-days or days. Read, and written."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise

from mss_multi.formats.tables import values
from mss_multi.formats.tables.languages import half_day_of, weekday_of
from mss_multi.formats.tables.layouts import NONE, WEEKDAYS, Content, Draft
from mss_multi.formats.tables.sheet import Value, fold
from mss_multi.formats.tables.values import Names, shown
from mss_multi.model import MAX_DAY, InputError, Instance
from mss_multi.model.days import runs
from mss_multi.model.hospital import MAX_SLOTS

_NAME = re.compile(r'\s*(?:"((?:[^"]|"")*)"\s*(?=[,;\n]|\Z)|([^,;\n]+))')
_THROUGH = r"\s*(?:\.\.+|…|–|—|\bto\b| (?:-|bis|a|à|al|au) )\s*"
_AND = r"[,;&+]| (?:and|e|und|et|y) "
_ALL_DAY = {"all", "all day", "all-day", "whole day", "full day", "both"}
_SEVERAL_DAYS = {
    **dict.fromkeys(["all", "every day", "each day", "daily"], range(7)),
    **dict.fromkeys(["weekdays", "every weekday"], range(5)),
    **dict.fromkeys(["weekend", "weekends"], range(5, 7)),
}


def names(known: Names, value: Value) -> list[str]:
    """The names between commas. A cell that is itself a known name is not split."""
    if not isinstance(value, str) or value in known:
        return [known.known(value)]
    if fold(value).rstrip(",") == NONE:
        return []
    parts = [quoted.replace('""', '"') or bare for quoted, bare in _NAME.findall(value)]
    parts = [part for part in parts if part.strip()] or [value]
    if unknown := [part for part in parts if part not in known]:
        raise InputError("; ".join(map(known.complaint, unknown)))
    return [*map(known.known, parts)]


def names_text(chosen: Collection[str] | None, known: Sequence[str]) -> str | None:
    if chosen is None:
        return None
    if len(chosen) == 1:
        return next(iter(chosen))
    text = (
        ", ".join(
            '"{}"'.format(name.replace('"', '""')) if re.search('[,;\n"]', name) else name
            for name in known
            if name in chosen
        )
        or NONE
    )
    while fold(text) in map(fold, known):  # or the list would be read as that one name
        text += ","
    return text


def slots(value: Value) -> list[int] | None:
    """None stands for the whole day."""

    def slot(word: str) -> int:
        if found := not word[-1:].isdigit() and half_day_of(word.removesuffix(" only")):
            return found
        if not re.fullmatch(r"(?:session |slot )?0*[1-9]\d{0,3}(\.0*)?", word):
            raise InputError(
                f'expected "morning", "afternoon" or the number of a session, '
                f"and found {shown(value)}"
            )
        if (found := values.whole(word.split()[-1])) > MAX_SLOTS:
            raise InputError(f"a day has at most {MAX_SLOTS:,} sessions")
        return found

    if fold(str(value)) in _ALL_DAY:
        return None
    return sorted({*map(slot, _items(str(value).replace("/", ",")))})


def slots_text(instance: Instance, chosen: Collection[int] | None) -> str | None:
    return (
        None if chosen is None else ", ".join(map(instance.describe_slot, sorted(chosen))) or NONE
    )


def weekdays(value: Value) -> set[int]:
    found: set[int] = set()
    for item in _items(str(value).replace("/", ",")):
        if not (some := _weekdays(item, value)):
            raise InputError(
                f"expected weekdays such as Tuesday or Mon-Fri, and found {shown(value)}"
            )
        found |= some
    return found


def weekdays_text(chosen: Iterable[int]) -> str:
    return ", ".join(
        "-".join(WEEKDAYS[day][:3] for day in dict.fromkeys(run)) for run in runs(chosen)
    )


def days(draft: Draft, value: Value) -> set[int]:
    """Each item is a day, `FIRST..LAST`, weekdays, or `WEEKDAYS in FIRST..LAST`."""
    found: set[int] = set()
    if not isinstance(text := value, str):
        return {*_between(draft, value, value)}
    if draft.calendar.first_date:  # the comma of "May 4, 2027" is no separator
        text = re.sub(r"(?i)([a-z]\.? \d\d?(?:st|nd|rd|th)?), (\d{4})(?![-/.]?\d)", r"\1 \2", text)
    for item, following in pairwise([*_items(text), ""]):
        before, _, span = item.rpartition(" in ")
        if chosen := _weekdays(item, value):
            stretch = (
                range(0) if _introduces_date(draft, chosen, following) else draft.within_plan()
            )
        else:
            chosen, stretch = weekdays(before) if before else {*range(7)}, _stretch(draft, span)
        found.update(day for day in stretch if draft.weekday(day) in chosen)
    return found


def _introduces_date(draft: Draft, chosen: set[int], following: str) -> bool:
    """Whether a weekday only introduces a date, as in "Monday, 4 January 2027"."""
    first = re.split(_THROUGH, following)[0]
    if not draft.calendar.first_date or " in " in first or not draft.calendar.to_date(first):
        return False
    day = draft.calendar.day(first)
    return day in draft.within_plan() and chosen == {draft.weekday(day)}


def days_text(instance: Instance, chosen: Collection[int] | None) -> str | None:
    """Runs of days, or runs of each weekday, whichever is shorter."""

    def stretch(first: int, last: int) -> str:
        return "..".join(str(day_cell(instance, day)) for day in dict.fromkeys([first, last]))

    if chosen is None:
        return None
    by_weekday = defaultdict(list)
    for day in chosen:
        by_weekday[day % 7].append(day // 7)
    always, others = [], []
    for rest, weeks in by_weekday.items():
        for first, last in ((7 * a + rest, 7 * b + rest) for a, b in runs(weeks)):
            weekday = instance.weekday(first)
            if first <= 7 and last <= instance.last_day < last + 7:
                always.append(weekday)
            else:
                prefix = f"{weekdays_text([weekday])} in " if first < last else ""
                others.append((first, prefix + stretch(first, last)))
    weekly = filter(None, [weekdays_text(always), *(text for _, text in sorted(others))])
    in_runs = (stretch(*run) for run in runs(chosen))
    return min(", ".join(in_runs), ", ".join(weekly), key=len) or NONE


def day_cell(instance: Instance, day: int) -> Content:
    return instance.date_of(day) or (f"day {day}" if instance.first_date else day)


def _items(value: Value) -> list[str]:
    text = fold(str(value).replace("\n", ","))
    items = [item.strip() for item in re.split(_AND, text) if item.strip()]
    return [] if text == NONE else items or [text]


def _weekdays(item: str, cell: Value) -> set[int] | None:
    if item in _SEVERAL_DAYS:
        return {*_SEVERAL_DAYS[item]}
    if any(map(str.isdigit, item)):
        return None
    words = re.split(rf"{_THROUGH}|-(?!feira)", item.removeprefix("every "), maxsplit=1)
    ends = [weekday_of(word, beside=re.findall(r"\w+", str(cell))) for word in words]
    if (first := ends[0]) is None or (last := ends[-1]) is None:
        return None
    return {(first + step) % 7 for step in range((last - first) % 7 + 1)}


def _stretch(draft: Draft, text: str) -> range:
    if re.fullmatch(r"\d+-\d+", text) and not draft.calendar.first_date:
        text = text.replace("-", "..")
    ends = re.split(_THROUGH, text, maxsplit=1)
    return _between(draft, ends[0], ends[-1])


def _between(draft: Draft, start: Value, end: Value) -> range:
    first = draft.calendar.whole_day(start)
    last = first if end == start else draft.calendar.whole_day(end, is_last=True)
    if not first <= last <= MAX_DAY:
        raise InputError(f'"{start}..{end}" ends before it starts, or after day {MAX_DAY:,}')
    return range(max(first, 1), last + 1)
