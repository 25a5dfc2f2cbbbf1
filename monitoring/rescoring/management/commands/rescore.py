import json
from datetime import date
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.utils import timezone

from contracts.register.models import Unit
from contracts.register.queries import units_named
from monitoring.rescoring import services, tasks
from monitoring.rescoring.models import Change, Rescoring
from portal.accounts.actor import system
from portal.kit.calendar import spoken
from portal.kit.commands import plain, table_text
from portal.kit.errors import InputError, Refused, quoted
from portal.kit.money import pounds

HEADERS = ["Unit", "Product", "Period (London)", "Before", "After", "Why"]
SHOWN = 40


class Command(BaseCommand):
    help = "Shows what the rules as they now stand would change in stored results. With --apply, changes them."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--unit", help="By default, every unit.")
        parser.add_argument("--from", dest="first_day", type=date.fromisoformat, metavar="2026-11-01")
        parser.add_argument("--to", dest="last_day", type=date.fromisoformat, metavar="2026-11-30")
        parser.add_argument("--apply", action="store_true", help="Store the new results. Each keeps its earlier one.")
        parser.add_argument("--json", action="store_true", help="Print JSON instead of a table.")

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            rescoring = services.start(
                actor=system(),
                now=timezone.now(),
                unit=_unit(options["unit"]),
                first_day=options["first_day"],
                last_day=options["last_day"],
                in_background=False,
            )
        except (Refused, InputError) as error:
            raise CommandError(str(error)) from None
        tasks.work_out(rescoring_id=rescoring.pk)
        if options["apply"]:
            services.apply(actor=system(), rescoring=rescoring, in_background=False)
            tasks.apply(rescoring_id=rescoring.pk)
        rescoring.refresh_from_db()
        self.stdout.write(_as_json(rescoring) if options["json"] else _as_text(rescoring))


def _unit(name: str | None) -> Unit | None:
    if name is None:
        return None
    unit = units_named(system(), [name]).get(name)
    if unit is None:
        raise Refused(f"There is no unit {quoted(name)}.")
    return unit


def _changes(rescoring: Rescoring) -> Any:
    return rescoring.changes.select_related("result__unit").order_by("difference", "pk")


def _row(change: Change) -> dict[str, Any]:
    result = change.result
    kept = ("status_before", "status_after", "before", "after", "difference", "edition", "reason")
    keys = {"result": result.pk, "unit": result.unit.identifier, "product": result.product, "start": result.start}
    return keys | {name: getattr(change, name) for name in kept}


def _as_json(rescoring: Rescoring) -> str:
    totals = {name: getattr(rescoring, name) for name in ("id", "periods", "changed", "reworded", "difference")}
    changes = [_row(change) for change in _changes(rescoring)]
    return json.dumps(totals | {"applied": bool(rescoring.applied_at), "changes": changes}, indent=2, default=plain)


def _cells(change: Change) -> list[str]:
    result = change.result
    amounts = ["unknown" if amount is None else pounds(amount) for amount in (change.before, change.after)]
    return [result.unit.identifier, result.product, spoken(result.start), *amounts, change.reason]


def _as_text(rescoring: Rescoring) -> str:
    lines = []
    if rescoring.changed:
        lines.append(table_text(HEADERS, map(_cells, _changes(rescoring)[:SHOWN]), right=["Before", "After"]))
    if rescoring.changed > SHOWN:
        lines.append(f"The other {rescoring.changed - SHOWN:,} are at /rescorings/{rescoring.pk}/, and in --json.")
    lines.append(
        f"Of {rescoring.periods:,} periods, {rescoring.changed:,} change, by {pounds(rescoring.difference)} in all. "
        f"Another {rescoring.reworded:,} are only explained differently."
    )
    if rescoring.applied_at:
        lines.append("The changes have been applied. Each period keeps its earlier result.")
    elif rescoring.changed or rescoring.reworded:
        lines.append("Nothing has been changed. Run it again with --apply to store the new results.")
    return "\n".join(lines)
