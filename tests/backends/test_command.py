"""Outside programs, as the competitions' rules let them behave."""

import os
import shlex
import subprocess
import sys

import psutil
import pytest

import mss_multi
from mss_multi import LinearModel, Run, Status, validate
from mss_multi.backends import command
from mss_multi.backends.command import WcnfCommand, run_program
from tests.support.cases import ROOT
from tests.support.clinic import clinic
from tests.support.commands import all_ended, wait_until

posix = pytest.mark.skipif(os.name != "posix", reason="it needs signals and a shell")

SOLVES = """
import os, signal, sys, time
from pathlib import Path
from pysat.examples.rc2 import RC2
from pysat.formula import WCNF

def ready():
    note = Path(sys.argv[0]).with_name("note")
    note.write_text(str(os.getpid()))
    note.rename(note.with_name("ready"))
    while True:
        time.sleep(0.01)

def on_sigterm(text):
    signal.signal(signal.SIGTERM, lambda *_: (print(text), sys.exit()))
    ready()

formula = WCNF(from_file=sys.argv[1])
if (model := RC2(formula).compute()) is None:
    print("s UNSATISFIABLE")
    sys.exit()
bits = "".join(str(int(it in model)) for it in range(1, formula.nv + 1))
"""


@pytest.fixture
def solver(tmp_path):
    """The command of a MaxSAT solver that has its model in `bits`, and then does as it is told."""

    def write(ending, wrapper=None):
        (tmp_path / "solver.py").write_text(SOLVES + ending)
        words = shlex.join([sys.executable, str(tmp_path / "solver.py")])
        if not wrapper:
            return words
        (tmp_path / "wrapper.sh").write_text(wrapper.replace("SOLVER", f'{words} "$1"'))
        return shlex.join(["sh", str(tmp_path / "wrapper.sh")])

    return write


@pytest.fixture
def stopped(tmp_path, monkeypatch):
    """Each call's time runs out just when the solver is ready. Lists the solvers so stopped."""
    solvers = []

    class UntilReady:
        @property
        def seconds_left(self):
            wait_until((tmp_path / "ready").exists)
            solvers.append(psutil.Process(int((tmp_path / "ready").read_text())))
            (tmp_path / "ready").unlink()
            return 0

    def run_until_ready(words, run, folder):
        return run_program(words, UntilReady(), folder)

    monkeypatch.setattr(command, "run_program", run_until_ready)
    monkeypatch.setattr(command, "_SECONDS_TO_ANSWER", 60)
    return solvers


def answer_of(words, hurried=False, constant=0):
    model = LinearModel(hurried=hurried)
    x, y = model.integer(0, 5), model.integer(0, 5)
    model.require(x + y, low=7)
    model.objectives = [2 * x + y + constant]
    solution = WcnfCommand(command=words).solve_model(model, Run(), lambda values: None)
    return solution.status, solution.values


@pytest.mark.parametrize(
    ("ending", "status"),
    [
        ("print('o 9\\ns UNKNOWN\\nv', bits)", "feasible"),
        ("print('o 9\\nv', bits)", "feasible"),
        ("print('o 9\\nv', bits, '\\no 8\\ns OPTIMUM FOUND\\nv', bits[:3])", "feasible"),
        ("print('s OPTIMUM FOUND\\nv', bits[:4], '\\nv', bits[4:])", "optimal"),
        (
            "print('s OPTIMUM FOUND\\nv', bits, flush=True); sys.exit('s UNSATISFIABLE\\nv -1')",
            "optimal",
        ),
    ],
    ids=["unknown", "no verdict", "cut off", "split bits", "standard error"],
)
def test_a_model_is_used_however_it_is_printed(solver, ending, status):
    assert answer_of(solver(ending)) == (status, [2, 5])


@pytest.mark.parametrize(
    ("constant", "stated", "status"),
    [
        (0, "9", "optimal"),
        (0, "9.0", "optimal"),
        (0, "8", "feasible"),
        (0, "10", "feasible"),
        (30, "39", "optimal"),
        (30, "9", "feasible"),
        (-30, "9", "optimal"),  # WCNF cannot state a negative constant
    ],
)
def test_an_optimum_costs_what_the_last_o_line_says(solver, constant, stated, status):
    words = solver(f"print('o 99\\nv', bits, '\\no {stated}\\ns OPTIMUM FOUND')")
    assert answer_of(words, constant=constant) == (status, [2, 5])


@pytest.mark.parametrize(
    ("ending", "status"),
    [
        ("print('v', bits, '\\ns UNSATISFIABLE')", "feasible"),
        ("print('s UNSATISFIABLE\\ns OPTIMUM FOUND\\nv', bits)", "feasible"),
        ("print('v', bits[:3], '\\ns UNSATISFIABLE')", "unknown"),
        ("print('o 12\\ns UNSATISFIABLE')", "unknown"),
        ("print('s SATISFIABLE\\ns UNSATISFIABLE')", "unknown"),
    ],
)
def test_output_that_contradicts_itself_proves_nothing(solver, ending, status):
    assert answer_of(solver(ending))[0] == status


@posix
def test_a_stopped_program_does_not_prove_that_there_is_no_solution(solver, stopped):
    assert answer_of(solver("on_sigterm('s UNSATISFIABLE')")) == ("unknown", None)


@posix
@pytest.mark.parametrize("wrapper", [None, "SOLVER\nexit"])
def test_a_program_that_crashes_proves_nothing(solver, wrapper):
    dies = ", flush=True); os.kill(os.getpid(), signal.SIGKILL)"
    assert answer_of(solver("print('s OPTIMUM FOUND\\nv', bits" + dies, wrapper))[0] == "feasible"
    with pytest.raises(RuntimeError, match="the program crashed"):
        answer_of(solver("print('s UNSATISFIABLE'" + dies, wrapper))


@pytest.mark.parametrize("formulation", ["compact", "direct", "translated"])
def test_a_program_may_decline(solver, formulation):
    backend = WcnfCommand(formulation, command=solver("print('s UNSUPPORTED')"))
    assert backend.solve(clinic(), Run(time_limit=600)).status is Status.UNSUPPORTED


def test_a_failure_quotes_standard_error(solver):
    with pytest.raises(RuntimeError, match="it ended: c reading no licence"):
        answer_of(solver("print('c reading'); sys.exit('no licence')"))


@posix
@pytest.mark.parametrize("hurried", [False, True])
@pytest.mark.parametrize("wrapper", [None, "SOLVER\nexit", "trap exit TERM\nSOLVER &\nwait"])
def test_sigterm_reaches_the_solver_and_its_model_is_used(solver, stopped, wrapper, hurried):
    words = solver("on_sigterm('o 9\\ns UNKNOWN\\nv ' + bits)", wrapper)
    assert answer_of(words, hurried) == ("feasible", [2, 5])
    assert all_ended(stopped)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux tells who catches a signal")
def test_a_wrapper_lives_to_pass_the_answer_on(solver, stopped):
    words = solver("on_sigterm('v ' + bits)", 'answer=$(SOLVER)\necho "$answer"')
    assert answer_of(words) == ("feasible", [2, 5])


@posix
def test_a_solver_that_ignores_sigterm_is_killed_under_its_wrapper(solver, stopped, monkeypatch):
    monkeypatch.setattr(command, "_SECONDS_TO_ANSWER", 0.01)
    ending = "signal.signal(signal.SIGTERM, signal.SIG_IGN); print('v', bits, flush=True); ready()"
    assert answer_of(solver(ending, "SOLVER\nexit")) == ("feasible", [2, 5])
    wait_until(lambda: all_ended(stopped))


@posix
def test_what_a_wrapper_leaves_behind_ends_with_the_run(solver, tmp_path):
    wrapper = f"sleep 600 &\necho $! >> {shlex.quote(str(tmp_path / 'left'))}\nSOLVER"
    words = solver("print('s OPTIMUM FOUND\\nv', bits)", wrapper)
    assert mss_multi.solve(clinic(), f"wcnf:direct[command={words}]").status is Status.OPTIMAL
    left = [int(it) for it in (tmp_path / "left").read_text().split()]
    wait_until(lambda: all_ended(it for it in psutil.process_iter() if it.pid in left))


@posix
def test_the_search_improves_on_the_models_of_an_anytime_solver(solver, stopped):
    class ImprovedError(Exception):
        pass

    def offer(schedule):
        costs.append(validate(instance, schedule).cost)
        if costs[-1] < costs[0]:
            raise ImprovedError

    instance, costs = mss_multi.load(ROOT / "tests/samples/format-2/instance.json"), []
    words = solver("on_sigterm('s UNKNOWN\\nv ' + bits)")
    with pytest.raises(ImprovedError):
        WcnfCommand(command=words).solve(instance, Run(time_limit=600, on_offer=offer))


def test_the_end_of_a_program_is_awaited_without_polling(solver, monkeypatch):
    timeouts, wait = [], subprocess.Popen.wait

    def watched(self, timeout=None):
        timeouts.append(timeout)
        return wait(self, timeout)

    monkeypatch.setattr(subprocess.Popen, "wait", watched)
    monkeypatch.setattr("time.sleep", lambda seconds: pytest.fail("it polls"))
    assert answer_of(solver("print('s OPTIMUM FOUND\\nv', bits)"))[0] == "optimal"
    assert timeouts == [None]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (r'"C:\Program Files\my solver.exe" -v', [r"C:\Program Files\my solver.exe", "-v"]),
        (r"'C:\Program Files\s.exe' {}", [r"C:\Program Files\s.exe", "{}"]),
        (r'C:\O\'Neil\s.exe --log="D:\my logs"', [r"C:\O\'Neil\s.exe", r"--log=D:\my logs"]),
    ],
)
def test_windows_commands_lose_their_quotes_and_keep_their_backslashes(text, words):
    assert command.split_command(text, windows=True) == words
