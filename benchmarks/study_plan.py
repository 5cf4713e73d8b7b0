"""What the study runs: its parts, the most important first, and where their cases come from."""

import shlex
import shutil
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import mss_multi
from benchmarks.measuring import BASELINE_THREADS, loaded
from mss_multi.runner.job import Case
from mss_multi.suite import Member, best_known, suite
from tests.support.cases import OUTSIDE, hospital_cases, known_cases

CLINGO, PAPER_SETTINGS = "clingo", f"clingo on {BASELINE_THREADS} threads"
IMPERIA = {"imperia/new_percentage": "Imperia, needs", "imperia/original": "Imperia, targets"}
OUTSIDE_CASES = {
    "brazil_1": "a real month, from jpfsilvaa/OR_OPT",
    "mount_sinai": "a teaching case, from nkorolko/Operating_Room_Scheduling",
    "one_room": "from dan-a-iancu/airm",
    "five_rooms": "from sarvari8/Optimization---Gurobi",
    "suro": "made up, from IBM/suro-oaas",
}
FAMILIES = ("teams", "hours", "pattern", "beds", "timetable")

_SAT4J = Path("/usr/share/java/org.ow2.sat4j.pb.jar")  # where Debian's package puts it
_COMPACT = ("asp", "cpsat", "maxsat")
_EXACT = ("cpsat", "highs", "asp", "maxsat")
_MAIN = (*_EXACT, "anneal")
_ALL = (*_MAIN, "mip", "control", "openwbo", "uwrmaxsat")


@dataclass(frozen=True)
class Batch:
    """Runs under the same limits. A run on several threads has the machine to itself."""

    cases: Sequence[str]
    backends: Sequence[str]
    seconds: float = 30
    threads: int = 1
    repeats: int = 1
    seed: int = 0


@dataclass(frozen=True)
class Part:
    load: Callable[[str], Case]
    """Raises FileNotFoundError for a case that is not supplied."""
    batches: Sequence[Batch]
    repeats_need_a_proof: bool = False

    @property
    def keeps_schedules(self) -> bool:
        """A schedule shows much of its instance, and only the suite's instances are ours."""
        return self.load is suite_case


def parts(*, full: bool = False) -> dict[str, Part]:
    rescheduling = [f"rescheduling/sc{kind}_input{n}" for kind in "123" for n in "1357"]
    question = [*IMPERIA, *(rescheduling if full else rescheduling[::4])]
    translations = [
        "RC2=maxsat:translated",
        "Open-WBO=openwbo:translated",
        _pseudo_boolean(),
        "CP-SAT=cpsat:translated",
        "HiGHS=highs:translated",
        *(["SCIP=mip:translated", "UWrMaxSat=uwrmaxsat:translated"] if full else []),
    ]
    growth = [
        f"A/input_{n} d_count={days}"
        for days in range(30, 181, 30)
        for n in ("12345" if full else "123")
    ]
    long = _hospitals("2345", "abc") if full else _hospitals("45", "a")
    short = _hospitals("12345", "abc") if full else _hospitals("2345", "ab")
    small = _hospitals("123", "abc") if full else _hospitals("23", "ab")
    repeats = 3 if full else 1

    def as_the_paper(cases: Sequence[str], repeats: int) -> Batch:
        spec = f"{PAPER_SETTINGS}=asp:direct[opt-strategy=usc]"
        return Batch(cases, [spec], threads=BASELINE_THREADS, repeats=repeats)

    def published(*batches: Batch) -> Part:
        return Part(_published_case, batches, repeats_need_a_proof=True)

    def made_up(cases: Sequence[str], backends: Sequence[str], seconds: float, threads=1) -> Part:
        return Part(suite_case, [Batch(cases, backends, seconds, threads, repeats)])

    outside = Batch([*OUTSIDE_CASES], _ALL if full else _MAIN, 10, repeats=repeats)
    return {
        "question": published(
            Batch(question, [f"{CLINGO}=asp:direct", *translations], repeats=3),
            as_the_paper(question, 3),
        ),
        "compact": published(Batch([*IMPERIA, *rescheduling], _COMPACT, repeats=3)),
        "growth": published(
            as_the_paper(growth, repeats), Batch(growth, _COMPACT, repeats=repeats)
        ),
        "outside": Part(_outside_case, [outside]),
        "long": made_up(long, _ALL if full else _MAIN, 30),
        "short": made_up(short, _ALL if full else (*_MAIN, "mip", "control"), 2),
        "direct": made_up(small, [f"{name}={name}:direct" for name in _EXACT], 2),
        "auto": made_up(long, ["auto"], 30, threads=2),
    }


def _hospitals(grades: str, letters: str) -> list[str]:
    return [
        f"{family}_{grade}{letter}" for grade in grades for letter in letters for family in FAMILIES
    ]


def _pseudo_boolean() -> str:
    if _SAT4J.exists() and shutil.which("java"):
        # The link's target has the version in its name. A serial collector keeps to one core.
        return f"Sat4j=opb:translated[command=java -XX:+UseSerialGC -jar {_SAT4J.resolve()}]"
    command = shlex.join([sys.executable, "-m", "clingo", "--mode=clasp"])
    return f"clasp on OPB=opb:translated[command={command}]"


def suite_case(name: str) -> Case:
    member, cost = _members()[name]
    return Case(member.instance, best_known=cost)


@cache
def _members() -> dict[str, tuple[Member, tuple[int, ...]]]:
    known = best_known()
    return {member.name: (member, known[member.name].cost) for member in suite("all")}


def _published_case(name: str) -> Case:
    """The name is a file's, and then its constants."""
    stem, *pairs = name.split()
    if not (path := OUTSIDE / "published" / f"{stem}.lp").exists():
        raise FileNotFoundError(name)
    constants = dict(pair.split("=") for pair in pairs)
    optima = (case.cost for case in known_cases() if case[1:3] == (path, constants))
    return Case(replace(mss_multi.load(path, constants), name=name), constants, next(optima, None))


def _outside_case(name: str) -> Case:
    if not (case := hospital_cases().get(name)):
        raise FileNotFoundError(name)
    return Case(loaded(case), best_known=case.cost)
