"""Numbers beyond a solver's integers are declined, with their cause and a way on."""

import pytest
from mss_translators.ground import UntranslatableError
from mss_translators.linear import LinearModel, Sum, total

import mss_multi
from mss_multi import InputError, Quota, Room, Run, Status
from mss_multi.backends.registry import create, parse_spec
from mss_multi.conformance import exhaustive_optimum
from mss_multi.formulations.export import export_text
from mss_multi.formulations.solving import ignore
from mss_multi.model import Ward
from mss_multi.model.quota import MAX_AMOUNT, MAX_WEIGHT
from tests.backends.extras import needs
from tests.backends.test_conformance import CLASP
from tests.support.clinic import clinic
from tests.support.hospitals import solve_here

HERMAX = [pytest.param(it, marks=needs(it)) for it in ("openwbo", "uwrmaxsat")]


def wishing(*wishes):
    room = Room("main", ("eyes", "skin"), ((1, 2), (2, 2)), ((1, (1439, 7)), (2, (270, 211))))
    return clinic(rooms=[room], targets=(), quotas=wishes, goals=["missed wishes", "split days"])


HEAVY = wishing(
    Quota(["skin"], least=1, weight=1),
    Quota(["eyes"], unit="minutes", most=1, weight=MAX_WEIGHT, relative=True, note="few eyes"),
    Quota(["eyes"], least=2, weight=5),
)


@pytest.mark.parametrize(
    "spec",
    [
        "asp",
        "asp:direct",
        "cpsat:translated",
        f"opb:direct[command={CLASP}]",
        f"wcnf:direct[command={CLASP}]",
    ],
    ids=lambda spec: spec.partition("[")[0],
)
def test_the_quota_and_a_backend_that_can_are_named(spec):
    result = solve_here(HEAVY, spec)
    assert result.status is Status.UNSUPPORTED
    assert 'with "few eyes" (quota 2), ' in result.message
    assert "the backend cpsat" in result.message
    assert solve_here(HEAVY, "cpsat").cost == exhaustive_optimum(HEAVY)


def test_an_export_to_asp_gives_the_same_advice():
    with pytest.raises(InputError, match=r"few eyes.*the backend cpsat"):
        export_text(HEAVY, ".lp", "direct", None, old_wcnf=True)


def test_the_heaviest_wish_is_named_and_not_the_last_straw():
    heavy, light = (Quota(["eyes"], least=2**15 - 1, weight=it) for it in (65_000, 1_000))
    assert "with quota 1, " in solve_here(wishing(heavy, light), "asp:direct").message


def test_a_ward_is_named_too():
    wards = [Ward("small", {"eyes": [100]}), Ward("vast", {"eyes": [999_983] * 366})]
    room = Room("main", ("eyes", "skin"), [(day, 8) for day in range(1, 8)])
    result = solve_here(clinic(rooms=[room], targets=(), wards=wards), "asp", time_limit=600)
    assert result.status is Status.UNSUPPORTED
    assert 'with the ward "vast", ' in result.message


@pytest.mark.slow
def test_no_backend_is_advised_where_none_has_the_integers():
    room = Room("main", ("eyes", "skin"), [(day, 100) for day in range(1, 1001)])
    wish = Quota(["eyes"], per="slot", least=MAX_AMOUNT, weight=MAX_WEIGHT)
    instance = clinic(rooms=[room], targets=(), quotas=[wish] * 5)
    assert solve_here(instance, "asp:direct").message.endswith("; use smaller numbers")


@pytest.mark.parametrize("spec", ["maxsat", *HERMAX])
def test_the_largest_weights_and_bounds_do_not_wrap(spec):
    instance = wishing(
        Quota(["eyes"], unit="minutes", most=1, weight=MAX_WEIGHT, relative=True),
        Quota(["skin"], unit="minutes", least=MAX_AMOUNT, weight=MAX_WEIGHT - 1),
        Quota(["eyes"], least=1),
    )
    result = mss_multi.solve(instance, spec)
    assert (result.status, result.cost) == (Status.OPTIMAL, exhaustive_optimum(instance))


@pytest.mark.parametrize("spec", HERMAX)
def test_weights_beyond_64_bits_never_reach_the_solver(spec):
    model = LinearModel()
    picks = [model.boolean() for _ in range(6)]
    model.require(total(picks), low=5)
    model.objectives = [total(it * (2**62 + at) for at, it in enumerate(picks))]
    with pytest.raises(UntranslatableError, match="64-bit"):
        create(parse_spec(spec)).solve_model(model, Run(), ignore)


def test_clauses_hold_a_constraint_beyond_64_bits():
    model = LinearModel()
    model.require(model.integer(0, 1000) * 2**60 + model.integer(0, 1000), high=2**65)
    model.objectives = [Sum({0: -1})]
    solution = create(parse_spec("maxsat")).solve_model(model, Run(), ignore)
    assert (solution.status, solution.values) == ("optimal", [32, 0])
