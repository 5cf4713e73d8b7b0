"""`python -m benchmarks.best_known DIR...` puts what these runs beat into the suite's table."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import click
import msgspec

from benchmarks.study.plan import Batch, Part, suite_case
from benchmarks.study.running import run_part
from mss_multi import InputError, Record
from mss_multi.api.standings import standing
from mss_multi.files import write_atomically
from mss_multi.formats.json_files import fingerprint
from mss_multi.model.wording import with_hint
from mss_multi.runner.entrant import Entrant
from mss_multi.runner.store import read_folder
from mss_multi.suite import TABLE, Best, Member, Origin, best_known, suite

_UNKNOWN = (2**62,)
Runs = Sequence[tuple[Record, Path]]


def updated(member: Member, known: Best | None, runs: Runs) -> Best:
    """An entry that stands keeps its origin. If it has none, a run that matches it gives one."""
    digest = fingerprint(member.instance)
    if not known or known.digest != digest:
        known = Best(digest, _UNKNOWN, (0,) * len(member.instance.levels), "")
    own = [(run, folder) for run, folder in runs if run.instance_hash == digest]
    found = standing(member, known, own)
    if found.faults or not (found.schedule or known.schedule):
        raise InputError(f"{member.name}: {found.verdict}")
    cost, schedule, origin = known.cost, known.schedule, known.origin
    if found.schedule:
        cost, schedule, origin = found.cost, member.packed(found.schedule), None
    origins = (_origin(run) for run, _ in own if run.cost == cost)
    origin = origin or min(origins, key=lambda origin: origin.seconds, default=None)
    return Best(digest, cost, max(known.bound, found.bound), schedule, origin)


def _origin(run: Record) -> Origin:
    seconds = next((step.seconds for step in run.trace if step.cost == run.cost), run.wall_seconds)
    return Origin(run.backend, round(seconds, 3), run.time_limit, run.threads, run.seed)


def table_json(entries: Mapping[str, Best]) -> bytes:
    """An entry on each line, so that a diff shows which have changed."""
    lines = (msgspec.json.encode({name: best})[1:-1] for name, best in entries.items())
    return b'{"format":2,"best":{\n%b\n}}\n' % b",\n".join(lines)


def _merge(folders: Iterable[Path]) -> Runs:
    runs = [(run, folder) for folder in folders for run in read_folder(folder)[0]]
    before = best_known() if TABLE.exists() else {}
    after = {member.name: updated(member, before.get(member.name), runs) for member in suite("all")}
    write_atomically(TABLE, table_json(after))
    for field in ("cost", "bound", "origin"):
        changed = sum(
            getattr(before.get(name), field, None) != getattr(best, field)
            for name, best in after.items()
        )
        click.echo(f"{field}: {changed} of {len(after)} entries changed")
    return runs


def _not_yet_searched(runs: Runs, seconds: float) -> list[Member]:
    longest: dict[str, float] = defaultdict(float)
    for run, _ in runs:
        if run.backend == "auto":
            longest[run.instance_hash] = max(longest[run.instance_hash], run.time_limit)
    known = best_known()
    members = [
        member
        for member in suite("all")
        if (best := known[member.name]).cost != best.bound or not best.origin
    ]
    return [member for member in members if longest[fingerprint(member.instance)] < seconds]


def _named(names: Iterable[str]) -> list[Member]:
    members = {member.name: member for member in suite("all")}
    if unknown := [name for name in names if name not in members]:
        raise InputError(f"the suite has no member {with_hint(unknown[0], members)}")
    return [members[name] for name in names]


@click.command()
@click.argument("folders", nargs=-1, type=Path)
@click.option("--search", is_flag=True, help="Run auto on two threads, and merge its runs too.")
@click.option("--member", "names", multiple=True, help="Search only this; repeatable.")
@click.option("--seconds", default=5.0, show_default=True, help="For each run of the search.")
@click.option("--seed", default=0, show_default=True, help="Of the search.")
@click.option("--out", default="reports/best-known", type=Path, show_default=True)
def main(
    folders: Sequence[Path],
    search: bool,
    names: Sequence[str],
    seconds: float,
    seed: int,
    out: Path,
) -> None:
    """Merge the runs in FOLDERS into the table, and then search.

    The search takes the members that are open or of unknown origin, unless FOLDERS have a run of
    auto on them that is as long.
    """
    if not (folders or search):
        raise click.UsageError("give FOLDERS or --search")
    try:
        named = _named(names)
        runs = _merge(folders) if folders else []
        if search and (members := named or _not_yet_searched(runs, seconds)):
            cases, auto = [member.name for member in members], [Entrant.of("auto")]
            batch = Batch(cases, auto, seconds, threads=2, seed=seed)
            run_part(Part(suite_case, [batch]), out, 1, "python -m benchmarks.best_known --search")
            _merge([out])
    except InputError as error:
        raise click.ClickException(str(error)) from None


if __name__ == "__main__":
    main()
