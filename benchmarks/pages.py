"""Putting measured tables into a page whose prose is written by hand."""

import re
from collections.abc import Mapping
from pathlib import Path

from mss_multi.files import write_atomically

_SLOT = re.compile(r"<!-- table: ([\w-]+) -->\n(.*?)<!-- end -->", re.DOTALL)


def filled(text: str, tables: Mapping[str, str]) -> str:
    """Each table replaces what stands between `<!-- table: NAME -->` and `<!-- end -->`."""

    def slot(found: re.Match[str]) -> str:
        if found[1] not in tables:
            return found[0]
        return f"<!-- table: {found[1]} -->\n\n{tables[found[1]]}\n\n<!-- end -->"

    return _SLOT.sub(slot, text)


def fill(page: Path, tables: Mapping[str, str]) -> None:
    write_atomically(page, filled(page.read_text(encoding="utf-8"), tables))
