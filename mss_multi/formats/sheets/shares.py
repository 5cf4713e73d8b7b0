"""Targets and Needs: the percentages of the sessions that specialties ask for."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence

from mss_multi.formats.cells import values
from mss_multi.formats.cells.sheet import fold
from mss_multi.formats.sheets.columns import (
    EACH_MONTH,
    FROM,
    MONTHLY,
    NOTE,
    PERIOD,
    SPECIALTY,
    TO,
    WHOLE_PLAN,
    periods,
    span_cells,
    turns,
)
from mss_multi.formats.sheets.layouts import Column, Draft, Entry, Layout, Rows, plain
from mss_multi.model import Instance, Need, Period, Target
from mss_multi.model.wording import listed

_PERIOD_ADVICE = (
    f'As the period write "{EACH_MONTH}", "{WHOLE_PLAN}" or a month such as 2027-01; '
    "or leave it empty, and fill in From and To (both included)."
)
_TARGET = Column("Target %", plain(values.percent), ("Share", "Target share"))
_TOLERANCE = Column("Tolerance", plain(values.percent), ("Error",))
_NEED = Column("Need %", plain(values.percent), ("Share", "Needed", "Minimum"))


def _read_targets(draft: Draft, entries: Iterable[Entry]) -> None:
    asked = _asked(draft, entries, (_TARGET, _TOLERANCE))
    draft.targets = [Target(name, share, error, days) for (name, days), (share, error) in asked]


def _read_needs(draft: Draft, entries: Iterable[Entry]) -> None:
    asked = _asked(draft, entries, (_NEED,))
    draft.needs = [Need(name, share, period) for (name, period), (share,) in asked]


def _asked(
    draft: Draft, entries: Iterable[Entry], columns: Sequence[Column[int]]
) -> Iterable[tuple[tuple[str, Period], list[int]]]:
    """Return the values of the `columns` for each specialty and period.

    A row for one month replaces the "each month" row in that month. So does a row whose dates cover
    exactly the month's open days.
    """
    found: dict[tuple[bool, str, Period], tuple[list[int], Entry]] = {}
    rows = [(entry, periods(draft, entry)) for entry in entries]
    open_days = sorted({day for days in draft.open.values() for day in days if days[day]})

    def extent(period: Period) -> tuple[int, int] | None:
        first, end = (bisect_left(open_days, day) for day in (period.start, period.end))
        return (first, end) if first < end else None

    months = {
        extent(month): month
        for entry, row_periods in rows
        if _repeats(draft, entry)
        for month in row_periods
    }
    for entry, row_periods in rows:
        name, shares = entry[SPECIALTY], [entry[column] or 0 for column in columns]
        row_periods = [
            months.get(extent(period), period) if extent(period) else period
            for period in row_periods
        ]
        if name in draft.owners:
            entry.fault(
                SPECIALTY, f'"{name}" is an owner; shares are for specialties, so use Wanted'
            )
        specific = not _repeats(draft, entry)
        for period in row_periods if entry.sound else ():
            earlier, first = found.setdefault((specific, name or "", period), (shares, entry))
            if earlier != shares:
                entry.fault(
                    SPECIALTY, f"row {first.row.number} has other numbers for the same period"
                )
    in_order = sorted(found.items(), key=lambda item: item[0][0])
    asked = {(name, period): shares for (_, name, period), (shares, _) in in_order}
    meant = {name for name, _ in asked}.union(
        *(quota.specialties for quota in draft.quotas if quota.least)
    )
    if (
        asked
        and not draft.faults
        and (unasked := [name for name in draft.declared if name not in meant])
    ):
        draft.warn(
            f"{listed(unasked)}: a specialty in Rooms with no target or need gets 1 % or more"
        )
    return asked.items()


def _repeats(draft: Draft, entry: Entry) -> bool:
    period = entry.cell(PERIOD).value
    return fold(str(period)) in MONTHLY or (bool(entry[PERIOD]) and bool(turns(draft, period)))


def _write_targets(instance: Instance) -> Rows:
    for target in instance.targets:
        when = span_cells(instance, target.period.start, target.period.end - 1)
        yield {
            SPECIALTY: target.specialty,
            _TARGET: target.share,
            _TOLERANCE: target.tolerance,
            **when,
        }


def _write_needs(instance: Instance) -> Rows:
    for need in instance.needs:
        when = span_cells(instance, need.period.start, need.period.end - 1)
        yield {SPECIALTY: need.specialty, _NEED: need.share, **when}


TARGETS = Layout(
    "Targets",
    (SPECIALTY, _TARGET, _TOLERANCE, PERIOD, FROM, TO, NOTE),
    required=(SPECIALTY, _TARGET, _TOLERANCE),
    advice="The percentage of all sessions that each specialty should get, and how many points it "
    f"may be off. {_PERIOD_ADVICE}",
    read=_read_targets,
    write=_write_targets,
    other_names=("Target",),
)
NEEDS = Layout(
    "Needs",
    (SPECIALTY, _NEED, PERIOD, FROM, TO, NOTE),
    required=(SPECIALTY, _NEED),
    advice="Instead of targets: the minimum percentage that each specialty must get. The schedule "
    f"is then made as regular as it can be. {_PERIOD_ADVICE}",
    read=_read_needs,
    write=_write_needs,
    other_names=("Need",),
)
