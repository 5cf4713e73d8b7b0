"""What counts as the same instance and the same backend, whatever they are called."""

import os
import sys
from dataclasses import replace

import msgspec
import pytest

import mss_multi
from mss_multi import Comparison
from tests.support import backends
from tests.support.clinic import clinic
from tests.support.commands import stored_runs

HONEST = "--backends", "tests.support.backends:Honest"


@pytest.mark.parametrize("again", ["copy.json", "first.lp"])
def test_an_instance_given_twice_is_flagged_and_run_once(cli, tmp_path, again):
    for name in {"first.lp", again}:
        mss_multi.save(clinic(), name)
    outcome = cli("mss-compare", "first.lp", again, *HONEST, "--out", "out")
    warning = f"The same instance was given as first.lp and {again}; it counts once."
    assert (outcome.status, len(stored_runs(tmp_path / "out"))) == (0, 1)
    assert warning in outcome.err
    assert warning in (tmp_path / "out/report.md").read_text()


@pytest.mark.parametrize(("seed", "solved"), [(0, "1 of 1"), (1, "2 of 2")])
def test_merged_folders_count_an_instance_once_and_another_seed_as_a_repeat(tmp_path, seed, solved):
    for name, its_seed in (("a", 0), ("b", seed)):
        instance = replace(clinic(), name=name)
        mss_multi.compare([instance], [backends.Honest()], seed=its_seed, out=tmp_path / name)
    summary = str(Comparison.read(tmp_path / "a", tmp_path / "b"))
    for expected in (solved, "on 1 instance.", "given as a and b; it counts once"):
        assert expected in summary


PLUG_IN = """
from tests.support.backends import Honest
import at_once

class Mine(Honest):
    %s
    def solve(self, instance, run):
        from tools import later
        return super().solve(instance, run)
"""


@pytest.mark.parametrize(
    ("version", "edited", "reused"),
    [
        ("", "unrelated.py", True),
        ("", "at_once.py", False),
        ("", "tools/deeper.py", False),
        ("version = '1.0'", "at_once.py", False),
    ],
)
def test_a_plug_ins_runs_are_not_reused_once_a_module_that_it_imports_is_edited(
    tmp_path, monkeypatch, version, edited, reused
):
    monkeypatch.syspath_prepend(tmp_path)
    (tmp_path / "tools").mkdir()
    files = {"mine.py": PLUG_IN % version, "tools/later.py": "from . import deeper"}
    for name in {*files, "at_once.py", "tools/__init__.py", "tools/deeper.py", edited}:
        (tmp_path / name).write_text(files.get(name, ""))
    (before,) = mss_multi.compare([clinic()], ["mine:Mine"], out=tmp_path / "out").records
    (tmp_path / edited).write_text("EFFORT = 2")
    (after,) = mss_multi.compare(
        [clinic()], ["mine:Mine"], out=tmp_path / "out", resume=True
    ).records
    assert (after.status, after.finished == before.finished) == ("optimal", reused)


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such names")
def test_file_names_that_are_not_utf_8_are_stored_with_escapes(cli, tmp_path):
    sound, broken = os.fsdecode(b"h\xf4pital.lp"), os.fsdecode(b"cass\xe9.lp")
    mss_multi.save(clinic(), sound)
    (tmp_path / broken).write_text("a b.")
    for more in ([], ["--resume"]):
        assert cli("mss-compare", sound, broken, *HONEST, "--out", "out", *more).status == 2
        assert [it["instance"] for it in stored_runs(tmp_path / "out")] == [r"h\xf4pital.lp"]
    assert (
        r"cass\xe9.lp"
        in msgspec.json.decode((tmp_path / "out/comparison.json").read_bytes())["unreadable"][0]
    )


@pytest.mark.parametrize(("text", "stored"), [("é \udce9", r"é \xe9"), ("\ud800", r"\ud800")])
def test_an_exception_whose_text_is_not_unicode_is_one_row(tmp_path, text, stored):
    class Garbles:
        def solve(self, instance, run):
            print(text)
            raise ValueError(text)

    mss_multi.compare([clinic()], [Garbles(), backends.Honest()], out=tmp_path)
    failed, sound = Comparison.read(tmp_path).records
    assert (failed.status, sound.status) == ("error", "optimal")
    assert failed.message.startswith(f"ValueError: {stored}")
