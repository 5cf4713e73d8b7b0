from benchmarks.hospitals import cases_with_aims
from mss_multi.model import Blend
from tests.support.cases import hospital_cases


def test_the_hospitals_section_measures_the_cases_without_a_blend():
    cases = hospital_cases()
    blended = {
        name
        for name, case in cases.items()
        if any(isinstance(level, Blend) for level in case.load().levels)
    }
    assert blended
    assert set(cases_with_aims()) == set(cases) - blended
