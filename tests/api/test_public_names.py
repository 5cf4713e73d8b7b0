import re

import mss_multi
from tests.support.cases import ROOT

MANUAL = (ROOT / "docs/library.md").read_text(encoding="utf-8")


def test_every_public_name_loads_and_is_in_the_manual():
    for name in mss_multi.__all__:
        assert getattr(mss_multi, name).__name__ == name
        assert re.search(rf"`{name}[`(]", MANUAL), name


def test_the_manuals_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert mss_multi.template("hospital.xlsx") == mss_multi.Template()
    example = re.search(r"```python\n(.*?)```", MANUAL, re.DOTALL)[1]
    # Only the first call must end with a schedule.
    first_long = example.replace("time_limit=10", "time_limit=2", 1)
    exec(first_long.replace("time_limit=10", "time_limit=0.3"), {})
    assert (tmp_path / "out/report.md").is_file()
