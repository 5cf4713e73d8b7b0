"""The values that every other part passes around. No solver, no file."""

from mss_multi.model.errors import InputError
from mss_multi.model.instance import (
    MAX_DAY,
    MAX_SESSIONS,
    Cap,
    Instance,
    Level,
    Need,
    Period,
    Repair,
    Room,
    Target,
)
from mss_multi.model.result import Result, Status
from mss_multi.model.run import Backend, Run
from mss_multi.model.schedule import Assignment, Change, Schedule

__all__ = [
    "MAX_DAY",
    "MAX_SESSIONS",
    "Assignment",
    "Backend",
    "Cap",
    "Change",
    "InputError",
    "Instance",
    "Level",
    "Need",
    "Period",
    "Repair",
    "Result",
    "Room",
    "Run",
    "Schedule",
    "Status",
    "Target",
]
