"""What a resource can do beyond listing and showing. Each is declared once and served as a page and in the API."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import IO, Any, TypeVar

from django.http import HttpRequest

from portal.accounts.actor import Actor
from portal.accounts.roles import Can

F = TypeVar("F", bound=Callable[..., Any])
DEFAULT_BODY_BYTES = 32 * 2**20


@dataclass(frozen=True)
class Call:
    """
    What an endpoint is called with.

    `obj` is the record, already scoped to the actor. `data` is the cleaned form. `now` is the one reading of the clock.
    """

    actor: Actor
    obj: Any
    data: dict[str, Any]
    now: datetime
    request: HttpRequest
    form: Any = None


@dataclass(frozen=True)
class Outcome:
    """
    What an action returns when a record, a list of them or a dictionary is not enough.

    A page shows `message` and `warnings`, then goes to `url`, or to the record. With a `template` it renders that
    instead, with the form still filled in, as a preview needs. The API answers with `value`, and adds `extra`, `once`
    and `warnings` to it. `once` is never stored, so a replayed request does not get it again.

    The API reads a record afresh before answering with it. `is_as_stored` says that there is no need.
    """

    value: Any = None
    message: str = ""
    warnings: list[str] = field(default_factory=list)
    url: str = ""
    template: str = ""
    context: dict[str, Any] = field(default_factory=dict)
    extra: dict[str, Any] = field(default_factory=dict)
    once: dict[str, Any] = field(default_factory=dict)
    is_as_stored: bool = False


@dataclass(frozen=True, kw_only=True)
class Preview:
    """
    What an action would do. The API answers with `figures`, and a page includes `template` and asks to confirm.

    A page goes straight on unless it `needs_confirming`. With an `objection` it says that, and does not offer to go on.
    """

    figures: dict[str, Any]
    template: str
    confirm: str = "Confirm"
    needs_confirming: bool = True
    objection: str = ""


@dataclass(frozen=True)
class File:
    """A download. It is always served as an attachment, so that it never runs as a page."""

    name: str
    content: bytes | IO[bytes] | Iterable[bytes]
    content_type: str = "application/octet-stream"


@dataclass(frozen=True, kw_only=True)
class Endpoint:
    """What `action`, `report`, `download` or `page` declared of a resource's method."""

    kind: str
    title: str
    name: str = ""
    about: str = ""
    permission: Can | tuple[Can, ...] | None = None
    detail: bool = True
    form: Any = None
    serializer: Any = None
    returns: Any = None
    template: str = ""
    when: Callable[[Actor, Any], bool] | None = None
    preview: Callable[[Call, Callable[[], Any]], Preview | None] | None = None
    button: bool = True
    is_whole: bool = False  # For a report that must refuse a filter which it lacks, as every download does.
    max_bytes: int = DEFAULT_BODY_BYTES
    submit: str = ""  # The words of the form's button, where the title would not say what it does.
    in_shadow: str = ""  # What a shadow's page says in place of `about`, where that would be untrue there.

    @property
    def submit_label(self) -> str:
        edits = self.name == "update" or self.title.startswith("Edit")
        return self.submit or ("Save" if edits else self.title)

    @property
    def slug(self) -> str:
        return self.name.replace("_", "-")


def _declare(kind: str, title: str, options: dict[str, Any]) -> Callable[[F], F]:
    def mark(method: F) -> F:
        about = " ".join((method.__doc__ or "").split())
        method.endpoint = Endpoint(kind=kind, title=title, name=method.__name__, about=about, **options)  # type: ignore[attr-defined]
        return method

    return mark


def action(title: str, *, permission: Can | tuple[Can, ...], **options: Any) -> Callable[[F], F]:
    """
    A write, in one transaction: a form page, and a POST in the API. The docstring is shown on both.

    The names `create`, `update` and `delete` become POST on the collection, PATCH and DELETE. With `serializer`
    instead of `form` it takes nested JSON and is in the API only. `when(actor, obj)` only hides the button.
    `returns` describes an answer that is not our own record: `dict`, a serializer, `"units"` or `["units"]`.
    `preview(call, act)` says what calling `act` would do. The page then shows that first, and the API can ask for it.
    """
    return _declare("action", title, {"permission": permission, **options})


def report(title: str, **options: Any) -> Callable[[F], F]:
    """A read that returns a dictionary: JSON in the API, and on the page side `template`, or the same JSON."""
    return _declare("report", title, {"button": "template" in options, **options})


def download(title: str, **options: Any) -> Callable[[F], F]:
    """A read that returns a `File`. Its `form` reads the query string."""
    return _declare("download", title, options)


def page(title: str, **options: Any) -> Callable[[F], F]:
    """A page of its own design, for GET and POST, that returns a response. Give the API its powers as actions."""
    return _declare("page", title, options)
