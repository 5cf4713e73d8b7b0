import sys

import msgspec
import pytest

from benchmarks import study_plan
from benchmarks.best_known import table_json, updated
from benchmarks.study import publishable, run_part
from benchmarks.study_plan import CLINGO, Batch, Part, suite_case
from benchmarks.study_report import faults, read_study, write_study
from mss_multi import InputError
from mss_multi.runner.store import read_folder
from mss_multi.suite import Origin, best_known, suite
from tests.reporting.records import records

replace = msgspec.structs.replace
GIVES_UP = f"""none=wcnf[command="{sys.executable}" -c "print('s UNKNOWN')"]"""


def store(folder, **parts):
    for name, runs in parts.items():
        (folder / name).mkdir()
        (folder / name / "results.jsonl").write_bytes(msgspec.json.Encoder().encode_lines(runs))
    return read_study(folder)


def report(folder, **parts):
    return write_study(store(folder, **parts), folder).read_text(encoding="utf-8")


def test_the_papers_question_tells_wins_from_ties(tmp_path):
    times = {CLINGO: [1, None, [1, 2, 5], None], "RC2": [3, 9, [4, 4, 4], None]}
    text = report(tmp_path, question=records(times, build_seconds=0.5))
    assert "beats every translation on 1 of 4 cases (i0.lp)" in text
    assert "is beaten on 1 of 4 cases (i1.lp, by RC2)" in text
    assert "ties with the best translation on 1 of 4 cases (i2.lp)" in text
    assert "finds no schedule, like every translation, on 1 of 4 cases (i3.lp)" in text
    assert "| i2.lp | **2.00 s (1.00 to 5.00)** | **4.00 s (4.00 to 4.00)** |" in text
    assert "There are no runs of the part `growth`." in text


def test_rankings_are_compared_on_the_instances_that_both_parts_have(tmp_path):
    def beds(times):
        return [replace(run, instance=f"beds_{run.instance[1]}a") for run in records(times)]

    text = report(
        tmp_path,
        short=beds({"asp": [1] * 8, "cpsat": [None] * 8}),
        long=beds({"asp": [9] * 6, "cpsat": [1] * 6}),
    )
    assert "| beds | 10 s | asp | clear (8 ranked instances) | asp (8 of 8) |" in text
    assert "On the same 6 instances, the order changes at 10 s: cpsat passes asp." in text
    assert "0 stayed clear at 10 s, 1 turned" in text


def test_a_bound_above_the_best_known_cost_is_a_fault(tmp_path):
    (run,) = records({"asp": [1]})
    study = store(tmp_path, compact=[replace(run, cost=(2,), bound=(2,), best_known=(1,))])
    assert list(faults(study)) == ["asp on i0.lp claims a bound above the best known cost"]


def test_a_record_names_no_machine_and_no_folder():
    (run,) = records({"opb[command=java -jar /opt/x/pb.jar]": [1]}, host="h", output="room 1")
    kept = publishable(replace(run, settings="command=/bin/pb, presolving/maxrounds=0"))
    assert (kept.backend, kept.host, kept.output) == ("opb[command=java -jar pb.jar]", "", "")
    assert kept.settings == "command=pb, presolving/maxrounds=0"


def test_only_proofs_are_repeated_and_no_schedule_of_others_is_stored(tmp_path):
    batches = [
        Batch(["teams_1a"], [spec], limit, repeats=2)
        for spec, limit in (("cpsat", 30), (GIVES_UP, 0.1))
    ]
    part = Part(lambda name: suite_case(name), batches, repeats_need_a_proof=True)  # as if not ours
    run_part(part, tmp_path, 1, "study")
    runs, _ = read_folder(tmp_path)
    seeds = sorted((run.name, run.seed) for run in runs)
    assert seeds == [("cpsat", 0), ("cpsat", 1), ("none", 0)]
    assert not (tmp_path / "schedules").exists()
    run_part(part, tmp_path, 1, "study")
    assert {run.finished for run in read_folder(tmp_path)[0]} == {run.finished for run in runs}


def test_a_part_without_its_files_is_skipped_with_the_reason(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(study_plan, "OUTSIDE", tmp_path)
    run_part(study_plan.parts()["question"], tmp_path / "question", 1, "study")
    assert "question: skipped, no licence" in capsys.readouterr().err
    with pytest.raises(InputError, match="no runs of the study"):
        read_study(tmp_path)


def test_an_entry_gets_its_origin_from_a_run_that_beats_or_first_matches_it(tmp_path):
    member, known = suite("teams")[0], best_known()["teams_1a"]
    run_part(Part(suite_case, [Batch([member.name], ["cpsat"])]), tmp_path, 1, "study")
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
