"""Running jobs on this machine."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed

from mss_multi.isolation import SandboxPool
from mss_multi.isolation.pool import MOST_IDLE
from mss_multi.runner.entrant import Description, Entrant
from mss_multi.runner.job import Job
from mss_multi.runner.single import Finished, run_job


class LocalExecutor:
    """Each thread only waits on a child process."""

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
