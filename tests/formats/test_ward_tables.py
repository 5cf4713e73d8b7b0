"""The cycle, the wards and the stays, as a planner types them."""

import pytest

import mss_multi
from mss_multi import InputError, Ward

SETTINGS = "Setting,Value\nFirst day,1\nLast day,14\nCycle,"
STAYS = "Specialty,Ward,Patients a session,Mean stay (days),Beds by day\n"
TABLES = {
    "settings": SETTINGS,
    "rooms": "Room,eyes,skin\nA,x,x",
    "opening": "Room,Monday,Tuesday,Wednesday,Thursday,Friday\nA,2,2,2,2,2",
    "wards": "Ward,Beds\nEast,12",
}


@pytest.fixture
def load(tmp_path):
    def with_tables(**tables):
        for name, text in (TABLES | tables).items():
            (tmp_path / f"{name}.csv").write_text(text)
        return mss_multi.load(tmp_path)

    return with_tables


@pytest.mark.parametrize(
    ("text", "days"), [("", None), ("Weekly", 7), ("every 2 Weeks", 14), ("10 days", 10)]
)
def test_the_cycle_is_in_weeks_or_days(load, text, days):
    assert load(settings=SETTINGS + text).cycle == days


@pytest.mark.parametrize(
    ("cells", "profile"),
    [
        ("2,2.5,", [200, 200, 100]),
        ('"1,5",2 days,', [150, 150]),
        ("4,0.5,", [200]),
        ("0.3333,3,", [33, 34, 33]),
        (",,2; 1.2; 0", [200, 120, 0]),
        (',,"2, 1.2"', [200, 120]),
        (',,"0; 1,5"', [0, 150]),
    ],
)
def test_a_stay_becomes_hundredths_of_a_bed(load, cells, profile):
    assert load(stays=f"{STAYS}Skin,east,{cells}").wards == (Ward("East", {"skin": profile}, 12),)


@pytest.mark.parametrize(
    ("table", "text", "message"),
    [
        ("settings", SETTINGS + "2", "B4: expected weeks or days"),
        ("settings", SETTINGS + "0 days", "B4: the cycle must be 1 to"),
        ("wards", "Ward,Beds\nEast,1\neast,2", 'A3: "east" has two rows'),
        ("wards", "Ward,Beds\nEast,20000", "B2: the number of beds"),
        ("stays", STAYS + "skin,Eats,1,1,", 'B2: there is no ward .*did you mean "East"'),
        ("stays", STAYS + "skin,East,1,,", "D2: fill in either"),
        ("stays", STAYS + "skin,East,1,1,1", "C2: fill in either"),
        ("stays", STAYS + "skin,East,-1,1,", "C2: expected a number of patients"),
        ("stays", STAYS + "skin,East,1,400,", "D2: expected a number of days from 0 to 366"),
        ("stays", STAYS + 'skin,East,,,"2,1"', "E2: .* could separate days or mark decimals"),
        ("stays", STAYS + "skin,East,,,2; many", 'E2: .* found "many"'),
        ("stays", STAYS + "skin,East,,,1\nskin,East,,,2", 'A3: "skin" has two rows'),
        ("goals", "Goal\noff pattern", "A2: .* needs a cycle"),
    ],
)
def test_a_fault_is_named_with_its_cell(load, table, text, message):
    with pytest.raises(InputError, match=f"{table}.csv, cell {message}"):
        load(**{table: text})
