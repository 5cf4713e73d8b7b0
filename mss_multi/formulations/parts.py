"""Presolve on the pieces: domain reduction, independent components, and pools of sessions."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain
from typing import TypeVar

from mss_multi.formulations.pieces import Count, Limit, Miss, Piece, Selection, Sessions, Tally
from mss_multi.formulations.pooled import Block, Pool

Domains = Sequence[tuple[str, ...]] | Mapping[int, tuple[str, ...]]
"""For each session, the specialties that it may take."""
_Bound = TypeVar("_Bound", Limit, Miss)


def reduce_domains(
    sessions: Sessions, limits: Iterable[Limit]
) -> tuple[list[tuple[str, ...]], list[Limit]]:
    """Turn limits that say "none of these" or "all of these" into smaller domains.

    Returns the domains, and the limits that remain.
    """
    domains, limits = list(sessions.allowed), list(limits)
    absorbed = narrow(domains, sessions, limits)
    return domains, [limit for limit in limits if limit not in absorbed]


def narrow(
    domains: list[tuple[str, ...]], sessions: Sessions, bounds: Iterable[_Bound]
) -> set[_Bound]:
    """Narrow the domains in place by each bound that a domain can express. Return those bounds."""
    barred: dict[Selection, set[str]] = defaultdict(set)
    pinned, absorbed = list[Count](), set()
    for bound in bounds:
        counts = bound.amount.counts if isinstance(bound.amount, Tally) else ()
        most = sum(len(selection.sessions) * weight for selection, _, weight in counts)
        if counts and bound.upper and bound.bound == 0:
            for selection, names, _ in counts:
                barred[selection].update(names)
        elif not counts or bound.bound != most:
            continue
        elif not bound.upper:  # an upper bound at the possible maximum restricts nothing
            pinned += counts
        absorbed.add(bound)
    everyone = set(sessions.instance.assignable)
    for selection, names, _ in pinned:
        barred[selection] |= everyone.difference(names)
    for selection, names in barred.items():
        reduced = {
            domain: tuple(name for name in domain if name not in names)
            for domain in {domains[session] for session in selection.sessions}
        }
        for session in selection.sessions:
            domains[session] = reduced[domains[session]]
    return absorbed


class Part:
    """Some sessions, with pieces that look only at those sessions."""

    def __init__(self, members: list[int], pieces: list[Piece]) -> None:
        self.members, self.pieces = members, pieces

    @cached_property
    def limits(self) -> list[Limit]:
        return [piece for piece in self.pieces if isinstance(piece, Limit)]

    @cached_property
    def pieces_at(self) -> dict[Selection, list[Piece]]:
        found = defaultdict(list)
        for piece in self.pieces:
            for selection in piece.looks_at:
                found[selection].append(piece)
        return found

    @cached_property
    def selections_at(self) -> dict[int, tuple[Selection, ...]]:
        found: dict[int, list[Selection]] = {session: [] for session in self.members}
        for selection in self.pieces_at:
            for session in selection.sessions:
                found[session].append(selection)
        return {session: tuple(selections) for session, selections in found.items()}

    @cached_property
    def _profile(self) -> dict[int, int]:
        """For each session, a number that is equal for sessions in the same selections."""
        numbers: dict[Hashable, int] = {}
        return {
            session: numbers.setdefault(selections, len(numbers))
            for session, selections in self.selections_at.items()
        }

    def pools(self, blocks: Iterable[Block], domains: Domains) -> list[Pool]:
        """Group the blocks into as few pools as possible. A swap within a pool changes no tally."""
        pools: dict[Hashable, Pool] = {}
        profile = self._profile
        for block in blocks:
            names = domains[block[0]]
            if len(block) > 1:
                for others in {domains[session] for session in block} - {names}:
                    names = tuple(name for name in names if name in others)
            key = names, *sorted(profile[session] for session in block)
            (pools.get(key) or pools.setdefault(key, Pool([], names))).blocks.append(block)
        return list(pools.values())

    def singles(self) -> list[Block]:
        return [(session,) for session in self.members]

    def touched_by(self, sessions: Iterable[int]) -> list[Piece]:
        selections = dict.fromkeys(
            chain.from_iterable(map(self.selections_at.__getitem__, sessions))
        )
        return list(dict.fromkeys(chain.from_iterable(map(self.pieces_at.__getitem__, selections))))

    def split(self, linked: Iterable[Sequence[int]] = (), least_size: int = 1) -> list["Part"]:
        """The independent components, by union-find. Small ones are put together.

        The sessions of each list in `linked` stay in one component.
        """
        leader = {session: session for session in self.members}

        def find(session: int) -> int:
            while (above := leader[session]) != session:
                leader[session] = leader[above]
                session = above
            return session

        def groups() -> Iterator[Iterable[int]]:
            yield from linked
            yield from (selection.sessions for selection in self.pieces_at)
            for piece in self.pieces:
                if len(piece.looks_at) > 1:
                    yield (selection.sessions[0] for selection in piece.looks_at)

        for group in groups():
            first, *others = {find(session) for session in group}
            leader.update(dict.fromkeys(others, first))
        members = defaultdict(list)
        for session in self.members:
            members[find(session)].append(session)
        parts: list[Part] = []
        part_of = {}
        for root, sessions in members.items():
            if not parts or len(parts[-1].members) >= least_size:
                parts.append(Part([], []))
            parts[-1].members += sessions
            part_of[root] = parts[-1]
        for piece in self.pieces:
            part_of[find(piece.looks_at[0].sessions[0])].pieces.append(piece)
        return parts


def whole(sessions: Sessions, pieces: Iterable[Piece]) -> Part:
    """The part with all sessions. They are in order of days, so its components are too."""
    return Part([session for day in sessions.by_day.values() for session in day], list(pieces))
