"""Tunes the use of memory for a command, a worker or a web server."""

import gc

_LARGER_THAN_ANY_ARRAY_BYTES = 30 * 2**20


def collect_less_often() -> None:
    """Deprecated: it does nothing, since Python's own threshold is as quick."""


def reuse_freed_memory() -> None:
    """
    Has Linux's allocator keep the memory of freed arrays, where it would hand each back and then ask for it again.

    It keeps blocks up to the size of the largest that it has seen freed. So one is made here, untouched, and dropped.
    That saves a tenth of the time that a day takes to score.
    """
    bytes(_LARGER_THAN_ANY_ARRAY_BYTES)


def keep_what_is_loaded() -> None:
    """
    Leaves everything that exists now out of later searches. Call it once a process has loaded its code.

    Those objects last as long as the process. That saves nearly a fifth of the time of a short command, or of a migration.
    """
    gc.collect()
    gc.freeze()
