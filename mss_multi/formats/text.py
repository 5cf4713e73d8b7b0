"""Reading a file as text, in any usual encoding and with any line endings."""

import codecs
import re
import unicodedata
from itertools import islice
from pathlib import Path

from mss_multi.model import InputError

MAX_FILE_BYTES = 200 * 2**20

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_PACKED = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1")  # how .xlsx and .xls files start
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")
# Signs that text is not Western European. In such text, accented letters stand among plain letters,
# and symbols do not stand inside words.
_NOT_WESTERN = re.compile(
    r"[À-ÖØ-öø-ÿ]{4}|[A-Za-z][^\x00-\x7f\w‘’‚“”„–—…´·°\xa0\xad][A-Za-z]|[a-z][³¹¼½¾][a-z]"
    r"|[A-Za-z]¨|[ÂÃ][\xa0-\xbf]"  # as GBK looks, and UTF-8 with a stray byte elsewhere
)
# What text in a two-byte code page looks like when it is decoded as Windows-1252. Each pattern is
# rare in Western text, but possible.
_ACCENTED, _SIGN = "[À-ÖØ-öø-ÿŠŒŽšœžŸ]", "[¢-©¬®-´¶-¹¼-¾×÷•™]"
_LIKE_TWO_BYTES = re.compile(
    rf"(?<![^\W\d_])[µªº]*{_ACCENTED}[µªº]*(?:{_ACCENTED}|[µªº])+(?![^\W\d_])"  # no plain letter
    rf"|{_ACCENTED}{_SIGN}|{_SIGN}{_ACCENTED}|{_SIGN}[µªº¡¿«»]|[µªº¡¿«»]{_SIGN}"
    rf"|(?<![A-Za-z])(?:{_ACCENTED}[¡¿\xad]|[¡¿«»\xad]{_ACCENTED}(?![\w ])|{_SIGN}{{2}})"
    r"|[^\x00-\x7f\xa0]{4}|[ƒˆ‰˜‹›†‡‚][^\x00-\x3f]|[^\x00-\x3f][ƒˆ‰˜†‡]"
    r"|[ŠŒŽšœžŸ][^\x00-\x3fA-Za-z]|[‘’“”•–—][@\[-`{-~]|(?<!\w)[¤¥¦¨ª¬\xad][A-z]"
)
_TWO_BYTE_PAGES = ("gbk", "cp932", "cp949", "cp950")


def read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise InputError(f"{path}: this is a folder, where a file is expected")
        with path.open("rb") as file:
            megabytes = iter(lambda: file.read(2**20), b"")  # a pipe or a device has no size
            data = b"".join(islice(megabytes, (MAX_FILE_BYTES >> 20) + 1))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"{path}: the file is larger than the limit of {MAX_FILE_BYTES >> 20} MB")
    return data


def read_text(path: Path, *, may_be_empty: bool = False) -> str:
    if (data := read_bytes(path)).startswith(_PACKED):
        raise InputError(f"{path}: this is not text; if it is a workbook, end its name with .xlsx")
    if data.startswith(b"%PDF-") and b"%%EOF" in data[-1024:]:
        raise InputError(f"{path}: a PDF cannot be read; give the file that it was made from")
    try:
        text = _decode(data)
    except UnicodeError:
        raise InputError(
            f"{path}: the text is neither Unicode nor Western European (Windows-1252), "
            "and its code page (such as GBK, Shift JIS or Korean) cannot be told; save it as UTF-8"
        ) from None
    text = text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n")
    text = text.replace("\r", "\n").rstrip("\x1a\x00")
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise InputError(f"{path}:{line}: a control character; is this a text file?")
    if not text.strip() and not may_be_empty:
        raise InputError(f"{path}: the file is empty")
    return unicodedata.normalize("NFC", text)


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if data[start:400:2].count(0) > len(data[:400]) // 4:
            return data.decode(encoding)
    try:
        return data.decode()
    except UnicodeDecodeError:
        text = data.decode("cp1252")
    if _NOT_WESTERN.search(text):
        raise UnicodeError
    if any(_fits(data, page) for page in _TWO_BYTE_PAGES) and _LIKE_TWO_BYTES.search(text):
        raise UnicodeError
    return text


def _fits(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True
