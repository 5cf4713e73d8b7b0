"""The study's one picture: the times, and how much each choice changes them."""

import io
from statistics import geometric_mean

from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from benchmarks.study.grid import Grid
from benchmarks.study.plan import (
    CASES,
    COMPACT,
    COUNTING,
    PAPER,
    SECONDS,
    SOLVERS,
    TUNING_CASES,
    Entry,
)
from mss_multi.reporting.plots import STYLE, log_axis

_GREY, _ORANGE, _BLUE, _GREEN = "#8a939e", "#d9730d", "#1f5f99", "#2a8a4a"
_MODELS = {
    PAPER: ("ASP encoding “paper”", _ORANGE, "s"),
    COUNTING: ("ASP encoding “counting”", _BLUE, "o"),
    COMPACT: ("“compact”: no ASP, and a shared search", _GREEN, "D"),
}
_CHANGES = {
    "seed": ("another seed", _GREY),
    "settings": ("another setting", _GREY),
    "solver": ("another solver", _GREY),
    "encoding": ("the other encoding", _BLUE),
    COMPACT: ("compact, for counting", _GREEN),
}


@rc_context(STYLE)
def picture(grid: Grid) -> bytes:
    figure = Figure(figsize=(11, 4.4), layout="constrained")
    changes, times = figure.subplots(1, 2, width_ratios=[2, 3])
    _draw_changes(changes, grid)
    _draw_times(times, grid)
    png = io.BytesIO()
    figure.savefig(png, format="png", dpi=120)
    return png.getvalue()


def _draw_changes(axes: Axes, grid: Grid) -> None:
    factors = [
        geometric_mean(change.factor for change in changes)
        for changes in grid.changes(TUNING_CASES).values()
    ]
    labels, colours = zip(*_CHANGES.values(), strict=True)
    bars = axes.barh(labels, [factor - 1 for factor in factors], left=1, color=colours)
    axes.bar_label(bars, [f"× {it:.1f}" if it < 10 else f"× {it:.0f}" for it in factors], padding=4)
    axes.set(xlim=(1, 3 * max(factors)), xlabel="typical factor between the two times")
    axes.set_title(f"Change one thing ({len(TUNING_CASES)} cases)")
    log_axis(axes, "x")
    axes.invert_yaxis()
    axes.grid(visible=False, axis="y")


def _draw_times(axes: Axes, grid: Grid) -> None:
    names = [*SOLVERS]
    for model, (label, colour, marker) in _MODELS.items():
        entries = [Entry(solver, model) for solver in SOLVERS]
        times = [grid.typical(entry, CASES) for entry in entries]
        axes.plot(times, range(len(names)), marker, color=colour, label=label, markersize=8)
        for place, (entry, seconds) in enumerate(zip(entries, times, strict=True)):
            proved = str(sum(cell.is_proved for cell in grid.column(entry, CASES)))
            offset = {"xytext": (0, 7), "textcoords": "offset points"}
            axes.annotate(proved, (seconds, place), color=colour, ha="center", **offset)
    axes.axvline(SECONDS, color=_GREY, linestyle="dashed", linewidth=1)
    axes.set(yticks=range(len(names)), yticklabels=names, ylim=(len(names) - 0.5, -0.7))
    axes.set_xlabel(f"typical seconds to a proof; a time-out counts as {SECONDS} s")
    axes.set_title(f"Time, and the number of the {len(CASES)} cases that were proved")
    log_axis(axes, "x")
    axes.legend(loc="upper center", bbox_to_anchor=(0.45, -0.16), ncols=3, frameon=False)
