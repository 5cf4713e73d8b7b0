"""The neutral model as WCNF, OPB and MPS. A file's optimum is the model's single objective."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from mss_translators.linear import LinearModel, Sum
from mss_translators.order import Digits


@dataclass(frozen=True)
class ModelFile:
    """A model as a file, with its variables numbered from 1.

    The last variable is fixed at 1, so that its coefficient can stand for a constant.
    """

    variables: int
    express: Callable[[Sum], Sum]
    """Rewrites an expression of the model in the file's variables."""
    comment_mark: str
    lines: list[str]
    too_large: str
    """Says which number is too large for the format's usual solvers. Empty if none is."""
    first_lines: tuple[str, ...] = ()
    integers: bool = False
    """Its variables are integers, not Booleans."""
    omitted_cost: int = 0
    """The part of the objective's constant that the format cannot state."""

    def text(self, comments: Iterable[str] = ()) -> str:
        remarks = (f"{self.comment_mark} {comment}" for comment in comments)
        return "\n".join([*self.first_lines, *remarks, *self.lines, ""])


def wcnf_file(model: LinearModel, *, old_form: bool) -> ModelFile:
    """Return the model as WCNF. `old_form` adds the "p wcnf" line, which was dropped in 2022."""
    from mss_translators.cnf import Cnf

    cnf = Cnf(model)
    true = cnf.variables + 1
    hard = [*cnf.hard, [true]]
    soft = [*cnf.soft, (-true, cnf.offset) if cnf.offset > 0 else (true, 1)]
    top = sum(weight for _, weight in soft) + 1
    lines = [f"c add {cnf.offset} to the cost"] if cnf.offset < 0 else []
    if old_form:
        lines.append(f"p wcnf {true} {len(hard) + len(soft)} {top}")
    mark = top if old_form else "h"
    lines += (f"{mark} {' '.join(map(str, clause))} 0" for clause in hard)
    lines += (f"{weight} {literal} 0" for literal, weight in soft)
    too_large = _beyond(63, top, "the weights' sum", "MaxSAT solvers") or _beyond(
        31, max(weight for _, weight in soft), "a weight", "clasp and other 32-bit solvers"
    )
    return ModelFile(
        true, cnf.digits.expand, "c", lines, too_large, omitted_cost=min(cnf.offset, 0)
    )


def opb_file(model: LinearModel, *, strict_header: bool = False) -> ModelFile:
    """Return the model as OPB.

    clasp refuses the header's two newer fields, `#equal=` and `intsize=`. So a second "*" turns
    them into a comment, unless `strict_header` is set.
    """
    digits = Digits(model)
    true = digits.count + 1

    def written(terms: dict[int, int]) -> str:
        return " ".join(f"{weight:+} x{digit}" for digit, weight in terms.items())

    lines = [f"+1 x{true} >= 1 ;"]
    for clause in digits.clauses():
        signs = {abs(literal): 1 if literal > 0 else -1 for literal in clause}
        lines.append(f"{written(signs)} >= {1 - sum(literal < 0 for literal in clause)} ;")
    widest = 2  # the largest sum of the absolute values of one constraint's numbers
    for terms, low, high in model.constraints:
        side = digits.expand(Sum(terms))
        for surplus in ([] if low is None else [side - low]) + (
            [] if high is None else [high - side]
        ):
            lines.append(f"{written(surplus.terms)} >= {-surplus.constant} ;")
            widest = max(widest, sum(map(abs, surplus.terms.values()), abs(surplus.constant)))
    objective = digits.expand(model.single_objective())
    costs = {**objective.terms, true: objective.constant}
    sizes = [*map(abs, costs.values())]
    bits = max(widest, sum(sizes)).bit_length()
    newer = f"{'' if strict_header else '* '}#equal= 0 intsize= {bits}"
    header = f"* #variable= {true} #constraint= {len(lines)} {newer}"
    too_large = _beyond(53, sum(sizes), "the weights' sum", "many solvers") or _beyond(
        31, max(widest, *sizes), "a weight or a constraint", "clasp and other 32-bit solvers"
    )
    lines.insert(0, f"min: {written(costs)} ;")
    return ModelFile(true, digits.expand, "*", lines, too_large, (header,))


def mps_file(model: LinearModel) -> ModelFile:
    """Return the model as free-form MPS. CBC reads that only if the first line says FREE."""
    objective = model.single_objective()
    bounds = [(low, high) for low, high, _ in model.variables] + [(1, 1)]
    costs = {**objective.terms, len(model.variables): objective.constant}
    rows, sides, entries = [" N cost"], [], defaultdict(list)
    for terms, low, high in model.constraints:
        senses = {"E": low} if low == high else {"G": low, "L": high}
        for sense, side in senses.items():
            if side is not None:
                row = f"r{len(rows)}"
                rows.append(f" {sense} {row}")
                sides.append(f" rhs {row} {side}")
                for index, weight in terms.items():
                    entries[index].append(f"{row} {weight}")
    lines = ["NAME model FREE", "ROWS", *rows, "COLUMNS", " start 'MARKER' 'INTORG'"]
    for index in range(len(bounds)):
        lines += (
            f" x{index + 1} {entry}" for entry in [f"cost {costs.get(index, 0)}", *entries[index]]
        )
    lines += [" end 'MARKER' 'INTEND'", "RHS", *sides, "BOUNDS"]
    for number, (low, high) in enumerate(bounds, 1):
        lines += [f" LO bound x{number} {low}", f" UP bound x{number} {high}"]

    def express(expression: Sum) -> Sum:
        return Sum({index + 1: w for index, w in expression.terms.items()}, expression.constant)

    largest = max(map(abs, model.bounds(objective)))
    too_large = _beyond(53, largest, "the objective", "the floating point of MIP solvers")
    return ModelFile(len(bounds), express, "*", [*lines, "ENDATA"], too_large, integers=True)


def _beyond(bits: int, number: int, what: str, readers: str) -> str:
    fits = number < 2**bits
    return "" if fits else f"{what} reaches {number:,}, but {readers} can hold only {bits} bits"
