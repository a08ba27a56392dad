"""Runs the page on this computer alone."""

import secrets
import socket
from collections.abc import Callable
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory

import uvicorn

from monier.web.app import create_app
from monier.web.workspace import Workspace


def listening_socket(port: int) -> socket.socket:
    """Port 0 is any free one. Raises OSError."""
    listener = socket.create_server(("127.0.0.1", port))
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each answer waits 40 ms
    return listener


def serve(
    listener: socket.socket,
    folder: Path,
    plugin_files: tuple[str, ...],
    announce: Callable[[str], None],
) -> None:
    """Until it is interrupted. `announce` gets the page's address."""
    host, port = listener.getsockname()
    token = secrets.token_urlsafe(18)
    with chdir(folder), TemporaryDirectory(prefix="monier-") as uploads:
        app = create_app(Workspace(plugin_files), Path(uploads), port, token)
        config = uvicorn.Config(
            app,
            log_level="error",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=2,
        )
        announce(f"http://{host}:{port}/{token}/")
        uvicorn.Server(config).run([listener])
