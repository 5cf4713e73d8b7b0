"""What rules and measures are made of: limits and objective terms, as data.

Each piece is one of a few shapes over tallies of sessions. A linear model and an incremental
evaluator can both be made from the shapes, with no knowledge of any rule. The sessions that a piece
looks at also decide which sessions can be pooled, and which components are independent.

A piece knows only names. Where a rule is about a specialty, it lists the owners too, by
`Instance.with_owners`. So nothing that works on pieces needs to know what an owner is.

In a linear model, only a `Tally` and a `Share` have their exact value. The other shapes may be
overstated until they are minimised, so they can have an upper bound, but never a lower one.
"""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any, NamedTuple, TypeVar

from mss_multi.model import Instance
from mss_multi.model.catalogue import RULES, Implementations


@dataclass(eq=False, slots=True)
class Selection:
    """Some sessions, by number. `Sessions.select` gives one object for equal selections."""

    sessions: tuple[int, ...]


class Sessions:
    """The sessions of an instance, numbered from 0."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.places = [(room.name, day, slot) for room, day, slot in instance.sessions()]
        self.allowed: list[tuple[str, ...]] = []
        """For each session, the names that it may be given."""
        for room in instance.rooms:
            takes = instance.names_for(room)
            self.allowed += [takes] * sum(sessions for _, sessions in room.open_days)
        self._selections: dict[tuple[int, ...], Selection] = {}

    def select(self, sessions: Iterable[int]) -> Selection:
        key = tuple(sessions)
        return self._selections.get(key) or self._selections.setdefault(key, Selection(key))

    def by(self, key: Callable[[str, int, int], Any]) -> dict[Any, list[int]]:
        """The sessions, grouped by a function of room, day and slot."""
        groups = defaultdict(list)
        for session, place in enumerate(self.places):
            groups[key(*place)].append(session)
        return dict(groups)

    @cached_property
    def by_day(self) -> dict[int, list[int]]:
        return dict(sorted(self.by(lambda room, day, slot: day).items()))

    @cached_property
    def by_room_day(self) -> dict[tuple[str, int], list[int]]:
        return self.by(lambda room, day, slot: (room, day))


class Count(NamedTuple):
    """The number of selected sessions that have one of these names, times a positive weight."""

    selection: Selection
    names: Collection[str]
    weight: int = 1


@dataclass(eq=False, slots=True)
class Tally:
    """A sum of counts."""

    counts: Sequence[Count]


@dataclass(frozen=True, slots=True)
class Share:
    """The percentage of the selected sessions that one specialty has, rounded down."""

    selection: Selection
    names: Collection[str]
    """The specialty, with its owners."""


@dataclass(eq=False, slots=True)
class Miss:
    """How far an amount passes an upper bound, or falls short of a lower one.

    The distance is multiplied by `times` / `over`, and rounded up.
    """

    amount: "Shape"
    bound: int
    upper: bool
    times: int = 1
    over: int = 1


@dataclass(eq=False, slots=True)
class Excess:
    """How far a share is above `level`. It counts as 0 if that is at most `free`."""

    share: Share
    level: int
    free: int


@dataclass(eq=False, slots=True)
class Gap:
    """The absolute difference between a share and another, or a number."""

    share: Share
    other: Share | int


@dataclass(eq=False, slots=True)
class Total:
    parts: Sequence["Shape"]
    weights: Sequence[int] = ()
    """A weight for each part. If this is empty, all weights are 1."""


@dataclass(eq=False, slots=True)
class Largest:
    parts: Sequence["Shape"]


@dataclass(eq=False, slots=True)
class Minority:
    """How many of the selected sessions lack the specialty that is most frequent among them."""

    selection: Selection
    names: Sequence[str]
    """All the names that these sessions may take."""


@dataclass(eq=False, slots=True)
class Mixed:
    """1 if the single sessions do not all have the same specialty, and otherwise 0."""

    singles: Sequence[Selection]
    names: Sequence[str]


@dataclass(eq=False, slots=True)
class Dropped:
    """1 if one of the single sessions has a specialty that `later` lacks, and otherwise 0."""

    singles: Sequence[Selection]
    later: Selection
    names: Sequence[str]


Shape = Tally | Share | Miss | Excess | Gap | Total | Largest | Minority | Mixed | Dropped


def selections_of(shape: Shape) -> Sequence[Selection]:
    match shape:
        case Tally():
            return [count.selection for count in shape.counts]
        case Miss():
            return selections_of(shape.amount)
        case Share() | Minority():
            return [shape.selection]
        case Excess(share) | Gap(share, int()):
            return [share.selection]
        case Gap(share, Share() as other):
            return [share.selection, other.selection]
        case Total(parts) | Largest(parts):
            return [*{selection: None for part in parts for selection in selections_of(part)}]
        case Mixed():
            return shape.singles
        case Dropped():
            return [*shape.singles, shape.later]
    raise TypeError(f"{shape!r} is no shape")


def counted_names(shape: Shape) -> set[str]:
    """The specialties that a simple shape counts. Empty for one that concerns many."""
    match shape:
        case Tally():
            return {name for count in shape.counts for name in count.names}
        case Miss():
            return counted_names(shape.amount)
        case Excess(share) | Gap(share):
            return {*share.names}
    return set()


@dataclass(eq=False, slots=True)
class Term:
    """One summand of a level's cost. Soft constraints are terms too."""

    amount: Shape
    weight: int = 1
    looks_at: Sequence[Selection] = field(init=False)

    def __post_init__(self) -> None:
        self.looks_at = selections_of(self.amount)


@dataclass(eq=False, slots=True)
class Limit:
    """One hard constraint of a rule: an amount is at most, or at least, the bound."""

    rule: "HardRule"
    amount: Shape
    bound: int
    upper: bool
    key: Any = None
    """Identifies the number in the instance that sets the bound. None if it cannot be loosened."""
    about: Any = None
    """Whatever the rule needs to put the limit into words."""
    step: int = 1
    """How far the bound moves when that number is loosened by one."""
    looks_at: Sequence[Selection] = field(init=False)

    def __post_init__(self) -> None:
        if not (self.upper or isinstance(self.amount, Tally | Share)):
            shape = type(self.amount).__name__
            raise TypeError(f"only a Tally or a Share can have a lower bound, not a {shape}")
        self.looks_at = selections_of(self.amount)


Piece = Term | Limit
Reach = Callable[[Shape, bool], int]
"""Gives an amount's minimum (if True) or maximum, under the other limits of a conflict."""


class HardRule(ABC):
    """The limits of some rules of the catalogue, and the words for their conflicts.

    Only `rules` and `limits` are needed. Limits with a `key` also need `loosened` and `advice`.
    """

    rules: Sequence[str]
    reluctance = 0
    """A remedy loosens this rule only where rules with a lower reluctance cannot help."""
    no_remedy = "Changing the hospital's numbers cannot resolve this conflict."

    @abstractmethod
    def limits(self, sessions: Sessions) -> Iterator[Limit]: ...

    @property
    def noun(self) -> str:
        return RULES[self.rules[0]].noun

    def in_words(self, instance: Instance, limits: Sequence[Limit]) -> Iterator[str]:
        """The lines that stand for these limits in the list of a conflict."""
        return (f"{name}: {RULES[name].meaning}" for name in self.rules)

    def cause(self, instance: Instance, limits: Sequence[Limit], others: str, reach: Reach) -> str:
        """A sentence on why these limits fail. `others` names the conflict's other rules."""
        rule = RULES[self.rules[0]]
        return f"with {hindrances(others)}, the rule that {rule.meaning} cannot be kept."

    def loosened(self, instance: Instance, steps: Mapping[Any, int]) -> Instance:
        """The instance with the number behind each key loosened by so many steps."""
        raise NotImplementedError

    def advice(self, instance: Instance, steps: Mapping[Any, int]) -> Iterator[str]:
        raise NotImplementedError

    def leading(self, limits: Sequence[Limit]) -> Sequence[Limit]:
        """The limits of a conflict that `cause` should talk about. The others still apply."""
        return limits

    def plainest_first(self, limits: Sequence[Limit]) -> Iterator[Sequence[Limit]]:
        """Subsets of the limits to search first, since a conflict there is easier to understand."""
        return iter(())

    def number_behind(self, limit: Limit) -> Any:
        """The key by which a remedy loosens this limit, which may be finer than the limit's own."""
        return limit.key

    def hardship(self, instance: Instance, key: Any) -> int:
        """A remedy loosens this key only where the rule's keys of lower hardship cannot help."""
        return 0

    def price(self, instance: Instance, key: Any) -> int:
        """The cost of loosening this key by one step, compared with the rule's other keys."""
        return 1


def hindrances(others: str) -> str:
    return f"{others} below" if others else "the rooms that are open"


MakeTerms = Callable[[Sessions], Iterator[Term]]
_HOW_TO_STATE = (
    "has no pieces. Mark them with `hard_rule` or `terms_for`, and import their module in "
    "formulations/rules/__init__.py"
)
LIMITS = Implementations[HardRule](_HOW_TO_STATE)
"""The `HardRule` that states each rule, by the rule's name."""
TERMS = Implementations[MakeTerms](_HOW_TO_STATE)
"""The function that makes each measure's terms, by the measure's name."""
_Kind = TypeVar("_Kind", bound=HardRule)


def hard_rule(kind: type[_Kind]) -> type[_Kind]:
    """Marks the class that states some rules of the catalogue."""
    LIMITS.update(dict.fromkeys(kind.rules, kind()))
    return kind


def terms_for(measure: str) -> Callable[[MakeTerms], MakeTerms]:
    """Marks the function whose terms add up to a measure of the catalogue."""
    return partial(TERMS.setdefault, measure)
