"""What closing sessions does to an instance's quotas."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from mss_multi.model.days import Period, runs
from mss_multi.model.instance import Instance, held_empty
from mss_multi.model.pro_rata import in_proportion
from mss_multi.model.quota import HalfDay, Quota, chosen_slots
from mss_multi.model.schedule import Session
from mss_multi.model.wording import counted, listed


def working_half_days(instance: Instance) -> set[HalfDay]:
    """Those on which some room can be used."""
    unused = held_empty(instance)
    return {
        (day, slot)
        for room, day, slot in instance.sessions()
        if (room.name, day, slot) not in unused
    }


def with_amounts_in_proportion(before: Instance, after: Instance) -> Instance:
    """`after`, with less asked of pro rata quotas where all its rooms have closed."""
    lost = working_half_days(before) - working_half_days(after)
    if not lost:
        return after
    # Where nothing is left to ask, the quota stays, since a goal may need a wish.
    quotas = (
        part for quota in after.quotas for part in [*in_proportion(after, quota, lost)] or [quota]
    )
    return replace(after, quotas=tuple(quotas))


def dropped_lists(before: Instance, after: Instance) -> Iterator[str]:
    """A warning for each fixed list whose room has closed, and that no quota moves."""
    lists = [
        (quota.label(index), quota)
        for index, quota in enumerate(before.quotas)
        if quota.is_fixed_list and {*quota.specialties} & {*before.specialties}
    ]
    working, lost, holders = working_half_days(after), defaultdict(list), {}
    rows: dict[object, str] = {}
    moving = [quota for _, quota in lists if len(quota.rooms or ()) != 1]
    for label, quota in lists:
        if len(quota.rooms or ()) != 1:
            continue
        # A row makes several quotas, and a converted file no longer names the row.
        label = rows.setdefault((quota.place, quota.note, quota.specialties), label)
        holders[label] = quota.holders(before)
        kept = _half_days(after, quota)
        for day, slot, (room,) in chosen_slots(before, quota):
            session, closed = (room, day, slot), (day, slot) in working and (day, slot) not in kept
            if closed and not any(_moves(after, other, quota, session) for other in moving):
                lost[label].append(session)
    for label, sessions in lost.items():
        yield dropped_in_words(after, label, holders[label], sessions)


def _half_days(instance: Instance, quota: Quota) -> set[HalfDay]:
    return {(day, slot) for day, slot, _ in chosen_slots(instance, quota)}


def _moves(instance: Instance, other: Quota, fixed: Quota, session: Session) -> bool:
    """Whether the other quota asks for the list's session in some room that is still open."""
    room, day, slot = session
    return (
        other.specialties == fixed.specialties
        and (other.rooms is None or room in other.rooms)
        and (other.days is None or day in other.days)
        and (day, slot) in _half_days(instance, replace(other, days=[day]))
    )


def dropped_in_words(
    instance: Instance, label: str, holders: str, sessions: Collection[Session]
) -> str:
    rooms = listed(sorted({room for room, _, _ in sessions}))
    return (
        f"{label}: closing {rooms} drops {counted(len(sessions), 'fixed session')} of {holders} "
        f"({_dates(instance, {day for _, day, _ in sessions})}). A list with an x under Moves, in "
        "Fixed sessions, runs in another room that takes it"
    )


def _dates(instance: Instance, days: Iterable[int]) -> str:
    return listed((instance.describe(Period(first, last + 1)) for first, last in runs(days)), 12)
