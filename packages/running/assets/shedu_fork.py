"""Saves starting Python again: each piece of work is done by a copy of a process that has done none."""

from __future__ import annotations

import gc
import os
import sys

from shedu_inputs import send

REQUESTS = 3
PR_SET_CHILD_SUBREAPER = 36


def adopt_orphans() -> bool:
    """Makes every descendant that loses its parent a child of this process, so that none goes unnoticed."""
    try:
        import ctypes

        return bool(ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) == 0)
    except (ImportError, OSError, AttributeError):
        return False


def is_alone() -> bool:
    """A copy would lack the threads, and share the children, that a `sitecustomize` may have started."""
    return len(os.listdir("/proc/self/task")) == 1 and not has_children()


def has_children() -> bool:
    try:
        while os.waitpid(-1, os.WNOHANG)[0]:
            pass
    except ChildProcessError:
        return False
    return True


def wait_for(child: int) -> int:
    """Its status, as a shell gives it."""
    while (ended := os.wait())[0] != child:
        pass
    status = os.waitstatus_to_exitcode(ended[1])
    return status if status >= 0 else 128 - status


def fork_for_each_request() -> None:
    """Returns in a new copy of this process whenever a request waits. Where that is not safe, it returns once."""
    if sys.platform != "linux" or not os.path.exists("/proc/self/task"):
        return
    loaded = set(sys.modules)
    from select import select

    can_fork = is_alone() and adopt_orphans()
    # A module of the author's may have one of these names.
    for name in set(sys.modules) - loaded:
        del sys.modules[name]
    if not can_fork:
        return
    # Collecting them would write to every object, and so copy all the memory.
    gc.freeze()
    while child := os.fork():
        status = wait_for(child)
        # The copies share these with this process, and so with each other.
        for descriptor in range(REQUESTS + 1):
            os.set_blocking(descriptor, True)
        send("exit", status=status, isReusable=not has_children())
    select([REQUESTS], [], [])
    # A folder of `PYTHONPATH` that was missing may have been made since.
    for path in [path for path, finder in sys.path_importer_cache.items() if finder is None]:
        del sys.path_importer_cache[path]
