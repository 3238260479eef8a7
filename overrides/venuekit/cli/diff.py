"""`venuekit diff`."""

import click

from venuekit_generator.diff.report import FORMATS
from venuekit_generator.diff.sources import compare_sources


@click.command("diff")
@click.argument("old")
@click.argument("new")
@click.option("--format", "form", type=click.Choice(list(FORMATS)), default="text", show_default=True)
@click.option("--vendor", is_flag=True, help="NEW is the vendor's own file: compare only the wire.")
def command(old: str, new: str, form: str, vendor: bool) -> None:
    """Say what changed from OLD to NEW, whom it breaks, and which version comes next.

    Each is a spec file, a folder of specs, a git revision (REV or REV:path), or the id of an installed API.

    Exits 1 on a breaking change, and 2 on bad input.
    """
    results = compare_sources(old, new, vendor=vendor)
    click.echo(FORMATS[form](results))
    if any(result.level == "major" for result in results):
        raise SystemExit(1)
