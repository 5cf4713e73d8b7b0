"""`python -m benchmarks.study` compares the solvers on the suite and on the paper's problems."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import click

import mss_multi
from benchmarks.measuring import BASELINE, BASELINE_THREADS
from benchmarks.study_report import FORMULATIONS, write_study
from mss_multi.api.comparing import carry_out, write_report
from mss_multi.backends.registry import split_specs
from mss_multi.records import Notes
from mss_multi.runner.entrant import entrants_of
from mss_multi.runner.job import Case, Limits
from mss_multi.runner.plan import Plan
from mss_multi.runner.single import this_machine
from mss_multi.suite import Member, best_known, suite

SOLVERS = "asp,cpsat,maxsat,mip,highs,openwbo,uwrmaxsat,control"
IN_EVERY_FORMULATION = ("asp", "cpsat", "maxsat", "openwbo", "control")
PARTS = ("hospitals", "scenarios", "formulations", "baseline", "baseline-4")
SMALL = {"A": 5, "tight": 5, "needs": 10}


@dataclass(frozen=True)
class Part:
    cases: Sequence[Case]
    backends: Sequence[str]
    repeats: int = 2
    seconds: float = 2
    threads: int = 1
    alone: bool = False


def parts(solvers: Sequence[str]) -> dict[str, Part]:
    names = [f"{family}_{seed:02}" for family in "ABCD" for seed in range(1, 6)]
    scenarios = _cases([it for it in suite("paper") if it.name in names])
    small = [
        Case(mss_multi.generate(family, seed=seed, days=30))
        for family, count in SMALL.items()
        for seed in range(1, count + 1)
    ]
    specs = [
        f"{solver}:{formulation}"
        for formulation in FORMULATIONS
        for solver in solvers
        if solver in IN_EVERY_FORMULATION and (solver, formulation) != ("asp", "translated")
    ]
    baseline = Part(scenarios, [BASELINE], seconds=6, alone=True)
    return {
        "hospitals": Part(_cases(suite("hospitals")), solvers),
        "scenarios": Part(scenarios, solvers, repeats=3),
        "formulations": Part(small, specs),
        "baseline": replace(baseline, threads=min(this_machine().cores, BASELINE_THREADS)),
        "baseline-4": replace(baseline, threads=BASELINE_THREADS),
    }


def _cases(members: Sequence[Member]) -> list[Case]:
    known = {name: best.cost for name, best in best_known().items()}
    return [Case(it.instance, best_known=known.get(it.name)) for it in members]


def _run(part: Part, folder: Path, jobs: int) -> None:
    plan = Plan(
        cases=part.cases,
        entrants=entrants_of(part.backends),
        limits=Limits(part.seconds, threads=part.threads),
        repeats=part.repeats,
        jobs=1 if part.alone else jobs,
    )

    def note(done: int, planned: int) -> None:
        if done == planned or done % max(1, planned // 10) == 0:
            click.echo(f"{folder.name}: {done} of {planned} runs", err=True)

    carry_out(plan, Notes(commands=("python -m benchmarks.study",)), folder, "resume", note)


def _trial(part: Part) -> Part:
    return replace(part, cases=part.cases[:: len(part.cases) // 2], repeats=1, seconds=0.3)


@click.command()
@click.option("--out", default="reports/study-new", type=Path, show_default=True)
@click.option("--jobs", type=click.IntRange(1), help="Runs at once. The default is the cores.")
@click.option("--backends", default=SOLVERS, show_default=True)
@click.option("--trial", is_flag=True, help="Two instances a part and 0.3 s, to try the set-up.")
@click.option("--report-only", is_flag=True, help="Rebuild the reports from the stored runs.")
def main(out: Path, jobs: int | None, backends: str, trial: bool, report_only: bool) -> None:
    """Run the study. Given the same folder again, it keeps the runs that it finds there."""
    try:
        if not report_only:
            for name, part in parts(split_specs(backends)).items():
                _run(_trial(part) if trial else part, out / name, jobs or this_machine().cores)
        stored = {name: mss_multi.Comparison.read(out / name) for name in PARTS}
    except mss_multi.InputError as error:
        raise click.ClickException(str(error)) from None
    for name, comparison in stored.items() if report_only else ():
        write_report(comparison, out / name)
    click.echo(f"Report: {write_study(out, PARTS)}")
    if faulty := [f"{name}:\n{it}" for name, it in stored.items() if not it.ok]:
        raise SystemExit("\n\n".join(faulty))


if __name__ == "__main__":
    main()
