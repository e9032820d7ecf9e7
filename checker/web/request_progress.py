"""Tracks each request's progress, stops it when its reader leaves, and reports its faults."""

import asyncio
import sys

from fastapi import Request, Response
from fastapi.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from checker.faults import details, fault
from checker.progress import Stopped, Watcher, watched_by
from checker.translation import directed, translated, using_language
from checker.web.problems import problems_for

_LONG = ("/audit/state", "/audit/result", "/audit/columns")  # besides what is posted


class WorkMiddleware:
    """Gives each request a Watcher, stops it when its reader leaves, and answers a fault."""

    def __init__(self, app: ASGIApp, running: list[Watcher]) -> None:
        self._app, self._running = app, running

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        watcher, has_answered = Watcher(), False
        listeners: list[asyncio.Task[None]] = []

        async def listen() -> None:
            watcher.has_left = (await receive())["type"] == "http.disconnect"

        async def receiving() -> Message:
            message = await receive()
            if message["type"] == "http.request" and not message.get("more_body"):
                listeners.append(asyncio.create_task(listen()))
            return message

        async def sending(message: Message) -> None:
            nonlocal has_answered
            has_answered = True
            await send(message)

        if scope["method"] == "POST" or scope["path"] in _LONG:
            self._running.append(watcher)
        if scope["path"] in _LONG:  # nothing else would read its empty body, or hear it leave
            await receiving()
        try:
            with watched_by(watcher):
                await self._app(scope, receiving, sending)
        except Stopped:
            await Response(status_code=204)(scope, receive, send)
        except asyncio.CancelledError:
            raise
        except BaseException as error:  # a panic in a library written in Rust is no Exception
            answer = _answer_to(error, Request(scope))
            if not has_answered:
                await answer(scope, receive, send)
        finally:
            if watcher in self._running:
                self._running.remove(watcher)
            for listener in listeners:
                listener.cancel()


def _answer_to(error: BaseException, request: Request) -> Response:
    problem = fault(error)
    print(f"{details(error)}error: {problem}", file=sys.stderr, flush=True)
    return problems_for(request, [problem], 500)


def progress_of(running: list[Watcher], language: str) -> Response:
    """Return the current step of the latest request that is still awaited."""
    awaited = [watcher for watcher in running if not watcher.has_left]
    with using_language(language):
        text = directed(translated(awaited[-1].text)) if awaited else ""
    return JSONResponse({"busy": bool(awaited), "text": text})
