"""The shortcut for targets and rescheduling: solve each horizon alone, and join the results."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import cycle, islice
from typing import NamedTuple, Protocol

from mss_translators.linear import LinearModel, total

from mss_multi.formulations.compact.benders import Answer, Benders, add_horizon, seeded_bounds
from mss_multi.formulations.compact.counts import HorizonCounts
from mss_multi.formulations.compact.horizons import Horizon, Supply, horizons_of
from mss_multi.formulations.demands import Demand, demands_of
from mss_multi.formulations.layout import Column, Layout
from mss_multi.formulations.solving import Solver, result_of
from mss_multi.formulations.whole_model import Allocation, WholeModel
from mss_multi.model import Assignment, Instance, Level, Result, Run, Schedule, Status
from mss_multi.model.catalogue import PAPER_PROBLEMS

Columns = dict[Column, list[tuple[str, int, int]]]


class Progress(NamedTuple):
    proof: Result | None = None
    """A result that is proved optimal or infeasible. If it is set, ignore the other fields."""
    bound: tuple[int, ...] = ()
    settled: Iterable[Assignment] = ()
    """The assignments of the horizons that are proved optimal."""
    found: Iterable[Assignment] = ()
    """The assignments of the horizons that have a valid schedule, optimal or not."""
    exhausted: bool = False
    """More time would not help the shortcut."""


class Shortcut(Protocol):
    """A far smaller model that proves one of the paper's problems."""

    first_turn_seconds: float

    def attempt(self, run: Run) -> Progress:
        """Go on from where the last call stopped."""


class ByHorizons:
    """Keeps each horizon's best answer so far.

    Horizons that differ only in their dates are solved once. The one that is solved is the *twin*
    of the others.
    """

    scopes = PAPER_PROBLEMS["targets"], PAPER_PROBLEMS["rescheduling"]
    first_turn_seconds = 8.0

    def __init__(self, instance: Instance, solver: Solver, steering: Sequence[Demand] = ()) -> None:
        """If `steering` is given, minimise the distance to those demands instead of the cost."""
        self._instance, self._horizons = (
            instance,
            horizons_of(instance, steering or demands_of(instance)),
        )
        self._levels = [Level.DISTANCE] if steering else instance.levels
        first: dict[Hashable, Horizon] = {}
        self._twin = {
            horizon: horizon if instance.repair else first.setdefault(horizon.shape(), horizon)
            for horizon in self._horizons
            if horizon.periods or instance.repair
        }
        twins = dict.fromkeys(self._twin.values())
        self._searches = {horizon: Benders(horizon, self._levels, solver) for horizon in twins}
        self._answers = {horizon: Answer(Status.TIMEOUT) for horizon in twins}

    def attempt(self, run: Run) -> Progress:
        hard = self._unproved()
        for done, horizon in enumerate(hard):
            # Give it more than an even share of the time, since most horizons need almost none.
            turn = run.within(run.seconds_left / (len(hard) - done) ** 0.5)
            old, answer = self._answers[horizon], self._searches[horizon].best(turn)
            if answer.status is Status.INFEASIBLE:
                return Progress(Result(Status.INFEASIBLE))
            if answer.counts and (answer.status.proved or not old.counts or answer.cost < old.cost):
                self._answers[horizon] = answer
        return self._progress(run)

    def _unproved(self) -> list[Horizon]:
        return [horizon for horizon, answer in self._answers.items() if not answer.status.proved]

    def _progress(self, run: Run) -> Progress:
        answers, unproved = self._answers, self._unproved()
        bounds = [
            self._searches[twin].bound if twin in unproved else answers[twin].cost
            for twin in self._twin.values()
        ]
        bound = tuple(
            sum(of_horizon[level] for of_horizon in bounds) for level in range(len(self._levels))
        )
        with run.phase("decode"):
            if not unproved:
                return Progress(result_of(Status.OPTIMAL, self._laid_out(self._horizons), bound))
            settled = [horizon for horizon, twin in self._twin.items() if twin not in unproved]
            with_counts = [
                horizon
                for horizon in self._horizons
                if horizon not in self._twin or answers[self._twin[horizon]].counts
            ]
            found = (
                self._laid_out(with_counts)
                if any(answers[horizon].counts for horizon in unproved)
                else ()
            )
            return Progress(None, bound, self._laid_out(settled), found)

    def _laid_out(self, horizons: Iterable[Horizon]) -> Schedule:
        by_horizon = {}
        for horizon in horizons:
            twin = self._twin.get(horizon, horizon)
            answer = self._answers.get(twin)
            counts = answer.counts if answer and answer.counts else HorizonCounts()
            if horizon is not twin:
                supplies = zip(horizon.supplies, twin.supplies, strict=True)
                counts = HorizonCounts({supply: counts.gains[same] for supply, same in supplies})
            by_horizon[horizon] = counts
        return lay_out(self._instance, by_horizon)


def counts_model(instance: Instance) -> WholeModel:
    """The targets problem as one complete model, for export. It needs no budget or further cuts."""
    model, groups = LinearModel(), []
    for horizon in horizons_of(instance, demands_of(instance)):
        bounds = seeded_bounds(horizon)
        counts = add_horizon(model, horizon, instance.levels, bounds, bounds.ceiling(), 0).counts
        assert counts
        for supply, columns in columns_of(horizon).items():
            sessions = [session for key in sorted(columns) for session in columns[key]]
            groups.append(Allocation(sessions, counts.gains[supply]))
    model.objectives = [total(model.objectives)]
    return WholeModel(model, groups)


def lay_out(instance: Instance, by_horizon: Mapping[Horizon, HorizonCounts]) -> Schedule:
    if instance.repair:
        return Schedule(
            row for horizon, counts in by_horizon.items() for row in _repair(horizon, counts)
        )
    layout, rows = Layout(), []
    for horizon, counts in by_horizon.items():
        for supply, columns in columns_of(horizon).items():
            if supply.periods:
                runs = layout.fill(columns, counts.gains[supply])
            else:  # outside every period, each column keeps the specialty that it had
                turns = cycle(
                    [name for name in supply.allowed if name in instance.specialties]
                    or supply.allowed
                )
                runs = (
                    (columns[column], layout.holder.get(column) or next(turns))
                    for column in sorted(columns)
                )
            rows += [(*session, name) for sessions, name in runs for session in sessions]
    return Schedule(rows)


def columns_of(horizon: Horizon) -> dict[Supply, Columns]:
    """Each supply's sessions by room and weekday. Supplies and columns are in order of time."""
    columns: dict[Supply, Columns] = defaultdict(lambda: defaultdict(list))
    for kind, room_days in sorted(horizon.kinds.items(), key=lambda item: item[1][0][1]):
        of_supply, slots = columns[kind.supply], range(1, len(kind.former) + 1)
        for room, day in room_days:
            of_supply[room, (day - 1) % 7] += [(room, day, slot) for slot in slots]
    for of_supply in columns.values():
        for column in of_supply.values():
            column.sort()
    return columns


def _repair(horizon: Horizon, counts: HorizonCounts) -> Iterator[Assignment]:
    """Turn a horizon's counts into the assignments of a repaired schedule.

    The changes go to neighbouring sessions, so that they disturb as few days as possible.
    """
    sessions = defaultdict(list)
    for kind, room_days in horizon.kinds.items():
        latest_first = iter(sorted(room_days, key=lambda room_day: -room_day[1]))
        for barred, amount in reversed(counts.barring[kind].items()):
            slots = kind.slots(barred)
            for room, day in islice(latest_first, amount):
                for number, slot in enumerate(slots, 1):
                    sessions[slot].append((room, day, number))
    vacant: dict[Supply, list[tuple[str, int, int]]] = defaultdict(list)
    for (supply, former), alike in sessions.items():
        alike.sort(key=lambda session: (-session[1], session))
        lost = len(alike) if former is None else counts.losses[supply, former]
        vacant[supply] += alike[:lost]
        if former is not None:
            yield from (Assignment(*session, former) for session in alike[lost:])
    for supply, free in vacant.items():
        for session, name in zip(free, counts.gains[supply].elements(), strict=True):
            yield Assignment(*session, name)
