"""Workbooks to sheets. They are opened in a child, since a small file can unpack to gigabytes."""

import io
import logging
import warnings
import zipfile
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

from mss_multi.formats.tables.sheet import Sheet
from mss_multi.formats.text import read_bytes
from mss_multi.isolation import WARM
from mss_multi.model import InputError

MOST_UNPACKED_MB = 200
_MOST_MEGABYTES = 800
_SECONDS = 120
_VALUES_ONLY = (
    "only its values can be read: what is struck through or hidden counts, an error is an empty "
    "cell, merged cells may count once, and 0.2 as a share is 20 %; "
    "save it as a new .xlsx workbook to have these checked"
)

_log = logging.getLogger("mss_multi")


def read_workbook(path: Path) -> list[Sheet]:
    """Its kind is told by its content, whatever its name."""
    if not (data := read_bytes(path)):
        raise InputError(f"{path}: the file is empty")
    if (unpacked := _unpacked_megabytes(data)) >= MOST_UNPACKED_MB:
        raise InputError(f"{path}: it unpacks to {unpacked:,} MB; the limit is {MOST_UNPACKED_MB}")
    with WARM.borrow("openpyxl", _xlsx) as sandbox:
        task = partial(_sheets, str(path), data)
        ending = sandbox.call(task, seconds=_SECONDS, megabytes=_MOST_MEGABYTES)
    if ending.kind in ("timeout", "memout"):
        raise InputError(f"{path}: too large to open within {_SECONDS} s and {_MOST_MEGABYTES} MB")
    if ending.kind != "returned":
        _log.debug("%s: %s", path, ending.message)
        raise InputError(
            f"{path}: it is damaged, protected by a password, or no workbook; "
            "if a spreadsheet opens it, save it from there as a new .xlsx workbook"
        )
    read: tuple[list[Sheet], bool] = ending.value
    sheets, with_formats = read
    if not with_formats:
        _log.warning("%s: %s", path, _VALUES_ONLY)
    return sheets


def _unpacked_megabytes(data: bytes) -> int:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return sum(member.file_size for member in archive.infolist()) >> 20
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return 0  # an .xls file is not packed


def _xlsx() -> Any:
    return import_module("mss_multi.formats.tables.xlsx")


def _sheets(path: str, data: bytes, xlsx: Any, _: object) -> tuple[list[Sheet], bool]:
    warnings.simplefilter("ignore")
    try:
        return xlsx.read_sheets(path, data), True
    except Exception as error:  # openpyxl raises all kinds
        unsafe = import_module("defusedxml").DefusedXmlException
        if isinstance(error.__cause__ or error, (MemoryError, unsafe)):
            raise
    from mss_multi.formats.tables import values_only

    return values_only.read_sheets(path, data), False
