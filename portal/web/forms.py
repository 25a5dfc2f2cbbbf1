"""Forms that serve a page and the API alike."""

from collections.abc import Mapping, Sequence
from datetime import UTC, date, datetime
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.forms.models import model_to_dict
from django.utils.choices import flatten_choices

from portal.accounts.actor import Actor
from portal.kit.calendar import LONDON
from portal.kit.tables import ReadOptions, Source
from portal.kit.tables.source import MAX_WHOLE_BYTES, too_large
from portal.web.resource import resource_of

TIME_INPUT = "%Y-%m-%dT%H:%M"
FIRST_DAY = date(1990, 1, 1)
LAST_DAY = date(2099, 12, 31)
ONLY_ONCE = "Give this only once."


def as_typed(instant: datetime) -> str:
    """An instant as a page's time field takes it, for a link that fills a form in."""
    return instant.astimezone(LONDON).strftime(TIME_INPUT)


def scope_choices(form: forms.BaseForm, actor: Actor) -> None:
    """A choice of records offers only what the actor may see, unless its field has `unscoped = True`."""
    for field in form.fields.values():
        if isinstance(field, forms.ModelChoiceField) and field.queryset is not None:
            model = field.queryset.model
            field.to_field_name = getattr(model, "natural_field", field.to_field_name)
            if (resource := resource_of(model)) and not getattr(field, "unscoped", False):
                field.queryset = field.queryset.filter(pk__in=resource.queryset(actor).values("pk"))


def list_choices(form: forms.BaseForm) -> None:
    """Has each field of fixed choices name the right ones when it refuses a wrong one."""
    for field in form.fields.values():
        if isinstance(field, forms.ChoiceField) and not isinstance(field, forms.ModelChoiceField):
            choices: Any = field.choices
            pairs: list[tuple[Any, Any]] = list(flatten_choices(choices))
            values = [str(value) for value, _ in pairs if value not in ("", None)]
            offered = ", ".join(values).replace("%", "%%") or "nothing, at present"
            message = f"“%(value).60s” is not a choice. Choose from: {offered}."
            field.error_messages = {**field.error_messages, "invalid_choice": message}


class _YesNoOrAny(forms.NullBooleanSelect):
    def __init__(self, attrs: dict[str, Any]) -> None:
        super().__init__(attrs)
        self.choices = [("", "Any"), ("true", "Yes"), ("false", "No")]

    def format_value(self, value: Any) -> Any:
        """A list, since Django looks for each choice *in* this, and the empty choice is in any string."""
        return [super().format_value(value)]


def restyle(form: forms.BaseForm, *, unchosen: str = "Choose…") -> None:
    """Gives a form the portal's look: plain words for no choice, the browser's own date pickers, and short text areas."""
    list_choices(form)
    for field in form.fields.values():
        if isinstance(field, forms.ModelChoiceField):
            field.empty_label = unchosen if field.empty_label else field.empty_label
        elif isinstance(field, forms.ChoiceField) and isinstance(field.widget, forms.Select):
            field.widget.choices = [
                (value, unchosen if label == "---------" else label) for value, label in field.widget.choices
            ]
        if type(field.widget) is forms.DateTimeInput:
            field.widget = forms.DateTimeInput({"type": "datetime-local", **field.widget.attrs}, TIME_INPUT)
            field.help_text = field.help_text or "London time on this page; UTC in the API unless it gives a zone."
        elif type(field.widget) is forms.DateInput:
            field.widget = forms.DateInput({"type": "date", **field.widget.attrs}, "%Y-%m-%d")
        elif isinstance(field.widget, forms.Textarea) and field.widget.attrs.get("rows") == "10":
            field.widget.attrs["rows"] = 4
        elif type(field.widget) is forms.NullBooleanSelect:
            field.widget = _YesNoOrAny(field.widget.attrs)


class _Acting(forms.BaseForm):
    """What all our forms share. Each knows who is acting, and on which record."""

    advanced: tuple[str, ...] = ()  # Fields to fold away until they are needed.
    edits_stored_values = False  # Set it on a form that has no record of its own, yet starts from stored values.
    changes: Sequence[Any] = ()  # What someone else changed while the form was open: see `guards`.

    def _begin(self, actor: Actor, obj: Any) -> None:
        self.actor = actor
        self.obj = obj
        self.label_suffix = ""
        self.prepare()
        scope_choices(self, actor)
        restyle(self)

    def prepare(self) -> None:
        """
        Adjust fields and initial values to `self.actor` and `self.obj`. The API's schema shows the class's fields.

        Do not look at what was sent here. The API fills in the form's data afterwards, from its fields.
        """

    def _clean_fields(self) -> None:
        super()._clean_fields()  # type: ignore[misc]
        for name, value in list(self.cleaned_data.items()):
            if isinstance(value, date) and not FIRST_DAY.year <= value.year <= LAST_DAY.year:
                self.add_error(name, f"Give a date from {FIRST_DAY.year} to {LAST_DAY.year}.")
            elif isinstance(value, datetime):
                self.cleaned_data[name] = value.astimezone(UTC)
        for name in list(self.cleaned_data):
            if self._takes_one_value(name) and len(values_given(self.data, self.add_prefix(name))) > 1:
                self.add_error(name, ONLY_ONCE)

    def _takes_one_value(self, name: str) -> bool:
        widget = self.fields[name].widget
        takes_several = getattr(widget, "allow_multiple_selected", False) or isinstance(
            widget, forms.MultipleHiddenInput
        )
        return not (takes_several or isinstance(widget, forms.CheckboxInput))


def values_given(data: Any, name: str) -> list[Any]:
    """The different values that a query string or a posted form gives for a name, leaving out empty ones."""
    given = data.getlist(name) if hasattr(data, "getlist") else []
    return [value for position, value in enumerate(given) if value != "" and value not in given[:position]]


class Form(_Acting, forms.Form):
    def __init__(self, *args: Any, actor: Actor, obj: Any = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._begin(actor, obj)


class ModelForm(_Acting, forms.ModelForm):
    """Starts from the record's values if it is of the form's model. Services save; the form only checks."""

    def __init__(self, *args: Any, actor: Actor, obj: Any = None, **kwargs: Any) -> None:
        if self._meta.model and isinstance(obj, self._meta.model):
            kwargs["instance"] = type(obj)._base_manager.get(pk=obj.pk)
        super().__init__(*args, **kwargs)
        for name, value in model_to_dict(self.instance, self.fields).items():
            related = getattr(self.instance, name) if value else None
            if natural := getattr(related, "natural_field", None):
                self.initial[name] = getattr(related, natural)
        self._begin(actor, obj)


class ReasonForm(Form):
    reason = forms.CharField(widget=forms.Textarea, max_length=2000)


class _ManyFiles(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    """Cleans to a list of files."""

    widget = _ManyFiles

    def clean(self, data: Any, initial: Any = None) -> list[UploadedFile]:
        files = data if isinstance(data, list | tuple) else [data]
        if not files:
            files = [None]  # So that a required field is refused.
        clean_one = super().clean
        cleaned = [clean_one(file, initial) for file in files]
        return [file for file in cleaned if file]


def source_of(file: UploadedFile) -> Source:
    """An uploaded file as a source for the table reader, if it is small enough to read within a request."""
    if (file.size or 0) > MAX_WHOLE_BYTES:
        raise too_large(str(file.name), MAX_WHOLE_BYTES)
    file.seek(0)
    return Source.from_bytes(str(file.name), file.read())


def read_options(answers: Mapping[str, Any]) -> ReadOptions:
    """The reader's options among a form's answers, whether just given or stored."""
    known = {name: value for name, value in answers.items() if name in ReadOptions.__dataclass_fields__}
    codes = known.pop("good_quality", "").split(",")
    return ReadOptions(**known, good_quality=tuple(code.strip() for code in codes if code.strip()))


class ReadingForm(Form):
    """Subclass this for any form that takes a table, so that the user can settle what the file leaves open."""

    columns = forms.CharField(
        label="Column names",
        required=False,
        max_length=2000,
        widget=forms.Textarea({"rows": 2}),
        help_text="Ours, an equals sign and yours, one to a line: p_mw=Battery output.",
    )
    date_order = forms.ChoiceField(
        required=False, choices=[("", "As the file shows"), ("day-first", "Day first"), ("month-first", "Month first")]
    )
    decimal_mark = forms.ChoiceField(
        required=False, choices=[("", "As the file shows"), ("point", "Point"), ("comma", "Comma")]
    )
    timezone = forms.ChoiceField(
        label="Times without a zone",
        required=False,
        choices=[("", "UTC, unless the header says local"), ("UTC", "UTC"), ("Europe/London", "London")],
    )
    encoding = forms.RegexField(r"^[\w-]*$", required=False, max_length=20, help_text="Such as cp1250.")
    good_quality = forms.CharField(
        label="Qualities that are good",
        required=False,
        max_length=200,
        help_text="The codes or words that mark a good reading in a column of quality, with commas between: 1, Valid.",
    )
    advanced: tuple[str, ...] = ("columns", "date_order", "decimal_mark", "timezone", "encoding", "good_quality")

    def clean_columns(self) -> dict[str, str]:
        pairs = [line.partition("=") for line in self.cleaned_data["columns"].splitlines() if line.strip()]
        if not all(ours.strip() and theirs.strip() for ours, _, theirs in pairs):
            raise ValidationError("Write each line as our name, an equals sign and yours: p_mw=Battery output.")
        return {ours.strip(): theirs.strip() for ours, _, theirs in pairs}

    @property
    def read_options(self) -> ReadOptions:
        return read_options(self.cleaned_data)
