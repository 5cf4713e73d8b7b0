"""The script that writes the reference refuses whatever is left unexplained."""

import runpy

import pytest

import mss_multi
from mss_multi.records import Notes
from tests.support.cases import ROOT

pytest.importorskip("docstring_parser")
SCRIPT = runpy.run_path(ROOT / ".ci/reference.py")


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("time_limit: The most seconds", "time_limit: How long", "time_limit.* gives no unit"),
        ("instance: The problem to explain.", "", "instance.* has no description"),
        ("instance: The problem", "problem: The problem", "describes problem, which is no"),
    ],
)
def test_a_parameter_needs_a_description_and_a_unit(monkeypatch, old, new, fault):
    explain, describe = mss_multi.explain, SCRIPT["describe_function"]
    assert "- `time_limit`: The most seconds" in "".join(describe("explain", explain))
    monkeypatch.setattr(explain, "__doc__", explain.__doc__.replace(old, new))
    with pytest.raises(SCRIPT["UndescribedError"], match=fault):
        list(describe("explain", explain))


def test_a_field_needs_a_description():
    with pytest.raises(SCRIPT["UndescribedError"], match=r"Notes\.format has no description"):
        list(SCRIPT["describe_class"]("Notes", Notes))
