"""The tables of an instance. A new one is a `Layout`, and its name in this list."""

from mss_multi.formats.tables.declared.amounts import QUOTAS, WANTED
from mss_multi.formats.tables.declared.closures import CLOSURES
from mss_multi.formats.tables.declared.goals import GOALS
from mss_multi.formats.tables.declared.lengths import LENGTHS
from mss_multi.formats.tables.declared.opening import OPENING
from mss_multi.formats.tables.declared.repair import CAPS, FROZEN, IN_FORCE
from mss_multi.formats.tables.declared.rooms import ROOMS
from mss_multi.formats.tables.declared.settings import SETTINGS
from mss_multi.formats.tables.declared.shares import NEEDS, TARGETS
from mss_multi.formats.tables.declared.staff import ABSENCES, FIXED_SESSIONS, SHARED_STAFF, TEAMS
from mss_multi.formats.tables.declared.wards import STAYS, WARDS

__all__ = ["LAYOUTS", "OPENING", "ROOMS", "SETTINGS"]

LAYOUTS = (
    *(SETTINGS, ROOMS, OPENING, CLOSURES, LENGTHS),
    *(TEAMS, ABSENCES, FIXED_SESSIONS, SHARED_STAFF),
    *(WANTED, QUOTAS, TARGETS, NEEDS, WARDS, STAYS, GOALS),
    *(IN_FORCE, FROZEN, CAPS),
)
"""In the order of a workbook's sheets. Each is read with what those before it have said."""
