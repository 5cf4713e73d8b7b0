import msgspec

from benchmarks.study import PARTS
from benchmarks.study_report import write_study
from tests.reporting.records import records


def test_the_study_is_written_from_its_records_alone(tmp_path):
    def of(family, times):
        return [
            msgspec.structs.replace(it, instance=f"{family}_{it.instance}") for it in records(times)
        ]

    stored = dict.fromkeys(PARTS, of("A", {"baseline": [2, None]}))
    stored["hospitals"] = [
        *of("beds", {"asp": [1] * 6, "control": [None] * 6}),
        *of("teams", {"asp": [0.01] * 6, "control": [0.02] * 6}),
    ]
    stored["formulations"] = of("A", {"asp:direct": [1], "control:direct": [3]})
    for name, runs in stored.items():
        (tmp_path / name).mkdir()
        (tmp_path / name / "results.jsonl").write_bytes(msgspec.json.Encoder().encode_lines(runs))
    report = write_study(tmp_path, PARTS).read_text(encoding="utf-8")
    assert "- `beds`: asp ranks first" in report
    assert "- `teams`: all too easy to rank." in report
    assert "| asp | **100 (1)** | **100 (1)** | - |" in report
    assert "| 6.00 (1 of 2 unproved) |" in report  # 2 s, and the limit of 10 s
    assert "| asp:direct | **75 (1-2)** |" in report
