"""The switch that trips the demo's simulated unit. The portal sets it, and the simulator's process reads it."""

from pathlib import Path

from django.conf import settings

from contracts.register.models import Unit
from portal.accounts.actor import Actor
from portal.accounts.roles import Can
from portal.kit.errors import Refused

UNIT = "DEMO-LIVE"


def _switch() -> Path:
    return Path(settings.DATA_DIR) / "live-unit-is-tripped"


def is_simulated(unit: Unit) -> bool:
    return bool(settings.DEMO) and unit.identifier == UNIT


def is_tripped() -> bool:
    return _switch().exists()


def set_tripped(*, actor: Actor, unit: Unit, tripped: bool) -> None:
    actor.require(Can.SUBMIT, company=unit.company_id)
    if not is_simulated(unit):
        raise Refused("Only the demo's simulated unit can be tripped from here.")
    if tripped:
        _switch().touch()
    else:
        _switch().unlink(missing_ok=True)
