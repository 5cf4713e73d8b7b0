"""A ladder of repairs side by side: what each one changes, and what that buys."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from mss_multi.model import Instance, Level, Period, Schedule
from mss_multi.model.wording import counted
from mss_multi.presenting.changes import WallChange, sessions_lost, wall_changes
from mss_multi.presenting.scorecard import Scorecard, Table, scorecard
from mss_multi.validator import validate


class Option(NamedTuple):
    number: int
    changed: int
    changes: list[WallChange]
    """From the schedule in force for the first option, and from the first for the others."""
    card: Scorecard
    """With the same earlier schedule as the changes."""

    @property
    def title(self) -> str:
        return f"Choice {self.number}: {counted(self.changed, 'session')} changed"

    @property
    def lead(self) -> str:
        if self.number > 1:
            return "As choice 1, and then"
        return "The mending" if self.changes else "The schedule in force stands"

    @property
    def gains(self) -> list[str]:
        return [
            f"{score.label}: {score.before.text} to {score.now.text}"
            for score in self.card.scores
            if score.before and score.trend == "better"
        ]

    @property
    def transfers(self) -> str:
        """Who loses and who gains over the whole plan, the losers first."""
        return ", ".join(
            f"{holding.specialty} {holding.in_words()[3]}{' h' if holding.unit == 'minutes' else ''}"
            for holding in self.card.holdings
            if holding.change
        )


class Options:
    """The schedules mend the problem's schedule in force. The first has the fewest changes."""

    def __init__(self, problem: Instance, schedules: Sequence[Schedule], remark: str) -> None:
        assert problem.repair
        self.problem, self.remark = problem, remark
        self.losses = sessions_lost(problem, problem.repair.in_force, schedules[0])
        self.options = []
        for number, schedule in enumerate(schedules, 1):
            earlier = schedules[0] if number > 1 else problem.repair.in_force
            self.options.append(
                Option(
                    number,
                    validate(problem, schedule).measures[Level.CHANGES],
                    wall_changes(problem, earlier, schedule),
                    scorecard(problem, schedule, earlier),
                )
            )

    @property
    def table(self) -> Table:
        """Every measure, for the schedule in force and for each choice."""
        cards = [{score.label: score for score in option.card.scores} for option in self.options]
        rows = [
            [label, first.before.text if first.before else "", *(c[label].now.text for c in cards)]
            for label in cards[-1]
            for first in [cards[0][label]]
        ]
        rows.sort(key=lambda row: bool(row[1]))  # what counts change comes first
        return Table(["Measure", "In force", *(f"Choice {o.number}" for o in self.options)], rows)

    def page(self, files: Sequence[Sequence[tuple[str, str]]]) -> str:
        """`files` has the name and the address of each file of each choice."""
        import jinja2

        environment = jinja2.Environment(
            loader=jinja2.FileSystemLoader(Path(__file__).parent),
            autoescape=True,
            trim_blocks=True,
            lstrip_blocks=True,
            undefined=jinja2.StrictUndefined,
        )
        return environment.get_template("options.html.jinja").render(
            ladder=self,
            files=files,
            title=Path(self.problem.name).stem,
            plan=self.problem.describe(Period(1, self.problem.last_day + 1)),
        )
