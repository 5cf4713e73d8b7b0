"""Which version of the stored formats an instance needs."""

from typing import Literal

from mss_multi.model import Instance

LATEST = 2


def format_of(instance: Instance) -> Literal[1, 2]:
    """The earliest that holds it, so that earlier releases read it, and its digest stays."""
    lengths = any(room.minutes for room in instance.rooms)
    return 2 if instance.problem == "hospital" or instance.goals is not None or lengths else 1
