"""The neutral model as weighted CNF."""

from collections import deque
from math import inf

from mss_translators.linear import LinearModel
from mss_translators.order import AtMost, OrderEncoding

_CLAUSES_A_BIT = 14  # what an adder needs for each set bit of a weight
_CLAUSES_A_SECOND = 300_000  # how many can be written and loaded in a second
# However much time one step of a search has, its budget of adder clauses lies between these.
_ALWAYS_WRITTEN, _NEVER_WRITTEN = 300_000, 2_000_000


class Cnf:
    """A model as hard clauses and weighted soft literals.

    The model's objective equals `offset` plus the weights of the soft literals that are false.
    """

    def __init__(self, model: LinearModel, seconds: float = inf) -> None:
        """Raises TimeoutError if a hurried model's adders would take most of the `seconds`."""
        encoding = OrderEncoding(model, seconds)
        if model.hurried and seconds < inf:
            weights = (weight for row in encoding.long_sums for weight in row.weights.values())
            affordable = min(max(seconds * _CLAUSES_A_SECOND, _ALWAYS_WRITTEN), _NEVER_WRITTEN)
            if _CLAUSES_A_BIT * sum(map(int.bit_count, weights)) > affordable:
                raise TimeoutError
        self.hinted = encoding.hinted()
        self.digits, self.offset = encoding.digits, encoding.offset
        self.variables, self.hard = encoding.variables, encoding.clauses
        self.soft = [(-literal, weight) for literal, weight in encoding.costs.items()]
        for long_sum in encoding.long_sums:
            self._add_adder(long_sum)
        if not all(self.hard):  # not every reader takes an empty clause
            self.variables += 1
            self.hard = [[self.variables], [-self.variables]]

    def _add_adder(self, long_sum: AtMost) -> None:
        """Add the weights in binary, column by column, and compare the sum with the bound."""
        weights, bound = long_sum
        if bound < 0:
            self.hard.append([])
        if not 0 <= bound < sum(weights.values()):
            return
        self.hard += ([-literal] for literal, weight in weights.items() if weight > bound)
        fitting = [(literal, weight) for literal, weight in weights.items() if weight <= bound]
        bits: list[int | None] = []
        carries: list[int] = []
        while carries or len(bits) < bound.bit_length():
            place = 1 << len(bits)
            column = deque([literal for literal, weight in fitting if weight & place] + carries)
            carries = []
            while len(column) > 1:
                digit, carry = self._add_up([column.popleft() for _ in range(min(len(column), 3))])
                column.append(digit)
                carries.append(carry)
            bits.append(column[0] if column else None)
        self._add_comparison(bits, bound)

    def _add_up(self, literals: list[int]) -> tuple[int, int]:
        """A half or full adder: the digit and the carry of two or three literals' sum."""
        self.variables += 2
        digit, carry = self.variables - 1, self.variables
        if len(literals) == 2:
            a, b = literals
            self.hard += (
                [-a, -b, carry], [a, -carry], [b, -carry],
                [a, b, -digit], [-carry, -digit], [-a, carry, digit], [-b, carry, digit],
            )  # fmt: skip
        else:
            a, b, c = literals
            self.hard += (
                [-a, -b, carry], [-a, -c, carry], [-b, -c, carry],
                [a, b, -carry], [a, c, -carry], [b, c, -carry],
                [-a, carry, digit], [-b, carry, digit], [-c, carry, digit], [-a, -b, -c, digit],
                [a, -carry, -digit], [b, -carry, -digit], [c, -carry, -digit], [a, b, c, -digit],
            )  # fmt: skip
        return digit, carry

    def _add_comparison(self, bits: list[int | None], bound: int) -> None:
        """Require the binary number `bits`, lowest bit first, to be at most `bound`.

        A bit that is None is always 0.
        """
        above: list[int] = []
        for place, bit in reversed(list(enumerate(bits))):
            if bound >> place & 1:
                if bit is None:
                    return
                above.append(-bit)
            elif bit is not None:
                self.hard.append([*above, -bit])
