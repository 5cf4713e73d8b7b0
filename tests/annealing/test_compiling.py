"""numba's cache in every state. A toy stands in for the kernel, which is slow to compile."""

import os
import subprocess
import sys

import pytest

pytest.importorskip("numba")

TOY = """
import sys, numba
from mss_multi.annealing import compiling, kernel

@numba.njit(cache=True)
def toy(number):
    return number + 1

kernel.anneal = kernel.assign = toy
compiling._call_the_kernel = lambda: toy(1)
if sys.argv[1:]:
    def full_disk(*_): raise OSError(28, "No space left on device")
    numba.core.caching.IndexDataCacheFile.save = full_disk
compiling.prepare_kernel(before_compiling=lambda: print("compiling"))
print(len(toy.signatures))
"""


@pytest.fixture
def prepare(tmp_path):
    (tmp_path / "toy.py").write_text(TOY)
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}
    return lambda *words: subprocess.check_output(
        [sys.executable, tmp_path / "toy.py", *words], env=environment, text=True
    ).split()


@pytest.mark.slow
@pytest.mark.parametrize(("pattern", "kept"), [("*.nbi", 0), ("*.nbc", 100)])
def test_a_damaged_cache_is_compiled_anew_once(prepare, tmp_path, pattern, kept):
    assert prepare() == ["compiling", "1"]
    (file,) = tmp_path.rglob(pattern)
    file.write_bytes(file.read_bytes()[:kept])
    assert [prepare(), prepare()] == [["compiling", "1"], ["1"]]


def test_a_cache_that_cannot_be_written_is_no_failure(prepare):
    assert prepare("full disk") == ["compiling", "1"]
