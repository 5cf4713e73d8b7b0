"""Every hard rule and every measure, registered once: its name, data, format version and words.

Whatever lists, orders, stores or prints them reads this catalogue. docs/problem.md defines each.
"""

from collections import Counter
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple, TypeVar

from mss_multi.model.checks import UnknownNameError
from mss_multi.model.requirements import Requirements
from mss_multi.model.ward import beds_in_words
from mss_multi.model.wording import counted, listed, nearest, with_hint

Condition = Callable[[Requirements], object]


def _always(instance: Requirements) -> bool:
    return True


def _sessions(instance: Requirements) -> int:
    return instance.session_count


def _all_points(instance: Requirements) -> int:
    return 100 * len(instance.specialties) * len(instance.periods)


def _most_followers(instance: Requirements) -> int:
    """Drift compares a period with each one that starts where it ends."""
    return max(Counter(period.start for period in instance.periods).values(), default=0)


@dataclass(frozen=True)
class Rule:
    """A hard rule."""

    name: str
    meaning: str
    """When it holds."""
    applies: Condition = _always
    """Whether an instance has the data that sets it."""
    noun: str = "rooms"
    """What explanations call the rule's data, as in "with the caps, it can get only 5"."""
    since: int = 1
    """The first version of the stored formats that holds it."""


@dataclass(frozen=True)
class Measure:
    """Something that a level of the cost can count. Less is better, and 0 is the least."""

    name: str
    at_zero: str
    above_zero: str
    """Plain words, with {} for the amount."""
    unit: str | Callable[[int], str]
    """A noun, or a function that puts an amount into words."""
    needs: str = ""
    """The data that an instance needs for this measure, in words. `applies` tests for it."""
    applies: Condition = _always
    usual: Condition = _always
    """Whether it is a goal by default, in an instance that has its data and names no goals."""
    since: int = 1
    label: str = ""
    """Its row in the scorecard, if that is not just its name."""
    most: Callable[[Requirements], int] = _sessions
    """An upper bound for any schedule. It does not hold for wishes and beds; see `number_range`."""

    def amount_in_words(self, amount: int) -> str:
        return counted(amount, self.unit) if isinstance(self.unit, str) else self.unit(amount)

    def figure(self, amount: int) -> str:
        """The amount for a table. A plain count goes without its unit."""
        return f"{amount:,}" if isinstance(self.unit, str) else self.unit(amount)

    def in_words(self, amount: int) -> str:
        """The amount as a phrase, for a reader who does not know the measures by name."""
        return self.above_zero.format(self.amount_in_words(amount)) if amount else self.at_zero


RULES: dict[str, Rule] = {}
MEASURES: dict[str, Measure] = {}
"""The measures, in the order in which they rank when an instance names no goals."""
_Entry = TypeVar("_Entry", Rule, Measure)


def register(entry: _Entry) -> _Entry:
    if isinstance(entry, Rule):
        RULES[entry.name] = entry
    else:
        MEASURES[entry.name] = entry
    return entry


_Implementation = TypeVar("_Implementation")


class Implementations(dict[str, _Implementation]):
    """One layer's code for each rule or measure, by name. A missing one raises a clear error."""

    def __init__(self, if_missing: str) -> None:
        self._if_missing = if_missing

    def __missing__(self, name: str) -> _Implementation:
        raise LookupError(f'"{name}" is in the catalogue, but {self._if_missing}')


class Level(StrEnum):
    """The measures of a schedule. Each can be a goal, a part of a blend, or have a ceiling.

    Lower is better. Wherever a measure is expected, its name as a string does as well.
    docs/problem.md defines each one.
    """

    MISSED_WISHES = "missed wishes"
    """Points: for each wish, its weight times the amount by which it is missed."""
    DISTANCE = "distance"
    """Percentage points between the shares and their targets."""
    SPLIT_DAYS = "split days"
    """The number of room-days that are not given to a single specialty."""
    WEEKLY_CHANGES = "weekly changes"
    """The number of room-days whose specialties differ from those of a week later."""
    DRIFT = "drift"
    """Percentage points by which the shares change from each period to the next."""
    EXCESS = "excess"
    """Percentage points by which shares are far above their needs."""
    SHARE_CHANGE = "share change"
    """Percentage points by which the shares differ from those of the schedule in force."""
    CHANGES = "changed sessions"
    """The number of sessions that differ from the schedule in force."""
    OFF_PATTERN = "off pattern"
    """The number of sessions that differ from the timetable that repeats in each cycle."""
    PEAK_BEDS = "peak beds"
    """Hundredths of a bed: each ward's load on its fullest day, added up over the wards."""
    WORST_SHORTFALL = "worst shortfall"
    """Percent: how far the worst-served specialty falls short of the minimums it wishes for."""


POINT = "percentage point"

for _rule in (
    Rule("c1", "each open room-day has its sessions, each once"),
    Rule("c2", "each session has exactly one specialty"),
    Rule("c3", "the room may be given to that specialty"),
    Rule("c4", "nothing is assigned outside a session"),
    Rule(
        "c5",
        "each specialty has a share of at least 1 % in each period",
        lambda instance: instance.periods,
        "shares",
    ),
    Rule(
        "c6",
        "each share is within its target's tolerance",
        lambda instance: instance.targets,
        "shares",
    ),
    Rule("r9", "each share meets its need", lambda instance: instance.needs, "shares"),
    Rule(
        "frozen",
        "frozen days keep their assignments",
        lambda instance: instance.repair and instance.repair.frozen_days,
        "frozen days",
    ),
    Rule(
        "cap",
        "each capped specialty stays within its room-days",
        lambda instance: instance.repair and instance.repair.caps,
        "caps",
    ),
    Rule(
        "quota",
        "each quota that is no wish holds in each of its windows",
        lambda instance: any(not quota.weight for quota in instance.quotas),
        "quotas",
        since=2,
    ),
    Rule(
        "beds",
        "no ward's load exceeds its beds",
        lambda instance: any(ward.beds is not None for ward in instance.wards),
        "beds",
        since=2,
    ),
    Rule(
        "ceiling",
        "no measure is above its ceiling",
        lambda instance: instance.ceilings,
        "ceilings",
        since=3,
    ),
    Rule(
        "owner",
        "an owner has sessions only in rooms that take its specialty",
        lambda instance: instance.owners,
        since=4,
    ),
):
    register(_rule)

for _measure in (
    Measure(
        Level.MISSED_WISHES,
        "every wish met",
        "missed wishes that weigh {}",
        "point",
        "a quota with a weight",
        lambda instance: any(quota.weight for quota in instance.quotas),
        since=2,
        label="Missed wishes, in points",
    ),
    Measure(
        Level.WORST_SHORTFALL,
        "no specialty short of its wishes",
        "the worst-served specialty {} short",
        "{} %".format,
        "a wish with a least for a single specialty",
        lambda instance: any(quota.is_own_minimum for quota in instance.quotas),
        usual=lambda instance: False,
        since=3,
        label="Worst-served specialty, short by",
        most=lambda instance: 100,
    ),
    Measure(
        Level.DISTANCE,
        "every target met",
        "{} off the targets",
        POINT,
        "targets",
        lambda instance: instance.targets,
        label="Percentage points off the targets",
        most=_all_points,
    ),
    Measure(
        Level.SPLIT_DAYS,
        "no room shared within a day",
        "{} shared within a day",
        "room-day",
        label="Split days (shared or part empty)",
        usual=lambda instance: instance.needs,
    ),
    Measure(
        Level.WEEKLY_CHANGES,
        "each week like the next",
        "{} unlike the next week",
        "room-day",
        label="Room-days unlike the next week",
        usual=lambda instance: instance.needs,
    ),
    Measure(
        Level.DRIFT,
        "steady shares",
        "shares that drift by {}",
        POINT,
        "targets or needs",
        lambda instance: instance.requests,
        label="Drift of shares, in percentage points",
        most=lambda instance: _all_points(instance) * _most_followers(instance),
        usual=lambda instance: instance.needs,
    ),
    Measure(
        Level.EXCESS,
        "no share far above its need",
        "shares {} above their needs",
        POINT,
        "needs",
        lambda instance: instance.needs,
        label="Percentage points far above needs",
        most=_all_points,
    ),
    Measure(
        Level.SHARE_CHANGE,
        "shares as before",
        "shares moved by {}",
        POINT,
        "a schedule in force, and targets or needs",
        lambda instance: instance.repair and instance.requests,
        usual=lambda instance: instance.targets,
        label="Shares moved, in percentage points",
        most=_all_points,
    ),
    Measure(
        Level.CHANGES,
        "no session changed",
        "{} changed",
        "session",
        "a schedule in force",
        lambda instance: instance.repair,
        label="Sessions changed",
    ),
    Measure(
        Level.OFF_PATTERN,
        "no session off pattern",
        "{} off pattern",
        "session",
        "a cycle",
        lambda instance: instance.cycle,
        since=2,
        label="Sessions off pattern",
    ),
    Measure(
        Level.PEAK_BEDS,
        "0 beds filled at the peak",
        "{} filled at the peak",
        beds_in_words,
        "a ward",
        lambda instance: instance.wards,
        since=2,
    ),
):
    register(_measure)

SESSION_RULES = ("c1", "c2", "c3", "c4")
"""The rules of every instance. A model keeps them by giving each session one allowed specialty."""


def rules_in(instance: Requirements) -> list[Rule]:
    return [rule for rule in RULES.values() if rule.applies(instance)]


def measures_in(instance: Requirements) -> list[Measure]:
    """The measures that are in a goal or have a ceiling."""
    names = [*(name for level in instance.levels for name in weights_of(level)), *instance.ceilings]
    return [MEASURES[name] for name in dict.fromkeys(names)]


def weights_of(level: str | Mapping[str, int]) -> Mapping[str, int]:
    """The measures of a level, each with its weight."""
    return {level: 1} if isinstance(level, str) else level


class Scope(NamedTuple):
    """The rules and measures that a method handles. It must leave any other instance alone."""

    rules: Collection[str]
    measures: Collection[str]

    def lacks(self, instance: Requirements) -> str:
        """In words, what the instance has beyond this scope. Empty if there is nothing."""
        rules = (rule.name for rule in rules_in(instance) if rule.name not in self.rules)
        measures = (
            measure.name for measure in measures_in(instance) if measure.name not in self.measures
        )
        return listed(
            [
                *(f'the rule "{name}"' for name in rules),
                *(f'the measure "{name}"' for name in measures),
            ]
        )

    def fits(self, instance: Requirements) -> bool:
        """Whether the levels are just these measures, in their usual order, under these rules."""
        levels = instance.levels
        same = levels == usual_levels(instance) and {*levels} == {*self.measures}
        return same and not self.lacks(instance)


PAPER_PROBLEMS = {
    "targets": Scope((*SESSION_RULES, "c5", "c6"), [Level.DISTANCE]),
    "needs": Scope(
        (*SESSION_RULES, "c5", "r9"),
        [Level.SPLIT_DAYS, Level.WEEKLY_CHANGES, Level.DRIFT, Level.EXCESS],
    ),
    "rescheduling": Scope(
        (*SESSION_RULES, "c5", "c6", "frozen", "cap"),
        [Level.DISTANCE, Level.SHARE_CHANGE, Level.CHANGES],
    ),
}


def problem_of(instance: Requirements) -> str:
    return next(
        (name for name, scope in PAPER_PROBLEMS.items() if scope.fits(instance)), "hospital"
    )


def usual_levels(instance: Requirements) -> tuple[str, ...]:
    levels = [
        measure.name
        for measure in MEASURES.values()
        if measure.applies(instance) and measure.usual(instance)
    ]
    if instance.repair and instance.repair.changes_first:
        levels.sort(key=lambda level: level is not Level.CHANGES)
    return tuple(levels)


def measure_named(name: object) -> Measure:
    if measure := MEASURES.get(" ".join(str(name).lower().split())):
        return measure
    known = listed(MEASURES, len(MEASURES))
    message = f"there is no goal {with_hint(str(name), MEASURES)}; there are {known}"
    raise UnknownNameError(message, bool(nearest(str(name), MEASURES)))
