"""Tunes Python's garbage collector for a command, a worker or a web server."""

import gc

NEW_OBJECTS_BETWEEN_SEARCHES = 50_000


def collect_less_often() -> None:
    """A job or a request makes many thousands of short-lived objects. Python would search them after every 700."""
    gc.set_threshold(NEW_OBJECTS_BETWEEN_SEARCHES)


def keep_what_is_loaded() -> None:
    """
    Leaves everything that exists now out of later searches. Call it once a server has loaded its code.

    Those objects last as long as the process, and searching them would also copy them into each forked worker.
    """
    gc.collect()
    gc.freeze()
