"""Python runs this before a command's own code, so that the command tells Shedu what it reads."""

from __future__ import annotations

import atexit
import importlib
import os
import sys

from shedu_inputs import Inputs, send

STARTS_PROGRAM = ("os.exec", "os.fork", "os.posix_spawn", "os.spawn", "os.system", "subprocess.Popen")
untraced: list[str] = []


def audit(event: str, _: object) -> None:
    """What another program or a server gives cannot be recorded."""
    if event in STARTS_PROGRAM or event == "socket.connect":
        untraced.append(event)


def finish(inputs: Inputs) -> None:
    inputs.note_modules()
    inputs.note("read", getattr(sys.modules["__main__"], "__file__", None))
    if not untraced:
        send("complete")


def step_aside() -> None:
    """The command finds the path, and the `sitecustomize`, that it would have had."""
    sys.path.remove(os.path.dirname(__file__))
    others = os.environ.pop("PYTHONPATH").partition(os.pathsep)[2]
    if others:
        os.environ["PYTHONPATH"] = others
    this = sys.modules.pop(__name__)
    try:
        importlib.import_module(__name__)
    except ImportError:
        sys.modules[__name__] = this


step_aside()
sys.addaudithook(audit)
atexit.register(finish, Inputs())
