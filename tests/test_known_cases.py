import os
import subprocess
import sys
from collections import Counter

import pytest

import mss_multi
from tests.support.cases import ROOT, hospital_case, known_case_params, published


@pytest.mark.slow
@pytest.mark.parametrize("case", known_case_params())
def test_every_backend_proves_the_known_answer(case):
    instance = case.load()
    for backend in ("asp", "cpsat", "maxsat", "mip"):
        result = mss_multi.solve(instance, backend, time_limit=120)
        assert (backend, result.status, result.cost) == (backend, case.status, case.cost)


def test_absent_cases_are_skipped_and_do_not_vanish(tmp_path):
    test = f"{__file__}::{test_every_backend_proves_the_known_answer.__name__}"
    command = [sys.executable, "-m", "pytest", "-q", test, "-k", "published"]
    environment = {**os.environ, "MSS_CASES": str(tmp_path)}
    outcome = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
    assert "1 skipped" in outcome.stdout
    assert "are not here" in outcome.stdout


def test_the_published_file_with_a_syntax_error_is_refused_at_its_line():
    with pytest.raises(mss_multi.InputError, match=r"input_1\.lp:(39|40): syntax error"):
        mss_multi.load(published("B/input_1.lp"))


PROVED = ["teams_s1", "teams_m1", "hours_s2", "mount_sinai", "one_room", "five_rooms", "brazil_1"]


@pytest.mark.slow
@pytest.mark.parametrize("name", PROVED)
@pytest.mark.parametrize("backend", ["cpsat", "mip"])
def test_a_hospital_with_rules_of_its_own_is_proved(name, backend):
    case = hospital_case(name)
    result = mss_multi.solve(case.load(), backend, time_limit=120)
    assert (result.status, result.cost) == ("optimal", case.cost)


def test_mount_sinai_gets_the_published_blocks():
    instance = hospital_case("mount_sinai").load()
    blocks = Counter(row.specialty for row in mss_multi.solve(instance).schedule)
    assert [blocks[name] for name in instance.specialties] == [4, 14, 2, 3, 23]
