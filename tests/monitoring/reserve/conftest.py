import threading
import time
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace
from urllib.parse import parse_qsl, urlsplit

import pytest


@pytest.fixture
def elexon(monkeypatch):
    """A local stand-in for Insights. `faults` are served first, then `answer(path, query)`."""
    state = SimpleNamespace(requests=[], faults=[], answer=lambda path, query: b"[]")

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            url = urlsplit(self.path)
            state.requests.append((url.path.removeprefix("/api"), dict(parse_qsl(url.query))))
            fault = state.faults.pop(0) if state.faults else 200
            if fault == "hang":
                return time.sleep(0.6)
            body = state.answer(*state.requests[-1])
            self.send_response(200 if fault == "cut" else fault)
            self.send_header("Content-Length", str(len(body) + (fault == "cut")))
            if fault == 429:
                self.send_header("Retry-After", "17")
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *args):
            pass

    for port in range(8250, 8300):
        with suppress(OSError):
            server = ThreadingHTTPServer(("127.0.0.1", port), Handler)
            break
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    state.url = f"http://127.0.0.1:{port}/api"
    yield state
    server.shutdown()
    server.server_close()
