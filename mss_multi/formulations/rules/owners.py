"""Owners need no limit: `Sessions.allowed` keeps each to the rooms that take its specialty."""

from collections.abc import Iterator

from mss_multi.formulations.pieces import HardRule, Limit, Sessions, hard_rule


@hard_rule
class OwnersRooms(HardRule):
    rules = ("owner",)

    def limits(self, sessions: Sessions) -> Iterator[Limit]:
        return iter(())
