"""The study's own pictures, as PNG."""

import io
from collections.abc import Mapping, Sequence
from math import ceil
from statistics import median

from matplotlib import rc_context
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from benchmarks.study_cells import Row, in_words, is_proved, median_run, solver_time
from mss_multi.reporting.plots import STYLE, log_axis
from mss_multi.reporting.tables import figure as rounded

_BEFORE, _SOLVER = {"facecolor": "#e6a23c"}, {"facecolor": "#1f5f99"}
_UNPROVED = {"facecolor": "#eeeeee", "edgecolor": "#bbbbbb"}


@rc_context(STYLE)
def question_plot(rows: Mapping[str, Row], backends: Sequence[str]) -> bytes:
    """A panel for each case, and one more for the legend."""
    lines = ceil((len(rows) + 1) / 3)
    figure = Figure(figsize=(10, 2.6 * lines), layout="constrained")
    panels = list(figure.subplots(lines, 3, sharey=True).flat)
    for axes, (title, row) in zip(panels, rows.items(), strict=False):
        limit = max(cell.runs[0].time_limit for cell in row.values())
        for name, cell in row.items():
            place, run = backends.index(name), median_run(cell)
            if is_proved(cell):
                before = run.wall_seconds - solver_time(run)
                axes.barh(place, before, **_BEFORE)
                bar = axes.barh(place, solver_time(run), left=before, **_SOLVER)
                axes.bar_label(bar, [rounded(run.wall_seconds)], padding=2, fontsize=8)
            else:
                bar = axes.barh(place, limit, **_UNPROVED)
                axes.bar_label(bar, [in_words(cell)], label_type="center", fontsize=7)
        axes.set(title=title, xlabel="seconds to a proof", xlim=(0, 1.15 * limit))
        axes.grid(visible=False, axis="y")
    panels[0].set(yticks=range(len(backends)), yticklabels=backends)
    panels[0].set_ylim(len(backends) - 0.4, -0.6)
    for axes in panels[len(rows) :]:
        axes.set_axis_off()
    keys = [
        Patch(label="grounding, translation and decoding", **_BEFORE),
        Patch(label="the solver", **_SOLVER),
        Patch(label="no proof within the limit", **_UNPROVED),
    ]
    panels[len(rows)].legend(handles=keys, loc="center")
    return _png(figure)


@rc_context(STYLE)
def growth_plot(seconds: Mapping[str, Mapping[int, Sequence[float]]]) -> bytes:
    """From each method's times at each number of days."""
    figure = Figure(figsize=(7.5, 3.8), layout="constrained")
    axes = figure.subplots()
    for (name, by_days), marker in zip(seconds.items(), "os^Dv<>", strict=False):
        days, times = list(by_days), by_days.values()
        axes.plot(days, [*map(median, times)], marker=marker, label=name)
        axes.fill_between(days, [*map(min, times)], [*map(max, times)], alpha=0.15)
    ticks = sorted({days for by_days in seconds.values() for days in by_days})
    axes.set(xlabel="days", ylabel="seconds: median, least and most", xticks=ticks)
    log_axis(axes, "y")
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5))
    return _png(figure)


def _png(figure: Figure) -> bytes:
    png = io.BytesIO()
    figure.savefig(png, format="png", dpi=120)
    return png.getvalue()
