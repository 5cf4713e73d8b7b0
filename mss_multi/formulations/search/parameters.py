"""The search's tuning numbers. They decide where the time goes, and never what counts as proved.

A "turn" is the time that one component gets at a stretch. Turns double in length.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class FirstScheduleParameters:
    first_turn_seconds: float = 0.3
    """The time for each way to find a schedule. It doubles until one way succeeds."""
    turns_for_mending: float = 10
    """From the second turn on, LNS on the broken limits has this many times as long."""
    steps_between_weighings: int = 4
    """After so many steps of LNS, the limits that are still broken get a higher weight."""


@dataclass(frozen=True)
class LnsParameters:
    """For the large neighbourhood search. A step is one call of the solver."""

    shortest_step_seconds: float = 0.015
    shortest_step_seconds_in_a_blend: float = 0.08
    """A blend's subproblems take long to state, and gain little if they are small."""
    longest_step_seconds: float = 1.0
    lengthening: float = 1.02
    """A step's time is multiplied by this after a step that gained nothing."""
    shortening: float = 0.9
    """A step's time is multiplied by this after a step that gained."""
    step_per_preparation: float = 2
    """The solver gets at least this many times as long as a step takes to build."""
    longest_step_for_preparation: float = 0.25
    """The most seconds that this rule gives. A longer step would grow, and be slower to build."""
    first_size: int = 30
    """The blocks that a step frees at first. In a blend it is twice as many."""
    growth: float = 1.15
    """The number of blocks is multiplied by this after a step that the solver finished."""
    shrinking: float = 0.8
    """The number of blocks is multiplied by this after an unfinished step that gained nothing."""
    hint_chance: float = 0.6
    """How often a step is given a hint. Without one, it may move to an equally good schedule."""
    same_time_chance: float = 0.5
    """How often more sessions are sought on a weekday and slot that is already freed."""
    traders: tuple[int, int] = (3, 6)
    """The fewest and the most specialties, in a step where only a few trade."""
    empty_trades_chance: float = 0.7
    """How often the last name of a domain, which is mostly "Empty", is among them."""
    widest_domain: int = 10
    """A domain with more names is cut down to the specialties that the freed sessions have."""


@dataclass(frozen=True)
class PatternParameters:
    """For the models that choose each room's usual specialties."""

    seconds_a_variable: float = 0.0006
    """The time for the first try, per variable. With less, a solver rarely finds any pattern."""
    time_for_a_pattern: float = 0.7
    """The largest fraction of the remaining time for a try. The rest fills in the sessions."""
    least_seconds_to_fill_in: float = 1.0
    time_for_later_tries: float = 0.4
    """The largest fraction of a turn that a later try may take."""


@dataclass(frozen=True)
class SearchParameters:
    first_turn_seconds: float = 0.5
    time_for_a_level: float = 0.6
    """The fraction of the remaining time that a level gets, if another level follows."""
    smallest_component: int = 60
    """Components with fewer sessions are merged, since each call of the solver has an overhead."""
    small_component: int = 200
    """Up to so many sessions, the solver has a fair chance of proving a whole component."""
    seconds_a_session_of_a_blend: float = 0.004
    """Solving a whole blend needs a turn of this long per session. Shorter turns go to LNS."""
    time_for_lns: float = 0.8
    """The fraction of a turn for LNS. The rest is for the proof."""
    time_for_stalled_lns: float = 0.25
    """Replaces `time_for_lns` on a small component where LNS gains nothing."""
    time_for_duality: float = 0.25
    """The fraction of a turn for the Lagrangian bound."""
    time_for_the_relaxation: float = 0.8
    """The relaxation's fraction of the proof's time. The rest turns its counts into a schedule."""
    time_for_measures: float = 0.15
    """The fraction of a turn for bounding each measure of a blend alone."""
    least_seconds_for_measures: float = 0.4
    widest_counter: int = 50
    """An objective's variable starts at the known bound only if the cost is within this of it."""
    outside_pause: float = 6
    """After checking another solver's schedule, wait this many times as long to check again."""
    first_schedule: FirstScheduleParameters = FirstScheduleParameters()
    lns: LnsParameters = LnsParameters()
    pattern: PatternParameters = PatternParameters()


DEFAULTS = SearchParameters()
