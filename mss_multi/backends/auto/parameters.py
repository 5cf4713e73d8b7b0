"""The portfolio's tuning numbers. The search and the annealer have their own."""

from dataclasses import dataclass


@dataclass(frozen=True)
class BoundParameters:
    """When the search pauses to work out the bound of `formulations.decomposition`."""

    start: float = 0.05
    """The fraction of the time after which the search pauses. Many cases are proved by then."""
    start_when_small: float = 0.4
    """Replaces `start` for a small instance, which the search has a fair chance to prove."""
    time: float = 0.45
    """The largest fraction of the remaining time that the bound may take."""
    least_seconds_a_session: float = 5e-4
    """With less time per session the bound is skipped, as building it would use up the time."""


@dataclass(frozen=True)
class TieParameters:
    """For the last step, which reduces split days and weekly changes without raising the cost."""

    time: float = 0.08
    """The fraction of the time limit that is kept free for this step."""
    most_seconds: float = 3.0
    quick_answer_seconds: float = 1.3
    """After a quick proof, this step may go on until the whole run has taken this long."""
    seconds_to_wait: float = 3.0
    """How long to wait for an annealer to load, or to stop its current work."""
    least_seconds_a_session: float = 8e-5
    """With less time per session the step is skipped, as setting up would use up the time."""
    moves_a_session: int = 600
    start: float = 0.2
    """Where the annealer's cooling starts, from 0 for hot to 1 for cold."""


@dataclass(frozen=True)
class PortfolioParameters:
    most_annealers: int = 4
    """The most annealers that run at once. The search gets the other threads."""
    head_start: float = 0.15
    """On one thread: the fraction of the time that the search gets first, for a quick proof."""
    most_seconds_of_head_start: float = 1.1
    annealers_turn: float = 0.6
    """On one thread: the fraction of the remaining time that the annealer gets next."""
    annealer_first_from: int = 10_000
    """From this many sessions, the search runs at a low priority if the first level is a blend.

    The annealer then gets the processor first when there are too few cores.
    """
    time_if_giving_way: float = 0.8
    """Such a search also ends at this fraction of the time, because its steps are long."""
    seconds_a_session_to_answer: float = 1e-5
    """The parts stop early by this much per session, to leave time to write out the schedule."""
    seconds_of_patience: float = 0.3
    """How long a part may run past its deadline before it is stopped."""
    silence_of_a_hung_search: float = 0.5
    """A late search is reported as hung if it has been silent for this fraction of the run."""
    memory_for_all_parts: float = 0.8
    """When the run uses this fraction of its memory limit, an annealer is stopped."""
    memory_for_one_part: float = 0.95
    """The fraction at which the only remaining part is stopped.

    If that part is the search, a new annealer takes its place.
    """
    bound: BoundParameters = BoundParameters()
    ties: TieParameters = TieParameters()


DEFAULTS = PortfolioParameters()
