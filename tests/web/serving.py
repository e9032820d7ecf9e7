"""The page's server within this process, and a browser's way of waiting for it."""

import socket
import threading
from contextlib import contextmanager

import uvicorn

from checker.web.app import create_app


@contextmanager
def serving(rules=()):
    """Yield the address, and the token of the routes that write."""
    app = create_app(list(rules))
    server = uvicorn.Server(uvicorn.Config(app, log_config=None, ws="none"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        (thread := threading.Thread(target=server.run, args=([listener],), daemon=True)).start()
        try:
            yield f"http://127.0.0.1:{listener.getsockname()[1]}/", app.state.audits.token
        finally:
            server.should_exit = True
            thread.join(30)


@contextmanager
def opened(browser, address):
    """Yield a page that must get through the test without an error in its scripts."""
    with browser.new_context() as context:
        page, errors = context.new_page(), []
        page.set_default_timeout(120_000)
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(address)
        yield page
    assert errors == []


def saved(page):
    page.wait_for_selector("#app[aria-busy=false]")


def drop(page, files):
    given = [{"name": n, "mimeType": "", "buffer": t.encode()} for n, t in files.items()]
    page.set_input_files("#files", given)


def show(page, view):
    page.click(f"[data-view={view}]")
    page.wait_for_selector(f".panes.{view}")
    saved(page)
