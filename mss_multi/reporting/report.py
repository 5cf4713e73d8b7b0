"""Every file of a report."""

from collections.abc import Iterator

import msgspec

from mss_multi.model import Status
from mss_multi.records import Record
from mss_multi.reporting.findings import Findings
from mss_multi.reporting.instance_tables import instance_table
from mss_multi.reporting.markdown import report_markdown
from mss_multi.spreadsheet_text import csv_text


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
    ranks = {name: (score, *scores.places(name)) for name, score in scores.score.items()}
    summary = [
        (
            *it[:3],
            *(it.statuses[status] for status in Status),
            *it[4:],
            *ranks.get(it.backend, (None, None, None)),
        )
        for it in findings.summaries_with_best
    ]
    headings = ["backend", "runs", "solved", *map(str, Status), "total", "par2", "sgm", "wins"]
    yield "summary.csv", csv_text([[*headings, "score", "best_place", "worst_place"], *summary])
    yield "summary.tex", findings.summary_table().latex()
    yield "instances.tex", instance_table(results, scores).latex()


def _flat(record: Record) -> list[object]:
    nested = (tuple, dict, msgspec.Struct)
    return [
        msgspec.json.encode(value).decode() if isinstance(value, nested) else value
        for value in msgspec.structs.astuple(record)
    ]
