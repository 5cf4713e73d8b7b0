"""Runs jobs on a Dask cluster.

No shared disk is needed: each job contains its instance, and each result contains its schedule.
"""

import pickle
import platform
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from uuid import uuid4

from mss_multi.isolation import SandboxPool
from mss_multi.model import InputError
from mss_multi.runner.digests import code_digest
from mss_multi.runner.entrant import Description, Entrant
from mss_multi.runner.job import VERSION, Job
from mss_multi.runner.single import Finished, failed_job, run_job

_CONNECT_SECONDS = 4

_pools: dict[str, SandboxPool] = defaultdict(SandboxPool)
"""On a worker: the sandboxes of each comparison."""


class SchedulerLostError(RuntimeError):
    """The scheduler is gone. Unfinished runs get no record, as their backends are not at fault."""


class ClusterExecutor:
    def __init__(self, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise InputError('a scheduler needs Dask: install the extra "cluster"') from None
        try:
            self._client = distributed.Client(
                address, timeout=_CONNECT_SECONDS, set_as_default=False
            )
        except (OSError, ValueError) as error:
            cause = error.__cause__ or error
            raise InputError(f"the scheduler at {address} cannot be reached: {cause}") from None
        self._address, self._name = address, uuid4().hex
        self._futures: dict[distributed.Future[Finished], Job] = {}

    @property
    def idle(self) -> bool:
        """Whether no worker has joined yet."""
        return not self._client.nthreads()

    def describe(self, entrant: Entrant) -> Description:
        future = self._client.submit(
            _describe, pickle.dumps(entrant), self._name, _release(), pure=False
        )
        try:
            description: Description = future.result()
        except InputError:
            raise
        except Exception as error:
            raise InputError(f"the cluster cannot run mss-multi {_release()}: {error!r}") from None
        return description

    def run(self, jobs: Sequence[Job]) -> Iterator[Finished]:
        try:
            yield from self._results(jobs)
        except Exception as error:  # Dask reports a lost scheduler with many kinds of error
            raise SchedulerLostError(f"the scheduler at {self._address} was lost") from error

    def _results(self, jobs: Sequence[Job]) -> Iterator[Finished]:
        from distributed import as_completed

        for order, job in enumerate(jobs):
            future = self._client.submit(
                _run, pickle.dumps(job), self._name, _release(), pure=False, priority=-order
            )
            self._futures[future] = job
        for future in as_completed(list(self._futures), loop=self._client.loop):
            job = self._futures.pop(future)
            try:
                finished = future.result()
            except Exception as error:
                # An error on a worker fails one run. Anything else means the scheduler is gone.
                if future.status != "error":
                    raise
                finished = failed_job(job, f"the cluster lost the run: {error!r}")
            future.release()
            yield finished

    def close(self) -> None:
        with suppress(Exception):  # the scheduler may be gone
            if self._client.status == "running":
                self._client.cancel(list(self._futures))
                self._client.run(_close, self._name, on_error="ignore")
        with suppress(Exception):
            self._client.close(timeout=_CONNECT_SECONDS)


def _release() -> str:
    return f"{VERSION} (code {code_digest()})"


def _require(release: str) -> None:
    """Raise unless this worker has the given release of mss-multi.

    Every task checks this, because workers may differ and may join at any time.
    """
    if release != _release():
        raise RuntimeError(f"the worker on {platform.node()} has mss-multi {_release()}")


# Arguments are sent as pickled bytes. Otherwise Dask would search each instance for futures.


def _describe(entrant: bytes, comparison: str, release: str) -> Description:
    _require(release)
    description: Description = pickle.loads(entrant).describe(_pools[comparison])
    return description


def _run(pickled: bytes, comparison: str, release: str) -> Finished:
    _require(release)
    job, pool = pickle.loads(pickled), _pools[comparison]
    # Describe the backend again: this worker may have another version of the solver.
    return run_job(replace(job, description=job.entrant.describe(pool)), pool)


def _close(comparison: str) -> None:
    _pools[comparison].close()
