"""What pyproject.toml declares, and the uses of its dependencies that no other test makes."""

import sys
import tomllib
import zipfile

import pytest
from packaging.specifiers import SpecifierSet

import mss_multi
from tests.support.cases import ROOT, SMALL, small


def test_pip_accepts_just_the_pythons_that_are_listed():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    listed = [it.split(" :: ")[-1] for it in project["classifiers"] if "Python" in it]
    accepted = SpecifierSet(project["requires-python"]).filter(f"3.{n}" for n in range(30))
    assert list(accepted) == listed


def test_rich_draws_a_bar_on_a_terminal(cli, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    outcome = cli("mss-compare", SMALL / "rounding.lp", "--backends", "asp")
    assert outcome.status == 0
    assert "Solving" in outcome.err


def test_defusedxml_keeps_entities_out_of_a_workbook(tmp_path):
    plain, marked = tmp_path / "plain.xlsx", tmp_path / "marked.xlsx"
    mss_multi.save(small("rounding"), plain)
    declared = b'<!DOCTYPE worksheet [<!ENTITY name "eyes">]><worksheet'
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(marked, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"<worksheet", declared))
    with pytest.raises(mss_multi.InputError, match=r"marked\.xlsx"):
        mss_multi.load(marked)
