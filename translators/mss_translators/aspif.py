"""The neutral model as a ground ASP program, in clingo's intermediate format (aspif).

It is written ground because grounding the same rules from facts takes longer than solving them.
"""

from mss_translators.ground import check_fits
from mss_translators.order import OrderEncoding


def aspif_text(encoding: OrderEncoding) -> str:
    """A free choice of atoms, constraints on it, and its cost. Each digit is shown as a number."""
    atoms = range(1, encoding.variables + 1)
    lines = ["asp 1 0 0", " ".join(map(str, (1, 1, len(atoms), *atoms, 0, 0)))]
    denial = [str(-literal) for literal in (0, *atoms, *(-atom for atom in reversed(atoms)))]
    lines += [  # nearly all clauses have two or three literals, and this is the hot loop
        f"1 0 0 0 3 {denial[it[0]]} {denial[it[1]]} {denial[it[2]]}"
        if len(it) == 3
        else f"1 0 0 0 2 {denial[it[0]]} {denial[it[1]]}"
        if len(it) == 2
        else f"1 0 0 0 {len(it)} {' '.join([denial[literal] for literal in it])}"
        for it in encoding.clauses
    ]
    lines += (f"1 0 0 1 {bound + 1} {_pairs(weights)}" for weights, bound in encoding.long_sums)
    lines += (f"7 1 {abs(it)} {1 if it > 0 else -1} 0 0" for it in encoding.hinted())  # signs
    if encoding.costs:
        lines.append(f"2 0 {_pairs(encoding.costs)}")
    lines += (f"4 {len(str(digit))} {digit} 1 {digit}" for digit in atoms[: encoding.digits.count])
    return "\n".join([*lines, "0\n"])


def _pairs(weights: dict[int, int]) -> str:
    check_fits(sum(weights.values()), 32, "clingo")
    return " ".join([str(len(weights)), *(f"{x} {weight}" for x, weight in weights.items())])
