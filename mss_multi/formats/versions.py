"""Which version of the stored formats an instance needs."""

from mss_multi.model import Blend, InputError, Instance
from mss_multi.model.catalogue import Measure, Rule, measures_in, rules_in

LATEST = 3


def format_of(instance: Instance) -> int:
    """The earliest that holds it, so that earlier releases read it, and its digest stays."""
    lengths = any(room.minutes for room in instance.rooms)
    beyond_the_paper = instance.problem == "hospital" or instance.goals is not None or lengths
    blends = any(isinstance(level, Blend) for level in instance.levels)
    return max(
        3 if blends else 2 if beyond_the_paper else 1,
        *(entry.since for entry in _entries(instance)),
    )


def check_storable(instance: Instance) -> None:
    """A file must not silently lose a rule or a measure that has no stored form."""
    for entry in _entries(instance):
        if entry.since > LATEST:
            raise InputError(f'"{entry.name}" cannot be stored: no format holds it yet')


def _entries(instance: Instance) -> list[Rule | Measure]:
    return [*rules_in(instance), *measures_in(instance)]
