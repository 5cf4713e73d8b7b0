"""`python -m benchmarks.best_known DIR...` puts what these runs beat into the suite's table."""

from collections import defaultdict
from pathlib import Path

import click
import msgspec

from mss_multi.api.standings import standing
from mss_multi.files import write_atomically
from mss_multi.formats.json_files import fingerprint
from mss_multi.runner.store import read_folder
from mss_multi.suite import TABLE, Best, BestKnownFile, best_known, suite

_UNKNOWN = (2**62,)


@click.command()
@click.argument("folders", nargs=-1, required=True, type=Path)
def main(folders: tuple[Path, ...]) -> None:
    runs = defaultdict(list)
    for folder in folders:
        for record in read_folder(folder)[0]:
            runs[record.instance_hash].append((record, folder))
    before, after = best_known() if TABLE.exists() else {}, {}
    for member in suite("all"):
        digest, known = fingerprint(member.instance), before.get(member.name)
        if not known or known.digest != digest:
            known = Best(digest, _UNKNOWN, (0,) * len(member.instance.levels), "")
        found = standing(member, known, runs[digest])
        if found.faults or not (found.schedule or known.schedule):
            raise SystemExit(f"{member.name}: {found.verdict}")
        cost, schedule = known.cost, known.schedule
        if found.schedule:
            cost, schedule = found.cost, member.packed(found.schedule)
        after[member.name] = Best(digest, cost, max(known.bound, found.bound), schedule)
    text = msgspec.json.encode(BestKnownFile(1, after)).replace(b'"},"', b'"},\n"')
    write_atomically(TABLE, text + b"\n")
    click.echo(f"{sum(before.get(name) != it for name, it in after.items())} entries changed")


if __name__ == "__main__":
    main()
