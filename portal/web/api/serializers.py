"""A resource's JSON, and the schema of a form."""

from copy import deepcopy
from datetime import UTC
from decimal import Decimal
from functools import cache
from typing import Any

from django import forms
from django.db import models
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from portal.web.forms import FilesField
from portal.web.resource import Resource


class InstantField(serializers.DateTimeField):
    def default_timezone(self) -> Any:
        return UTC


@extend_schema_field({})
class AnyField(serializers.JSONField):
    pass


@extend_schema_field({"type": "string", "format": "decimal"})
class WorkedOutDecimalField(serializers.ReadOnlyField):
    """A model's property that gives a Decimal. It goes out as a string, like every other exact figure."""


LIMITS_ON_INPUT = ("min_value", "max_value", "validators", "min_length")
# Each simple kind of form field, with the serializer field that describes it. A subclass comes before its base.
SIMPLE_FIELDS: tuple[tuple[type[forms.Field], Any], ...] = (
    (forms.FloatField, serializers.FloatField),
    (forms.IntegerField, serializers.IntegerField),
    (forms.BooleanField, serializers.BooleanField),
    (forms.DateTimeField, serializers.DateTimeField),
    (forms.DateField, serializers.DateField),
    (forms.FileField, serializers.FileField),
    (forms.JSONField, AnyField),
)
_fields_by_class: dict[type, dict[str, Any]] = {}


class RecordSerializer(serializers.ModelSerializer[Any]):
    """A related record is its id, or its natural name if it has one, as a unit has its identifier."""

    serializer_field_mapping = {
        **serializers.ModelSerializer.serializer_field_mapping,
        models.DateTimeField: InstantField,
        models.JSONField: AnyField,
        models.BigAutoField: serializers.IntegerField,
        models.BigIntegerField: serializers.IntegerField,
    }

    def get_fields(self) -> dict[str, Any]:
        """Copies of the class's fields, which take longer to work out from the model than a record takes to write."""
        kind = type(self)
        if kind not in _fields_by_class:
            _fields_by_class[kind] = super().get_fields()
        return deepcopy(_fields_by_class[kind])

    def build_relational_field(self, field_name: str, relation_info: Any) -> tuple[Any, dict[str, Any]]:
        options = {"read_only": True, "many": relation_info.to_many}
        if getattr(relation_info.model_field, "null", False):
            options["allow_null"] = True
        if natural := getattr(relation_info.related_model, "natural_field", None):
            return serializers.SlugRelatedField, {"slug_field": natural, **options}
        return serializers.PrimaryKeyRelatedField, options

    def build_property_field(self, field_name: str, model_class: Any) -> tuple[Any, dict[str, Any]]:
        getter = getattr(getattr(model_class, field_name), "fget", None)
        returns = getter.__annotations__.get("return") if getter else None
        if getter and returns in (Decimal, Decimal | None):
            return WorkedOutDecimalField, {"allow_null": returns is not Decimal, "help_text": getter.__doc__}
        return super().build_property_field(field_name, model_class)

    def build_standard_field(self, field_name: str, model_field: Any) -> tuple[Any, dict[str, Any]]:
        """These only ever go out, so limits on what may come in are left out of their schema."""
        kind, options = super().build_standard_field(field_name, model_field)
        kept = {name: value for name, value in options.items() if name not in LIMITS_ON_INPUT}
        if options.get("allow_blank") and kind in (serializers.EmailField, serializers.URLField):
            kind = serializers.CharField
        return kind, kept


@cache
def serializer_of(resource: Resource) -> Any:
    if resource.serializer:
        return resource.serializer
    meta = type("Meta", (), {"model": resource.model, "fields": ["id", *resource.fields], "validators": []})
    return type(f"{type(resource).__name__}RecordSerializer", (RecordSerializer,), {"Meta": meta})


def field_for(field: forms.Field, *, optional: bool = False) -> serializers.Field[Any, Any, Any, Any]:
    """Describes a form's field. The form itself does the checking."""
    required = field.required and field.initial is None and not optional
    options: dict[str, Any] = {"required": required, "help_text": field.help_text or None}
    if isinstance(field, forms.ModelMultipleChoiceField | forms.MultipleChoiceField):
        return serializers.ListField(child=_one_choice(field), **options)
    if isinstance(field, forms.ChoiceField):
        return _one_choice(field, **options)
    if isinstance(field, FilesField):
        return serializers.ListField(child=serializers.FileField(), **options)
    if isinstance(field, forms.DecimalField):
        return serializers.DecimalField(field.max_digits, field.decimal_places, **options)
    for form_kind, kind in SIMPLE_FIELDS:
        if isinstance(field, form_kind):
            return kind(**_bounds_of(field), **options)
    options["max_length"] = getattr(field, "max_length", None)
    return serializers.CharField(**options)


def _one_choice(field: forms.ChoiceField, **options: Any) -> serializers.Field[Any, Any, Any, Any]:
    """A record is chosen by its natural name or its id, and anything else from the field's fixed choices."""
    if isinstance(field, forms.ModelChoiceField):
        model = getattr(field.queryset, "model", None)
        chosen_by = getattr(model, "natural_field", field.to_field_name or "id")
        return serializers.IntegerField(**options) if chosen_by == "id" else serializers.CharField(**options)
    offered: Any = field.choices
    choices = [(value, label) for value, label in offered if value != ""]
    return serializers.ChoiceField(choices=choices, **options) if choices else serializers.CharField(**options)


def _bounds_of(field: forms.Field) -> dict[str, Any]:
    bounds = {name: getattr(field, name, None) for name in ("min_value", "max_value")}
    return {name: value for name, value in bounds.items() if value is not None}


def serializer_for_form(name: str, fields: dict[str, forms.Field], *, optional: bool = False) -> Any:
    described = {key: field_for(field, optional=optional) for key, field in fields.items()}
    return type(f"{name}Serializer", (serializers.Serializer,), described)


def list_choices(field: Any) -> None:
    """Has each choice within a serializer name the right values when it refuses a wrong one."""
    if isinstance(field, serializers.ChoiceField):
        offered = ", ".join(map(str, field.choices))
        field.error_messages["invalid_choice"] = f"“{{input}}” is not a choice. Choose from: {offered}."
    elif isinstance(field, serializers.Serializer):
        for inner in field.fields.values():
            list_choices(inner)
    elif hasattr(field, "child"):
        list_choices(field.child)
