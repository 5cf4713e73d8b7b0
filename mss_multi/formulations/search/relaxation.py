"""Limits that repeat from slot to slot, added up over the slots that are alike.

A sum of limits is implied by them, so the merged problem holds every schedule, and its optimum is
a bound. It tells far fewer sessions apart. For teams and shared staff whose sets of specialties
nest, counts that keep the sums also split into valid slots (Baum and Trotter, 1978), so the bound
is mostly reached. Nothing relies on that: the solver has to find the split.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from mss_multi.formulations.grouping import Pool
from mss_multi.formulations.pieces import Limit, Piece, Selection, Sessions, Tally, Term
from mss_multi.formulations.problem import Allowed, Part
from mss_multi.formulations.search.incumbent import Incumbent, Redone
from mss_multi.model import Run, Status


def relaxed(part: Part, sessions: Sessions, allowed: Allowed) -> Part | None:
    """None, if there is nothing to add up."""
    kind_of = _kinds_of_slot(part, sessions, allowed)
    pieces: list[Piece] = []
    repeating = defaultdict(list)
    for piece in part.pieces:
        if source := _source(piece):
            repeating[source].append(piece)
        else:
            pieces.append(piece)
    kinds = {it: {kind_of[session] for session in it.sessions} for it in part.pieces_at}
    for limits in repeating.values():
        pieces += (_sum(its, sessions) for its in _overlapping(limits, kinds))  # type: ignore[arg-type]
    return Part(part.members, pieces) if len(pieces) < len(part.pieces) else None


def split(
    best: Incumbent, part: Part, pools: list[Pool], names: list[str], floor: int, run: Run
) -> Redone:
    """Have the solver turn the counts that `names` gives the merged pools into valid slots.

    No charge sees within a pool, so the same counts cost the same. Where they have no split,
    mostly for a weekly minimum, the counts are decided again among few specialties.
    """
    used, counts = dict[int, tuple[str, ...]](), list[Piece]()
    roomier = dict[int, tuple[str, ...]]()
    wanted = {name for limit in part.limits if not limit.upper for name in limit.names}
    for pool in pools:
        members = [session for (session,) in pool.blocks]
        held = Counter(names[session] for session in members)
        used |= dict.fromkeys(members, tuple(it for it in pool.allowed if it in held))
        spare = {*held, *wanted, pool.allowed[-1]}
        roomier |= dict.fromkeys(members, tuple(it for it in pool.allowed if it in spare))
        for name, count in held.items() if len(held) > 1 else ():
            tally = Tally([Term(best.sessions.select(members), (name,))])
            counts.append(
                replace(
                    part.limits[0], looks_at=tally.looks_at, amount=tally, bound=count, upper=False
                )
            )
    fixed = Part(part.members, [*part.limits, *counts])
    draft = best.draft()
    draft.names = names  # laid out by weekdays, so a split near it repeats from week to week
    redone = draft.redo(fixed.pools(part.singles(), used), fixed.pieces, run, hint=True)
    if redone.status is Status.INFEASIBLE:
        return best.redo(part.pools(part.singles(), roomier), part.pieces, run, floor=floor)
    return redone


def _source(piece: Piece) -> Hashable:
    """Equal for the limits that may be added up."""
    if isinstance(piece, Limit) and isinstance(piece.amount, Tally) and piece.key is not None:
        return piece.rule, piece.key, piece.upper
    return None


def _kinds_of_slot(part: Part, sessions: Sessions, allowed: Allowed) -> dict[int, int]:
    """For each session, a number that is equal for the times of day that have alike sessions."""
    numbers: dict[Hashable, int] = {}

    def number(value: Hashable) -> int:
        return numbers.setdefault(value, len(numbers))

    role = {
        selection: number(frozenset(_source(piece) or selection for piece in pieces))
        for selection, pieces in part.pieces_at.items()
    }
    contents: dict[tuple[int, int], Counter[int]] = defaultdict(Counter)
    for session, selections in part.selections_at.items():
        roles = frozenset([role[it] for it in selections])
        contents[sessions.places[session][1:]][number((allowed[session], roles))] += 1
    kinds = {when: number(frozenset(its.items())) for when, its in contents.items()}
    return {session: kinds[sessions.places[session][1:]] for session in part.members}


def _overlapping(limits: list[Limit], kinds: dict[Selection, set[int]]) -> Iterator[list[Limit]]:
    groups: list[tuple[set[int], list[Limit]]] = []
    for limit in limits:
        touched, members = set[int]().union(*map(kinds.__getitem__, limit.looks_at)), [limit]
        for group in [it for it in groups if not touched.isdisjoint(it[0])]:
            groups.remove(group)
            touched, members = touched | group[0], group[1] + members
        groups.append((touched, members))
    return (members for _, members in groups)


def _sum(limits: Sequence[Limit], sessions: Sessions) -> Limit:
    if len(limits) == 1:
        return limits[0]
    parts: dict[tuple[frozenset[str], int], list[int]] = defaultdict(list)
    for limit in limits:
        assert isinstance(limit.amount, Tally)
        for selection, names, weight in limit.amount:
            parts[frozenset(names), weight] += selection.sessions
    tally = Tally(Term(sessions.select(its), *key) for key, its in parts.items())
    return replace(
        limits[0], looks_at=tally.looks_at, amount=tally, bound=sum(it.bound for it in limits)
    )
