"""The annealer's part of the portfolio: it asks the race for work, and does it."""

from array import array
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from mss_multi.annealing.compiling import prepare_kernel
from mss_multi.backends.auto import messages
from mss_multi.backends.auto.parameters import TieParameters
from mss_multi.backends.auto.worker import Line
from mss_multi.formulations.pieces import TERMS, Sessions
from mss_multi.formulations.pooled import evaluate
from mss_multi.model import Blend, Instance, Level, Run
from mss_multi.model.goals import MAX_CEILING, goal_measures

if TYPE_CHECKING:
    from mss_multi.annealing.annealer import Annealer

TIE_BREAK = Blend({Level.SPLIT_DAYS: 2, Level.WEEKLY_CHANGES: 1})
_SECONDS_BETWEEN_OFFERS = 0.1


def work_as_an_annealer(instance: Instance, ties: TieParameters, line: Line) -> None:
    prepare_kernel(before_compiling=lambda: line.tell(messages.Compiling()))
    moves = 0
    while True:
        order = line.ask(messages.WantsWork(moves))
        run = Run(time_limit=order.seconds, seed=order.seed)
        if isinstance(order, messages.Anneal):
            moves = _anneal(instance, run, line)
        else:
            moves = _break_ties(instance, order.best, run, ties, line)


def _anneal(instance: Instance, run: Run, line: Line) -> int:
    from mss_multi.annealing.annealer import Annealer

    annealer, pause = Annealer(instance, run.seed), run.within(0)

    def offer(*, now: bool = False) -> bool:
        nonlocal pause
        if annealer.cost is None or (pause.seconds_left and not now):
            return False
        line.tell(messages.Found(annealer.cost, _best_numbers(annealer)))
        pause = run.within(_SECONDS_BETWEEN_OFFERS)
        return True

    def take_the_best_of_all() -> None:
        if better := line.ask(messages.WantsBetter(annealer.cost)):
            annealer.go_to_numbers(better.numbers)

    annealer.search(run.seconds_left, offer, lambda: not line.is_called_off, take_the_best_of_all)
    offer(now=True)
    return annealer.moves


def _break_ties(
    instance: Instance, best: messages.Found, run: Run, ties: TieParameters, line: Line
) -> int:
    """Reduce split days and weekly changes, without making any measure of the goals worse.

    Returns the number of moves that were made.
    """
    from mss_multi.annealing.annealer import Annealer

    sessions, assignment = Sessions(instance), [instance.assignable[n] for n in best.numbers]
    held = {
        name: sum(evaluate(TERMS[name](sessions), assignment).values())
        for name in goal_measures(instance.levels)
    }
    if max(held.values(), default=0) > MAX_CEILING:
        return 0
    tied = replace(instance, goals=(TIE_BREAK,), ceilings={**instance.ceilings, **held})
    annealer = Annealer(tied, run.seed)
    annealer.go_to_numbers(best.numbers)
    annealer.go_to_the_best()
    annealer.cool(
        run.seconds_left,
        moves=ties.moves_a_session * instance.session_count,
        start=ties.start,
        keep_valid=True,
        goes_on=lambda: annealer.cost != (0,),
    )
    line.tell(messages.TiesBroken(best.cost, _best_numbers(annealer)))
    return annealer.moves


def _best_numbers(annealer: "Annealer") -> Sequence[int]:
    return array("H", annealer.state.best.tobytes())
