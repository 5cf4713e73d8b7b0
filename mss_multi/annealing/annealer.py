"""The cooling schedule: which prices and moves the kernel gets at each moment.

Every temperature follows from how much one session can change each cost, so nothing needs tuning.

Where weeks should repeat, a cooling has two phases. In the first, every move is made in all weeks
at once. A heavy measure, such as missed wishes, then costs no more than the exception (a change in
a single week) that would later fix it. This finds the weekly timetable that needs the fewest
exceptions. The second phase makes those exceptions, while the heavy measures return to their true
weights.

To accept or reject a move, the levels are merged by weights, each far above the next. The best
schedule so far is always judged level by level.

A broken limit has a price, which rises for as long as the limit stays broken. The price of a
ceiling may also fall far below the prices of the goals, like a Lagrange multiplier. The reason is
that the best schedules lie just under a tight ceiling, and the way from one to the next often
passes above it.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import asdict
from math import inf
from time import perf_counter

import numpy as np

from mss_multi.annealing import kernel
from mss_multi.annealing.arrays import Forest, Scale, breach_of, period_of, scale_of_all
from mss_multi.annealing.kernel import Array
from mss_multi.annealing.parameters import DEFAULTS, AnnealerParameters, CoolingParameters
from mss_multi.formulations.parts import reduce_domains
from mss_multi.formulations.pieces import TERMS, Dropped, Minority, Mixed, Sessions, Tally, Term
from mss_multi.formulations.rules import limits_of
from mss_multi.formulations.rules.ceilings import Ceilings
from mss_multi.model import Instance, Schedule
from mss_multi.model.catalogue import weights_of


class Annealer:
    """Anneals one instance, and keeps the best schedule that it has seen.

    The kernel keeps one total for each *account*. The first account is the breach of all limits on
    tallies. Each other limit has its own account after that, and the measures come last.
    """

    def __init__(
        self, instance: Instance, seed: int = 0, parameters: AnnealerParameters = DEFAULTS
    ) -> None:
        self._parameters = parameters
        self._sessions = sessions = Sessions(instance)
        domains, limits = reduce_domains(sessions, limits_of(sessions))
        self.is_hopeless = not all(domains)
        """True if some session can take no specialty, so that no schedule exists."""
        breaches: dict[object, list[Term]] = defaultdict(list, {None: []})
        for limit in limits:
            account = None if isinstance(limit.amount, Tally) else (limit.rule, limit.key)
            breaches[account].append(Term(breach_of(limit)))
        levels = [weights_of(level) for level in instance.levels]
        measures = list(dict.fromkeys(name for level in levels for name in level))
        accounts = [*breaches.values(), *(list(TERMS[name](sessions)) for name in measures)]
        self._hard = hard = len(breaches)
        weights = np.zeros((1 + len(levels), len(accounts)), np.int64)
        weights[0, :hard] = 1
        for row, level in zip(weights[1:], levels, strict=True):
            row[hard:] = [level.get(name, 0) for name in measures]

        domains = [domain or whole for domain, whole in zip(domains, sessions.allowed, strict=True)]
        self.state = state = Forest(sessions, accounts).state(domains, weights, seed)
        ceilings = [
            number
            for number, account in enumerate(breaches)
            if isinstance(account, tuple) and isinstance(account[0], Ceilings)
        ]
        self._cooling = _Cooling(accounts, hard, ceilings, weights[1:], state, parameters.cooling)
        self._cooling.mix["stride"] = max(1, (instance.cycle or 7) // period_of(sessions))
        # The key says whether the cooling is in its weekly phase.
        self._moves_a_second = {True: 2e4, False: 2e5}
        self.moves = 0
        last_names = state.domains[state.sessions["first_name"] + state.sessions["names"] - 1]
        kernel.assign(state, last_names)
        if instance.repair:
            self.go_to(instance.repair.start or instance.repair.in_force)

    @property
    def cost(self) -> tuple[int, ...] | None:
        """The cost of the best valid schedule so far, or None if there is none."""
        broken, *cost = self.state.best_cost.tolist()
        return None if broken or self.is_hopeless else tuple(cost)

    @property
    def running_cost(self) -> list[int]:
        """How far the present assignment breaks limits, and then its cost on each level."""
        state = self.state
        totals = state.nodes["value"][: len(state.totals)].copy()
        np.add.at(totals, state.peaks["account"], state.peaks["weight"] * state.peaks["top"])
        return list((state.level_weights @ totals).tolist())

    def schedule(self, numbers: Array | None = None) -> Schedule:
        """The best schedule so far or, if given, the one with the specialties in `numbers`."""
        names = self._sessions.instance.assignable
        chosen = (self.state.best if numbers is None else numbers).tolist()
        pairs = zip(self._sessions.places, chosen, strict=True)
        return Schedule([(*place, names[number]) for place, number in pairs])

    def go_to(self, schedule: Schedule) -> None:
        """Take over as much of a schedule as the domains allow."""
        numbers = {name: number for number, name in enumerate(self._sessions.instance.assignable)}
        given = {row[:3]: numbers.get(row.specialty, len(numbers)) for row in schedule}
        self.go_to_numbers([given.get(place, len(numbers)) for place in self._sessions.places])

    def go_to_numbers(self, numbers: Sequence[int]) -> None:
        """Like `go_to`, but takes the number of each session's specialty."""
        names = np.array(numbers)
        allowed = self.state.allowed[np.arange(len(names)), names]
        kernel.assign(self.state, np.where(allowed, names, self.state.name_of).astype(np.uint16))

    def go_to_the_best(self) -> None:
        kernel.assign(self.state, self.state.best.copy())

    def search(
        self,
        seconds: float,
        offer: Callable[[], bool],
        goes_on: Callable[[], bool] = lambda: True,
        before_the_last: Callable[[], object] = lambda: None,
    ) -> None:
        """Run a short cooling, a long one, and then a mild one from the best schedule.

        `offer` is called when there is a better schedule, and again until it returns True.
        """
        parameters, end = self._parameters, perf_counter() + seconds
        offered: tuple[int, ...] | None = None

        def report() -> bool:
            nonlocal offered
            cost = self.cost
            if cost is not None and cost != offered and offer():
                offered = cost
            is_perfect = cost is not None and not any(cost)
            return not (is_perfect or self.is_hopeless) and goes_on()

        sessions, first, last = (
            len(self.state.best),
            parameters.first_cooling,
            parameters.last_cooling,
        )
        moves = parameters.moves_when_small * sessions**2 if sessions <= parameters.small else inf
        if seconds > parameters.least_seconds_for_a_first_cooling:
            self.cool(seconds * first, moves=moves * first, goes_on=report)
        self.cool(end - perf_counter() - seconds * last, moves=moves, goes_on=report)
        before_the_last()
        self.go_to_the_best()
        self.cool(
            end - perf_counter(), moves=moves * last, start=parameters.reheated, goes_on=report
        )

    def cool(
        self,
        seconds: float,
        *,
        moves: float = inf,
        start: float = 0,
        keep_valid: bool = False,
        goes_on: Callable[[], bool] = lambda: True,
    ) -> None:
        """Run one cooling, until the seconds or the moves are used up.

        `start`, from 0 to 1, skips the hottest part. If the moves run out well before the seconds,
        the same seed gives the same schedule.
        """
        began, made, parameters = perf_counter(), 0, self._parameters.cooling
        has_weekly_phase = self._cooling.has_weeks and not (start or self._sessions.instance.repair)
        split = parameters.weekly_phase if has_weekly_phase else 0
        while (elapsed := perf_counter() - began) < seconds and made < moves and goes_on():
            if by_the_clock := moves == inf:
                progress = elapsed / seconds
            else:  # the clock takes over only if the moves fall well behind it
                progress = max(made / moves, 1.25 * elapsed / seconds - 0.25)
            progress = start + (1 - start) * progress
            weekly = progress < split
            if weekly:
                prices = self._cooling.weekly_prices(progress / split)
            else:
                prices = self._cooling.prices((progress - split) / (1 - split))
            self._cooling.prepare(self.state, prices, weekly=weekly, keep_valid=keep_valid)
            count = self._moves_a_second[weekly] * min(
                seconds / parameters.slices, parameters.longest_slice_seconds
            )
            count = max(50, int(count if by_the_clock else min(moves / parameters.slices, 10_000)))
            before = perf_counter()
            kernel.anneal(self.state, self._cooling.mix, prices, count)
            self._moves_a_second[weekly] = count / max(perf_counter() - before, 1e-5)
            made += count
        self.moves += made


class _Cooling:
    """Works out each account's price as the cooling goes on: its weight over the temperature."""

    def __init__(
        self,
        accounts: Sequence[Sequence[Term]],
        hard: int,
        ceilings: Sequence[int],
        levels: Array,
        state: kernel.State,
        parameters: CoolingParameters,
    ) -> None:
        self._parameters = parameters
        scales = [Scale(1, 1)]
        scales += (scale_of_all((t.amount, t.weight) for t in terms) for terms in accounts[1:])
        self._steps, grains = np.array(scales, float).T
        self._hard, self._weights = hard, _as_one_level(levels, self._steps, parameters.level_ratio)
        self._penalties = np.ones(hard)
        self._ceilings = list(ceilings)
        self._multipliers = np.full(len(ceilings), parameters.first_ceiling_price, float)

        shapes = [type(terms[0].amount) if terms else None for terms in accounts]
        regular = np.array([shape in (Minority, Mixed, Dropped) for shape in shapes])
        present = state.watchers["kind"]
        self._follows_weeks = bool((present != kernel.DISTINCT).any())
        self._follows_days = bool((present != kernel.MOST_FREQUENT).any())
        self._weeks = state.grid.shape[1]
        self._has_many_weeks = self._weeks >= parameters.fewest_weeks
        self.has_weeks = self._has_many_weeks and bool({Minority, Dropped} & {*shapes})

        heaviness = self._weights * self._steps
        self._exception = heaviness[regular].sum() if self.has_weeks else inf
        """What it costs to make one session differ from its other weeks."""
        self._lightening = np.minimum(1, self._exception / np.maximum(heaviness, 1e-9))
        cooled = (heaviness > 0) & (self._lightening == 1)
        hot = (np.where(regular, parameters.hot_for_regularity, parameters.hot) * heaviness)[cooled]
        self._curve = _temperature_curve(hot, (parameters.cold * self._weights * grains)[cooled])

        peak_of_use = state.loads["peak"][state.load_uses["load"]]
        self._peak_steps = np.ones(len(state.peaks))
        np.maximum.at(self._peak_steps, peak_of_use, state.load_uses["weight"])
        self.mix = np.zeros(1, kernel.MIX)

    def weekly_prices(self, progress: float) -> Array:
        hot, cold = self._parameters.weekly_hot, self._parameters.weekly_cold
        heat = hot * (cold / hot) ** progress
        return self._weights * self._lightening / (heat * self._exception * self._weeks)

    def prices(self, progress: float) -> Array:
        lightening = self._lightening ** max(0, 1 - progress / self._parameters.weights_return)
        return self._weights * lightening / np.exp(np.interp(progress, *self._curve))

    def prepare(
        self, state: kernel.State, prices: Array, *, weekly: bool, keep_valid: bool
    ) -> None:
        """Add the prices of broken limits, choose the moves, and set how soft the peaks are."""
        hard, penalties, parameters = self._hard, self._penalties, self._parameters
        change = np.where(
            state.nodes["value"][:hard] > 0, parameters.penalty_growth, parameters.penalty_decay
        )
        np.clip(
            penalties * change,
            parameters.most_penalty if keep_valid else 1,
            parameters.most_penalty,
            penalties,
        )
        base = max(
            parameters.hard_margin * (prices * self._steps).max(), parameters.least_hard_price
        )
        prices[:hard] = base * penalties / self._steps[:hard]
        if not keep_valid:
            ceilings, multipliers = self._ceilings, self._multipliers
            np.clip(
                multipliers * change[ceilings],
                parameters.least_ceiling_price,
                base * parameters.most_penalty,
                multipliers,
            )
            prices[ceilings] = multipliers / self._steps[ceilings]

        mix = self.mix[0]
        for name, chance in asdict(parameters.weekly_moves if weekly else parameters.moves).items():
            mix[name] = chance
        if not self._follows_weeks:
            mix["irregular"] = mix["all_weeks"] = mix["some_weeks"] = 0
        if not self._follows_days:
            mix["whole_day"] = 0

        if len(peaks := state.peaks):
            unit_prices, steps = prices[peaks["account"]] * peaks["weight"], self._peak_steps
            peaks["softness"] = np.clip(2 / unit_prices, steps / 30, steps / 3)
            # With many weeks, many days are near the peak, and one session moves it little.
            mix["hope_of_weeks"] = gain = (unit_prices * steps).max()
            mix["hope"] = gain * (0.15 if self._has_many_weeks else 1.5)


def _as_one_level(levels: Array, steps: Array, ratio: float) -> Array:
    """Merge the levels into one weight for each account.

    The lightest step on a level weighs `ratio` times the heaviest step on any later level.
    """
    weights = np.zeros(len(steps))
    for level in levels[::-1]:
        wanted = ratio * (weights * steps).max()
        weights += level * (wanted / (level * steps)[level > 0].min() if wanted else 1)
    return weights


def _temperature_curve(hot: Array, cold: Array) -> tuple[Array, Array]:
    """The points of a curve from progress to log temperature.

    Each measure has its own range of temperatures, from `hot` to `cold`. The curve spends the same
    time on each measure's range.
    """
    if not len(hot):
        return np.array([0, 1]), np.zeros(2)
    hot, cold = np.log(hot), np.log(cold)
    knots = np.unique([*hot, *cold])[::-1]
    return np.clip((hot - knots[:, None]) / (hot - cold), 0, 1).mean(axis=1), knots
