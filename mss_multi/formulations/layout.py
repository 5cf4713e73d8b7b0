"""Chooses which sessions each specialty gets, given how many.

No rule depends on these choices, but they decide how regular the timetable is.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import TypeVar

_Item = TypeVar("_Item")
Column = tuple[str, int]
"""A room and a weekday."""


class Layout:
    """Gives out whole columns where it can.

    A column goes to the specialty that had it before, if that specialty has enough sessions left.
    Otherwise a specialty gets a column on the weekday where it has the fewest sessions so far. That
    also keeps it from being in many rooms at once.
    """

    def __init__(self) -> None:
        self.holder: dict[Column, str] = {}
        self._load: dict[str, list[int]] = defaultdict(lambda: [0] * 7)

    def fill(
        self, columns: Mapping[Column, Sequence[_Item]], counts: Mapping[str, int]
    ) -> Iterator[tuple[Sequence[_Item], str]]:
        """Yield runs of a pool's items, each with its specialty.

        Each column must list its items in order of time.
        """
        left, vacant = Counter(counts), defaultdict(list)

        def give(column: Column, items: Sequence[_Item], name: str) -> tuple[Sequence[_Item], str]:
            left[name] -= len(items)
            self._load[name][column[1]] += len(items)
            self.holder[column] = name
            return items, name

        for column in sorted(columns):
            holder = self.holder.get(column, "")
            if left[holder] >= len(columns[column]):
                yield give(column, columns[column], holder)
            else:
                vacant[column[1]].append(column)

        def quietest(name: str) -> int:
            return min(vacant, key=lambda day: (self._load[name][day], -len(vacant[day]), day))

        def take(weekday: int) -> Column:
            column = vacant[weekday].pop(0)
            if not vacant[weekday]:
                del vacant[weekday]
            return column

        # The specialties take turns, so that none is left with just what the others did not want.
        turns = [name for name, count in left.most_common() if count]
        while turns and vacant:
            name = turns.pop(0)
            if left[name] >= len(columns[vacant[weekday := quietest(name)][0]]):
                yield give(column := take(weekday), columns[column], name)
                turns.append(name)
        # What is left fills parts of columns. A specialty may get one column's last weeks and the
        # next column's first weeks, so it has no long wait between sessions.
        rest: Sequence[_Item] = ()
        for name in counts:
            while left[name]:
                rest = rest or columns[column := take(quietest(name))]
                items, rest = rest[: left[name]], rest[left[name] :]
                yield give(column, items, name)
