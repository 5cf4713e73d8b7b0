"""Remarks outside a wall's boxes that bear on them: a footnote, or a note that says when."""

import re

from mss_multi.formats.tables.sheet import Value, fold

IF_ONLY_A_REMARK = 'write that in the cells that it is about, or start the remark with "#"'

_MARK = r"\*+|[†‡§]+|[¹²³⁴⁵⁶⁷⁸⁹]|\(\d\)|\[\d\]"
_FOOTNOTE = re.compile(rf"\s*({_MARK})[\s=:-]*(.*\w.*)", re.DOTALL)
_HEADING = re.compile(r"(?:notes?|nb|n\.b|remarks?|comments?|bemerkung(?:en)?)\b")
_SAYS_WHEN = re.compile(
    r"\b(?:(?:wks?|weeks?|months?|[ap]m|until|till|closed|half[ -]day|mon|tue|wed|thu|fri)\b"
    r"|alternat|fortnight|monthly|morning|afternoon|cancel|(?:mon|tues|wednes|thurs|fri)day)"
    r"|\d(?::\d\d|[ap]m\b)|\b(?:1st|2nd|3rd|4th) ?(?:[&,+]|and)"
)


def heads_remarks(value: Value) -> bool:
    return isinstance(value, str) and bool(_HEADING.match(fold(value)))


def says_when(remark: Value) -> bool:
    text = fold(remark) if isinstance(remark, str) else ""
    return not text.startswith("#") and bool(_SAYS_WHEN.search(text))


def footnote(value: Value) -> tuple[str, str] | None:
    """The mark and the text of "* morning only"."""
    found = _FOOTNOTE.fullmatch(str(value))
    return (found[1], " ".join(found[2].split())) if found else None


def marks_in(value: Value) -> list[str]:
    return re.findall(_MARK, str(value))


def spelt_out(text: str, mark: str, meaning: str) -> str:
    return re.sub(_MARK, lambda found: f" ({meaning})" if found[0] == mark else found[0], text)
