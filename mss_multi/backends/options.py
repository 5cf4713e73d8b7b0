"""A backend's options, checked against its defaults."""

from collections.abc import Mapping
from typing import Any

from mss_multi.model import InputError
from mss_multi.model.wording import listed


def settings(defaults: Mapping[str, object], options: Mapping[str, object]) -> dict[str, Any]:
    for name, value in options.items():
        if name not in defaults:
            raise InputError(f'there is no option "{name}"; there are {listed(defaults)}')
        default = defaults[name]
        if type(value) is not type(default) and not (type(default) is bool and value in (0, 1)):
            kind = "text" if isinstance(default, str) else f"a value such as {default}"
            raise InputError(f'the option "{name}" takes {kind}, not {value}')
    return {**defaults, **options}
