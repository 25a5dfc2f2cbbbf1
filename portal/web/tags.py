"""Tags and filters that every template has without loading them."""

import re
from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django import template
from django.db.models import Model
from django.template.defaulttags import CsrfTokenNode
from django.utils.html import conditional_escape, format_html, format_html_join
from django.utils.safestring import SafeString, mark_safe
from django.utils.text import capfirst

from portal.kit import money
from portal.kit.calendar import LONDON, SettlementPeriod, iso
from portal.kit.glossary import GLOSSARY
from portal.web import guards
from portal.web.columns import Col
from portal.web.resource import url_of
from portal.web.responses import to_json

_AMOUNTS = ("amount", "total", "net", "earned", "payment", "difference", "value")  # The likeliest path first.
register = template.Library()
NONE = mark_safe('<span class="muted">–</span>')
ACRONYM = re.compile(rf"(?<![\w-])({'|'.join(GLOSSARY)})(?![\w-])")
TONES = {
    "good": "approved accepted active paid pass passed done published executed agreed issued validated available "
    "complete completed awarded complied sufficient delivered matched verified resolved true sound fixed",
    "bad": "rejected refused failed fail lost suspended overdue unavailable late revoked terminated short missed "
    "differs false at-risk recurred",
    "warn": "recovering notified reduced withheld queried pending submitted "
    "new open referred requested missing no-data partial raised",
    "busy": "queued checking scoring clearing running",
}
TONE = {word: tone for tone, words in TONES.items() for word in words.split()}


@register.filter
def pounds(amount: Decimal | str | None) -> str:
    return NONE if amount is None or amount == "" else money.pounds(Decimal(str(amount)))


@register.filter
def when(instant: datetime | str | None, precision: str = "") -> SafeString:
    """London's time, with UTC on hover. `precision` may be `period`, `time`, `seconds` or `exact`."""
    if not instant:
        return NONE
    moment = datetime.fromisoformat(instant) if isinstance(instant, str) else instant
    local = moment.astimezone(LONDON)
    clock = {"seconds": f"{local:%H:%M:%S}", "exact": f"{local:%H:%M:%S.%f}"[:-3]}.get(precision, f"{local:%H:%M}")
    text = clock if precision == "time" else f"{local.day} {local:%b %Y} {clock}"
    if precision == "period":
        text += f" · P{SettlementPeriod.containing(moment).number}"
    return format_html('<time datetime="{0}" title="{0} (UTC)">{1}</time>', iso(moment), text)


@register.filter
def explained(text: Any) -> SafeString:
    """Each acronym in plain text explains itself on hover."""
    return mark_safe(
        ACRONYM.sub(lambda m: f'<abbr title="{GLOSSARY[m[1]]}">{m[1]}</abbr>', conditional_escape(str(text)))
    )


@register.simple_tag
def badge(value: Any, label: Any = None, tone: str = "") -> SafeString:
    """A status by word and shape as well as colour. `tone` is `good`, `warn`, `bad`, `busy` or `plain`."""
    shown = label if label not in (None, value) else capfirst(str(value).replace("_", " ").replace("-", " "))
    return format_html('<span class="badge {}">{}</span>', tone or TONE.get(str(value).lower(), "plain"), shown)


@register.filter
def link(obj: Any) -> SafeString:
    url = url_of(obj)
    return format_html('<a href="{}">{}</a>', url, obj) if url else conditional_escape(obj)


@register.filter
def page_url(obj: Any) -> str:
    return url_of(obj)


@register.filter
def figure(value: Any) -> str:
    """A number without trailing zeros."""
    if value is None or value == "":
        return NONE
    if isinstance(value, float):
        value = round(value, 6)
    number = Decimal(str(value)).normalize() + 0  # Adding zero turns minus zero into zero.
    return f"{number:,f}".replace("-", "−")


@register.filter
def percent(share: Decimal) -> str:
    """A share as a percentage, not rounded, so that it is never shown as meeting a limit that it misses."""
    return f"{figure(share * 100)}%"


@register.simple_tag
def cell(column: Col, obj: Any, linked: bool = True) -> Any:
    """A column's value for one record, shown as the column's kind says, or else as suits its type."""
    value, label = column.read(obj)
    if value is None or value == "":
        return NONE
    if column.kind == "money":
        return pounds(value)
    if column.kind == "status":
        return badge(value, label, getattr(obj, f"{column.path}_tone", ""))
    if isinstance(value, Model):
        return link(value) if linked and value != obj else str(value)
    return _by_type(column, value, label)


def _by_type(column: Col, value: Any, label: Any) -> Any:
    if isinstance(value, datetime):
        return when(value, column.kind)
    if isinstance(value, date):
        return f"{value.day} {value:%b %Y}"
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, int | float | Decimal) and label == value:
        return str(value) if column.path in ("id", "pk") else figure(value)
    if isinstance(value, list):
        return explained(", ".join(map(str, value)))
    return explained(label) if column.kind == "code" else label


@register.filter
def heading(column: Col, model: Any) -> SafeString:
    return explained(column.heading(type(model) if isinstance(model, Model) else model.model))


@register.inclusion_tag("portal/web/table.html", takes_context=True)
def table(context: template.Context, listing: Any, sortable: bool = False) -> dict[str, Any]:
    sorted_by = listing.query.get("sort", "")
    amount = _amount_among(listing.columns)
    heads = [_head(column, listing.resource.model, sorted_by, sortable=sortable) for column in listing.columns]
    for head in heads:
        head["total"] = listing.totals.get(head["column"].path)
    if amount:
        _put_before_other_figures(heads, amount)
    return {"listing": listing, "heads": heads, "request": context.get("request")}


def _amount_among(columns: Sequence[Col]) -> Col | None:
    """The pounds that a row comes to, which a reader looks for first."""
    money = {column.path: column for column in columns[1:] if column.kind == "money"}
    return next((money[path] for path in (*_AMOUNTS, *money) if path in money), None)


def _put_before_other_figures(heads: list[dict[str, Any]], amount: Col) -> None:
    head = next(head for head in heads if head["column"] is amount)
    first_figure = next(position for position, other in enumerate(heads) if position and other["class"] == "num")
    heads.remove(head)
    heads.insert(first_figure, head | {"class": "num amount"})


def _head(column: Col, model: Any, sorted_by: str, *, sortable: bool) -> dict[str, Any]:
    """A column's heading. `sort` is what a click on it asks for, and `order` is how it is sorted now."""
    ascending = column.path
    descending = f"-{column.path}"
    head = {"column": column, "class": "", "sort": ""}
    head["order"] = {ascending: "ascending", descending: "descending"}.get(sorted_by, "")
    if column.aligns_right(model):
        head["class"] = "num"
    elif column.kind == "long":
        head["class"] = "long"
    if sortable and column.sort_path(model):
        head["sort"] = descending if sorted_by == ascending else ascending
    return head


@register.simple_tag
def chart(figure: Any = None, *, label: str, src: str = "", zoom: bool = False) -> SafeString:
    """A Plotly figure, given or fetched from `src`. With `zoom`, zooming fetches it again with `from` and `to`."""
    return format_html(
        '<figure class="chart" aria-label="{}" data-figure="{}" data-src="{}"{}></figure>',
        label,
        to_json(figure) if figure else "",
        src,
        " data-zoom" if zoom else "",
    )


@register.inclusion_tag("portal/web/fields.html")
def fields(form: Any) -> dict[str, Any]:
    shown = [field for field in form.visible_fields() if field.name not in getattr(form, "drawn_elsewhere", ())]
    folded = [field for field in shown if field.name in getattr(form, "advanced", ())]
    return {
        "form": form,
        "plain": [field for field in shown if field.name not in getattr(form, "advanced", ())],
        "folded": folded,
        "unfolded": getattr(form, "unfolded", False) or any(field.errors or field.value() for field in folded),
    }


@register.simple_tag(takes_context=True)
def csrf_token(context: template.Context) -> SafeString:
    """Takes the place of Django's tag, so that no form can be written without the fields of `guards`."""
    fields = guards.hidden_fields(context.get("request")).items()
    hidden = format_html_join("", '<input type="hidden" name="{}" value="{}">', fields)
    return format_html("{}{}", CsrfTokenNode().render(context), hidden)
