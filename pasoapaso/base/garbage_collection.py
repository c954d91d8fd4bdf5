"""Python's garbage collector, tuned for work that makes many objects and little garbage."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager

_OBJECTS_PER_COLLECTION = 800_000


def collect_rarely() -> None:
    """For our own processes. One PDF makes half a million objects that stay alive until it ends."""
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    atexit.register(gc.freeze)


@contextmanager
def collector_paused() -> Iterator[None]:
    """For a user's process: looking for garbage while a document is made takes up to a fifth of the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
