"""Amounts in proportion to the working time that a day, week or month has left."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from fractions import Fraction
from math import ceil, floor

from mss_multi.model.hospital import Hospital
from mss_multi.model.quota import HalfDay, Quota, Window


def shares_left(hospital: Hospital, quota: Quota) -> dict[Window, Fraction]:
    """For each window of a pro rata quota, the part of its usual half-days that is not lost."""
    assert quota.pro_rata
    usual, left = Counter[Window](), Counter[Window]()
    for half_day in quota.pro_rata.usual:
        window = Window.of(hospital, quota, *half_day)
        usual[window] += 1
        left[window] += half_day not in quota.pro_rata.lost
    windows = dict.fromkeys(Window.of(hospital, quota, day) for day in _days(hospital, quota))
    return {window: Fraction(left[window], usual[window] or 1) for window in windows}


def in_proportion(
    hospital: Hospital, quota: Quota, also_lost: Collection[HalfDay] = ()
) -> Iterator[Quota]:
    """The quota with its bounds scaled to the working time, split where its windows differ.

    A minimum is rounded down, and a maximum up.
    A window with no working time left asks nothing.
    """
    if not quota.pro_rata:
        yield quota
        return
    full = quota.pro_rata._replace(lost=quota.pro_rata.lost | {*also_lost})
    quota = replace(quota, pro_rata=full)
    shares, days = shares_left(hospital, quota), defaultdict(list)
    for day in _days(hospital, quota):
        share = shares[Window.of(hospital, quota, day)]
        least = None if full.least is None else floor(full.least * share)
        most = None if full.most is None else ceil(full.most * share)
        days[(least, most) if share and (least or most is not None) else None].append(day)
    for bounds, chosen in days.items():
        if bounds:
            selected = chosen if len(days) > 1 else quota.days
            yield replace(quota, days=selected, least=bounds[0], most=bounds[1])


def _days(hospital: Hospital, quota: Quota) -> Collection[int]:
    return range(1, hospital.last_day + 1) if quota.days is None else sorted(quota.days)
