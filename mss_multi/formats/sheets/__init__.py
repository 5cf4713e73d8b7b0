"""The hospital's sheets. To add one, declare a `Layout` and list it here."""

from mss_multi.formats.sheets.fixed import FIXED_SESSIONS
from mss_multi.formats.sheets.goals import GOALS
from mss_multi.formats.sheets.lengths import LENGTHS
from mss_multi.formats.sheets.owners import OWNERS
from mss_multi.formats.sheets.quotas import (
    ABSENCES,
    QUOTAS,
    SHARED_STAFF,
    TEAMS,
)
from mss_multi.formats.sheets.repair import CAPS, FROZEN, IN_FORCE
from mss_multi.formats.sheets.rooms import CLOSURES, OPENING, ROOMS
from mss_multi.formats.sheets.settings import SETTINGS
from mss_multi.formats.sheets.shares import NEEDS, TARGETS
from mss_multi.formats.sheets.wanted import WANTED
from mss_multi.formats.sheets.wards import STAYS, WARDS

__all__ = ["LAYOUTS", "OPENING", "OPTIONAL", "READING_ORDER", "ROOMS", "SETTINGS"]

READING_ORDER = (
    *(SETTINGS, ROOMS, OWNERS, OPENING, CLOSURES, LENGTHS),
    *(TEAMS, ABSENCES, FIXED_SESSIONS, SHARED_STAFF),
    *(WANTED, QUOTAS, TARGETS, NEEDS, WARDS, STAYS),
    *(IN_FORCE, FROZEN, CAPS, GOALS),
)
"""The order in which sheets are read. Each sheet may use the data of those before it."""
OPTIONAL = (GOALS, WARDS, STAYS, LENGTHS, SHARED_STAFF, TARGETS, NEEDS, QUOTAS)
"""The sheets that a planner rarely needs to touch."""
LAYOUTS = (
    *(SETTINGS, ROOMS, OPENING, OWNERS, CLOSURES, ABSENCES, TEAMS, WANTED, FIXED_SESSIONS),
    *(*OPTIONAL, IN_FORCE, FROZEN, CAPS),
)
"""All sheets, in the order in which a workbook shows them."""
