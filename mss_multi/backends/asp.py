"""Answer set programming, by clingo."""

from collections.abc import Callable, Mapping, Sequence
from time import perf_counter
from typing import Any

import clingo
from mss_translators.ground import UntranslatableError, aspif_text
from mss_translators.linear import LinearModel, Solution, SolverStatus
from mss_translators.order import OrderEncoding

from mss_multi.backends.linear import LinearBackend
from mss_multi.backends.options import CLINGO, CONSTANTS, GRINGO, described, why_no_proof
from mss_multi.formulations.asp_program import clingo_file, ground_program, schedule_of
from mss_multi.formulations.encodings import COUNTING, built_in_name
from mss_multi.formulations.number_range import declined
from mss_multi.formulations.solving import Found, Offers
from mss_multi.model import InputError, Instance, Result, Run, Status
from mss_multi.model.run import meter_of

_TUNING = {
    "compact": {"opt-strategy": "bb", "opt-heuristic": "sign"},
    "direct": {"opt-strategy": "usc"},  # as in the paper
}
_BEYOND_THE_PAPER = {"opt-strategy": "bb"}  # usc finds no schedule before its slow proof
_FOR_COUNTING = {"configuration": "jumpy"}
# usc finds proofs fastest, but before its proof it has poor schedules or none. So if a run of
# `counting` has no proof after two thirds of its time, it spends the rest on better schedules.
_PROVING_PART = 2 / 3
_IMPROVING = {"opt-strategy": "bb,inc"}
_HINTED = {"heuristic": "Domain"}
_SEEDED = {"rand-freq": 0.01}  # without random choices, clingo's seed has no effect
# clingo often finds answers faster than we can decode them. We skip answers, so that decoding takes
# at most 1/50 of the time.
_READING_PAUSE = 50
_STATUS = {"unknown": Status.TIMEOUT}


class AspBackend(LinearBackend):
    """clingo. Options are its own long options, such as opt-strategy=bb."""

    version = f"clingo {clingo.__version__}"
    formulations = ("compact", "direct")

    def __init__(self, formulation: str = "compact", **options: object) -> None:
        super().__init__(formulation)
        self._options = {name.replace("_", "-"): value for name, value in options.items()}
        try:
            control: Any = clingo.Control(self._arguments(Run(), {}))
        except RuntimeError as error:
            raise InputError(f"clingo refuses the options: {error}") from None
        if control.configuration.solve.opt_mode != "opt":
            raise InputError(
                'the option "opt-mode" must be "opt": in any other mode, clingo proves nothing '
                "about our problem"
            )
        self.no_proof = why_no_proof(CLINGO, self._options)
        conditional = {
            "compact": {"with a hint": _HINTED},
            "direct": {
                "beyond the paper's problems": _BEYOND_THE_PAPER,
                "with counting": _FOR_COUNTING,
                "with counting, in the last third of the time": _IMPROVING,
            },
        }[formulation]
        self.settings = described(
            _TUNING[formulation], self._options, {**conditional, "with a seed": _SEEDED}
        )

    @property
    def takes_encoding(self) -> bool:
        return self.formulation == "direct"

    def solve(self, instance: Instance, run: Run, /) -> Result:
        try:
            if self.formulation == "compact":
                return super().solve(instance, run)
            return self._solve_encoding(instance, run)
        except UntranslatableError as error:
            return declined(instance, error)

    def _solve_encoding(self, instance: Instance, run: Run) -> Result:
        is_counting = built_in_name(self.encoding) == COUNTING
        tuning = _BEYOND_THE_PAPER if instance.problem == "hospital" else {}
        arguments = self._arguments(run, _FOR_COUNTING if is_counting else tuning)
        with run.phase("build"):
            control = ground_program(instance, self.encoding, arguments)
        offer = Offers(run)
        search = _Search(control, lambda atoms: offer(lambda: schedule_of(instance, atoms)))
        if is_counting and not self._sets("opt-strategy"):
            search.go_on(run.within(run.seconds_left * _PROVING_PART))
            if search.status not in ("optimal", "infeasible"):
                search.switch_strategy(_IMPROVING["opt-strategy"])
                search.go_on(run)
        else:
            search.go_on(run)
        atoms, rules = search.ground_size
        run.add_size(variables=atoms, constraints=rules)
        meter_of(run).size.update(ground_atoms=atoms, ground_rules=rules)
        with run.phase("decode"):
            schedule = None if search.atoms is None else schedule_of(instance, search.atoms)
        if no_proof := self.no_proof or self._why_another_program():
            status = Status.TIMEOUT if schedule is None else Status.FEASIBLE
            return Result(status, schedule, message=f"no proof counts, since {no_proof}")
        status = _STATUS.get(search.status) or Status(search.status)
        # clingo's bound omits the levels after the one that it is working on. Pad it with 0s.
        bound = search.bound and (*search.bound, *[0] * (len(instance.levels) - len(search.bound)))
        return Result(status, schedule, cost=search.cost, bound=bound)

    def solve_model(self, model: LinearModel, run: Run, found: Found) -> Solution:
        with run.phase("build"), clingo_file() as program:
            encoding = OrderEncoding(model, run.seconds_left)
            program.write_text(aspif_text(encoding))
            control = clingo.Control(self._arguments(run, _HINTED if model.hint else {}))
            control.load_aspif([str(program)])

        def values(atoms: Sequence[clingo.Symbol]) -> list[int]:
            return encoding.digits.values({atom.number for atom in atoms})

        next_reading = 0.0

        def pass_on(atoms: Sequence[clingo.Symbol]) -> None:
            nonlocal next_reading
            if (start := perf_counter()) >= next_reading:
                with run.phase("decode"):
                    found(values(atoms))
                next_reading = start + (perf_counter() - start) * _READING_PAUSE

        search = _Search(control, pass_on)
        search.go_on(run)
        bound = encoding.offset + search.bound[0] if search.bound else None
        with run.phase("decode"):
            best = None if search.atoms is None else values(search.atoms)
        return Solution(search.status, best, bound)

    def _why_another_program(self) -> str:
        """Return why a grounder option voids the proof, or "" if none does.

        Setting a constant voids it only for a built-in encoding.
        """
        constants = CONSTANTS if built_in_name(self.encoding) else ()
        return why_no_proof((*GRINGO, *constants), self._options)

    def _sets(self, option: str) -> bool:
        """Return whether the user gave this option. clingo accepts any unambiguous prefix."""
        return any(option.startswith(name) for name in self._options)

    def _arguments(self, run: Run, tuning: Mapping[str, object]) -> list[str]:
        options: dict[str, object] = {"parallel-mode": run.threads, "warn": "none"}
        options |= {**_TUNING[self.formulation], **tuning}
        if run.seed:
            options |= {"seed": run.seed, **_SEEDED}
        return [
            f"--{name}" if value is True else f"--{name}={value}"
            for name, value in (options | self._options).items()
        ]


class _Search:
    """clingo's search of one ground program, and the best that it has found so far."""

    def __init__(
        self, control: clingo.Control, found: Callable[[Sequence[clingo.Symbol]], object]
    ) -> None:
        self._control, self._found = control, found
        self.status: SolverStatus = "unknown"
        self.atoms: Sequence[clingo.Symbol] | None = None
        self.cost: tuple[int, ...] | None = None
        self.bound: tuple[int, ...] | None = None

    @property
    def ground_size(self) -> tuple[int, int]:
        """The program's atoms and rules."""
        size = self._control.statistics["problem"]["lp"]
        return int(size["atoms"]), int(size["rules"])

    def go_on(self, run: Run) -> None:
        """Search until there is a proof, or the run's time is over."""
        control = self._control
        with control.solve(on_model=self._keep, on_unsat=self._raise_bound, async_=True) as handle:
            if not handle.wait(run.seconds_left):
                handle.cancel()
            outcome = handle.get()
        with run.phase("decode"):
            counts = control.statistics["solving"]["solvers"]
        run.add_counts(conflicts=counts["conflicts"], choices=counts["choices"])
        if self.atoms is not None:
            # With no objective, clingo stops at the first answer and does not report "exhausted".
            self.status = "optimal" if outcome.exhausted or not self.cost else "feasible"
        elif outcome.unsatisfiable:
            self.status = "infeasible"

    def switch_strategy(self, strategy: str) -> None:
        """Switch to this strategy, and accept only answers that are no worse than the best."""
        configuration: Any = self._control.configuration
        configuration.solver.opt_strategy = strategy
        if self.cost:
            configuration.solve.opt_mode = ",".join(["opt", *map(str, self.cost)])

    def _keep(self, model: clingo.Model) -> None:
        self.atoms, self.cost = model.symbols(shown=True), tuple(model.cost)
        self._found(self.atoms)

    def _raise_bound(self, lower: Sequence[int]) -> None:
        self.bound = max(tuple(lower), self.bound or ())
