"""A log's rooms and specialties: the only text that is copied from it."""

import re
from collections import Counter
from collections.abc import Iterable
from math import sqrt

from mss_multi.formats.tables.sheet import fold
from mss_multi.model import InputError
from mss_multi.spreadsheet_text import unguarded

_NOTHING = {"", "-", "–", "?", "null", "none", "nan", "na", "n/a", "#n/a", "\\n"}
_MOST_NAMES, _MOST_LETTERS = 300, 100


def names(cells: Iterable[object], role: str, label: str) -> dict[object, str]:
    """For each cell that holds a name, the commonest spelling of that name."""
    counts = Counter(cells)
    texts = {cell: text for cell, _ in counts.most_common() if (text := _text(cell))}
    usual: dict[str, str] = {}
    for text in texts.values():
        usual.setdefault(_key(text), text)
    # Rooms and specialties come back again and again. Patients, even with a few rows each, do not.
    if len(usual) > min(2 * sqrt(sum(counts[cell] for cell in texts)), _MOST_NAMES):
        raise InputError(
            f"column {label} has {len(usual):,} different values in {counts.total():,} rows, so it "
            f"is no {role}; choose another with --column {role}=LETTER"
        )
    return {cell: usual[_key(text)] for cell, text in texts.items()}


def _key(text: str) -> str:
    """A full stop at the end makes no other name, and room 01 is room 1."""
    return fold(text).rstrip(".").lstrip("0")


def _text(cell: object) -> str:
    if not isinstance(cell, str | int | float):
        return ""
    text = " ".join(unguarded(str(cell)).replace("\u200b", "").split())
    if fold(text) in _NOTHING or len(text) > _MOST_LETTERS or not text.isprintable():
        return ""
    return re.sub(r"^(\d+)\.0$", r"\1", text)
