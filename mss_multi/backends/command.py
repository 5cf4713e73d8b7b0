"""Any outside MaxSAT or pseudo-Boolean program, through the competitions' formats."""

import hashlib
import os
import shutil
from abc import abstractmethod
from dataclasses import replace
from math import ceil
from pathlib import Path
from tempfile import TemporaryDirectory

from mss_translators.answers import plain_text, read_answer
from mss_translators.files import ModelFile, opb_file, wcnf_file
from mss_translators.linear import LinearModel, Solution, Sum

from mss_multi.backends.linear import LinearBackend
from mss_multi.backends.options import described, settings
from mss_multi.backends.program import run_program, split_command
from mss_multi.formulations.number_range import with_cause_and_advice
from mss_multi.formulations.solving import BadAnswerError, Found
from mss_multi.model import InputError, Instance, Result, Run, Status


class _DeclinedError(Exception):
    pass


class _Command(LinearBackend):
    suffix: str
    defaults: dict[str, object]
    _overflow = ""
    """The numbers of a file at which the program gave up, in this run."""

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
        # A rebuilt program or an edited script is another version.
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
                # A stopped program may have been cut off in the model that its verdict is about.
                proved = (verdict == "OPTIMUM FOUND" and finished) or not model.objectives
                return Solution("optimal" if proved else "feasible", values)
        if verdict == "UNSATISFIABLE" and finished:
            return Solution("infeasible")
        # clasp says UNKNOWN both at a limit and at a number too large, but complains only then.
        if verdict == "UNSUPPORTED" or (verdict == "UNKNOWN" and errors and not stopped):
            self._overflow = self._overflow or file.too_large
        if verdict == "UNSUPPORTED":
            raise _DeclinedError
        if stopped or verdict == "UNKNOWN":
            return Solution("unknown")
        if digits:
            raise BadAnswerError("the program's values do not satisfy the model that it was given")
        ends = (plain_text(it).strip().splitlines()[-2:] for it in (output, errors))
        last_words = " ".join(line[-150:] for end in ends for line in end)
        fault = "crashed" if crashed else 'must print "v" lines on standard output'
        raise RuntimeError(f"the program {fault}; it ended: {last_words}")

    def _filled_in(self, path: Path, run: Run) -> list[str]:
        words = self._words if any("{}" in it for it in self._words) else [*self._words, "{}"]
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
