"""A relaxation for `Minority` terms, which forgets the room that an exception is in.

The model chooses a usual specialty for each term. Apart from that, it only counts the specialties
in each *cell*, which holds the sessions of all rooms at some similar times. If a cell gives a
specialty more sessions than usually belong to it, the surplus must be exceptions.

Take any valid schedule, and let each term's most frequent specialty be the usual one. That is a
solution of the model, and costs no more than the schedule. So the model's optimum is a bound.

Pieces that tell rooms or days apart would make every cell a single session, so they are left out.
The bound stays true: leaving a limit out only adds solutions, and no term is negative. A peak is
replaced by the largest of its weekday means.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from math import gcd, inf

from mss_translators.linear import LinearModel, Sum, total

from mss_multi.formulations.parts import Domains, Part
from mss_multi.formulations.pieces import (
    Count,
    Dropped,
    Largest,
    Minority,
    Miss,
    Mixed,
    Piece,
    Selection,
    Sessions,
    Shape,
    Tally,
    Term,
    Total,
)
from mss_multi.formulations.pooled import Block, Pool, PooledModel, Specialties
from mss_multi.formulations.search.aggregation import aggregated
from mss_multi.formulations.search.incumbent import Incumbent
from mss_multi.model import Run


def minority_terms(objective: Sequence[Term]) -> list[Term]:
    """`Minority` terms that share no session, so that no exception is charged twice."""
    terms, taken = [], set[int]()
    for term in objective:
        if isinstance(term.amount, Minority) and taken.isdisjoint(term.looks_at[0].sessions):
            taken.update(term.looks_at[0].sessions)
            terms.append(term)
    return terms


class PatternModel:
    """The relaxation or, with `guide`, a variant that finds better patterns but gives no bound.

    A guide also counts split days and weekly changes, at what they would cost with no exceptions.
    It leaves out the means of peaks, which make the solver slower and its patterns no better.
    """

    def __init__(
        self, incumbent: Incumbent, part: Part, domains: Domains, *, guide: bool = False
    ) -> None:
        self._incumbent, self._part, self._domains = incumbent, part, domains
        objective = incumbent.objective_among(part.pieces)
        self._terms = minority_terms(objective)
        self._term_of = {s: term for term in self._terms for s in term.looks_at[0].sessions}
        means = [] if guide else list(_weekday_means(objective, incumbent.sessions))
        coarse = Part(part.members, [*self._coarse_pieces(), *means])
        coarse = aggregated(coarse, incumbent.sessions, domains) or coarse
        cells = list(self._cells(coarse))
        draft = incumbent.draft()
        draft.evaluate(means)
        pooled = draft.subproblem(cells, coarse.pieces)
        self.model: LinearModel = pooled.model
        pattern = PooledModel(list(self._columns()), incumbent.assignment, model=self.model)
        self._usual = dict(zip(self._terms, pattern.counts, strict=True))
        self._usual_counts: dict[Hashable, Sum] = {}
        surplus = total(
            amount
            for cell, counts in zip(cells, pooled.counts, strict=True)
            for amount in self._surpluses(cell, counts)
        )
        self.model.objectives[0] += surplus * min(term.weight for term in self._terms)
        if guide:
            on_singles = (term for term in objective if isinstance(term.amount, Mixed | Dropped))
            self.model.objectives[0] += pattern.objective(on_singles)

    def filled_in(self, values: Sequence[int], run: Run) -> Specialties:
        """A valid schedule, as near to a solution's usual specialties as the solver gets.

        With the usual specialties fixed, the terms no longer link the weeks. The sessions then fall
        into small components.
        """
        incumbent, draft = self._incumbent, self._incumbent.draft()
        usual = {
            term: name
            for term, choice in self._usual.items()
            for name, chosen in choice.items()
            if chosen.value(values)
        }
        objective = set(incumbent.objective_among(self._part.pieces))
        kept = [p for p in self._part.pieces if p not in objective or is_coarse(p.amount)]
        groups = defaultdict(list)
        for piece in kept:
            if isinstance(piece, Term) and piece in incumbent.held:
                groups[incumbent.held[piece]].append(piece)
        linked = [
            [term.looks_at[0].sessions[0] for term in terms]
            for terms in groups.values()
            if incumbent.cost(terms)
        ]
        parts = Part(self._part.members, kept).split(
            linked, incumbent.parameters.smallest_component
        )
        for done, part in enumerate(parts):
            exceptions = list(self._exceptions(part, usual))
            draft.evaluate(exceptions)
            part = Part(part.members, [*part.pieces, *exceptions])
            pools = part.pools(part.singles(), self._domains)
            seconds = run.seconds_left / (len(parts) - done) * 2
            resolved = draft.resolve(pools, part.pieces, run, seconds=seconds)
            if resolved.assignment:
                draft.adopt_if_no_worse(resolved.assignment, part.pieces)
        return draft.assignment

    def _coarse_pieces(self) -> list[Piece]:
        """The pieces that the model keeps.

        A held group limits only its total, so its terms are all kept or all left out.
        """
        held, pieces = self._incumbent.held, self._part.pieces
        fine = {piece for piece in pieces if not is_coarse(piece.amount)}
        groups = {held[piece] for piece in fine if isinstance(piece, Term) and piece in held}
        fine.update(term for term, group in held.items() if group in groups)
        return [piece for piece in pieces if piece not in fine]

    def _cells(self, coarse: Part) -> Iterator[Pool]:
        """The cells, as pools.

        Rooms share a cell even if they take different specialties. The cell allows every specialty
        that one of its rooms takes.
        """
        sessions, members = self._incumbent.sessions, self._part.members
        offered: dict[tuple[int, int], set[str]] = defaultdict(set)
        recurring: dict[tuple[int, int], list[Block]] = defaultdict(list)
        for session in members:
            _, day, slot = sessions.places[session]
            offered[day, slot].update(self._domains[session])
            recurring[day % (sessions.instance.cycle or 7), slot].append((session,))
        in_order = {time: tuple(sorted(names)) for time, names in offered.items()}
        widened = {session: in_order[sessions.places[session][1:]] for session in members}
        for blocks in recurring.values():
            for cell in coarse.pools(blocks, widened):
                taken = {name for (session,) in cell.blocks for name in self._domains[session]}
                yield Pool(cell.blocks, tuple(sorted(taken)))

    def _columns(self) -> Iterator[Pool]:
        """One block for each term, whose specialty is the usual one."""
        for term in self._terms:
            block = term.looks_at[0].sessions
            domains = {self._domains[session] for session in block}
            yield Pool([block], tuple(sorted(set[str]().union(*domains))))

    def _surpluses(self, cell: Pool, counts: Mapping[str, Sum]) -> Iterator[Sum]:
        takers: dict[str, Counter[Term | None]] = defaultdict(Counter)
        for (session,) in cell.blocks:
            for name in self._domains[session]:
                takers[name][self._term_of.get(session)] += 1
        for name, count in counts.items():
            self.model.require(count, high=takers[name].total())
            sizes = {term: size for term, size in takers[name].items() if term}
            usual = self._usual_count(name, sizes) + takers[name][None]  # no term charges those
            yield self.model.at_least(Sum(), count - usual)

    def _usual_count(self, name: str, sizes: Mapping[Term, int]) -> Sum:
        """The number of a cell's sessions whose usual specialty is `name`.

        The cells of one weekday and slot share an integer variable, which is good to branch on.
        """
        weeks = gcd(*sizes.values())
        shares = {term: size // weeks for term, size in sizes.items()}
        if (key := (name, frozenset(shares.items()))) not in self._usual_counts:
            rooms = total(self._usual[term][name] * share for term, share in shares.items())
            self._usual_counts[key] = self.model.named(rooms)
        return self._usual_counts[key] * weeks

    def _exceptions(self, part: Part, usual: Mapping[Term, str]) -> Iterator[Term]:
        """Terms that count the part's sessions without their usual specialty."""
        sessions, alike = self._incumbent.sessions, defaultdict(list)
        for session in part.members:
            if term := self._term_of.get(session):
                alike[usual[term], term.weight].append(session)
        for (name, weight), members in alike.items():
            others = [other for other in sessions.instance.assignable if other != name]
            yield Term(Tally([Count(sessions.select(members), others)]), weight)


class PatternSearch:
    """Solves the pattern models of one component again and again, for a bound and a schedule."""

    def __init__(
        self,
        incumbent: Incumbent,
        part: Part,
        domains: Domains,
        *,
        blend: bool,
        only_for_a_bound: bool,
    ) -> None:
        self._incumbent, self._only_for_a_bound = incumbent, only_for_a_bound
        self._parameters = incumbent.parameters.pattern
        self._objective = incumbent.objective_among(part.pieces)
        self.relaxation = PatternModel(incumbent, part, domains)
        self._guide = (
            PatternModel(incumbent, part, domains, guide=True) if blend else self.relaxation
        )
        self.lower_bound, self.solved = 0, False
        self.seconds = len(self._guide.model.variables) * self._parameters.seconds_a_variable
        """The time that each call of the solver had in the last try."""
        self.due_at_turn: float = 0
        """The next try is made in a turn of at least so many seconds."""
        self._is_first_try = True

    def try_again(self, run: Run) -> Iterator[Specialties]:
        """Solve the pattern model, and yield a valid schedule if its pattern looks cheaper.

        After that, it may also work on the bound.
        """
        is_first, self._is_first_try = self._is_first_try, False
        self.seconds *= 1 if is_first else 2
        cost, bound = self._incumbent.cost(self._objective), self.lower_bound
        values = self._solve(self._guide, run)
        promising = values is not None and self._guide.model.objectives[0].value(values) < cost
        if values is not None and promising:
            seconds = max(2 * self.seconds, self._parameters.least_seconds_to_fill_in)
            yield self._guide.filled_in(values, run.within(seconds))
        wants_a_bound = self._only_for_a_bound or not is_first
        if self._guide is not self.relaxation and values and wants_a_bound:
            self._solve(self.relaxation, run)

        has_gained = promising or self.lower_bound > bound
        if self.solved or not (has_gained or is_first or self._only_for_a_bound):
            self.due_at_turn = inf
        elif is_first and values is None:  # a little more time often gets an answer
            self.due_at_turn = self.seconds
        else:  # once a turn can spare the next try's time
            share = 1 if self._only_for_a_bound else self._parameters.time_for_later_tries
            self.due_at_turn = 2 * self.seconds / share

    def _solve(self, pattern: PatternModel, run: Run) -> Sequence[int] | None:
        """Solve with no hint. A hint keeps CP-SAT near the incumbent, at far worse patterns."""
        step = run.within(min(self.seconds, run.seconds_left * self._parameters.time_for_a_pattern))
        outcome = self._incumbent.solve(pattern.model, step)
        if pattern is self.relaxation:
            self.lower_bound = max([self.lower_bound, *outcome.bound])
            self.solved = outcome.status.proved
        return outcome.values


def _weekday_means(objective: Sequence[Term], sessions: Sessions) -> Iterator[Term]:
    """For each peak, a term that is never larger: the largest of its weekday means.

    Means over any groups of days would do. We group by weekday because a session then has the same
    weight in every week, so that the weeks can be pooled.
    """
    for term in objective:
        parts = term.amount.parts if isinstance(term.amount, Largest) else ()
        if tallies := [part for part in parts if isinstance(part, Tally)]:
            step = 1 if len(tallies) % 7 else 7
            means = [_mean(tallies[first::step], sessions) for first in range(step)]
            yield Term(Largest(means), term.weight)


def _mean(tallies: Sequence[Tally], sessions: Sessions) -> Miss:
    """The mean of the tallies. It can be rounded up, since their largest is a whole number."""
    weights: Counter[tuple[Selection, frozenset[str]]] = Counter()
    for tally in tallies:
        for selection, names, weight in tally.counts:
            weights[selection, frozenset(names)] += weight
    merged: dict[tuple[frozenset[str], int], list[int]] = defaultdict(list)
    for (selection, names), weight in weights.items():
        merged[names, weight] += selection.sessions
    counts = [Count(sessions.select(sorted(members)), *key) for key, members in merged.items()]
    return Miss(Tally(counts), 0, upper=True, over=len(tallies))


def is_peak(shape: Shape) -> bool:
    """Whether the shape is the largest of some tallies, which is slow to build and to solve."""
    return isinstance(shape, Largest) and any(isinstance(part, Tally) for part in shape.parts)


def is_coarse(shape: Shape) -> bool:
    """Whether the shape lets alike rooms and days pool."""
    match shape:
        case Minority() | Mixed() | Dropped():
            return False
        case Largest() if is_peak(shape):
            return False
        case Total(parts) | Largest(parts):
            return all(map(is_coarse, parts))
        case Miss(amount):
            return is_coarse(amount)
    return True
