"""The demo's fictional market. Each subject's module has `build(cast)`; they run in the order of `SUBJECTS`."""

from datetime import datetime
from importlib import import_module

from portal.site.demo.cast import Cast, assemble

SUBJECTS = (
    "register",
    "response",
    "reserve",
    "slow_reserve",
    "stor",
    "auction",
    "planning",
    "operations",
    "settlement",
    "fleet",
    "webhooks",
    "live",
)


def build(*, now: datetime) -> Cast:
    cast = assemble(now=now)
    for subject in SUBJECTS:
        import_module(f"{__name__}.{subject}").build(cast)
    return cast
