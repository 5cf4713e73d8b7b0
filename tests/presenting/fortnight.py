"""A plan that starts on a Wednesday, with a cycle of two weeks and one session off it."""

from datetime import date

from mss_multi import Instance, Room, Schedule, Ward

FORTNIGHT = Instance(
    rooms=[Room("A", ["eyes", "skin"], [(1, 2), (6, 1), (8, 2), (15, 2)])],
    specialties=["eyes", "skin"],
    cycle=14,
    wards=[Ward("<East>", {"skin": [150, 50]}, beds=4)],
    first_date=date(2027, 1, 6),
)
SCHEDULE = Schedule(
    [
        *[("A", day, 1, "eyes") for day in (1, 6, 8)],
        *[("A", day, 2, "skin") for day in (1, 8, 15)],
        ("A", 15, 1, "skin"),
    ]
)
