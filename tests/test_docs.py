import re

import mss_multi
from mss_multi import Record
from tests.support.cases import ROOT

FORMATS = (ROOT / "docs/formats.md").read_text(encoding="utf-8")


def test_every_link_leads_somewhere():
    patterns = "README.md", "docs/*.md", "docs/notebooks/*.ipynb", "reports/study/*.md"
    for page in (page for pattern in patterns for page in ROOT.glob(pattern)):
        for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
            target = page.parent / path if path else page
            assert target.exists(), (page.name, path)
            if anchor:
                titles = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
                assert anchor in [
                    re.sub(r"[^\w -]", "", it.lower()).replace(" ", "-") for it in titles
                ]


def test_every_field_of_a_run_is_described():
    reference = (ROOT / "docs/reference/api.md").read_text(encoding="utf-8")
    section = reference.partition("### Record\n")[2].partition("\n### ")[0]
    assert [it for it in Record.__struct_fields__ if f"| `{it}` |" not in section] == []


def test_the_json_example_is_an_instance(tmp_path):
    (tmp_path / "x.json").write_text(re.search(r"```json\n(.*?)```", FORMATS, re.DOTALL)[1])
    assert mss_multi.solve(mss_multi.load(tmp_path / "x.json")).cost == (0,)
