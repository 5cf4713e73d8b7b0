import pytest

import mss_multi
from tests.support.cases import known_cases, published

CASES = [case for case in known_cases() if case.status != "unreadable"]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_every_backend_proves_the_known_answer(case):
    instance = case.load()
    for backend in ("asp", "cpsat", "maxsat", "mip"):
        result = mss_multi.solve(instance, backend, time_limit=120)
        assert (backend, result.status, result.cost) == (backend, case.status, case.cost)


def test_the_published_file_with_a_syntax_error_is_refused_at_its_line():
    with pytest.raises(mss_multi.InputError, match=r"input_1\.lp:(39|40): syntax error"):
        mss_multi.load(published("B/input_1.lp"))
