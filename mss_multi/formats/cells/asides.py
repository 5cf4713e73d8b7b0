"""The parts of a workbook that openpyxl and calamine do not read for us.

These are comments, text boxes, the print header and footer, and the merged cells of .ods files.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterable, Iterator
from importlib import import_module
from typing import Any

from mss_multi.formats.cells.sheet import Cell, Sheet

PAGE_HEADER = "the page header"
_ODS = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_PRINT_CODE = re.compile(r'&(?:"[^"]*"|K[0-9A-F]{6}|\d+|[A-Z])')  # a font, a page number...
_BEFORE_A_THREAD = re.compile(r"^\[Threaded comment].*?Comment:", re.DOTALL)


def xlsx_asides(archive: zipfile.ZipFile, sheet_part: str) -> Iterator[tuple[str, str]]:
    """Yield the place and the text of each comment and text box of one sheet."""
    folder, name = posixpath.split(sheet_part)
    for relation in _parsed(archive, f"{folder}/_rels/{name}.rels").findall("*"):
        if relation.get("Type", "").endswith(("/comments", "/drawing")):
            target = posixpath.normpath(posixpath.join(folder, relation.get("Target", "")))
            part = _parsed(archive, target.lstrip("/"))
            for comment in part.findall(".//{*}comment"):
                yield comment.get("ref"), _BEFORE_A_THREAD.sub("", "".join(comment.itertext()))
            yield from (("a text box", _paragraphs(box)) for box in part.findall(".//{*}txBody"))


def page_margin_texts(header_and_footer: Any) -> Iterator[tuple[str, str]]:
    for part in header_and_footer:
        text = _PRINT_CODE.sub(" ", part.text or "").replace("&&", "&")
        if not re.fullmatch(r"(?i)(page|of|\W)*", text):
            yield PAGE_HEADER if part.tag.endswith("Header") else "the page footer", text


def add_ods_extras(sheets: Iterable[Sheet], data: bytes) -> None:
    if not zipfile.is_zipfile(io.BytesIO(data)):
        return
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        content = _parsed(archive, "content.xml")
    tables = {table.get(f"{_ODS}name"): table for table in content.iter(f"{_ODS}table")}
    for sheet in (sheet for sheet in sheets if sheet.name in tables):
        areas = []
        for top, left, cell in _ods_cells(tables[sheet.name]):
            height, width = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if height * width > 1:
                areas.append((top, left, top + height - 1, left + width - 1))
            for comment in cell.findall("{*}annotation"):
                sheet.asides.append((Cell(sheet, top, left).address, _paragraphs(comment)))
        sheet.merge(areas)


def _ods_cells(table: Any) -> Iterator[tuple[int, int, Any]]:
    top = 1
    for row in table.iter(f"{_ODS}table-row"):
        left = 1
        for cell in row:
            yield top, left, cell
            left += _count(cell, "columns-repeated")
        top += _count(row, "rows-repeated")


def _count(element: Any, what: str) -> int:
    return int(element.get(f"{_ODS}number-{what}", 1))


def _paragraphs(element: Any) -> str:
    return " ".join("".join(paragraph.itertext()) for paragraph in element.findall("{*}p"))


def _parsed(archive: zipfile.ZipFile, part: str) -> Any:
    """Parse an XML file of the archive. A missing file is treated as an empty one."""
    content = archive.read(part) if part in archive.namelist() else b"<empty/>"
    return import_module("defusedxml.ElementTree").fromstring(content)
