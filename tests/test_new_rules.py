"""A rule or a measure that no shortcut, encoding or format has heard of is never ignored."""

from dataclasses import fields, replace
from unittest.mock import patch

import pytest

import mss_multi
from mss_multi import InputError, Level, Status, Target, validate
from mss_multi.conformance import exhaustive_optimum
from mss_multi.formulations.pieces import LIMITS, TERMS
from mss_multi.model.catalogue import MEASURES, RULES, SESSION_RULES
from mss_multi.validator.reading import CHECKS, COUNTS
from tests.support.hospitals import WEEK, clinic, solve_here

TABLES = RULES, MEASURES, CHECKS, COUNTS, LIMITS, TERMS


@pytest.fixture(scope="module")
def with_toys():
    """The toys are registered for this file's tests alone."""
    before = [dict(table) for table in TABLES]
    from tests.support.toys import WithToys

    plain = clinic()
    data = {field.name: getattr(plain, field.name) for field in fields(plain)}
    yield lambda **changes: WithToys(**{**data, **changes})
    for table, entries in zip(TABLES, before, strict=True):
        for name in table.keys() - entries.keys():
            del table[name]


def test_every_rule_and_measure_has_a_check_and_pieces():
    assert RULES.keys() == CHECKS.keys() == {*LIMITS, *SESSION_RULES}
    assert MEASURES.keys() == COUNTS.keys() == TERMS.keys() >= set(Level)


@pytest.mark.parametrize("spec", ["cpsat", "asp", "maxsat", "mip:direct"])
@pytest.mark.parametrize(
    ("toy", "cost"),
    [
        ({"never_first": "eyes"}, (0,)),
        ({"seldom_late": "eyes"}, (0, 0)),
        ({"never_first": "eyes", "seldom_late": "eyes"}, (0, 2)),
    ],
)
def test_the_formulations_obey_them_on_a_targets_instance(with_toys, spec, toy, cost):
    instance = with_toys(**toy)
    unaware = validate(instance, solve_here(clinic(), spec).schedule)
    assert spec == "mip:direct" or not unaware.valid or unaware.cost > cost
    result = solve_here(instance, spec)
    verdict = validate(instance, result.schedule)
    assert (result.status, verdict.valid) == (Status.OPTIMAL, True)
    assert result.cost == verdict.cost == exhaustive_optimum(instance) == cost


def test_explain_names_the_rule(with_toys):
    instance = with_toys(never_first="eyes")
    explanation = mss_multi.explain(replace(instance, targets=[Target("eyes", 50, 0, WEEK)]))
    assert "with the late start, it can get only 2" in explanation.headline
    assert "late start: the late starter never has a first session" in explanation.conflict


@pytest.mark.parametrize("spec", ["asp:direct", "cpsat:translated"])
def test_the_asp_encoding_declines_them(with_toys, spec):
    result = solve_here(with_toys(never_first="eyes", seldom_late="skin"), spec)
    assert result.status is Status.UNSUPPORTED
    assert 'the rule "late start" and the measure "late sessions"' in result.message


def test_no_file_silently_loses_them(with_toys, tmp_path):
    with pytest.raises(InputError, match='"late start" cannot be stored'):
        mss_multi.save(with_toys(never_first="eyes"), tmp_path / "toy.json")


def test_a_rule_without_pieces_is_an_error(with_toys):
    with patch.dict(LIMITS), pytest.raises(KeyError, match="late start"):
        del LIMITS["late start"]
        solve_here(with_toys(never_first="eyes"), "cpsat")
