"""
Deadband for notebooks: what a response unit is paid and why, its health, and what a battery can hold.

    import deadband
    periods = deadband.score(samples, contracts=contracts)

Each function takes paths, or pandas, Polars or Arrow frames, and gives back the kind of frame that it was given.
Paths alone give an Arrow table, unless `frame` names another kind. Money is decimal, and times are UTC.

Bad input raises `InputError`. Anything else that should be known of the data is a `DataWarning`.
The package needs no settings or database, and writes nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from deadband._arguments import DataWarning
    from deadband._performance import bounds, health, plot_period, read, score
    from deadband._planning import backtest, simulate, size
    from portal.kit.errors import InputError

__all__ = [
    "DataWarning",
    "InputError",
    "backtest",
    "bounds",
    "health",
    "plot_period",
    "read",
    "score",
    "simulate",
    "size",
]

# Each name is loaded when it is first used, so that a command starts with only what it needs.
_HOMES = {
    "DataWarning": "deadband._arguments",
    "InputError": "portal.kit.errors",
    **dict.fromkeys(("bounds", "health", "plot_period", "read", "score"), "deadband._performance"),
    **dict.fromkeys(("backtest", "simulate", "size"), "deadband._planning"),
}

if not TYPE_CHECKING:  # A type checker would take any misspelt name for one of these.

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'deadband' has no attribute {name!r}")
        return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return __all__
