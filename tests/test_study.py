import sys
from statistics import geometric_mean

import msgspec
import pytest

from benchmarks.best_known import table_json, updated
from benchmarks.measuring import whole_time
from benchmarks.pages import filled
from benchmarks.study import plan
from benchmarks.study.grid import Grid, solver_time
from benchmarks.study.plan import CLINGO, COUNTING, PAPER, SETTINGS, Batch, Entry, Part, suite_case
from benchmarks.study.running import publishable, run_part
from benchmarks.study.tables import Study, faults, read_study
from mss_multi import InputError
from mss_multi.runner.entrant import Entrant
from mss_multi.runner.store import read_folder
from mss_multi.suite import Origin, best_known, suite
from tests.reporting.records import records

replace = msgspec.structs.replace
GIVES_UP = f"""none=wcnf[command="{sys.executable}" -c "print('s UNKNOWN')"]"""
CASES = [f"i{number}.lp" for number in range(4)]


def grid_of(times):
    """From each entry's seconds on each case. None is a time-out, after 10 s."""
    return Grid(records({entry.label: its for entry, its in times.items()}))


def test_a_duel_tells_wins_from_draws_on_either_clock():
    clingo, rival = Entry(CLINGO, PAPER), Entry("RC2", PAPER)
    grid = grid_of({clingo: [1, None, [1, 4, 5], None], rival: [3, 9, 4.5, None]})
    assert grid.duel(clingo, rival, CASES, whole_time) == {"won": 1, "lost": 1, "drawn": 2}
    (run,) = grid.cells["i0.lp", rival].runs
    grid.cells["i0.lp", rival].runs[0] = replace(run, solve_seconds=0.1)
    assert grid.duel(clingo, rival, CASES[:1], solver_time) == {"lost": 1}


def test_a_setting_is_never_chosen_on_the_case_on_which_it_is_scored():
    times = {Entry(CLINGO, PAPER, setting): [2, 2, 2] for setting in SETTINGS[CLINGO]}
    grid = grid_of(times | {Entry(CLINGO, PAPER, "frumpy"): [0.01, 3, 3]})
    assert [cell.seconds() for cell in grid.tuned(CLINGO, PAPER, CASES[:3])] == [2, 3, 3]
    assert grid.best_setting(CLINGO, PAPER, CASES[:3]).setting == "frumpy"


def test_each_factor_is_between_runs_that_differ_in_one_thing():
    seconds = {PAPER: 8, COUNTING: 2, plan.COMPACT: 0.1}
    times = {
        Entry(solver, model, setting): [time]
        for solver, settings in SETTINGS.items()
        for setting in settings
        for model, time in seconds.items()
    }
    changes = grid_of(times | {Entry(CLINGO, PAPER, "crafty"): [[8, 4, 8]]}).changes(CASES[:1])
    factors = {name: geometric_mean(it.factor for it in its) for name, its in changes.items()}
    expected = {"seed": 4 ** (1 / 3), "settings": 1, "solver": 1, "encoding": 4, "compact": 20}
    assert factors == pytest.approx(expected)


def test_only_the_named_tables_of_a_page_are_replaced():
    page = "One.\n<!-- table: a -->\nold\n<!-- end -->\nTwo.\n<!-- table: b -->\nkept\n<!-- end -->"
    assert filled(page, {"a": r"| \[1\] |"}) == page.replace("old\n", "\n| \\[1\\] |\n\n")


def test_a_bound_above_the_best_known_cost_is_a_fault():
    (run,) = records({"asp": [1]})
    study = Study({"hospitals": [replace(run, cost=(2,), bound=(2,), best_known=(1,))]}, Grid([]))
    assert list(faults(study)) == ["asp on i0.lp claims a bound above the best known cost"]


def test_a_record_names_no_machine_and_no_folder():
    (run,) = records({"opb[command=java -jar /opt/x/pb.jar]": [1]}, host="h", output="room 1")
    kept = publishable(replace(run, settings="command=/bin/pb, presolving/maxrounds=0"))
    assert (kept.backend, kept.host, kept.output) == ("opb[command=java -jar pb.jar]", "", "")
    assert kept.settings == "command=pb, presolving/maxrounds=0"


def test_only_proofs_are_repeated_and_no_schedule_of_others_is_stored(tmp_path):
    batches = [
        Batch(["teams_1a"], [Entrant.of(spec)], limit)
        for spec, limit in (("cpsat", 30), (GIVES_UP, 0.1))
    ]
    part = Part(lambda name: suite_case(name), batches, seeds=2)  # as if not ours
    run_part(part, tmp_path, 1, "study")
    runs, _ = read_folder(tmp_path)
    seeds = sorted((run.name, run.seed) for run in runs)
    assert seeds == [("cpsat", 0), ("cpsat", 1), ("none", 0)]
    assert not (tmp_path / "schedules").exists()
    run_part(part, tmp_path, 1, "study")
    assert {run.finished for run in read_folder(tmp_path)[0]} == {run.finished for run in runs}


def test_a_part_without_its_files_is_skipped_with_the_reason(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(plan, "OURS", tmp_path)
    monkeypatch.setattr(plan, "OUTSIDE", tmp_path)
    run_part(plan.parts()["question"], tmp_path / "question", 1, "study")
    assert "question: skipped, no licence" in capsys.readouterr().err
    with pytest.raises(InputError, match="it lacks question"):
        read_study(tmp_path)


def test_an_entry_gets_its_origin_from_a_run_that_beats_or_first_matches_it(tmp_path):
    member, known = suite("teams")[0], best_known()["teams_1a"]
    run_part(Part(suite_case, [Batch([member.name], [Entrant.of("cpsat")])]), tmp_path, 1, "study")
    runs = [(run, tmp_path) for run in read_folder(tmp_path)[0]]
    old, bare = replace(known, origin=Origin("old", 9, 9, 1, 0)), replace(known, origin=None)
    assert updated(member, old, runs) == old
    assert updated(member, bare, []).origin is None
    for before in bare, replace(old, cost=(known.cost[0] + 1,)):
        after = updated(member, before, runs)
        assert (after.cost, after.origin.backend) == (known.cost, "cpsat")
    (tmp_path / "new.json").write_bytes(table_json({"a": old, "b": bare}))
    assert best_known(tmp_path / "new.json") == {"a": old, "b": bare}


def test_a_table_without_origins_still_reads(tmp_path):
    entry = '{"digest":"d","cost":[1],"bound":[0],"schedule":"0"}'
    (tmp_path / "old.json").write_text(f'{{"format":1,"best":{{"a":{entry}}}}}')
    assert best_known(tmp_path / "old.json")["a"].origin is None
