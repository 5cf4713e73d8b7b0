"""The tables of an instance: their names, their columns, and what each tells the planner."""

from typing import NamedTuple

from mss_multi.formats.tables.sheet import Headers

FORMAT = 1
ALL_ROOMS = "all rooms"
GRID_SHEET = "Schedule"
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")


class Layout(NamedTuple):
    name: str
    headers: Headers
    required: tuple[str, ...]
    advice: str
    other_names: tuple[str, ...] = ()

    @property
    def file_name(self) -> str:
        return f"{self.name.lower().replace(' ', '_')}.csv"


ROOM = {"Room": ("Rooms", "Theatre", "Theater", "Operating room", "OR")}
SPECIALTY = {"Specialty": ("Speciality", "Specialties", "Department")}
NOTE = {"Note": ("Notes", "Comment", "Comments", "Reason", "Remark", "Remarks")}
_SPAN = {"From": ("First", "First day", "Date"), "To": ("Last", "Last day", "Until")}
_PERIOD = {"Period": ("Month",), **_SPAN}
_PERIOD_ADVICE = (
    'As the period write "each month", "whole plan" or a month such as 2027-01; '
    "or leave it empty, and fill in From and To (both included)."
)

SETTINGS = Layout(
    "Settings",
    {"Setting": (), "Value": (), **NOTE},
    ("Setting", "Value"),
    "The first and the last day of the plan. Write dates as 2027-01-04.",
)
ROOMS = Layout(
    "Rooms",
    ROOM,
    ("Room",),
    "A row for each room and a column for each specialty. Put an x where the room can take it.",
)
OPENING = Layout(
    "Opening",
    {**ROOM, **{day: (day[:3], day[:4], day[:5]) for day in WEEKDAYS}, **NOTE},
    ("Room", *WEEKDAYS[:5]),
    "How many sessions each room has on each weekday: 2 for a morning and an afternoon.",
    ("Opening hours", "Openings"),
)
CLOSURES = Layout(
    "Closures",
    {**ROOM, **_SPAN, "Sessions": (), **NOTE},
    ("Room", "From"),
    f'Days on which a room is closed; for a holiday write "{ALL_ROOMS}". Leave To empty for one '
    "day. Fill in Sessions only if the room is open, with another number than usual. To open "
    "a room on an extra day, give that day a row of its own.",
    ("Closure", "Holidays"),
)
TARGETS = Layout(
    "Targets",
    {**SPECIALTY, "Target": ("Share", "Target share"), "Tolerance": ("Error",), **_PERIOD, **NOTE},
    ("Specialty", "Target", "Tolerance"),
    "The percentage of all sessions that each specialty should get, and how many points it may "
    f"be off. {_PERIOD_ADVICE}",
    ("Target",),
)
NEEDS = Layout(
    "Needs",
    {**SPECIALTY, "Need": ("Share", "Needed", "Minimum"), **_PERIOD, **NOTE},
    ("Specialty", "Need"),
    "Instead of targets: the least percentage that each specialty must get. The schedule is then "
    f"made as regular as it can be. {_PERIOD_ADVICE}",
    ("Need",),
)
IN_FORCE = Layout(
    "In force",
    {**ROOM, "Day": (), "Date": (), "Slot": ("Session",), **SPECIALTY, **NOTE},
    ("Room", "Slot", "Specialty"),
    "The schedule in force, which is to be repaired with few changes.",
)
FROZEN = Layout("Frozen", {**_SPAN, **NOTE}, ("From",), "Days that keep their assignments.")
CAPS = Layout(
    "Caps",
    {**SPECIALTY, "Room-days": (), **_PERIOD, **NOTE},
    ("Specialty", "Room-days"),
    "The most room-days on which a specialty may appear in a period.",
)
LAYOUTS = (SETTINGS, ROOMS, OPENING, CLOSURES, TARGETS, NEEDS, IN_FORCE, FROZEN, CAPS)

FIRST_DAY, LAST_DAY, VERSION = "First day", "Last day", "Format"
NO_SHARE, S_MAX, CHANGES_FIRST = "No share", "Session ids a day", "Fewest changes first"
EACH_MONTH, WHOLE_PLAN = "each month", "whole plan"
