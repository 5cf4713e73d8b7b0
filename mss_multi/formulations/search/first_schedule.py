"""A first valid schedule, by whichever of three ways gets there first.

The ways are LNS on the broken limits (`_mend`), one decision for each weekly block, and solving
each component whole.
"""

from collections import defaultdict
from math import gcd, inf
from random import Random

from mss_multi.formulations.parts import Domains, Part
from mss_multi.formulations.pieces import Limit, Miss, Piece, Sessions, Tally, Term
from mss_multi.formulations.pooled import Block, Specialties, evaluate
from mss_multi.formulations.search.incumbent import Incumbent
from mss_multi.formulations.search.lns import AdaptiveLns
from mss_multi.model import Run, Status


def first_schedule(incumbent: Incumbent, rules: Part, domains: Domains, run: Run) -> Status:
    """Give the incumbent a valid schedule, and return FEASIBLE, INFEASIBLE or TIMEOUT.

    Of the three ways, only solving a whole component can prove that there is no schedule.
    """
    if not all(domains[session] for session in rules.members):
        return Status.INFEASIBLE
    parameters = incumbent.parameters.first_schedule
    turn, random = parameters.first_turn_seconds, Random(run.seed)
    # A schedule in force is a few steps from a valid one, and so is an even spread of shares.
    nearly_valid = any(incumbent.assignment) or not incumbent.sessions.instance.quotas
    incumbent.assignment = _filled_in(incumbent, rules, domains)
    # With few sessions, LNS soon has tried everything. Only the ways below can then help.
    rounds = len(rules.members)
    if nearly_valid and _mend(incumbent, rules, domains, random, run.within(2 * turn), rounds):
        return Status.FEASIBLE
    incumbent.poll()
    pools = rules.pools(weekly_blocks(incumbent.sessions, rules, domains), domains)
    if assignment := incumbent.resolve(pools, rules.pieces, run, seconds=turn).assignment:
        incumbent.assignment = assignment
        return Status.FEASIBLE
    waiting = rules.split(least_size=incumbent.parameters.smallest_component)
    # The solver often needs just a little more than the first turn, so the first mending is short.
    turns_for_mending = 1.0
    while waiting and run.seconds_left:
        for part in list(waiting):  # in turns, since any one of them may be the impossible one
            incumbent.poll()
            pools = part.pools(part.singles(), domains)
            resolved = incumbent.resolve(pools, part.pieces, run, seconds=turn, hint=nearly_valid)
            if resolved.status is Status.INFEASIBLE:
                return resolved.status
            if resolved.assignment:
                incumbent.assignment = resolved.assignment
            if resolved.assignment or _mend(
                incumbent, part, domains, random, run.within(turns_for_mending * turn)
            ):
                waiting.remove(part)
        turn, turns_for_mending = 2 * turn, parameters.turns_for_mending
    return Status.TIMEOUT if waiting else Status.FEASIBLE


def _mend(
    incumbent: Incumbent,
    rules: Part,
    domains: Domains,
    random: Random,
    run: Run,
    rounds: float = inf,
) -> bool:
    """Repair the incumbent by LNS, with the broken limits as soft constraints. True if it worked.

    Every lower bound is soft too. A limit's weight rises for as long as it stays broken (the
    "breakout" method). So a shortfall moves from a specialty that is hard to place to one that is
    easy to place.
    """
    draft, pieces = incumbent.draft(), list[Piece]()
    draft.poll = incumbent.poll
    softened = {limit: Term(breach_of(limit)) for limit in rules.limits}
    breaches = evaluate(softened.values(), draft.assignment)
    for limit, term in softened.items():
        if breaches[term] or not limit.upper:
            pieces.append(term)
            draft.costs[term] = breaches[term]
        else:
            pieces.append(limit)
    if not any(draft.costs.values()):  # the solver must confirm even a start that is valid
        return bool(draft.resolve([], rules.pieces, run).assignment)
    lns = AdaptiveLns(draft, Part(rules.members, pieces), domains, random)
    while (broken := [term for term, cost in draft.costs.items() if cost]) and run.seconds_left:
        if (rounds := rounds - 1) < 0:
            break
        for term in broken:
            term.weight += 1
        draft.evaluate(broken)
        lns.improve(run, 0, incumbent.parameters.first_schedule.steps_between_weighings)
    incumbent.assignment = draft.assignment
    return not broken


def breach_of(limit: Limit) -> Miss:
    """How far a limit is broken, in the smallest steps that its amount can take."""
    counts = limit.amount.counts if isinstance(limit.amount, Tally) else ()
    step = gcd(*(count.weight for count in counts)) or 1
    return Miss(limit.amount, limit.bound, limit.upper, over=step)


def _filled_in(incumbent: Incumbent, rules: Part, domains: Domains) -> Specialties:
    """The incumbent's assignment, with an allowed name for each session that lacks one.

    Such a session stays empty if it may. Otherwise the blocks take their specialties in rotation.
    """
    assignment, unused = list(incumbent.assignment), incumbent.sessions.instance.undeclared
    for index, block in enumerate(weekly_blocks(incumbent.sessions, rules, domains)):
        domain = domains[block[0]]
        name = domain[-1] if domain[-1] in unused else domain[index % len(domain)]
        for session in block:
            if assignment[session] not in domain:
                assignment[session] = name
    return assignment


def weekly_blocks(sessions: Sessions, part: Part, domains: Domains) -> list[Block]:
    """One block for each room, day of the cycle and slot.

    The blocks rule out some valid schedules, so a model on them proves nothing.
    """
    blocks, cycle = defaultdict(list), sessions.instance.cycle or 7
    for session in part.members:
        room, day, slot = sessions.places[session]
        blocks[room, day % cycle, slot, domains[session]].append(session)
    return [tuple(blocks[key]) for key in sorted(blocks)]
