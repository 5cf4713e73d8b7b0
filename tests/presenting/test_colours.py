from itertools import combinations
from math import dist

from mss_multi.presenting.colours import PALETTE, colours_of
from tests.support.clinic import clinic

_RGB_TO_XYZ = ((0.4339, 0.3762, 0.1899), (0.2126, 0.7152, 0.0722), (0.0178, 0.1095, 0.8727))
"""From linear sRGB, relative to its white."""


def cielab(colour):
    channels = [it / 255 for it in bytes.fromhex(colour)]
    linear = [((it + 0.055) / 1.055) ** 2.4 for it in channels]  # none is near black
    x, y, z = (
        sum(a * b for a, b in zip(row, linear, strict=True)) ** (1 / 3) for row in _RGB_TO_XYZ
    )
    return 116 * y - 16, 500 * (x - y), 200 * (y - z)


def test_any_two_colours_can_be_told_apart_and_all_bear_black_text():
    assert min(dist(cielab(one), cielab(other)) for one, other in combinations(PALETTE, 2)) >= 19.5
    assert min(cielab(it)[0] for it in PALETTE) > 65


def test_an_owner_has_its_specialtys_colour():
    colours = colours_of(clinic(owners={"Mr Ash": "skin"}))
    assert colours["Mr Ash"] == colours["skin"] != colours["eyes"]
