"""Lists that run in another room: where they come from, and whom they displace."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from mss_multi.model import Instance
from mss_multi.model.closing import fixed_lists
from mss_multi.model.schedule import Session
from mss_multi.presenting.holdings import unused_name

Holders = Mapping[Session, str]


def moves(instance: Instance, before: Holders, after: Holders) -> dict[Session, str]:
    """For each session that has taken in a list from another room, that move in words."""
    arrivals = dict(_named_lists(instance, before, after))
    arrivals |= _fixed_lists(instance, before, after)
    words = {}
    for session, (name, origin) in arrivals.items():
        was = before.get(session)
        words[session] = f"{name} moves here from {origin}"
        if was == after[session]:
            words[session] += f", and displaces the usual list of {was}"
        elif was and was != unused_name(instance):
            words[session] += f", and displaces {was}"
    return words


_Arrival = tuple[Session, tuple[str, str]]
"""A session, with the name of the list that moves into it and the room that the list came from."""


def _named_lists(instance: Instance, before: Holders, after: Holders) -> Iterator[_Arrival]:
    """Yield the lists that have moved to another room at the same time of day.

    An owner's list can be followed by its name. A specialty's lists cannot be told apart, so one of
    them counts as moved only if its room has closed.
    """
    left = defaultdict(list)
    for session, name in before.items():
        is_traceable = name in instance.owners or session in instance.closures
        if is_traceable and after.get(session) != name and name != unused_name(instance):
            left[name, *session[1:]].append(session[0])
    for session, name in after.items():
        if before.get(session) != name and (rooms := left.get((name, *session[1:]))):
            yield session, (name, rooms.pop(0))


def _fixed_lists(instance: Instance, before: Holders, after: Holders) -> Iterator[_Arrival]:
    """Yield the fixed lists whose room is closed, each with the session that it moves to.

    That session may belong to the list's specialty already. The schedule then shows no change.
    """
    lists = fixed_lists(instance) if instance.closures else []
    taken = {session for fixed in lists for session in fixed.sessions}
    for fixed in lists:
        names = instance.with_owners(fixed.holders)
        for room, day, slot in (it for it in fixed.sessions if it in instance.closures):
            sessions = ((other, day, slot) for other in sorted(fixed.other_rooms))
            hosts = [it for it in sessions if after.get(it) in names and it not in taken]
            if hosts:
                taken.add(host := min(hosts, key=lambda it: before.get(it) == after[it]))
                yield host, (f'"{fixed.note}"' if fixed.note else after[host], room)
