"""Caches the values of the parts of a `Total` or a `Largest`.

A step of the search then rebuilds only the parts that contain a session which it frees.
"""

from collections import defaultdict
from collections.abc import Iterable

from mss_multi.formulations.pieces import (
    Largest,
    Miss,
    Piece,
    Selection,
    Shape,
    Total,
    selections_of,
)
from mss_multi.formulations.pooled import PooledModel, Specialties


class FixedParts:
    def __init__(self) -> None:
        self._assignment: Specialties = []
        self._values: dict[Shape, int] = {}
        """The value of each part under `_assignment`."""
        self._parts_of: dict[Shape, set[Shape]] = {}
        self._parts_at: dict[Selection, list[Shape]] = {}
        self._selections_at: dict[int, list[Selection]] = defaultdict(list)

    def values(
        self, pieces: Iterable[Piece], assignment: Specialties, free: Iterable[int] = ()
    ) -> dict[Shape, int]:
        """The value of each part of the pieces that looks at no free session."""
        wanted = set[Shape]().union(*(self._parts(piece.amount) for piece in pieces))
        if not wanted:
            return {}
        if assignment is not self._assignment:
            pairs = enumerate(zip(self._assignment, assignment, strict=False))
            for part in self._looking_at(session for session, (old, new) in pairs if old != new):
                self._values.pop(part, None)
            self._assignment = assignment
        wanted -= self._looking_at(free)
        fixed = PooledModel([], assignment)
        for part in wanted.difference(self._values):
            self._values[part] = fixed.linear(part).constant
        return {part: self._values[part] for part in wanted}

    def _parts(self, shape: Shape) -> Iterable[Shape]:
        if isinstance(shape, Miss):
            return self._parts(shape.amount)
        if not isinstance(shape, Total | Largest):
            return ()
        if shape not in self._parts_of:
            self._parts_of[shape] = set(shape.parts)
            for part in shape.parts:
                for selection in set(selections_of(part)):
                    self._watch(selection).append(part)
        return self._parts_of[shape]

    def _watch(self, selection: Selection) -> list[Shape]:
        if selection not in self._parts_at:
            self._parts_at[selection] = []
            for session in selection.sessions:
                self._selections_at[session].append(selection)
        return self._parts_at[selection]

    def _looking_at(self, sessions: Iterable[int]) -> set[Shape]:
        touched = {selection for session in sessions for selection in self._selections_at[session]}
        return {part for selection in touched for part in self._parts_at[selection]}
