"""Explaining a result. The search for reasons runs in a child, which the deadline can end."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from mss_multi.api.deadline import Deadline
from mss_multi.isolation import WARM, Ending
from mss_multi.isolation.sandbox import Task
from mss_multi.model import Instance, Level, Result, Run, Status
from mss_multi.model.cost_words import cost_in_words
from mss_multi.model.wording import listed
from mss_multi.runner.entrant import Entrant
from mss_multi.runner.job import Limits
from mss_multi.validator import Shares, validate

if TYPE_CHECKING:
    from mss_multi.explaining.infeasible import Explanation

Notify = Callable[[Any], None]


def explain_result(instance: Instance, result: Result, deadline: Deadline) -> "Explanation":
    from mss_multi.explaining.infeasible import Explanation

    if result.status is Status.INFEASIBLE:
        return _explain_infeasible(instance, deadline)
    if result.status is Status.TIMEOUT:
        limit = deadline.time_limit
        raise TimeoutError(f"neither a schedule nor a conflict was found within {limit:g} s")
    if not result.schedule or result.status not in (Status.OPTIMAL, Status.FEASIBLE):
        raise RuntimeError(f"the solver ended with {result.status}: {result.message}")
    cost = cost_in_words(instance.levels, result.cost or ())
    verdict = validate(instance, result.schedule)
    wishes = tuple(it.in_words(instance) for it in verdict.wishes if it.miss)
    if result.status is Status.FEASIBLE:
        headline = f"A schedule exists ({cost}), but is not proved best."
        return Explanation(headline=headline, wishes=wishes)
    misses, remark = _explain_misses(instance, verdict.shares, deadline)
    kinds = {
        "target": Level.DISTANCE in instance.levels,
        "need": instance.needs,
        "quota": instance.quotas,
    }
    asked = listed(kind for kind, present in kinds.items() if present)
    met = f" It meets every {asked}." if asked and not misses and not wishes else ""
    best = f", and the best has {cost}" if cost else ""
    headline = f"A schedule exists{best}.{met}"
    return Explanation(headline=headline, misses=misses, wishes=wishes, remark=remark)


def _explain_misses(
    instance: Instance, shares: Shares, deadline: Deadline
) -> tuple[tuple[str, ...], str]:
    """Every miss, and a remark if some are left without a reason."""
    from mss_multi.explaining.misses import missed_targets, misses_in_words

    if not (missed := missed_targets(instance, shares)):
        return (), ""
    ending, reasons = _in_child(partial(_find_reasons, instance, shares), deadline.seconds_left)
    remark = ""
    if left := len(missed) - len(reasons):
        why = "the time ran out" if ending.kind == "timeout" else ending.message or ending.kind
        remark = f"No reason is given for {left:,} of the {len(missed):,} misses: {why}."
    return tuple(misses_in_words(instance, shares, dict(reasons))), remark


def _explain_infeasible(instance: Instance, deadline: Deadline) -> "Explanation":
    seconds = deadline.seconds_left
    ending, causes = _in_child(partial(_find_conflict, instance, seconds), seconds)
    if ending.kind == "timeout" or ending.message.startswith("TimeoutError"):
        if not causes:
            limit = deadline.time_limit
            raise TimeoutError(
                f"no schedule exists, but the cause was not found within {limit:g} s"
            )
    elif ending.kind != "returned":
        raise RuntimeError(f"no explanation was found: {ending.message or ending.kind}")
    elif ending.value is None:
        raise RuntimeError("the backend claims that no schedule exists, but CP-SAT finds one")
    explanation: Explanation = ending.value or causes[-1]
    return explanation


def _in_child(task: Task, seconds: float) -> tuple[Ending, list[Any]]:
    """With what the task had told by the time that it ended."""
    entrant, notes = Entrant.of("cpsat"), list[Any]()
    with WARM.borrow(entrant, entrant.load) as sandbox:
        ending = sandbox.call(
            task, seconds=seconds, megabytes=Limits.memory_limit, on_note=notes.append
        )
    return ending, notes


def _find_reasons(instance: Instance, shares: Shares, _: object, notify: Notify) -> None:
    from mss_multi.explaining.misses import reasons

    for reason in reasons(instance, shares):
        notify(reason)


def _find_conflict(
    instance: Instance, seconds: float, backend: Any, notify: Notify
) -> "Explanation | None":
    from mss_multi.explaining.infeasible import explain_infeasible

    return explain_infeasible(instance, backend.solve_model, Run(time_limit=seconds), notify)
