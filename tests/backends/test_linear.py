"""What a subclass of LinearBackend may hand in, and what it is told when that is wrong."""

import pytest

from mss_multi import LinearBackend, Quota, Run, Solution, Status, validate
from mss_multi.backends.cpsat import CpSatBackend
from tests.support.clinic import clinic


def test_values_may_be_floats_as_a_mip_library_gives_them():
    class Floats(CpSatBackend):
        def solve_model(self, model, run, found):
            solution = super().solve_model(model, run, lambda values: None)
            found(values := [it - 1e-9 for it in solution.values])
            return Solution(solution.status, values)

    result = Floats("direct").solve(clinic(), Run())
    assert (result.status, validate(clinic(), result.schedule).cost) == (Status.OPTIMAL, (0,))


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (lambda size: None, "must return a Solution, not NoneType"),
        (lambda size: Solution("optimal"), r"gave 0 values for \d+ variables"),
    ],
)
def test_a_wrong_answer_is_named(answer, cause):
    class Wrong(LinearBackend):
        def solve_model(self, model, run, found):
            return answer(len(model.variables))

    with pytest.raises((TypeError, ValueError), match=cause):
        Wrong("direct").solve(clinic(), Run())


def test_a_solver_whose_values_never_fit_ends_in_an_error():
    class Wrong(LinearBackend):
        def solve_model(self, model, run, found):
            return Solution("optimal", [-1] * len(model.variables))

    with_a_quota = clinic(targets=(), quotas=[Quota(["eyes"], least=3)])
    for formulation, instance in (("direct", clinic()), ("compact", with_a_quota)):
        result = Wrong(formulation).solve(instance, Run())
        assert (result.status, "do not satisfy the model" in result.message) == (Status.ERROR, True)
