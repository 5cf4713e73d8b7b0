"""The tables about the instances: each one's runs, and the rules that their schedules keep."""

from collections import Counter
from statistics import median_high

from mss_multi.model import Status
from mss_multi.model.catalogue import PAPER_PROBLEMS, RULES
from mss_multi.model.wording import named_cost
from mss_multi.records import Record, show_cost
from mss_multi.reporting.results import Cell, Cost, InstanceKey, Results
from mss_multi.reporting.scores import Scores
from mss_multi.reporting.statistics import excess
from mss_multi.reporting.tables import Bold, Table, figure


def instance_table(results: Results, scores: Scores) -> Table:
    rows = []
    for key, row in results.cells.items():
        cells, beaten = [], scores.beaten[key]
        for name in results.backends:
            text = _cell_text(row[name], results.best.get(key)) if name in row else "not run"
            cells.append(Bold(text) if beaten and name in row.keys() - beaten else text)
        title = results.titles[key] + (" (too easy)" if key in scores.too_easy else "")
        sessions = f"{results.example[key].sessions:,}"
        rows.append([title, _best_known(results, key), sessions, *cells])
    return Table(["instance", "best known cost", "sessions", *results.backends], rows, 2)


def _best_known(results: Results, key: InstanceKey) -> str:
    runs = [run for cell in results.cells[key].values() for run in cell.runs]
    if (cost := results.best.get(key)) is None:
        return "infeasible" if any(run.status is Status.INFEASIBLE for run in runs) else "-"
    if not cost:
        return "valid (no goals)"
    proved = any(run.status is Status.OPTIMAL and run.cost == cost for run in runs)
    return named_cost(runs[0].levels, cost) + ("" if proved else " (not proved here)")


def _cell_text(cell: Cell, best: Cost | None) -> str:
    mixed = any(cell.solved) and not all(cell.solved)
    tally = f" ({sum(cell.solved)} of {len(cell.runs)} proved)" if mixed else ""
    if cell.seconds is not None:
        return figure(cell.seconds) + tally
    unsolved = [run for run, solved in zip(cell.runs, cell.solved, strict=True) if not solved]
    status = Counter(run.status for run in unsolved).most_common(1)[0][0]
    words = [] if status is Status.FEASIBLE else ["refuted" if status.proved else str(status)]
    if best and (costs := [run.cost for run in unsolved if run.cost]):
        words.append(f"gap {show_cost(excess(median_high(costs), best))}")
    bounds = [run.bound for run in unsolved if run.bound and any(run.bound)]
    if bounds and not status.proved:
        words.append(f"bound {show_cost(max(bounds))}")
    return ", ".join(words or [str(status)]) + tally


def rule_table(results: Results) -> Table:
    """How many of each backend's schedules keep each rule."""
    checked = {
        name: [run for run in results.runs_of(name) if run.cost is not None or run.violations]
        for name in results.backends
    }
    rows = []
    for rule in RULES:
        subject = [[run for run in runs if _is_subject(run, rule)] for runs in checked.values()]
        kept = [
            f"{sum(rule not in run.violations for run in runs)} of {len(runs)}" for runs in subject
        ]
        if any(_is_subject(run, rule) for run in results.example.values()) or any(subject):
            rows.append([rule, RULES[rule].meaning, *kept])
    return Table(["rule", "holds when", *results.backends], rows, 2)


def _is_subject(run: Record, rule: str) -> bool:
    if run.rules or rule in run.violations:
        return rule in run.rules or rule in run.violations
    # Records of format 1 may have no rules, and are about one of the paper's problems.
    return run.problem in PAPER_PROBLEMS and rule in PAPER_PROBLEMS[run.problem].rules
