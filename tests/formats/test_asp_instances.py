import pytest

import mss_multi
from mss_multi import InputError, Period, Target
from tests.support.cases import published

CLEAN = """% café
#const days = 3.
specialty("Général"; skin).
operatingRoom(1,("Général"; skin)).
sessionN(1,2,1..days).
targetShare("Général",50,10,1,31).
"""


@pytest.fixture
def read(tmp_path):
    def load(content, **constants):
        data = content if isinstance(content, bytes) else content.encode()
        (tmp_path / "case.lp").write_bytes(data)
        return mss_multi.load(tmp_path / "case.lp", constants)

    return load


def test_clingos_own_language_is_read(read, caplog):
    instance = read(CLEAN + "inactive(1,D) :- sessionN(_,_,D), D \\ 2 = 0.", days=5)
    assert instance.rooms[0].open_days == ((1, 2), (3, 2), (5, 2))
    assert instance.targets == (Target("Général", 50, 10, Period(1, 31)),)
    assert not caplog.messages


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends_read_as_the_clean_file(read, encoding, line_end):
    assert read(CLEAN.replace("\n", line_end).encode(encoding)) == read(CLEAN)


@pytest.mark.parametrize(
    ("facts", "open_days"),
    [
        ("sessionN(1,1..3,2).", ((1, 2), (2, 3), (3, 2))),
        ("#const s_max=2. #const s_count=6. sessionN(1,3,1..3).", ((1, 3), (2, 3), (3, 2))),
        ("#const s_count=3.", ((1, 2), (2, 1))),
    ],
)
def test_the_sessions_of_the_published_conventions(read, facts, open_days):
    assert read(CLEAN + facts).rooms[0].open_days == open_days


@pytest.mark.parametrize(
    ("facts", "warning"),
    [
        ("sessionN(2,2,1).", "no operatingRoom fact"),
        ("operatingRoom(1,skn).", '"skn" (did you mean "skin"?): not a declared specialty'),
        ("#const s_max=1.", "though s_max is 1"),
        ("targetShare(skin,5,5,40,50).", "1 period without sessions"),
        ("targetShare(skin,5,1,31).", "targetShare/4 is ignored"),
        ("inactiv(1,2).", "did you mean inactive?"),
        ("inactive(9,2).", "inactive closes nothing"),
        ("inactive(1,1/0).", "so clingo drops the fact"),
    ],
)
def test_a_slip_is_warned_of_once(read, caplog, facts, warning):
    read(CLEAN + facts)
    (message,) = caplog.messages
    assert warning in message


def test_a_constant_that_the_file_lacks_is_warned_of(read, caplog):
    read(CLEAN, day=9)
    assert 'no constant "day" (did you mean "days"?)' in caplog.text


def test_a_misspelt_room_in_a_published_file_is_warned_of(caplog):
    for path in published("rescheduling").glob("sc1_*.lp"):
        mss_multi.load(path)
    assert '"SALA OCUL." (did you mean "SALA OCUL. PIANO 5"?)' in caplog.text


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "the file is empty"),
        ("% nothing", "no sessions"),
        (CLEAN.replace("targetShare", "% "), "no targets"),
        (CLEAN + "oops(", r":\d: syntax error"),
        (CLEAN + "targetShare(skin,5,5,9,9).", "must be less than its END"),
        (CLEAN + "targetShare(skin,101,5,1,9).", "from 0 to 100"),
        (CLEAN + "targetShare(skin,(4;5),5,1,9).", "two different targets"),
        (CLEAN + "needed(skin,5,1,9).", "both targets and needs"),
        (CLEAN + "targetShare(skin,lots,5,1,9).", "TARGET must be a whole number"),
        (CLEAN + "specialty(é).", ":7: .* only inside a name in straight quotes"),
        (CLEAN + "\0 a.", ":7: a control character"),
        (CLEAN + "{ inactive(1,1) }.", "depends on a choice"),
        (CLEAN + "#program later.", "would hide everything"),
        (CLEAN + "#script (python)\nopen('ran', 'w')\n#end.", ":7: #script is never run"),
        (CLEAN + '#include "../other.lp".', "only files in or below this folder"),
        (CLEAN + "sessionN(1,2,4294967297).", "too large"),
        (CLEAN + "sessionN(1,2,1..2000000000).", "too large"),
        (CLEAN + "#const n=2000000000. p(1..n).", "too large"),
        (CLEAN + "p((-2147483647-1)/(-1)).", "clingo cannot evaluate it"),
        (CLEAN + "unusable(1,2).", "needs the schedule in force"),
        (CLEAN + "mssFormat(5).", "a later release"),
    ],
    ids=lambda value: value[-30:],
)
def test_bad_input_is_refused_with_the_file_and_the_cause(read, text, cause, monkeypatch):
    monkeypatch.setattr("mss_multi.formats.asp.grounding.MOST_MEGABYTES", 150)  # sooner reached
    with pytest.raises(InputError, match=rf"case\.lp.*{cause}"):
        read(text)


def test_included_files_are_read_and_their_errors_placed(read, tmp_path):
    (tmp_path / "parts").mkdir()
    part = tmp_path / "parts/rest.lp"
    part.write_text(CLEAN + '#include "../case.lp".', encoding="utf-16")
    assert read('#include "parts/rest.lp".') == read(CLEAN)
    part.write_text("a.\nb c.")
    with pytest.raises(InputError, match=r"rest\.lp:2: syntax error"):
        read('\n\n\n#include "parts/rest.lp".')


@pytest.mark.slow
def test_a_million_sessions_load(read):
    text = "specialty(a). operatingRoom(1..500,a). sessionN(1..500,2,1..1000). needed(a,1,1,9)."
    assert read(text).session_count == 1_000_000
