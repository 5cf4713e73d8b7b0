"""The race runs the portfolio's parts: CP-SAT's search, and one or more annealers.

It starts the parts, keeps the best schedule and the best bound, and ends on time. It does no
solving itself. A part that fails, runs late or takes too much memory is stopped, and the others go
on.
"""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from itertools import count
from multiprocessing.connection import wait

import psutil

from mss_multi.backends.auto import messages
from mss_multi.backends.auto.annealing import TIE_BREAK, work_as_an_annealer
from mss_multi.backends.auto.parameters import PortfolioParameters
from mss_multi.backends.auto.searching import Searching
from mss_multi.backends.auto.worker import Failed, Worker
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.formulations.solving import Offers
from mss_multi.isolation.watch import holds_more_than
from mss_multi.model import Instance, Result, Run, Status
from mss_multi.model.goals import goal_measures
from mss_multi.model.run import COMPILING, host_of, meter_of

_POLL_SECONDS = 0.02
_OFFER_PAUSE = 40  # offer rarely: validating an offer takes a core that the parts need


class Race:
    def __init__(
        self,
        instance: Instance,
        run: Run,
        cpsat: CpSatBackend,
        parameters: PortfolioParameters,
        *,
        anneals: bool,
    ) -> None:
        self._instance, self._run, self._cpsat = instance, run, cpsat
        self._parameters, self._host = parameters, host_of(run)
        self._best: messages.Found | None = None
        self._offered: messages.Cost | None = None
        self._offer = Offers(run, _OFFER_PAUSE)
        self._bound = (0,) * len(instance.levels)  # no cost is below 0
        self._least_at_level = [*self._bound]
        self._tied: messages.TiesBroken | None = None
        self._troubles: dict[str, str] = {}
        """What went wrong, by the name of the part that it happened to."""

        self._search: Worker | None = None
        self._settling = run.within(0)
        """After a proof, the time left for the search to send its final schedule and its counts."""
        self._search_result: Result | None = None
        self._search_asks: messages.WantsBetter | None = None
        """The search's open question. On one thread, it waits while the annealer has its turn."""
        self._annealers: list[Worker] = []
        self._idle: list[Worker] = []
        self._search_last_heard = 0.0
        self._is_compiling = False
        self._seeds = count(run.seed)
        self._in_turns = run.threads == 1
        self._coolings_to_give = max(1, min(run.threads - 1, parameters.most_annealers)) * anneals
        self._could_anneal = anneals

        # For the paper's problems, the search already avoids split days and weekly changes.
        has_ties = not {*TIE_BREAK} <= {*goal_measures(instance.levels)}
        self._breaks_ties = anneals and has_ties and instance.problem == "hospital"
        seconds = run.seconds_left
        for_ties = min(seconds * parameters.ties.time, parameters.ties.most_seconds)
        to_answer = min(
            instance.session_count * parameters.seconds_a_session_to_answer, seconds / 4
        )
        self._racing = run.within(seconds - to_answer - for_ties * self._breaks_ties)
        self._patience = Run(time_limit=self._racing.seconds_left + parameters.seconds_of_patience)
        self._head_start = run.within(
            min(seconds * parameters.head_start, parameters.most_seconds_of_head_start)
        )

    def result(self) -> Result:
        try:
            self._start()
            self._listen_until(self._is_decided, self._patience, self._share_the_work)
            if self._search and not self._is_proved:
                self._stop_the_search(self._search)
            if self._breaks_ties and self._best:
                self._break_ties(self._best)
        finally:
            for worker in self._workers:
                worker.stop()
        return self._outcome()

    @property
    def _workers(self) -> list[Worker]:
        return [*filter(None, [self._search]), *self._annealers]

    @property
    def _is_proved(self) -> bool:
        return bool(self._best and self._best.cost <= self._bound)

    def _start(self) -> None:
        limits = self._racing.within(self._racing.seconds_left)
        limits.threads -= 0 if self._in_turns else self._coolings_to_give
        search = partial(Searching, self._instance, self._cpsat, limits, self._parameters)
        self._search = Worker(lambda line: search(line).work())
        for _ in range(self._coolings_to_give):
            self._start_an_annealer()

    def _start_an_annealer(self) -> None:
        work = partial(work_as_an_annealer, self._instance, self._parameters.ties)
        try:
            self._annealers.append(Worker(work))
        except OSError as error:
            self._troubles["the annealer"] = f"it could not be started ({error.strerror})"

    def _is_decided(self) -> bool:
        if self._search:
            return self._is_proved and not self._settling.seconds_left
        if self._is_proved or (self._search_result and self._search_result.status.proved):
            return True
        is_annealing = len(self._idle) < len(self._annealers) and not self._is_compiling
        may_anneal = self._annealers and self._coolings_to_give and self._racing.seconds_left
        return not (is_annealing or may_anneal)

    def _listen_until(
        self, is_over: Callable[[], object], run: Run, between: Callable[[], None] = lambda: None
    ) -> None:
        while run.seconds_left and not is_over():
            workers = {worker.connection: worker for worker in self._workers}
            for connection in wait([*workers], min(_POLL_SECONDS, run.seconds_left)):
                worker = workers[connection]  # type: ignore[index]
                self._hear(worker, worker.receive())
            self._watch_the_memory()
            between()

    def _hear(self, worker: Worker, message: object) -> None:
        was_proved = self._is_proved
        if worker is self._search:
            self._search_last_heard = meter_of(self._run).elapsed()
        match message:
            case messages.Found(cost):
                # A later schedule wins a tie, because the search's last one is the tidiest.
                if not self._best or cost <= self._best.cost:
                    self._best = message
            case messages.Bounded(bound):
                self._raise_the_bound(bound)
            case messages.LevelBounded(level, least):
                self._least_at_level[level] = max(least, self._least_at_level[level])
                self._raise_the_bound(self._bound)
            case messages.WantsBetter() if worker is self._search:
                self._search_asks = message
            case messages.WantsBetter():
                self._answer(worker, message)
            case messages.Searched(result, meter):
                meter_of(self._run).take_over(meter)
                self._search, self._search_result = None, result
                worker.stop()
            case messages.Compiling():
                self._is_compiling = True
                self._host.tell(COMPILING)
            case messages.WantsWork(moves):
                self._run.add_counts(moves=moves)
                self._idle.append(worker)
                if self._is_compiling:
                    self._is_compiling = False
                    self._host.tell("")
            case messages.TiesBroken():
                self._tied = message
            case Failed(cause):
                self._lose(worker, cause)
        if self._is_proved and not was_proved:
            self._settling = self._run.within(self._parameters.seconds_of_patience)

    def _raise_the_bound(self, bound: messages.Cost) -> None:
        """Raise the bound on the whole cost, with the help of the bounds on single levels.

        If one level of `bound` is below that level's own bound, then that level and all later ones
        are replaced by their own bounds.
        """
        for level, least in enumerate(self._least_at_level):
            if level < len(bound) and least > bound[level]:
                bound = (*bound[:level], *self._least_at_level[level:])
        if bound > self._bound:
            self._bound = bound
            self._run.offer_bound(bound)

    def _answer(self, worker: Worker, question: messages.WantsBetter) -> None:
        best = self._best
        is_better = best and (question.than is None or best.cost < question.than)
        worker.answer(best if is_better else None)

    def _share_the_work(self) -> None:
        """Give work to idle annealers, answer the search, and offer any new best schedule."""
        seconds, search_waits = self._racing.seconds_left, self._search and self._search_asks
        is_turn = not self._search or (search_waits and not self._head_start.seconds_left)
        while self._idle and self._coolings_to_give and seconds and (is_turn or not self._in_turns):
            self._coolings_to_give -= 1
            share = self._parameters.annealers_turn if self._in_turns and self._search else 1
            self._idle.pop().answer(messages.Anneal(seconds * share, next(self._seeds)))
        has_its_turn = not self._coolings_to_give and self._annealers and not self._idle
        if self._search and self._search_asks and not (self._in_turns and has_its_turn):
            self._answer(self._search, self._search_asks)
            self._search_asks = None
        if self._best and self._best.cost != self._offered:
            self._pass_on(self._best, now=False)

    def _pass_on(self, best: messages.Found, *, now: bool) -> None:
        if self._offer(partial(messages.schedule_of, self._instance, best.numbers), now=now):
            self._offered = best.cost

    def _watch_the_memory(self) -> None:
        limit, parameters = self._host.memory_limit, self._parameters
        is_alone = len(self._workers) == 1
        share = parameters.memory_for_one_part if is_alone else parameters.memory_for_all_parts
        with suppress(psutil.Error):
            processes = [process for worker in self._workers if (process := worker.process)]
            if processes and holds_more_than(share * limit, processes):
                self._lose(
                    self._workers[-1], f"the memory limit of {limit:,} MB was nearly reached"
                )

    def _stop_the_search(self, search: Worker) -> None:
        """Stop a search that is past its deadline. Report that as a fault only if it has hung."""
        silent = meter_of(self._run).elapsed() - self._search_last_heard
        if silent > self._parameters.silence_of_a_hung_search * meter_of(self._run).elapsed():
            self._lose(search, "it did not stop in time")
        else:
            search.stop()
            self._search, self._search_result = None, Result(Status.TIMEOUT)

    def _lose(self, worker: Worker, cause: str) -> None:
        worker.stop()
        if worker is self._search:
            self._search, self._troubles["CP-SAT's search"] = None, cause
            # An annealer gets the remaining time.
            if self._could_anneal and self._racing.seconds_left:
                self._coolings_to_give = max(1, self._coolings_to_give)
                if not self._annealers:
                    self._start_an_annealer()
        else:
            self._annealers.remove(worker)
            self._idle = [idle for idle in self._idle if idle is not worker]
            self._troubles["the annealer"] = cause
            if self._is_compiling and not self._annealers:
                self._is_compiling = False
                self._host.tell("")

    def _break_ties(self, best: messages.Found) -> None:
        ties, elapsed = self._parameters.ties, meter_of(self._run).elapsed()
        if self._search:
            self._search.stop()
            self._search = None
        for annealer in self._annealers:
            annealer.call_off()
        # Keep a margin: a proof does not count if the run ends after the time limit.
        in_time = self._run.within(0.8 * self._run.seconds_left)
        wanted = max(ties.quick_answer_seconds - elapsed, elapsed / 3)
        least = ties.least_seconds_a_session * self._instance.session_count
        if min(wanted, in_time.seconds_left) <= least:
            return
        self._pass_on(best, now=True)
        self._listen_until(
            lambda: self._idle or self._is_compiling or not self._annealers,
            in_time.within(ties.seconds_to_wait),
        )
        seconds = min(wanted, 0.8 * in_time.seconds_left)
        if self._idle and seconds > least:
            annealer = self._idle.pop()
            annealer.answer(messages.BreakTies(self._best or best, seconds, self._run.seed))
            self._listen_until(
                lambda: annealer in self._idle or annealer not in self._annealers, in_time
            )

    def _outcome(self) -> Result:
        trouble = "; ".join(
            f"{part} has dropped out: {cause}" for part, cause in self._troubles.items()
        )
        searched = self._search_result or Result(Status.ERROR, message=trouble)
        if not self._best:
            if searched.status is not Status.TIMEOUT:
                return searched
            self._host.warning = trouble
            return Result(Status.TIMEOUT, bound=self._bound, message=searched.message)
        self._host.warning = trouble
        tied = self._tied if self._tied and self._tied.at_cost == self._best.cost else None
        with self._run.phase("decode"):
            schedule = messages.schedule_of(self._instance, (tied or self._best).numbers)
        if self._is_proved:
            return Result(Status.OPTIMAL, schedule, cost=self._best.cost, bound=self._best.cost)
        # If the schedule was not optimal, breaking ties may have lowered its cost, so claim none.
        cost = None if tied else self._best.cost
        message = searched.message if self._search_result else ""
        return Result(Status.FEASIBLE, schedule, cost=cost, bound=self._bound, message=message)
