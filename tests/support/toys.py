"""A toy rule and a toy measure, added as docs/architecture.md says. Nothing else knows them."""

from dataclasses import dataclass

from mss_multi import Instance
from mss_multi.formulations.pieces import Count, HardRule, Limit, Tally, Term, hard_rule, terms_for
from mss_multi.model.catalogue import Measure, Rule, register
from mss_multi.validator.reading import checks, counts

NEVER_STORED = 99


@dataclass(frozen=True, kw_only=True)
class WithToys(Instance):
    never_first: str = ""
    """A specialty that may not start a day."""
    seldom_late: str = ""
    """A specialty that should not have the second session."""


register(
    Rule(
        "late start",
        "the late starter never has a first session",
        lambda instance: getattr(instance, "never_first", ""),
        "late start",
        since=NEVER_STORED,
    )
)


@checks("late start")
def check_late_start(reading):
    name = reading.instance.never_first
    for session, names in reading.given.items():
        if session[2] == 1 and name in names:
            yield reading.at("late start", session, name, "it may not start a day")


@hard_rule
class LateStart(HardRule):
    rules = ("late start",)

    def limits(self, sessions):
        yield Limit(self, _in_slot(sessions, 1, sessions.instance.never_first), 0, upper=True)


register(
    Measure(
        "late sessions",
        "no late session",
        "{} late",
        "session",
        "a specialty that is seldom late",
        lambda instance: getattr(instance, "seldom_late", ""),
        since=NEVER_STORED,
    )
)


@counts("late sessions")
def count_late_sessions(reading):
    name = reading.instance.seldom_late
    return sum(slot == 2 and name in names for (_, _, slot), names in reading.given.items())


@terms_for("late sessions")
def late_sessions(sessions):
    yield Term(_in_slot(sessions, 2, sessions.instance.seldom_late))


def _in_slot(sessions, slot, name):
    by_slot = sessions.by(lambda room, day, slot: slot)
    return Tally([Count(sessions.select(by_slot[slot]), [name])])
