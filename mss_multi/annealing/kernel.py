"""The annealer's inner loop, which numba compiles: incremental costs, moves, and acceptance.

Everything compiled is in this one file, since numba renews its cache only when this file changes.
Nothing here allocates, so reference counting is off: it would take most of the time.

The costs are a forest of nodes. A session's specialty adds to some leaves; each node passes a
function of its value on to its parent; and each root is an account, such as one measure.
"""

from collections.abc import Callable
from math import exp, log
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np
from numba import njit
from numba.extending import register_jitable

Array = Any
_Function = TypeVar("_Function", bound=Callable[..., Any])

# The kinds of node. The kind decides what a node passes on to its parent.
ROOT, SUM, MISS, POSITIVE, PERCENT, ABSOLUTE, EXCESS, MEMBER = range(8)
# The kinds of watcher. A watcher tracks one fact about the specialties in a group of sessions.
MOST_FREQUENT, DISTINCT, HERE_NOT_THERE, THERE_NOT_HERE = range(4)
NO_BOUND = -(2**62)
NONE = -1
HARD = 0
"""The account of the limits on tallies."""
LONGEST_CHAIN = 4
_WEEKS_IN_VIEW, _MOVES_IN_VIEW = 8, 4096


def _record(**fields: str) -> np.dtype[Any]:
    return np.dtype(list(fields.items()), align=True)


# Indices are unsigned where they can be, which spares numba a test for negative ones.
NODE = _record(
    value="i8", bound="i8", passed="i8", kind="u4", parent="u4", weight="i8", times="i8", over="i8",
    first="u4", end="u4",
)  # fmt: skip
"""A node passes on 0 while its value is at most `bound`.

`first` and `end` give the range of its inputs or, if it takes the largest of some members, the
range of those nodes.
"""
USE = _record(node="u4", weight="i4")
INPUT = _record(session="u4", name="u2", raises="u2")
"""A choice that affects a node: its value rises if `raises` is set, and otherwise falls."""
SESSION = _record(
    first_name="u4", names="u4", first_group="u4", end_group="u4", first_cell="u4", end_cell="u4",
    mate="u4", earlier="u4", later="u4", column="u4", week="u4", spare="u4", shared="u4",
)  # fmt: skip
"""`mate` is the next session of its room-day; `earlier` and `later` are those a week away.

A session has two rows of `use_starts`: its own, and one that is `shared` with alike sessions.
"""
GROUP = _record(first="u4", end="u4", top="i4")
WATCHER = _record(kind="u4", node="u4", other="u4")
PEAK = _record(
    first="u4", end="u4", account="u4", weight="i8", top="i8", softness="f8", total="f8", trial="f8"
)
"""The largest of some loads. Moves see it smoothed by log-sum-exp, so that every load matters."""
LOAD = _record(value="i8", change="i8", peak="u4", touched="u4", term="f8", trial="f8")
LOAD_USE = _record(load="u4", weight="i4", up="f8", down="f8")
CHANGE = _record(session="u4", old="u2", new="u2")
STATUS = _record(random="u8", logged="i8", touched="i8", first_week="i8")
MIX = _record(
    mending="f8", irregular="f8", whole_day="f8", all_weeks="f8", some_weeks="f8", overwrite="f8",
    chain="f8", stride="i8", hope="f8", hope_of_weeks="f8",
)  # fmt: skip
"""The chance of each kind of move, and the most that a move is expected to gain on the peaks."""


class State(NamedTuple):
    """Arrays, all of which the kernel changes in place. A cell is a selection and a specialty."""

    name_of: Array
    sessions: Array
    domains: Array
    allowed: Array
    grid: Array
    """For each column and week, the session, or NONE."""
    nodes: Array
    use_starts: Array
    uses: Array
    inputs: Array
    groups_of: Array
    groups: Array
    group_counts: Array
    watchers: Array
    cells_of: Array
    cell_changes: Array
    cell_starts: Array
    load_uses: Array
    loads: Array
    peaks: Array
    touched_loads: Array
    journal: Array
    missed: Array
    totals: Array
    """Each account's value before the move."""
    level_weights: Array
    """The weight of each account on each level. Level 0 adds up the broken limits."""
    best_cost: Array
    best: Array
    status: Array


def _inlined(function: _Function) -> _Function:
    options = {"_nrt": False, "forceinline": True, "error_model": "numpy"}
    return cast(_Function, register_jitable(**options)(function))


def _compiled(function: _Function) -> _Function:
    options = {"_nrt": False, "nogil": True, "error_model": "numpy"}
    try:
        return cast(_Function, njit(cache=True, **options)(function))
    except RuntimeError:  # neither the installation nor the user's cache folder is writable
        return cast(_Function, njit(**options)(function))


@_inlined
def _random_bits(status: Array) -> Any:
    """32 bits of Marsaglia's xorshift generator."""
    bits = status[0].random
    bits ^= bits << np.uint64(13)
    bits ^= bits >> np.uint64(7)
    bits ^= bits << np.uint64(17)
    status[0].random = bits
    return np.int64(bits >> np.uint64(32))


@_inlined
def _below(status: Array, count: int) -> Any:
    return np.uint32((_random_bits(status) * count) >> 32)


@_inlined
def _uniform(status: Array) -> Any:
    return (_random_bits(status) + 0.5) / 2.0**32


@_inlined
def passed_on(node: Any) -> Any:
    value, kind = node.value, node.kind
    if value <= node.bound:
        return 0
    if kind == MISS:
        distance = (value - node.bound) * node.times
        return distance if node.over == 1 else (distance + node.over - 1) // node.over
    if kind == POSITIVE:
        return 1
    if kind == PERCENT:
        return 100 * value // node.over
    return abs(value) if kind == ABSOLUTE else value


@_inlined
def _add(nodes: Array, index: Any, amount: Any) -> None:
    """Add to a node's value, and follow the change up to its account."""
    while True:
        node = nodes[index]
        node.value += amount
        if (node.value <= node.bound and node.passed == 0) or node.kind == ROOT:
            return
        before, node.passed = node.passed, passed_on(node)
        index, amount = node.parent, (node.passed - before) * node.weight
        if node.kind == MEMBER:
            largest = nodes[index]
            top = max(largest.value, node.passed)
            if before == top:
                top = node.passed
                for member in range(largest.first, largest.end):
                    top = max(top, nodes[member].passed)
            amount = top - largest.value
        if amount == 0:
            return


@_inlined
def _give(state: State, session: Any, new: Any) -> None:
    """Give a session another specialty, and update every cost but the peaks."""
    old, nodes, counts = state.name_of[session], state.nodes, state.group_counts
    state.name_of[session] = new
    for side in range(2):
        name, sign = (new, 1) if side else (old, -1)
        for layer in range(2):
            starts = state.use_starts[state.sessions[session].shared if layer else session]
            for at in range(starts[name], starts[name + 1]):
                _add(nodes, state.uses[at].node, sign * state.uses[at].weight)
    for at in range(state.sessions[session].first_group, state.sessions[session].end_group):
        number = state.groups_of[at]
        group = state.groups[number]
        counts[number, old] -= 1
        counts[number, new] += 1
        left, came = counts[number, old] == 0, counts[number, new] == 1
        for index in range(group.first, group.end):
            watcher, amount = state.watchers[index], 0
            if watcher.kind == MOST_FREQUENT:
                top = max(group.top, counts[number, new])
                if counts[number, old] + 1 == top and counts[number, new] < top:
                    top -= 1
                    for name in range(counts.shape[1]):
                        top = max(top, counts[number, name])
                amount, group.top = group.top - top, top
            elif watcher.kind == DISTINCT:
                amount = came - left
            else:
                other = counts[watcher.other]
                if watcher.kind == HERE_NOT_THERE:
                    amount = (came and other[new] == 0) - (left and other[old] == 0)
                else:
                    amount = (left and other[old] > 0) - (came and other[new] > 0)
            if amount:
                _add(nodes, watcher.node, amount)


@_inlined
def _change(state: State, session: Any, new: Any) -> None:
    status = state.status[0]
    entry = state.journal[status.logged]
    entry.session, entry.old, entry.new = session, state.name_of[session], new
    status.logged += 1
    _give(state, session, new)


@_inlined
def _undo(state: State, kept: Any) -> None:
    status = state.status[0]
    while status.logged > kept:
        status.logged -= 1
        entry = state.journal[status.logged]
        _give(state, entry.session, entry.old)


@_inlined
def _try_loads(state: State) -> None:
    """Work out how the changes in the journal would change the loads.

    The first sweep adds up the changes in each cell, so that opposite ones cancel. The second sweep
    applies what is left.
    """
    status, names = state.status[0], state.allowed.shape[1]
    for sweep in range(2):
        for index in range(status.logged):
            entry = state.journal[index]
            session = state.sessions[entry.session]
            for at in range(session.first_cell, session.end_cell):
                for side in range(2):
                    cell = state.cells_of[at] * names + (entry.new if side else entry.old)
                    if sweep == 0:
                        state.cell_changes[cell] += 1 if side else -1
                        continue
                    count, state.cell_changes[cell] = state.cell_changes[cell], 0
                    for _ in range(abs(count)):
                        for used in range(state.cell_starts[cell], state.cell_starts[cell + 1]):
                            use = state.load_uses[used]
                            load = state.loads[use.load]
                            if not load.touched:
                                load.touched, load.change, load.trial = 1, 0, load.term
                                state.touched_loads[status.touched] = use.load
                                status.touched += 1
                            load.change += use.weight if count > 0 else -use.weight
                            load.trial *= use.up if count > 0 else use.down


@_inlined
def _price_loads(state: State, prices: Array) -> float:
    """The price of the change that `_try_loads` would make to the smoothed peaks."""
    for number in range(len(state.peaks)):
        state.peaks[number].trial = state.peaks[number].total
    for index in range(state.status[0].touched):
        load = state.loads[state.touched_loads[index]]
        state.peaks[load.peak].trial += load.trial - load.term
    price = 0.0
    for number in range(len(state.peaks)):
        peak = state.peaks[number]
        if peak.trial != peak.total:
            peak.trial = max(peak.trial, 1e-12 * peak.total)  # rounding could make it 0 or less
            rise = peak.softness * log(peak.trial / peak.total)
            price += prices[peak.account] * peak.weight * rise
    return price


@_inlined
def _settle_loads(state: State, keep: bool) -> None:
    status = state.status[0]
    for index in range(status.touched):
        load = state.loads[state.touched_loads[index]]
        load.touched = 0
        if keep:
            peak = state.peaks[load.peak]
            was_top = load.value == peak.top
            load.value, load.term, peak.total = load.value + load.change, load.trial, peak.trial
            if load.value >= peak.top:
                peak.top = load.value
            elif was_top:
                peak.top = 0
                for other in range(peak.first, peak.end):
                    peak.top = max(peak.top, state.loads[other].value)
    status.touched = 0


@_inlined
def _smooth_peaks(state: State) -> None:
    """Work out the exponentials anew, since the softness changes and rounding errors add up."""
    for number in range(len(state.peaks)):
        peak = state.peaks[number]
        peak.total = 0.0
        for index in range(peak.first, peak.end):
            load = state.loads[index]
            load.term = exp(max((load.value - peak.top) / peak.softness, -600.0))
            peak.total += load.term
    for index in range(len(state.load_uses)):
        use = state.load_uses[index]
        use.up = exp(use.weight / state.peaks[state.loads[use.load].peak].softness)
        use.down = 1 / use.up


@_inlined
def _level_cost(state: State, level: int) -> Any:
    weights, cost = state.level_weights[level], 0
    for account in range(len(weights)):
        cost += weights[account] * state.nodes[account].value
    for number in range(len(state.peaks)):
        peak = state.peaks[number]
        cost += weights[peak.account] * peak.weight * peak.top
    return cost


@_inlined
def _keep_if_best(state: State) -> None:
    for account in range(len(state.totals)):
        state.totals[account] = state.nodes[account].value
    is_better = False
    for level in range(len(state.best_cost)):
        cost = _level_cost(state, level)
        if cost > state.best_cost[level] and not is_better:
            return
        is_better = is_better or cost < state.best_cost[level]
        state.best_cost[level] = cost
    if is_better:
        for session in range(len(state.best)):
            state.best[session] = state.name_of[session]


@_inlined
def _any_session(state: State) -> Any:
    """A random session.

    In a long plan it comes from a few weeks at a time, so that their data stays in the processor's
    cache.
    """
    columns, weeks = state.grid.shape
    if weeks > 2 * _WEEKS_IN_VIEW:
        week = state.status[0].first_week + _below(state.status, _WEEKS_IN_VIEW)
        session = state.grid[_below(state.status, columns), week if week < weeks else week - weeks]
        if session != NONE:
            return np.uint32(session)
    return _below(state.status, len(state.name_of))


@_inlined
def _any_name(state: State, session: Any) -> Any:
    about = state.sessions[session]
    return state.domains[about.first_name + _below(state.status, about.names)]


@_inlined
def _is_irregular(state: State, session: Any) -> Any:
    about, name_of = state.sessions[session], state.name_of
    return name_of[session] != name_of[about.earlier] or name_of[session] != name_of[about.later]


@_inlined
def _opening(state: State, mix: Any) -> tuple[Any, Any]:
    """The first change of a move, as a session and its new specialty.

    It is either random, or gives an irregular session the specialty of a neighbour.
    """
    status, name_of = state.status, state.name_of
    session = _any_session(state)
    if _uniform(status) < mix.irregular:
        for _ in range(16):
            if _is_irregular(state, session):
                break
            session = _any_session(state)
        about, side = state.sessions[session], _below(status, 4)
        neighbour = about.earlier if side == 0 else about.later if side == 1 else about.mate
        if side < 3 and name_of[neighbour] != name_of[session]:
            return session, name_of[neighbour]
    name = _any_name(state, session)
    return session, name if name != name_of[session] else _any_name(state, session)


@_inlined
def _worsened(state: State, entry: Any, mended: Any) -> Any:
    """The node of a missed bound that this change has made worse, or NONE. Hard limits go first."""
    found, shared = NONE, state.sessions[entry.session].shared
    for part in range(4):
        side, starts = part // 2, state.use_starts[shared if part % 2 else entry.session]
        name = entry.new if side else entry.old
        for at in range(starts[name], starts[name + 1]):
            use = state.uses[at]
            node = state.nodes[use.node]
            if (
                node.passed
                and node.kind == MISS
                and (use.weight > 0) == side
                and use.node != mended
            ):
                if node.parent == HARD:
                    return np.int64(use.node)
                if found == NONE or _below(state.status, 2):
                    found = use.node
    return found


@_inlined
def _mending(state: State, node: Any, last: Any) -> tuple[Any, Any]:
    """A session and a specialty that reduce the node's miss: the best of a few random choices.

    It favours a choice that makes up for the `last` change, and that keeps the weeks alike.
    """
    status, name_of = state.status, state.name_of
    chosen, chosen_name, best_score = last.session, name_of[last.session], -1
    rivals = 1 + _below(status, 8)
    for _ in range(24):
        entry = state.inputs[node.first + _below(status, node.end - node.first)]
        session, held = entry.session, name_of[entry.session]
        if (held == entry.name) != entry.raises or session == last.session:
            continue
        about, name = state.sessions[session], entry.name
        if entry.raises:
            takes_released = state.allowed[session, last.old] and _below(status, 4) > 0
            name = last.old if takes_released else _any_name(state, session)
            score = 2 * (name == last.old)
        else:
            score = 2 * (held == last.new or held == about.spare)
        score += _is_irregular(state, session) + (name_of[about.mate] == name)
        score += name_of[about.earlier] == name or name_of[about.later] == name
        if score > best_score and name != held:
            chosen, chosen_name, best_score = session, name, score
        rivals -= 1
        if rivals == 0:
            break
    return chosen, chosen_name


@_inlined
def _eject(state: State, mix: Any, missed: int) -> None:
    """An ejection chain: each change after the first mends what the one before has worsened."""
    status, name_of = state.status, state.name_of
    whole_day = _uniform(status) < mix.whole_day
    session, name = _opening(state, mix)
    last = state.journal[len(state.journal) - 1]
    node: Any = np.int64(NONE)
    if missed and _uniform(status) < mix.mending:
        last.session, last.old, last.new = session, name, name
        node = np.int64(state.missed[_below(status, missed)])
    for _ in range(LONGEST_CHAIN):
        if node != NONE:
            session, name = _mending(state, state.nodes[node], last)
        held, start = name_of[session], session
        if name == held or not state.allowed[session, name]:
            return
        closes = node != NONE and name == last.old and held == last.new
        last = state.journal[status[0].logged]
        while True:
            if name_of[session] == held and state.allowed[session, name]:
                _change(state, session, name)
            session = state.sessions[session].mate
            if session == start or not whole_day:
                break
        broken = state.nodes[HARD].value > state.totals[HARD]
        if not broken and (closes or _uniform(status) >= mix.chain):
            return
        node = _worsened(state, last, node)
        if node == NONE:
            return


@_inlined
def _repeat(state: State, mix: Any, in_all_weeks: bool) -> None:
    """Make the journal's changes in other weeks too, except where they would break a limit."""
    status, weeks, changes = state.status, state.grid.shape[1], state.status[0].logged
    own = np.int64(state.sessions[state.journal[0].session].week)
    stride = mix.stride if _below(status, 2) else 1
    first, end = own % stride, weeks
    if not in_all_weeks:
        length = stride * _below(status, 1 + _below(status, weeks))
        if _below(status, 2):
            first, end = own, min(own + length + 1, weeks)
        else:
            first, end = max(own - length, first), own
    overwrite = _uniform(status) < mix.overwrite
    for week in range(first, end, stride):
        kept, broken = status[0].logged, state.nodes[HARD].value
        for index in range(changes):
            entry = state.journal[index]
            other = state.grid[state.sessions[entry.session].column, week]
            if other != NONE:
                session = np.uint32(other)
                held = state.name_of[session]
                fits = held != entry.new and state.allowed[session, entry.new]
                if fits and (held == entry.old or overwrite):
                    _change(state, session, entry.new)
        if state.nodes[HARD].value > broken:
            _undo(state, kept)


@_inlined
def _accepts(state: State, prices: Array, hope: float) -> bool:
    """The Metropolis test. The loads cost most to work out, so a hopeless move skips them."""
    price = 0.0
    for account in range(len(prices)):
        price += prices[account] * (state.nodes[account].value - state.totals[account])
    if price - hope > 22:  # beyond what 32 random bits can accept
        return False
    threshold = -log(_uniform(state.status))
    if price - hope > threshold:
        return False
    _try_loads(state)
    accepted = price + _price_loads(state, prices) <= threshold
    _settle_loads(state, accepted)
    return accepted


@_compiled
def anneal(state: State, mixes: Array, prices: Array, moves: int) -> None:
    """Try so many Metropolis moves. `prices` has each account's weight over the temperature."""
    mix, nodes, missed = mixes[0], state.nodes, 0
    _smooth_peaks(state)
    for index in range(len(nodes)):
        if nodes[index].kind == MISS and nodes[index].passed and nodes[index].end > 0:
            state.missed[missed] = index
            missed += 1
    for move in range(moves):
        if move % _MOVES_IN_VIEW == 0:
            state.status[0].first_week = _below(state.status, state.grid.shape[1])
        state.status[0].logged = 0
        _eject(state, mix, missed)
        if state.status[0].logged == 0:
            continue
        luck = _uniform(state.status)
        repeats = luck < mix.all_weeks + mix.some_weeks
        worth_trying = not repeats or nodes[HARD].value <= state.totals[HARD]
        if repeats and worth_trying:
            _repeat(state, mix, luck < mix.all_weeks)
        if worth_trying and _accepts(state, prices, mix.hope_of_weeks if repeats else mix.hope):
            _keep_if_best(state)
        else:
            _undo(state, np.int64(0))


@_compiled
def assign(state: State, names: Array) -> None:
    """Give every session the specialty in `names`."""
    for session in range(len(names)):
        if names[session] != state.name_of[session]:
            state.status[0].logged = 0
            _change(state, np.uint32(session), names[session])
            _try_loads(state)
            _settle_loads(state, True)
    _keep_if_best(state)
