"""A report's tables as plain text cells, and their rendering for Markdown, LaTeX and a terminal."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from statistics import median
from typing import NamedTuple

from tabulate import tabulate

from mss_multi.model import Level, Status
from mss_multi.model.wording import named_cost
from mss_multi.records import Record, show_cost
from mss_multi.reporting.results import Cell, Results
from mss_multi.reporting.statistics import Ratio, Summary
from mss_multi.validator import RULES, rules_of

_MARKDOWN_MARKS = re.compile(r"[\\`*\[\]|~$#@]|(?<![^\W_])_|_(?![^\W_])|(?<=:)/|(?<=www)\.")
_LEVELS_BEHIND = {
    "c5": {Level.DISTANCE, Level.EXCESS, Level.DRIFT, Level.SHARE_CHANGE},
    "c6": {Level.DISTANCE},
    "r9": {Level.EXCESS},
    "frozen": {Level.CHANGES, Level.SHARE_CHANGE},
    "cap": {Level.CHANGES, Level.SHARE_CHANGE},
}
_LATEX = {
    **{mark: f"\\{mark}" for mark in "&%$#_{}"},
    **{mark: f"{{{mark}}}" for mark in "[]*"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
}


class Best(str):
    """A cell that is set in bold."""


def escaped(text: str) -> str:
    """Text that Markdown shows as it is."""
    text = " ".join(text.split()).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return _MARKDOWN_MARKS.sub(r"\\\g<0>", text)


class Table(NamedTuple):
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: int = 1
    """So many columns from the left are words. The rest align right."""

    def markdown(self) -> str:
        def line(cells: Iterable[str]) -> str:
            return f"| {' | '.join(cells)} |"

        def cell(text: str) -> str:
            return f"**{escaped(text)}**" if isinstance(text, Best) else escaped(text)

        rule = line(":--" if side == "left" else "--:" for side in self._sides())
        return "\n".join(
            [line(map(cell, self.headings)), rule, *(line(map(cell, it)) for it in self.rows)]
        )

    def latex(self) -> str:
        def line(cells: Iterable[str]) -> str:
            return " & ".join(map(cell, cells)) + r" \\"

        def cell(text: str) -> str:
            plain = "".join(_LATEX.get(mark, mark) for mark in " ".join(text.split()))
            return rf"\textbf{{{plain}}}" if isinstance(text, Best) else plain

        columns = "".join(side[0] for side in self._sides())
        body = [line(self.headings), r"\midrule", *map(line, self.rows)]
        return "\n".join(
            [
                rf"\begin{{tabular}}{{{columns}}}",
                r"\toprule",
                *body,
                r"\bottomrule",
                "\\end{tabular}\n",
            ]
        )

    def plain(self) -> str:
        sides = self._sides() if self.rows else None
        return tabulate(self.rows, self.headings, colalign=sides, disable_numparse=True)

    def _sides(self) -> list[str]:
        return ["left" if n < self.text_columns else "right" for n in range(len(self.headings))]


def figure(number: float | None) -> str:
    """Three significant digits, and no exponent."""
    if number is None:
        return "-"
    places = next((n for n, least in enumerate((100, 10, 1, 0.1)) if number >= least), 4)
    return f"{number:,.{places}f}"


def summary_table(summaries: Sequence[Summary]) -> Table:
    unsolved = [it for it in Status if not it.proved and any(s.statuses[it] for s in summaries)]
    rows = [
        [
            it.backend,
            f"{it.solved} of {it.runs}",
            *(str(it.statuses[status]) for status in unsolved),
            *map(figure, (it.total, it.par2, it.shifted_mean)),
            "-" if it.wins is None else str(it.wins),
        ]
        for it in summaries
    ]
    return Table(
        ["backend", "solved", *map(str, unsolved), "total s", "PAR2 s", "SGM s", "wins"], rows
    )


def ratio_table(ratios: Sequence[Ratio]) -> Table:
    rows = [
        [
            it.backend,
            ratio_reading(it),
            str(it.instances),
            figure(it.factor),
            " to ".join(map(figure, it.interval or ())) or "-",
        ]
        for it in ratios
    ]
    return Table(["backend", "reading", "instances", "ratio", "95 % interval"], rows, 2)


def ratio_reading(ratio: Ratio) -> str:
    if ratio.interval is None:
        return "too few runs to tell from noise"
    if ratio.within_noise:
        return "within noise"
    return (
        "slower" if ratio.factor > 1 else "faster"
    ) + ", with unsolved runs at the limit" * ratio.censored


def instance_table(results: Results) -> Table:
    rows = []
    for key, row in results.cells.items():
        runs = [run for cell in row.values() for run in cell.runs]
        fastest = min((it.seconds for it in row.values() if it.seconds is not None), default=None)
        cells = [_cell_text(row.get(name), fastest, len(row)) for name in results.backends]
        rows.append([results.titles[key], _best_known(runs), f"{runs[0].sessions:,}", *cells])
    return Table(["instance", "best cost", "sessions", *results.backends], rows, 2)


def _best_known(runs: Sequence[Record]) -> str:
    cost = min((run.cost for run in runs if run.cost is not None), default=None)
    if cost is None:
        return "infeasible" if any(run.status is Status.INFEASIBLE for run in runs) else "-"
    proved = any(run.status is Status.OPTIMAL and run.cost == cost for run in runs)
    if not cost:
        return "valid (no goals)"
    return named_cost(runs[0].levels, cost) + ("" if proved else " (not proved)")


def _cell_text(cell: Cell | None, fastest: float | None, rivals: int) -> str:
    if cell is None:
        return "not run"
    tally = (
        ""
        if all(cell.solved) or not any(cell.solved)
        else f" ({sum(cell.solved)} of {len(cell.runs)})"
    )
    if cell.seconds is not None:
        text = figure(cell.seconds) + tally
        return Best(text) if cell.seconds == fastest and rivals > 1 else text
    unsolved = [run for run, solved in zip(cell.runs, cell.solved, strict=True) if not solved]
    status = Counter(run.status for run in unsolved).most_common(1)[0][0]
    words = ["refuted" if status.proved else str(status)]
    if costs := [run.cost for run in unsolved if run.cost]:
        words.append(f"cost {show_cost(min(costs))}")
    if bounds := [
        run.bound for run in unsolved if run.bound and any(run.bound) and not status.proved
    ]:
        words.append(f"bound {show_cost(max(bounds))}")
    return ", ".join(words) + tally


def rule_table(results: Results) -> Table:
    """How many of each backend's schedules keep each rule."""
    checked = {
        name: [run for run in results.runs_of(name) if run.cost is not None or run.violations]
        for name in results.backends
    }
    rows = []
    for rule, meaning in RULES.items():
        subject = [[run for run in runs if _is_subject(run, rule)] for runs in checked.values()]
        kept = [
            f"{sum(rule not in it.violations for it in runs)} of {len(runs)}" for runs in subject
        ]
        if any(_is_subject(run, rule) for run in results.example.values()) or any(subject):
            rows.append([rule, meaning, *kept])
    return Table(["rule", "holds when", *results.backends], rows, 2)


def _is_subject(run: Record, rule: str) -> bool:
    """A record has no list of its instance's rules, but its levels show which data there is."""
    has_data = rule not in _LEVELS_BEHIND or not _LEVELS_BEHIND[rule].isdisjoint(run.levels)
    return rule in run.violations or (has_data and rule in rules_of(run.problem))


def resource_table(results: Results) -> Table:
    columns = {
        "build s": "build_seconds",
        "solve s": "solve_seconds",
        "decode s": "decode_seconds",
        "first schedule s": "first_schedule_seconds",
        "CPU s": "cpu_seconds",
        "peak MB": "peak_mb",
        "variables": "variables",
        "constraints": "constraints",
    }

    def middle(runs: Sequence[Record], field: str) -> str:
        known = [value for run in runs if (value := getattr(run, field)) is not None]
        if known and isinstance(known[0], int):
            return f"{median(known):,.0f}"
        return figure(median(known) if known else None)

    runs = {name: results.runs_of(name) for name in results.backends}
    rows = [[name, *(middle(runs[name], field) for field in columns.values())] for name in runs]
    return Table(["backend", *columns], rows)
