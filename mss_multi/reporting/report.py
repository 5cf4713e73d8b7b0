"""The files of a report, and the text of report.md."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import msgspec

from mss_multi.model import Status
from mss_multi.model.wording import counted, listed
from mss_multi.records import Disagreement, Machine, Record
from mss_multi.reporting.definitions import DEFINITIONS
from mss_multi.reporting.encodings import compared_encodings, encoding_table, ground_size_table
from mss_multi.reporting.findings import Findings
from mss_multi.reporting.instance_tables import instance_table, rule_table
from mss_multi.reporting.results import Results, key_of
from mss_multi.reporting.statistics import gap_table, resource_table, time_table
from mss_multi.reporting.tables import Table, escaped
from mss_multi.spreadsheet_text import csv_text

_OPEN_ROWS = 30  # a longer table is folded away
_MOST_OUTPUTS = 5  # failed runs whose output is shown; results.jsonl has the others
_OPEN_PLOTS = 3  # further plots are folded away


def report_files(findings: Findings) -> Iterator[tuple[str, str | bytes]]:
    """Each file's path within the report's folder, and its content."""
    from mss_multi.reporting.plots import plots

    results, captions = findings.results, {}
    for plot in plots(results):
        captions[f"plots/{plot.name}.png"] = plot.caption
        yield f"plots/{plot.name}.png", plot.png
        yield f"plots/{plot.name}.pdf", plot.pdf
    yield "report.md", report_markdown(findings, captions)
    yield "runs.csv", csv_text([Record.__struct_fields__, *map(_flat, results.records)])
    scores = findings.scores
    ranks = {
        name: (score, *(scores.places(name) if name in scores.placed else (None, None)))
        for name, score in scores.score.items()
    }
    summary = [
        (
            *line[:3],
            *(line.statuses[status] for status in Status),
            *line[4:],
            *ranks.get(line.backend, (None, None, None)),
        )
        for line in findings.summaries_with_best
    ]
    headings = ["backend", "runs", "solved", *map(str, Status), "total", "par2", "sgm", "wins"]
    yield "summary.csv", csv_text([[*headings, "score", "best_place", "worst_place"], *summary])
    yield "summary.tex", findings.summary_table().latex()
    if compared_encodings(results):
        yield "encodings.tex", encoding_table(results).latex()
    yield "instances.tex", instance_table(results, scores).latex()


def _flat(record: Record) -> list[object]:
    nested = (tuple, dict, msgspec.Struct)
    return [
        msgspec.json.encode(value).decode() if isinstance(value, nested) else value
        for value in msgspec.structs.astuple(record)
    ]


def report_markdown(findings: Findings, plots: dict[str, str]) -> str:
    """`plots` has the caption of each picture, by its path."""
    results = findings.results
    blocks = [
        "# Solver comparison",
        *_disagreements(results),
        *_result(findings),
        *(f"> **Warning.** {escaped(warning)}" for warning in findings.warnings()),
        *_troubles(results),
    ]
    if results.records:
        blocks += [
            *_encodings(results),
            *_summary(findings),
            *_plots(plots),
            "## Instances",
            "Each cell shows the seconds that the backend took to find a proof. Without a proof, "
            "it shows the gap to the best known cost. The best results in a row are bold.",
            _folded(instance_table(results, findings.scores)),
            *_blends(results),
            *_gaps(results),
            "## Where the time goes",
            time_table(results).markdown(),
            resource_table(results).markdown(),
            "## Validation",
            "The table shows how many of each backend's schedules keep each rule. The validator "
            "that checked them is independent of the backends.",
            rule_table(results).markdown(),
            *_setup(results),
            "## Definitions",
            "\n".join(f"- **{term}.** {meaning}" for term, meaning in DEFINITIONS.items()),
        ]
    return "\n\n".join(blocks) + "\n"


def _result(findings: Findings) -> Iterator[str]:
    """The first sentence says who won. The others follow as a list."""
    first, *others = map(escaped, findings.sentences())
    yield first
    if others:
        yield "\n".join(f"- {sentence}" for sentence in others)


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
            "The supplied encoding has a different objective from ours, or different rules. "
            "The solver is not at fault, but these runs do not count as solved."
        )
        yield _claims(results, results.other_objectives)


def _claims(results: Results, claims: Sequence[Disagreement]) -> str:
    rows = [[results.title(record), record.name, reason] for record, reason in claims]
    return _folded(Table(["instance", "backend", "what differs"], rows, 3))


def _encodings(results: Results) -> Iterator[str]:
    if compared_encodings(results):
        yield "## Encodings"
        yield encoding_table(results).markdown()
        yield "A solver's column shows how many runs ended with a proof, and the total time."
        yield "<details><summary>The ground programs, by instance</summary>"
        yield ground_size_table(results).markdown()
        yield "</details>"


def _summary(findings: Findings) -> Iterator[str]:
    yield "## Summary"
    yield findings.summary_table().markdown()
    if findings.scores.ranked:
        yield findings.head_to_head().markdown()


def _gaps(results: Results) -> Iterator[str]:
    if any(run.cost != results.best.get(key_of(run)) for run in results.records):
        yield "## Gap to the best known"
        yield gap_table(results).markdown()


def _blends(results: Results) -> Iterator[str]:
    titles = defaultdict(list)
    for key, run in results.example.items():
        for named_blend in run.blends.items():
            titles[named_blend].append(results.titles[key])
    for (name, blend), where in titles.items():
        yield escaped(f"On {listed(where, 4)}, {name} is {blend}.")


def _plots(plots: dict[str, str]) -> Iterator[str]:
    shown = [
        f"![{caption.partition(':')[0]}]({path})\n\n{caption}" for path, caption in plots.items()
    ]
    if shown:
        yield from ("## Plots", *shown[:_OPEN_PLOTS])
    if more := shown[_OPEN_PLOTS:]:
        yield from ("<details><summary>More plots</summary>", *more, "</details>")


def _setup(results: Results) -> Iterator[str]:
    def each(values: Iterable[object]) -> str:
        return "; ".join(map(str, dict.fromkeys(values)))

    def spec(run: Record) -> str:
        return run.backend + (f" with the encoding {run.encoding}" if run.encoding else "")

    records = results.records
    yield "## Setup"
    runs = {name: results.runs_of(name) for name in results.backends}
    fields = ("version", "formulation", "settings")
    rows = [
        [
            name,
            each(map(spec, own_runs)),
            *(each(getattr(run, f) or "-" for run in own_runs) for f in fields),
        ]
        for name, own_runs in runs.items()
    ]
    yield Table(["backend", "given as", *fields], rows, 5).markdown()
    facts = {
        "Limits of a run": each(
            f"{run.time_limit:g} s, {run.memory_limit:,} MB, {counted(run.threads, 'thread')}"
            for run in records
        ),
        "Jobs at once": each(run.jobs for run in records),
        "Seeds": listed(sorted({run.seed for run in records})),
        "Machine": each(
            machine_in_words(machine) for machine in dict.fromkeys(run.machine for run in records)
        ),
        "Hosts": str(len({run.host for run in records})),
        "mss-multi": each(run.mss_multi for run in records),
        "Date": listed(sorted({run.finished[:10] for run in records})),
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
