"""The plots of a report."""

import io
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from statistics import fmean
from typing import Any, NamedTuple

from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

from mss_multi.reporting.results import Results
from mss_multi.reporting.statistics import PARTS, mean_gaps, measured, split

STYLE: Any = {
    "text.parse_math": False,  # a $ in a label is a dollar
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.alpha": 0.3,
    "legend.frameon": False,
    "pdf.fonttype": 42,
}
_COLOURS = (
    *(f"C{number}" for number in range(10)),
    *("black", "navy", "gold", "darkgreen", "magenta"),
)
_MARKERS = "os^Dv<>Ph*Xdpx+"
_DASHES = ("-", "--", "-.", ":", (0, (7, 2)), (0, (4, 1, 1, 1, 1, 1)), (0, (2, 3)))
_MOST_MARKS = 12
_MOMENTS = 200


class Plot(NamedTuple):
    name: str
    caption: str
    png: bytes
    pdf: bytes


def plots(results: Results) -> Iterator[Plot]:
    proofs = any(
        cell.seconds is not None for row in results.cells.values() for cell in row.values()
    )
    has_data = {"cost": bool(results.best), "phases": any(measured(results).values())}
    for name, (draw, caption) in _PLOTS.items():
        if has_data.get(name, proofs):
            yield render(name, caption, partial(draw, results=results))


def render(name: str, caption: str, draw: Callable[[Axes], None]) -> Plot:
    with rc_context(STYLE), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # such as a label's letter that the font lacks
        figure = Figure(figsize=(7.5, 3.8), layout="constrained")
        draw(figure.subplots())
        png, pdf = io.BytesIO(), io.BytesIO()
        figure.savefig(png, format="png", dpi=120)
        # Reuse the layout, which takes half of the time to compute.
        figure.set_layout_engine("none")
        figure.savefig(pdf, format="pdf", metadata={"CreationDate": None})
    return Plot(name, caption, png.getvalue(), pdf.getvalue())


def log_axis(axes: Axes, which: str) -> None:
    """A logarithmic axis with plain numbers. Call it once the data are drawn."""
    axes.set(**{f"{which}scale": "log"})
    axis = axes.xaxis if which == "x" else axes.yaxis
    low, high = axis.get_view_interval()
    steps = (
        (1,) if high > 300 * low else (1, 2, 5) if high > 5 * low else (1, 1.2, 1.5, 2, 3, 4, 5, 7)
    )
    axis.set_major_locator(LogLocator(subs=steps))
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.10g}"))
    axis.set_minor_formatter(NullFormatter())


def _look(results: Results, backend: str, points: int) -> dict[str, Any]:
    """Return the style of a backend's line.

    Dashes and markers tell the lines apart in black and white, and where they overlap.
    """
    number, spacing = results.backends.index(backend), max(1, points // _MOST_MARKS)
    return {
        "color": _COLOURS[number % len(_COLOURS)],
        "linestyle": _DASHES[number % len(_DASHES)],
        "marker": _MARKERS[number % len(_MARKERS)],
        "markersize": 4.5,
        "markevery": (number * spacing // len(results.backends), spacing),
    }


def _short(name: str) -> str:
    return name if len(name) <= 32 else f"{name[:15]}…{name[-16:]}"


def _legend(axes: Axes, names: list[str]) -> None:
    axes.legend(
        axes.lines, map(_short, names), loc="center left", bbox_to_anchor=(1, 0.5), handlelength=3.5
    )


def _costs(axes: Axes, results: Results) -> None:
    moments = [run.trace[0].seconds if run.trace else run.wall_seconds for run in results.records]
    first = max(1e-4, 0.7 * min(moments))
    last = max(2 * first, 1.1 * max(run.wall_seconds for run in results.records))
    times = [first * (last / first) ** (n / _MOMENTS) for n in range(_MOMENTS + 1)]
    for name in results.backends:
        gaps = [100 * gap for gap in mean_gaps(results, name, times)]
        axes.step(times[: len(gaps)], gaps, where="post", **_look(results, name, len(gaps)))
    axes.set(xlabel="seconds", ylabel="mean gap to the best known cost, %", ylim=(-3, 103))
    log_axis(axes, "x")
    _legend(axes, results.backends)


def _cactus(axes: Axes, results: Results) -> None:
    for name in results.backends:
        times = sorted(cell.seconds for cell in results.cells_of(name) if cell.seconds is not None)
        axes.plot(range(1, len(times) + 1), times, **_look(results, name, len(times)))
    axes.set(xlabel="instances solved", ylabel="seconds for one instance")
    axes.set_xlim(0, len(results.cells) * 1.02 + 0.3)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    log_axis(axes, "y")
    _legend(axes, results.backends)


def _profile(axes: Axes, results: Results) -> None:
    factors: dict[str, list[float]] = {name: [] for name in results.backends}
    for row in results.cells.values():
        times = {
            name: max(cell.seconds, 1e-6) for name, cell in row.items() if cell.seconds is not None
        }
        for name, seconds in times.items():
            factors[name].append(seconds / min(times.values()))
    widest = max(2.0, 1.2 * max(factor for ratios in factors.values() for factor in ratios))
    for name, ratios in factors.items():
        reached = {1.0: 0.0}
        for count, factor in enumerate(sorted(ratios), 1):
            reached[factor] = 100 * count / len(results.cells)
        reached[widest] = max(reached.values())
        axes.step(
            list(reached), list(reached.values()), where="post", **_look(results, name, len(ratios))
        )
    axes.set(xlabel="within this factor of the fastest", ylabel="% of instances", ylim=(-3, 103))
    log_axis(axes, "x")
    _legend(axes, results.backends)


def _sizes(axes: Axes, results: Results) -> None:
    for name in results.backends:
        cells = [cell for cell in results.cells_of(name) if cell.seconds is not None]
        sizes, times = (
            [cell.runs[0].sessions for cell in cells],
            [cell.seconds or 0 for cell in cells],
        )
        look: dict[str, Any] = {**_look(results, name, 1), "linestyle": "none", "alpha": 0.7}
        axes.plot(sizes, times, **look)
    axes.set(xlabel="sessions", ylabel="seconds")
    log_axis(axes, "x")
    log_axis(axes, "y")
    _legend(axes, results.backends)


def _phases(axes: Axes, results: Results) -> None:
    timed = {name: runs for name, runs in measured(results).items() if runs}
    means = [max(fmean(run.wall_seconds for run in runs), 1e-9) for runs in timed.values()]
    left = [0.0] * len(timed)
    for number, colour in enumerate(("#9ecae1", "#fdae6b", "#2f4b6e")):
        seconds = [fmean(split(run)[number] for run in runs) for runs in timed.values()]
        widths = [100 * part / mean for part, mean in zip(seconds, means, strict=True)]
        axes.barh(range(len(timed)), widths, 0.6, left, label=PARTS[number], color=colour)
        left = [a + b for a, b in zip(left, widths, strict=True)]
    labels = [f"{_short(name)} ({mean:.3g} s)" for name, mean in zip(timed, means, strict=True)]
    axes.set_yticks(range(len(timed)), labels)
    axes.set(xlabel="% of the mean wall time", xlim=(0, 100))
    axes.invert_yaxis()
    axes.grid(axis="y", visible=False)
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5))


_PLOTS = {
    "cost": (
        _costs,
        "Cost against time: how far each backend's schedules are from the best known cost. Lower "
        "is better. A run's gap is (cost - best) / (cost + 1), on the first level at which the two "
        "differ. It is 100 % while the run has no schedule. A gap can rise when one level reaches "
        "its best value, because the next level is then measured.",
    ),
    "phases": (
        _phases,
        "Where the time goes: the parts of each backend's mean time. Long runs affect a mean most.",
    ),
    "cactus": (
        _cactus,
        "Cactus plot: the time of each instance that a backend solved, fastest first. A lower line "
        "means faster proofs, and a longer line means more of them.",
    ),
    "profile": (
        _profile,
        "Performance profile: the percentage of the instances that each backend solved within a "
        "given factor of the fastest backend's time. Higher is better.",
    ),
    "size": (_sizes, "Time against size: one mark for each solved instance."),
}
