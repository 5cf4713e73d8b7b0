"""The repeating pattern."""

from collections.abc import Iterator, Sequence
from functools import partial

from mss_translators.linear import Sum

from mss_multi.formulations.pieces import Amounts, Charge, Selection, Sessions


def off_pattern(sessions: Sessions) -> Iterator[Charge]:
    cycle = sessions.instance.cycle or 1
    for numbers in sessions.by(lambda room, day, slot: (room, day % cycle, slot)).values():
        if len(numbers) > 1:
            group = sessions.select(numbers)
            yield Charge([group], partial(_off, group, sessions.allowed[numbers[0]]))


def _off(group: Selection, names: Sequence[str], amounts: Amounts) -> Sum:
    return amounts.model.all_but_largest([amounts.of(group, [name]) for name in names])
