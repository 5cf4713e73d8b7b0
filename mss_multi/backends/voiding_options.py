"""The solvers' options under which "optimal", "infeasible" and a bound prove nothing.

Limits and gaps are not among them: a solver that stops early still tells the truth about its bound.
Neither are RC2's options, which only steer its search.
"""

import re
from collections.abc import Mapping
from typing import NamedTuple

_HIDES = "can hide better schedules"
_INEXACT = "changes the arithmetic that a proof rests on"
_ANOTHER_PROBLEM = "changes the problem that is solved"
_OFF, _ON = ("false", "f", "0", "no", "off"), ("true", "t", "1", "yes", "on")


class Voiding(NamedTuple):
    names: str
    """A regular expression."""
    effect: str
    harmless: tuple[str, ...] = ()
    """The values that leave the proof intact, in lower case."""


CP_SAT = (
    Voiding("fix_variables_to_their_hinted_value", _HIDES, _OFF),
    Voiding("subsolver_params", _HIDES),  # they may hold any other option
    Voiding("presolve_inclusion_work_limit", _HIDES, ("0",)),  # it lifts our guard on large rows
    Voiding("use_exact_lp_reason", _INEXACT, _ON),
    Voiding("optimize_with_max_hs", _INEXACT, _OFF),  # its bounds come from a MIP solver
)
SCIP = (
    Voiding("numerics/(?!pseudocost).*|constraints/components/feastolfactor", _INEXACT),
    Voiding("lp/check(stability|primfeas|dualfeas|farkas)", _INEXACT, _ON),
    Voiding("constraints/linear/(checkrelmaxabs|upgrade/varbound)", _INEXACT, _OFF),
    Voiding("constraints/countsols/active", _HIDES, _OFF),  # it counts solutions by rejecting them
    Voiding("solvingphases/.*setname", _HIDES),  # these files may hold any other option
)
HIGHS = (
    Voiding("objective_bound", _HIDES, ("inf",)),
    Voiding("mip_feasibility_tolerance", _INEXACT, ("1e-06",)),
    Voiding("(?!mip_).*_tolerance|infinite_(cost|bound)|(small|large)_matrix_value", _INEXACT),
    Voiding("user_.*_scale", _INEXACT, ("0",)),
    Voiding("solve_relaxation", _ANOTHER_PROBLEM, _OFF),
    Voiding("solver", _ANOTHER_PROBLEM, ("choose",)),  # some releases then drop integrality
)
# clingo takes any unambiguous start of an option's name.
CLINGO = (
    Voiding("en[-a-z]*", _HIDES, ("auto", "bt", "record")),  # enum-mode
    Voiding("pro[a-z]*", _HIDES, _OFF),  # project
)
GRINGO = (Voiding("rew[-a-z]*", _ANOTHER_PROBLEM, _OFF),)  # rewrite-minimize
CONSTANTS = (Voiding("const?", _ANOTHER_PROBLEM),)


def why_no_proof(table: tuple[Voiding, ...], options: Mapping[str, object]) -> str:
    """The first option that voids the solver's proofs, and how. Empty if none does."""
    for name, value in options.items():
        for names, effect, harmless in table:
            if re.fullmatch(names, name) and str(value).lower() not in harmless:
                return f'the option "{name}" {effect}'
    return ""
