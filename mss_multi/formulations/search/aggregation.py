"""A surrogate relaxation: limits that repeat from slot to slot, summed over the alike slots.

A sum of limits is implied by them, so the aggregated problem holds every schedule, and its optimum
is a lower bound. It tells far fewer sessions apart. For teams and shared staff whose sets of
specialties nest, counts that keep the sums also split into valid slots (Baum and Trotter, 1978), so
the bound is mostly reached. Nothing relies on that: the solver has to find the split.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from mss_multi.formulations.parts import Domains, Part
from mss_multi.formulations.pieces import (
    Count,
    Limit,
    Piece,
    Selection,
    Sessions,
    Tally,
    counted_names,
)
from mss_multi.formulations.pooled import Pool, Specialties
from mss_multi.formulations.search.incumbent import Incumbent, Resolved
from mss_multi.model import Run, Status


def aggregated(part: Part, sessions: Sessions, domains: Domains) -> Part | None:
    """The part with its repeating limits summed, or None if there are none to sum."""
    class_of = _slot_classes(part, sessions, domains)
    pieces: list[Piece] = []
    repeating = defaultdict(list)
    for piece in part.pieces:
        if isinstance(piece, Limit) and (source := _source(piece)):
            repeating[source].append(piece)
        else:
            pieces.append(piece)
    classes = {
        selection: {class_of[session] for session in selection.sessions}
        for selection in part.pieces_at
    }
    for limits in repeating.values():
        pieces += (_sum(alike, sessions) for alike in _overlapping(limits, classes))
    return Part(part.members, pieces) if len(pieces) < len(part.pieces) else None


def disaggregate(
    incumbent: Incumbent,
    part: Part,
    pools: list[Pool],
    relaxed: Specialties,
    lower_bound: int,
    run: Run,
) -> Resolved:
    """Have the solver turn the counts that `relaxed` gives the aggregated pools into valid slots.

    No term tells the sessions of a pool apart, so any split of the same counts costs the same.
    Sometimes the counts have no valid split, usually because of a weekly minimum. The solver then
    decides the counts again, with only a few specialties to choose from.
    """
    used, widened = dict[int, tuple[str, ...]](), dict[int, tuple[str, ...]]()
    same_counts = []
    minima = (limit for limit in part.limits if not limit.upper)
    with_a_minimum = {name for limit in minima for name in counted_names(limit.amount)}
    for pool in pools:
        members = [session for (session,) in pool.blocks]
        counts = Counter(relaxed[session] for session in members)
        used |= dict.fromkeys(members, tuple(name for name in pool.allowed if name in counts))
        likely = {*counts, *with_a_minimum, pool.allowed[-1]}
        widened |= dict.fromkeys(members, tuple(name for name in pool.allowed if name in likely))
        for name, count in counts.items() if len(counts) > 1 else ():
            tally = Tally([Count(incumbent.sessions.select(members), (name,))])
            same_counts.append(Limit(part.limits[0].rule, tally, count, upper=False))
    fixed = Part(part.members, [*part.limits, *same_counts])
    draft = incumbent.draft()
    # `relaxed` is laid out by weekdays, so a split that stays near it repeats every week.
    draft.assignment = relaxed
    resolved = draft.resolve(fixed.pools(part.singles(), used), fixed.pieces, run, hint=True)
    if resolved.status is Status.INFEASIBLE:
        pools = part.pools(part.singles(), widened)
        return incumbent.resolve(pools, part.pieces, run, lower_bound=lower_bound)
    return resolved


def _source(piece: Piece) -> Hashable:
    """A key that is equal for limits that may be added up. None for any other piece."""
    if isinstance(piece, Limit) and isinstance(piece.amount, Tally) and piece.key is not None:
        return piece.rule, piece.key, piece.upper
    return None


def _slot_classes(part: Part, sessions: Sessions, domains: Domains) -> dict[int, int]:
    """For each session, a number that is equal for the (day, slot) pairs with alike sessions."""
    numbers: dict[Hashable, int] = {}

    def number(value: Hashable) -> int:
        return numbers.setdefault(value, len(numbers))

    role = {
        selection: number(frozenset(_source(piece) or selection for piece in pieces))
        for selection, pieces in part.pieces_at.items()
    }
    contents: dict[tuple[int, int], Counter[int]] = defaultdict(Counter)
    for session, selections in part.selections_at.items():
        roles = frozenset([role[selection] for selection in selections])
        contents[sessions.places[session][1:]][number((domains[session], roles))] += 1
    classes = {when: number(frozenset(content.items())) for when, content in contents.items()}
    return {session: classes[sessions.places[session][1:]] for session in part.members}


def _overlapping(limits: list[Limit], classes: dict[Selection, set[int]]) -> Iterator[list[Limit]]:
    """The limits, grouped so that no two groups look at one class of slots."""
    groups: list[tuple[set[int], list[Limit]]] = []
    for limit in limits:
        touched, members = set[int]().union(*map(classes.__getitem__, limit.looks_at)), [limit]
        for group in [group for group in groups if not touched.isdisjoint(group[0])]:
            groups.remove(group)
            touched, members = touched | group[0], group[1] + members
        groups.append((touched, members))
    return (members for _, members in groups)


def _sum(limits: Sequence[Limit], sessions: Sessions) -> Limit:
    if len(limits) == 1:
        return limits[0]
    merged: dict[tuple[frozenset[str], int], list[int]] = defaultdict(list)
    for limit in limits:
        assert isinstance(limit.amount, Tally)
        for selection, names, weight in limit.amount.counts:
            merged[frozenset(names), weight] += selection.sessions
    tally = Tally([Count(sessions.select(members), *key) for key, members in merged.items()])
    return replace(limits[0], amount=tally, bound=sum(limit.bound for limit in limits))
