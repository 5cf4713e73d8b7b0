"""Warnings about what an instance allows, but its author probably did not mean."""

import logging
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar

from mss_multi.model.requirements import Requirements
from mss_multi.model.wording import listed, with_hint

_log = logging.getLogger("mss_multi")
_is_reading = ContextVar("is_reading", default=False)


def warn_of_new_slips(instance: Requirements, known: frozenset[str]) -> frozenset[str]:
    """Log each slip that is not known yet, and return all that are known now."""
    slips = [*misspelt_names(instance)]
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


def undeclared_in_words(names: Iterable[str], declared: Sequence[str]) -> str:
    """The names that are not declared, each with the nearest name that is."""
    return listed(with_hint(it, declared) for it in dict.fromkeys(names) if it not in declared)
