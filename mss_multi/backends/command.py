"""Any outside MaxSAT or pseudo-Boolean program, through the competitions' formats."""

import hashlib
import os
import shlex
import shutil
import subprocess
from abc import abstractmethod
from math import ceil
from pathlib import Path
from tempfile import TemporaryDirectory

from mss_translators.answers import read_answer
from mss_translators.files import ModelFile, opb_file, wcnf_file
from mss_translators.linear import LinearModel, Solution, Sum

from mss_multi.backends.linear import LinearBackend
from mss_multi.backends.options import settings
from mss_multi.formulations.solving import Found
from mss_multi.model import InputError, Run

_SECONDS_TO_ANSWER = 0.3  # between the request to stop and the kill


class _Command(LinearBackend):
    suffix: str
    defaults: dict[str, object]

    def __init__(self, formulation: str = "compact", **options: object) -> None:
        super().__init__(formulation)
        self._settings = settings(self.defaults, options)
        try:
            self._words = shlex.split(self._settings["command"], posix=os.name == "posix")
        except ValueError as error:
            raise InputError(f"the command cannot be split into words: {error}") from None
        if not self._words:
            raise InputError(f"it needs a program, as in {self.suffix[1:]}[command=my-solver]")
        if not (program := shutil.which(self._words[0])):
            raise InputError(f'there is no program "{self._words[0]}"')
        # A rebuilt program or an edited script is another version.
        files = [Path(word) for word in [program, *self._words[1:]] if os.path.isfile(word)]  # noqa: PTH113
        digest = hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()
        self.version = f"{Path(program).name} {digest[:12]}"

    @abstractmethod
    def _file(self, model: LinearModel) -> ModelFile: ...

    def solve_model(self, model: LinearModel, run: Run, found: Found) -> Solution:
        with TemporaryDirectory() as folder:
            with run.phase("build"):
                file = self._file(model)
                path = Path(folder, f"model{self.suffix}")
                path.write_text(file.text())
            output, stopped = self._call(path, run)
        verdict, digits = read_answer(output, file.variables)
        if verdict == "UNSATISFIABLE":
            return Solution("infeasible")
        if digits is None or verdict not in ("OPTIMUM FOUND", "SATISFIABLE"):
            if stopped or verdict == "UNKNOWN":
                return Solution("unknown")
            last_words = " ".join(output.strip().splitlines()[-2:])[-300:]
            raise RuntimeError(f'the program must print "s" and "v" lines; it ended: {last_words}')
        values = [file.express(Sum({i: 1})).value(digits) for i in range(len(model.variables))]
        if stopped and not model.accepts(values):  # killed in the middle of printing
            return Solution("unknown")
        proved = verdict == "OPTIMUM FOUND" or not model.objectives
        return Solution("optimal" if proved else "feasible", values)

    def _call(self, path: Path, run: Run) -> tuple[str, bool]:
        """The program's output, and whether it had to be stopped."""
        words = self._words if any("{}" in it for it in self._words) else [*self._words, "{}"]
        fillings = {"seed": run.seed, "threads": run.threads, "seconds": ceil(run.seconds_left)}
        for name, value in {**fillings, "": path}.items():
            words = [word.replace(f"{{{name}}}", str(value)) for word in words]
        log, stopped = path.with_suffix(".out"), False
        with log.open("wb") as sink, subprocess.Popen(words, stdout=sink, stderr=sink) as program:
            for seconds, stop in (
                (run.seconds_left, program.terminate),
                (_SECONDS_TO_ANSWER, program.kill),
            ):
                try:
                    program.wait(seconds)
                except subprocess.TimeoutExpired:
                    stop()
                    stopped = True
        return log.read_text(errors="replace"), stopped


class OpbCommand(_Command):
    """An outside pseudo-Boolean solver. Option: command."""

    suffix, defaults = ".opb", {"command": ""}

    def _file(self, model: LinearModel) -> ModelFile:
        return opb_file(model)


class WcnfCommand(_Command):
    """An outside MaxSAT solver. Options: command, and header=false for the 2022 form."""

    suffix, defaults = ".wcnf", {"command": "", "header": True}

    def _file(self, model: LinearModel) -> ModelFile:
        return wcnf_file(model, old_form=self._settings["header"])
