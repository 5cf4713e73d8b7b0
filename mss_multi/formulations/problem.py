"""An instance as pieces: the specialties that each session may take, limits, and charges."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property

from mss_multi.formulations.grouping import Block, Pool
from mss_multi.formulations.pieces import Charge, Limit, Piece, Selection, Sessions, Tally, Term
from mss_multi.formulations.rules import GOALS, RULES

Allowed = Sequence[tuple[str, ...]] | Mapping[int, tuple[str, ...]]
"""By session."""


def limits_of(sessions: Sessions) -> list[Limit]:
    return [limit for rule in RULES for limit in rule.limits(sessions)]


def charges_of(sessions: Sessions) -> list[list[Charge]]:
    """By level."""
    return [list(GOALS[level](sessions)) for level in sessions.instance.levels]


def narrowed(
    sessions: Sessions, limits: Iterable[Limit]
) -> tuple[list[tuple[str, ...]], list[Limit]]:
    """Limits of "none of these" or "all of these" become what each session may take."""
    barred: dict[Selection, set[str]] = defaultdict(set)
    pinned, rest = list[Term](), []
    for limit in limits:
        tally = limit.amount if isinstance(limit.amount, Tally) else None
        if tally and limit.upper and limit.bound == 0:
            for selection, names, _ in tally:
                barred[selection].update(names)
        elif tally and limit.bound == sum(len(it.sessions) * weight for it, _, weight in tally):
            pinned += () if limit.upper else tally  # as an upper bound, it cannot be passed
        else:
            rest.append(limit)
    everyone = set(sessions.instance.assignable)
    for selection, names, _ in pinned:
        barred[selection] |= everyone.difference(names)
    allowed = list(sessions.allowed)
    for selection, names in barred.items():
        less = {
            before: tuple(name for name in before if name not in names)
            for before in {allowed[session] for session in selection.sessions}
        }
        for session in selection.sessions:
            allowed[session] = less[allowed[session]]
    return allowed, rest


class Part:
    """Some sessions, and pieces that look at no others."""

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
        """Equal for sessions that lie in the same selections."""
        numbers: dict[Hashable, int] = {}
        return {s: numbers.setdefault(its, len(numbers)) for s, its in self.selections_at.items()}

    def pools(self, blocks: Iterable[Block], allowed: Allowed) -> list[Pool]:
        """The coarsest exact grouping: swapping two blocks of a pool changes no amount."""
        pools: dict[Hashable, Pool] = {}
        profile = self._profile
        for block in blocks:
            names = allowed[block[0]]
            if len(block) > 1:
                for others in {allowed[session] for session in block} - {names}:
                    names = tuple(name for name in names if name in others)
            key = names, *sorted(profile[session] for session in block)
            (pools.get(key) or pools.setdefault(key, Pool([], names))).blocks.append(block)
        return list(pools.values())

    def singles(self) -> list[Block]:
        return [(session,) for session in self.members]

    def touched_by(self, sessions: Iterable[int]) -> list[Piece]:
        selections = {it: None for session in sessions for it in self.selections_at[session]}
        return list({piece: None for it in selections for piece in self.pieces_at[it]})

    def split(self, linked: Iterable[Sequence[int]] = (), least_size: int = 1) -> list["Part"]:
        """Parts that share no piece, and cut none of `linked`. Small ones are put together."""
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
    """Its members are in order of days, and so are the parts that it splits into."""
    return Part([session for day in sessions.by_day.values() for session in day], list(pieces))
