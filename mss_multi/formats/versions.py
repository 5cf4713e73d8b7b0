"""Which version of the stored formats an instance needs, and what each type of file holds."""

from typing import Literal

from mss_multi.model import Blend, InputError, Instance
from mss_multi.model.catalogue import MEASURES, measures_in, rules_in

LATEST = 4

FileType = Literal["JSON", "ASP facts", "tables"]
# These names are listed by hand on purpose. A rule or measure that is new in the catalogue cannot
# be saved until the file formats support it and it is added here.
_IN_EVERY_TYPE = frozenset(
    {"c1", "c2", "c3", "c4", "c5", "c6", "r9", "frozen", "cap", "quota", "beds", "ceiling"}
    | {"owner"}
    | {"distance", "split days", "weekly changes", "drift", "excess", "share change"}
    | {"changed sessions", "missed wishes", "worst shortfall", "off pattern", "peak beds"}
)
HELD: dict[FileType, frozenset[str]] = {
    "JSON": _IN_EVERY_TYPE,
    "ASP facts": _IN_EVERY_TYPE,
    "tables": _IN_EVERY_TYPE,
}
"""The rules and measures that each type of file can write and read back."""


def format_of(instance: Instance) -> int:
    """Return the earliest format that can hold the instance.

    Using the earliest lets older releases read the file, and keeps the instance's digest the same.
    """
    lengths = any(room.minutes for room in instance.rooms)
    beyond_the_paper = instance.problem == "hospital" or instance.goals is not None or lengths
    blends = any(isinstance(level, Blend) for level in instance.levels)
    return max(
        3 if blends else 2 if beyond_the_paper else 1,
        *(rule.since for rule in rules_in(instance)),
        *(measure.since for measure in measures_in(instance)),
    )


def check_storable(instance: Instance, file_type: FileType) -> None:
    """Raise InputError if this type of file would lose one of the instance's rules or measures."""
    measures = (measure for measure in MEASURES.values() if measure.applies(instance))
    for name in (*(rule.name for rule in rules_in(instance)), *(it.name for it in measures)):
        if name not in HELD[file_type]:
            raise InputError(f'"{name}" cannot be stored as {file_type}, which has no form for it')
