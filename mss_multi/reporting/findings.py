"""What a comparison found, in sentences."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import cached_property

from mss_multi.model import Status
from mss_multi.model.wording import counted, listed
from mss_multi.records import Record, duplicate_in_words
from mss_multi.reporting.results import Results
from mss_multi.reporting.statistics import (
    Ratio,
    Summary,
    ranked,
    speed_ratio,
    summaries,
    virtual_best,
)
from mss_multi.reporting.tables import figure, ratio_reading

_CONDITIONS: dict[str, Callable[[Record], object]] = {
    "machines": lambda it: it.machine,
    "time limits": lambda it: it.time_limit,
    "memory limits": lambda it: it.memory_limit,
    "numbers of threads": lambda it: it.threads,
    "numbers of jobs at once": lambda it: it.jobs,
}


class Findings:
    def __init__(self, results: Results) -> None:
        self.results = results
        self.summaries = summaries(results)
        self.ranking = ranked(self.summaries)

    @cached_property
    def summaries_with_best(self) -> list[Summary]:
        best = [virtual_best(self.results)] if len(self.summaries) > 1 else []
        return self.summaries + best

    @cached_property
    def ratios(self) -> list[Ratio]:
        """Each other backend against the first in rank. One that only failed has no speed."""
        if not self.ranking or not self.ranking[0].solved:
            return []
        timed = (Status.OPTIMAL, Status.INFEASIBLE, Status.FEASIBLE, Status.TIMEOUT)
        first, *others = (it.backend for it in self.ranking if any(map(it.statuses.get, timed)))
        return [ratio for name in others if (ratio := speed_ratio(self.results, name, first))]

    def sentences(self) -> Iterator[str]:
        results = self.results
        if not self.ranking:
            yield "No run has finished."
            return
        first, instances = self.ranking[0], counted(len(results.cells), "instance")
        if all(it.solved == it.runs for it in self.ranking):
            who = "Every backend" if len(self.ranking) > 1 else first.backend
            yield f"{who} solved every run, with a proof, on {instances}."
        else:
            tallies = (f"{it.backend} {it.solved} of {it.runs}" for it in self.ranking)
            yield f"Runs solved with a proof, on {instances}: {listed(tallies, 8)}."
        if self.ratios:
            mean = figure(first.shifted_mean)
            yield f"{first.backend} ranks first, with a shifted geometric mean of {mean} s."
        for ratio in self.ratios[:4]:
            reading = ratio_reading(ratio) if ratio.within_noise else ""
            if ratio.censored:
                reading = ", ".join(filter(None, [reading, "unsolved runs count as the limit"]))
            remark = f" ({reading})" if reading else ""
            yield f"{ratio.backend} takes {figure(ratio.factor)} times as long{remark}."
        if failures := Counter(record.name for record in results.failed):
            tallies = (f"{name} {number}" for name, number in failures.items())
            yield f"Runs that crashed or gave an invalid schedule: {listed(tallies, 8)}."
        if not results.disagreements and not results.failed:
            checked = sum(record.cost is not None for record in results.records)
            yield f"The validator passed {counted(checked, 'schedule')} and failed none."

    def warnings(self) -> Iterator[str]:
        """Reasons not to take the figures at face value."""
        results = self.results
        if held := [f"{it.name} on {results.title(it)}" for it in results.records if it.held_up]:
            yield (
                f"Held up, as by a suspended process or a sleeping machine: {listed(held, 4)}. "
                "Such a run's time and status may be wrong; --resume does it again."
            )
        yield from map(duplicate_in_words, results.duplicates)
        for what, condition in _CONDITIONS.items():
            if len(set(map(condition, results.records))) > 1:
                yield f"The runs had different {what}, so their times may not be comparable."
        for name in results.backends:
            if len({(it.backend, it.version, it.encoding) for it in results.runs_of(name)}) > 1:
                yield f"The runs of {name} had different versions or options."
        if any(it.jobs * it.threads > it.machine.cores > 0 for it in results.records):
            yield "Jobs times threads exceeded the cores, so runs slowed each other."
        if settled := {results.title(it) for it in results.records if it.variables == 0}:
            yield (
                f"On {listed(sorted(settled), 4)} the shared work left the solver no choice, "
                "so those times say little about it."
            )
        if len(results.records) < results.notes.planned_runs:
            done = f"{len(results.records):,} of {results.notes.planned_runs:,}"
            yield f"Only {done} runs have finished; --resume goes on."
        elif any(len(row) < len(results.backends) for row in results.cells.values()):
            yield "Not every backend ran every instance, so the totals cover different sets."
