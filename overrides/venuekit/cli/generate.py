"""`venuekit generate`."""

from pathlib import Path

import click

from venuekit_generator import project


@click.command("generate")
@click.argument("spec", required=False, type=click.Path(dir_okay=False, path_type=Path))
@click.option(
    "--out", type=click.Path(file_okay=False, path_type=Path), help="The folder for SPEC's package."
)
@click.option("--package", help="The name of SPEC's package. By default it comes from the spec's title.")
@click.option("--api", "apis", multiple=True, help="Regenerate only this API.")
@click.option("--check", is_flag=True, help="Write nothing, and exit 1 if the output is out of date.")
def command(
    spec: Path | None, out: Path | None, package: str | None, apis: tuple[str, ...], check: bool
) -> None:
    """Regenerate a checkout's generated/ from its specs/, or with SPEC --out DIR, generate from any spec."""
    if spec and out and not apis:
        changed = project.generate_spec(spec, out, package, check=check)
    elif not (spec or out or package):
        changed = project.generate_checkout(project.find_checkout(Path.cwd()), apis, check=check)
    else:
        raise click.UsageError("SPEC and --out go together; --package needs them, and --api excludes them.")
    for name in changed:
        click.echo(f"{'stale' if check else 'wrote'}: {name}")
    if not changed:
        click.echo("Up to date.")
    elif check:
        raise click.ClickException("the generated files are out of date; regenerate, and remove any strays")
