"""A backend's options: their values, their description, and which of them void a proof."""

import re
from collections.abc import Mapping
from inspect import Parameter
from typing import Any, NamedTuple

from mss_multi.model import InputError
from mss_multi.model.wording import listed

_TRUTH = {"true": True, "false": False}
_SWITCH = _TRUTH | {"yes": True, "no": False, "on": True, "off": False, "1": True, "0": False}

_HIDES = "can hide better schedules"
_INEXACT = "changes the arithmetic that a proof rests on"
_ANOTHER_PROBLEM = "changes the problem that is solved"
_OFF, _ON = ("false", "f", "0", "no", "off"), ("true", "t", "1", "yes", "on")


def option_value(text: str, parameter: Parameter | None) -> bool | int | float | str:
    """Convert the text to the parameter's declared type, or guess the type if there is none."""
    value = _guessed(text)
    if parameter is None:
        return value
    kind = _kind(parameter)
    if kind == "str":
        return text
    if kind == "bool":
        if text.lower() not in _SWITCH:
            raise InputError(f'the option "{parameter.name}" takes true or false, not {text}')
        return _SWITCH[text.lower()]
    if kind in ("int", "float") and isinstance(value, str | bool):
        raise InputError(f'the option "{parameter.name}" takes a number, not {text}')
    return value


def _kind(parameter: Parameter) -> str:
    declared = parameter.annotation
    if declared is Parameter.empty:
        declared = type(parameter.default)
    return str(getattr(declared, "__name__", declared)).removesuffix(" | None")


def _guessed(text: str) -> bool | int | float | str:
    if re.fullmatch(r"-?\d+", text):
        return int(text)
    if re.fullmatch(r"-?\d*\.?\d+([eE][-+]?\d+)?", text):
        return float(text)
    return _TRUTH.get(text.lower(), text)


def settings(defaults: Mapping[str, object], options: Mapping[str, object]) -> dict[str, Any]:
    for name, value in options.items():
        if name not in defaults:
            raise InputError(f'there is no option "{name}"; there are {listed(defaults)}')
        default = defaults[name]
        if type(value) is not type(default) and not (type(default) is bool and value in (0, 1)):
            kind = "text" if isinstance(default, str) else f"a value such as {default}"
            raise InputError(f'the option "{name}" takes {kind}, not {value}')
    return {**defaults, **options}


def described(
    tuned: Mapping[str, object],
    given: Mapping[str, object],
    conditional: Mapping[str, Mapping[str, object]] | None = None,
) -> str:
    """Describe a solver's settings for a report.

    Our tuned settings and the user's come first. Then come the settings that we add only under some
    condition, each group after the name of its condition.
    """

    def spelt(values: Mapping[str, object]) -> str:
        return ", ".join(f"{name}={value}" for name, value in values.items())

    parts = [spelt({**tuned, **given})]
    for condition, values in (conditional or {}).items():
        if ours := {name: value for name, value in values.items() if name not in given}:
            parts.append(f"{condition}: {spelt(ours)}")
    return "; ".join(filter(None, parts))


class Voiding(NamedTuple):
    """Some options of a solver with which its proofs cannot be trusted, and the reason."""

    names: str
    """A regular expression for the names of the options."""
    effect: str
    harmless: tuple[str, ...] = ()
    """The values that leave the proof intact, in lower case."""


CP_SAT = (
    Voiding("fix_variables_to_their_hinted_value", _HIDES, _OFF),
    Voiding("subsolver_params", _HIDES),  # these can set any other option
    Voiding("presolve_inclusion_work_limit", _HIDES, ("0",)),  # undoes our fix for large rows
    Voiding("use_exact_lp_reason", _INEXACT, _ON),
    Voiding("optimize_with_max_hs", _INEXACT, _OFF),  # its bounds come from a MIP solver
)
SCIP = (
    Voiding("numerics/(?!pseudocost).*|constraints/components/feastolfactor", _INEXACT),
    Voiding("lp/check(stability|primfeas|dualfeas|farkas)", _INEXACT, _ON),
    Voiding("constraints/linear/(checkrelmaxabs|upgrade/varbound)", _INEXACT, _OFF),
    Voiding("constraints/countsols/active", _HIDES, _OFF),  # it counts solutions by rejecting them
    Voiding("solvingphases/.*setname", _HIDES),  # these files can set any other option
)
HIGHS = (
    Voiding("objective_bound", _HIDES, ("inf",)),
    Voiding("mip_feasibility_tolerance", _INEXACT, ("1e-06",)),
    Voiding("(?!mip_).*_tolerance|infinite_(cost|bound)|(small|large)_matrix_value", _INEXACT),
    Voiding("user_.*_scale", _INEXACT, ("0",)),
    Voiding("solve_relaxation", _ANOTHER_PROBLEM, _OFF),
    Voiding("solver", _ANOTHER_PROBLEM, ("choose",)),  # some releases then ignore integrality
)
GUROBI = (
    Voiding("Cutoff", _HIDES, ("inf",)),
    Voiding("(IntFeas|Feasibility|Optimality|Markowitz)Tol|ObjScale", _INEXACT),
)
# clingo accepts any unambiguous prefix of an option's name.
CLINGO = (
    Voiding("en[-a-z]*", _HIDES, ("auto", "bt", "record")),  # enum-mode
    Voiding("pro[a-z]*", _HIDES, _OFF),  # project
)
GRINGO = (Voiding("rew[-a-z]*", _ANOTHER_PROBLEM, _OFF),)  # rewrite-minimize
CONSTANTS = (Voiding("const?", _ANOTHER_PROBLEM),)


def why_no_proof(table: tuple[Voiding, ...], options: Mapping[str, object]) -> str:
    """Return a text that names the first option that voids the proofs, and why. "" if none does."""
    for name, value in options.items():
        for names, effect, harmless in table:
            if re.fullmatch(names, name) and str(value).lower() not in harmless:
                return f'the option "{name}" {effect}'
    return ""
