"""Tables that compare ASP encodings: each solver's results, and the ground programs' sizes."""

from collections import defaultdict

from mss_multi.model import Status
from mss_multi.records import Record, label_with_encoding
from mss_multi.reporting.results import InstanceKey, Results, key_of
from mss_multi.reporting.statistics import summaries, whole_median
from mss_multi.reporting.tables import Table, figure


def compared_encodings(results: Results) -> list[str]:
    """Return the encodings in the order in which they were given, or [] if there are under two."""
    runs = (run for name in results.backends for run in results.runs_of(name))
    names = [*dict.fromkeys(run.encoding for run in runs if run.encoding)]
    return names if len(names) > 1 else []


def encoding_table(results: Results) -> Table:
    """A row for each encoding, and a column for each solver."""
    cells: dict[str, dict[str, str]] = defaultdict(dict)
    for line in summaries(results):
        run = results.runs_of(line.backend)[0]
        if run.encoding:
            solver = line.backend.removesuffix(label_with_encoding("", run.encoding))
            declined = line.statuses[Status.UNSUPPORTED]
            cells[solver][run.encoding] = (
                f"{line.solved} of {line.runs} in {figure(line.total)} s"
                + (f", {declined} declined" if declined else "")
            )
    encodings = compared_encodings(results)
    # Use only the instances that every encoding grounded, so that the medians are comparable.
    by_all = [runs for runs in _grounded(results).values() if len(runs) == len(encodings)]
    rows = [
        [
            encoding,
            whole_median(runs[encoding].ground_atoms for runs in by_all),
            whole_median(runs[encoding].ground_rules for runs in by_all),
            *(column.get(encoding, "-") for column in cells.values()),
        ]
        for encoding in encodings
    ]
    return Table(["encoding", "ground atoms", "ground rules", *cells], rows)


def ground_size_table(results: Results) -> Table:
    """A row for each instance, with the atoms and rules of each encoding."""
    encodings, grounded = compared_encodings(results), _grounded(results)

    def size(run: Record | None) -> list[str]:
        return [f"{run.ground_atoms:,}", f"{run.ground_rules:,}"] if run else ["-", "-"]

    rows = [
        [title, *(cell for name in encodings for cell in size(grounded[key].get(name)))]
        for key, title in results.titles.items()
    ]
    headings = (f"{name}: {what}" for name in encodings for what in ("atoms", "rules"))
    return Table(["instance", *headings], rows)


def _grounded(results: Results) -> dict[InstanceKey, dict[str, Record]]:
    """Return, for each instance and encoding, a run that recorded the ground program's size."""
    runs: dict[InstanceKey, dict[str, Record]] = defaultdict(dict)
    for run in results.records:
        if run.encoding and run.ground_rules is not None:
            runs[key_of(run)].setdefault(run.encoding, run)
    return runs
