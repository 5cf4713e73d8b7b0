"""CSV in which no text can turn into a formula when a spreadsheet opens it."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

_FORMULA = re.compile(r"'*(?:[=+@\t]|-(?!\d+$))")


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(
        [f"'{it}" if isinstance(it, str) and _FORMULA.match(it) else it for it in row]
        for row in rows
    )
    return text.getvalue()


def unguarded(field: str) -> str:
    """A field without the apostrophe that `csv_text` put before it."""
    return field[1:] if field.startswith("'") and _FORMULA.match(field, 1) else field
