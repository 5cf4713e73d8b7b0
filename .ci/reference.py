"""Writes docs/reference from the docstrings and the commands' help. With --check, only compares.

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

import click
from mss_translators.linear import Constraint, Sum, Variable

import mss_multi
from mss_multi.cli import commands, comparing

FOLDER = Path(__file__).parents[1] / "docs/reference"
NOTICE = "<!-- Written by .ci/reference.py. Edit the source, and run that script. -->"
WIDTH = 100
# The methods and properties that are public. A class's others may change.
MEMBERS = {
    "Amount": ["miss", "cost"],
    "Backend": ["solve"],
    "Comparison": ["read", "disagreements", "ok", "write"],
    "Instance": ["problem", "levels", "periods", "sessions"],
    "LinearBackend": ["solve_model"],
    "LinearModel": ["integer", "boolean", "require"],
    "Run": ["seconds_left", "within", "offer", "offer_bound", "add_size", "add_counts", "phase"],
    "Sum": ["value"],
    "Verdict": ["valid", "measures"],
}
# The short names that the signatures use for types, by the module that defines them.
ALIASES = {
    "mss_multi.api.storing": ["PathLike"],
    "mss_multi.api.templates": ["_Values"],
    "mss_multi.formulations.solving": ["Found", "Outside"],
    "mss_multi.model.goals": ["Goal"],
    "mss_multi.model.quota": ["Per", "Unit"],
    "mss_multi.model.run": ["Phase"],
    "mss_multi.runner.single": ["OnBetter"],
    "mss_multi.validator.hospital": ["Loads", "Pattern"],
    "mss_multi.validator.reading": ["Shares"],
    "mss_translators.linear": ["SolverStatus"],
}


def paragraphs(text: str | None) -> Iterator[str]:
    for paragraph in inspect.cleandoc(text or "").replace("\b\n", "").split("\n\n"):
        if paragraph:
            linked = re.sub(r"docs/([\w-]+\.md)", r"[\1](../\1)", " ".join(paragraph.split()))
            yield textwrap.fill(linked, WIDTH, break_on_hyphens=False, break_long_words=False)


def table(headings: list[str], rows: list[list[str]]) -> Iterator[str]:
    if rows:
        lines = [headings, ["---"] * len(headings), *rows]
        yield "\n".join(f"| {' | '.join(' '.join(c.split()) for c in line)} |" for line in lines)


def code(text: str) -> str:
    """Code for a table's cell, where a bar would end the cell."""
    if re.search(r"\[[^]]*\|", text):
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


def signature(name: str, function) -> str:
    node = definition(function)
    arguments = [arg for arg in ast.walk(node.args) if isinstance(arg, ast.arg)]
    types = {arg.arg: annotation(arg.annotation) for arg in arguments if arg.annotation}
    parts = []
    for parameter in inspect.signature(function).parameters.values():
        if parameter.kind is parameter.KEYWORD_ONLY and "*" not in parts:
            parts.append("*")
        if parameter.name not in ("self", "cls"):
            stars = {parameter.VAR_POSITIONAL: "*", parameter.VAR_KEYWORD: "**"}
            default = "" if parameter.default is parameter.empty else f" = {parameter.default!r}"
            typed = f"{parameter.name}: {types[parameter.name]}"
            parts.append(stars.get(parameter.kind, "") + typed + default)
    returns = "" if node.name == "__init__" else f" -> {annotation(node.returns)}"
    if len(line := f"{name}({', '.join(parts)}){returns}") <= WIDTH:
        return line
    return "\n".join([f"{name}(", *(f"    {part}," for part in parts), f"){returns}"])


def attributes(cls: type) -> Iterator[tuple[ast.AnnAssign | ast.Assign, str]]:
    """Each attribute of the class and of our own bases of it, with the docstring under it."""
    for owner in reversed(cls.__mro__):
        if owner.__module__.startswith("mss_"):
            for node, after in pairwise([*definition(owner).body, None]):
                if isinstance(node, ast.AnnAssign | ast.Assign):
                    yield node, after.value.value if isinstance(after, ast.Expr) else ""


def field_rows(cls: type) -> Iterator[list[str]]:
    fields = dataclasses.fields(cls) if dataclasses.is_dataclass(cls) else ()
    bookkeeping = {field.name for field in fields if not field.compare and not field.repr}
    by_keyword = {field.name for field in fields if field.kw_only}
    for node, meaning in attributes(cls):
        name = node.target.id if isinstance(node, ast.AnnAssign) else "_"
        if name.startswith("_") or name in bookkeeping:
            continue
        default = ast.unparse(node.value) if node.value else ""
        if default.startswith("field("):
            given = {keyword.arg: ast.unparse(keyword.value) for keyword in node.value.keywords}
            factory = given.get("default_factory")
            default = f"{factory}()" if factory else given.get("default", "")
        yield [
            code(name) + (" (keyword)" if name in by_keyword else ""),
            code(annotation(node.annotation)),
            code(default) if default else "",
            meaning,
        ]


def describe_class(name: str, cls: type) -> Iterator[str]:
    node = definition(cls)
    has_init = any(getattr(part, "name", "") == "__init__" for part in node.body)
    if has_init and cls is not mss_multi.Comparison:  # only `compare` and `read` make one
        yield f"```python\n{signature(name, cls.__init__)}\n```"
    yield from paragraphs(ast.get_docstring(node))
    if issubclass(cls, enum.Enum):
        members = [(cls[node.targets[0].id], meaning) for node, meaning in attributes(cls)]
        rows = [[code(member.name), code(member.value), meaning] for member, meaning in members]
        yield from table(["Member", "Equals", "Meaning"], rows)
    else:
        yield from table(["Field", "Type", "Default", "Meaning"], list(field_rows(cls)))
    for member_name in MEMBERS.get(name, ()):
        member = getattr(cls, member_name)
        function = getattr(member, "fget", None) or getattr(member, "func", member)
        heading = signature(f"{name}.{member_name}", function)
        yield f"```python\n{heading if function is member else heading.replace('() ->', ':')}\n```"
        yield from paragraphs(function.__doc__)


def api() -> Iterator[str]:
    yield "# API reference"
    yield "Every name in `mss_multi.__all__`. [The library](../library.md) is the introduction."
    public = {name: getattr(mss_multi, name) for name in mss_multi.__all__}
    yield "## Functions"
    for name, value in public.items():
        if not inspect.isclass(value):
            yield f"### {name}()"
            yield f"```python\n{signature(name, value)}\n```"
            yield from paragraphs(value.__doc__)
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
    aliases = sorted(
        ast.unparse(node)
        for module, names in ALIASES.items()
        for node in statements(module)
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) in names
    )
    yield "\n".join(["```python", *aliases, "```"])


def describe_command(name: str, command: click.Command) -> Iterator[str]:
    context = click.Context(command, info_name=name, show_default=True, help_option_names=[])
    yield f"## {name}"
    yield f"```\n{' '.join([name, *command.collect_usage_pieces(context)])}\n```"
    yield from paragraphs(command.help)
    options = [option for option in command.params if isinstance(option, click.Option)]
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
    main()
