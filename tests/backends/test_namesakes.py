"""A user's module may have the name of a built-in backend."""

from importlib.metadata import entry_points

import pytest

import mss_multi
from mss_multi.backends.linear import LinearBackend
from tests.support.clinic import clinic

BUILT_IN = sorted(it.name for it in entry_points(group="mss_multi.backends"))
MINE = """
from mss_multi import Result

class Mine:
    def __init__(self, formulation="none"):
        self.formulation = formulation

    def solve(self, instance, run):
        return Result("unsupported", message=f"%s {self.formulation}")
"""


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("name", [*BUILT_IN, "Control"])
def test_no_built_in_name_hides_a_class(tmp_path, name):
    (tmp_path / f"{name}.py").write_text(MINE % "mine")
    assert mss_multi.solve(clinic(), f"{name}:Mine").message == "mine none"


@pytest.mark.parametrize(("suffix", "formulation"), [("", "none"), (":direct", "direct")])
def test_such_a_class_is_loaded_anew_after_an_edit(tmp_path, suffix, formulation):
    for edition in ("first", "second"):
        (tmp_path / "asp.py").write_text(MINE % edition)
        assert mss_multi.solve(clinic(), f"asp:Mine{suffix}").message == f"{edition} {formulation}"


@pytest.mark.slow
@pytest.mark.parametrize(
    "spec", ["control", *(f"control:{it}" for it in LinearBackend.formulations)]
)
def test_the_built_in_backend_never_runs_its_namesake(tmp_path, spec):
    (tmp_path / "control.py").write_text("raise RuntimeError('not a backend')")
    assert mss_multi.solve(clinic(), spec).status == "optimal"


def test_a_misspelling_is_explained_with_and_without_a_namesake(tmp_path):
    with pytest.raises(mss_multi.InputError, match='no formulation "drect"; there are compact'):
        mss_multi.solve(clinic(), "control:drect")
    (tmp_path / "control.py").write_text(MINE % "mine")
    with pytest.raises(mss_multi.InputError, match=r'no class "drect", and .* no such formulation'):
        mss_multi.solve(clinic(), "control:drect")
