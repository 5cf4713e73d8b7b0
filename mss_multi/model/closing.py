"""What closing sessions does to an instance's quotas."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Iterator
from dataclasses import replace

from mss_multi.model.days import Period, runs
from mss_multi.model.instance import Instance, held_empty
from mss_multi.model.pro_rata import in_proportion
from mss_multi.model.quota import FixedList, HalfDay, chosen_slots
from mss_multi.model.schedule import Session
from mss_multi.model.wording import counted, listed


def working_half_days(instance: Instance) -> set[HalfDay]:
    """The half-days on which at least one room can be used."""
    unused = held_empty(instance)
    return {
        (day, slot)
        for room, day, slot in instance.sessions()
        if (room.name, day, slot) not in unused
    }


def with_amounts_in_proportion(before: Instance, after: Instance) -> Instance:
    """`after`, with its pro rata quotas lowered for half-days on which all rooms have closed."""
    lost = working_half_days(before) - working_half_days(after)
    if not lost:
        return after
    # A quota with no working time left is kept, since the goal "missed wishes" needs a wish.
    quotas = (
        part for quota in after.quotas for part in [*in_proportion(after, quota, lost)] or [quota]
    )
    return replace(after, quotas=tuple(quotas))


def dropped_lists(
    instance: Instance, lists: Iterable[FixedList], closed: Container[Session]
) -> Iterator[str]:
    """Warn of each fixed list that loses sessions, unless most rooms close, as on a holiday."""
    unused, working = held_empty(instance), defaultdict(set)
    for room, day, slot in instance.sessions():
        if (room.name, day, slot) not in unused:
            working[day, slot].add(room.name)
    usual = Counter[HalfDay]()
    for (day, slot), rooms in working.items():
        usual[day % 7, slot] = max(usual[day % 7, slot], len(rooms))
    for fixed in lists:
        lost = [
            (room, day)
            for room, day, slot in fixed.sessions
            if (room, day, slot) in closed and 2 * len(working[day, slot]) >= usual[day % 7, slot]
            if working[day, slot] and working[day, slot].isdisjoint(fixed.other_rooms)
        ]
        if lost:
            shut, days = map(set, zip(*lost, strict=True))
            holders = listed((name for name in instance.assignable if name in fixed.holders), 4)
            yield (
                f"{fixed.label}: closing {listed(sorted(shut))} drops "
                f"{counted(len(lost), 'fixed session')} of {holders} ({_dates(instance, days)}). A "
                "list with an x under Moves, in Fixed sessions, runs in another room that takes it"
            )


def fixed_lists(instance: Instance) -> list[FixedList]:
    """The rows of the sheet Fixed sessions, and the other quotas that ask for given sessions.

    A converted file has only quotas. There, a list moves if a quota asks for it in several rooms.
    """
    known, rows = {fixed.place for fixed in instance.fixed_lists}, defaultdict(list)
    for index, quota in enumerate(instance.quotas):
        is_declared = not set(quota.specialties) <= set(instance.undeclared)
        if quota.is_fixed_list and is_declared and quota.place not in known:
            rows[quota.note, frozenset(quota.specialties)].append((index, quota))
    lists = [*instance.fixed_lists]
    for (note, holders), quotas in rows.items():
        sessions, other_rooms = list[Session](), set[str]()
        for _, quota in quotas:
            for day, slot, rooms in chosen_slots(instance, quota):
                if len(quota.rooms or ()) == 1:
                    sessions += ((room, day, slot) for room in rooms)
                else:
                    other_rooms.update(rooms)
        place = quotas[0][1].place or f"quota {quotas[0][0] + 1}"
        lists.append(FixedList(place, note, holders, tuple(sessions), frozenset(other_rooms)))
    return lists


def closures_in_words(instance: Instance, days: Container[int]) -> Iterator[str]:
    """Each closure on these days, as in 'the closure of Main 3 on 2027-04-21 ("Audit")'."""
    by_note = defaultdict(list)
    for (room, day, _), note in instance.closures.items():
        if day in days:
            by_note[note].append((room, day))
    for note, closed in by_note.items():
        rooms = listed(dict.fromkeys(room for room, _ in closed), 4)
        dates = _dates(instance, {day for _, day in closed})
        yield f"the closure of {rooms} on {dates}" + (note and f' ("{note}")')


def _dates(instance: Instance, days: Iterable[int]) -> str:
    return listed((instance.describe(Period(first, last + 1)) for first, last in runs(days)), 12)
