"""The annealer's tuning numbers. None of them needs changing from one instance to the next.

A cost's *step* is how much one session usually changes it, and its *grain* is the smallest change
that is worth telling apart.
"""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Moves:
    """The chance of each kind of move."""

    mending: float = 0.2
    """It starts at a missed bound."""
    irregular: float = 0.5
    """It starts at a session that differs from its neighbouring weeks."""
    whole_day: float = 0.5
    all_weeks: float = 0.06
    """It is repeated in every week."""
    some_weeks: float = 0.05
    overwrite: float = 0.3
    """A repeated move also takes sessions that hold another specialty than the first one did."""
    chain: float = 0.8
    """It goes on to mend a bound that it has worsened."""


_USUAL_MOVES = Moves()


@dataclass(frozen=True)
class CoolingParameters:
    """For one cooling, from hot to cold."""

    hot: float = 0.3
    """The first temperature, as a part of a cost's step."""
    hot_for_regularity: float = 0.9
    """The same, for split days, weekly changes and sessions off pattern."""
    cold: float = 0.13
    """The last temperature, as a part of a cost's grain."""
    weekly_phase: float = 0.4
    """The part of the time in which all weeks move together."""
    weekly_hot: float = 0.08
    """That phase's first temperature, as a part of the price of an exception in every week."""
    weekly_cold: float = 0.013
    fewest_weeks: int = 3
    """A shorter plan has no weekly phase."""
    weights_return: float = 0.35
    """The part of the second phase in which heavy measures return to their true weights."""
    level_ratio: float = 15
    """A step on one level weighs this many steps on the next."""
    least_hard_price: float = 8
    """Of breaking a limit by one step, as a multiple of the temperature."""
    hard_margin: float = 1.5
    """That price is also at least this multiple of the heaviest measure's."""
    penalty_growth: float = 1.2
    """The factor for a limit's price, after each slice in which it is broken."""
    penalty_decay: float = 0.9
    most_penalty: float = 1e6
    first_ceiling_price: float = 8
    """Of a step past a ceiling, as a multiple of the temperature."""
    least_ceiling_price: float = 2
    slices: int = 300
    """Calls of the kernel. The prices change, and the clock is read, between them."""
    longest_slice_seconds: float = 0.03
    moves: Moves = _USUAL_MOVES
    weekly_moves: Moves = replace(_USUAL_MOVES, irregular=0, all_weeks=1, some_weeks=0, overwrite=1)  # noqa: RUF009


@dataclass(frozen=True)
class AnnealerParameters:
    """A run has a short cooling, a long one, and a mild one from the best schedule."""

    first_cooling: float = 0.08
    """As a part of the time. It gives a good schedule early."""
    least_seconds_for_a_first_cooling: float = 4.0
    last_cooling: float = 0.1
    """As a part of the time."""
    reheated: float = 0.45
    """Where the last cooling starts, from 0 for hot to 1 for cold."""
    small: int = 40
    """In sessions. Such an instance has nothing more to give long before any usual time limit."""
    moves_when_small: int = 1000
    """For each pair of sessions."""
    cooling: CoolingParameters = CoolingParameters()


DEFAULTS = AnnealerParameters()
