"""What rules and goals are made of: small pieces, each a function of some amounts.

A piece says which sessions it looks at. From that alone follow the sessions that can be pooled,
the stretches that are independent, and what must be stated again when a few sessions change.
"""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, Protocol

from mss_translators.linear import LinearModel, Sum, total

from mss_multi.model import Instance


@dataclass(eq=False, slots=True)
class Selection:
    """Some sessions, by number. `Sessions.select` gives one object for equal ones."""

    sessions: tuple[int, ...]


class Sessions:
    """The sessions of an instance, numbered from 0."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.places = [(room.name, day, slot) for room, day, slot in instance.sessions()]
        self.allowed: list[tuple[str, ...]] = []
        for room in instance.rooms:
            takes = tuple(name for name in instance.assignable if name in room.specialties)
            self.allowed += [takes] * sum(sessions for _, sessions in room.open_days)
        self._selections: dict[tuple[int, ...], Selection] = {}

    def select(self, sessions: Iterable[int]) -> Selection:
        key = tuple(sessions)
        return self._selections.get(key) or self._selections.setdefault(key, Selection(key))

    def by(self, key: Callable[[str, int, int], Any]) -> dict[Any, list[int]]:
        """The sessions, grouped by a function of room, day and slot."""
        groups = defaultdict(list)
        for number, place in enumerate(self.places):
            groups[key(*place)].append(number)
        return dict(groups)

    @cached_property
    def by_day(self) -> dict[int, list[int]]:
        return dict(sorted(self.by(lambda room, day, slot: day).items()))

    @cached_property
    def by_room_day(self) -> dict[tuple[str, int], list[int]]:
        return self.by(lambda room, day, slot: (room, day))


class Amounts(Protocol):
    """A grouping, as the pieces see it."""

    model: LinearModel

    def of(self, selection: Selection, names: Collection[str]) -> Sum:
        """How many of these sessions these specialties have."""

    def require(self, amount: Sum, low: int | None = None, high: int | None = None) -> None: ...

    def named(self, amount: Sum) -> Sum:
        """One variable for the amount, however often it is asked for."""

    def once(self, key: Hashable, make: Callable[[], Sum]) -> Sum:
        """An expression that several pieces share."""


class Term(NamedTuple):
    selection: Selection
    names: Collection[str]
    weight: int = 1
    """Above 0."""


class Tally(tuple[Term, ...]):
    """A weighted count. Unlike other functions of the amounts, the search can see into it."""

    __slots__ = ()

    def __call__(self, amounts: Amounts) -> Sum:
        if len(self) == 1 and self[0].weight == 1:
            return amounts.of(*self[0][:2])
        return total(amounts.of(selection, names) * weight for selection, names, weight in self)

    @property
    def looks_at(self) -> list[Selection]:
        return [term.selection for term in self]


Measure = Callable[[Amounts], Sum]


@dataclass(eq=False, slots=True)
class Charge:
    """A part of one level of the cost. `cost` may overstate it, but not once it is minimised."""

    looks_at: Sequence[Selection]
    cost: Measure
    names: Collection[str] = ()
    """The specialties that it is about, where it is not about all. This only guides the search."""


@dataclass(eq=False, slots=True)
class Limit:
    """A part of a rule: an amount is at most, or at least, the bound."""

    rule: "Rule"
    key: Any
    """Which of the planner's numbers sets the bound. None, if it cannot give way."""
    looks_at: Sequence[Selection]
    amount: Measure
    bound: int
    upper: bool
    about: Any = None
    """Whatever the rule needs to put it in words."""
    step: int = 1
    """How far the bound moves when that number gives way by one."""

    @property
    def names(self) -> set[str]:
        """The specialties that it counts, where the search can see that."""
        terms = self.amount if isinstance(self.amount, Tally) else ()
        return {name for term in terms for name in term.names}


Piece = Charge | Limit
Reach = Callable[[Measure, bool], int]
"""The least (if True) or the most that an amount can be, under the rest of a conflict."""


class Rule(ABC):
    """A kind of hard rule: its limits, and how to speak of them."""

    name: str
    """As in "with the caps, it can get only 5"."""
    reluctance: int
    """A remedy loosens a rule only as far as those of less reluctance cannot help."""

    @abstractmethod
    def limits(self, sessions: Sessions) -> Iterator[Limit]: ...

    @abstractmethod
    def in_words(self, instance: Instance, limits: Sequence[Limit]) -> Iterator[str]: ...

    @abstractmethod
    def cause(self, instance: Instance, limits: Sequence[Limit], others: str, reach: Reach) -> str:
        """A sentence on why these limits fail. `others` names the conflict's other rules."""

    @abstractmethod
    def loosened(self, instance: Instance, steps: Mapping[Any, int]) -> Instance:
        """The instance in which the number behind each key has given way by so much."""

    @abstractmethod
    def advice(self, instance: Instance, steps: Mapping[Any, int]) -> Iterator[str]: ...

    def leading(self, limits: Sequence[Limit]) -> Sequence[Limit]:
        """Those of a conflict's limits that `cause` is about. The others stay in force."""
        return limits

    def plainest_first(self, limits: Sequence[Limit]) -> Iterator[Sequence[Limit]]:
        """Subsets in which a conflict would be easier to understand than in all the limits."""
        return iter(())

    def price(self, instance: Instance, key: Any) -> int:
        """What one step of giving way counts, against the rule's other keys."""
        return 1
