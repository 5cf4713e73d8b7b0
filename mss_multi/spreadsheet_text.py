"""CSV in which no text can turn into a formula when a spreadsheet opens it."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from functools import cache

_FORMULA = re.compile(r"'*(?:[=+@\t]|-(?!\d+$))")


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    text, guarded = io.StringIO(), cache(_guarded)
    csv.writer(text, lineterminator="\n").writerows(
        [guarded(field) if isinstance(field, str) else field for field in row] for row in rows
    )
    return text.getvalue()


def _guarded(field: str) -> str:
    return f"'{field}" if _FORMULA.match(field) else field


def unguarded(field: str) -> str:
    """A field without the apostrophe that `csv_text` put before it."""
    return field[1:] if field.startswith("'") and _FORMULA.match(field, 1) else field
