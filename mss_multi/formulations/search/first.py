"""A first schedule: the rules alone, by whichever of three ways gets there first."""

from collections import Counter, defaultdict
from math import gcd
from random import Random

from mss_translators.linear import Sum

from mss_multi.formulations.grouping import Block, Grouping
from mss_multi.formulations.pieces import Amounts, Charge, Limit, Piece, Tally
from mss_multi.formulations.problem import Allowed, Part
from mss_multi.formulations.search.improving import Improver
from mss_multi.formulations.search.incumbent import Incumbent
from mss_multi.model import Run, Status

LEAST_PART = 60  # sessions; a call of the solver is not worth making for fewer
_FIRST_TURN_SECONDS = 0.3
_STEPS_A_WEIGHING = 4


def first_schedule(best: Incumbent, rules: Part, allowed: Allowed, run: Run) -> Status:
    """FEASIBLE, INFEASIBLE or TIMEOUT. Only a whole part proves that there is none."""
    if not all(allowed[session] for session in rules.members):
        return Status.INFEASIBLE
    turn, random = _FIRST_TURN_SECONDS, Random(run.seed)
    # A schedule in force is a few steps from a valid one, and so is an even spread of shares.
    near = any(best.names) or not best.sessions.instance.quotas
    best.names = _filled_in(best, rules, allowed)
    if near and _mend(best, rules, allowed, random, run.within(2 * turn)):
        return Status.FEASIBLE
    pools = rules.pools(weekly_blocks(best, rules, allowed), allowed)
    if names := best.redo(pools, rules.pieces, run, seconds=turn).names:
        best.names = names
        return Status.FEASIBLE
    waiting = rules.split(least_size=LEAST_PART)
    while waiting and run.seconds_left:
        for part in list(waiting):  # in turns, since any one of them may be the impossible one
            pools = part.pools(part.singles(), allowed)
            redone = best.redo(pools, part.pieces, run, seconds=turn, hint=near)
            if redone.status is Status.INFEASIBLE:
                return redone.status
            if redone.names:
                best.names = redone.names
            if redone.names or _mend(best, part, allowed, random, run.within(10 * turn)):
                waiting.remove(part)
        turn *= 2
    return Status.TIMEOUT if waiting else Status.FEASIBLE


def _mend(best: Incumbent, rules: Part, allowed: Allowed, random: Random, run: Run) -> bool:
    """The improving search, with the breaches of limits as its goal.

    A minimum that holds may give way too, and a breach weighs more the longer it lasts. So a
    shortfall passes from a specialty that is hard to place to one that is easy.
    """
    draft, pieces, weights = best.draft(), list[Piece](), Counter[Charge]()
    fixed = Grouping([], draft.names)

    def charge_for(limit: Limit) -> Charge:
        charge = Charge(
            limit.looks_at, lambda it: _breach(limit, it) * (1 + weights[charge]), limit.names
        )
        return charge

    for limit in rules.limits:
        pieces.append(limit)
        if (breach := _breach(limit, fixed).constant) or not limit.upper:
            pieces[-1] = charge = charge_for(limit)
            draft.costs[charge] = breach
    if not any(draft.costs.values()):  # even a start that is valid is the solver's to accept
        return bool(draft.redo([], rules.pieces, run).names)
    improver = Improver(draft, Part(rules.members, pieces), allowed, random)
    while (broken := [it for it, cost in draft.costs.items() if cost]) and run.seconds_left:
        weights.update(broken)
        draft.costs |= draft.price(broken, draft.names)
        improver.improve(run, 0, _STEPS_A_WEIGHING)
    best.names = draft.names
    return not broken


def _breach(limit: Limit, amounts: Amounts) -> Sum:
    surplus = (limit.amount(amounts) - limit.bound) * (1 if limit.upper else -1)
    factor = gcd(*(term.weight for term in limit.amount)) if isinstance(limit.amount, Tally) else 1
    terms = {index: weight // factor for index, weight in surplus.terms.items()}
    return amounts.model.at_least(Sum(), Sum(terms, -(-surplus.constant // factor)))


def _filled_in(best: Incumbent, rules: Part, allowed: Allowed) -> list[str]:
    """Sessions without a specialty that they may take stay empty, or else go round in turn."""
    names, declared = list(best.names), set(best.sessions.instance.specialties)
    for turn, block in enumerate(weekly_blocks(best, rules, allowed)):
        choices = allowed[block[0]]
        name = choices[turn % len(choices)] if choices[-1] in declared else choices[-1]
        for session in block:
            if names[session] not in choices:
                names[session] = name
    return names


def weekly_blocks(best: Incumbent, rules: Part, allowed: Allowed) -> list[Block]:
    """One decision for each room, weekday and slot. That is a restriction, and proves nothing."""
    blocks, cycle = defaultdict(list), best.sessions.instance.cycle or 7
    for session in rules.members:
        room, day, slot = best.sessions.places[session]
        blocks[room, day % cycle, slot, allowed[session]].append(session)
    return [tuple(blocks[key]) for key in sorted(blocks)]
