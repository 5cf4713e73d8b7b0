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
    PAPER: ("“paper”: an ASP encoding like the source paper's", _ORANGE, "s"),
    COUNTING: ("“counting”: a stronger ASP encoding", _BLUE, "o"),
    COMPACT: ("“compact”: our search, which calls the solver", _GREEN, "D"),
}
_CHANGES = {
    "seed": "the random seed",
    "settings": "the solver's settings",
    "solver": "the solver",
    "encoding": "the encoding:\npaper or counting",
    COMPACT: "no encoding: compact\nin place of counting",
}
_KINDS = {
    "clingo": "ASP",
    "RC2": "MaxSAT",
    "Open-WBO": "MaxSAT",
    "Exact": "pseudo-Boolean",
    "CP-SAT": "CP",
    "HiGHS": "MIP",
}


@rc_context(STYLE)
def picture(grid: Grid) -> bytes:
    figure = Figure(figsize=(12, 4.9), layout="constrained")
    changes, times = figure.subplots(1, 2, width_ratios=[2, 3])
    _draw_changes(changes, grid)
    _draw_times(times, grid)
    figure.legend(*times.get_legend_handles_labels(), loc="outside lower center", ncols=2)
    png = io.BytesIO()
    figure.savefig(png, format="png", dpi=120)
    return png.getvalue()


def _draw_changes(axes: Axes, grid: Grid) -> None:
    factors = [
        geometric_mean(change.factor for change in changes)
        for changes in grid.changes(TUNING_CASES).values()
    ]
    bars = axes.barh([*_CHANGES.values()], [factor - 1 for factor in factors], left=1, color=_GREY)
    axes.bar_label(bars, [f"× {it:.1f}" if it < 10 else f"× {it:.0f}" for it in factors], padding=4)
    axes.set(xlim=(1, 4 * max(factors)), xlabel="typical factor in the time (log scale)")
    axes.set_title(f"What a change of one thing does ({len(TUNING_CASES)} cases)")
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
            proved = sum(cell.is_proved for cell in grid.column(entry, CASES))
            offset = {"xytext": (0, 7), "textcoords": "offset points"}
            text = f"{proved}/{len(CASES)}"
            axes.annotate(text, (seconds, place), color=colour, ha="center", size=8, **offset)
    axes.axvline(SECONDS, color=_GREY, linestyle="dashed", linewidth=1, label="time limit")
    labels = [f"{name}\n({_KINDS[name]})" for name in names]
    axes.set(yticks=range(len(names)), yticklabels=labels, ylim=(len(names) - 0.5, -0.7))
    axes.set_xlabel(f"typical seconds to a proof (log scale); a time-out counts as {SECONDS} s")
    axes.set_title(f"Each solver's time, and how many of {len(CASES)} cases it proves")
    log_axis(axes, "x")
