#!/usr/bin/env python3
"""The `deadband` command, run from a checkout."""

import os
import sys
from importlib.util import find_spec
from pathlib import Path

if __name__ == "__main__":
    python = Path(__file__).resolve().parent / ".venv" / "bin" / "python"
    if find_spec("highspy") is None and python.exists() and Path(sys.prefix).name != ".venv":
        os.execv(python, [str(python), *sys.argv])

    from portal.cli import main

    main()
