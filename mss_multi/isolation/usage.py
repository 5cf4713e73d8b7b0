"""The memory and processor time of a child and of all that it starts, seen from outside."""

from contextlib import suppress
from time import perf_counter

import psutil

_FAMILY_POLLS = 5  # listing the descendants reads the whole process table
_WEIGHING_PAUSE = 10  # weighing reads every page, and gets at most one part in this many


class Usage:
    def __init__(self, server: int, child: int) -> None:
        self.peak_mb = self.cpu_seconds = 0.0
        self._server, self._child = psutil.Process(server), psutil.Process(child)
        self._others: list[psutil.Process] = []
        self._polls, self._next_weighing = 0, 0.0

    @property
    def suspended(self) -> bool:
        with suppress(psutil.Error):
            return self._child.status() == psutil.STATUS_STOPPED
        return False

    def poll(self) -> None:
        self._polls += 1
        if self._polls % _FAMILY_POLLS == 0:
            with suppress(psutil.Error):
                family = self._server.children(recursive=True)
                self._others = [it for it in family if it != self._child]
        resident, cpu = [0.0], 0.0
        for process in (self._child, *self._others):
            with suppress(psutil.Error):
                resident.append(process.memory_info().rss / 2**20)
                cpu += sum(process.cpu_times()[:4])
        self.cpu_seconds = max(self.cpu_seconds, cpu)
        # The truth lies between the largest and the sum, which are equal for a child alone.
        self.peak_mb = max(self.peak_mb, *resident)
        if sum(resident) > self.peak_mb and (start := perf_counter()) >= self._next_weighing:
            # Twice, because a process that ends meanwhile hands its part on to those after it.
            self.peak_mb = max(self.peak_mb, min(self._weigh(), self._weigh(), sum(resident)))
            self._next_weighing = start + _WEIGHING_PAUSE * (perf_counter() - start)

    def _weigh(self) -> float:
        """Each page once. The server holds a part of those that the child has inherited."""
        return sum(map(self._part, {self._server, self._child, *self._others})) / 2**20

    def _part(self, process: psutil.Process) -> int:
        with suppress(psutil.Error, OSError):  # Wine cannot tell
            memory = process.memory_full_info()
            # Only Linux divides shared pages up. Elsewhere they count as the child's.
            return getattr(memory, "pss", memory.rss if process == self._child else memory.uss)
        with suppress(psutil.Error):
            return process.memory_info().rss
        return 0
