"""JSON in and out."""

import json
from typing import Any

from rest_framework import exceptions, negotiation, parsers, renderers

from portal.web.responses import to_json

MAX_JSON_BYTES = 16 * 2**20


class Renderer(renderers.JSONRenderer):
    def render(self, data: Any, accepted_media_type: Any = None, renderer_context: Any = None) -> bytes:
        return b"" if data is None else to_json(data).encode() + b"\n"


class Parser(parsers.JSONParser):
    def parse(self, stream: Any, media_type: Any = None, parser_context: Any = None) -> Any:
        if int(parser_context["request"].META.get("CONTENT_LENGTH") or 0) > MAX_JSON_BYTES:
            raise exceptions.ParseError("A JSON body is at most 16 MiB.")
        try:
            data = super().parse(stream, media_type, parser_context)
            json.dumps(data, ensure_ascii=False).encode()
        except RecursionError:
            raise exceptions.ParseError("The JSON is nested too deeply.") from None
        except UnicodeError:
            raise exceptions.ParseError("The JSON holds half of a surrogate pair.") from None
        return data


class AlwaysJson(negotiation.DefaultContentNegotiation):
    """Ignores the Accept header, since a download's `Accept: text/csv` is no reason to refuse it."""

    def select_renderer(self, request: Any, renderers: Any, format_suffix: Any = None) -> Any:
        return renderers[0], renderers[0].media_type
