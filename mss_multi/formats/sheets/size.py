"""Refusing a plan that exceeds the size limits, without taking the time to read all of it."""

from mss_multi.formats.cells.sheet import Faults
from mss_multi.formats.sheets import READING_ORDER
from mss_multi.formats.sheets.layouts import Draft
from mss_multi.formats.sheets.settings import last_day_place
from mss_multi.model import MAX_SESSIONS, InputError
from mss_multi.model.quota import MAX_QUOTAS, MAX_WINDOWS, windows_at_most

_TRIAL_DAYS = 84
_LONG_DAYS = 3 * 366
_LIMITS = {"sessions": MAX_SESSIONS, "rules": MAX_QUOTAS, "checks of its rules": MAX_WINDOWS}


def check_length(draft: Draft) -> None:
    """Refuse a plan that is too large, and warn of one that is suspiciously long.

    The size is extrapolated from reading the first 12 and 24 weeks. Settings must have been read.
    """
    if draft.last_day <= _LONG_DAYS:
        return
    span = " to ".join(map(draft.calendar.describe, (1, draft.last_day)))
    plan = (
        f"{last_day_place(draft)}: the plan runs for {draft.last_day // 365:,} years, from {span}"
    )
    short, longer = _sizes(draft, _TRIAL_DAYS), _sizes(draft, 2 * _TRIAL_DAYS)
    for (what, limit), first, second in zip(_LIMITS.items(), short, longer, strict=False):
        if (size := first + (second - first) * (draft.last_day // _TRIAL_DAYS - 1)) > limit:
            raise InputError(
                f"{plan}, and would have about {size:,} {what}; the limit is {limit:,}"
            )
    if draft.calendar.first_date:
        draft.warn(f"{plan}; are the years right?")


def _sizes(whole: Draft, days: int) -> list[int]:
    """Return the sizes of the plan's first days, in the order of `_LIMITS`, or [] on an error."""
    draft = Draft(whole.name, whole.tables, Faults(), lambda _: None, horizon=days)
    for layout in READING_ORDER:
        layout.read(draft, draft.entries(layout))
    if not (instance := draft.so_far()):
        return []
    windows = sum(windows_at_most(instance, quota) for quota in instance.quotas)
    return [sum(1 for _ in instance.sessions()), len(instance.quotas), windows]
