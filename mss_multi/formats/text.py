"""Bytes to text, for every reader: any usual encoding, any line ends."""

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
# In Western European text, accented letters stand among plain ones, and symbols outside words.
_NOT_WESTERN = re.compile(
    r"[À-ÖØ-öø-ÿ]{4}|[A-Za-z][^\x00-\x7f\w‘’‚“”„–—…´·°\xa0\xad][A-Za-z]|[a-z][³¹¼½¾][a-z]"
    r"|[A-Za-z]¨|[ÂÃ][\xa0-\xbf]"  # as GBK looks, and UTF-8 with a stray byte elsewhere
)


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
        raise InputError(f"{path}: this is no text; if it is a workbook, end its name with .xlsx")
    try:
        text = _decode(data)
    except UnicodeError:
        raise InputError(
            f"{path}: the text is neither Unicode nor Western European (Windows-1252), "
            "and its code page cannot be told; save it as UTF-8"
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
    return text
