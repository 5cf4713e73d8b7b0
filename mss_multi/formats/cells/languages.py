"""Weekdays, months, half-days and yes or no, in six languages.

Letter case, accents and dots do not matter. An ambiguous word is not recognised. English is
tried first, and only then is Babel's locale data (the Unicode CLDR) loaded.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from datetime import time
from functools import cache, lru_cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from babel import Locale

_LOCALES = ("it", "de", "de_AT", "fr", "es", "pt")
_WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday"
_MONTHS = "january february march april may june july august september october november december"
# Babel has no words for yes and no, so they are listed here, along with the words that spreadsheets
# use for TRUE and FALSE.
_YES = "yes y true si ja j oui sim s vero wahr vrai verdadero verdadeiro"
_NO = "no n false nein non nao falso falsch faux"
# English, and the usual Italian and German forms that the CLDR lacks.
_HALVES = {"morning": 1, "am": 1, "afternoon": 2, "pm": 2}
_HALVES |= {"mattino": 1, "matt": 1, "pom": 2, "vm": 1, "nm": 2}

_Words = Iterator[tuple[str, int]]
_Kind = Callable[["Locale"], _Words]


def weekday_of(text: str, beside: Iterable[str] = ()) -> int | None:
    """Return the weekday, with 0 for Monday, or None if the text is not clearly one weekday.

    The words `beside` the text may show the language. "Do" is German if it stands beside "Mo".
    """
    if len(meant := weekdays_meant(text)) < 2:
        return _only(meant)
    keys = {_key(word) for word in beside}
    fitting = [words for words in _vocabularies(_weekdays) if _key(text) in words]
    most = max((len(keys & words.keys()) for words in fitting), default=0)
    likeliest = (words for words in fitting if len(keys & words.keys()) == most)
    return _only({day for words in likeliest for day in words[_key(text)]})


def weekdays_meant(text: str) -> set[int]:
    """Every weekday that the word can stand for."""
    if _key(text).removesuffix("s") in _HALVES:
        return set()
    english = _starting(_WEEKDAYS, _key(text).removesuffix("s"), letters=2)
    return english or _meanings(_weekdays, text)


def month_of(text: str) -> int | None:
    """Return the month's number, with 1 for January, or None."""
    english = {at + 1 for at in _starting(_MONTHS, _key(text), letters=3)}
    return _only(english or _meanings(_months, text))


def half_day_of(text: str) -> int | None:
    """Return 1 for a morning, 2 for an afternoon, or None."""
    return _HALVES.get(_key(text).removesuffix("s")) or _only(_meanings(_half_days, text))


def yes_or_no(text: str) -> bool | None:
    key = _key(text)
    return True if key in _YES.split() else False if key in _NO.split() else None


@lru_cache(maxsize=4096)
def _key(text: str) -> str:
    return re.sub(r"[\s.'’\u0300-\u036f\u200b-]", "", unicodedata.normalize("NFKD", text).lower())


def _only(meanings: set[int]) -> int | None:
    return min(meanings) if len(meanings) == 1 else None


def _starting(names: str, key: str, letters: int) -> set[int]:
    return {
        at for at, name in enumerate(names.split()) if len(key) >= letters and name.startswith(key)
    }


def _meanings(kind: _Kind, text: str) -> set[int]:
    if not (key := _key(text)).isalpha():
        return set()
    forms = (key, key.removesuffix("s"))
    return {
        meaning
        for words in _vocabularies(kind)
        for form in forms
        for meaning in words.get(form, ())
    }


@cache
def _vocabularies(kind: _Kind) -> list[dict[str, set[int]]]:
    from babel import Locale

    vocabularies: list[dict[str, set[int]]] = [{} for _ in _LOCALES]
    for words, locale in zip(vocabularies, _LOCALES, strict=True):
        for word, meaning in kind(Locale.parse(locale)):
            words.setdefault(_key(word), set()).add(meaning)
    return vocabularies


def _weekdays(locale: "Locale") -> _Words:
    yield from _shortened(locale.days["format"]["wide"].items())
    yield from ((word, day) for day, word in locale.days["format"]["short"].items())


def _months(locale: "Locale") -> _Words:
    yield from _shortened(locale.months["format"]["wide"].items())
    yield from ((word, month) for month, word in locale.months["format"]["abbreviated"].items())


def _shortened(names: Iterable[tuple[int, str]]) -> _Words:
    return ((name[:end], meaning) for meaning, name in names for end in range(3, len(name) + 1))


def _half_days(locale: "Locale") -> _Words:
    """Yield the locale's words for the morning and the afternoon.

    Languages divide the day differently, so we take their words for 9, 11 and 15 o'clock.
    """
    from babel.dates import get_period_id

    for hour, half in ((9, 1), (11, 1), (15, 2)):
        period = get_period_id(time(hour), locale=locale)
        for context in ("format", "stand-alone"):
            for width in ("wide", "abbreviated"):
                if word := locale.day_periods[context][width].get(period):
                    yield word, half
