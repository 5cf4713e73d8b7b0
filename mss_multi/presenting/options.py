"""The repair options side by side: what each one changes, and what it gains."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from mss_multi.presenting.changes import WallChange, wall_changes
from mss_multi.presenting.pages import render_page
from mss_multi.presenting.scorecard import Scorecard, Table, scorecard
from mss_multi.presenting.view import View


class Option(NamedTuple):
    number: int
    changed: str
    changes: list[WallChange]
    """Option 1 is compared with the schedule in force, and each later option with option 1."""
    card: Scorecard
    """It compares the option with the same schedule as `changes` does."""

    @property
    def title(self) -> str:
        return f"Choice {self.number}: {self.changed}"

    @property
    def lead(self) -> str:
        if self.number > 1:
            return "The same as choice 1, with these further changes"
        return (
            "The changes that the rules need"
            if self.changes
            else "The schedule in force needs no change"
        )

    @property
    def gains(self) -> list[str]:
        return self._scores("better") or ["a better balance between the wishes, by their weights"]

    @property
    def drawbacks(self) -> list[str]:
        """The figures that get worse. Only those without a ceiling can, such as one ward's peak."""
        return self._scores("worse")

    @property
    def transfers(self) -> str:
        """Who loses and who gains over the whole plan, the losers first."""
        return ", ".join(
            f"{held.specialty} {held.change:+,}"
            if held.unit == "sessions"
            else f"{held.specialty} {round(held.change / 60, 1):+g} h"
            for held in self.card.holdings
            if held.change
        )

    def _scores(self, trend: str) -> list[str]:
        return [
            f"{score.label}: {score.before.text.partition(' of ')[0]} to {score.now.text}"
            for score in self.card.scores
            if score.before and score.trend == trend
        ]


class Options:
    """Repairs of one schedule in force. The first has the fewest changes."""

    def __init__(self, views: Sequence[View], remark: str) -> None:
        first = views[0]
        self.problem, self.losses, self.remark = first.instance, first.losses, remark
        self._title = first.instance.title or Path(first.instance.name).stem
        self._unchanged = scorecard(self.problem, first.schedule, first.schedule)
        """Gives the order of the table's rows. Other scorecards put worse scores first."""
        self.options = [
            Option(
                number,
                view.changes_counted,
                view.wall_changes
                if view is first
                else wall_changes(self.problem, first.schedule, view.schedule, view.rota),
                view.scorecard
                if view is first
                else scorecard(self.problem, view.schedule, first.schedule),
            )
            for number, view in enumerate(views, 1)
        ]

    @property
    def table(self) -> Table:
        """Every measure, for the schedule in force and for each choice."""
        cards = [{score.label: score for score in option.card.scores} for option in self.options]
        order = [score.label for score in self._unchanged.scores]
        rows = [
            [label, first.before.text if first.before else "", *(c[label].now.text for c in cards)]
            for label in order
            for first in [cards[0][label]]
        ]
        # Measures of change have no figure under "In force", and come first.
        rows.sort(key=lambda row: bool(row[1]))
        return Table(["Measure", "In force", *(f"Choice {o.number}" for o in self.options)], rows)

    def page(self, files: Sequence[Sequence[tuple[str, str]]]) -> str:
        """`files` has the name and the address of each file of each choice."""
        return render_page(
            "options.html.jinja", self.problem, title=self._title, repair_options=self, files=files
        )
