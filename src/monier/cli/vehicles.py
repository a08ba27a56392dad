"""`monier vehicles`."""

import click


@click.command("vehicles")
def command() -> None:
    """List the bundled vehicles."""
