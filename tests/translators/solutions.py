from mss_translators.linear import Sum


def all_solutions(model):
    """By backtracking, with no solver: each constraint is checked at its last variable."""
    partial = [()]
    for index, (low, high, _) in enumerate(model.variables):
        due = [it for it in model.constraints if max(it.terms) == index]
        partial = [(*values, value) for values in partial for value in range(low, high + 1)]
        for terms, least, most in due:
            sums = ((values, Sum(terms).value(values)) for values in partial)
            partial = [
                values
                for values, amount in sums
                if (least is None or least <= amount) and (most is None or amount <= most)
            ]
    return partial
