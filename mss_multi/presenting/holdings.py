"""What each specialty holds over the whole plan, against what it wants."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mss_multi.model import EMPTY, Instance, Quota, Schedule
from mss_multi.model.owners import person_of
from mss_multi.model.quota import Unit
from mss_multi.model.wording import counted, in_decimals
from mss_multi.validator.hospital import sessions_by_window

_LEFT_EMPTY = "Left empty"


class Holding(NamedTuple):
    specialty: str
    unit: Unit
    amount: int
    before: int | None
    wants: str
    short: int
    """The shortfall, added up window by window so that a good week does not hide a bad one."""
    least: int
    used: str
    """The hours that its cases take, in words. Empty unless the workbook was made from a log."""

    @property
    def change(self) -> int:
        return 0 if self.before is None else self.amount - self.before

    def in_words(self) -> list[str]:
        """Return the scorecard's cells: Specialty, Before, Has, Change, Wants, Short and Used."""
        unit, short = self.unit, ""
        if self.short:
            short = f"{figure(self.short, unit)} ({-(-100 * self.short // self.least)} %)"
        return [
            self.specialty,
            "" if self.before is None else figure(self.before, unit),
            _amount(self.amount, unit),
            f"{'+' if self.change > 0 else ''}{figure(self.change, unit)}" if self.change else "",
            self.wants,
            short,
            self.used,
        ]


def unused_name(instance: Instance) -> str | None:
    """The name that unused sessions have."""
    return None if EMPTY in instance.specialties else EMPTY


def holdings(
    instance: Instance, schedule: Schedule, past: tuple[Instance, Schedule] | None
) -> tuple[Holding, ...]:
    """Return a line for each specialty. Those that have lost the most since `past` come first.

    A specialty's amount includes its owners' amounts. An owner gets a line, after the specialties,
    only if the owner's amount has changed or is short.
    """
    now, before = _by_day(instance, schedule), _by_day(*past) if past else None
    used = instance.used_minutes
    lines = []
    for name in instance.assignable:
        asked = [quota for quota in instance.quotas if _is_amount_for(quota, name)]
        asked.sort(key=lambda quota: (not quota.weight, quota.least is None))
        unit: Unit = "minutes" if used else "sessions"
        if asked:
            unit = asked[0].unit
        held = now[name, unit]
        was = None if before is None else before[name, unit].total()
        if name in instance.undeclared and not (held or was):
            continue
        asked = [quota for quota in asked if quota.unit == unit]
        floors = _bounds(instance, [(quota, quota.least) for quota in asked], upper=False)
        caps = _bounds(instance, [(quota, quota.most) for quota in asked], upper=True)
        working_days = held.keys() - _days_away(instance, name)
        lines.append(
            Holding(
                _label(instance, name),
                unit,
                held.total(),
                was,
                _wants(floors, caps, working_days, unit) or _share_asked(instance, name),
                sum(max(n - sum(held[day] for day in days), 0) for days, n in floors.items()),
                sum(floors.values()),
                _used(used[name], now[name, "minutes"].total()) if name in used else "",
            )
        )
        if name in instance.owners and not (lines[-1].change or lines[-1].short):
            lines.pop()
    owners = {_label(instance, name) for name in instance.owners}
    return tuple(sorted(lines, key=lambda line: (line.specialty in owners, _gain(line))))


def _label(instance: Instance, name: str) -> str:
    if specialty := instance.owners.get(name):
        return f"{person_of(name, specialty)} ({specialty})"
    return _LEFT_EMPTY if name == unused_name(instance) else name


def _gain(line: Holding) -> float:
    """Return the change as a fraction of the earlier amount. More empty sessions are a loss."""
    part = line.change / (line.before or 1)
    return -part if line.specialty == _LEFT_EMPTY else part


def _days_away(instance: Instance, name: str) -> set[int]:
    """Return the whole days on which this specialty or owner is away.

    No wanted amount has to cover those days, even if an invalid timetable has sessions on them.
    """
    return {
        day
        for quota in instance.quotas
        if quota.most == 0 and not quota.weight and name in instance.with_owners(quota.specialties)
        if quota.rooms is None and quota.slots is None
        for day in quota.days or ()
    }


def _by_day(instance: Instance, schedule: Schedule) -> dict[tuple[str, Unit], Counter[int]]:
    held: dict[tuple[str, Unit], Counter[int]] = defaultdict(Counter)
    for room, day, slot, name in schedule:
        slots = instance.calendar.get(day, [])
        if 1 <= slot <= len(slots) and room in slots[slot - 1]:
            for holder in {name, instance.specialty_of(name)}:
                held[holder, "sessions"][day] += 1
                held[holder, "minutes"][day] += slots[slot - 1][room]
    return held


def _is_amount_for(quota: Quota, name: str) -> bool:
    """Return whether the quota says how much `name` should get, in any room and half-day.

    Quotas for teams, leave and fixed lists do not.
    """
    anywhere = quota.rooms is None and quota.slots is None and quota.per != "slot"
    return anywhere and quota.specialties == {name} and bool(quota.weight or quota.least)


_Bounds = dict[frozenset[int], int]


def _bounds(
    instance: Instance, asked: Sequence[tuple[Quota, int | None]], *, upper: bool
) -> _Bounds:
    """Return the bound for each window, by the window's days.

    Of windows that overlap, only the one with the strictest bound per day is kept.
    """
    windows = [
        (days, bound)
        for quota, bound in asked
        if bound is not None
        for days in _windows(instance, quota)
    ]
    windows.sort(key=lambda window: window[1] / len(window[0]), reverse=not upper)
    bounds, covered = {}, set[int]()
    for days, bound in windows:
        if covered.isdisjoint(days):
            bounds[days] = bound
            covered |= days
    return bounds


def _windows(instance: Instance, quota: Quota) -> Iterator[frozenset[int]]:
    for sessions in sessions_by_window(instance, quota).values():
        yield frozenset(day for _, day, _ in sessions)


def _wants(floors: _Bounds, caps: _Bounds, working_days: set[int], unit: Unit) -> str:
    def is_whole(bounds: _Bounds) -> bool:
        return working_days <= {day for days in bounds for day in days}

    least, most = (figure(sum(bounds.values()), unit) for bounds in (floors, caps))
    if floors and not is_whole(floors):
        return f"{least} on certain days"
    if caps and is_whole(caps):
        return f"at most {most}" if not floors else most if least == most else f"{least} to {most}"
    return f"at least {least}" if floors else ""


def _share_asked(instance: Instance, name: str) -> str:
    """Describe a target or a need as sessions. Of periods that overlap, only the first counts."""
    sessions, covered = 0.0, set[int]()
    for request in instance.requests:
        if request.specialty == name:
            days = {day for day in instance.calendar if day in request.period}
            if covered.isdisjoint(days):
                covered |= days
                total = sum(len(rooms) for day in days for rooms in instance.calendar[day])
                sessions += request.share * total / 100
    if not covered:
        return ""
    partly = "" if covered == instance.calendar.keys() else " on certain days"
    return f"{'at least' if instance.needs else 'about'} {round(sessions):,}{partly}"


def figure(amount: int, unit: Unit) -> str:
    return f"{amount:,}" if unit == "sessions" else f"{amount / 60:,.1f}".removesuffix(".0")


def _amount(amount: int, unit: Unit) -> str:
    if unit == "sessions":
        return counted(amount, "session")
    return in_decimals(round(amount / 60, 1), "hour")


def _used(used: int, held: int) -> str:
    return _amount(used, "minutes") + (f" ({100 * used / held:.0f} % of held)" if held else "")
