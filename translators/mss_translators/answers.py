"""Reads the answers of outside solvers.

Values are returned in a list that is indexed by variable number, so index 0 is unused.
"""

import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import NamedTuple

_COLOUR = re.compile(r"\x1b\[[\d;?]*[A-Za-z]")
_LITERAL = re.compile(r"([-~]?)x?(\d{1,12})")
_COST = re.compile(r"\s*o\s+([-+]?\d+(?:\.\d*)?(?:[eE][-+]?\d{1,3})?)")
_NOT_A_BIT = re.compile(r"[^01\s]")

_NUMBER = r"[-+]?\d{1,20}(?:\.\d*)?(?:e-\d+|e\+?\d{1,2})?"
_NAME, _VALUE = r"x(?P<column>\d{1,12})", rf"(?P<value>{_NUMBER})"
# The formats of solution files. Each key matches a line that identifies the format. Its value
# matches the lines that give a column's value.
_TABLES = {
    r"^.* - objective value ": rf"^[ *]*\d+ +{_NAME} +{_VALUE}",  # CBC
    r"^ +No\. Column name": rf"^ *\d+ {_NAME} +(?:\*|[A-Z]+)? +{_VALUE}",  # glpsol -o
    r"^s mip \d": rf"^j (?P<column>\d{{1,12}}) {_VALUE}",  # glpsol -w
    r"^ +Index Status +Lower +Upper +Primal": (  # HiGHS, in its pretty style
        rf"^ *\d+ +(?:[A-Z]+ +)?{_NUMBER} +{_NUMBER} +{_VALUE} .*\b{_NAME} *$"
    ),
    r"^# Primal solution values": rf"^{_NAME} {_VALUE}",  # HiGHS
    # Any other format: a name and one number. With two numbers, we cannot tell the value.
    r"": rf"\b{_NAME}[ \t=:,*]+{_VALUE}(?![\w.]|[ \t,]+[-+]?\d)",
}
_INFEASIBLE = (
    r"^(integer )?infeasible - objective|^(result - )?problem (is|proven) infeasible"  # CBC
    r"|^status: +integer empty|^s mip \d+ \d+ n|^\w+ has no \w+ feasible solution"  # GLPK
    r"|^(model|solution) status\s*:?\s*infeasible"  # HiGHS and SCIP
)
_NONE_FOUND = (
    r"\(no integer solution|^status: +(integer )?undefined|^s mip \d+ \d+ u"
    r"|^# primal solution values\n(none|infeasible)|^no solution available"
)
_ROUNDING_ERROR = 1e-3
_FLAGS = re.MULTILINE | re.IGNORECASE


class Answer(NamedTuple):
    verdict: str
    """The text of the "s" line, such as OPTIMUM FOUND. Empty if there is none that we trust."""
    values: list[int] | None


def plain_text(printed: bytes) -> str:
    """Return the output's ASCII text, without colour codes.

    Dropping all other bytes lets us read any code page, and also PowerShell's UTF-16.
    """
    text = printed.replace(b"\0", b"").decode("ascii", errors="ignore")
    return "\n".join(_COLOUR.sub("", text).splitlines())


def read_answer(
    text: str,
    variables: int,
    is_whole: Callable[[list[int]], object] = lambda values: True,
    cost_of: Callable[[list[int]], int] | None = None,
) -> Answer:
    """Read output in the format of the MaxSAT and pseudo-Boolean competitions.

    The last model counts. If `is_whole` rejects it, as when the solver was killed while printing
    it, the latest model that `is_whole` accepts is returned, with no verdict.

    The verdict is also dropped if the rest of the output contradicts it. An example is a last "o"
    line that differs from `cost_of` the model.
    """
    verdicts, costs, blocks = list[str](), list[Decimal](), [list[str]()]
    for line in text.splitlines():
        mark, *rest = line.split(maxsplit=1) or [""]
        if mark == "v":
            blocks[-1] += rest
        elif mark in ("o", "s"):
            blocks.append([])
            if mark == "s":
                verdicts.append(" ".join(line.split()[1:]))
            elif cost := _COST.match(line):
                costs.append(Decimal(cost[1]))
    verdict = verdicts[-1] if verdicts else ""
    in_bits = not any(_NOT_A_BIT.search(line) for block in blocks for line in block)
    last = None
    for block in reversed(blocks):
        for values in reversed([*(_bit_strings if in_bits else _literals)(block, variables)]):
            if is_whole(values):
                is_stale = cost_of and costs and cost_of(values) != costs[-1]
                is_doubtful = last or is_stale or "UNSATISFIABLE" in verdicts
                return Answer("" if is_doubtful else verdict, values)
            last = last or values
    met_a_model = last or costs or {"SATISFIABLE", "OPTIMUM FOUND"} & {*verdicts}
    if verdict == "UNSATISFIABLE" and met_a_model:
        verdict = "UNKNOWN"
    return Answer(verdict, last)


def _bit_strings(lines: list[str], variables: int) -> Iterator[list[int]]:
    bits: list[int] = []
    for line in lines:
        bits += map(int, "".join(line.split()))
        if len(bits) >= variables:
            yield [0, *bits[:variables]]
            bits = []
    if bits:
        yield [0, *bits, *[0] * (variables - len(bits))]


def _literals(lines: list[str], variables: int) -> Iterator[list[int]]:
    """Yield the models in lines of literals. A repeated variable starts a new model."""
    models: list[dict[int, int]] = []
    for literal in filter(None, map(_LITERAL.fullmatch, " ".join(lines).split())):
        if 0 < (variable := int(literal[2])) <= variables:
            if not models or variable in models[-1]:
                models.append({})
            models[-1][variable] = int(not literal[1])
    return ([model.get(variable, 0) for variable in range(variables + 1)] for model in models)


def read_solution_file(text: str, variables: int) -> Answer:
    """Read a MIP solver's solution file. Columns that the file leaves out are 0."""
    if re.search(_INFEASIBLE, text, _FLAGS):
        return Answer("UNSATISFIABLE", None)
    if re.search(_NONE_FOUND, text, _FLAGS):
        return Answer("UNKNOWN", None)
    row = next(row for sign, row in _TABLES.items() if re.search(sign, text, _FLAGS))
    rows = re.finditer(row, text.partition("# Dual solution values")[0], _FLAGS)
    named = {int(match["column"]): float(match["value"]) for match in rows}
    if any(abs(value - round(value)) > _ROUNDING_ERROR for value in named.values()):
        return Answer("UNKNOWN", None)  # fractional values solve only the linear relaxation
    return Answer(
        "", [round(named.get(column, 0)) for column in range(variables + 1)] if named else None
    )
