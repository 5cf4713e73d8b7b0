"""One tiny hospital and its best schedule. Child processes import this, so it stays light."""

from dataclasses import replace

from mss_multi import Instance, Period, Room, Schedule, Target

WEEK = Period(1, 8)


def clinic(**changes):
    """Six sessions. Its best schedule, CLINIC_BEST, has distance 0."""
    instance = Instance(
        rooms=(
            Room("main", ("eyes", "skin"), ((1, 2), (2, 2))),
            Room("side", ("skin",), ((1, 2),)),
        ),
        specialties=("eyes", "skin"),
        targets=(Target("eyes", 33, 20, WEEK), Target("skin", 66, 20, WEEK)),
    )
    return replace(instance, **changes)


CLINIC_BEST = Schedule(
    [
        *(("main", 1, slot, "eyes") for slot in (1, 2)),
        *(("main", 2, slot, "skin") for slot in (1, 2)),
        *(("side", 1, slot, "skin") for slot in (1, 2)),
    ]
)
