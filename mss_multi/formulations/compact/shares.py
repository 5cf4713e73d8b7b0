"""The shares of one part as variables, under the cuts."""

from collections.abc import Iterable, Sequence

from mss_translators.linear import LinearModel, Sum, total

from mss_multi.formulations.compact.bounds import Group, Windows
from mss_multi.formulations.compact.network import Cut, Ranges
from mss_multi.formulations.demands import Demand, share_cost
from mss_multi.model import Level


class Shares:
    """A demand that costs nothing gets no variable: any share in its window will do."""

    def __init__(self, model: LinearModel, demands: Sequence[Demand], windows: Windows) -> None:
        self._model, self._demands = model, demands
        if not all(windows):
            model.contradict()
        self._windows = [window or [0] for window in windows]
        self._variables = {
            index: model.among(self._windows[index])
            for index, demand in enumerate(demands)
            if demand.target is not None or demand.former is not None
        }
        self._fewest: dict[int, Sum] = {}
        self._most: dict[int, Sum] = {}
        for index in self._variables:
            if demands[index].sessions < 100:  # keep out the percentages that no count gives
                model.require(self.most(index) - self.fewest(index), low=0)

    def fewest(self, index: int) -> Sum:
        """At least the fewest sessions that give the demand's share."""
        demand, window = self._demands[index], self._windows[index]
        if index not in self._variables:
            return Sum(constant=demand.fewest(window[0]))
        if index not in self._fewest:
            self._fewest[index] = count = self._model.among([demand.fewest(p) for p in window])
            self._model.require(100 * count - demand.sessions * self._variables[index], low=0)
        return self._fewest[index]

    def most(self, index: int) -> Sum:
        """At most the most sessions that give the demand's share."""
        demand, window = self._demands[index], self._windows[index]
        if index not in self._variables:
            return Sum(constant=demand.most(window[-1]))
        if index not in self._most:
            self._most[index] = count = self._model.among([demand.most(p) for p in window])
            next_share = self._variables[index] + 1
            self._model.require(100 * count - demand.sessions * next_share, high=-1)
        return self._most[index]

    def add_cuts(self, cuts: Iterable[Cut]) -> None:
        for cut in cuts:
            heaviest = sum(self._demands[i].fewest(self._windows[i][-1]) for i in cut.gaining)
            heaviest -= sum(self._demands[i].most(self._windows[i][0]) for i in cut.losing)
            if heaviest > cut.limit:
                side = total(map(self.fewest, cut.gaining)) - total(map(self.most, cut.losing))
                self._model.require(side, high=cut.limit)

    def distance(self, groups: Sequence[Group], budget: int) -> Sum:
        """The distance, at most `budget`, on one counter a group that starts at its floor."""
        slack = budget - sum(group.floor for group in groups)
        counters = []
        for members, floor in groups:
            distance = self.cost(Level.DISTANCE, members)
            most = self._model.bounds(distance)[1]
            counters.append(self._model.integer(floor, min(floor + slack, max(floor, most))))
            self._model.require(distance - counters[-1], high=0)
        self._model.require(total(counters), high=budget)
        return total(counters)

    def cost(self, level: Level, members: Iterable[int] | None = None) -> Sum:
        chosen = self._variables if members is None else members
        shares = {self._demands[i]: self._variables[i] for i in chosen if i in self._variables}
        return share_cost(self._model, level, shares)

    def ranges(self, values: Sequence[int]) -> Ranges:
        chosen = {index: share.value(values) for index, share in self._variables.items()}
        return [
            (chosen.get(index, window[0]), chosen.get(index, window[-1]))
            for index, window in enumerate(self._windows)
        ]
