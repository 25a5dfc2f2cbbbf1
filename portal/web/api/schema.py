"""A last pass over the OpenAPI description."""

from typing import Any

GROUPS = {
    "Check delivery": "Upload data, and read what each period earned and why.",
    "Get paid": "Statements, invoices, comparisons and disputes.",
    "Sell": "Auctions, bids, prices and contracts.",
    "Run contracts": "Baselines, outages, instructions, alerts and the operator's decisions.",
    "Provide STOR": "Tenders, declarations, call-offs and backing sheets.",
    "Set up units": "Assets, units, tests and applications.",
    "Manage the company": "Signing up, people, tokens and webhooks.",
}
MEANINGS = {
    "400": "The request, or a file in it, was refused. Nothing was changed.",
    "401": "The token is missing, unknown, revoked or expired.",
    "403": "The role or the token lacks the scope.",
    "404": "There is no such record, or it is another company's.",
    "409": "It clashes with a record, or reuses an Idempotency-Key.",
    "411": "The body was sent in chunks, without a Content-Length.",
    "413": "The request is too large.",
    "415": "The body is not of a type that the route takes.",
    "429": "Too many requests. Wait for Retry-After.",
    "503": "Something that Deadband depends on is failing. Repeat the request.",
}
_POUNDS = {"type": "string", "format": "decimal"}
_INSTANT = {"type": "string", "format": "date-time", "nullable": True}
PREVIEW = {
    "type": "object",
    "required": ["preview", "amount", "periods", "changes"],
    "properties": {
        "preview": {"type": "boolean"},
        "summary": {"type": "string"},
        "amount": _POUNDS | {"description": "The change in the provider's pay."},
        "periods": {"type": "integer"},
        "first": _INSTANT,
        "last": _INSTANT,
        "untried_from": _INSTANT | {"description": "Where the preview stopped, if the span was too long to try."},
        "needs_approval": {"type": "boolean"},
        "warnings": {"type": "array", "items": {"type": "string"}},
        "changes": {
            "type": "array",
            "items": {
                "type": "object",
                "properties": {
                    "unit": {"type": "string"},
                    "item": {"type": "string"},
                    "start": _INSTANT,
                    "before": _POUNDS,
                    "after": _POUNDS,
                    "difference": _POUNDS,
                    "status_before": {"type": "string"},
                    "status_after": {"type": "string"},
                },
            },
        },
    },
}


def describe_previews(result: dict[str, Any], **_: Any) -> dict[str, Any]:
    """Adds the answer to `preview=true`, which is a 200, to each write that takes it."""
    result["components"]["schemas"]["Preview"] = PREVIEW
    for operation in (operation for path in result["paths"].values() for operation in path.values()):
        if not any(parameter["name"] == "preview" for parameter in operation.get("parameters", ())):
            continue
        schema: dict[str, Any] = {"$ref": "#/components/schemas/Preview"}
        if usual := operation["responses"].get("200"):
            schema = {"anyOf": [usual["content"]["application/json"]["schema"], schema]}
        operation["responses"]["200"] = {"content": {"application/json": {"schema": schema}}, "description": ""}
    return result


def share_errors(result: dict[str, Any], **_: Any) -> dict[str, Any]:
    """Describes each error once, not under every operation."""
    shared = result["components"].setdefault("responses", {})
    shared["414"] = {
        "description": "The path and query are over 4,000 bytes. The web server answers this, not in JSON."
    }
    for operation in (operation for path in result["paths"].values() for operation in path.values()):
        operation["responses"]["414"] = {"$ref": "#/components/responses/414"}
        for status, meaning in MEANINGS.items():
            if response := operation["responses"].get(status):
                shared[status] = response | {"description": meaning}
                operation["responses"][status] = {"$ref": f"#/components/responses/{status}"}
    return result


def for_readers(result: dict[str, Any], **_: Any) -> dict[str, Any]:
    """Lists the groups in the menu's order, and drops the serializers' docstrings, which are written for the code."""
    result["tags"] = [{"name": job, "description": about} for job, about in GROUPS.items()]
    for component in result["components"]["schemas"].values():
        component.pop("description", None)
    return result
