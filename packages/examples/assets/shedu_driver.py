"""Runs the Python examples that Shedu sends, in one scope. `src/protocol.ts` describes the messages."""

from __future__ import annotations

import atexit
import contextlib
import io
import json
import linecache
import os
import sys
import types
import warnings
from importlib.machinery import ModuleSpec

from shedu_fork import REQUESTS, fork_for_each_request
from shedu_inputs import Inputs, send

FOLDER = os.path.dirname(__file__)
# What a worker that `multiprocessing` spawns runs first, in place of the page.
WORKER_MODULE = "shedu_worker"
WORKER = "from shedu_driver import start_worker; start_worker(globals(), {history!r})"


def show_figure(figure: object, *, alt: str | None = None, caption: str | None = None) -> None:
    """Shows SVG text, PNG bytes, a Matplotlib figure, or an object that has `_repr_svg_`."""
    if hasattr(figure, "savefig"):
        text = io.StringIO()
        # Without these, the same figure has a new date and new ids each time.
        with sys.modules["matplotlib"].rc_context({"svg.hashsalt": "shedu"}):
            figure.savefig(text, format="svg", metadata={"Date": None})
        figure = text.getvalue()
    elif hasattr(figure, "_repr_svg_"):
        figure = figure._repr_svg_()
    content = figure.encode() if isinstance(figure, str) else figure
    if not isinstance(content, (bytes, bytearray)):
        raise TypeError("show_figure takes SVG text, PNG bytes or a Matplotlib figure")
    path = os.path.join(FOLDER, f"figure-{os.urandom(8).hex()}")
    with open(path, "wb") as file:
        file.write(content)
    send("figure", path=path, alt=alt, caption=caption)


def report(error: BaseException) -> None:
    import traceback

    described = traceback.TracebackException.from_exception(error)
    described.stack[:] = [frame for frame in described.stack if not frame.filename.startswith(FOLDER)]
    frames = [
        (frame.filename, frame.lineno, (getattr(frame, "colno", 0) or 0) + 1) for frame in described.stack
    ]
    summary = "".join(described.format_exception_only()).strip()
    if isinstance(error, SyntaxError) and error.filename:
        frames.append((error.filename, error.lineno or 1, error.offset or 1))
        summary = f"{type(error).__name__}: {error.msg}"
    stack = "".join(f"    at {file}:{line}:{column}\n" for file, line, column in reversed(frames))
    send("thrown", summary=summary, detail="".join(described.format()), stack=stack)


def mute(names: list[str]) -> None:
    """By name, since the class of a library's warning may not exist yet."""
    show = warnings.showwarning
    muted = {name.rpartition(".")[2] for name in names}

    def show_others(message: Warning | str, category: type[Warning], filename: str, lineno: int, *_: object) -> None:
        if not any(kind.__name__ in muted for kind in category.__mro__):
            show(message, category, filename, lineno)

    setattr(warnings, "showwarning", show_others)


def set_precision(digits: int, code: str) -> None:
    """These align their columns themselves, so they must round them too."""
    from importlib import import_module, util

    if "numpy" in code and util.find_spec("numpy"):
        import_module("numpy").set_printoptions(precision=digits)
    if "pandas" in code and util.find_spec("pandas"):
        import_module("pandas").set_option("display.precision", digits)


def enter(request: types.SimpleNamespace, scope: dict[str, object]) -> types.CodeType:
    scope.update(__WD__=request.folder, __file__=request.file)
    scope.setdefault("show_figure", show_figure)
    # `inspect` looks for a function's source under its code's name, and for a class's under `__file__`.
    for name in (request.name, request.file):
        linecache.cache[name] = (len(request.code), None, request.code.splitlines(True), name)
    code: types.CodeType = compile(request.code, request.name, "exec", dont_inherit=True)
    return code


def start_worker(scope: dict[str, object], history: list[dict[str, object]]) -> None:
    """Defines in a worker what the examples have defined. What the earlier ones print has been shown."""
    Inputs()
    *earlier, last = [types.SimpleNamespace(**request) for request in history]
    with contextlib.redirect_stdout(io.StringIO()):
        for request in earlier:
            exec(enter(request, scope), scope)
    exec(enter(last, scope), scope)


def run(request: types.SimpleNamespace, scope: dict[str, object]) -> None:
    os.chdir(request.cwd)
    os.environ.update(request.env)
    sys.path[0] = request.folder
    sys.argv = [request.name]
    stored = dict(scope)
    if request.sysVariable:
        setattr(sys, request.sysVariable, True)
    try:
        with warnings.catch_warnings():
            mute(request.mutedWarnings)
            if request.precision is not None:
                set_precision(request.precision, request.code)
            code = enter(request, scope)
            if request.isCell:
                from shedu_cells import run_cell

                run_cell(request.code, request.name, scope)
            else:
                exec(code, scope)
    except BaseException as error:
        if not isinstance(error, SystemExit) or error.code not in (None, 0):
            report(error)
    if request.sysVariable:
        vars(sys).pop(request.sysVariable, None)
    if not request.store and not request.last:
        scope.clear()
        scope.update(stored)


def limit_leftovers(seconds: float) -> None:
    """Python waits for its threads as it exits, and one of them may never end."""
    threading = sys.modules.get("threading")
    if not threading or threading.active_count() == 1:
        return

    def give_up() -> None:
        send("leftover", what="a thread")
        os._exit(0)

    timer = threading.Timer(seconds, give_up)
    timer.daemon = True
    timer.start()
    atexit.register(timer.cancel)


def main() -> None:
    fork_for_each_request()
    inputs = Inputs()
    # A real module, so that `pickle` and `dataclasses` find what an example defines.
    module = sys.modules["__main__"] = types.ModuleType("__main__")
    module.__spec__ = ModuleSpec(WORKER_MODULE, None)
    sys.path.append(FOLDER)
    stored: list[dict[str, object]] = []
    for line in open(REQUESTS, "rb"):
        if (fields := json.loads(line)) is None:
            return
        request = types.SimpleNamespace(**fields)
        with open(os.path.join(FOLDER, f"{WORKER_MODULE}.py"), "w", encoding="utf-8") as worker:
            worker.write(WORKER.format(history=[*stored, vars(request)]))
        if request.store:
            stored.append(vars(request))
        run(request, vars(module))
        inputs.note_modules()
        if request.last:
            return limit_leftovers(request.grace)
        send("done")


if __name__ == "__main__":
    main()
