"""The study's report, from its stored runs alone. Every finding in it is computed."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import fmean

from benchmarks.measuring import charged, table
from mss_multi import Record
from mss_multi.files import write_atomically
from mss_multi.model.wording import counted, listed
from mss_multi.reporting.findings import Findings, place_in_words, winner_in_words
from mss_multi.reporting.report import SCORE_IN_WORDS, TIME_IN_WORDS, machine_in_words
from mss_multi.reporting.results import Results
from mss_multi.reporting.scores import Scores
from mss_multi.reporting.statistics import gap_table, time_table, whole_median
from mss_multi.reporting.tables import Bold, Table, escaped, figure
from mss_multi.runner.store import read_folder

FORMULATIONS = ("direct", "translated", "compact")
PAPER_SECONDS = {
    "A": (1.7, 0.3, 1.8, 2.0, 0.9, 1.9, 0.8, 2.2, 0.9, 0.9),
    "B": (3,),  # the paper gives only the mean
    "C": (1.7, 0.2, 1.1, 3.0, 2.2, 1.0, 0.6, 1.6, 0.8, 5.2),
    "D": (1.7, 0.3, 4.3, 2.0, 0.9, 2.1, 0.6, 2.3, 0.9, 0.8),
}


def write_study(out: Path, names: Sequence[str]) -> Path:
    parts = {name: Findings(Results(*read_folder(out / name))) for name in names}
    machines = {
        machine_in_words(it.machine) for part in parts.values() for it in part.results.records
    }
    blocks = [
        "# The solvers compared",
        f"All hospitals here are made up. The runs are from {escaped(listed(sorted(machines)))}. "
        "`python -m benchmarks.study` repeats them, and `--report-only` rebuilds the reports. A "
        "solver's bare name means the `compact` formulation. `control` is a plain depth-first "
        "search: the floor. The limits are short, and a longer one may give another order.",
        *_hospitals(parts["hospitals"]),
        *_scenarios(parts),
        *_formulations(parts["formulations"]),
        "## How it was measured",
        _conditions(parts),
        *(
            f"> **Warning** ({name}). {escaped(warning)}"
            for name, part in parts.items()
            for warning in (*part.warnings(), *_faults(part.results))
        ),
        SCORE_IN_WORDS,
    ]
    write_atomically(out / "report.md", "\n\n".join(blocks) + "\n")
    return out / "report.md"


def _family(run: Record) -> str:
    return run.instance.partition("_")[0]


def _by_family(results: Results) -> dict[str, Results]:
    return {
        family: Results([it for it in results.records if _family(it) == family], results.notes)
        for family in dict.fromkeys(map(_family, results.example.values()))
    }


def _hospitals(findings: Findings) -> Iterator[str]:
    results = findings.results
    families = {name: Scores(its) for name, its in _by_family(results).items()}
    columns = {"all": findings.scores, **families}
    yield "## Which solver wins on which hospital"
    yield escaped(" ".join(findings.verdict()))
    yield "\n".join(f"- `{name}`: {_winner(scores)}" for name, scores in families.items())
    yield (
        "The score, with the place in brackets; a range is a tie, and bold marks those that "
        "nobody clearly leads. Each heading has the number of instances that were ranked."
    )
    headings = [f"{name} ({len(scores.ranked)})" for name, scores in columns.items()]
    order = dict.fromkeys([*findings.scores.score, *results.backends])
    rows = ([name, *(_score(it, name) for it in columns.values())] for name in order)
    yield table(["backend", *headings], rows)
    if findings.scores.ranked:
        yield findings.head_to_head().markdown()
    yield (
        "The mean cost above the best known. A level counts only the runs that match the best on "
        "those before it, and their number is in brackets:"
    )
    yield gap_table(results).markdown()
    yield "![Cost against time](hospitals/plots/cost.png)"
    yield "### Where the time goes, and what the solvers counted"
    yield TIME_IN_WORDS
    yield time_table(results).markdown()
    yield "![Where the time goes](hospitals/plots/phases.png)"
    yield (
        "Each call is a model that the shared search gave to the solver. These figures say what "
        "each solver did with its time. They do not show why one wins, and no cause is claimed. "
        "Open-WBO cannot be interrupted, so each of its calls runs in a fork, which adds a few "
        "milliseconds to its time."
    )


def _winner(scores: Scores) -> str:
    return f"{escaped(winner_in_words(scores))}." if scores.ranked else "all too easy to rank."


def _score(scores: Scores, name: str) -> str:
    if name not in scores.score:
        return "-"
    text = f"{scores.score[name]:.0f} ({place_in_words(scores, name)})"
    return Bold(text) if name in scores.leaders else text


def _scenarios(parts: dict[str, Findings]) -> Iterator[str]:
    compact = parts["scenarios"].results
    yield "## The paper's scenarios"
    yield (
        'Galatà, Maratea and Mochi, "Master Surgical Scheduling via Answer Set Programming Tested '
        'on Real Data" (2023, CC BY 4.0), used a Ryzen 5 2600 with six cores, clingo 5.4.0 and '
        "30 s. Our 90-day instances are of the same kind, but not the same ones. The baseline is "
        "their method, `asp:direct` with `usc`. These are mean seconds. A run without a proof "
        "counts as its limit, so a mean that has any is only a lower bound."
    )
    runs: dict[str, Sequence[Record]] = {}
    for name in ("baseline", "baseline-4"):
        first = (its := parts[name].results.records)[0]
        label = f"baseline, {counted(first.threads, 'thread')}"
        runs.setdefault(f"{label} on {counted(first.machine.cores, 'core')}", its)
    runs |= {name: compact.runs_of(name) for name in compact.backends}
    paper = [fmean(seconds) for seconds in PAPER_SECONDS.values()]
    rows = [["the paper", *(f"{it:.1f}" for it in (*paper, fmean(paper)))]]
    for name, its in runs.items():
        means = (_mean([it for it in its if _family(it) == family]) for family in PAPER_SECONDS)
        rows.append([name, *means, _mean(its)])
    yield table(["method", *PAPER_SECONDS, "all"], rows)
    yield "This is how the solvers rank on `compact`. " + escaped(
        " ".join(parts["scenarios"].verdict())
    )


def _mean(runs: Sequence[Record]) -> str:
    if not runs:
        return "-"
    unproved = sum(not it.status.proved for it in runs)
    return figure(fmean(map(charged, runs))) + f" ({unproved} of {len(runs)} unproved)" * bool(
        unproved
    )


def _formulations(findings: Findings) -> Iterator[str]:
    results = findings.results
    yield "## The formulations"
    yield (
        "The paper's targets and needs problems, on 30 days. `direct` has a Boolean for each "
        "session and specialty, `translated` is the ground ASP program made linear, and `compact` "
        "decides shares and counts. Scores and places are among the solvers of one formulation."
    )
    rows, verdicts = [], []
    for formulation in FORMULATIONS:
        runs = [it for it in results.records if it.name.endswith(f":{formulation}")]
        part = Findings(Results(runs, results.notes))
        verdicts.append(f"- `{formulation}`: {_winner(part.scores)}")
        for line in part.summaries:
            its = part.results.runs_of(line.backend)
            found = f"{sum(it.cost is not None for it in its)} of {len(its)}"
            size = whole_median(it.variables for it in its)
            rows.append([line.backend, _score(part.scores, line.backend), found, _mean(its), size])
    yield "\n".join(verdicts)
    headings = ["backend", "score (place)", "runs with a schedule", "mean s", "median variables"]
    yield table(headings, rows)
    yield "A run without a proof counts as its limit in the mean. The medians of time and counts:"
    yield time_table(results).markdown()


def _conditions(parts: dict[str, Findings]) -> str:
    rows = []
    for name, part in parts.items():
        runs = part.results.records
        conditions = (
            {it.time_limit for it in runs},
            {it.threads for it in runs},
            {it.jobs for it in runs},
        )
        sizes = len(part.results.cells), len({it.seed for it in runs})
        rows.append(
            [
                name,
                *map(str, sizes),
                *(", ".join(f"{it:g}" for it in sorted(its)) for its in conditions),
            ]
        )
    headings = ["part", "instances", "repeats", "limit s", "threads", "jobs at once"]
    links = listed(f"[{name}]({name}/report.md)" for name in parts)
    return f"{Table(headings, rows).markdown()}\n\nEvery run, version and setting: {links}."


def _faults(results: Results) -> Iterator[str]:
    if results.failed:
        yield f"{counted(len(results.failed), 'run')} crashed or gave an invalid schedule."
    if results.disagreements:
        yield f"Refuted: {counted(len(results.disagreements), 'claim')}."
