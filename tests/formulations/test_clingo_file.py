import os
import sys
import tempfile
from pathlib import Path

import pytest

from mss_multi import Run
from mss_multi.backends.asp import AspBackend
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.formulations.asp_program import clingo_file
from tests.support.cases import small


def use_temporary_folder(folder, monkeypatch):
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))


@pytest.mark.parametrize("name", ["plain", "José", "病院"])
def test_the_path_is_ascii_and_leads_into_the_temporary_folder(tmp_path, monkeypatch, name):
    use_temporary_folder(tmp_path / name, monkeypatch)
    with clingo_file() as path:
        path.write_text("asp")
        assert str(path).isascii()
        assert [it.read_text() for it in (tmp_path / name).glob("*/*")] == ["asp"]


def test_after_an_error_the_current_folder_is_back_and_the_file_gone(tmp_path, monkeypatch):
    use_temporary_folder(tmp_path / "José", monkeypatch)
    before = Path.cwd()
    with pytest.raises(ZeroDivisionError), clingo_file() as path:
        path.write_text("asp")
        raise ZeroDivisionError
    assert Path.cwd() == before
    assert list((tmp_path / "José").iterdir()) == []


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere a folder's name must be Unicode")
@pytest.mark.parametrize(
    ("backend", "formulation"), [(AspBackend, "compact"), (CpSatBackend, "translated")]
)
def test_clingo_works_in_a_folder_that_is_not_utf_8(tmp_path, monkeypatch, backend, formulation):
    use_temporary_folder(tmp_path / os.fsdecode("José".encode("cp1252")), monkeypatch)
    result = backend(formulation).solve(small("weekdays_by_rule"), Run())
    assert (result.status, result.cost) == ("optimal", (10,))
