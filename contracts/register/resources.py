from contracts.register.models import Unit
from portal.web.columns import Col
from portal.web.resource import Resource, register


@register
class Units(Resource):
    name, model, title, section, position = "units", Unit, "Units", "Register", 20
    empty = "Register a unit to bid it and to upload its data."
    related, ordering = ["company"], ["identifier"]
    columns = [Col("identifier"), Col("name"), Col("company", operator_only=True), Col("kind"), Col("energy_limited")]
    fields = [
        "identifier",
        "name",
        "company",
        "kind",
        "elexon_id",
        "national_grid_id",
        "reserve_type",
        "energy_limited",
        "mode_a",
    ]
    filters, search, in_site_search = ["kind", "company"], ["identifier", "name"], True
