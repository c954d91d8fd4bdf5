"""Python's garbage collector, tuned for the processes that are our own."""

import atexit
import gc

_OBJECTS_PER_COLLECTION = 800_000


def collect_rarely() -> None:
    """One PDF makes half a million objects that stay alive: looking for garbage among them, or at exit, is wasted."""
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    atexit.register(gc.freeze)
