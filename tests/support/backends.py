"""Backends that misbehave, each in one way, and a few that only tell what they were given."""

import os
import signal
import subprocess
import sys
import time
from itertools import product
from pathlib import Path

from mss_multi import Result, Run, Schedule, Status, validate
from tests.support.clinic import CLINIC_BEST

SECOND_BEST = Schedule(
    (*row[:3], "eyes") if row[:3] == ("main", 2, 1) else row for row in CLINIC_BEST
)


class Honest:
    def solve(self, instance, run):
        return Result(Status.OPTIMAL, CLINIC_BEST, cost=(0,))


class WrongCost:
    def solve(self, instance, run):
        return Result(Status.FEASIBLE, SECOND_BEST, cost=(1,))


class FalseOptimum:
    def solve(self, instance, run):
        return Result(Status.OPTIMAL, SECOND_BEST)


class FalseInfeasible:
    def solve(self, instance, run):
        return Result(Status.INFEASIBLE)


class FalseBound:
    def solve(self, instance, run):
        return Result(Status.TIMEOUT, bound=(5,))


class Invalid:
    def solve(self, instance, run):
        return Result(Status.OPTIMAL, Schedule(list(CLINIC_BEST)[1:]))


class Hangs:
    def solve(self, instance, run):
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        time.sleep(600)


class OffersThenHangs:
    def solve(self, instance, run):
        run.offer(CLINIC_BEST)
        run.offer(SECOND_BEST)
        time.sleep(600)


class SolvesThenHangs:
    """Hangs as soon as it has offered a valid schedule."""

    def solve(self, instance, run):
        from mss_multi.backends.cpsat import CpSatBackend

        def offer_and_hang(schedule):
            run.offer(schedule)
            time.sleep(600)

        return CpSatBackend().solve(instance, Run(time_limit=600, on_offer=offer_and_hang))


class HangsOnTargetsAlone(Hangs):
    def solve(self, instance, run):
        if instance.problem != "targets":
            return Result(Status.UNSUPPORTED)
        return super().solve(instance, run)


def _by_cost(instance):
    """Every schedule of a tiny instance, and a valid one for each cost."""
    options = (
        [(room.name, day, slot, name) for name in room.specialties]
        for room, day, slot in instance.sessions()
    )
    verdicts = {it: validate(instance, it) for it in map(Schedule, product(*options))}
    return list(verdicts), {it.cost: schedule for schedule, it in verdicts.items() if it.valid}


class ProvesTheWorst:
    """Calls the worst schedule optimal. If all valid ones cost the same, it denies them."""

    def solve(self, instance, run):
        schedules, valid = _by_cost(instance)
        if len(valid) == 1:
            return Result(Status.INFEASIBLE)
        return Result(Status.OPTIMAL, valid[max(valid)] if valid else schedules[0])


class NeverProves:
    def solve(self, instance, run):
        _, valid = _by_cost(instance)
        return Result(Status.FEASIBLE, valid[min(valid)]) if valid else Result(Status.TIMEOUT)


class Raises:
    def solve(self, instance, run):
        raise ZeroDivisionError("oops")


class Segfaults:
    def solve(self, instance, run):
        os.kill(os.getpid(), signal.SIGSEGV)


class Exits:
    def solve(self, instance, run):
        os._exit(0)


class ReturnsNonsense:
    def solve(self, instance, run):
        return "optimal"


class Prints(Honest):
    def solve(self, instance, run):
        print("chatter " * 100_000)
        return super().solve(instance, run)


class EatsMemory:
    def solve(self, instance, run):
        hoard = []
        for _ in range(100):
            hoard.append(b"x" * 20_000_000)
            time.sleep(0.01)


class EatsMemoryInAChild:
    def solve(self, instance, run):
        hoard = "import time; x = b'x' * 600_000_000; time.sleep(60)"
        subprocess.run([sys.executable, "-c", hoard], check=False)


class LongBound:
    def solve(self, instance, run):
        return Result(Status.FEASIBLE, CLINIC_BEST, bound=(0, 0))


class TakesOptions:
    def __init__(self, path: str | None = None, flag=True, gap=0.1, **others):
        self.given = path, flag, gap, others


class Declines:
    def solve(self, instance, run):
        return Result(Status.UNSUPPORTED, message="not my kind")


class TellsItsRun:
    def solve(self, instance, run):
        return Result(Status.FEASIBLE, CLINIC_BEST, message=f"{run.seed} {run.threads}")


class Gated(Honest):
    """Notes each start in a file. From the seed `waits_from` on, it waits for a gate to open."""

    def __init__(self, folder, waits_from=0):
        self._folder, self._waits_from = Path(folder), waits_from

    def solve(self, instance, run):
        with (self._folder / "starts").open("a") as starts:
            print(run.seed, os.getpid(), file=starts)
        while run.seed >= self._waits_from and not (self._folder / "gate").exists():
            time.sleep(0.02)
        return super().solve(instance, run)


def starts(folder):
    """The (seed, process id) of each start of a Gated backend."""
    file = folder / "starts"
    lines = file.read_text().split("\n")[:-1] if file.exists() else []
    return [tuple(map(int, line.split())) for line in lines]
