"""What each choice of a specialty adds to the nodes, and which choices can mend a missed bound.

A *count* adds a specialty's sessions in one selection to one node. A ward with long stays has
hundreds of counts on the sessions of each day. Listing them all for each session would take
gigabytes. So a selection with many counts is called *busy*, and sessions that lie in the same busy
selections share one list.
"""

from collections.abc import Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from mss_multi.annealing import kernel
from mss_multi.annealing.kernel import Array
from mss_multi.formulations.pieces import Selection

_MOST_UNSHARED = 2  # a selection with more counts than this is busy
# For one selection, each choice of a session and specialty is an input about this often at most.
_MOST_REPEATS = 8


class _Counts(NamedTuple):
    node: Array
    selection: Array
    name: Array
    weight: Array


def uses_and_inputs(
    counts: Sequence[tuple[int, int, int, int]],
    selections: Sequence[Selection],
    sessions: Array,
    nodes: Array,
    allowed: Array,
) -> dict[str, Array]:
    """The arrays `use_starts`, `uses` and `inputs` of the kernel's state.

    This also fills in each session's shared row, and the range of each node's inputs.
    """
    table = np.array(counts, np.int64).reshape(-1, 4)
    by_node = _Counts(*table[np.argsort(table[:, 0], kind="stable")].T)
    members = [selection.sessions for selection in selections]
    inputs = _inputs(by_node, members, nodes, allowed)
    return {**_uses(by_node, members, sessions, allowed), "inputs": inputs}


def _uses(
    counts: _Counts, members: Sequence[Sequence[int]], sessions: Array, allowed: Array
) -> dict[str, Array]:
    is_busy = np.bincount(counts.selection, minlength=len(members)) > _MOST_UNSHARED
    busy_ones: list[list[int]] = [[] for _ in sessions]
    for selection in np.flatnonzero(is_busy).tolist():
        for session in members[selection]:
            busy_ones[session].append(selection)
    rows: dict[tuple[int, ...], int] = {}
    shared = [rows.setdefault(tuple(them), len(sessions) + len(rows)) for them in busy_ones]
    sessions["shared"] = shared
    takes = np.pad(allowed, ((0, len(rows)), (0, 0)))
    np.logical_or.at(takes, shared, allowed)

    rows_of = [
        sorted({shared[session] for session in them}) if busy else them
        for them, busy in zip(members, is_busy.tolist(), strict=True)
    ]
    count, row = _spread(counts, rows_of, takes, most_repeats=len(counts.node))
    width = takes.shape[1] + 1
    cell = row * width + counts.name[count]
    count = count[np.argsort(cell, kind="stable")]
    use_starts = np.zeros(len(takes) * width + 1, np.uint32)
    np.add.at(use_starts, cell + 1, 1)
    return {
        "use_starts": np.cumsum(use_starts[:-1], dtype=np.uint32).reshape(-1, width),
        "uses": records(kernel.USE, counts.node[count], counts.weight[count]),
    }


def _inputs(
    counts: _Counts, members: Sequence[Sequence[int]], nodes: Array, allowed: Array
) -> Array:
    """The choices that can change each node. They only suggest moves, so a sample is enough."""
    count, session = _spread(counts, members, allowed, _MOST_REPEATS)
    starts = starts_of(np.bincount(counts.node[count], minlength=len(nodes)))
    has_inputs = (nodes["kind"] == kernel.MISS) & (starts[1:] > starts[:-1])
    nodes["first"][has_inputs] = starts[:-1][has_inputs]
    nodes["end"][has_inputs] = starts[1:][has_inputs]
    return records(kernel.INPUT, session, counts.name[count], counts.weight[count] > 0)


def _spread(
    counts: _Counts, members: Sequence[Sequence[int]], takes: Array, most_repeats: int
) -> tuple[Array, Array]:
    """Pair each count with each member of its selection that takes its specialty.

    Returns an array of counts, in order, and an array of their members. If more than `most_repeats`
    counts have the same selection and specialty, each gets only some of the members.
    """
    member = np.fromiter(chain.from_iterable(members), np.int64)
    owner = np.repeat(np.arange(len(members)), [*map(len, members)])
    pairs = [np.zeros((2, 0), np.int64)]
    for name in np.unique(counts.name).tolist():  # one at a time, which keeps the arrays small
        (own,) = np.nonzero(counts.name == name)
        selection, possible = counts.selection[own], takes[member, name]
        sizes = np.bincount(owner[possible], minlength=len(members))
        size, repeats = sizes[selection], np.bincount(selection)[selection]
        taken = np.minimum(size, -(-size * most_repeats // repeats))
        which = np.repeat(np.arange(len(own)), taken)
        # A running number goes round each selection, so that its counts start at different members.
        at = starts_of(sizes)[selection[which]] + np.arange(len(which)) % size[which]
        pairs.append(np.array([own[which], member[possible][at]]))
    count, found = np.concatenate(pairs, axis=1)
    order = np.argsort(count, kind="stable")
    return count[order], found[order]


def starts_of(sizes: Any) -> Array:
    return np.concatenate([[0], np.cumsum(sizes, dtype=np.int64)])


def records(dtype: np.dtype[Any], *columns: Any) -> Array:
    """An array of records whose first fields are these columns. The other fields are 0."""
    made = np.zeros(len(columns[0]), dtype)
    for field, column in zip(dtype.names or (), columns, strict=False):
        made[field] = column
    return made
