"""What the study runs: its cases, its solvers and their settings, and its parts."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

import mss_multi
from mss_multi.formulations.encodings import read_encoding
from mss_multi.runner.entrant import Entrant
from mss_multi.runner.job import Case
from mss_multi.suite import Member, best_known, suite
from tests.support.cases import OURS, OUTSIDE, hospital_cases, known_cases

SECONDS = 30
SEEDS = 3

IMPERIA_TARGETS, IMPERIA_NEEDS = "published/imperia/original", "published/imperia/new_percentage"
GROUPS = {
    "Imperia": [IMPERIA_TARGETS, IMPERIA_NEEDS],
    "B": [f"published/B/input_{n}" for n in "2345"],  # the first has a syntax error
    "rescheduling": [f"published/rescheduling/sc{kind}_input{n}" for kind in "123" for n in "1357"],
    "tight": [f"generated/tight_{n}" for n in "12345"],
}
CASES = [name for names in GROUPS.values() for name in names]
TARGET_CASES = [IMPERIA_TARGETS, *GROUPS["B"], *GROUPS["tight"]]
TUNING_CASES = [
    *GROUPS["Imperia"],
    "published/B/input_3",
    "published/rescheduling/sc1_input3",
    "published/rescheduling/sc3_input3",
    "generated/tight_1",
]

CLINGO = "clingo"
SOLVERS = {
    CLINGO: "asp",
    "RC2": "maxsat",
    "Open-WBO": "openwbo",
    "Exact": "benchmarks.study.pseudo_boolean:ExactWithOptions",
    "CP-SAT": "cpsat",
    "HiGHS": "highs",
}
AUTHORS, PAPER, COUNTING, COMPACT = "authors", "paper", "counting", "compact"
ENCODINGS = (PAPER, COUNTING)
AUTHORS_FILES = {"encoding.lp": TARGET_CASES, "new_encoding.lp": [IMPERIA_NEEDS]}
"""Their encoding of rescheduling reads other facts than ours do, so it is left out."""

USUAL = "usual"
_STOCK = ("frumpy", "jumpy", "trendy", "crafty", "handy")
SETTINGS: Mapping[str, Mapping[str, str]] = {
    # The backend asp tunes itself for each encoding. Here every encoding starts from the same.
    CLINGO: {
        USUAL: "opt-strategy=usc,configuration=tweety",
        **{name: f"opt-strategy=usc,configuration={name}" for name in _STOCK},
    },
    "RC2": {
        USUAL: "",
        "minimised cores": "minz=true",
        "minimised and adapted": "minz=true,adapt=true",
        "no exhaustion": "exhaust=false",
        "Glucose 4": "solver=glucose4",
        "MiniSat": "solver=minisat22",
    },
    "Open-WBO": {USUAL: ""},  # its Python package takes no options
    "Exact": {
        USUAL: "",
        "only cores": "opt-ratio=1",
        "no cores": "opt-ratio=0",
        "no probing": "inp-probing=0",
        "no solution phases": "var-sol=0",
        "slow restarts": "luby-mult=1000",
    },
    "CP-SAT": {
        USUAL: "",
        "cores": "optimize_with_core=true",
        "cores and no LP": "optimize_with_core=true,linearization_level=0",
        "no LP": "linearization_level=0",
        "full LP": "linearization_level=2",
        "quick restarts": "search_branching=PORTFOLIO_WITH_QUICK_RESTART_SEARCH",
    },
    "HiGHS": {
        USUAL: "",
        "no presolve": "presolve=off",
        "more heuristics": "mip_heuristic_effort=0.3",
        "no symmetry": "mip_detect_symmetry=false",
        "no strong branching": "mip_pscost_minreliable=0",
        "no restarts": "mip_allow_restart=false",
    },
}
"""For each solver, its options under a short name."""

FAMILIES = ("teams", "hours", "pattern", "beds", "timetable")
HOSPITALS = [
    f"{family}_{grade}{letter}" for grade in "345" for letter in "ab" for family in FAMILIES
]
HOSPITAL_BACKENDS = ("cpsat", "highs", "asp", "maxsat", "anneal")
OUTSIDE_CASES = ("brazil_1", "surgeons_18", "mount_sinai", "one_room", "five_rooms", "suro")


class Entry(NamedTuple):
    """One way to solve the paper's problems. Its label names it in the records."""

    solver: str
    model: str
    """An encoding, or COMPACT."""
    setting: str = USUAL

    @property
    def label(self) -> str:
        return " / ".join(self)

    def entrant(self, authors_file: Path | None = None) -> Entrant:
        backend, options = SOLVERS[self.solver], SETTINGS[self.solver][self.setting]
        if self.model == COMPACT:
            return replace(Entrant.of(backend), label=self.label)
        formulation = "direct" if self.solver == CLINGO else "translated"
        entrant = Entrant.of(f"{backend}:{formulation}" + (f"[{options}]" if options else ""))
        return replace(
            entrant, label=self.label, encoding=read_encoding(authors_file or self.model)
        )


@dataclass(frozen=True)
class Batch:
    """Runs under the same limits. A run on several threads has the machine to itself."""

    cases: Sequence[str]
    entrants: Sequence[Entrant]
    seconds: float = SECONDS
    threads: int = 1
    seed: int = 0


@dataclass(frozen=True)
class Part:
    load: Callable[[str], Case]
    """Raises FileNotFoundError for a case that is not supplied."""
    batches: Sequence[Batch]
    seeds: int = 1
    """The later seeds are run only where the first had a proof."""

    @property
    def keeps_schedules(self) -> bool:
        """A schedule shows much of its instance, and only the suite's instances are ours."""
        return self.load is suite_case


def parts(authors: Path | None = None) -> dict[str, Part]:
    """`authors` is a folder with the source paper's own encodings."""

    def of_authors(entries: Sequence[Entry], cases: Sequence[str]) -> Iterator[Batch]:
        for file, its_cases in AUTHORS_FILES.items() if authors else ():
            entrants = [entry.entrant(authors / file) for entry in entries]
            yield Batch([name for name in cases if name in its_cases], entrants)

    def on_hospitals(cases: Sequence[str]) -> list[Batch]:
        alone = Batch(cases, [*map(Entrant.of, HOSPITAL_BACKENDS)])
        return [alone, Batch(cases, [Entrant.of("auto")], threads=2)]

    usual = [Entry(solver, model) for model in (*ENCODINGS, COMPACT) for solver in SOLVERS]
    tuned = [
        Entry(solver, encoding, setting)
        for encoding in ENCODINGS
        for solver in SOLVERS
        for setting in SETTINGS[solver]
        if setting != USUAL
    ]
    question = [
        Batch(CASES, [entry.entrant() for entry in usual]),
        *of_authors([Entry(solver, AUTHORS) for solver in SOLVERS], CASES),
    ]
    settings = [
        Batch(TUNING_CASES, [entry.entrant() for entry in tuned]),
        *of_authors([Entry(CLINGO, AUTHORS, setting) for setting in _STOCK], TUNING_CASES),
    ]
    return {
        "question": Part(_case_of_the_paper, question, SEEDS),
        "settings": Part(_case_of_the_paper, settings, SEEDS),
        "hospitals": Part(suite_case, on_hospitals(HOSPITALS)),
        "outside": Part(_outside_case, on_hospitals(OUTSIDE_CASES)),
    }


def suite_case(name: str) -> Case:
    member, cost = _members()[name]
    return Case(member.instance, best_known=cost)


@cache
def _members() -> dict[str, tuple[Member, tuple[int, ...]]]:
    known = best_known()
    return {member.name: (member, known[member.name].cost) for member in suite("all")}


def _case_of_the_paper(name: str) -> Case:
    if not (path := (OUTSIDE if name.startswith("published/") else OURS) / f"{name}.lp").exists():
        raise FileNotFoundError(name)
    optima = (case.cost for case in known_cases() if case.path == path and not case.constants)
    return Case(replace(mss_multi.load(path), name=name), best_known=next(optima, None))


def _outside_case(name: str) -> Case:
    if not (case := hospital_cases().get(name)):
        raise FileNotFoundError(name)
    return Case(replace(case.load(), name=name), best_known=case.cost)
