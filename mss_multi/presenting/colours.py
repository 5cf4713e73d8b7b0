"""The colours of the specialties. An owner has that of its specialty."""

from itertools import cycle

from mss_multi.model import Instance
from mss_multi.presenting.holdings import unused_name

CLOSED_COLOUR, EMPTY_COLOUR = "D9D9D9", "FFFFFF"
PALETTE = (
    *("9CC7F0", "FFE680", "A8DDA0", "F7A8A8", "CDB0EE", "FFC285", "8FE0DA", "FBD0EA"),
    *("D4C4A0", "D5EE7A", "FF7DB9", "FF8769", "5FFFC3", "AFAF5F", "F59BF5", "5FAFFF"),
    *("87C35F", "AF9BFF", "5FFFEB", "91AFA5", "AFA5B9", "A5FFA5", "5FB99B", "EB9BC3"),
)
"""Light enough for black text. Any two differ by 20 or more in CIELAB, where 2 is just visible."""


def colours_of(instance: Instance) -> dict[str, str]:
    names = [it for it in instance.assignable if it not in instance.owners]
    colours = dict(zip(names, cycle(PALETTE), strict=False))
    if (unused := unused_name(instance)) in colours:
        colours[unused] = EMPTY_COLOUR
    return {name: colours[instance.specialty_of(name)] for name in instance.assignable}
