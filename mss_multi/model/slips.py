"""Warnings about what an instance allows, but its author probably did not mean."""

import logging
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar

from mss_multi.model.quota import chosen_slots
from mss_multi.model.requirements import Requirements
from mss_multi.model.wording import listed, with_hint

_log = logging.getLogger("mss_multi")
_is_reading = ContextVar("is_reading", default=False)


def warn_of_new_slips(
    instance: Requirements, known: frozenset[str], *, has_closures: bool
) -> frozenset[str]:
    """Log each slip that is not known yet, and return all that are known now."""
    slips = [*misspelt_names(instance)]
    if not (instance.repair or has_closures):  # a closure may take a fixed session away
        slips += _fixed_in_vain(instance)
    for slip in slips:
        if slip not in known and not _is_reading.get():
            _log.warning("%s", slip)
    return known.union(slips)


@contextmanager
def reading_a_file() -> Iterator[None]:
    """Keep the instances that a reader makes quiet. It gives the warnings, with the file's name."""
    token = _is_reading.set(True)
    try:
        yield
    finally:
        _is_reading.reset(token)


def misspelt_names(instance: Requirements) -> Iterator[str]:
    """Names in targets, needs and caps that match no specialty. The paper's files have some."""
    declared = instance.specialties
    if names := undeclared_in_words((it.specialty for it in instance.requests), declared):
        yield f"{names}: not a declared specialty, so what is asked for it is ignored"
    caps = instance.repair.caps if instance.repair else ()
    unknown = (cap.specialty for cap in caps if cap.specialty not in instance.assignable)
    if names := undeclared_in_words(unknown, declared):
        yield f"{names}: no such specialty, so its cap holds nothing back"


def _fixed_in_vain(instance: Requirements) -> Iterator[str]:
    """Fixed sessions in a room that is closed then, or that does not take the specialty."""
    rooms = {room.name: room for room in instance.rooms}
    for index, quota in enumerate(instance.quotas):
        # A quota with no days has had its warning when its dates were numbered.
        if not quota.is_fixed_list or len(quota.rooms or ()) != 1 or quota.days == frozenset():
            continue
        (name,) = quota.rooms or ()
        if not any(chosen_slots(instance, quota)):
            yield f'{quota.label(index)}: room "{name}" is not open then, so it asks nothing'
        elif not {*instance.names_for(rooms[name])} & {*quota.specialties}:
            yield f'{quota.label(index)}: room "{name}" does not take {quota.holders(instance)}'


def undeclared_in_words(names: Iterable[str], declared: Sequence[str]) -> str:
    """The names that are not declared, each with the nearest name that is."""
    return listed(with_hint(it, declared) for it in dict.fromkeys(names) if it not in declared)
