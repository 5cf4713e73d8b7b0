"""What a comparison found, in sentences and in its main tables."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import cached_property

from mss_multi.model import Status
from mss_multi.model.wording import counted, listed
from mss_multi.records import Record, duplicate_in_words
from mss_multi.reporting.results import Results
from mss_multi.reporting.scores import EASY_SECONDS, Scores
from mss_multi.reporting.statistics import Summary, summaries, virtual_best
from mss_multi.reporting.tables import Table, figure

_ADVICE = (
    "To tell solvers apart, give them the direct formulation, as in "
    "--backends asp:direct,cpsat:direct, or harder instances, with --suite hospitals."
)
_MOST_NAMES = 15
_CONDITIONS: dict[str, Callable[[Record], object]] = {
    "machines": lambda run: run.machine,
    "time limits": lambda run: run.time_limit,
    "memory limits": lambda run: run.memory_limit,
    "numbers of threads": lambda run: run.threads,
    "numbers of jobs at once": lambda run: run.jobs,
}


class Findings:
    def __init__(self, results: Results) -> None:
        self.results = results
        self.summaries = summaries(results)
        self.scores = Scores(results)

    @cached_property
    def summaries_with_best(self) -> list[Summary]:
        best = [virtual_best(self.results)] if len(self.summaries) > 1 else []
        return self.summaries + best

    def summary_table(self) -> Table:
        scores, order = self.scores, list(self.scores.score)
        lines = sorted(
            self.summaries_with_best, key=lambda line: [*order, line.backend].index(line.backend)
        )
        unsolved = [
            status
            for status in Status
            if not status.proved and any(s.statuses[status] for s in lines)
        ]

        def rank(name: str) -> list[str]:
            if name not in order:
                return ["-", "-"] if order else []
            return [place_in_words(scores, name), f"{scores.score[name]:.1f}"]

        rows = [
            [
                line.backend,
                *rank(line.backend),
                f"{line.solved} of {line.runs}",
                *(str(line.statuses[status]) for status in unsolved),
                *map(figure, (line.total, line.par2, line.shifted_mean)),
            ]
            for line in lines
        ]
        ranking = ["place", "score"] if order else []
        times = ["total s", "PAR2 s", "SGM s"]
        return Table(["backend", *ranking, "solved", *map(str, unsolved), *times], rows)

    def head_to_head(self) -> Table:
        scores = self.scores

        def cell(pair: tuple[str, str]) -> str:
            return f"{scores.beats[pair]} of {scores.met[pair]}" if scores.met[pair] else "-"

        rows = [[a, *(cell((a, b)) for b in scores.score)] for a in scores.score]
        return Table(["instances where the row beats", *scores.score], rows)

    def verdict(self) -> Iterator[str]:
        """Who wins, or why nobody does."""
        scores, instances = self.scores, len(self.results.cells)
        leaders = scores.leaders
        quickly = f"with at most {EASY_SECONDS} s in translation and the solver"
        if refuted := [name for name in scores.score if name in scores.refuted]:
            yield f"Refuted, and so without a place: {listed(refuted, _MOST_NAMES)}."
        if not leaders:
            if scores.too_easy:
                yield (
                    "There is no winner: the instances are too easy to tell solvers apart. "
                    f"Every backend proved each one {quickly}. {_ADVICE}"
                )
            return
        yield f"On {counted(len(scores.ranked), 'ranked instance')}, {winner_in_words(scores)}."
        if scores.too_easy:
            yield (
                f"The ranking leaves out {counted(len(scores.too_easy), 'instance')} as too easy: "
                f"every backend had a proof {quickly}."
            )
        if 2 * (easy := len(scores.easy_for(leaders))) > instances:
            yield (
                f"{easy} of {instances} instances are too easy for the tied backends, which all "
                f"had a proof {quickly}. {_ADVICE}"
            )

    def sentences(self) -> Iterator[str]:
        results, lines = self.results, self.summaries
        if not lines:
            yield "No run has finished."
            return
        yield from self.verdict()
        instances = counted(len(results.cells), "instance")
        if all(line.solved == line.runs for line in lines):
            who = "Every backend" if len(lines) > 1 else lines[0].backend
            yield f"{who} solved every run, with a proof, on {instances}."
        else:
            tallies = (f"{line.backend} {line.solved} of {line.runs}" for line in lines)
            yield f"Runs solved with a proof, on {instances}: {listed(tallies, _MOST_NAMES)}."
        if failures := Counter(record.name for record in results.failed):
            tallies = (f"{name} {number}" for name, number in failures.items())
            yield f"Runs that crashed or gave an invalid schedule: {listed(tallies, 8)}."
        if not results.disagreements and not results.failed:
            checked = sum(record.cost is not None for record in results.records)
            yield f"The validator passed {counted(checked, 'schedule')} and failed none."

    def warnings(self) -> Iterator[str]:
        """Reasons not to take the figures at face value."""
        results = self.results
        if held := [
            f"{run.name} on {results.title(run)}" for run in results.records if run.held_up
        ]:
            yield (
                f"Held up, as by a suspended process or a sleeping machine: {listed(held, 4)}. "
                "Such a run's time and status may be wrong; --resume does it again."
            )
        yield from map(duplicate_in_words, results.duplicates)
        for what, condition in _CONDITIONS.items():
            if len(set(map(condition, results.records))) > 1:
                yield f"The runs had different {what}, so their times may not be comparable."
        for name in results.backends:
            if len({(run.backend, run.version, run.encoding) for run in results.runs_of(name)}) > 1:
                yield f"The runs of {name} had different versions or options."
        if any(run.jobs * run.threads > run.machine.cores > 0 for run in results.records):
            yield "Jobs times threads exceeded the cores, so runs slowed each other."
        if settled := {results.title(run) for run in results.records if run.variables == 0}:
            yield (
                f"On {listed(sorted(settled), 4)} the shared work left the solver no choice, "
                "so those times say little about it."
            )
        if len(results.records) < results.notes.planned_runs:
            done = f"{len(results.records):,} of {results.notes.planned_runs:,}"
            yield f"Only {done} runs have finished; --resume goes on."
        elif any(len(row) < len(results.backends) for row in results.cells.values()):
            yield "Not every backend ran every instance, so the figures cover different sets."


def winner_in_words(scores: Scores) -> str:
    first, *tied = scores.leaders
    if len(scores.placed) == 1:
        return f"only {first} has a place"
    if tied:
        names = listed(scores.leaders, _MOST_NAMES)
        return f"there is no winner: {names} tie for first place, within noise"
    if close := [
        name for name in scores.placed if name != first and (first, name) not in scores.ahead
    ]:
        return (
            f"there is no winner: {first} has the highest score, but its lead over "
            f"{listed(close, _MOST_NAMES)} is within noise"
        )
    rivals = "every other backend with a place" if scores.refuted else "every other backend"
    return f"{first} ranks first, clearly ahead of {rivals}"


def place_in_words(scores: Scores, name: str) -> str:
    """A tie is a range of places, such as 1-2."""
    if name in scores.refuted:
        return "refuted"
    return "-".join(map(str, dict.fromkeys(scores.places(name))))
