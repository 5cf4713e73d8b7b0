import json
import tempfile
from dataclasses import replace
from datetime import date
from pathlib import Path

import jsonschema
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mss_multi
from mss_multi import InputError, Room, Schedule, Target
from mss_multi.formats.json_entries import instance_schema
from mss_multi.formats.json_files import instance_json
from tests.support.cases import ROOT, published
from tests.support.clinic import WEEK, clinic
from tests.support.hospitals import ODD_NAMES, any_tiny_instance


def meaning(instance):
    """All that an instance says, without the orders that a format need not keep."""
    repair = instance.repair
    return (
        {(it.name, frozenset(it.specialties), it.open_days, it.minutes) for it in instance.rooms},
        *map(set, (instance.specialties, instance.targets, instance.needs)),
        repair and (repair.in_force, repair.frozen_days, set(repair.caps), repair.changes_first),
        instance.quotas,
        instance.owners,
        instance.goals,
        instance.ceilings,
        instance.first_date,
        instance.s_max,
    )


@pytest.mark.slow
@settings(max_examples=40)
@given(any_tiny_instance(names=ODD_NAMES), st.sampled_from([None, date(2028, 2, 23)]))
def test_an_instance_survives_every_format(instance, first_date):
    original = instance = replace(instance, first_date=first_date)
    with tempfile.TemporaryDirectory() as folder:
        for name in ("a.lp", "b.xlsx", "c.json", "tables", "d.lp"):
            mss_multi.save(instance, Path(folder, name))
            instance = mss_multi.load(Path(folder, name))
            assert (name, meaning(instance)) == (name, meaning(original))


@pytest.mark.parametrize(("file", "cost"), [("original", [0]), ("new_percentage", [0, 0, 0, 0])])
def test_imperia_keeps_its_optimum(cli, file, cost):
    source = published(f"imperia/{file}.lp")
    for target in ("a.xlsx", "b.json", "c.lp"):
        assert cli("mss-multi", "convert", source, "--out", target).status == 0
        solved = cli("mss-multi", "solve", target, "--out", f"{target}.json").out
        assert solved.startswith("optimal: proved best.")
        assert [*json.loads(Path(f"{target}.json").read_text())["cost"].values()] == cost
        source = target
    assert meaning(mss_multi.load(source)) == meaning(
        mss_multi.load(published(f"imperia/{file}.lp"))
    )


@pytest.mark.parametrize("suffix", [".csv", ".lp", ".json", ".xlsx"])
@pytest.mark.parametrize("first_date", [None, date(2027, 1, 4)])
def test_a_schedule_with_odd_names_comes_back_unchanged(tmp_path, suffix, first_date):
    names = (*ODD_NAMES, "Day", "Note", "closed", "1", "TRUE", "2027-01-04", "'=2", "# x")
    instance = clinic(
        rooms=[Room(name, [name], [(1, 2), (9, 1)]) for name in names],
        specialties=names,
        targets=[Target(names[0], 5, 5, WEEK)],
        first_date=first_date,
    )
    schedule = Schedule(
        (room.name, day, slot, room.name) for room, day, slot in instance.sessions()
    )
    mss_multi.save_schedule(instance, schedule, tmp_path / f"s{suffix}")
    assert mss_multi.load_schedule(instance, tmp_path / f"s{suffix}") == schedule
    if suffix == ".csv":
        assert "\n=" not in (tmp_path / "s.csv").read_text(encoding="utf-8")


def test_the_published_schema_is_current_and_fits_what_is_written(hospital):
    schema = json.loads((ROOT / "docs/instance.schema.json").read_text())
    assert schema == instance_schema()
    jsonschema.validate(json.loads(instance_json(hospital)), schema)


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda text: text.replace('"format": 1', '"format": 5'), "a later release"),
        (lambda text: text.replace('"share": 33', '"share": 33.5'), r"\$.targets\[0\].share"),
        (lambda text: text.replace('"targets"', '"targts"'), "unknown field `targts`"),
        (lambda text: text.replace('"eyes",', '"eyes"', 1), "on line 5"),
    ],
)
def test_bad_json_is_refused_with_its_place(tmp_path, edit, cause):
    (tmp_path / "x.json").write_text(edit(instance_json(clinic()).decode()))
    with pytest.raises(InputError, match=rf"x\.json: .*{cause}"):
        mss_multi.load(tmp_path / "x.json")
