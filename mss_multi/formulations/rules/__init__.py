"""The catalogue's rules and measures as pieces. Each module marks what it states."""

from collections.abc import Iterator, Mapping

from mss_multi.formulations.pieces import LIMITS, TERMS, Limit, Sessions, Term
from mss_multi.formulations.rules import (  # noqa: F401
    beds,
    ceilings,
    owners,
    quotas,
    regularity,
    repair,
    shares,
)
from mss_multi.model.catalogue import SESSION_RULES, rules_in, weights_of

_TELLS_THE_CAUSE_FIRST = ("ceiling", "beds", "c5", "quota", "cap", "frozen")


def limits_of(sessions: Sessions) -> list[Limit]:
    """The limits of all the instance's rules. A rule that has no `HardRule` is an error."""
    names = [rule.name for rule in rules_in(sessions.instance) if rule.name not in SESSION_RULES]
    needed = {LIMITS[name] for name in names}
    in_order = dict.fromkeys(LIMITS[name] for name in (*_TELLS_THE_CAUSE_FIRST, *names))
    return [limit for rule in in_order if rule in needed for limit in rule.limits(sessions)]


def objectives_of(sessions: Sessions) -> list[list[Term]]:
    """For each level of the cost, its terms."""
    return [list(terms_of(sessions, weights_of(level))) for level in sessions.instance.levels]


def terms_of(sessions: Sessions, weights: Mapping[str, int]) -> Iterator[Term]:
    """The terms of a weighted sum of measures."""
    for name, weight in weights.items():
        for term in TERMS[name](sessions):
            term.weight *= weight
            yield term
