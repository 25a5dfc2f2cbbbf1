"""Filtering, sorting, paging and exporting a resource's rows. Pages and the API read the same query string."""

import re
from calendar import month_abbr, month_name
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache, cached_property, partial, reduce
from itertools import chain
from operator import or_
from typing import Any

import django_filters
from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db.models import DateTimeField, Q, QuerySet, Sum
from django.http import QueryDict
from django.utils.text import capfirst

from portal.accounts.actor import Actor
from portal.kit.calendar import DAY, london
from portal.kit.tables import writer
from portal.web.columns import Col
from portal.web.endpoints import File
from portal.web.forms import FIRST_DAY, LAST_DAY, ONLY_ONCE, restyle, scope_choices, values_given
from portal.web.resource import Resource

PAGE_SIZE = 50
MAX_PAGE_SIZE = 1000
COUNT_LIMIT = 10_000  # Counting millions of rows would cost more than showing fifty.
MOST_VALUES = 100  # Of one filter.
_SINGLE = ("from", "to", "sort", "page", "page_size")


class Paging(forms.Form):
    page = forms.IntegerField(min_value=1, max_value=1_000_000, required=False)
    page_size = forms.IntegerField(min_value=1, max_value=MAX_PAGE_SIZE, required=False)


class WholeFilter(django_filters.NumberFilter):
    field_class = forms.IntegerField

    def get_max_validator(self) -> MaxValueValidator:
        return MaxValueValidator(2**63 - 1)


def _exact_filter(resource: Resource, path: str) -> django_filters.Filter:
    column = Col(path)
    field = column.field(resource.model)
    label = column.heading(resource.model)
    if field.is_relation:
        target = field.related_model
        if natural := getattr(target, "natural_field", None):
            return django_filters.ModelChoiceFilter(
                path, label=label, queryset=target.objects.order_by(natural), to_field_name=natural
            )
        if target._meta.model_name == "company":
            return django_filters.ModelChoiceFilter(path, label=label, queryset=target.objects.order_by("name"))
        return WholeFilter(path, label=label, widget=forms.HiddenInput)
    if field.choices:
        return django_filters.ChoiceFilter(path, label=label, choices=field.choices)
    if field.get_internal_type().endswith("IntegerField"):
        return WholeFilter(path, label=label)
    found = django_filters.FilterSet.filter_for_field(field, path)
    found.label = label
    return found


def _month_named(field: str, words: str) -> Q:
    """The rows of the month that the words name, such as "statement for March", and none if they name no month."""
    if numbered := re.search(r"\b([12]\d{3})-(\d\d)\b", words):
        return Q(**{f"{field}__year": int(numbered[1]), f"{field}__month": int(numbered[2])})
    parts = words.lower().split()
    for number in range(1, 13):
        if month_name[number].lower() in parts or month_abbr[number].lower() in parts:
            named = Q(**{f"{field}__month": number})
            if year := re.search(r"\b[12]\d{3}\b", words):
                named &= Q(**{f"{field}__year": int(year[0])})
            return named
    return Q(pk__in=[])


def _matching(resource: Resource, rows: QuerySet[Any], name: str, words: str) -> QuerySet[Any]:
    conditions = [Q(**{f"{field}__icontains": words}) for field in resource.search]
    conditions.append(resource.also_matching(words))
    if resource.month_searched:
        conditions.append(_month_named(resource.month_searched, words))
    return rows.filter(reduce(or_, conditions))


def _dated(resource: Resource, rows: QuerySet[Any], name: str, day: date) -> QuerySet[Any]:
    """The rows from the start of a day in London, if `name` is `from`, or else up to its end."""
    edge = day if name == "from" else day + DAY
    lookup = "gte" if name == "from" else "lt"
    holds_instants = isinstance(Col(resource.dated_by).field(resource.model), DateTimeField)
    return rows.filter(**{f"{resource.dated_by}__{lookup}": london(edge) if holds_instants else edge})


@cache
def filterset_for(resource: Resource) -> type[django_filters.FilterSet]:
    filters: dict[str, Any] = {}
    if resource.search:
        filters["q"] = django_filters.CharFilter(label="Search", method=partial(_matching, resource), max_length=200)
    filters |= {path.rsplit("__", 1)[-1]: _exact_filter(resource, path) for path in resource.filters}
    filters |= resource.extra_filters
    if resource.dated_by:
        limits = [MinValueValidator(FIRST_DAY), MaxValueValidator(LAST_DAY)]
        for name in ("from", "to"):
            method = partial(_dated, resource)
            filters[name] = django_filters.DateFilter(name, label=capfirst(name), method=method, validators=limits)
    return type(f"{type(resource).__name__}Filters", (django_filters.FilterSet,), filters)


def sort_paths(resource: Resource) -> dict[str, str]:
    columns = (*resource.columns, *resource.page_columns)
    return {column.path: path for column in columns if (path := column.sort_path(resource.model))}


def _ordered(rows: QuerySet[Any], order: Sequence[str]) -> QuerySet[Any]:
    return rows.order_by(*order, "-pk" if order[0].startswith("-") else "pk")


@dataclass
class Listing:
    """The rows of a resource that a query string asks for. `on_page` is false for the API."""

    resource: Resource
    actor: Actor
    query: QueryDict
    on_page: bool = False

    @cached_property
    def filterset(self) -> django_filters.FilterSet:
        return self._filterset({name: values[0] for name, values in self._given.items() if len(values) == 1})

    @cached_property
    def _given(self) -> dict[str, list[str]]:
        """The values of each filter that has any."""
        given = {name: values_given(self.query, name) for name in filterset_for(self.resource).base_filters}
        return {name: values for name, values in given.items() if values}

    @cached_property
    def repeated(self) -> dict[str, list[str]]:
        """The filters that were given several values. A row may match any one of them."""
        return {name: values for name, values in self._given.items() if len(values) > 1}

    @cached_property
    def _alternatives(self) -> list[list[django_filters.FilterSet]]:
        """For each repeated filter, a set of filters for each of its values."""
        return [
            [self._filterset({name: value}) for value in values[:MOST_VALUES]] for name, values in self.repeated.items()
        ]

    @cached_property
    def _filtered(self) -> QuerySet[Any]:
        rows = self.filterset.qs
        for alternatives in self._alternatives:
            rows = reduce(or_, (alternative.filter_queryset(rows) for alternative in alternatives))
        return rows

    def _filterset(self, values: dict[str, str]) -> django_filters.FilterSet:
        filterset = filterset_for(self.resource)(values, self.resource.queryset(self.actor))
        if "company" in filterset.filters and not self.actor.is_operator:
            filterset.form.fields["company"].widget = forms.HiddenInput()
        scope_choices(filterset.form, self.actor)
        restyle(filterset.form, unchosen="Any")
        return filterset

    @cached_property
    def errors(self) -> dict[str, list[str]]:
        found = {**self.filterset.form.errors, **Paging(self.query).errors}
        for alternative in chain.from_iterable(self._alternatives):
            found |= alternative.form.errors
        errors = {name: list(map(str, messages)) for name, messages in found.items()}
        errors |= {name: [ONLY_ONCE] for name in _SINGLE if len(values_given(self.query, name)) > 1}
        too_many = [name for name, values in self.repeated.items() if len(values) > MOST_VALUES]
        errors |= {name: [f"Give at most {MOST_VALUES} values."] for name in too_many}
        if self.query.get("sort", "").removeprefix("-") not in ("", *sort_paths(self.resource)):
            errors["sort"] = [f"Sort by one of {', '.join(sort_paths(self.resource))}; put - first for descending."]
        return errors

    @cached_property
    def _order(self) -> list[str]:
        sort = self.query.get("sort")
        if not sort:
            return list(self.resource.ordering)
        path = sort_paths(self.resource)[sort.removeprefix("-")]
        return [f"-{path}" if sort.startswith("-") else path]

    @cached_property
    def rows(self) -> QuerySet[Any]:
        return self.filterset.queryset.none() if self.errors else _ordered(self._filtered, self._order)

    def _first(self, count: int) -> QuerySet[Any]:
        """The ids of the first rows in the resource's own order, which has an index."""
        return _ordered(self._filtered, self.resource.ordering).values("pk")[:count]

    @cached_property
    def _count(self) -> int:
        return self._first(COUNT_LIMIT + 1).count()

    @property
    def is_cut(self) -> bool:
        """Whether only the first rows are sorted. A page says so, and does not wait for millions to be."""
        if self.errors or not self.on_page or self._order[0].lstrip("-") == self.resource.ordering[0].lstrip("-"):
            return False
        return self._count > COUNT_LIMIT

    @cached_property
    def columns(self) -> list[Col]:
        shown = self._visible(self.resource.page_columns or self.resource.columns)
        return [column for column in shown if not column.export_only]

    def _visible(self, columns: Sequence[Col]) -> list[Col]:
        return [column for column in columns if self.actor.is_operator or not column.operator_only]

    @cached_property
    def _paging(self) -> dict[str, Any]:
        paging = Paging(self.query)
        return paging.cleaned_data if paging.is_valid() else {}

    @property
    def _page_number(self) -> int:
        return self._paging.get("page") or 1

    @property
    def _page_size(self) -> int:
        return self._paging.get("page_size") or PAGE_SIZE

    @property
    def _rows_before(self) -> int:
        return (self._page_number - 1) * self._page_size

    @cached_property
    def _page_and_one_more(self) -> list[Any]:
        """The extra row shows whether there is a next page, with no need to count."""
        rows = self.rows
        if self.is_cut:
            rows = _ordered(self.resource.queryset(self.actor).filter(pk__in=self._first(COUNT_LIMIT)), self._order)
        return list(rows[self._rows_before : self._rows_before + self._page_size + 1])

    @property
    def page(self) -> list[Any]:
        return self._page_and_one_more[: self._page_size]

    @property
    def previous(self) -> int | None:
        return self._page_number - 1 if self._page_number > 1 else None

    @property
    def next(self) -> int | None:
        return self._page_number + 1 if len(self._page_and_one_more) > self._page_size else None

    @property
    def extent(self) -> str:
        """Which rows are shown, such as `51–100 of 312`."""
        last = self._rows_before + len(self.page)
        if not self.next:
            total = f"{last:,}"
        elif self._count > COUNT_LIMIT:
            total = f"over {COUNT_LIMIT:,}"
        else:
            total = f"{self._count:,}"
        return f"{self._rows_before + 1:,}–{last:,} of {total}"

    @property
    def is_filtered(self) -> bool:
        return bool(self._given)

    @cached_property
    def totals(self) -> dict[str, Any]:
        """The sum of some columns over every row that matches, by their paths."""
        paths = self.resource.totalled(self._given) if self.page else ()
        sums = self._filtered.aggregate(*map(Sum, paths)) if paths else {}
        return {path: sums[f"{path}__sum"] for path in paths}

    def export(self, extension: str) -> File:
        columns = self._visible(self.resource.columns)
        headers = [column.exported_as or column.heading(self.resource.model) for column in columns]
        rows = ([column.exported(row) for column in columns] for row in self.rows.iterator(2000))
        content = (
            writer.csv_chunks(headers, rows)
            if extension == "csv"
            else writer.write_xlsx({self.resource.title: (headers, rows)})
        )
        return File(f"{self.resource.name}.{extension}", content, writer.CONTENT_TYPES[extension])
