"""Fills the HTML templates of this package, with users' text escaped."""

from pathlib import Path

from mss_multi.model import Instance, Period


def render_page(template: str, instance: Instance, **values: object) -> str:
    """Every page also gets the instance's `plan` in words."""
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    return environment.get_template(template).render(
        plan=instance.describe(Period(1, instance.last_day + 1)),
        **values,
    )
