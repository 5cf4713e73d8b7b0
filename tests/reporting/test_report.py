import csv
import re

import msgspec
import pytest

from mss_multi import Comparison, Status
from mss_multi.records import Machine, Notes
from mss_multi.reporting.plots import _look
from tests.reporting.records import records, results


def write(folder, runs):
    return (
        Comparison([(it, None) for it in runs], Notes()).write(folder).read_text(encoding="utf-8")
    )


@pytest.mark.plots
def test_a_report_opens_with_the_finding_and_has_all_its_files(tmp_path):
    report = write(tmp_path, records({"slow": [2, 4, 6, 8, None, 3], "fast": [1, 2, 3, 4, 5, 1]}))
    opening = report.split("\n\n")[1]
    assert opening.startswith("On 6 ranked instances, fast ranks first")
    assert "slow 5 of 6 and fast 6 of 6" in report.split("\n\n")[2]
    assert re.findall("^## (.*)", report, re.MULTILINE)[::6] == ["Summary", "Setup"]
    assert report.rpartition("\n## ")[2].startswith("Definitions")
    assert "| fast | - | 6 of 6 |" in report
    assert "| i4.lp | distance 0 | 50 | timeout | **5.00** |" in report
    pictures = re.findall(r"!\[.*\]\((.*)\)", report)
    assert len(pictures) == 5
    assert all((tmp_path / it).read_bytes().startswith(b"\x89PNG") for it in pictures)
    summary = list(csv.DictReader((tmp_path / "summary.csv").read_text().splitlines()))
    assert [(it["backend"], it["timeout"], it["best_place"]) for it in summary[:2]] == [
        ("slow", "1", "2"),
        ("fast", "0", "1"),
    ]
    # Four times 2/3, then 1 and 3/4, of 6 points.
    assert r"fast & 1 & 73.6 & 6 of 6 & 0 & 16.0 & 2.67" in (tmp_path / "summary.tex").read_text()


def test_a_difference_within_noise_is_called_so_and_a_long_table_is_folded(tmp_path):
    report = write(tmp_path, records({"a": [1, 2] * 250, "b": [2, 1.01] * 250}))
    assert "tie for first place, within noise" in report.split("\n\n")[1]
    assert "<details><summary>500 rows</summary>" in report


@pytest.mark.plots
def test_there_are_plots_when_nothing_is_proved(tmp_path):
    runs = [msgspec.structs.replace(it, status=Status.FEASIBLE) for it in records({"a": [1, 2]})]
    pictures = re.findall(r"!\[.*\]\((.*)\)", write(tmp_path, runs))
    assert pictures == ["plots/cost.png", "plots/phases.png"]


def test_no_two_lines_look_alike():
    found = results({f"b{number}": [1] for number in range(15)})
    looks = [_look(found, name, 1) for name in found.backends]
    assert len({it["color"] for it in looks}) == len({it["marker"] for it in looks}) == 15


@pytest.mark.plots
def test_names_stay_text_in_every_file(tmp_path):
    name = "=a|b<i>_$x$_"
    report = write(tmp_path, records({name: [1], "other": [2]}))
    assert r"| =a\|b&lt;i&gt;\_\$x\$\_ | 1-2 | 66.7 | 1 of 1 |" in report
    assert "<i>" not in report
    assert f"\n'{name}," in (tmp_path / "summary.csv").read_text()
    assert (
        r"=a\textbar{}b\textless{}i\textgreater{}\_\$x\$\_"
        in (tmp_path / "summary.tex").read_text()
    )


def test_folders_merge_once_with_a_warning_where_they_differ(cli, tmp_path):
    for folder, fields in (("a", {}), ("b", {"time_limit": 20, "machine": Machine(cores=64)})):
        (tmp_path / folder).mkdir()
        lines = (msgspec.json.encode(it) + b"\n" for it in records({folder: [1, 2]}, **fields))
        (tmp_path / folder / "results.jsonl").write_bytes(b"".join(lines))
    outcome = cli("mss-multi", "report", "a", "b", "a", "--out", "both")
    report = (tmp_path / "both/report.md").read_text()
    assert (outcome.status, len(Comparison.read("both").records)) == (0, 4)
    assert "different machines" in report
    assert "different time limits" in report


@pytest.mark.parametrize(
    ("line", "cause"),
    [("", "there are no runs"), ('{"format":2}\n', "results.jsonl:1: .*later release")],
)
def test_a_folder_that_cannot_be_read_is_bad_input(cli, tmp_path, line, cause):
    (tmp_path / "results.jsonl").write_text(line)
    outcome = cli("mss-multi", "report", ".")
    assert outcome.status == 2
    assert re.search(cause, outcome.err)


@pytest.mark.plots
def test_a_comparison_stopped_before_its_first_run_has_a_report(tmp_path):
    assert "No run has finished" in write(tmp_path, [])
