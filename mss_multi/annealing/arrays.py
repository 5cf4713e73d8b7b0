"""Turns the pieces of an instance into the kernel's arrays. It knows shapes, but no rules."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain
from statistics import median
from typing import Any, NamedTuple

import numpy as np

from mss_multi.annealing import kernel
from mss_multi.annealing.kernel import NO_BOUND, NONE, Array, State
from mss_multi.annealing.uses import records, starts_of, uses_and_inputs
from mss_multi.formulations.pieces import (
    Dropped,
    Excess,
    Gap,
    Largest,
    Limit,
    Minority,
    Miss,
    Mixed,
    Selection,
    Sessions,
    Shape,
    Share,
    Tally,
    Term,
    Total,
)

# The grain of a cost that can change by almost any amount, as a fraction of its step.
_FINEST_GRAIN = 1 / 25


class Scale(NamedTuple):
    """How a cost changes when one session does."""

    step: float
    """The usual change."""
    grain: float
    """The smallest change that is worth telling apart."""


def scale_of(shape: Shape) -> Scale:
    match shape:
        case Tally(counts):
            weights = [count.weight for count in counts]
            step: float = max(weights)
            return Scale(step, step if min(weights) == step else max(1, step * _FINEST_GRAIN))
        case Miss(amount, _, _, times, over):
            step, grain = scale_of(amount)
            if over == 1:
                return Scale(step * times, grain * times)
            return Scale(max(1, step * times / over), max(1, step * times / over * _FINEST_GRAIN))
        case Total(parts, weights):
            return scale_of_all(zip(parts, weights or [1] * len(parts), strict=True))
        case Largest(parts):
            return scale_of_all((part, 1) for part in parts[:7])
    return Scale(1, 1)


def scale_of_all(weighted: Iterable[tuple[Shape, int]]) -> Scale:
    scales = [(scale_of(shape), weight) for shape, weight in weighted] or [(Scale(1, 1), 1)]
    step = median(scale.step * weight for scale, weight in scales)
    return Scale(step, max(min(scale.grain * weight for scale, weight in scales), step / 200))


def breach_of(limit: Limit) -> Miss:
    """How far a limit is broken. For a tally, that is roughly in sessions."""
    tally = limit.amount if isinstance(limit.amount, Tally) else None
    over = max(count.weight for count in tally.counts) if tally else 1
    return Miss(limit.amount, limit.bound, limit.upper, over=over)


class Forest:
    """Collects the nodes, watchers and peaks of some accounts, each a list of terms."""

    def __init__(self, sessions: Sessions, accounts: Sequence[Sequence[Term]]) -> None:
        self._sessions = sessions
        self._numbers = {name: number for number, name in enumerate(sessions.instance.assignable)}
        self._nodes: list[list[int]] = []
        self._selections: dict[Selection, int] = {}
        self._counts: list[tuple[int, int, int, int]] = []
        """A node, a selection, a specialty and a weight."""
        self._watchers: dict[tuple[object, ...], list[tuple[int, int, Any]]] = defaultdict(list)
        """For each group of sessions, its watchers: a kind, a node, and a group to compare with."""
        self._peaks: list[tuple[int, int, Sequence[Tally]]] = []
        for _ in accounts:
            self._node(kernel.ROOT, 0, 0)
        for account, terms in enumerate(accounts):
            for term in terms:
                parts = term.amount.parts if isinstance(term.amount, Largest) else ()
                if loads := [part for part in parts if isinstance(part, Tally)]:
                    assert len(loads) == len(parts), "the parts of a peak are all tallies"
                    self._peaks.append((account, term.weight, loads))
                else:
                    self._attach(term.amount, account, term.weight)

    def state(self, domains: Sequence[tuple[str, ...]], level_weights: Array, seed: int) -> State:
        """The kernel's first state. Every session starts with a dummy name that nothing counts."""
        count, unset = len(domains), len(self._numbers)
        sessions, nodes = np.zeros(count, kernel.SESSION), self._node_array()
        names, allowed = self._domains(sessions, domains)
        grid = _calendar(sessions, self._sessions)
        status = np.zeros(1, kernel.STATUS)
        status["random"] = seeded(seed)
        longest_move = kernel.LONGEST_CHAIN * max(map(len, self._sessions.by_room_day.values()))
        return State(
            name_of=np.full(count, unset, np.uint16),
            sessions=sessions,
            domains=names,
            allowed=allowed,
            grid=grid,
            nodes=nodes,
            **uses_and_inputs(self._counts, [*self._selections], sessions, nodes, allowed),
            **self._groups(sessions),
            **self._loads(sessions),
            journal=np.zeros(longest_move * (grid.shape[1] + 1) + 1, kernel.CHANGE),
            missed=np.zeros(len(nodes), np.uint32),
            totals=np.zeros(level_weights.shape[1], np.int64),
            level_weights=level_weights,
            best_cost=np.full(len(level_weights), np.iinfo(np.int64).max),
            best=np.zeros(count, np.uint16),
            status=status,
        )

    def _node(
        self,
        kind: int,
        parent: int,
        weight: int,
        *,
        value: int = 0,
        bound: int = NO_BOUND,
        times: int = 1,
        over: int = 1,
    ) -> int:
        self._nodes.append([value, bound, 0, kind, parent, weight, times, over, 0, 0])
        return len(self._nodes) - 1

    def _attach(self, shape: Shape, parent: int, weight: int) -> None:
        """Make the parent's value include the shape's value, times the weight."""
        match shape:
            case Tally(counts):
                if abs(weight) != 1:  # a use has only 32 bits for its weight
                    parent, weight = self._node(kernel.SUM, parent, weight), 1
                for selection, names, times in counts:
                    self._count(parent, selection, names, weight * times)
            case Miss(amount, bound, upper, times, over):
                sign = 1 if upper else -1
                node = self._node(
                    kernel.MISS, parent, weight, bound=sign * bound, times=times, over=over
                )
                self._attach(amount, node, sign)
            case Share(selection, names):
                node = self._node(kernel.PERCENT, parent, weight, over=len(selection.sessions))
                self._count(node, selection, names, 1)
            case Gap(share, int() as other):
                self._attach(share, self._node(kernel.ABSOLUTE, parent, weight, value=-other), 1)
            case Gap(share, Share() as other):
                self._attach(share, node := self._node(kernel.ABSOLUTE, parent, weight), 1)
                self._attach(other, node, -1)
            case Excess(share, level, free):
                node = self._node(kernel.EXCESS, parent, weight, value=-level, bound=free)
                self._attach(share, node, 1)
            case Total(parts, weights):
                for part, times in zip(parts, weights or [1] * len(parts), strict=True):
                    self._attach(part, parent, weight * times)
            case Largest(parts):
                node = self._node(kernel.SUM, parent, weight)
                members = [self._node(kernel.MEMBER, node, 1) for _ in parts]
                self._nodes[node][-2:] = members[0], members[-1] + 1
                for part, member in zip(parts, members, strict=True):
                    self._attach(part, member, 1)
            case Minority(selection):
                node = self._node(kernel.SUM, parent, weight)
                # The node is part of the key: this group stores its top count, so it is not shared.
                group = selection.sessions, node
                self._watchers[group].append((kernel.MOST_FREQUENT, node, group))
            case Mixed(singles):
                node = self._node(kernel.POSITIVE, parent, weight, value=1, bound=1)
                self._watchers[_group(singles)].append((kernel.DISTINCT, node, _group(singles)))
            case Dropped(singles, later):
                node = self._node(kernel.POSITIVE, parent, weight, bound=0)
                here, there = _group(singles), _group([later])
                self._watchers[here].append((kernel.HERE_NOT_THERE, node, there))
                self._watchers[there].append((kernel.THERE_NOT_HERE, node, here))
            case _:
                raise TypeError(f"{shape!r} is no shape")

    def _count(self, node: int, selection: Selection, names: Iterable[str], weight: int) -> None:
        number = self._selections.setdefault(selection, len(self._selections))
        self._counts += [(node, number, self._numbers[name], weight) for name in names]

    def _node_array(self) -> Array:
        """The nodes, with the values that they have while no session is counted.

        A child always comes after its parent, so one backward pass updates all parents.
        """
        nodes = np.array([*map(tuple, self._nodes)], kernel.NODE)
        view = nodes.view(np.recarray)
        waiting = {*np.flatnonzero(nodes["value"] > nodes["bound"]).tolist()}
        for index in range(len(nodes) - 1, -1, -1):
            if index in waiting and (node := view[index]).kind != kernel.ROOT:
                node.passed = kernel.passed_on(node)
                parent = view[node.parent]
                if node.kind == kernel.MEMBER:
                    parent.value = max(parent.value, node.passed)
                else:
                    parent.value += node.passed * node.weight
                waiting.add(int(node.parent))
        return nodes

    def _domains(self, sessions: Array, domains: Sequence[tuple[str, ...]]) -> tuple[Array, Array]:
        kinds = {domain: number for number, domain in enumerate(dict.fromkeys(domains))}
        numbered = [[self._numbers[name] for name in domain] for domain in kinds]
        allowed = np.zeros((len(kinds), len(self._numbers) + 1), np.bool_)
        for row, numbers in zip(allowed, numbered, strict=True):
            row[numbers] = True
        kind, sizes = np.array([kinds[domain] for domain in domains]), [*map(len, numbered)]
        sessions["first_name"], sessions["names"] = starts_of(sizes)[kind], np.array(sizes)[kind]
        unset = len(self._numbers)
        first_undeclared = unset - len(self._sessions.instance.undeclared)
        spares = [names[-1] if names[-1] >= first_undeclared else unset for names in numbered]
        sessions["spare"] = np.array(spares)[kind]
        return np.array([*chain(*numbered)], np.uint16), allowed[kind]

    def _groups(self, sessions: Array) -> dict[str, Array]:
        numbers = {group: number for number, group in enumerate(self._watchers)}
        members: list[Any] = [group[0] for group in numbers]
        sizes = [*map(len, members)]
        starts = starts_of([*map(len, self._watchers.values())])
        counts = np.zeros((len(numbers), len(self._numbers) + 1), np.int32)
        counts[:, -1] = sizes
        watchers = chain.from_iterable(self._watchers.values())
        return {
            "groups_of": _by_session(sessions, "group", members),
            "groups": records(kernel.GROUP, starts[:-1], starts[1:], sizes),
            "group_counts": counts,
            "watchers": np.array(
                [(kind, node, numbers[other]) for kind, node, other in watchers], kernel.WATCHER
            ),
        }

    def _loads(self, sessions: Array) -> dict[str, Array]:
        names, selections = len(self._numbers) + 1, dict[Selection, int]()
        tallies = [load for _, _, loads in self._peaks for load in loads]
        rows = [
            (selections.setdefault(selection, len(selections)) * names + self._numbers[name], n, w)
            for n, tally in enumerate(tallies)
            for selection, counted, w in tally.counts
            for name in counted
        ]
        cell, load, weight = np.array(sorted(rows), np.int64).reshape(-1, 3).T
        sizes = [len(loads) for _, _, loads in self._peaks]
        accounts, weights = ([peak[field] for peak in self._peaks] for field in (0, 1))
        starts, loads = starts_of(sizes), np.zeros(len(tallies), kernel.LOAD)
        loads["peak"] = np.repeat(np.arange(len(sizes)), sizes)
        cells = len(selections) * names
        return {
            "cells_of": _by_session(sessions, "cell", [s.sessions for s in selections]),
            "cell_changes": np.zeros(cells, np.int32),
            "cell_starts": starts_of(np.bincount(cell, minlength=cells)).astype(np.uint32),
            "load_uses": records(kernel.LOAD_USE, load, weight),
            "loads": loads,
            "peaks": records(kernel.PEAK, starts[:-1], starts[1:], accounts, weights),
            "touched_loads": np.zeros(len(tallies), np.uint32),
        }


def seeded(seed: int) -> Array:
    """A state for the kernel's random numbers, which must not be 0."""
    return np.random.SeedSequence(seed).generate_state(1, np.uint64) | np.uint64(1)


def period_of(sessions: Sessions) -> int:
    """The length of the annealer's "week": 7 days, or the cycle if that is no multiple of 7."""
    cycle = sessions.instance.cycle or 7
    return cycle if cycle % 7 else 7


def _calendar(sessions: Array, numbered: Sessions) -> Array:
    """Fill in each session's neighbours, and return the grid of sessions by column and week.

    A column is one room and slot on one day of the week.
    """
    period, columns = period_of(numbered), dict[object, int]()
    weeks = {week: n for n, week in enumerate({(day - 1) // period: 0 for day in numbered.by_day})}
    sessions["column"] = [
        columns.setdefault((room, day % period, slot), len(columns))
        for room, day, slot in numbered.places
    ]
    sessions["week"] = [weeks[(day - 1) // period] for _, day, _ in numbered.places]
    everyone = np.arange(len(sessions))
    grid = np.full((len(columns), len(weeks)), NONE, np.int32)
    grid[sessions["column"], sessions["week"]] = everyone
    sessions["earlier"] = sessions["later"] = everyone
    in_order = grid[grid != NONE]
    linked = sessions["column"][in_order[1:]] == sessions["column"][in_order[:-1]]
    sessions["later"][in_order[:-1][linked]] = in_order[1:][linked]
    sessions["earlier"][in_order[1:][linked]] = in_order[:-1][linked]
    # A room-day's sessions have consecutive numbers, and its last one points back to its first.
    sessions["mate"] = everyone + 1
    days = numbered.by_room_day.values()
    sessions["mate"][[day[-1] for day in days]] = [day[0] for day in days]
    return grid


def _group(selections: Iterable[Selection]) -> tuple[object, ...]:
    return (tuple(session for selection in selections for session in selection.sessions),)


def _by_session(sessions: Array, kind: str, members: Sequence[Sequence[int]]) -> Array:
    """One array that lists, session by session, the sets in `members` that contain the session.

    Each session's record gets the start and end of its entries, in `first_KIND` and `end_KIND`.
    """
    member = np.fromiter(chain.from_iterable(members), np.int64)
    owner = np.repeat(np.arange(len(members), dtype=np.uint32), [*map(len, members)])
    starts = starts_of(np.bincount(member, minlength=len(sessions)))
    sessions[f"first_{kind}"], sessions[f"end_{kind}"] = starts[:-1], starts[1:]
    return owner[np.argsort(member, kind="stable")]
