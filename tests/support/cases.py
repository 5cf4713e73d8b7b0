"""The cases with known answers. tests/cases/README.md says where they come from."""

import json
import os
from pathlib import Path
from typing import NamedTuple

import pytest

import mss_multi

ROOT = Path(__file__).parents[2]
OURS = ROOT / "tests" / "cases"
OUTSIDE = Path(os.environ.get("MSS_CASES", ROOT.parent / "shared" / "cases"))
SMALL = OURS / "small"
HOSPITAL = OURS / "hospital"
"""A planner's tables with targets alone."""
_NOT_HERE = "the published cases have no licence, and are not here; see tests/cases"


class Case(NamedTuple):
    name: str
    path: Path
    constants: dict
    status: str
    cost: tuple | None

    def load(self):
        return mss_multi.load(self.path, self.constants)


def known_cases(prefix=""):
    cases = []
    for folder in (OURS, OUTSIDE):
        listing = folder / "expected.json"
        for it in json.loads(listing.read_text()) if listing.exists() else ():
            wanted = it["file"].startswith("published/") == (folder is OUTSIDE)
            if wanted and it["file"].startswith(prefix):
                name = " ".join([it["file"], *it["const"]])
                constants = dict(pair.split("=") for pair in it["const"])
                cost = it["cost"] and tuple(it["cost"])
                cases.append(Case(name, folder / it["file"], constants, it["status"], cost))
    return cases


def known_case_params():
    """The readable cases. If the published ones are absent, one skipped test stands for them."""
    params = [pytest.param(it, id=it.name) for it in known_cases() if it.status != "unreadable"]
    if not known_cases("published/"):
        params.append(pytest.param(None, id="published", marks=pytest.mark.skip(_NOT_HERE)))
    return params


def published(name):
    if not (path := OUTSIDE / "published" / name).exists():
        pytest.skip(_NOT_HERE)
    return path


def small(name):
    return mss_multi.load(SMALL / f"{name}.lp")


def hospital_cases():
    """By name, with the best known cost. Those that may not be copied are read from outside."""
    cases = {}
    for it in json.loads((OURS / "best.json").read_text()):
        paths = [folder / it["file"] for folder in (OURS, OUTSIDE)]
        if path := next(filter(Path.exists, paths), None):
            status = "optimal" if it["cost"] == it["bound"] else "feasible"
            cases[path.stem] = Case(path.stem, path, {}, status, tuple(it["cost"]))
    return cases


def hospital_case(name):
    return hospital_cases().get(name) or pytest.skip(f"{name} has no licence, and is not here")
