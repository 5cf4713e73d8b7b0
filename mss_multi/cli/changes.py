"""The rooms, specialties and days that the options of `reschedule` name."""

from collections import defaultdict
from collections.abc import Iterable

from mss_multi.formats.cells.values import Names
from mss_multi.formats.when.dates import Calendar
from mss_multi.model import Cap, InputError, Instance, Period


class Arguments:
    def __init__(self, instance: Instance) -> None:
        self._instance = instance
        self._calendar = Calendar(instance.first_date)

    def closures(self, pairs: Iterable[tuple[str, str]]) -> dict[str, list[int]]:
        names = [room.name for room in self._instance.rooms]
        rooms, plan = Names(names, "room"), range(1, self._instance.last_day + 1)
        days: dict[str, list[int]] = defaultdict(list)
        for room, text in pairs:
            spans = [self._span("--close", part) for part in text.split(",")]
            for name in names if rooms.means_all(room) else [rooms.known(room)]:
                days[name] += (day for day in plan if any(day in span for span in spans))
        return days

    def caps(self, triples: Iterable[tuple[str, str, int]]) -> list[Cap]:
        specialties = Names(self._instance.assignable, "specialty")
        return [
            Cap(specialties.known(s), most, self._span("--cap", days)) for s, days, most in triples
        ]

    def day(self, option: str, text: str) -> int:
        try:
            return self._calendar.day(text)
        except InputError as error:
            raise InputError(f"{option}: {error}") from None

    def _span(self, option: str, text: str) -> Period:
        start, _, end = text.partition("..")
        first, last = self.day(option, start), self.day(option, end or start)
        if first > last:
            raise InputError(f"{option}: in {text}, the first day is after the last")
        if last < 1 or first > self._instance.last_day:
            plan = self._instance.describe(Period(1, self._instance.last_day + 1))
            raise InputError(f"{option}: {text} lies outside the plan, which is {plan}")
        return Period(first, last + 1)
