"""The annealer's tuning numbers. None of them needs changing from one instance to the next.

A cost's *step* is how much one session usually changes it, and its *grain* is the smallest change
that is worth telling apart.
"""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Moves:
    """The chance of each kind of move."""

    mending: float = 0.2
    """The move starts at a missed bound."""
    irregular: float = 0.5
    """The move starts at a session that differs from its neighbouring weeks."""
    whole_day: float = 0.5
    all_weeks: float = 0.06
    """The move is repeated in every week."""
    some_weeks: float = 0.05
    overwrite: float = 0.3
    """A repeated move also changes sessions whose specialty differs from the first session's."""
    chain: float = 0.8
    """The move goes on to fix a bound that it has made worse."""


_USUAL_MOVES = Moves()


@dataclass(frozen=True)
class CoolingParameters:
    """The settings of one cooling, from hot to cold."""

    hot: float = 0.3
    """The first temperature, as a fraction of a cost's step."""
    hot_for_regularity: float = 0.9
    """Replaces `hot` for split days, weekly changes and sessions off pattern."""
    cold: float = 0.13
    """The last temperature, as a fraction of a cost's grain."""
    weekly_phase: float = 0.4
    """The fraction of the time in which all weeks move together."""
    weekly_hot: float = 0.08
    """The weekly phase's first temperature, relative to the price of an exception in each week."""
    weekly_cold: float = 0.013
    fewest_weeks: int = 3
    """A shorter plan has no weekly phase."""
    weights_return: float = 0.35
    """The fraction of the second phase in which heavy measures return to their true weights."""
    level_ratio: float = 15
    """A step on one level weighs this many steps on the next."""
    least_hard_price: float = 8
    """The lowest price of breaking a limit by one step, as a multiple of the temperature."""
    hard_margin: float = 1.5
    """Breaking a limit also costs at least this many steps of the heaviest measure."""
    penalty_growth: float = 1.2
    """A limit's price is multiplied by this after each slice in which the limit is broken."""
    penalty_decay: float = 0.9
    most_penalty: float = 1e6
    first_ceiling_price: float = 8
    """The first price of one step past a ceiling, as a multiple of the temperature."""
    least_ceiling_price: float = 2
    slices: int = 300
    """The number of kernel calls in a cooling. Between calls, the prices are updated."""
    longest_slice_seconds: float = 0.03
    moves: Moves = _USUAL_MOVES
    weekly_moves: Moves = replace(_USUAL_MOVES, irregular=0, all_weeks=1, some_weeks=0, overwrite=1)  # noqa: RUF009


@dataclass(frozen=True)
class AnnealerParameters:
    """A run has a short cooling, a long one, and a mild one from the best schedule."""

    first_cooling: float = 0.08
    """The fraction of the time for the short cooling, which gives a good schedule early."""
    least_seconds_for_a_first_cooling: float = 4.0
    last_cooling: float = 0.1
    """The fraction of the time for the last, mild cooling."""
    reheated: float = 0.45
    """Where the last cooling starts, from 0 for hot to 1 for cold."""
    small: int = 40
    """Up to so many sessions, a run ends after a fixed number of moves, as more would not help."""
    moves_when_small: int = 1000
    """That number of moves is this factor times the square of the number of sessions."""
    cooling: CoolingParameters = CoolingParameters()


DEFAULTS = AnnealerParameters()
