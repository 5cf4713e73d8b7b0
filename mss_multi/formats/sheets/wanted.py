"""Wanted: the sessions or hours that a specialty should get, in full or pro rata."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from mss_multi.formats.cells import values
from mss_multi.formats.cells.sheet import Value
from mss_multi.formats.sheets.columns import (
    EACH_MONTH,
    FROM,
    NOTE,
    SOME_SPECIALTIES,
    TO,
    WHOLE_PLAN,
    months_or_plan,
    span,
)
from mss_multi.formats.sheets.layouts import Column, Draft, Entry, Layout, plain
from mss_multi.formats.sheets.quotas import (
    LEAST,
    MOST,
    RELATIVE,
    RELATIVE_ADVICE,
    UNIT,
    WEIGHT,
    WEIGHT_ADVICE,
    add_quotas,
    amounts_of,
    in_each,
    warn_of_short_turn,
    window_named,
)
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
        parts = in_each(draft, months, days)
        first, chosen = len(draft.quotas), days if stretch else None
        add_quotas(draft, entry, names, parts, days=chosen, per=per, **amounts)
        if not pro_rata and not stretch:
            advice = "put an x under Pro rata, or narrow it with From and To"
            warn_of_short_turn(draft, entry, entry.cell(_PERIOD).value, advice)
        if not hospital or not entry.sound:
            continue
        quotas = draft.quotas[first:]
        if pro_rata:
            quotas = [_with_basis(draft, hospital, quota, months) for quota in quotas]
            draft.quotas[first:] = [part for it in quotas for part in in_proportion(hospital, it)]
        if used is not None and names:
            windows = sum(_windows(hospital, quota) for quota in quotas)
            draft.used_minutes[names[0]] += round(used * windows)


def _windows(hospital: Instance, quota: Quota) -> float:
    """How many times the row's amount is asked for."""
    if quota.pro_rata:
        return float(sum(shares_left(hospital, quota).values()))
    return len({Window.of(hospital, quota, *at[:2]) for at in chosen_slots(hospital, quota)})


def _with_basis(draft: Draft, hospital: Instance, quota: Quota, months: list[Period]) -> Quota:
    """Return the quota with the usual and the lost half-days from which pro rata is worked out.

    Any part of a week or month that lies outside the row's days is lost, just like a holiday.
    """
    days = {*(draft.within_plan() if quota.days is None else quota.days)}
    whole = {*days}
    for month in months:
        if any(day in month for day in days):
            whole.update(range(month.start, month.end))
    if quota.per == "week":
        whole = {day - draft.calendar.weekday(day) + later for day in days for later in range(7)}
    usual = {*_working_time(draft, quota.specialties, whole)}
    away = set.intersection(*({*_on_leave(draft, hospital, it)} for it in quota.specialties))
    left = {half_day for half_day in working_half_days(hospital) - away if half_day[0] in days}
    basis = ProRata(quota.least, quota.most, frozenset(usual), frozenset(usual - left))
    return replace(quota, pro_rata=basis)


def _working_time(draft: Draft, names: Collection[str], days: set[int]) -> Iterator[HalfDay]:
    """The half-days in which one of the specialties usually has a room and a team."""
    bans = [it for it in draft.quotas if it.most == 0 and not it.weight and not it.is_leave]
    for name in names:
        own = [ban for ban in bans if {name, draft.owners.get(name, name)} & {*ban.specialties}]
        rooms = draft.rooms_for([name])
        for day in days:
            like = _like_day(draft, day)
            today = [ban for ban in own if ban.days is None or like in ban.days]
            for room in rooms:
                here = [ban for ban in today if ban.rooms is None or room in ban.rooms]
                for slot in draft.usual_slots(room, day):
                    if not any(ban.slots is None or slot in ban.slots for ban in here):
                        yield day, slot


def _like_day(draft: Draft, day: int) -> int:
    """Map a day outside the plan to the nearest day inside with the same place in the cycle.

    Failing that, use the nearest day with the same weekday. A day inside the plan maps to itself.
    """
    for step in (7 * (draft.cycle_weeks or 1), 7):
        inside = (day - 1) % step + 1 if day < 1 else draft.last_day - (draft.last_day - day) % step
        if day not in draft.within_plan() and inside in draft.within_plan():
            return inside
    return day


def _on_leave(draft: Draft, hospital: Instance, name: str) -> Iterator[HalfDay]:
    for quota in draft.quotas:
        if quota.is_leave and name in hospital.with_owners(quota.specialties) and not quota.weight:
            yield from ((day, slot) for day, slot, _ in chosen_slots(hospital, quota))


WANTED = Layout(
    "Wanted",
    (
        *(SOME_SPECIALTIES, LEAST, MOST, UNIT, _PERIOD, FROM, TO),
        *(WEIGHT, RELATIVE, _PRO_RATA, _USED, NOTE),
    ),
    required=(SOME_SPECIALTIES, UNIT),
    advice='How much a specialty or an owner gets, in the Unit "sessions" or "hours" (39.4 is '
    f'fine). As the Period write "each day", "each week", "each cycle", "{EACH_MONTH}", '
    f'"{WHOLE_PLAN}" or a month such as 2027-01; From and To narrow it. '
    "With an x under Pro rata, the amount shrinks with holidays "
    "and the specialty's own leave. Without the x, the full amount applies. Hours used is only "
    f"shown, beside the hours that the specialty gets. {WEIGHT_ADVICE} {RELATIVE_ADVICE}",
    read=_read_wanted,
    other_names=("Amounts",),
    since=2,
)
