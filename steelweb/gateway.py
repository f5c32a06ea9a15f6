"""Running a WSGI application under ASGI, which alone reports that a client has hung up."""

import asyncio
import re
import sys
from collections.abc import Awaitable, Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from tempfile import SpooledTemporaryFile
from threading import Event
from typing import IO, Any
from urllib.parse import unquote_to_bytes
from wsgiref.types import WSGIApplication

HUNG_UP = "steelweb.hung_up"  # In a request's environment: an Event, set when its client has gone.
BODY_IN_MEMORY = 1_000_000
Message = Mapping[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]


class Gateway:
    def __init__(self, application: WSGIApplication, threads: int, largest_body: int) -> None:
        self.application, self.largest_body = application, largest_body
        self.threads = ThreadPoolExecutor(threads)

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        hung_up = Event()
        with SpooledTemporaryFile(BODY_IN_MEMORY) as body:
            environ = _environ(scope) | {"wsgi.input": body, HUNG_UP: hung_up}
            stated = str(environ.get("CONTENT_LENGTH"))
            size = int(stated) if re.fullmatch("[0-9]{1,20}", stated) else 0
            # The application refuses a larger one by its header. A slow upload holds no thread.
            if size <= self.largest_body and not await _read(receive, size, body):
                return
            replying = asyncio.wrap_future(self.threads.submit(self._reply, environ))
            listening = asyncio.create_task(_listen(receive, hung_up))
            try:
                messages = await replying
            finally:
                listening.cancel()
        if not hung_up.is_set():
            for message in messages:
                await send(message)

    def _reply(self, environ: dict[str, Any]) -> list[Message]:
        start: dict[str, Any] = {"type": "http.response.start"}
        parts: list[bytes] = []

        def start_response(status: str, headers: list[tuple[str, str]], *_: Any) -> Any:
            start["status"] = int(status[:3])
            start["headers"] = [(k.encode(), v.strip().encode("latin-1")) for k, v in headers]
            return parts.append

        content = self.application(environ, start_response)
        try:
            parts.extend(content)
        finally:
            if hasattr(content, "close"):
                content.close()  # Django gives back this thread's database connection.
        return [start, {"type": "http.response.body", "body": b"".join(parts)}]


async def _read(receive: Receive, size: int, body: IO[bytes]) -> bool:
    """Whether the whole body came."""
    while body.tell() < size:
        message = await receive()
        body.write(message.get("body", b""))
        if not message.get("more_body"):
            break
    is_whole = body.tell() >= size
    body.seek(0)
    return is_whole


async def _listen(receive: Receive, hung_up: Event) -> None:
    while (await receive())["type"] != "http.disconnect":
        pass
    hung_up.set()


def _environ(scope: Message) -> dict[str, Any]:
    environ = {
        "REQUEST_METHOD": scope["method"],
        "SCRIPT_NAME": "",
        "PATH_INFO": unquote_to_bytes(scope["raw_path"]).decode("latin-1"),
        "QUERY_STRING": scope["query_string"].decode("latin-1"),
        "SERVER_NAME": scope["server"][0],
        "SERVER_PORT": str(scope["server"][1]),
        "SERVER_PROTOCOL": f"HTTP/{scope['http_version']}",
        "REMOTE_ADDR": scope["client"][0],
        "wsgi.version": (1, 0),
        "wsgi.url_scheme": scope["scheme"],
        "wsgi.errors": sys.stderr,
        "wsgi.multithread": True,
        "wsgi.multiprocess": True,
        "wsgi.run_once": False,
    }
    for name, raw in scope["headers"]:
        if b"_" in name:  # X_Forwarded_For must not pass for the proxy's X-Forwarded-For.
            continue
        key, value = name.decode("latin-1").upper().replace("-", "_"), raw.decode("latin-1")
        key = key if key in ("CONTENT_TYPE", "CONTENT_LENGTH") else f"HTTP_{key}"
        joiner = "; " if key == "HTTP_COOKIE" else ","
        environ[key] = f"{environ[key]}{joiner}{value}" if key in environ else value
    return environ
