"""The environment of `deadband shadow`: a provider's own installation, on one machine, with nothing to configure."""

from collections.abc import MutableMapping
from pathlib import Path

from platformdirs import user_data_path

DEFAULT_PORT = 8001
# Left over from another installation, these would lead a shadow to that one's data.
OF_OTHER_INSTALLATIONS = ("DATABASE_URL", "REDIS_URL", "DEADBAND_S3_BUCKET", "SECRET_KEY", "DEADBAND_URL")


def data_folder(environment: MutableMapping[str, str]) -> Path:
    """Outside any checkout or virtual environment, so that it outlives them."""
    if chosen := environment.get("DEADBAND_DATA_DIR"):
        return Path(chosen).resolve()
    chosen_base = environment.get("XDG_DATA_HOME")
    as_on_linux = Path(chosen_base or Path.home() / ".local" / "share").resolve() / "deadband" / "shadow"
    if chosen_base or as_on_linux.exists():  # A shadow that was made there on any system stays there.
        return as_on_linux
    return user_data_path("deadband", appauthor=False).resolve() / "shadow"


def enter(environment: MutableMapping[str, str]) -> None:
    """Points this process, and any that it starts, at the shadow."""
    for name in OF_OTHER_INSTALLATIONS:
        environment.pop(name, None)
    folder = data_folder(environment)
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    environment.update(
        DEADBAND_DATA_DIR=str(folder),
        DEADBAND_URL=f"http://127.0.0.1:{DEFAULT_PORT}",
        DEADBAND_DEMO="false",
        DEADBAND_SHADOW="true",
        DEADBAND_LOCAL="true",
    )
