"""A log's cases, with a record of the rows that were left out and why."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from mss_multi.formats.when.clock import DAY
from mss_multi.model.days import runs
from mss_multi.model.wording import counted, listed


class Case(NamedTuple):
    start: int
    """In minutes, such that `start // DAY` is the date's ordinal."""
    end: int
    room: str
    specialty: str


@dataclass
class Log:
    labels: dict[str, str]
    """The name that messages may use for each role's column."""
    timed: bool = True
    """Whether the log has times of day. If it has none, every case starts at 0:00."""
    cases: dict[int, Case] = field(default_factory=dict, repr=False)
    """The planned cases, by row number."""
    emergencies: list[Case] = field(default_factory=list, repr=False)
    skipped: dict[str, list[int]] = field(default_factory=lambda: defaultdict(list))
    """The numbers of faulty rows, by the cause."""
    gaps: set[tuple[str, int]] = field(default_factory=set, repr=False)
    """The rooms and days of cases that were skipped."""
    notes: list[str] = field(default_factory=list)
    """Sentences that tell the planner how the log was read, where there was no doubt."""
    doubts: list[str] = field(default_factory=list)
    """Warnings about what was uncertain, for the planner to check."""

    def skip(self, cause: str, applies: Callable[[Case], bool]) -> None:
        for number in [number for number, case in self.cases.items() if applies(case)]:
            self.skipped[cause].append(number)
            case = self.cases.pop(number)
            self.gaps.add((case.room, case.start // DAY))

    def skips(self) -> Iterator[str]:
        for cause, numbers in self.skipped.items():
            yield f"skipped {counted(len(numbers), 'row')} with {cause}: {row_spans(numbers)}"


def row_spans(numbers: Iterable[int]) -> str:
    return listed((f"{a}-{b}" if a < b else a for a, b in runs(sorted(numbers))), 20)


def minutes_of(cases: Iterable[Case]) -> int:
    return sum(case.end - case.start for case in cases)
