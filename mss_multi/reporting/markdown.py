"""report.md."""

import re
from collections.abc import Iterable, Iterator, Sequence

from mss_multi.model import Status
from mss_multi.model.wording import counted, listed
from mss_multi.records import Disagreement, Machine, Record
from mss_multi.reporting import tables
from mss_multi.reporting.findings import Findings
from mss_multi.reporting.results import Results
from mss_multi.reporting.statistics import SHIFT_SECONDS
from mss_multi.reporting.tables import Table, escaped

_OPEN_ROWS = 30  # a longer table is folded away
_MOST_OUTPUTS = 5  # the others are in results.jsonl


def report_markdown(findings: Findings, plots: dict[str, str]) -> str:
    """`plots` has the caption of each picture, by its path."""
    results = findings.results
    blocks = [
        "# Solver comparison",
        *_disagreements(results),
        escaped(" ".join(findings.sentences())),
        *(f"> **Warning.** {escaped(warning)}" for warning in findings.warnings()),
        *_troubles(results),
    ]
    if results.records:
        blocks += [
            *_summary(findings),
            *(["## Plots"] if plots else []),
            *(
                f"![{caption.partition(':')[0]}]({path})\n\n{caption}"
                for path, caption in plots.items()
            ),
            "## Instances",
            "Wall seconds to a proof: the median, where there are repeats. The fastest is in bold.",
            _folded(tables.instance_table(results)),
            "## Validation",
            "One validator, independent of the backends, checks each schedule and computes its "
            "cost. These are the schedules that keep each rule.",
            tables.rule_table(results).markdown(),
            "## Resources",
            "Medians over each backend's runs. Variables and constraints are summed over the "
            "models that a run gives to its solver, before the solver's own translation.",
            tables.resource_table(results).markdown(),
            *_setup(results),
        ]
    return "\n\n".join(blocks) + "\n"


def _disagreements(results: Results) -> Iterator[str]:
    if results.disagreements:
        yield "## Disagreements"
        yield "These claims are wrong, and their runs do not count as solved."
        yield _claims(results, results.disagreements)
        yield "## Finding"


def _troubles(results: Results) -> Iterator[str]:
    if results.notes.unreadable:
        yield "## Unreadable files"
        yield "\n".join(f"- {escaped(message)}" for message in results.notes.unreadable)
    troubled = (Status.ERROR, Status.INVALID, Status.MEMOUT, Status.UNSUPPORTED)
    if runs := [run for run in results.records if run.status in troubled]:
        yield "## Failed runs"
        rows = [[results.title(run), run.name, str(run.status), run.message] for run in runs]
        yield _folded(Table(["instance", "backend", "status", "cause"], rows, 4))
        for run in [run for run in runs if run.output][:_MOST_OUTPUTS]:
            yield escaped(f"The last output of {run.name} on {results.title(run)}:")
            yield _fenced(run.output)
    if results.other_objectives:
        yield "## An encoding with another objective"
        yield (
            "The supplied encoding has another objective than ours, or other rules. "
            "That is no fault of the solver, and these runs do not count as solved."
        )
        yield _claims(results, results.other_objectives)


def _claims(results: Results, claims: Sequence[Disagreement]) -> str:
    rows = [[results.title(record), record.name, reason] for record, reason in claims]
    return _folded(Table(["instance", "backend", "what differs"], rows, 3))


def _summary(findings: Findings) -> Iterator[str]:
    yield "## Summary"
    yield tables.summary_table(findings.summaries_with_best).markdown()
    yield (
        "A run is solved when it proves an optimum or infeasibility. An unsolved one counts as the "
        "time limit in the total and in SGM, and as twice the limit in PAR2, which is a mean. "
        f"SGM is the geometric mean, shifted by {SHIFT_SECONDS} s. A win is the least time on an "
        "instance, and the virtual best takes the best backend for each."
    )
    if findings.ratios:
        yield f"### Time as a multiple of {escaped(findings.ratios[0].reference)}"
        yield tables.ratio_table(findings.ratios).markdown()
        yield "Geometric means over the instances, with a bootstrap over instances and repeats."


def _setup(results: Results) -> Iterator[str]:
    def each(values: Iterable[object]) -> str:
        return "; ".join(map(str, dict.fromkeys(values)))

    def spec(run: Record) -> str:
        return run.backend + (f" with the encoding {run.encoding}" if run.encoding else "")

    records = results.records
    yield "## Setup"
    runs = {name: results.runs_of(name) for name in results.backends}
    rows = [
        [name, each(map(spec, its)), each(it.version for it in its)] for name, its in runs.items()
    ]
    yield Table(["backend", "given as", "version"], rows, 3).markdown()
    facts = {
        "Limits of a run": each(
            f"{it.time_limit:g} s, {it.memory_limit:,} MB, {counted(it.threads, 'thread')}"
            for it in records
        ),
        "Jobs at once": each(it.jobs for it in records),
        "Seeds": listed(sorted({it.seed for it in records})),
        "Machine": each(
            machine_in_words(it) for it in dict.fromkeys(run.machine for run in records)
        ),
        "Hosts": str(len({it.host for it in records})),
        "mss-multi": each(it.mss_multi for it in records),
        "Date": listed(sorted({it.finished[:10] for it in records})),
    }
    yield "\n".join(f"- {name}: {escaped(value)}" for name, value in facts.items())
    if commands := "\n".join(results.notes.commands):
        yield f"To repeat it:\n\n{_fenced(commands)}"


def _fenced(text: str) -> str:
    fence = "`" * max([3, *(len(ticks) + 1 for ticks in re.findall("`+", text))])
    return f"{fence}\n{text}\n{fence}"


def machine_in_words(machine: Machine) -> str:
    return (
        f"{machine.processor}, {counted(machine.cores, 'core')}, {machine.memory_gb} GB, "
        f"{machine.system}, Python {machine.python}"
    )


def _folded(table: Table) -> str:
    if len(table.rows) <= _OPEN_ROWS:
        return table.markdown()
    return (
        f"<details><summary>{len(table.rows):,} rows</summary>\n\n{table.markdown()}\n\n</details>"
    )
