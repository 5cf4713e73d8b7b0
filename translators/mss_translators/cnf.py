"""The neutral model as weighted CNF."""

from math import inf

from pysat.formula import IDPool
from pysat.pb import EncType, PBEnc

from mss_translators.ground import check_fits
from mss_translators.linear import LinearModel
from mss_translators.order import AtMost, OrderEncoding

_CLAUSES_A_BIT, _CLAUSES_A_SECOND = 14, 300_000  # of an adder; to write and load
_ALWAYS_WRITTEN, _NEVER_WRITTEN = 300_000, 2_000_000  # clauses, for one step of a search


class Cnf:
    """Hard clauses, and soft literals whose falsified weight plus `offset` is the objective."""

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
        weights, bound = long_sum
        check_fits(sum(weights.values()), 64, "PBLib")
        pool = IDPool(start_from=self.variables + 1)
        adder = PBEnc.atmost(
            list(weights), list(weights.values()), bound, vpool=pool, encoding=EncType.adder
        )
        self.hard += adder.clauses
        self.variables = max(self.variables, pool.top, adder.nv)
