"""The tables of an instance. To add one, declare a `Layout` and list it here."""

from mss_multi.formats.tables.declared.fixed import FIXED_SESSIONS
from mss_multi.formats.tables.declared.goals import GOALS
from mss_multi.formats.tables.declared.lengths import LENGTHS
from mss_multi.formats.tables.declared.quotas import (
    ABSENCES,
    QUOTAS,
    SHARED_STAFF,
    TEAMS,
)
from mss_multi.formats.tables.declared.repair import CAPS, FROZEN, IN_FORCE
from mss_multi.formats.tables.declared.rooms import CLOSURES, OPENING, ROOMS
from mss_multi.formats.tables.declared.settings import SETTINGS
from mss_multi.formats.tables.declared.shares import NEEDS, TARGETS
from mss_multi.formats.tables.declared.wanted import WANTED
from mss_multi.formats.tables.declared.wards import STAYS, WARDS

__all__ = ["LAYOUTS", "OPENING", "READING_ORDER", "ROOMS", "SETTINGS"]

LAYOUTS = (
    *(SETTINGS, ROOMS, OPENING, CLOSURES, LENGTHS),
    *(TEAMS, ABSENCES, FIXED_SESSIONS, SHARED_STAFF),
    *(WANTED, QUOTAS, TARGETS, NEEDS, WARDS, STAYS, GOALS),
    *(IN_FORCE, FROZEN, CAPS),
)
"""In the order of a workbook's sheets."""
READING_ORDER = (*(layout for layout in LAYOUTS if layout is not GOALS), GOALS)
"""Reading a table may use what the earlier ones gave."""
