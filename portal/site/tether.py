"""
`python -m portal.site.tether LOCK MODULE ARGUMENTS…` runs a module for as long as another process holds a lock.

The system frees a lock however its holder ends, so the module cannot outlive a parent that is killed.
"""

import os
import runpy
import sys
import threading

from filelock import FileLock


def _end_when_free(lock: str) -> None:
    with FileLock(lock):
        os._exit(1)  # Jobs and stored files are made to survive a sudden end.


if __name__ == "__main__":
    _, lock, *sys.argv = sys.argv
    threading.Thread(target=_end_when_free, args=[lock], daemon=True).start()
    runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
