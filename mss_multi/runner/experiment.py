"""From instances and backends to jobs in a fair order, and running the jobs on this machine."""

import logging
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass, field, replace
from typing import Protocol

from mss_multi.formulations.encodings import Encoding
from mss_multi.isolation import SandboxPool
from mss_multi.isolation.sandbox import MOST_IDLE
from mss_multi.model import InputError
from mss_multi.model.checks import check_type
from mss_multi.records import label_with_encoding
from mss_multi.runner.entrant import Description, Entrant
from mss_multi.runner.job import MOST_SEED, Case, Job, Limits, require_whole
from mss_multi.runner.single import Finished, run_job, this_machine

_log = logging.getLogger("mss_multi")

Described = tuple[Entrant, Description]


class Executor(Protocol):
    def describe(self, entrant: Entrant) -> Description: ...

    def run(self, jobs: Sequence[Job]) -> Iterator[Finished]:
        """Each job's result as it ends."""

    def close(self) -> None:
        """End whatever is still running."""


@dataclass(frozen=True, kw_only=True)
class Experiment:
    """What a comparison runs: which backends, on which instances, how often and where."""

    cases: Sequence[Case]
    entrants: Sequence[Entrant]
    limits: Limits = field(default_factory=Limits)
    encodings: Sequence[Encoding] = ()
    repeats: int = 1
    seed: int = 0
    jobs: int = 1
    scheduler: str | None = None

    def __post_init__(self) -> None:
        require_whole(self, "repeats", 1, 10**6)
        require_whole(self, "jobs", 1, 10**4)
        require_whole(self, "seed", 0, MOST_SEED)
        if self.scheduler is not None:
            check_type(self.scheduler, str, "the scheduler's address")

    @property
    def duplicates(self) -> tuple[tuple[str, ...], ...]:
        """The names of each instance that is given more than once. Only the first is run."""
        return tuple(
            tuple(case.instance.name for case in copies) for copies in self._alike() if copies[1:]
        )

    def executor(self) -> Executor:
        if self.scheduler:
            from mss_multi.runner.cluster import ClusterExecutor

            cluster = ClusterExecutor(self.scheduler)
            if cluster.idle:
                _log.warning("the scheduler has no worker yet; waiting for one")
            return cluster
        cores, threads = this_machine().cores, self.limits.threads
        if self.jobs * threads > cores:
            _log.warning(
                "jobs times threads is %d, which exceeds the %d cores: runs will slow each other",
                self.jobs * threads,
                cores,
            )
        return LocalExecutor(self.jobs)

    def described_entrants(self, executor: Executor) -> list[Described]:
        """Load each backend once to get its description, and pair it with each encoding."""
        described = [(entrant, executor.describe(entrant)) for entrant in self.entrants]
        for entrant, description in described:
            if description.fault:
                _log.warning("backend %s: %s", entrant.text, description.fault)
        return with_encodings(described, self.encodings)

    def jobs_for(self, described: list[Described]) -> list[Job]:
        """All backends run on one instance before the next starts. They take turns to go first."""
        cases = [copies[0] for copies in self._alike()]
        jobs = []
        for repeat in range(self.repeats):
            for number, case in enumerate(cases):
                first = (repeat + number) % len(described)
                jobs += [
                    Job(case, entrant, description, self.limits, self.seed + repeat, self.jobs)
                    for entrant, description in described[first:] + described[:first]
                ]
        return jobs

    def _alike(self) -> list[list[Case]]:
        by_content = defaultdict(list)
        for case in self.cases:
            by_content[case.content_hash].append(case)
        return list(by_content.values())


def with_encodings(entrants: Sequence[Described], encodings: Sequence[Encoding]) -> list[Described]:
    """Each backend that takes an encoding enters once with each. The others enter once."""
    if encodings and not any(description.takes_encoding for _, description in entrants):
        raise InputError(
            "no backend here uses an encoding; asp:direct does, and so do the translated "
            "formulations, such as cpsat:translated"
        )
    encodings = [*dict.fromkeys(encodings)]
    entries = []
    for entrant, description in entrants:
        if not (encodings and description.takes_encoding):
            entries.append((entrant, description))
            continue
        for encoding in encodings:
            label = entrant.label
            if len(encodings) > 1:
                label = label_with_encoding(label, encoding.name)
            entries.append((replace(entrant, label=label, encoding=encoding), description))
    return entries


class LocalExecutor:
    """Runs jobs on this machine. Threads are enough, since each only waits for a child process."""

    def __init__(self, jobs: int) -> None:
        self._pool = SandboxPool(MOST_IDLE * jobs)
        self._threads = ThreadPoolExecutor(jobs)

    def describe(self, entrant: Entrant) -> Description:
        return entrant.describe(self._pool)

    def run(self, jobs: Sequence[Job]) -> Iterator[Finished]:
        for future in as_completed(
            [self._threads.submit(run_job, job, self._pool) for job in jobs]
        ):
            yield future.result()

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        self._pool.close()
        self._threads.shutdown()
