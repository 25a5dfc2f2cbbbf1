"""The demo's fictional market. Each subject's module has `build(cast)`; they run in the order of `SUBJECTS`."""

from datetime import datetime
from importlib import import_module
from importlib.util import find_spec

from portal.site.demo.cast import Cast, assemble

SUBJECTS = ("register", "response", "reserve", "stor", "auction", "operations", "settlement", "webhooks")


def build(*, now: datetime) -> Cast:
    cast = assemble(now=now)
    for name in (f"{__name__}.{subject}" for subject in SUBJECTS):
        if find_spec(name):
            import_module(name).build(cast)
    return cast
