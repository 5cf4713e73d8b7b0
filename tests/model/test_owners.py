"""What an owner means to the validator, and which owners are refused."""

from dataclasses import replace

import pytest

import mss_multi
from mss_multi import InputError, Instance, Quota, Room, Schedule, Status, Ward, validate
from mss_multi.formats.json_files import fingerprint, instance_json
from tests.formats.planner_book import loader
from tests.support.clinic import CLINIC_BEST, clinic
from tests.support.hospitals import solve_here

OWNERS = {"Mr Ash": "eyes", "Ms Cole": "eyes", "Ms Doe": "skin"}


def one_day(**rules):
    room = Room("A", ["eyes", "skin"], [(1, 2)])
    return Instance(rooms=[room], specialties=["eyes", "skin"], owners=OWNERS, **rules)


def day_of(*names):
    return Schedule(("A", 1, slot, name) for slot, name in enumerate(names, 1))


def test_owners_without_rules_change_no_verdict_and_count_in_their_specialtys_share():
    named = Schedule((*row[:3], "Ms Doe") if row[0] == "side" else row for row in CLINIC_BEST)
    for schedule in (CLINIC_BEST, named):
        verdict = validate(clinic(owners=OWNERS), schedule)
        assert (verdict.valid, verdict.cost) == (True, (0,))


def test_an_owner_needs_a_room_that_takes_its_specialty():
    misplaced = Schedule((*row[:3], "Mr Ash") if row[0] == "side" else row for row in CLINIC_BEST)
    violations = validate(clinic(owners=OWNERS), misplaced).violations
    assert any("Mr Ash" in str(it) and "side" in str(it) for it in violations)


@pytest.mark.parametrize(
    ("names", "got"), [(["eyes"], 2), (["Mr Ash"], 1), (["eyes", "Mr Ash"], 2), (["Ms Cole"], 0)]
)
def test_a_quota_counts_each_session_once(names, got):
    instance = one_day(quotas=[Quota(names, least=9, weight=1)])
    assert [it.got for it in validate(instance, day_of("Mr Ash", "eyes")).wishes] == [got]


def test_an_owner_with_stays_of_its_own_has_only_those():
    wards = [Ward("East", {"eyes": [300]}), Ward("Day unit", {"Mr Ash": [50]})]
    instance = one_day(wards=wards, goals=["peak beds"])
    assert validate(instance, day_of("Ms Cole", "Ms Cole")).cost == (600,)
    assert validate(instance, day_of("Mr Ash", "Mr Ash")).cost == (100,)


def test_two_owners_of_one_specialty_split_a_day():
    instance = one_day(goals=["split days"])
    assert validate(instance, day_of("Mr Ash", "Ms Cole")).cost == (1,)
    assert validate(instance, day_of("Mr Ash", "Mr Ash")).cost == (0,)


def test_an_owner_with_wishes_has_a_shortfall_of_its_own():
    quotas = [Quota(["eyes"], least=2, weight=1), Quota(["Mr Ash"], least=2, weight=1)]
    instance = one_day(quotas=quotas, goals=["worst shortfall"])
    assert validate(instance, day_of("Mr Ash", "Ms Cole")).cost == (50,)


@pytest.mark.parametrize("spec", ["asp:direct", "cpsat:translated"])
def test_the_asp_encodings_decline_owners(spec):
    result = mss_multi.solve(clinic(owners=OWNERS), spec)
    assert result.status is Status.UNSUPPORTED
    assert "owner" in result.message
    assert solve_here(clinic(owners=OWNERS), spec.split(":")[0]).cost == (0,)


def test_only_an_instance_with_owners_is_format_4():
    assert b'"format": 4' in instance_json(clinic(owners=OWNERS))
    assert fingerprint(replace(clinic(owners=OWNERS), owners={})) == fingerprint(clinic())


@pytest.mark.parametrize("suffix", [".csv", ".json", ".lp", ".xlsx"])
def test_a_schedule_keeps_its_owners(tmp_path, suffix):
    instance, schedule = one_day(goals=["split days"]), day_of("Mr Ash", "skin")
    mss_multi.save_schedule(instance, schedule, path := tmp_path / f"s{suffix}")
    assert mss_multi.load_schedule(instance, path) == schedule
    if suffix == ".csv":
        assert path.read_text("utf-8-sig").split("\n")[:3] == [
            "room,day,slot,specialty,owner",
            "A,1,1,eyes,Mr Ash",
            "A,1,2,skin,",
        ]


@pytest.mark.parametrize(
    ("owners", "cause"),
    [
        ({"Mr Ash": "eye"}, 'the owner "Mr Ash": there is no declared specialty "eye".*eyes'),
        ({"skin": "eyes"}, 'the owner "skin" has the name of a specialty'),
        ({"main": "eyes"}, 'the owner "main" has the name of a room'),
        (["Mr Ash"], "owners must be a dict, such as"),
    ],
)
def test_a_wrong_owner_is_refused_with_the_cause(owners, cause):
    with pytest.raises(InputError, match=cause):
        clinic(owners=owners)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (["Mr Ash", "hipps"], r"Owners.*B2.*hipps.*hips"),
        (["North", "hips"], r"Owners.*A2.*has the name of a room"),
        (["EARS", "hips"], r"Owners.*A2.*has the name of a specialty"),
    ],
)
def test_a_wrong_row_of_owners_is_refused_with_its_cell(tmp_path, row, message):
    with pytest.raises(InputError, match=message):
        loader(tmp_path)(Owners=[["Owner", "Specialty"], row])


@pytest.mark.parametrize("suffix", [".json", ".lp"])
def test_a_wrong_owner_in_a_file_is_refused_with_the_files_name(tmp_path, suffix):
    mss_multi.save(clinic(owners={"Mr Ash": "eyes"}), path := tmp_path / f"x{suffix}")
    path.write_text(path.read_text().replace("Mr Ash", "main"))
    with pytest.raises(InputError, match=rf"x\{suffix}.*has the name of a room"):
        mss_multi.load(path)


def test_a_quota_for_a_specialty_and_its_owner_is_not_read_back_as_the_owners_alone(tmp_path):
    instance = one_day(quotas=[Quota(["eyes", "Mr Ash"], most=1)], goals=["split days"])
    mss_multi.save(instance, tmp_path / "tables")
    assert mss_multi.load(tmp_path / "tables").quotas == instance.quotas


def test_somebody_with_two_specialties_is_two_owners_in_one_room_at_a_time(tmp_path):
    instance = loader(tmp_path)(
        Owners=[["Owner", "Specialty"], ["Ms Doe", "hips"], ["Ms Doe", "ears"]],
        Absences=[["Specialty", "Weekday"], ["Ms Doe", "Friday"]],
    )
    both = {"Ms Doe (hips)", "Ms Doe (ears)"}
    assert instance.owners.keys() == both
    assert {(it.most, it.specialties == both) for it in instance.quotas} == {(1, True), (0, True)}
