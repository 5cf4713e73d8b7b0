"""The study's report: our figures beside those of Galatà, Maratea and Mochi (2023)."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from statistics import fmean, median

from matplotlib.axes import Axes

from benchmarks.measuring import BASELINE_THREADS, MAIN, charged, table
from mss_multi import Record
from mss_multi.files import write_atomically
from mss_multi.reporting.markdown import machine_in_words
from mss_multi.reporting.plots import log_axis, render
from mss_multi.reporting.statistics import shifted_geometric_mean
from mss_multi.reporting.tables import figure

DAYS, SEEDS = range(30, 181, 30), range(1, 11)
SOLVERS, FORMULATIONS = (*MAIN, "mip"), ("direct", "translated", "compact")
COLUMNS = ("baseline", *MAIN)
PAPER_TABLE_2 = {
    "A": (1.7, 0.3, 1.8, 2.0, 0.9, 1.9, 0.8, 2.2, 0.9, 0.9),
    "C": (1.7, 0.2, 1.1, 3.0, 2.2, 1.0, 0.6, 1.6, 0.8, 5.2),
    "D": (1.7, 0.3, 4.3, 2.0, 0.9, 2.1, 0.6, 2.3, 0.9, 0.8),
}
PAPER_MEAN_OF_B = 3
PAPER_ON_IMPERIA = {"targets": "under 1 s", "needs": "5.8 s"}

Runs = Sequence[Record]

ACCOUNT = """\
**The formulation.** `direct` and `translated` have a Boolean for each session and specialty. Many
sessions are interchangeable, so a solver meets each schedule under countless names, and to prove
an optimum above zero it must count sessions. `compact` decides only shares and counts, and does
the counting bound before the solver starts. That shared work is the same for every solver, and is
on each one's clock. Compare along a row to see what it is worth.

**The solver.** Compare down a column. CP-SAT and SCIP have a linear relaxation, which adds up
shares for nothing. clingo and RC2 learn clauses, and count only as well as their encoding of the
sums lets them: RC2 gets trees of partial sums, where the `direct` ASP program has plain `#count`
aggregates. That favours the relaxation on the targets problem. Where the optimum is zero on every
level, as in these needs instances, there is nothing to prove: the task is to find a schedule that
repeats weekly, which suits clause learning.

**The translation.** `translated` is the ASP program made linear, so its times include grounding and
translating an atom for every possible count. The gap between a solver's `direct` and `translated`
is the price of that route. A comparison by translation alone charges it to the solver."""


def write_study(out: Path, *, scenarios: Runs, targets: Runs, needs: Runs) -> None:
    plot = render("figure2", "", partial(_figure_2, runs=scenarios))
    write_atomically(out / "figure2.png", plot.png)
    write_atomically(out / "figure2.pdf", plot.pdf)
    first = scenarios[0]
    machine = machine_in_words(first.machine)
    blocks = [
        "# The paper's experiments, and the formalisms compared",
        'After Galatà, Maratea and Mochi, "Master Surgical Scheduling via Answer Set Programming '
        'Tested on Real Data" (2023, CC BY 4.0), whose figures are from a Ryzen 5 2600 with six '
        f"cores, clingo 5.4.0 and 30 s. Ours are from one run each on {machine}, "
        f"with a limit of {first.time_limit:g} s, which a run without a proof counts as.",
        f"The baseline is the paper's method: `asp:direct` with `usc` on {BASELINE_THREADS} "
        "threads. All else has one, and a solver's bare name means `compact`. Our scenarios are "
        "made-up hospitals of the same kind as the paper's, not the same ones, so compare the "
        "spread and not single instances. Imperia is the authors' own file. "
        "`python -m benchmarks.study` repeats it all.",
        "## Figure 2: scenario A from 30 to 180 days",
        "![Seconds by days](figure2.png)",
        "Ten instances in each box, with whiskers at the least and the most, and a triangle at the "
        "mean. The paper has a mean under 10 s, and at most 30 s, at 180 days. Our means:",
        table(["days", *COLUMNS], ([str(it), *_means(scenarios, "A", it)] for it in DAYS)),
        "## Table 2: the scenarios at 90 days",
        *_table_2(scenarios),
        "Every run: [baseline](baseline/report.md), [compact](scenarios/report.md).",
        "## The formalisms",
        "Runs proved, and their shifted geometric mean in seconds.",
        *_formalisms("targets", targets),
        *_formalisms("needs", needs),
        "## What the formulation explains, and what the solver does",
        ACCOUNT,
    ]
    write_atomically(out / "report.md", "\n\n".join(blocks) + "\n")


def _of(runs: Runs, name: str, family: str, days: int) -> Runs:
    chosen = (it for it in runs if it.name == name and it.instance.startswith(f"{family}_"))
    return sorted((it for it in chosen if f" {days} " in it.instance), key=lambda it: it.instance)


def _seconds(run: Record) -> str:
    return figure(run.wall_seconds) if run.status.proved else "no proof"


def _means(runs: Runs, family: str, days: int) -> Iterator[str]:
    for name in COLUMNS:
        its = _of(runs, name, family, days)
        unproved = sum(not it.status.proved for it in its)
        yield figure(fmean(map(charged, its))) + f" ({unproved} unproved)" * bool(unproved)


def _figure_2(axes: Axes, runs: Runs) -> None:
    boxes = []
    for number, name in enumerate(COLUMNS):
        drawn = axes.boxplot(
            [[charged(it) for it in _of(runs, name, "A", days)] for days in DAYS],
            positions=[days + 6 * number - 9 for days in DAYS],
            widths=5,
            whis=(0, 100),
            showmeans=True,
            patch_artist=True,
            boxprops={"facecolor": f"C{number}", "alpha": 0.6},
            medianprops={"color": "black"},
            meanprops={"markerfacecolor": "white", "markeredgecolor": "black", "markersize": 4},
        )
        boxes.append(drawn["boxes"][0])
    axes.set_xticks(DAYS, map(str, DAYS))
    axes.set(xlabel="days", ylabel="seconds", xlim=(DAYS[0] - 15, DAYS[-1] + 15))
    log_axis(axes, "y")
    axes.legend(boxes, COLUMNS, loc="center left", bbox_to_anchor=(1, 0.5))


def _table_2(runs: Runs) -> Iterator[str]:
    paper = {name: fmean(times) for name, times in PAPER_TABLE_2.items()} | {"B": PAPER_MEAN_OF_B}
    rows = ([it, f"{paper[it]:.1f}", *_means(runs, it, 90)] for it in "ABCD")
    yield table(["mean seconds", "the paper", *COLUMNS], rows)
    columns = {}
    for family, times in PAPER_TABLE_2.items():
        columns[f"{family}: paper"] = map(str, times)
        for name in ("baseline", "asp"):
            columns[f"{family}: {name}"] = map(_seconds, _of(runs, name, family, 90))
    yield table(["instance", *columns], zip(map(str, SEEDS), *columns.values(), strict=True))


def _formalisms(problem: str, runs: Runs) -> Iterator[str]:
    by_spec = {spec: [it for it in runs if it.name == spec] for spec in {it.name for it in runs}}
    mean = {spec: shifted_geometric_mean([*map(charged, its)]) for spec, its in by_spec.items()}

    def cell(spec: str) -> str:
        proved = sum(it.status.proved for it in by_spec.get(spec, ()))
        return f"{proved} of {len(by_spec[spec])}, {figure(mean[spec])}" if spec in mean else "-"

    def spread(formulation: str) -> str:
        means = {it: mean[f"{it}:{formulation}"] for it in SOLVERS}
        best, worst = min(means, key=means.get), max(means, key=means.get)
        return f"{figure(means[worst] / means[best])} on `{formulation}` ({best} to {worst})"

    yield f"### The {problem} problem ([every run]({problem}/report.md))"
    rows = ([name, *(cell(f"{name}:{it}") for it in FORMULATIONS)] for name in SOLVERS)
    yield table(["solver", *FORMULATIONS], rows)
    gains = [mean[f"{name}:direct"] / mean[f"{name}:compact"] for name in SOLVERS]
    yield (
        f"Changing from `direct` to `compact` gains a factor of {figure(min(gains))} to "
        f"{figure(max(gains))} (median {figure(median(gains))}), or more where runs reached the "
        f"limit. From the fastest solver to the slowest is a factor of {spread('direct')}, and "
        f"{spread('compact')}."
    )
    translated = {name: mean[f"{name}:translated"] / mean["asp:direct"] for name in SOLVERS[1:]}
    yield (
        "The authors' comparison sets clingo against translations of its ground program. As "
        "multiples of `asp:direct`, with unproved runs at the limit, they take: "
        + ", ".join(f"`{name}` {figure(ratio)}" for name, ratio in translated.items())
        + "."
    )
    if real := {it.name: _seconds(it) for it in runs if it.instance == "Imperia"}:
        yield f"Seconds on Imperia (real data), where the paper has {PAPER_ON_IMPERIA[problem]}:"
        rows = ([name, *(real.get(f"{name}:{it}", "-") for it in FORMULATIONS)] for name in SOLVERS)
        yield table(["solver", *FORMULATIONS], rows)
