"""`venuekit publish`."""

from pathlib import Path

import click

from venuekit_generator.publish import publish


@click.command("publish")
@click.option(
    "--out",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="The folder to write. Only files from an earlier publish are replaced.",
)
def command(out: Path) -> None:
    """Write each API's spec, signing guide, examples and kits for other languages, and a reference site."""
    for api in publish(out):
        click.echo(f"{api.id} {api.info['version']}: {len(api.samples)} operations")
    click.echo(f"Open {click.format_filename(out / 'index.html')}")
