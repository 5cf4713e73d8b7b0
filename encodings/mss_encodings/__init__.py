"""The ASP encodings of mss-multi. Plain clingo runs each of them."""

from pathlib import Path


def read(name: str) -> str:
    return Path(__file__).with_name(f"{name}.lp").read_text(encoding="utf-8")
