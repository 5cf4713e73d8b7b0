"""Words and dates in six languages."""

import subprocess
import sys
from datetime import date

import mss_instances
import pytest

from mss_multi import InputError
from mss_multi.formats.cells.languages import half_day_of, month_of, weekday_of, yes_or_no
from mss_multi.formats.when.dates import Calendar

WEEKS = [
    "Monday Tues WED thurs. Fridays Sa sun",
    "lunedì MARTEDI mer giovedi' ven. sabato dom",
    "Mo Di Mi Do Fr Sa So",
    "montags Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag",
    "lun. mardi mercredi jeu. vendredi samedi dimanche",
    "lunes mar miercoles jueves vie sábados domingo",
    "segunda-feira terça qua. quinta-feira sexta sáb domingo",
]


@pytest.mark.parametrize("week", WEEKS)
def test_weekdays(week):
    assert [weekday_of(it, beside=week.split()) for it in week.split()] == [*range(7)]


@pytest.mark.parametrize(
    ("read", "words", "meaning"),
    [
        (month_of, "Jan gennaio Jänner janv. enero JANEIRO", 1),
        (month_of, "mar März marzo mars março", 3),
        (month_of, "August août aout ago", 8),
        (month_of, "Sept. set settembre septiembre", 9),
        (month_of, "jui ma Monday 3", None),
        (weekday_of, "Do Di T S March 1 Room", None),
        (half_day_of, "A.M. mornings mattina mattino Vormittag vorm. matin mañana manhã", 1),
        (half_day_of, "pm Afternoon pomeriggio nachmittags après-midi tarde", 2),
        (half_day_of, "noon midi Mittag sera night 1", None),
        (yes_or_no, "YES sì Ja oui sí sim WAHR", True),
        (yes_or_no, "No nein non não FAUX", False),
        (yes_or_no, "maybe o n/a", None),
    ],
)
def test_words(read, words, meaning):
    assert {word: read(word) for word in words.split()} == dict.fromkeys(words.split(), meaning)


@pytest.mark.parametrize(
    "text",
    [
        "1 marzo 2028",
        "mer 1° mar 2028",
        "Mittwoch, den 1. März 2028",
        "Mi, 01.03.2028",
        "le 1er mars 2028",
        "1 de marzo de 2028",
        "quarta-feira, 1.º de março de 2028",
        "1st of March 2028",
        "Mar 1, 2028 12:00 AM",
        "1.3.28",
    ],
)
def test_dates(text):
    assert Calendar(None).to_date(text) == date(2028, 3, 1)


def test_a_weekday_must_fit_its_date():
    with pytest.raises(InputError, match="2028-03-01 is a Wednesday"):
        Calendar(None).to_date("Thu 1 March 2028")


def test_dots_are_not_day_first_beside_a_date_that_says_otherwise():
    assert Calendar(None, ["03.25.2028"]).to_date("03.01.2028") == date(2028, 3, 1)


def test_english_tables_load_no_locale_data():
    code = "import sys, mss_multi; mss_multi.load(sys.argv[1]); print('babel' in sys.modules)"
    printed = subprocess.check_output([sys.executable, "-c", code, mss_instances.HOSPITAL])
    assert printed.strip() == b"False"
