"""The `translated` formulation: the ground `direct` ASP program, made linear automatically."""

from collections import defaultdict

import clingo
from mss_translators.completion import complete
from mss_translators.ground import UntranslatableError, read_aspif
from mss_translators.linear import Sum

from mss_multi.formulations.asp_program import clingo_file, ground_program, schedule_of
from mss_multi.formulations.number_range import declined
from mss_multi.formulations.solving import Solver
from mss_multi.formulations.whole_model import Allocation, WholeModel
from mss_multi.model import Instance, Result, Run


def translated_model(instance: Instance, encoding: str | None) -> WholeModel:
    with clingo_file() as aspif:
        control = ground_program(instance, encoding, ["--warn=none"], str(aspif))
        control.solve()  # with the solver replaced by the file, this only ends the program
        del control  # and this closes the file
        program = read_aspif(aspif.read_text(encoding="utf-8").splitlines())
    model, shown = complete(program)
    choices: dict[tuple[str, int, int], dict[str, Sum]] = defaultdict(dict)
    for text, holds in shown.items():
        if text.startswith("mss("):
            for row in schedule_of(instance, [clingo.parse_term(text)]):
                choices[row[:3]][row.specialty] = holds
    return WholeModel(model, [Allocation([session], choice) for session, choice in choices.items()])


def solve_translated(instance: Instance, encoding: str | None, solver: Solver, run: Run) -> Result:
    try:
        return translated_model(instance, encoding).solve(solver, run)
    except UntranslatableError as error:
        return declined(instance, error)
