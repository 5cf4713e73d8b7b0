"""Guesses which texts on an unknown wall are its rooms.

Each row and column near an edge is tried as the list of rooms. So are the titles, and the names of
the sheets. The best list is the one that gives the most cells a room and time of their own.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from mss_multi.formats.cells.sheet import Cell, Sheet, Value, fold
from mss_multi.formats.cells.table import Table
from mss_multi.formats.walls import Wall, find_wall, labels_of_sheet
from mss_multi.formats.walls.labels import NOTHING, ROOM_WORDS, Vocabulary, is_note
from mss_multi.formats.walls.listing import HEADERS
from mss_multi.formats.walls.names import ScheduleNames
from mss_multi.formats.walls.remarks import names_a_line

_FIRST_LINES, _LAST_LINES = 6, 2
_CELLS_A_FAULT = 10
_THEATRE = re.compile(r"th\.? ?\d+\w?", re.IGNORECASE)
"""Matches a theatre such as "Th 1", which could otherwise be read as a Thursday."""
_ASIDE = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|[*†]+")
_LIKE_A_ROOM = re.compile(rf"\b(?:{'|'.join(ROOM_WORDS)})(?![^\W\d])|\d$")


def looks_like_rooms(names: Sequence[str]) -> bool:
    return 2 * sum(bool(_LIKE_A_ROOM.search(fold(name))) for name in names) > len(names)


def walls_with_rooms(sheets: Sequence[Sheet], first_date: date) -> list[Wall]:
    """The sheets that are timetables, read with the likeliest rooms and with no specialties."""
    blank = ScheduleNames([], [], first_date)
    by_source: dict[object, list[str]] = defaultdict(list)
    for sheet in sheets:
        sheet.merge(sheet.centred)
        vocabulary = Vocabulary(blank, (cell.value for cell in sheet.cells()))
        for source, values in _sources(sheet, vocabulary):
            by_source[source] += filter(None, (_name(it, vocabulary) for it in values))

    def read_with(rooms: Sequence[str]) -> list[Wall]:
        names = ScheduleNames(rooms, [], first_date)
        found = (find_wall(sheet, names, labels_of_sheet(sheet, names)) for sheet in sheets)
        return [*filter(None, found)]

    lists = [tuple(_distinct(names)) for names in by_source.values()]
    # A legend may share a column with the rooms, so also try each list with only its room-like
    # names.
    lists += [tuple(it for it in names if looks_like_rooms([it])) for names in lists]
    candidates = dict.fromkeys(filter(None, lists))
    return max(map(read_with, candidates), key=_likelihood, default=[])


def rooms_of(walls: Iterable[Wall]) -> list[str]:
    boxes = (box for wall in walls for box in wall.placement.boxes)
    return [*dict.fromkeys(box.labels.room for box in boxes if box.labels.room)]


def _likelihood(walls: Sequence[Wall]) -> tuple[int, bool]:
    places = {it.labels for wall in walls for it in wall.placement.boxes if it.cell.value}
    faults = sum(len(wall.placement.faults) for wall in walls)
    return len(places) - _CELLS_A_FAULT * faults, looks_like_rooms(rooms_of(walls))


def _sources(sheet: Sheet, vocabulary: Vocabulary) -> Iterator[tuple[object, list[Value]]]:
    """Each place where the rooms may stand, with the values there."""
    if (table := Table.find(sheet, HEADERS)) and {"Room", "Specialty"} <= table.columns.keys():
        yield "list", [row.cell("Room").value for row in table]
    for is_turned in (False, True):
        lines = _lines(sheet, is_turned=is_turned)
        tabled = [*_tabled(lines, vocabulary)]
        across = sorted({at for cells in tabled for at in cells})
        for at in dict.fromkeys([*across[:_FIRST_LINES], *across[-_LAST_LINES:]]):
            yield (is_turned, at), [cells[at].value for cells in tabled if at in cells]
    firsts = [(values[min(values)], {*values.values()}) for values in sheet.rows.values()]
    titles = [first for first, values in firsts if len(values) == 1]
    yield "titles", titles
    yield "corners", [first for first, values in firsts if _has_days(values, vocabulary)]
    yield "sheets", [sheet.name]


def _lines(sheet: Sheet, *, is_turned: bool) -> dict[int, dict[int, Cell]]:
    lines: dict[int, dict[int, Cell]] = defaultdict(dict)
    for cell in sheet.cells():
        line, at = reversed(cell.position) if is_turned else cell.position
        lines[line][at] = cell
    return dict(sorted(lines.items()))


def _tabled(lines: dict[int, dict[int, Cell]], vocabulary: Vocabulary) -> Iterator[dict[int, Cell]]:
    """Yield the lines under a line of days that may belong to a room.

    Titles, legends and footers are left out.
    """
    last, is_under_days = 0, False
    for number, cells in lines.items():
        values = [cell.value for cell in cells.values()]
        if _has_days(values, vocabulary):
            last, is_under_days = number, True
        elif is_note(values[0]) and len({*values}) == 1:
            is_under_days = False
        elif is_under_days and (number == last + 1 or len(values) > 2):
            last = number
            times = sum(vocabulary.time(str(it)) != NOTHING for it in values)
            if len({*values}) > 1 and 2 * times <= len(values):
                yield cells


def _has_days(values: Iterable[Value], vocabulary: Vocabulary) -> bool:
    found = (vocabulary.heading(value).labels for value in values)
    return len({(it.weekdays, it.day) for it in found if it.has_day}) > 1


def _name(value: Value, vocabulary: Vocabulary) -> str:
    """The room in "Theatre 1" or "Theatre 1 pm". Empty if the cell says something else."""
    if not isinstance(value, str | int | float) or is_note(value):
        return ""
    name = without_time(str(value).removesuffix(".0"), vocabulary)
    is_time = vocabulary.heading(name).labels != NOTHING and not _THEATRE.fullmatch(name)
    return "" if is_time or names_a_line(name) or not vocabulary.names.holder(name) else name


def without_time(text: str, vocabulary: Vocabulary) -> str:
    """Return the text without a time at its start or end, such as "pm" or "odd weeks"."""

    def is_time(words: Sequence[str]) -> bool:
        return vocabulary.time(" ".join(words).strip("():")) != NOTHING

    words = text.split()
    leading = () if _THEATRE.match(text) else range(len(words), 0, -1)
    words = words[next((cut for cut in leading if is_time(words[:cut])), 0) :]
    for cut in range(1, len(words)):
        # The number in "Theatre 1 pm" is the room's.
        if is_time(words[cut:]) and not (words[cut].isdigit() and is_time(words[cut + 1 :])):
            words = words[:cut]
            break
    return " ".join(words).strip(" ,:-–—*†")


def _distinct(names: Iterable[str]) -> Iterator[str]:
    """Yield each room once. "Theatre 1 (laminar)" is left out if there is also "Theatre 1"."""
    spellings: dict[str, str] = {}
    for name in names:
        spellings.setdefault(fold(name), name)
    for folded, name in spellings.items():
        bare = fold(_ASIDE.sub(" ", name))
        if bare == folded or bare not in spellings:
            yield name
