from dataclasses import replace

import pytest

from mss_multi import Room, Status, validate
from mss_multi.conformance import exhaustive_optimum
from mss_multi.formats.asp.writer import encoding_input
from mss_multi.model import Quota
from tests.support.hospitals import clinic, solve_here

SPECS = ["asp:direct", "cpsat:translated"]


def wishing(**wish):
    room = Room("main", ("eyes", "skin"), ((1, 2), (2, 2)), ((1, (1439, 7)), (2, (270, 211))))
    quotas = [
        Quota(["eyes"], least=1, most=3),
        Quota(["eyes"], unit="minutes", relative=True, **wish),
    ]
    return clinic(rooms=[room], targets=(), quotas=quotas)


@pytest.mark.parametrize("spec", SPECS)
@pytest.mark.parametrize(
    "bound", [{"least": 1921}, {"least": 2364}, {"least": 9_999_991}, {"most": 3}]
)
def test_a_relative_miss_is_rounded_up_exactly_for_any_bound(spec, bound):
    instance = wishing(weight=7, **bound)
    result = solve_here(instance, spec)
    assert result.cost == validate(instance, result.schedule).cost == exhaustive_optimum(instance)


@pytest.mark.parametrize("spec", SPECS)
def test_a_cost_beyond_clingos_integers_is_declined(spec):
    instance = wishing(most=1, weight=100_000)
    result = solve_here(instance, spec)
    assert result.status is Status.UNSUPPORTED
    assert "with quota 2, the cost of the wishes could pass" in result.message
    assert solve_here(replace(instance, goals=()), spec).status is Status.OPTIMAL


def test_only_an_instance_of_format_2_brings_an_encoding_new_facts():
    before = encoding_input(clinic())
    assert encoding_input(clinic(goals=["drift"])) == before + 'goal(1,"drift").\n'
