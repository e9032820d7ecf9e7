"""Runs the page on 127.0.0.1."""

import logging
import socket
import threading
import time
import webbrowser
from contextlib import suppress
from pathlib import Path
from urllib.parse import urlencode

import uvicorn

from checker.audit.wall_text import NAME
from checker.errors import InputError, Problem
from checker.web.app import create_app
from checker.web.uploads import delete_uploads

HOST, USUAL_PORT = "127.0.0.1", 8765


def run(port: int | None, rules: list[Path], folder: Path | None, *, open_browser: bool) -> None:
    app = create_app(rules)
    wanted = {"token": app.state.audits.token}
    try:
        listener = _listener(port)
    except OSError as error:
        cause = f"port {port} cannot be used: {error.strerror}"
        raise InputError(Problem(cause, "Choose another with --port.")) from None
    with listener:
        if folder:
            audit = app.state.audits.get(folder.parent if folder.name == NAME else folder)
            with audit.in_use():
                audit.start()
            wanted["folder"] = str(audit.storage.folder)
        # What follows the # is sent to no server, and the page takes the token out of its address.
        address = f"http://{HOST}:{listener.getsockname()[1]}/#{urlencode(wanted)}"
        print(f"nailcheck is at {address} until you press Ctrl+C.", flush=True)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        _serve(uvicorn.Server(uvicorn.Config(app, log_level="warning", ws="none")), listener)


def _listener(port: int | None) -> socket.socket:
    if port is None:  # the browser keeps its list of recent audits for one port
        with suppress(OSError):
            return socket.create_server((HOST, USUAL_PORT))
    return socket.create_server((HOST, port or 0))


def _serve(server: uvicorn.Server, listener: socket.socket) -> None:
    """In the main thread, uvicorn would take Ctrl-C for itself, and wait for every check to end."""
    errors: list[BaseException] = []

    def serve() -> None:
        try:
            server.run([listener])
        except BaseException as error:
            errors.append(error)

    thread = threading.Thread(target=serve, daemon=True)
    try:
        thread.start()
        while thread.is_alive():
            time.sleep(0.2)
    finally:
        logging.disable()  # a request that is cut off needs no log entry
        delete_uploads()
    raise RuntimeError("the server ended by itself") from next(iter(errors), None)
