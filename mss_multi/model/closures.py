"""Sessions that exist only because a later one that day is open."""

from mss_multi.model.instance import Instance
from mss_multi.model.quota import chosen_slots
from mss_multi.model.room import EMPTY
from mss_multi.model.schedule import Session


def held_empty(instance: Instance) -> dict[Session, str]:
    """The sessions that must stay unused, as a closed morning must, with the name that they get."""
    unused = [it for it in instance.assignable if it.casefold() == EMPTY.casefold()]
    return {
        (room, day, slot): name
        for name in unused
        if name not in instance.specialties
        for quota in instance.quotas
        if quota.specialties == {name} and quota.per == "slot" and quota.least and not quota.weight
        for day, slot, rooms in chosen_slots(instance, quota)
        if len(rooms) == 1
        for room in rooms
    }
