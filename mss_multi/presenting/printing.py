"""A week as it is hung on the wall: its rows and merged cells, and the size of its type."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from math import ceil
from typing import NamedTuple

from mss_multi.presenting.weeks import ALL_DAY, Box, Line, Week

_MOST_PARTS_ACROSS, _MOST_COLUMNS = 3, 14
_USUAL_LETTERS = 9
_SHORT_PARTS = {"morning": "am", "afternoon": "pm"}

# These sizes are in points. The table fits on both landscape A4 and landscape Letter.
_SMALLEST_TYPE, _LARGEST_TYPE = 9.0, 14.0
_TABLE_WIDTH, _TABLE_HEIGHT = 735, 475
_NOTE_HEIGHT, _LETTERS_IN_A_NOTE = 13, 140  # of each of its lines
ROOM_SHARE = 0.11
"""The share of the table's width that the rooms' names get."""
# In multiples of the type's size, for a wide font.
_LETTER, _LINE, _PADDING = 0.6, 1.15, 0.4


class Span(NamedTuple):
    box: Box
    texts: list[str]
    """The lines of text in the cell."""
    column: int
    columns: int


class Row(NamedTuple):
    room: str
    part: str
    """The part of the day, if each part has a row of its own. Otherwise it is empty."""
    spans: list[Span]


class Poster(NamedTuple):
    week: Week
    parts: list[list[str]]
    """For each day, the headings of its columns."""
    rows: list[Row]

    @property
    def has_part_headings(self) -> bool:
        return any(len(parts) > 1 for parts in self.parts)

    @property
    def has_part_rows(self) -> bool:
        return any(row.part for row in self.rows)

    @property
    def columns(self) -> int:
        return sum(map(len, self.parts))

    @property
    def widths(self) -> list[float]:
        """Each column's share of the table. A long word widens its column."""
        letters = [float(_USUAL_LETTERS)] * self.columns
        for span in (span for row in self.rows for span in row.spans):
            longest = max(map(len, " ".join(span.texts).split()), default=0)
            for column in range(span.column, span.column + span.columns):
                needed = min(longest / span.columns, 2 * _USUAL_LETTERS)
                letters[column] = max(letters[column], needed)
        share = 1 - ROOM_SHARE * (1 + self.has_part_rows)
        return [share * each / sum(letters) for each in letters]


def poster_of(week: Week, lines_of: Callable[[Box], list[str]]) -> Poster:
    """Lay out a week. Half-days stand side by side if they fit, and otherwise get a row each."""
    rooms = [[*lines] for _, lines in groupby(week.lines, lambda line: line.room)]
    names = [_SHORT_PARTS.get(line.part, line.part) for line in max(rooms, key=len)]
    slots = [_slots_in_use(rooms, day) for day in range(len(week.days))]
    if len(names) > _MOST_PARTS_ACROSS or sum(slots) > _MOST_COLUMNS:
        rows = [
            Row(room, part, [Span(box, lines_of(box), day, 1) for day, box in enumerate(boxes)])
            for room, part, boxes in week.lines
        ]
        return Poster(week, [[""] for _ in week.days], rows)
    rows = [Row(lines[0].room, "", [*_spans(lines, slots, lines_of)]) for lines in rooms]
    return Poster(week, [names[:count] for count in slots], rows)


def _slots_in_use(rooms: Sequence[Sequence[Line]], day: int) -> int:
    """Return how many columns the day needs. An evening gets one only on days that use it."""
    used = (n for lines in rooms for n, line in enumerate(lines, 1) if line.boxes[day].holder)
    return max([min(max(map(len, rooms)), 2), *used])


def _spans(
    lines: Sequence[Line], slots: Sequence[int], lines_of: Callable[[Box], list[str]]
) -> Iterator[Span]:
    """Yield one room's cells. Equal sessions that follow each other in a day are merged."""
    column = 0
    for day, count in enumerate(slots):
        boxes = [line.boxes[day] for line in lines] * (2 if lines[0].part == ALL_DAY else 1)
        boxes += [Box(None, in_plan=boxes[0].in_plan)] * count
        for box, same in groupby(boxes[:count]):
            yield (span := Span(box, lines_of(box), column, len([*same])))
            column += span.columns


def type_size(posters: Sequence[Poster]) -> float:
    """Return the largest type size at which every week fits on one sheet.

    If no size fits, return the smallest. A long week then runs on to a second sheet.
    """
    size = _LARGEST_TYPE
    while size > _SMALLEST_TYPE and not all(_fits(it, size) for it in posters):
        size -= 0.5
    return size


def _fits(poster: Poster, size: float) -> bool:
    widths = poster.widths
    note_lines = sum(ceil(len(note) / _LETTERS_IN_A_NOTE) for note in poster.week.notes)
    height = 2 * (_LINE + _PADDING) + note_lines * _NOTE_HEIGHT / size  # the headings and the notes
    for row in poster.rows:
        cells = [([row.room], ROOM_SHARE)]
        cells += ((it.texts, sum(widths[it.column :][: it.columns])) for it in row.spans)
        tallest = 1
        for texts, width in cells:
            letters = max((width * _TABLE_WIDTH / size - _PADDING) / _LETTER, 1)
            if any(len(word) > letters for text in texts for word in text.split()):
                return False
            tallest = max(tallest, sum(ceil(len(text) / letters) for text in texts))
        height += tallest * _LINE + _PADDING
    return height * size <= _TABLE_HEIGHT
