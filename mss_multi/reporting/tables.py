"""Tables of plain text cells, and their rendering as Markdown, LaTeX, HTML and text."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from tabulate import tabulate

_MARKDOWN_MARKS = re.compile(r"[\\`*\[\]|~$#@]|(?<![^\W_])_|_(?![^\W_])|(?<=:)/|(?<=www)\.")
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


class Bold(str):
    """A cell that is set in bold."""


def escaped(text: str) -> str:
    """Text that Markdown shows as it is."""
    text = " ".join(text.split()).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return _MARKDOWN_MARKS.sub(r"\\\g<0>", text)


class Table(NamedTuple):
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: int = 1
    """How many columns, from the left, hold words. The others hold numbers, and align right."""

    def markdown(self) -> str:
        def line(cells: Iterable[str]) -> str:
            return f"| {' | '.join(cells)} |"

        def cell(text: str) -> str:
            return f"**{escaped(text)}**" if isinstance(text, Bold) else escaped(text)

        rule = line(":--" if side == "left" else "--:" for side in self._sides())
        return "\n".join(
            [line(map(cell, self.headings)), rule, *(line(map(cell, row)) for row in self.rows)]
        )

    def latex(self) -> str:
        def line(cells: Iterable[str]) -> str:
            return " & ".join(map(cell, cells)) + r" \\"

        def cell(text: str) -> str:
            plain = "".join(_LATEX.get(mark, mark) for mark in " ".join(text.split()))
            return rf"\textbf{{{plain}}}" if isinstance(text, Bold) else plain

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
        return self._tabulated("simple")

    def html(self) -> str:
        return self._tabulated("html")  # which escapes the cells

    def _tabulated(self, style: str) -> str:
        sides = self._sides() if self.rows else None
        return str(tabulate(self.rows, self.headings, style, colalign=sides, disable_numparse=True))

    def _sides(self) -> list[str]:
        return ["left" if n < self.text_columns else "right" for n in range(len(self.headings))]


def figure(number: float | None) -> str:
    """Three significant digits, and no exponent."""
    if number is None:
        return "-"
    places = next((n for n, least in enumerate((100, 10, 1, 0.1)) if number >= least), 4)
    return f"{number:,.{places}f}"
