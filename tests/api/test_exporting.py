import pytest

import mss_multi
from mss_multi import InputError
from tests.formulations.test_export import rc2
from tests.support.cases import small


def solved_outside(model):
    answer = model.with_suffix(".txt")
    answer.write_text(rc2(str(model)))
    return mss_multi.validate(*mss_multi.decode(model, str(answer)))


def test_an_answer_to_an_export_decodes_to_the_optimum(tmp_path):
    assert mss_multi.export(small("same_start"), str(tmp_path / "m.wcnf")) == "compact"
    verdict = solved_outside(tmp_path / "m.wcnf")
    assert (verdict.valid, verdict.cost) == (True, (10,))


def test_levels_can_be_minimised_one_at_a_time(tmp_path):
    instance, model, costs = small("needs_equal_slack"), tmp_path / "m.wcnf", []
    for level in range(len(instance.levels)):
        mss_multi.export(instance, model, earlier_costs=costs, overwrite=True)
        costs.append(solved_outside(model).cost[level])
    assert costs == [0, 0, 0, 40]


def test_a_formulation_that_the_format_lacks_is_replaced_with_a_warning(tmp_path, caplog):
    written = mss_multi.export(small("same_start"), tmp_path / "m.lp", formulation="compact")
    assert written == "direct"
    assert "compact cannot be exported here, so this is direct" in caplog.messages


def test_an_export_overwrites_nothing_unasked(tmp_path):
    (tmp_path / "m.opb").write_text("mine")
    with pytest.raises(InputError, match="already exists"):
        mss_multi.export(small("same_start"), tmp_path / "m.opb")
    assert (tmp_path / "m.opb").read_text() == "mine"


@pytest.mark.parametrize(
    ("name", "options", "cause"),
    [
        ("m.cnf", {}, "must end in one of"),
        ("m.mps", {"formulation": "tiny"}, 'no formulation "tiny"'),
        ("m.wcnf", {"wcnf_form": "new"}, "wcnf_form"),
        ("m.lp", {"earlier_costs": []}, "keeps the levels apart"),
    ],
)
def test_wrong_arguments_write_nothing(tmp_path, name, options, cause):
    with pytest.raises(InputError, match=cause):
        mss_multi.export(small("same_start"), tmp_path / name, **options)
    assert list(tmp_path.iterdir()) == []
