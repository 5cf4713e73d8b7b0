"""How the study sums up the repeats of one backend on one case, and compares two such cells."""

from collections.abc import Callable, Iterable, Sequence

from mss_multi import Record, Status
from mss_multi.records import show_cost
from mss_multi.reporting.results import Cell, Results
from mss_multi.reporting.scores import NOISE_FACTOR, NOISE_SECONDS
from mss_multi.reporting.tables import Bold, figure

Clock = Callable[[Record], float]
Row = dict[str, Cell]
_FAILURES = {
    Status.MEMOUT: "out of memory",
    Status.UNSUPPORTED: "declined",
    Status.ERROR: "crashed",
    Status.INVALID: "invalid",
}


def whole_time(run: Record) -> float:
    return run.wall_seconds


def solver_time(run: Record) -> float:
    return run.wall_seconds if run.solve_seconds is None else run.solve_seconds


def rows_of(results: Results, order: Sequence[str] = ()) -> dict[str, Row]:
    """By the cases' names, with those of `order` first."""
    rows = {results.example[key].instance: row for key, row in results.cells.items()}
    return {name: rows[name] for name in (*order, *rows) if name in rows}


def is_proved(cell: Cell) -> bool:
    """By more than half of its runs."""
    return cell.seconds is not None


def median_run(cell: Cell) -> Record:
    """By cost, proof and time. Of two in the middle, the worse."""
    pairs = sorted(
        zip(cell.credits, cell.runs, strict=True),
        key=lambda pair: (pair[0] is None, pair[0] or (), pair[1].wall_seconds),
    )
    return pairs[len(pairs) // 2][1]


def cost_order(cell: Cell) -> tuple[bool, tuple[int, ...]]:
    credit = cell.credits[cell.runs.index(median_run(cell))]
    return credit is None, credit.cost if credit else ()


def beats(cell: Cell, rival: Cell, clock: Clock = whole_time) -> bool:
    """By a lower cost, then a proof, then a time that is lower by more than noise."""
    own, other = ((cost_order(side), not is_proved(side)) for side in (cell, rival))
    if own != other or not is_proved(cell):
        return own < other
    seconds, rival_seconds = (clock(median_run(side)) for side in (cell, rival))
    apart = max(_times(cell, clock)) < min(_times(rival, clock))
    return apart and rival_seconds > max(seconds + NOISE_SECONDS, seconds * NOISE_FACTOR)


def _times(cell: Cell, clock: Clock) -> list[float]:
    pairs = zip(cell.runs, cell.solved, strict=True)
    return [clock(run) if solved else run.time_limit for run, solved in pairs]


def unbeaten(row: Row) -> list[str]:
    return [name for name in row if not any(beats(rival, row[name]) for rival in row.values())]


def in_words(cell: Cell, *, with_cost: bool = False) -> str:
    run, proofs = median_run(cell), sum(cell.solved)
    if is_proved(cell):
        text = f"{figure(run.wall_seconds)} s"
        if with_cost:
            text = f"{show_cost(run.cost)} in {text}"
    elif run.status in _FAILURES and run.cost is None:
        text = _FAILURES[run.status]
    elif run.cost is None:
        text = "no schedule"
    else:
        text = show_cost(run.cost) if with_cost else f"no proof, cost {show_cost(run.cost)}"
    if 0 < proofs < len(cell.runs):
        return f"{text} ({proofs} of {len(cell.runs)} proved)"
    if proofs > 1 and not with_cost:
        times = _times(cell, whole_time)
        return f"{text} ({figure(min(times))} to {figure(max(times))})"
    return text


def marked(row: Row, backends: Iterable[str], *, with_cost: bool = False) -> list[str]:
    """The row's cells. Bold ones have a schedule, and no other cell beats them."""
    best = [name for name in unbeaten(row) if median_run(row[name]).cost is not None]
    texts = {name: in_words(cell, with_cost=with_cost) for name, cell in row.items()}
    return [Bold(texts[name]) if name in best else texts.get(name, "not run") for name in backends]
