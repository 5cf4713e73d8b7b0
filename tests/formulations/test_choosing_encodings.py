"""`--encoding` by name or by file, and several of them side by side."""

import pytest

import mss_multi
from mss_multi import InputError, Status
from tests.support.cases import SMALL, small
from tests.support.commands import stored_runs

BOTH = "--encoding", "paper", "--encoding", "counting"


@pytest.mark.parametrize(
    "command",
    [
        ("mss-compare", SMALL / "rounding.lp", "--backends", "asp:direct"),
        ("mss-multi", "export", SMALL / "rounding.lp", "--out", "model.lp"),
    ],
)
def test_an_unknown_name_gets_the_built_in_ones(cli, command):
    outcome = cli(*command, "--encoding", "countign")
    assert outcome.status == 2
    assert 'did you mean "counting"' in outcome.err
    assert "the built-in encodings are paper and counting" in outcome.err


def test_the_library_refuses_an_unknown_name():
    with pytest.raises(InputError, match="the built-in encodings are paper and counting"):
        mss_multi.solve(small("rounding"), "asp:direct", encoding="fast")


def test_a_file_of_that_name_wins_and_a_folder_does_not(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "counting").write_text("mss(1,1,a,1).")
    (tmp_path / "paper").mkdir()
    instance = small("same_start")
    assert mss_multi.solve(instance, "asp:direct", encoding="counting").status is Status.INVALID
    assert mss_multi.solve(instance, "asp:direct", encoding="paper").status is Status.OPTIMAL


def test_each_backend_that_takes_an_encoding_runs_with_each(cli, tmp_path):
    backends = "--backends", "asp:direct,maxsat:translated,cpsat"
    outcome = cli("mss-compare", SMALL / "same_start.lp", *backends, *BOTH, "--out", "out")
    runs = {run["label"]: run for run in stored_runs(tmp_path / "out")}
    assert outcome.status == 0
    assert {label: run["encoding"] for label, run in runs.items()} == {
        "asp:direct with paper": "paper",
        "asp:direct with counting": "counting",
        "maxsat:translated with paper": "paper",
        "maxsat:translated with counting": "counting",
        "cpsat": None,
    }
    assert {run["status"] for run in runs.values()} == {"optimal"}

    section = (tmp_path / "out/report.md").read_text().partition("## Encodings")[2]
    heading, _, *rows = (line.split("|")[1:-1] for line in section.strip().splitlines()[:4])
    assert [cell.strip() for cell in heading[3:]] == ["asp:direct", "maxsat:translated"]
    for row, name in zip(rows, ["paper", "counting"], strict=True):
        encoding, _, rules, *solvers = (cell.strip() for cell in row)
        assert (encoding, rules) == (name, f"{runs[f'asp:direct with {name}']['ground_rules']:,}")
        assert all(cell.startswith("1 of 1 in") for cell in solvers)


def test_one_encoding_keeps_the_labels_and_adds_no_table(tmp_path):
    instances = [small("same_start")]
    comparison = mss_multi.compare(instances, ["asp:direct"], encoding="counting", out=tmp_path)
    assert [run.label for run in comparison.records] == ["asp:direct"]
    assert "ground rules" not in str(comparison) + (tmp_path / "report.md").read_text()


def test_resuming_keeps_the_encodings_apart(tmp_path):
    def compare(encodings, **options):
        instances = [small("same_start")]
        return mss_multi.compare(instances, ["asp:direct"], encoding=encodings, **options).records

    first = compare(["paper", "counting"], out=tmp_path)
    assert len({run.key for run in first}) == 2
    assert compare(["paper", "counting"], out=tmp_path, resume=True) == first


def test_only_a_users_file_may_have_another_objective(tmp_path):
    (tmp_path / "own.lp").write_text("mss(1,1,a,1).")
    encodings = ["counting", tmp_path / "own.lp"]
    runs = mss_multi.compare([small("same_start")], ["asp:direct"], encoding=encodings).records
    assert {run.encoding: run.built_in_encoding for run in runs} == {
        "counting": True,
        str(tmp_path / "own.lp"): False,
    }
