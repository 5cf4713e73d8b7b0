"""Writes docs/reference from the docstrings and the commands' help. With --check, only compares.

It fails if a public name, parameter or field has no description, or if a number has no unit.
A parameter is described under "Args:" in its function's or class's docstring. Any other field is
described by a docstring just below it.

Annotations come from the source and the lines are wrapped here, so that the pages are the
same on every terminal and in every version of Python.
"""

import ast
import dataclasses
import enum
import inspect
import re
import sys
import textwrap
from collections.abc import Iterator
from importlib import import_module
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import click
import docstring_parser
from mss_translators.linear import Constraint, Sum, Variable

import mss_multi
from mss_multi.cli import commands, comparing

FOLDER = Path(__file__).parents[1] / "docs/reference"
NOTICE = "<!-- Written by .ci/reference.py. Edit the source, and run that script. -->"
WIDTH = 100
# The methods and properties that are public. A class's others may change.
MEMBERS = {
    "Amount": ["miss", "cost", "in_words"],
    "Backend": ["solve"],
    "Comparison": ["to_frame", "ok", "disagreements", "write", "read"],
    "Instance": ["problem", "levels", "periods", "sessions", "date_of"],
    "LinearBackend": ["solve_model"],
    "LinearModel": ["integer", "boolean", "require"],
    "Quota": ["teams", "absence", "fixed"],
    "Record": ["name"],
    "Run": ["seconds_left", "within", "offer", "offer_bound", "add_size", "add_counts", "phase"],
    "Schedule": ["get", "to_frame", "changes_from"],
    "Status": ["proved"],
    "Sum": ["value"],
    "Verdict": ["valid", "measures"],
}
# The short names that the signatures use for types, by the module that defines them.
ALIASES = {
    "mss_multi.api.storing": ["PathLike"],
    "mss_multi.api.templates": ["ColumnValues"],
    "mss_multi.formulations.solving": ["Found", "Outside"],
    "mss_multi.model.days": ["Day", "Days", "Slot"],
    "mss_multi.model.goals": ["Goal"],
    "mss_multi.model.quota": ["Per", "Unit"],
    "mss_multi.model.room": ["Lengths"],
    "mss_multi.model.run": ["Phase"],
    "mss_multi.runner.single": ["OnBetter"],
    "mss_multi.validator.hospital": ["Loads", "Pattern"],
    "mss_multi.validator.reading": ["Shares"],
    "mss_translators.linear": ["SolverStatus"],
}
# The description of anything whose type holds a number must say what that number counts.
HOLDS_A_NUMBER = re.compile(r"\b(int|float|Days?|Slot|Lengths)\b")
UNIT = re.compile(
    r"second|minute|byte|percent|point|session|room-day|day number|in days|hundredth"
    r"|number|unit|seed|value|coefficient",
    re.IGNORECASE,
)


class UndescribedError(Exception):
    pass


def checked(place: str, meaning: str | None, type_text: str = "") -> str:
    if not meaning:
        raise UndescribedError(f"{place} has no description")
    if HOLDS_A_NUMBER.search(type_text) and not UNIT.search(meaning):
        raise UndescribedError(f"{place} is a number, and its description gives no unit")
    return linked(meaning)


def linked(text: str) -> str:
    return re.sub(r"docs/([\w-]+\.md)", r"[\1](../\1)", " ".join(text.split()))


def parsed(docstring: str | None) -> tuple[str, dict[str, str]]:
    """A docstring's text, and the description of each of its arguments."""
    parts = docstring_parser.parse(docstring or "", docstring_parser.DocstringStyle.GOOGLE)
    text = inspect.cleandoc(docstring or "").partition("\nArgs:")[0].strip()
    return text, {argument.arg_name: argument.description for argument in parts.params}


def paragraphs(text: str | None) -> Iterator[str]:
    for paragraph in inspect.cleandoc(text or "").replace("\b\n", "").split("\n\n"):
        if paragraph:
            text = linked(paragraph)
            yield textwrap.fill(text, WIDTH, break_on_hyphens=False, break_long_words=False)


def table(headings: list[str], rows: list[list[str]]) -> Iterator[str]:
    if rows:
        lines = [headings, ["---"] * len(headings), *rows]
        yield "\n".join(f"| {' | '.join(' '.join(c.split()) for c in line)} |" for line in lines)


def code(text: str) -> str:
    """Code for a table's cell, where a bar would end the cell."""
    if re.search(r"\[[^]]*\||\|[^[]*\]", text):  # a bar between brackets
        return f"<code>{text.replace('|', '&#124;')}</code>"
    return " or ".join(f"`{part.strip()}`" for part in text.split("|"))


def statements(module: str) -> list[ast.stmt]:
    return ast.parse(inspect.getsource(import_module(module))).body


def annotation(node: ast.expr) -> str:
    """As in the source, but without the quotes of a forward reference."""
    return node.value if isinstance(getattr(node, "value", None), str) else ast.unparse(node)


def definition(value) -> ast.FunctionDef | ast.ClassDef:
    if inspect.isclass(value):
        classes = (node for node in statements(value.__module__) if isinstance(node, ast.ClassDef))
        return next(node for node in classes if node.name == value.__name__)
    return ast.parse(textwrap.dedent(inspect.getsource(value))).body[0]


class Parameter(NamedTuple):
    """A parameter of a function, or a field of a class."""

    name: str
    type: str
    default: str = ""
    is_by_keyword: bool = False
    meaning: str = ""
    stars: str = ""

    def __str__(self) -> str:
        return f"{self.stars}{self.name}: {self.type}" + (self.default and f" = {self.default}")


def parameters(function) -> Iterator[Parameter]:
    arguments = [arg for arg in ast.walk(definition(function).args) if isinstance(arg, ast.arg)]
    types = {arg.arg: annotation(arg.annotation) for arg in arguments if arg.annotation}
    for name, it in inspect.signature(function).parameters.items():
        if name not in ("self", "cls"):
            default = "" if it.default is it.empty else repr(it.default)
            stars = {it.VAR_POSITIONAL: "*", it.VAR_KEYWORD: "**"}.get(it.kind, "")
            yield Parameter(name, types[name], default, it.kind is it.KEYWORD_ONLY, stars=stars)


def attributes(cls: type) -> Iterator[tuple[ast.AnnAssign | ast.Assign, str]]:
    """Each attribute of the class and of our own bases of it, with the docstring under it."""
    for owner in reversed(cls.__mro__):
        if owner.__module__.startswith("mss_"):
            for node, after in pairwise([*definition(owner).body, None]):
                if isinstance(node, ast.AnnAssign | ast.Assign):
                    yield node, after.value.value if isinstance(after, ast.Expr) else ""


def fields(cls: type) -> list[Parameter]:
    declared = dataclasses.fields(cls) if dataclasses.is_dataclass(cls) else ()
    by_name = {field.name: field for field in declared}
    found = {}
    for node, meaning in attributes(cls):
        name = node.target.id if isinstance(node, ast.AnnAssign) else "_"
        default, field = ast.unparse(node.value) if node.value else "", by_name.get(name)
        if field and field.default is not dataclasses.MISSING:
            default = repr(field.default)
        elif default.startswith("field("):
            default = "" if field.default_factory is dataclasses.MISSING else "..."
        if not name.startswith("_"):
            is_by_keyword = bool(field and field.kw_only)
            found[name] = Parameter(
                name, annotation(node.annotation), default, is_by_keyword, meaning
            )
    return list(found.values())


def bookkeeping(cls: type) -> set[str]:
    """The fields that are neither compared nor printed. They are not public."""
    declared = dataclasses.fields(cls) if dataclasses.is_dataclass(cls) else ()
    return {field.name for field in declared if not field.compare and not field.repr}


def signature(name: str, given: list[Parameter], returns: str = "") -> str:
    parts = []
    for parameter in given:
        if parameter.is_by_keyword and "*" not in parts:
            parts.append("*")
        parts.append(str(parameter))
    end = f") -> {returns}" if returns else ")"
    text = f"{name}({', '.join(parts)}{end}"
    if len(text) > WIDTH:
        text = "\n".join([f"{name}(", *(f"    {part}," for part in parts), end])
    return f"```python\n{text}\n```"


def argument_list(name: str, given: list[Parameter], meanings: dict[str, str]) -> Iterator[str]:
    if stale := meanings.keys() - {parameter.name for parameter in given}:
        raise UndescribedError(f"{name} describes {min(stale)}, which is no parameter of it")
    items = [
        f"- `{it.name}`: {checked(f'{name}({it.name})', meanings.get(it.name), it.type)}"
        for it in given
    ]
    if items:
        wrap = textwrap.TextWrapper(WIDTH, subsequent_indent="  ", break_on_hyphens=False)
        yield "\n".join(map(wrap.fill, items))


def describe_function(name: str, member) -> Iterator[str]:
    function = getattr(member, "fget", None) or getattr(member, "func", member)
    given, returns = list(parameters(function)), annotation(definition(function).returns)
    text, meanings = parsed(function.__doc__)
    is_property = function is not member
    checked(name, text, returns if is_property else "")
    yield f"```python\n{name}: {returns}\n```" if is_property else signature(name, given, returns)
    yield from paragraphs(text)
    yield from argument_list(name, given, meanings)


def describe_class(name: str, cls: type) -> Iterator[str]:
    """A class that users make has "Args:". Its parameters are listed, and then any other fields."""
    text, meanings = parsed(ast.get_docstring(definition(cls)))
    checked(name, text)
    hidden, given = bookkeeping(cls), []
    if any(getattr(part, "name", "") == "__init__" for part in definition(cls).body):
        # Only `compare` and `read` make a Comparison.
        given = [] if cls is mss_multi.Comparison else list(parameters(cls.__init__))
    elif meanings:
        given = fields(cls)
    if given := [it for it in given if it.name not in hidden]:
        yield signature(name, given)
    yield from paragraphs(text)
    yield from argument_list(name, given, meanings)
    if issubclass(cls, enum.Enum):
        members = [(cls[node.targets[0].id], meaning) for node, meaning in attributes(cls)]
        rows = [[code(it.name), code(it.value), checked(repr(it), why)] for it, why in members]
        yield from table(["Member", "Equals", "Meaning"], rows)
    else:
        inherited = {}
        for base in cls.__mro__[1:]:
            inherited |= parsed(base.__doc__)[1] if base.__module__.startswith("mss_") else {}
        rows = [
            [
                code(it.name),
                code(it.type),
                checked(f"{name}.{it.name}", it.meaning or inherited.get(it.name), it.type),
            ]
            for it in fields(cls)
            if it.name not in hidden and it.name not in meanings
        ]
        yield from table(["Field", "Type", "Meaning"], rows)
    for member_name in MEMBERS.get(name, ()):
        yield from describe_function(f"{name}.{member_name}", getattr(cls, member_name))


def short_names() -> Iterator[list[str]]:
    for module, names in ALIASES.items():
        for node, after in pairwise([*statements(module), None]):
            if isinstance(node, ast.Assign) and (name := ast.unparse(node.targets[0])) in names:
                meaning = after.value.value if isinstance(after, ast.Expr) else ""
                yield [code(name), code(ast.unparse(node.value)), checked(name, meaning)]


def api() -> Iterator[str]:
    yield "# API reference"
    yield "Every name in `mss_multi.__all__`. [The library](../library.md) is the introduction."
    public = {name: getattr(mss_multi, name) for name in mss_multi.__all__}
    yield "## Functions"
    for name, value in public.items():
        if not inspect.isclass(value):
            yield f"### {name}()"
            yield from describe_function(name, value)
    yield "## Classes"
    for name, value in public.items():
        if inspect.isclass(value):
            yield f"### {name}"
            yield from describe_class(name, value)
    yield "## Parts of a linear model"
    yield "The methods of `LinearModel` make these, and a backend reads them."
    for part in Variable, Constraint, Sum:
        yield f"### {part.__name__}"
        yield from describe_class(part.__name__, part)
    yield "## Short names for types"
    yield from table(["Name", "Stands for", "Meaning"], sorted(short_names()))


def describe_command(name: str, command: click.Command) -> Iterator[str]:
    context = click.Context(command, info_name=name, show_default=True, help_option_names=[])
    yield f"## {name}"
    yield f"```\n{' '.join([name, *command.collect_usage_pieces(context)])}\n```"
    yield from paragraphs(command.help)
    options = [option for option in command.params if isinstance(option, click.Option)]
    for option in options:
        checked(f"{name} {option.opts[0]}", option.help)
    records = filter(None, (option.get_help_record(context) for option in options))
    yield from table(["Option", "Meaning"], [[code(flags), text] for flags, text in records])


def command_line() -> Iterator[str]:
    yield "# Command reference"
    yield "What each command prints for `--help`."
    yield from describe_command("mss-compare", comparing.compare)
    yield from describe_command("mss-multi", commands)
    for name, command in commands.commands.items():
        yield from describe_command(f"mss-multi {name}", command)


def main() -> None:
    for path, blocks in (FOLDER / "api.md", api()), (FOLDER / "commands.md", command_line()):
        text = "\n\n".join([*blocks, NOTICE]) + "\n"
        if "--check" not in sys.argv:
            path.write_text(text, encoding="utf-8", newline="\n")
        elif path.read_text(encoding="utf-8") != text:
            sys.exit(f"docs/reference/{path.name} is out of date: run python .ci/reference.py")


if __name__ == "__main__":
    try:
        main()
    except UndescribedError as error:
        sys.exit(str(error))
