"""`monier serve`."""

import gc
from importlib.util import find_spec
from pathlib import Path

import click

from monier.cli.common import Refusal, catalogue, plugin_option


@click.command("serve")
@click.argument(
    "folder",
    default=".",
    type=click.Path(exists=True, file_okay=False, resolve_path=True, path_type=Path),
)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=0,
    metavar="N",
    help="The port to listen on; by default any free one.",
)
@plugin_option
def command(folder: Path, port: int, plugin_files: tuple[str, ...]) -> None:
    """Check members on a page in your browser.

    Only this computer can open the page. It reads no file outside FOLDER, and changes none.
    """
    if not (find_spec("starlette") and find_spec("uvicorn")):
        raise Refusal('the page needs more libraries: pip install "monier[serve]"')
    from monier.web.server import listening_socket, serve  # noqa: PLC0415

    def announce(address: str) -> None:
        click.echo(f"Open this address in your browser. Ctrl-C stops Monier.\n{address}")

    catalogue(plugin_files)
    try:
        listener = listening_socket(port)
    except OSError as error:
        raise Refusal(f"port {port} cannot be used; choose another, or leave out --port") from error
    gc.enable()
    with listener:
        serve(listener, folder, plugin_files, announce)
