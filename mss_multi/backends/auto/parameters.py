"""The portfolio's tuning numbers. The search and the annealer have their own."""

from dataclasses import dataclass


@dataclass(frozen=True)
class BoundParameters:
    """When the search pauses to work out the bound of `formulations.decomposition`."""

    start: float = 0.05
    """As a part of the time. Many cases are proved by then."""
    start_when_small: float = 0.4
    """The same, for an instance that the search has a fair chance to prove."""
    time: float = 0.45
    """At most, as a part of what is left."""
    least_seconds_a_session: float = 5e-4
    """With less, stating the problem would take most of the time."""


@dataclass(frozen=True)
class TieParameters:
    """For the last step, which seeks whole days and like weeks at the same cost."""

    time: float = 0.08
    """As a part of the limit, which is kept free for it."""
    most_seconds: float = 3.0
    quick_answer_seconds: float = 1.3
    """After a quick proof, it may go on until the run has taken this long."""
    seconds_to_wait: float = 3.0
    """For the annealer to be loaded, or to stop what it was doing."""
    least_seconds_a_session: float = 8e-5
    """With less, building the annealer would take most of the time."""
    moves_a_session: int = 600
    start: float = 0.2
    """Where its cooling starts, from 0 for hot to 1 for cold."""


@dataclass(frozen=True)
class PortfolioParameters:
    most_annealers: int = 4
    """The search has the other threads."""
    head_start: float = 0.15
    """On one thread: the part of the time in which the search may find a quick proof."""
    most_seconds_of_head_start: float = 1.1
    annealers_turn: float = 0.6
    """On one thread: the part of the rest that the annealer then has."""
    annealer_first_from: int = 10_000
    """In sessions. On a larger blend the search gives way to the annealer, if cores are short."""
    time_if_giving_way: float = 0.8
    """It then also ends at this part of the time, since its steps are long."""
    seconds_a_session_to_answer: float = 1e-5
    """The parts stop so much earlier, to leave time for writing the schedule down."""
    seconds_of_patience: float = 0.3
    """For a part that overruns, before it is stopped."""
    silence_of_a_hung_search: float = 0.5
    """A search that overruns gets a warning if it has said nothing for this part of the run."""
    memory_for_all_parts: float = 0.8
    """When the run holds this part of its memory limit, an annealer is stopped."""
    memory_for_one_part: float = 0.95
    """The same, for the last part. If that is the search, a new annealer takes its place."""
    bound: BoundParameters = BoundParameters()
    ties: TieParameters = TieParameters()


DEFAULTS = PortfolioParameters()
