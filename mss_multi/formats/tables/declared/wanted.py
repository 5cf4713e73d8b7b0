"""Wanted: the sessions or hours that a specialty should get, in full or pro rata."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from mss_multi.formats.tables import values
from mss_multi.formats.tables.columns import (
    EACH_MONTH,
    FROM,
    NOTE,
    SOME_SPECIALTIES,
    TO,
    WHOLE_PLAN,
    months_or_plan,
    span,
)
from mss_multi.formats.tables.declared.quotas import (
    LEAST,
    MOST,
    RELATIVE,
    RELATIVE_ADVICE,
    UNIT,
    WEIGHT,
    WEIGHT_ADVICE,
    add_quotas,
    amounts_of,
    window_named,
)
from mss_multi.formats.tables.layouts import Column, Draft, Entry, Layout, plain
from mss_multi.formats.tables.sheet import Value
from mss_multi.model import Instance, Period, Quota
from mss_multi.model.closing import working_half_days
from mss_multi.model.pro_rata import in_proportion, shares_left
from mss_multi.model.quota import HalfDay, ProRata, Window, chosen_slots


def _period(draft: Draft, value: Value) -> tuple[str, list[Period]]:
    if window := window_named(value):
        return window, []
    return "all", months_or_plan(draft, value, also='"each day", "each week", ')


_PERIOD = Column("Period", _period, ("Per", "Month"))
_PRO_RATA = Column("Pro rata", plain(values.mark), since=3, shorthand=True)
_USED = Column("Hours used", plain(values.hours), since=3, shorthand=True)


def _read_wanted(draft: Draft, entries: Iterable[Entry]) -> None:
    rows = list(entries)
    hospital = draft.so_far() if any(it.has(_PRO_RATA) or it.has(_USED) for it in rows) else None
    for entry in rows:
        names, amounts, stretch = entry[SOME_SPECIALTIES], amounts_of(entry), span(entry)
        per, months = entry[_PERIOD] or ("all", [])
        if not any(map(entry.has, (_PERIOD, FROM, TO))):
            entry.fault(_PERIOD, f'write a period, such as "each week" or "{WHOLE_PLAN}"')
        if entry.has(FROM) and not entry.has(TO) and entry.has(_PERIOD):
            draft.warn(f"{entry.place}: From alone is one day; fill in To if the Period repeats")
        pro_rata, used = entry[_PRO_RATA], entry[_USED]
        if pro_rata and per == "slot":
            entry.fault(_PRO_RATA, "it needs a Period of a day or more")
        if used is not None and names and len(names) > 1:
            entry.fault(_USED, "this is for a row with one specialty")
        days = draft.within_plan(stretch)
        parts = [{"days": [day for day in draft.within_plan(it) if day in days]} for it in months]
        first, chosen = len(draft.quotas), days if stretch else None
        add_quotas(draft, entry, names, parts or [{}], days=chosen, per=per, **amounts)
        if not hospital or not entry.sound:
            continue
        quotas = draft.quotas[first:]
        if pro_rata:
            quotas = [_with_basis(draft, hospital, quota, months) for quota in quotas]
            draft.quotas[first:] = [part for it in quotas for part in in_proportion(hospital, it)]
        if used is not None and names:
            windows = sum(_windows(hospital, quota) for quota in quotas)
            draft.fields.setdefault("used_minutes", Counter())[names[0]] += round(used * windows)


def _windows(hospital: Instance, quota: Quota) -> float:
    """How many times the row's amount is asked for."""
    if quota.pro_rata:
        return float(sum(shares_left(hospital, quota).values()))
    return len({Window.of(hospital, quota, *at[:2]) for at in chosen_slots(hospital, quota)})


def _with_basis(draft: Draft, hospital: Instance, quota: Quota, months: list[Period]) -> Quota:
    """The part of a week or month outside the row's days is lost, like a holiday or leave."""
    days = {*(draft.within_plan() if quota.days is None else quota.days)}
    whole = {*days}
    for month in months:
        if any(day in month for day in days):
            whole.update(range(month.start, month.end))
    if quota.per == "week":
        whole = {day - draft.weekday(day) + later for day in days for later in range(7)}
    week = _working_week(draft, hospital, quota.specialties)
    usual = {(day, slot) for day in whole for slot in week[draft.weekday(day)]}
    away = set.intersection(*({*_barred(hospital, draft.leave, it)} for it in quota.specialties))
    left = {half_day for half_day in working_half_days(hospital) - away if half_day[0] in days}
    basis = ProRata(quota.least, quota.most, frozenset(usual), frozenset(usual - left))
    return replace(quota, pro_rata=basis)


def _working_week(draft: Draft, hospital: Instance, names: Collection[str]) -> dict[int, set[int]]:
    """By weekday, the slots in which one of the specialties usually has a room and a team."""
    leave = {quota.place for quota in draft.leave}
    routine = [quota for quota in hospital.quotas if quota.place not in leave]
    week: dict[int, set[int]] = defaultdict(set)
    for name in names:
        off = {(draft.weekday(day), slot) for day, slot in _barred(hospital, routine, name)}
        for room, opening in draft.weeks.items():
            for weekday, slots in enumerate(opening if name in draft.takes[room] else ()):
                week[weekday] |= {slot for slot in slots if (weekday, slot) not in off}
    return week


def _barred(hospital: Instance, quotas: Iterable[Quota], name: str) -> Iterator[HalfDay]:
    for quota in quotas:
        if name in quota.specialties and quota.most == 0 and not quota.weight:
            yield from ((day, slot) for day, slot, _ in chosen_slots(hospital, quota))


WANTED = Layout(
    "Wanted",
    (
        *(SOME_SPECIALTIES, LEAST, MOST, UNIT, _PERIOD, FROM, TO),
        *(WEIGHT, RELATIVE, _PRO_RATA, _USED, NOTE),
    ),
    required=(SOME_SPECIALTIES, UNIT),
    advice='How much a specialty gets, in the Unit "sessions" or "hours" (39.4 is fine). As the '
    f'Period write "each day", "each week", "{EACH_MONTH}", "{WHOLE_PLAN}" or a month such as '
    "2027-01; From and To narrow it. With an x under Pro rata, the amount shrinks with holidays "
    "and the specialty's own leave; without, it counts in full. Hours used is only shown, beside "
    f"the hours held. {WEIGHT_ADVICE} {RELATIVE_ADVICE}",
    read=_read_wanted,
    other_names=("Amounts",),
    since=2,
)
