"""The commands. Each imports what it needs when it runs, so that --help answers at once."""

import click

from mss_multi.cli import comparing, converting, planning
from mss_multi.cli.common import CONTEXT, run


class _InOrder(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)


@click.group(cls=_InOrder, context_settings=CONTEXT)
@click.version_option(package_name="mss-multi")
def commands() -> None:
    """Plan, check and repair a hospital's Master Surgical Schedule.

    To begin, run `mss-multi template` and then `mss-multi solve hospital.xlsx`. To compare solvers,
    see `mss-compare --help`.

    An INSTANCE describes a hospital and what is asked of its schedule. It is an .xlsx workbook, a
    folder of CSV files, a .json file or an .lp file.
    """


for _command in (
    converting.template,
    planning.solve,
    planning.validate,
    planning.explain,
    planning.reschedule,
    converting.convert,
    converting.generate,
    converting.export,
    converting.decode,
    comparing.backends,
    comparing.report,
    comparing.suite,
    comparing.best,
):
    commands.add_command(_command)


def main() -> None:
    run(commands, "mss-multi")


def compare_main() -> None:
    run(comparing.compare, "mss-compare")
