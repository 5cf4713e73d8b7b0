"""Reading and writing cells that hold several names, half-days or days."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise

from mss_multi.formats.cells.sheet import Content, Value, fold
from mss_multi.formats.cells.values import NONE, shown
from mss_multi.formats.sheets.layouts import Draft
from mss_multi.formats.when import phrases
from mss_multi.formats.when.phrases import Doubt, When
from mss_multi.model import MAX_DAY, InputError, Instance
from mss_multi.model.days import MAX_SLOTS, WEEKDAYS, runs

_THROUGH = r"\s*(?:\.\.+|…|–|—|\bto\b| (?:-|bis|a|à|al|au) )\s*"
_AND = r"[,;&+]| (?:and|e|und|et|y) "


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
    """Return the slots that a Half-day cell names, or None for the whole day."""

    def item_slots(item: str) -> Collection[int]:
        if number := phrases.numbered("(?:session |slot )?", item):
            if number > MAX_SLOTS:
                raise InputError(f"a day has at most {MAX_SLOTS:,} sessions")
            return [number]
        found = phrases.parse(item)
        if not found or not found.slots or found != When(slots=found.slots, times=found.times):
            raise InputError(
                f'expected "morning", "afternoon", times such as 08:00-12:30 or the number of a '
                f"session, and found {shown(value)}"
            )
        return found.slots

    if re.fullmatch(f"all|both|{phrases.ALL_DAY.pattern}", fold(str(value))):
        return None
    items = _items(str(value).replace("/", ","))
    return sorted({slot for item in items for slot in item_slots(item)})


def slots_text(instance: Instance, chosen: Collection[int] | None) -> str | None:
    return (
        None if chosen is None else ", ".join(map(instance.describe_slot, sorted(chosen))) or NONE
    )


def whens(draft: Draft, value: Value) -> list[When]:
    """Parse a cell that says when, and check it against the plan. `none` gives an empty list."""
    text = fold(str(value).replace("\n", ","))
    if text == NONE:
        return []
    found = phrases.parse_all("daily" if text == "all" else text, draft.calendar)
    if not found:
        raise InputError(
            'expected weekdays such as Tuesday or Mon-Fri, or a phrase such as "Tuesday week 1" or '
            f'"1st and 3rd Monday", and found {shown(value)}'
        )
    for item in found:
        _check_weeks(draft, item, value)
    return found


def _check_weeks(draft: Draft, item: When, value: Value) -> None:
    if item.doubt is Doubt.WHICH_WEEK:
        raise InputError(
            f'{shown(value)} does not say which week; write for example "Tuesday week 1" or '
            '"Tuesday even weeks", where Settings says when week 1 starts'
        )
    in_month = 'for weeks of the month, write for example "1st and 3rd Monday"'
    if item.weeks and max(*item.weeks, 2) > draft.cycle_weeks:
        raise InputError(
            f"{shown(value)} needs a Cycle of {max(*item.weeks, 2)} weeks or more, in Settings; "
            f"{in_month}"
        )
    if item.doubt is Doubt.CYCLE_OR_MONTH and len(item.weeks) > 1:
        draft.warn(
            f'{shown(value)} is taken as weeks of the cycle; if so, add "of the cycle"; {in_month}'
        )
    first = draft.calendar.first_date if draft.settings.week_one is None else None
    if len(item.parity) == 1 and first and first.isocalendar().week % 2 == 0:
        draft.warn(
            f"odd and even weeks count from the First day: the week of {first} is odd, "
            f"though it is week {first.isocalendar().week} of the year"
        )
    draft.days_of(item)  # refuses weeks of the month in a plan without dates


def weekdays_text(chosen: Iterable[int]) -> str:
    return ", ".join(
        "-".join(WEEKDAYS[day][:3] for day in dict.fromkeys(run)) for run in runs(chosen)
    )


def days(draft: Draft, value: Value) -> set[int]:
    """Return the days that a Days cell names.

    The cell is either a rule such as "Tue week 2", or a list of items. An item is a day,
    `FIRST..LAST`, weekdays, or `RULE in FIRST..LAST`.
    """
    found: set[int] = set()
    if not isinstance(text := value, str):
        return {*_between(draft, value, value)}
    if _is_rule(text):
        return _by_rule(draft, text, draft.within_plan())
    if draft.calendar.first_date:  # the comma of "May 4, 2027" is no separator
        text = re.sub(r"(?i)([a-z]\.? \d\d?(?:st|nd|rd|th)?), (\d{4})(?![-/.]?\d)", r"\1 \2", text)
    for item, following in pairwise([*_items(text), ""]):
        before, _, span = item.rpartition(" in ")
        rule = phrases.parse(item, beside=re.findall(r"\w+", text))
        if rule and rule == When(rule.weekdays):
            if not _introduces_date(draft, {*rule.weekdays}, following):
                found.update(draft.days_of(rule))
        elif phrases.COMMENCING.search(item):
            found |= _by_rule(draft, item, draft.within_plan())
        else:
            stretch = _stretch(draft, span)
            found.update(_by_rule(draft, before, stretch) if before else stretch)
    return found


def _is_rule(text: str) -> bool:
    found = phrases.parse_all(text)
    return fold(text) == "all" or (bool(found) and not any(it.dates or it.times for it in found))


def _by_rule(draft: Draft, text: str, stretch: range) -> set[int]:
    found = whens(draft, text)
    if any(item.slots for item in found):
        raise InputError(f"{shown(text)} names a half-day; write that under Half-day")
    return {day for item in found for day in draft.days_among(item, stretch)}


def _introduces_date(draft: Draft, chosen: set[int], following: str) -> bool:
    """Whether a weekday only introduces a date, as in "Monday, 4 January 2027"."""
    first = re.split(_THROUGH, following)[0]
    if not draft.calendar.first_date or " in " in first or not draft.calendar.to_date(first):
        return False
    day = draft.calendar.day(first)
    return day in draft.within_plan() and chosen == {draft.calendar.weekday(day)}


def days_text(instance: Instance, chosen: Collection[int] | None) -> str | None:
    """Write the days as ranges of days, or as ranges for each weekday, whichever is shorter."""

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
