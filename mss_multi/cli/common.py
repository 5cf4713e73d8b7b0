"""What the commands share: options, exit statuses, and errors without tracebacks."""

import io
import logging
import signal
import sys
from collections.abc import Callable
from enum import IntEnum
from pathlib import Path
from typing import Any, NoReturn, TypeVar

import click

from mss_multi.garbage import collect_less_often

CONTEXT = {"help_option_names": ["-h", "--help"], "show_default": True, "max_content_width": 100}
DEFAULT_BACKEND = "auto"
PATH = click.Path(path_type=Path)

_Command = TypeVar("_Command", bound=Callable[..., Any])


class Exit(IntEnum):
    OK = 0
    FAULT = 1
    BAD_INPUT = 2
    INFEASIBLE = 3
    NOT_FOUND = 4
    INTERRUPTED = 130


def run(command: click.Command, name: str) -> NoReturn:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    collect_less_often()
    logging.getLogger("mss_multi").addHandler(_Warnings())
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    sys.exit(_status_of(command, name))


def _status_of(command: click.Command, name: str) -> int:
    try:
        return int(command.main(prog_name=name, standalone_mode=False) or Exit.OK)
    except click.ClickException as error:
        error.show()
        return Exit.BAD_INPUT
    except click.Abort:
        return complain("interrupted", Exit.INTERRUPTED)
    except TimeoutError as error:
        return complain(str(error), Exit.NOT_FOUND)
    except OSError as error:
        return complain(f"{error.filename or 'output'}: {error.strerror or error}", Exit.BAD_INPUT)
    except RuntimeError as error:
        return complain(str(error), Exit.FAULT)
    except ValueError as error:
        from mss_multi.model import InputError

        if not isinstance(error, InputError):
            raise
        return complain(str(error), Exit.BAD_INPUT)


def complain(message: str, status: Exit) -> Exit:
    for line in message.splitlines():
        click.echo(f"error: {line}", err=True)
    return status


class _Warnings(logging.Handler):
    """Says each warning once, though a command may solve several times."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self._said: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if (warning := record.getMessage()) not in self._said:
            self._said.add(warning)
            click.echo(f"warning: {warning}", err=True)


def _constants(_: click.Context, __: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    if not all("=" in pair for pair in pairs):
        raise click.BadParameter("write NAME=VALUE, as in d_count=90")
    return {
        name.strip(): value.strip() for name, _, value in (pair.partition("=") for pair in pairs)
    }


def combined(*decorators: Callable[[Any], Any]) -> Callable[[_Command], _Command]:
    def decorate(command: _Command) -> _Command:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


constants = click.option(
    "--const",
    "-c",
    "constants",
    multiple=True,
    metavar="NAME=VALUE",
    callback=_constants,
    help="Set a constant of an .lp file, as in d_count=90. Can be repeated.",
)
instance = combined(click.argument("path", metavar="INSTANCE", type=PATH), constants)
overwrite = click.option("--overwrite", is_flag=True, help="Replace output that already exists.")
_ENCODING_HELP = "The ASP encoding: paper (the default), counting, or a file of your own."
encoding = click.option("--encoding", metavar="NAME|FILE", help=_ENCODING_HELP)
encodings = click.option(
    "--encoding",
    "encodings",
    multiple=True,
    metavar="NAME|FILE",
    help=f"{_ENCODING_HELP} Repeat it to compare several.",
)


def time_limit(covers: str = "the whole command") -> Callable[[_Command], _Command]:
    return click.option(
        "--time-limit", default=30.0, metavar="S", help=f"The most seconds for {covers}."
    )


def limits(*, is_for_each_run: bool) -> Callable[[_Command], _Command]:
    """A comparison gives each run one thread. Other commands leave that to `usual_threads`."""
    usual = "" if is_for_each_run else "  [default: all cores for auto, else 1]"
    user = "each run" if is_for_each_run else "the solver"
    return combined(
        time_limit("each run") if is_for_each_run else time_limit(),
        click.option(
            "--memory-limit",
            default=4096,
            metavar="MB",
            help=f"The most megabytes of memory for {user}.",
        ),
        click.option(
            "--threads",
            type=int,
            default=1 if is_for_each_run else None,
            metavar="N",
            help=f"The number of threads for {user}.{usual}",
        ),
        click.option(
            "--seed",
            default=0,
            metavar="N",
            help="The solver's random seed. With 0, each solver uses its own default.",
        ),
    )
