"""A valid body for any form, made from its own fields."""

from datetime import timedelta

from django import forms
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db.models import Model
from django.utils import timezone

from portal.web.forms import as_typed

LATER = {"end", "last_day", "closes_at"}


def tomorrow(hour=11, days=1):
    """An instant, as a form takes it. In winter, 11:00 starts an EFA block, in London's time and in UTC alike."""
    return as_typed(timezone.localtime().replace(hour=hour, minute=0) + timedelta(days=days))


def _choice(field):
    if isinstance(field, forms.ModelChoiceField):
        first = field.queryset.first()
        value = first and field.prepare_value(first)
    else:
        value = next((value for value, _ in field.choices if value != ""), None)
    is_many = isinstance(field, forms.MultipleChoiceField | forms.ModelMultipleChoiceField)
    return [value] if is_many else value


def _made_up(name, field):
    days = 2 if name in LATER else 1
    if isinstance(field, forms.ChoiceField):
        return _choice(field)
    if isinstance(field, forms.IntegerField):
        return str(max(1, field.min_value or 1))
    for kind, value in (
        (forms.FileField, ("notes.txt", b"Some notes.")),
        (forms.DateTimeField, tomorrow(days=days)),
        (forms.DateField, tomorrow(days=days)[:10]),
        (forms.BooleanField, True),
        (forms.EmailField, "someone@elsewhere.example"),
    ):
        if isinstance(field, kind):
            return value
    return "Walked"[: getattr(field, "max_length", None)]


def _plain(value):
    if isinstance(value, Model):
        return str(getattr(value, getattr(value, "natural_field", "pk")))
    if isinstance(value, list):
        return [_plain(each) for each in value]
    if hasattr(value, "hour") and hasattr(value, "year"):
        return as_typed(value)
    return value if isinstance(value, bool | tuple | dict) else str(value)


def body_for(form, given):
    """Each field's initial value, or else a made-up one if it is required. A file is a pair of name and bytes."""
    body = {}
    for name, field in form.fields.items():
        value = given.get(name, form[name].value())
        if value in (None, "", []) and field.required:
            value = _made_up(name, field)
        if value not in (None, "", []):
            body[name] = _plain(value)
    return body


def has_files(body):
    return any(isinstance(value, tuple) for value in body.values())


def as_posted(body):
    """As a browser sends it: an unticked box is left out."""
    return {
        name: SimpleUploadedFile(*value) if isinstance(value, tuple) else value
        for name, value in body.items()
        if value is not False
    }
