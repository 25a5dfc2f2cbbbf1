"""The secret key that the demo or a local shadow keeps for itself."""

import os
import secrets
import tempfile
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured


def own_key(path: Path) -> str:
    """The key in a file. If there is none, or it is empty, a new one appears there whole or not at all."""
    if path.exists() and (key := path.read_text()).strip():
        return key
    key = secrets.token_urlsafe(50)
    try:
        with tempfile.TemporaryDirectory(dir=path.parent) as folder:
            draft = Path(folder, path.name)
            draft.touch(mode=0o600)
            with draft.open("w") as file:
                file.write(key)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
    except OSError as error:
        raise ImproperlyConfigured(
            f"{path} cannot be written: {error.strerror}. Free some space, and start again."
        ) from None
    return key
