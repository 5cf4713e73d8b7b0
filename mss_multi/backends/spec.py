"""How a backend is named: LABEL=NAME:FORMULATION[OPTION=VALUE,...], where only NAME is needed."""

import re
from dataclasses import dataclass

from mss_multi.model import InputError

_SPEC = re.compile(
    r"(?:(?P<label>[^=\[\]]+)=)?\s*(?P<path>[\w.-]+(?::[\w.-]+){0,2})\s*(?:\[(?P<options>.*)\])?",
    re.DOTALL,
)
# A comma starts a new option only before a name and "=", so opt-strategy=usc,oll is one option.
_NEXT_OPTION = re.compile(r",\s*(?=[A-Za-z][\w/-]*\s*=)")


@dataclass(frozen=True)
class Spec:
    text: str
    label: str
    path: tuple[str, ...]
    """A registered name or a module and a class, then perhaps a formulation."""
    options: tuple[tuple[str, str], ...]


def parse_spec(text: str) -> Spec:
    text = text.strip()
    if not (match := _SPEC.fullmatch(text)):
        raise InputError(
            f'"{text}" is no backend; write NAME or LABEL=NAME:FORMULATION[OPTION=VALUE]'
        )
    options = []
    for option in filter(None, _NEXT_OPTION.split(match["options"] or "")):
        name, equals, value = option.partition("=")
        options.append((name.strip(), value.strip() if equals else "true"))
    label = (match["label"] or text).strip()
    return Spec(text, label, tuple(match["path"].split(":")), tuple(options))


def split_specs(text: str) -> list[str]:
    """A comma-separated list of specs. Commas inside brackets separate options instead."""
    specs, depth = [""], 0
    for character in text:
        depth += {"[": 1, "]": -1}.get(character, 0)
        if character == "," and depth <= 0:
            specs.append("")
        else:
            specs[-1] += character
    return [spec.strip() for spec in specs if spec.strip()]
