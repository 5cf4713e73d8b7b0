"""The neutral model as ASP facts, for an encoding of linear constraints over digits."""

from mss_translators.digits import Digits
from mss_translators.linear import LinearModel, Sum

_LARGEST_SUM = 2**31 - 1


class AspFacts:
    """The facts' optimum plus `offset` is the model's."""

    def __init__(self, model: LinearModel) -> None:
        self.digits = Digits(model)
        lines = [f"digit(1..{self.digits.count})."]
        for digits, is_ladder in zip(self.digits.of, self.digits.is_ladder, strict=True):
            if is_ladder and len(digits) > 1:
                lines.append(f"rung({min(digits) + 1}..{max(digits)}).")
        for number, (terms, low, high) in enumerate(model.constraints):
            side = self._expand(Sum(terms))
            lines += (f"term({number},{digit},{weight})." for digit, weight in side.terms.items())
            if low is not None:
                lines.append(f"atLeast({number},{low - side.constant}).")
            if high is not None:
                lines.append(f"atMost({number},{high - side.constant}).")
        objective = self._expand(model.single_objective())
        lines += (f"cost({digit},{weight})." for digit, weight in objective.terms.items())
        self.offset = objective.constant
        self.text = "\n".join(lines) + "\n"

    def _expand(self, expression: Sum) -> Sum:
        expanded = self.digits.expand(expression)
        if sum(map(abs, expanded.terms.values())) > _LARGEST_SUM:
            raise OverflowError("a sum of the model does not fit clingo's 32-bit integers")
        return expanded
