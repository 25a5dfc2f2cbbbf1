"""The register as a spreadsheet: a row for each asset and unit that it is allocated to."""

from portal.kit.tables import Column, Kind, Layout
from portal.kit.tables.writer import write_xlsx

MAX_ROWS = 2000


def _optional(name: str, kind: Kind = Kind.TEXT, *aliases: str, unit: str = "") -> Column:
    return Column(name, kind, required=False, blank=True, aliases=aliases, unit=unit)


ASSET_COLUMNS = (
    Column("name", aliases=("asset", "asset name")),
    Column("technology", aliases=("technology type",)),
    _optional("generation_mw", Kind.DECIMAL, "generation", "generation capacity", unit="MW"),
    _optional("demand_mw", Kind.DECIMAL, "demand", "demand capacity", unit="MW"),
    _optional("energy_mwh", Kind.DECIMAL, "energy", "energy capacity", unit="MWh"),
    Column("postcode"),
    Column("gsp_group"),
    Column("first_day", Kind.DATE, aliases=("effective from",)),
    _optional("last_day", Kind.DATE, "effective until", "effective to"),
    _optional("owner"),
    _optional("fuel"),
    _optional("connection"),
    _optional("flexible_connection"),
    _optional("grid_supply_point"),
    _optional("import_mpan"),
    _optional("export_mpan"),
    _optional("latitude", Kind.NUMBER),
    _optional("longitude", Kind.NUMBER),
)
# Our column for each field of a unit and of an allocation.
UNIT_COLUMNS = {
    "identifier": "unit",
    "kind": "unit_kind",
    "elexon_id": "elexon_id",
    "national_grid_id": "national_grid_id",
}
ALLOCATION_COLUMNS = {"share_percent": "share_percent", "first_day": "allocated_from", "last_day": "allocated_until"}
REGISTER = Layout(
    "assets",
    (
        *ASSET_COLUMNS,
        *map(_optional, UNIT_COLUMNS.values()),
        _optional("share_percent", Kind.DECIMAL, "share"),
        _optional("allocated_from", Kind.DATE),
        _optional("allocated_until", Kind.DATE),
    ),
    key=("name", "unit", "allocated_from"),
)


def template() -> bytes:
    """An empty register as a workbook, with one row as an example."""
    example = {
        "name": "Example battery",
        "technology": "battery",
        "generation_mw": 10,
        "demand_mw": 10,
        "energy_mwh": 20,
        "postcode": "ZZ1 1ZZ",
        "gsp_group": "_A",
        "first_day": "2026-01-01",
        "import_mpan": "1000000000003",
        "unit": "EXAMPLE-1",
        "share_percent": 100,
    }
    headers = [column.name for column in REGISTER.columns]
    return write_xlsx({"Assets": (headers, [[example.get(header) for header in headers]])})
