from dataclasses import replace

import pytest

from mss_multi import Room, Status, validate
from mss_multi.conformance import exhaustive_optimum
from mss_multi.formats.asp.writer import encoding_input
from mss_multi.formulations.asp_program import ground_program, schedule_of
from mss_multi.model import Quota, Ward
from tests.support.clinic import clinic
from tests.support.hospitals import solve_here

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


@pytest.mark.parametrize("spec", SPECS)
def test_loads_beyond_clingos_integers_are_declined(spec):
    result = solve_here(clinic(wards=[Ward("vast", {"skin": [10**6] * 366})]), spec)
    assert result.status is Status.UNSUPPORTED
    assert 'with the ward "vast", the hundredths of a bed could pass' in result.message


def test_every_schedule_is_one_answer_with_its_true_pattern_and_peak():
    wards = [Ward("w", {"eyes": [100, 35] * 4, "skin": [20, 150]})]
    instance = clinic(targets=(), cycle=1, wards=wards)
    control, costs = ground_program(instance, None, ["0", "--opt-mode=enum"]), []
    with control.solve(yield_=True) as answers:
        for answer in answers:
            schedule = schedule_of(instance, answer.symbols(shown=True))
            costs.append((tuple(answer.cost), validate(instance, schedule).cost))
    assert len(costs) == 2**4
    assert all(claimed == true for claimed, true in costs)


def test_only_an_instance_of_format_2_brings_an_encoding_new_facts():
    before = encoding_input(clinic())
    assert encoding_input(clinic(goals=["drift"])) == before + 'goal(1,"drift").\n'
