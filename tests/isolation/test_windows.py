import ctypes

import pytest

from mss_multi import InputError
from mss_multi.isolation.windows import naming_a_missing_runtime

LOADER_ERRORS = [
    ImportError("DLL load failed while importing _clingo: The specified module could not be found"),
    FileNotFoundError("Could not find module 'abseil_dll.dll' (or one of its dependencies)."),
]


def lacking(monkeypatch, *missing):
    def load(library):
        if library in missing:
            raise FileNotFoundError(library)

    monkeypatch.setattr(ctypes, "CDLL", load)


@pytest.mark.parametrize("error", LOADER_ERRORS)
def test_a_missing_runtime_is_named(monkeypatch, error):
    lacking(monkeypatch, "msvcp140.dll")
    with pytest.raises(InputError, match=r"Visual C\+\+.*msvcp140"), naming_a_missing_runtime():
        raise error


@pytest.mark.parametrize(
    ("missing", "error"),
    [([], LOADER_ERRORS[0]), (["msvcp140.dll"], ImportError("No module named 'mine'"))],
)
def test_the_runtime_is_not_blamed_for_other_failures(monkeypatch, missing, error):
    lacking(monkeypatch, *missing)
    with pytest.raises(ImportError) as raised, naming_a_missing_runtime():
        raise error
    assert raised.value is error
