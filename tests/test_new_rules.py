"""A rule or a measure that no shortcut, encoding or format has heard of is never ignored."""

from dataclasses import astuple, dataclass, fields, replace
from importlib import import_module
from unittest.mock import patch

import pytest

import mss_multi
import mss_multi.formulations.rules  # now, so that the fixture takes none of these for a toy
from mss_multi import InputError, Level, Room, Status, Target, validate
from mss_multi.conformance import exhaustive_optimum
from mss_multi.formats.json_files import fingerprint
from mss_multi.formats.versions import HELD
from mss_multi.formulations.pieces import LIMITS, TERMS, Largest, Limit
from mss_multi.model.catalogue import MEASURES, RULES, SESSION_RULES
from mss_multi.validator.reading import CHECKS, COUNTS
from tests.support.clinic import WEEK, clinic
from tests.support.hospitals import solve_here

TABLES = RULES, MEASURES, CHECKS, COUNTS, LIMITS, TERMS


@pytest.fixture(scope="session")
def toy_entries():
    """What importing the toys adds to each table. It is taken out again, for the other tests."""
    before = [set(table) for table in TABLES]
    import_module("tests.support.toys")
    return [
        {name: table.pop(name) for name in table.keys() - names}
        for table, names in zip(TABLES, before, strict=True)
    ]


@pytest.fixture
def with_toys(toy_entries, monkeypatch):
    from tests.support.toys import WithToys

    for table, entries in zip(TABLES, toy_entries, strict=True):
        for name, entry in entries.items():
            monkeypatch.setitem(table, name, entry)
    plain = clinic()
    data = {field.name: getattr(plain, field.name) for field in fields(plain)}
    return lambda **changes: WithToys(**{**data, **changes})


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


@pytest.mark.parametrize("toy", [{"never_first": "eyes"}, {"seldom_late": "eyes", "goals": []}])
@pytest.mark.parametrize("file", ["toy.json", "toy.lp", "toy.xlsx", "tables"])
def test_no_file_silently_loses_them(with_toys, tmp_path, toy, file):
    with pytest.raises(InputError, match=r'"late \w+" cannot be stored'):
        mss_multi.save(with_toys(**toy), tmp_path / file)
    assert not [*tmp_path.iterdir()]


@pytest.mark.parametrize("file", ["toy.lp", "toy.xlsx", "tables"])
def test_a_json_form_does_not_let_the_other_files_lose_them(with_toys, tmp_path, file):
    with (
        patch.dict(HELD, JSON=HELD["JSON"] | {"late start"}),
        pytest.raises(InputError, match='"late start" cannot be stored'),
    ):
        mss_multi.save(with_toys(never_first="eyes"), tmp_path / file)


def test_a_digest_covers_fields_that_have_no_json_form(with_toys):
    @dataclass(frozen=True)
    class PaintedRoom(Room):
        colour: str = ""

    def painted(colour):
        rooms = clinic().rooms
        return clinic(rooms=[PaintedRoom(*astuple(rooms[0]), colour=colour), rooms[1]])

    different = [*(with_toys(never_first=it) for it in ("eyes", "skin")), *map(painted, "ab")]
    assert len({fingerprint(instance) for instance in [*different, clinic()]}) == 5
    assert fingerprint(with_toys()) == fingerprint(painted("")) == fingerprint(clinic())


@pytest.mark.parametrize(
    ("table", "advice"), [(LIMITS, "formulations/rules"), (CHECKS, "validator")]
)
def test_a_rule_that_one_layer_lacks_is_an_error_with_advice(with_toys, table, advice):
    instance = with_toys(never_first="eyes")
    with patch.dict(table), pytest.raises(LookupError, match=f"late start.*import.*{advice}"):
        del table["late start"]
        validate(instance, solve_here(instance, "cpsat").schedule)


def test_a_shape_that_may_be_overstated_takes_no_lower_bound():
    with pytest.raises(TypeError, match="can have a lower bound, not a Largest"):
        Limit(LIMITS["quota"], Largest([]), 1, upper=False)
