import pytest

import mss_multi
from mss_multi import InputError

START = "specialty(a). operatingRoom(1,a). needed(a,1,1,9).\n"


@pytest.fixture
def sessions(tmp_path):
    def count(text, **constants):
        (tmp_path / "case.lp").write_text(START + text)
        return mss_multi.load(tmp_path / "case.lp", constants).session_count

    return count


@pytest.mark.parametrize(
    "text",
    [
        "sessionN(1,131072*32768+3,1).",
        "sessionN(1,2**32+3,1).",
        "sessionN(1,2147483647+2147483647+5,1).",
        "sessionN(1,-2147483647-2147483646,1).",
        "sessionN(1,0x100000003,1).",
        "#const a=1024. #const b=a*a. sessionN(1,b*4096+3,1).",
        "#const n=4**16+3. sessionN(1,n,1).",
        "sessionN(1,(0;4)*1073741824+3,1).",
        "sessionN(1,N,1) :- N = |-8|/2*1073741824+3.",
    ],
)
def test_arithmetic_that_would_wrap_around_is_refused(sessions, text):
    with pytest.raises(InputError, match=r"case\.lp:2: .* too large: clingo's integers end"):
        sessions(text)


def test_a_constant_counts_with_the_value_that_is_given(sessions):
    text = "#const n=65536*65536. sessionN(1,n*n+1,1)."
    assert sessions(text, n=2) == 5
    for value in (65536, "65536*65536+2"):
        with pytest.raises(InputError, match=r"case\.lp.* too large"):
            sessions(text, n=value)


@pytest.mark.parametrize(
    "term", ["2147483647-2147483644", "46340*46340\\7", "2**30/2**29+1", "(-1)**1000*3", "0x3"]
)
def test_arithmetic_that_fits_is_read(sessions, term):
    assert sessions(f'sessionN(1,3,1). p({term}). q("65536*65536", 2*f(1), 1/0).') == 3
