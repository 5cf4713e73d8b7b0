"""What outside solvers print. Values come in a list indexed by variable, so index 0 is unused."""

import re
from typing import NamedTuple

_LITERAL = re.compile(r"([-~]?)x?(\d{1,12})")
_NAMED_VALUE = re.compile(r"\bx(\d{1,12})\b[\s=:,*]+(-?\d[\d.]*(?:[eE][-+]?\d{1,2})?)\b")


class Answer(NamedTuple):
    verdict: str
    """The text of the "s" line, such as OPTIMUM FOUND."""
    values: list[int] | None


def read_answer(text: str, variables: int) -> Answer:
    """The output format of the MaxSAT and pseudo-Boolean competitions. The last model counts."""
    verdict, values = "", None
    for line in text.splitlines():
        mark, *words = line.split() or [""]
        if mark == "s":
            verdict = " ".join(words)
        elif mark == "v" and words:
            values = values or [0] * (variables + 1)
            if len(words) == 1 and len(words[0]) >= variables and not words[0].strip("01"):
                values[1:] = map(int, words[0][:variables])
                continue
            for literal in filter(None, map(_LITERAL.fullmatch, words)):
                if 0 < int(literal[2]) <= variables:
                    values[int(literal[2])] = int(not literal[1])
    return Answer(verdict, values)


def read_named_values(text: str, variables: int) -> list[int] | None:
    """Pairs such as `x12 3`, as in the solution files of MIP solvers. The others are 0."""
    named = {int(number): round(float(value)) for number, value in _NAMED_VALUE.findall(text)}
    return [named.get(number, 0) for number in range(variables + 1)] if named else None
