"""`venuekit mock`: serve the mock exchange."""

import json
import signal
import threading
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import click

from venuekit.cli._group import BadInput, printable
from venuekit_mock import ControlError, MockExchange


@click.command("mock")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8700, show_default=True, help="0 picks a free one."
)
@click.option("--host", default="127.0.0.1", show_default=True, help="Off loopback, control needs the token.")
@click.option(
    "--scenario", type=click.Path(path_type=Path), metavar="FILE", help="A starting state, in YAML."
)
@click.option("--seed", type=int, help="Repeat a run exactly. The clock then moves only when advanced.")
@click.option("--rate-limits/--no-rate-limits", default=None, help="The venues' limits; on by default.")
@click.option("--token", envvar="VENUEKIT_MOCK_TOKEN", show_envvar=True, help="For the control routes.")
@click.option("--json", "as_json", is_flag=True, help="When ready, print one line: the URL and credentials.")
def command(as_json: bool, **options: Any) -> None:
    """Serve every API on one port, until interrupted."""
    stopped = threading.Event()
    with ExitStack() as stack:
        try:
            mock = stack.enter_context(MockExchange(**options))
        except ControlError as error:
            raise BadInput(printable(str(error))) from None
        except OSError as error:
            raise click.ClickException(str(error)) from None
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: stopped.set())
        # A token that the user chose is their secret; one that we made up, they need to be told.
        made_up = {"token": mock.token} if mock.token and not options["token"] else {}
        if as_json:
            click.echo(json.dumps({"url": mock.url, "credentials": mock.credentials} | made_up))
        else:
            _describe(mock, made_up.get("token"))
        while not stopped.wait(1):  # An endless wait would not see Ctrl+C on Windows.
            pass


def _describe(mock: MockExchange, token: str | None) -> None:
    click.echo(f"Mock exchange at {click.style(mock.url, bold=True)}  (Ctrl+C stops it)")
    click.echo(f"Control API: {mock.url}/_mock/openapi.json")
    if token:
        click.echo(f"Control token: {token}")
    click.echo("\nDummy credentials")
    for api, keywords in mock.credentials.items():
        click.secho(f"  {api}", bold=True)
        for name, value in keywords.items():
            click.echo(f"    {name:<20} {value}")
