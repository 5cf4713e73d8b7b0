"""An instance from a planner's tables."""

from collections.abc import Callable
from pathlib import Path

from mss_multi.formats.tables.book import Book
from mss_multi.formats.tables.declared import LAYOUTS, ROOMS, SETTINGS
from mss_multi.formats.tables.declared.settings import VERSION
from mss_multi.formats.tables.draft import Draft
from mss_multi.formats.tables.sheet import Faults
from mss_multi.formats.versions import LATEST
from mss_multi.model import Instance


def read_instance(path: Path, warn: Callable[[str], None]) -> Instance:
    faults = Faults()
    book = Book(path, faults, warn)
    draft = Draft(str(path), book.tables, faults, warn)
    readable = SETTINGS in book.tables and ROOMS in book.tables
    for layout in LAYOUTS if readable else ():
        layout.read(draft, draft.entries(layout))
    for layout, place, cause in book.unrecognised:
        if layout.since > draft.settings.get(VERSION.name, LATEST):
            warn(f"{layout.name} is ignored: {cause}")  # in that format, the name was free
        else:
            faults.add(place, cause)
    if not readable:
        faults.raise_any()
    return draft.instance()
