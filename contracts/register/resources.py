"""Assets, units, allocations and the versions of units."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

from django import forms as django_forms
from django.core import signing
from django.template.defaultfilters import pluralize
from django.utils import timezone

from contracts.register import formats, forms, importing, previews, queries, services
from contracts.register.history import UnitHistory
from contracts.register.models import Allocation, Asset, Unit, UnitVersion
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.jobs.storage import keep, stored
from portal.kit.calendar import service_day
from portal.kit.tables.writer import CONTENT_TYPES
from portal.web.columns import Col
from portal.web.endpoints import Call, File, Outcome, action, download, report
from portal.web.forms import Form, ReasonForm, source_of
from portal.web.resource import Resource, Todo, register

COMPANY = Col("company", operator_only=True)


class DayForm(Form):
    day = django_forms.DateField(required=False, help_text="A service day; today by default.")


class BackdateForm(ReasonForm):
    since = django_forms.DateTimeField(label="Apply it from")
    field_order = ["since"]


def _clashes(actor: Actor) -> list[tuple[str, Unit]]:
    """Each of the actor's units that shares a name with another unit, which may be another company's."""
    clashes = queries.name_clashes().items()
    return [(name, unit) for name, units in clashes for unit in units if actor.sees(unit.company_id)]


@register
class Assets(Resource):
    name = "assets"
    model = Asset
    title = "Assets"
    section = "Register"
    position = 10
    about = "The plant behind your units: batteries, generators and loads."
    empty = "Register your first asset, or import a spreadsheet of them."
    related = ["company"]
    ordering = ["name"]
    columns = [
        Col("name"),
        COMPANY,
        Col("technology"),
        Col("generation_mw", "Generation (MW)"),
        Col("demand_mw", "Demand (MW)"),
        Col("energy_mwh", "Energy (MWh)"),
        Col("gsp_group"),
        Col("postcode"),
    ]
    facts = [
        Col("connection"),
        Col("import_mpan"),
        Col("export_mpan"),
        Col("first_day"),
        Col("last_day"),
        Col("owner"),
        Col("fuel"),
        Col("flexible_connection"),
        Col("grid_supply_point"),
        Col("latitude"),
        Col("longitude"),
        Col("version"),
    ]
    fields = ["company", *forms.ASSET_FIELDS, "version"]
    filters = ["technology", "gsp_group", "company"]
    search = ["name", "owner", "postcode", "import_mpan", "export_mpan", "grid_supply_point"]
    in_site_search = True
    template = "contracts/register/asset.html"

    @action("Register an asset", permission=Can.REGISTER, form=forms.AssetForm)
    def create(self, call: Call) -> Asset:
        return services.save_asset(actor=call.actor, values=call.data, now=call.now)

    @action("Edit", permission=Can.REGISTER, form=forms.AssetForm)
    def update(self, call: Call) -> Asset:
        """This makes a new version of the asset, and of each unit that it is in."""
        return services.save_asset(actor=call.actor, asset=call.obj, values=call.data, now=call.now)

    @action("Delete", permission=Can.REGISTER, when=lambda _, asset: not asset.allocations.exists())
    def delete(self, call: Call) -> None:
        services.delete_asset(actor=call.actor, asset=call.obj)

    @action(
        "Import a spreadsheet",
        permission=Can.REGISTER,
        detail=False,
        form=forms.ImportForm,
        returns=dict,
        template="contracts/register/import.html",
    )
    def upload(self, call: Call) -> Outcome:
        """Assets, with their units and allocations. Either every row is saved or none is."""
        file = call.data["file"]
        dry_run = call.data["dry_run"]
        source = source_of(file) if file else stored(call.data["path"], name=call.data["name"])
        changes, warnings = importing.import_register(
            actor=call.actor, source=source, options=call.form.read_options, dry_run=dry_run, now=call.now
        )
        answer: dict[str, Any] = {"dry_run": dry_run, "changes": changes}
        if not dry_run:
            return Outcome(
                answer, warnings=warnings, message=f"Imported {len(changes):,} row{pluralize(len(changes))}."
            )
        kept = [call.actor.company.pk, keep(source.read(), folder="imports"), source.name]
        answer["preview"] = signing.dumps(kept, salt=forms.PREVIEW_SALT)
        return Outcome(answer, warnings=warnings, template="contracts/register/preview.html", context=answer)

    @download("Spreadsheet template", detail=False)
    def spreadsheet(self, call: Call) -> File:
        return File("assets.xlsx", formats.template(), CONTENT_TYPES["xlsx"])

    def context(self, actor: Actor, obj: Asset) -> dict[str, Any]:
        return {"needs_unit": actor.can(Can.REGISTER) and not obj.allocations.exists()}


@register
class Units(Resource):
    name = "units"
    model = Unit
    title = "Units"
    section = "Register"
    position = 20
    everyday = True
    about = "A unit is one or more assets that bid, deliver and are paid together."
    empty = "Register a unit, then allocate assets to it."
    related = ["company"]
    ordering = ["identifier"]
    columns = [Col("identifier"), Col("name"), COMPANY, Col("kind"), Col("elexon_id"), Col("energy_limited")]
    facts = [
        Col("national_grid_id"),
        Col("reserve_type"),
        Col("mode_a"),
        Col("control_point"),
        Col("control_telephone"),
        Col("backup_telephony"),
    ]
    fields = ["company", *forms.UNIT_FIELDS]
    filters = ["kind", "company"]
    search = ["identifier", "name", "elexon_id", "national_grid_id"]
    in_site_search = True
    template = "contracts/register/unit.html"

    @action("Register a unit", permission=Can.REGISTER, form=forms.UnitForm)
    def create(self, call: Call) -> Unit:
        return services.save_unit(actor=call.actor, values=call.data, now=call.now)

    @action("Edit", permission=Can.REGISTER, form=forms.UnitForm)
    def update(self, call: Call) -> Unit:
        """This makes a new version of the unit. Its contracts keep theirs."""
        return services.save_unit(actor=call.actor, unit=call.obj, values=call.data, now=call.now)

    @report("Capacity", form=DayForm)
    def capacity(self, call: Call) -> dict[str, Any]:
        """The MW of each product that the unit's assets can give on a day."""
        day = call.data["day"] or service_day(call.now)
        return {"day": day, "capacity_mw": queries.capacities_mw(call.obj, day)}

    def context(self, actor: Actor, obj: Unit) -> dict[str, Any]:
        day = queries.first_day_with_assets(obj, service_day(timezone.now()))
        capacities = queries.capacities_mw(obj, day) if queries.assets_on(obj, day) else {}
        return {
            "day": day,
            "capacities": capacities,
            "may_register": actor.can(Can.REGISTER),
            "shared_names": [name for name, unit in _clashes(actor) if unit == obj],
        }

    @report("Name clashes", detail=False)
    def clashes(self, call: Call) -> dict[str, Any]:
        """Units that share an id with another unit. Files that use such an id are refused as ambiguous."""
        return {"clashes": [{"name": name, "unit": unit} for name, unit in _clashes(call.actor)]}

    def waiting(self, actor: Actor, now: datetime) -> Iterable[Todo]:
        if actor.can(Can.REGISTER, Can.OPERATE):
            for name, unit in _clashes(actor)[:10]:
                yield Todo(f"{unit} shares the id {name} with another unit", self.url(unit))


@register
class Allocations(Resource):
    name = "allocations"
    model = Allocation
    title = "Allocations"
    section = "Register"
    position = 30
    about = "Each asset's share in a unit, between dates. A unit's assets lie in one GSP group."
    empty = "Allocate an asset to a unit to give the unit its capacity."
    company_path = "unit__company"
    related = ["unit", "asset"]
    columns = [Col("id", "No."), Col("unit"), Col("asset"), Col("share_percent"), Col("first_day"), Col("last_day")]
    fields = ["unit", "asset", "share_percent", "first_day", "last_day"]
    filters = ["unit", "asset"]
    search = ["asset__name"]
    shown_on = {"units": "unit", "assets": "asset"}

    @action("Allocate an asset", permission=Can.REGISTER, form=forms.AllocationForm)
    def create(self, call: Call) -> Outcome:
        allocation = services.save_allocation(actor=call.actor, values=call.data, now=call.now)
        return Outcome(allocation, message=f"Allocated {allocation}.", url=Units().url(allocation.unit))

    @action("Edit", permission=Can.REGISTER, form=forms.ShareForm)
    def update(self, call: Call) -> Allocation:
        """To change a share from a date, end this allocation on the day before and make another."""
        return services.save_allocation(actor=call.actor, allocation=call.obj, values=call.data, now=call.now)

    @action("Remove", permission=Can.REGISTER)
    def delete(self, call: Call) -> None:
        """The unit's earlier versions keep their record of it."""
        services.delete_allocation(actor=call.actor, allocation=call.obj, now=call.now)


@register
class UnitVersions(Resource):
    name = "unit-versions"
    model = UnitVersion
    title = "Versions"
    position = 95
    about = "A unit and its assets after each change. A contract keeps the version in force at its start."
    company_path = "unit__company"
    related = ["unit"]
    columns = [Col("number"), Col("unit"), Col("made_at"), Col("change", kind="long")]
    fields = ["unit", "number", "made_at", "applies_from", "change", "snapshot"]
    facts = [Col("applies_from")]
    filters = ["unit"]
    shown_on = {"units": "unit"}
    template = "contracts/register/version.html"

    @action("Backdate", permission=Can.OPERATE, form=BackdateForm, preview=previews.always)
    def backdate(self, call: Call) -> UnitVersion:
        """For a unit that was registered wrongly. Its periods from that time on are judged again by this version."""
        return services.backdate(actor=call.actor, version=call.obj, **call.data)

    def links(self, actor: Actor, obj: Any) -> list[tuple[str, str]]:
        if obj._meta.label_lower != "awards.contract" or not actor.sees(obj.delivering_unit.company_id):
            return []
        version = UnitHistory(obj.delivering_unit).version_at(obj.start)
        return [(f"Unit version {version.number}", self.url(version))] if version else []
