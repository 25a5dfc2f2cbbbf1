"""What pages and the API share in answering."""

import json
from collections.abc import Iterator
from dataclasses import asdict, is_dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.core.serializers.json import DjangoJSONEncoder
from django.db import IntegrityError
from django.db.models import Model
from django.http import FileResponse, Http404, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.utils.http import content_disposition_header

from portal.accounts.actor import Actor
from portal.kit.calendar import iso
from portal.kit.errors import InputError, Refused, Unavailable
from portal.web.endpoints import Endpoint, File
from portal.web.resource import Resource

REFUSALS = (Refused, InputError, ValidationError, IntegrityError, Unavailable)


class Encoder(DjangoJSONEncoder):
    def default(self, o: Any) -> Any:
        if isinstance(o, datetime):
            return iso(o)
        if isinstance(o, Decimal):
            return f"{o:f}"
        if isinstance(o, Model):
            return getattr(o, getattr(o, "natural_field", "pk"))
        if is_dataclass(o) and not isinstance(o, type):
            return asdict(o)
        if hasattr(o, "tolist"):
            return o.tolist()
        return sorted(o) if isinstance(o, set | frozenset) else super().default(o)


def to_json(value: Any) -> str:
    """A value as JSON. NaN, which JSON lacks, becomes null, which a chart draws as a gap in its line."""
    try:
        return json.dumps(value, cls=Encoder, allow_nan=False)
    except ValueError:
        return json.dumps(json.loads(json.dumps(value, cls=Encoder), parse_constant=lambda _: None))


def admit(resource: Resource, endpoint: Endpoint | None, actor: Actor, pk: int | None) -> Any:
    """Checks the permission and returns the record. Another company's record does not exist."""
    actor.require(*resource.needs(endpoint))
    if pk is None:
        return None
    if pk >= 2**63 or (obj := resource.queryset(actor).filter(pk=pk).first()) is None:
        raise Http404
    return obj


def faults(error: Exception) -> Iterator[tuple[str | None, str]]:
    """Each field at fault, or None, with its message."""
    if isinstance(error, Refused):
        yield error.field, str(error)
    elif isinstance(error, Unavailable):
        yield None, str(error)
    elif isinstance(error, InputError):
        yield from ((None, str(problem)) for problem in error.problems)
    elif isinstance(error, ValidationError):
        found = error.message_dict if hasattr(error, "error_dict") else {NON_FIELD_ERRORS: error.messages}
        for name, messages in found.items():
            field = None if name == NON_FIELD_ERRORS else name
            yield from ((field, message) for message in messages)
    else:
        yield None, "This clashes with a record that exists, or was changed at the same moment. Look again and retry."


def file_response(file: File) -> HttpResponseBase:
    response: HttpResponseBase
    if isinstance(file.content, bytes):
        response = HttpResponse(file.content, content_type=file.content_type)
    elif hasattr(file.content, "read"):
        response = FileResponse(file.content, content_type=file.content_type)
    else:
        response = StreamingHttpResponse(file.content, content_type=file.content_type)
    name = "".join(c for c in file.name if c.isprintable() and c not in "/\\") or "file"
    response["Content-Disposition"] = str(content_disposition_header(True, name))
    response["Content-Security-Policy"] = "sandbox; default-src 'none'"
    response["Cache-Control"] = "private, no-store"
    return response
