"""A method of its own, with an option: it keeps the best of some random schedules."""

from random import Random

from mss_multi import Result, Schedule, Status, validate


class Shuffle:
    def __init__(self, tries=1000):
        self.tries = tries

    def solve(self, instance, run):
        choose = Random(run.seed).choice
        best, best_cost = None, None
        for _ in range(self.tries):
            if not run.seconds_left:
                break
            schedule = Schedule(
                (room.name, day, slot, choose(instance.names_for(room)))
                for room, day, slot in instance.sessions()
            )
            verdict = validate(instance, schedule)
            if verdict.valid and (best is None or verdict.cost < best_cost):
                best, best_cost = schedule, verdict.cost
                run.offer(best)
        return Result(Status.TIMEOUT) if best is None else Result(Status.FEASIBLE, best)
