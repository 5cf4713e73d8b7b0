"""The search's tuning numbers. They decide where the time goes, and never what counts as proved.

A "turn" is the time that one component gets at a stretch. Turns double in length.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class FirstScheduleParameters:
    first_turn_seconds: float = 0.3
    """For each way to find a schedule. It doubles until one succeeds."""
    turns_for_mending: float = 10
    """From the second turn on, LNS on the broken limits has this many times as long."""
    steps_between_weighings: int = 4
    """Steps of LNS, after which the limits that are still broken weigh more."""


@dataclass(frozen=True)
class LnsParameters:
    """For the large neighbourhood search. A step is one call of the solver."""

    shortest_step_seconds: float = 0.015
    shortest_step_seconds_in_a_blend: float = 0.08
    """A blend's subproblems take long to state, and gain little if they are small."""
    longest_step_seconds: float = 1.0
    lengthening: float = 1.02
    """The factor for a step's time, after one that gained nothing."""
    shortening: float = 0.9
    """The same, after one that gained."""
    step_per_preparation: float = 2
    """A step may last at least this many times as long as it takes to state."""
    longest_step_for_preparation: float = 0.25
    """In seconds. Past this, a longer step would only take longer again to state."""
    first_size: int = 30
    """The blocks that a step frees at first. In a blend it is twice as many."""
    growth: float = 1.15
    """The factor for that size, after a step that the solver finished."""
    shrinking: float = 0.8
    """The same, after one that it did not finish and that gained nothing."""
    hint_chance: float = 0.6
    """Without the hint, the solver may move to an equally good schedule."""
    same_time_chance: float = 0.5
    """How often more sessions are sought on a weekday and slot that is already freed."""
    traders: tuple[int, int] = (3, 6)
    """The fewest and the most specialties, in a step where only a few trade."""
    empty_trades_chance: float = 0.7
    """How often the last name of a domain, which is mostly "Empty", is among them."""
    widest_domain: int = 10
    """A wider one is cut down to the specialties that the freed sessions have."""


@dataclass(frozen=True)
class PatternParameters:
    """For the models that choose each room's usual specialties."""

    seconds_a_variable: float = 0.0006
    """For the first try. In less, a solver mostly has no pattern at all."""
    time_for_a_pattern: float = 0.7
    """At most, as a part of what is left, so that the sessions can still be filled in."""
    least_seconds_to_fill_in: float = 1.0
    time_for_later_tries: float = 0.4
    """At most, as a part of a turn."""


@dataclass(frozen=True)
class SearchParameters:
    first_turn_seconds: float = 0.5
    time_for_a_level: float = 0.6
    """As a part of what is left, if another level follows."""
    smallest_component: int = 60
    """In sessions. Smaller ones are put together, since each call of the solver has a cost."""
    small_component: int = 200
    """In sessions. Up to this size, the solver has a fair chance on a whole component."""
    seconds_a_session_of_a_blend: float = 0.004
    """In a shorter turn, a solver gets nowhere on a whole blend, so the turn is all for LNS."""
    time_for_lns: float = 0.8
    """As a part of a turn. The rest is for the proof."""
    time_for_stalled_lns: float = 0.25
    """The same, on a small component where LNS gains nothing."""
    time_for_duality: float = 0.25
    """For the Lagrangian bound, as a part of a turn."""
    time_for_the_relaxation: float = 0.8
    """Of the time for the proof. The rest turns the relaxation's counts into a schedule."""
    time_for_measures: float = 0.15
    """For bounding each measure of a blend alone, as a part of a turn."""
    least_seconds_for_measures: float = 0.4
    widest_counter: int = 50
    """An objective is counted from its known bound only if the cost is this near."""
    outside_pause: float = 6
    """After weighing another solver's schedule, the search works this many times as long."""
    first_schedule: FirstScheduleParameters = FirstScheduleParameters()
    lns: LnsParameters = LnsParameters()
    pattern: PatternParameters = PatternParameters()


DEFAULTS = SearchParameters()
