"""Any outside MaxSAT or pseudo-Boolean program, through the competitions' formats."""

import hashlib
import os
import re
import shlex
import shutil
import signal
import subprocess
import threading
import time
from abc import abstractmethod
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from math import ceil
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import psutil
from mss_translators.answers import plain_text, read_answer
from mss_translators.files import ModelFile, opb_file, wcnf_file
from mss_translators.linear import LinearModel, Solution, Sum

from mss_multi.backends.linear import LinearBackend
from mss_multi.backends.options import described, settings
from mss_multi.formulations.number_range import with_cause_and_advice
from mss_multi.formulations.solving import BadAnswerError, Found
from mss_multi.model import InputError, Instance, Result, Run, Status

_SECONDS_TO_ANSWER = 0.5  # between the request to stop and the kill
_POLL_SECONDS = 0.001
_LARGEST_PLAIN_EXIT = 128  # a shell exits with 128 + n if signal n killed the program
_WINDOWS_WORD = re.compile(r"""'([^']*)'(?!\S)|((?:"[^"]*"|\S)+)""")


class _DeclinedError(Exception):
    pass


class _Command(LinearBackend):
    suffix: str
    defaults: dict[str, object]
    _overflow = ""
    """Says which numbers of the file were too large, if that made the program give up."""

    def __init__(self, formulation: str = "compact", **options: object) -> None:
        super().__init__(formulation)
        self._settings = settings(self.defaults, options)
        self.settings = described(self.defaults, options)
        try:
            self._words = split_command(self._settings["command"])
        except ValueError as error:
            raise InputError(f"the command cannot be split into words: {error}") from None
        if not self._words:
            raise InputError(f"it needs a program, as in {self.suffix[1:]}[command=my-solver]")
        if not (program := shutil.which(self._words[0])):
            raise InputError(f'there is no program "{self._words[0]}"')
        self._words[0] = program  # Windows would not find a .bat file by itself
        # The version has a digest of the command's files, so rebuilding or editing one changes it.
        files = [Path(word) for word in self._words if os.path.isfile(word)]  # noqa: PTH113
        digest = hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()
        self.version = f"{Path(program).name} {digest[:12]}"

    @abstractmethod
    def _file(self, model: LinearModel) -> ModelFile: ...

    def solve(self, instance: Instance, run: Run, /) -> Result:
        self._overflow = ""
        try:
            result = super().solve(instance, run)
        except _DeclinedError:
            result = Result(Status.UNSUPPORTED, message='the program answered "s UNSUPPORTED"')
        if result.status.proved or not self._overflow:
            return result
        status = Status.UNSUPPORTED if result.schedule is None else result.status
        message = f"the program gave up: {with_cause_and_advice(instance, self._overflow)}"
        return replace(result, status=status, message=message)

    def solve_model(self, model: LinearModel, run: Run, found: Found) -> Solution:
        with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            with run.phase("build"):
                file = self._file(model)
                path = Path(folder, f"model{self.suffix}")
                path.write_bytes(file.text().encode())
            words = self._filled_in(path, run)
            output, errors, stopped, crashed = run_program(words, run, Path(folder))
        finished = not (stopped or crashed)

        def values_of(digits: list[int]) -> list[int]:
            return [file.express(Sum({i: 1})).value(digits) for i in range(len(model.variables))]

        def is_solution(digits: list[int]) -> bool:
            return digits[-1] == 1 and model.accepts(values_of(digits))

        def cost_of(digits: list[int]) -> int:
            return model.single_objective().value(values_of(digits)) - file.omitted_cost

        with run.phase("decode"):
            verdict, digits = read_answer(plain_text(output), file.variables, is_solution, cost_of)
            if digits and model.accepts(values := values_of(digits)):
                # A stopped program's proof is ignored: its optimal model may be only half printed.
                proved = (verdict == "OPTIMUM FOUND" and finished) or not model.objectives
                return Solution("optimal" if proved else "feasible", values)
        if verdict == "UNSATISFIABLE" and finished:
            return Solution("infeasible")
        # clasp says UNKNOWN at a time limit and also when a number is too large. Only in the second
        # case does it write to standard error.
        if verdict == "UNSUPPORTED" or (verdict == "UNKNOWN" and errors and not stopped):
            self._overflow = self._overflow or file.too_large
        if verdict == "UNSUPPORTED":
            raise _DeclinedError
        if stopped or verdict == "UNKNOWN":
            return Solution("unknown")
        if digits:
            raise BadAnswerError("the program's values do not satisfy the model that it was given")
        ends = (plain_text(stream).strip().splitlines()[-2:] for stream in (output, errors))
        last_words = " ".join(line[-150:] for end in ends for line in end)
        fault = "crashed" if crashed else 'must print "v" lines on standard output'
        raise RuntimeError(f"the program {fault}; it ended: {last_words}")

    def _filled_in(self, path: Path, run: Run) -> list[str]:
        words = self._words if any("{}" in word for word in self._words) else [*self._words, "{}"]
        fillings = {"seed": run.seed, "threads": run.threads, "seconds": ceil(run.seconds_left)}
        for name, value in {**fillings, "": path}.items():
            words = [word.replace(f"{{{name}}}", str(value)) for word in words]
        return words


class OpbCommand(_Command):
    """An outside pseudo-Boolean solver. Options: command, and strict_header=true."""

    suffix, defaults = ".opb", {"command": "", "strict_header": False}

    def _file(self, model: LinearModel) -> ModelFile:
        return opb_file(model, strict_header=self._settings["strict_header"])


class WcnfCommand(_Command):
    """An outside MaxSAT solver. Options: command, and header=false for the 2022 form."""

    suffix, defaults = ".wcnf", {"command": "", "header": True}

    def _file(self, model: LinearModel) -> ModelFile:
        return wcnf_file(model, old_form=self._settings["header"])


class Printed(NamedTuple):
    output: bytes
    errors: bytes
    stopped: bool
    """Whether we stopped the program because its time was up."""
    crashed: bool
    """Whether a signal or a fault ended it. Solvers use small exit codes for their verdicts."""


def split_command(command: str, *, windows: bool = os.name == "nt") -> list[str]:
    """Split a command into words, as a shell would.

    On Windows, a backslash or an apostrophe inside a word is an ordinary character.
    """
    if windows:
        return [quoted or word.replace('"', "") for quoted, word in _WINDOWS_WORD.findall(command)]
    return shlex.split(command)


def run_program(words: Sequence[str], run: Run, folder: Path) -> Printed:
    """Run the program until it ends or the time is up, and return what it printed.

    The program stays in our process group, so whatever kills the run also kills the program.
    """
    output, errors = folder / "output", folder / "errors"
    with output.open("wb") as out, errors.open("wb") as err:
        program = subprocess.Popen(words, stdin=subprocess.DEVNULL, stdout=out, stderr=err)
    # With a timeout, `wait` polls in steps of up to 50 ms, which would count as the solver's time.
    waiter = threading.Thread(target=program.wait, daemon=True)
    waiter.start()
    try:
        waiter.join(min(run.seconds_left, threading.TIMEOUT_MAX))
    finally:
        if stopped := waiter.is_alive():
            with suppress(psutil.NoSuchProcess):
                _stop(psutil.Process(program.pid))
            waiter.join()
    crashed = not 0 <= program.returncode <= _LARGEST_PLAIN_EXIT
    return Printed(output.read_bytes(), errors.read_bytes(), stopped, crashed)


def _stop(program: psutil.Process) -> None:
    family = _suspended_family([program])
    try:
        wrappers = _wrappers(family)
        for member in family:
            with suppress(psutil.Error):
                if member not in wrappers:
                    member.terminate()
        for member in reversed(family):
            with suppress(psutil.Error):
                member.resume()
        deadline = time.perf_counter() + _SECONDS_TO_ANSWER
        while any(map(_is_alive, family)) and time.perf_counter() < deadline:
            time.sleep(_POLL_SECONDS)  # we can wait without polling only for our own children
    finally:
        for member in _suspended_family(filter(_is_alive, family)):
            with suppress(psutil.Error):
                member.kill()


def _suspended_family(heads: Iterable[psutil.Process]) -> list[psutil.Process]:
    """Suspend the processes and their descendants, so that none starts a child, and list them."""
    family = list(heads)
    for member in family:
        with suppress(psutil.Error):
            member.suspend()
            family += [child for child in member.children() if child not in family]
    return family


def _wrappers(family: list[psutil.Process]) -> set[psutil.Process]:
    """Return the parent processes, such as shell scripts, that do not catch SIGTERM (Linux only).

    They are not sent the signal, so that they can still pass on the solver's answer and its CPU
    time.
    """
    wrappers = set()
    for member in family:
        with suppress(psutil.Error, OSError):
            if (parent := member.parent()) and parent in family:
                status = Path(f"/proc/{parent.pid}/status").read_bytes()
                caught = re.search(rb"^SigCgt:\s*(\w+)", status, re.MULTILINE)
                if caught and not int(caught[1], 16) & 1 << (signal.SIGTERM - 1):
                    wrappers.add(parent)
    return wrappers


def _is_alive(process: psutil.Process) -> bool:
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.Error:
        return False
