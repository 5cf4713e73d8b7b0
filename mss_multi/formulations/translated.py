"""The `translated` formulation: the ground ASP encoding, made linear automatically."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import clingo
from mss_translators.completion import complete
from mss_translators.ground import UntranslatableError, read_aspif
from mss_translators.linear import Sum

from mss_multi.formulations.asp_program import clingo_file, ground_program, schedule_of
from mss_multi.formulations.number_range import declined
from mss_multi.formulations.solving import Solver, solve_whole
from mss_multi.formulations.whole_model import Allocation, WholeModel
from mss_multi.model import Instance, Result, Run, Schedule
from mss_multi.model.run import meter_of


def ground_text(instance: Instance, encoding: str | None) -> str:
    """The ground program, in clingo's intermediate format."""
    with clingo_file() as aspif:
        control = ground_program(instance, encoding, ["--warn=none"], str(aspif))
        control.solve()  # with the solver replaced by the file, this only ends the program
        del control  # and this closes the file
        return aspif.read_text(encoding="utf-8")


def translated_model(instance: Instance, encoding: str | None) -> WholeModel:
    """The translated model, with the meaning of its variables, as an exported file needs it."""
    model, shown = complete(read_aspif(ground_text(instance, encoding).splitlines()))
    choices: dict[tuple[str, int, int], dict[str, Sum]] = defaultdict(dict)
    for text, holds in shown.items():
        for row in _schedule(instance, [text]):
            choices[row[:3]][row.specialty] = holds
    return WholeModel(model, [Allocation([session], choice) for session, choice in choices.items()])


def solve_translated(instance: Instance, encoding: str | None, solver: Solver, run: Run) -> Result:
    def decode(values: Sequence[int]) -> Schedule:
        return _schedule(instance, (text for text, holds in shown.items() if holds.value(values)))

    try:
        program = read_aspif(ground_text(instance, encoding).splitlines())
        rules = len(program.facts) + len(program.rules)
        meter_of(run).size.update(ground_atoms=len(program.defined_atoms), ground_rules=rules)
        model, shown = complete(program)
        return solve_whole(model, decode, solver, run)
    except UntranslatableError as error:
        return declined(instance, error)


def _schedule(instance: Instance, shown: Iterable[str]) -> Schedule:
    return schedule_of(instance, (clingo.parse_term(it) for it in shown if it.startswith("mss(")))
