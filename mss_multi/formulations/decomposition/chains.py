"""Chains: the small sets of sessions that the measures of regularity tie together.

A *step* is the sessions that one `Mixed` or `Dropped` looks at together, such as a room-day. A
*chain* is the steps that `Dropped` and `Minority` connect, such as one room on one weekday through
all weeks. A *state* gives a specialty to each session of a step. A *pattern* gives each `Minority`
of a chain its usual specialty, and a session with another one is an *exception*.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from mss_multi.formulations.parts import Domains, Part
from mss_multi.formulations.pieces import Dropped, Minority, Mixed, Term

Array = Any


@dataclass
class Step:
    sessions: tuple[int, ...]
    mixed_weight: int = 0
    """The cost if the step's sessions have different specialties."""
    dropped_weight: int = 0
    """The cost if the step lacks a specialty that the previous step has."""
    follower: "Step | None" = None


@dataclass
class Chain:
    names: list[str]
    steps: list[Step]
    minorities: list[Term]
    first_pattern: int
    """The patterns of all chains are numbered together, and this chain's start here."""

    @property
    def patterns(self) -> Array:
        """For each pattern and minority, the usual specialty, as an index into `names`."""
        return assignments(len(self.names), len(self.minorities))

    @property
    def kind(self) -> "Kind":
        width = max(len(step.sessions) for step in self.steps)
        return Kind(len(self.names), width, len(self.minorities))

    @property
    def work(self) -> int:
        """About how many numbers one pricing of this chain touches."""
        names, width, minorities = self.kind
        free_moves = min(names, width) ** width
        return int(len(self.steps) * names ** (width + minorities) * (4 + free_moves))


class Kind(NamedTuple):
    """Chains of one kind have the same states and patterns, and are priced together."""

    names: int
    width: int
    minorities: int


def chains_of(sessions: int, terms: Sequence[Term], domains: Domains) -> list[Chain]:
    """Divide the sessions into chains. A term that does not fit a path of steps is left out."""
    step_of = _steps(sessions, terms)
    chains, patterns = [], 0
    for part in Part([*range(sessions)], list(terms)).split():
        steps = {id(step): step for step in map(step_of.__getitem__, part.members)}.values()
        names = sorted({name for session in part.members for name in domains[session]})
        chain, taken = Chain(names, [*_along_the_paths(steps)], [], patterns), set[int]()
        for term in part.pieces:
            assert isinstance(term, Term)
            members = term.looks_at[0].sessions
            if isinstance(term.amount, Minority) and taken.isdisjoint(members):
                taken.update(members)
                chain.minorities.append(term)
        chains.append(chain)
        patterns += len(names) ** len(chain.minorities)
    return chains


def _steps(sessions: int, terms: Sequence[Term]) -> list[Step]:
    """For each session, its step."""
    step_of: dict[int, Step] = {}

    def step_with(members: tuple[int, ...]) -> Step | None:
        if not any(session in step_of for session in members):
            step_of.update(dict.fromkeys(members, Step(members)))
        step = step_of.get(members[0])
        return step if step and step.sessions == members else None

    for term in terms:
        if isinstance(shape := term.amount, Mixed | Dropped):
            step = step_with(tuple(single.sessions[0] for single in shape.singles))
            if step and isinstance(shape, Mixed):
                step.mixed_weight += term.weight
            elif step and isinstance(shape, Dropped) and not step.follower:
                later = step_with(shape.later.sessions)
                # Paths lead to higher numbers, so that they cannot go round in a circle.
                if later and not later.dropped_weight and later.sessions > step.sessions:
                    step.follower, later.dropped_weight = later, term.weight
    return [step_of.get(session) or Step((session,)) for session in range(sessions)]


def _along_the_paths(steps: Iterable[Step]) -> Iterator[Step]:
    for first in steps:
        step = None if first.dropped_weight else first
        while step:
            yield step
            step = step.follower


@cache
def assignments(names: int, places: int) -> Array:
    """A row for each way to give one of so many names to each of so many places."""
    return np.array([*product(range(names), repeat=places)], np.intp).reshape(names**places, places)
