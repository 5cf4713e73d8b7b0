"""The values that every other part passes around. No solver, no file."""

from mss_multi.model.catalogue import Level
from mss_multi.model.checks import InputError
from mss_multi.model.days import MAX_DAY, Period
from mss_multi.model.goals import Blend
from mss_multi.model.hospital import EMPTY, MAX_SESSIONS
from mss_multi.model.instance import Instance
from mss_multi.model.quota import Quota, Window
from mss_multi.model.repair import Cap, Repair
from mss_multi.model.room import Room
from mss_multi.model.run import Backend, Result, Run, Status
from mss_multi.model.schedule import Assignment, Change, Schedule
from mss_multi.model.shares import Need, Target
from mss_multi.model.ward import Stay, Ward

__all__ = [
    "EMPTY",
    "MAX_DAY",
    "MAX_SESSIONS",
    "Assignment",
    "Backend",
    "Blend",
    "Cap",
    "Change",
    "InputError",
    "Instance",
    "Level",
    "Need",
    "Period",
    "Quota",
    "Repair",
    "Result",
    "Room",
    "Run",
    "Schedule",
    "Status",
    "Stay",
    "Target",
    "Ward",
    "Window",
]
