"""`venuekit spec`."""

import json

import click

from ._api import Api


@click.command("spec")
@click.argument("api")
def command(api: str) -> None:
    """Print the bundled OpenAPI document of API, such as whitebit-v4, as JSON."""
    click.echo(json.dumps(Api(api).document, indent=2))
