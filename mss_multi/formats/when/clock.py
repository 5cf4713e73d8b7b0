"""Times of day, in minutes from midnight. Callers must normalise each text with `fold` first."""

import re

DAY = 24 * 60
TO = r"(?: ?(?:[-–—−]|\.\.+) ?| (?:to|till|until|through|thru|bis|a|à|al|au) )"
"""What stands between the two ends of any range."""

_SECONDS = r":\d\d(?:[.,]\d+)?"
_TIME = rf"(\d\d?)(?:[:.h]?([0-5]\d)(?:{_SECONDS})?)? ?(?:([ap])\.? ?m\.?|h(?:rs?)?|uhr)?"
"""Its groups are the hour, the minute, and the "a" or "p" of am and pm."""
_ONE = re.compile(rf"{_TIME}(?!\w)")
_SPAN = re.compile(rf"{_TIME}{TO}{_TIME}(?!\w)")
_HAS_MINUTES_OR_AM = r"(?=\d\d?(?:[:.h]\d\d| ?[ap]\.? ?m))"
_ZONE = r"z|utc|[+-]\d\d(?::?\d\d)?"
_AFTER_A_DATE = re.compile(rf"(?:(.+?)[ t,]+)?{_HAS_MINUTES_OR_AM}{_TIME} ?(?:{_ZONE})?")

Span = tuple[int, int]
"""A start and an end."""


def time_at(text: str, at: int = 0) -> tuple[int, int] | None:
    """Match a time at index `at`, and return the index of its end and its minute of the day.

    A bare "8" or "8.30" does not count as a time.
    """
    found = _ONE.match(text, at)
    if found and (found[3] or re.search("[:h]", found[0])):
        return found.end(), _minutes(*found.groups())
    return None


def span_at(text: str, at: int = 0) -> tuple[int, Span] | None:
    """Match a span of time at index `at`, and return the index of its end and the span.

    A span is written as "08:00-12:30", "1pm-5pm" or "1330-1730".
    """
    if not (found := _SPAN.match(text, at)):
        return None
    start, end = _minutes(*found.groups()[:3]), _minutes(*found.groups()[3:])
    if not found[3] and start < 7 * 60 and not found[1].startswith("0"):  # "1-5" is after lunch
        start += 12 * 60
    if not found[6] and end <= start and end < 12 * 60 and not found[4].startswith("0"):
        end += 12 * 60
    return (found.end(), (start, end)) if start < end <= DAY else None


def span_of(text: str) -> Span | None:
    """Return the span of time, if the whole text is one."""
    found = span_at(text)
    return found[1] if found and found[0] == len(text) else None


def split_off_time(text: str) -> tuple[str, int | None]:
    """Split "2027-01-04 08:30" into the date's text and the time. Either may be missing."""
    if not (found := _AFTER_A_DATE.fullmatch(text)):
        return text, None
    minute = _minutes(*found.groups()[1:])
    return found[1] or "", minute if minute <= DAY else None


def clock_text(minute: int) -> str:
    return f"{minute // 60:02}:{minute % 60:02}"


def _minutes(hour: str, minute: str | None, half: str | None) -> int:
    hours = int(hour) % 12 + 12 * (half == "p") if half and int(hour) <= 12 else int(hour)
    return 60 * hours + int(minute or 0)
