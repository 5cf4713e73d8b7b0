"""A backend's options: from a spec's text to values, checked against its defaults."""

import re
from collections.abc import Mapping
from inspect import Parameter
from typing import Any

from mss_multi.model import InputError
from mss_multi.model.wording import listed

_TRUTH = {"true": True, "false": False}
_SWITCH = _TRUTH | {"yes": True, "no": False, "on": True, "off": False, "1": True, "0": False}


def option_value(text: str, parameter: Parameter | None) -> bool | int | float | str:
    """As the kind of value that the parameter declares, or else as the kind that it looks like."""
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
    at_times: Mapping[str, Mapping[str, object]] | None = None,
) -> str:
    """For a report: our settings and the user's, then those that we add on some condition."""

    def spelt(values: Mapping[str, object]) -> str:
        return ", ".join(f"{name}={value}" for name, value in values.items())

    parts = [spelt({**tuned, **given})]
    for condition, values in (at_times or {}).items():
        if ours := {name: value for name, value in values.items() if name not in given}:
            parts.append(f"{condition}: {spelt(ours)}")
    return "; ".join(filter(None, parts))
