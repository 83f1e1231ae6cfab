"""Tells Shedu which files and environment variables a Python program uses."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Callable, Iterator

WRITES = {"os.remove": 0, "os.truncate": 0, "os.link": 1, "os.symlink": 1}
MAPPING_MODULES = ("os", "collections.abc", "_collections_abc", "copy")
stat = os.stat
# A copy, since the program may redirect its output.
channel = open(os.dup(1), "wb")


def send(kind: str, **fields: object) -> None:
    channel.write(b"\0shedu:" + json.dumps({"type": kind, **fields}).encode() + b"\n")
    channel.flush()


def access_of(flags: int) -> str:
    if flags & os.O_APPEND:
        return "append"
    if flags & (os.O_WRONLY | os.O_TRUNC | os.O_EXCL):
        return "write"
    return "update" if flags & os.O_RDWR else "read"


class Inputs:
    """Watches the interpreter from its creation on."""

    def __init__(self) -> None:
        installed = [path for path in sys.path[1:] if path.endswith("-packages")]
        libraries = [*installed, os.path.dirname(os.__file__)]
        send("libraries", folders=libraries)
        self.libraries = tuple(folder + os.sep for folder in (*libraries, os.path.dirname(__file__)))
        self.seen: set[tuple[str, str]] = set()
        sys.addaudithook(self.audit)
        self.watch_stat()
        self.watch_environment()

    def note(self, access: str, file: object) -> None:
        if not isinstance(file, (str, bytes, os.PathLike)):
            return
        path = os.path.abspath(os.fsdecode(file))
        if not path.startswith(self.libraries) and "__pycache__" not in path:
            self.report(access, path)

    def report(self, access: str, path: str) -> None:
        if (access, path) in self.seen:
            return
        self.seen.add((access, path))
        try:
            changed = stat(path).st_ctime_ns / 1e6
        except (OSError, ValueError):
            changed = None
        send("file", access=access, path=path, changed=changed)

    def audit(self, event: str, arguments: tuple[object, ...]) -> None:
        if event == "open" and isinstance(flags := arguments[2], int):
            self.note(access_of(flags), arguments[0])
        elif event == "sqlite3.connect" and str(arguments[0]) not in ("", ":memory:"):
            path = str(arguments[0]).removeprefix("file:").partition("?")[0]
            for suffix in ("", "-wal"):
                self.note("update", path + suffix)
        elif event == "os.rename":
            for path_like in arguments[:2]:
                self.note("write", path_like)
        elif event in WRITES:
            self.note("write", arguments[WRITES[event]])
        elif event in ("os.listdir", "os.scandir"):
            # Every import lists the page's folder, and a new page there is no reason to run again.
            if "importlib" not in sys._getframe(1).f_code.co_filename:
                self.note("list", arguments[0] or ".")
        elif event == "import":
            self.note_candidates(str(arguments[0]))

    def note_candidates(self, module: str) -> None:
        """A module beside the page comes first, so it matters that there is none."""
        top = module.partition(".")[0]
        if top in getattr(sys, "stdlib_module_names", ()) or (top != module and self.is_installed(top)):
            return
        stem = os.path.join(sys.path[0], *module.split("."))
        self.note("read", stem + ".py")
        self.note("read", os.path.join(stem, "__init__.py"))

    def is_installed(self, module: str) -> bool:
        return str(getattr(sys.modules.get(module), "__file__", "")).startswith(self.libraries)

    def note_modules(self) -> None:
        """A module may have come from its compiled copy. Of an installed package, a few files stand for all."""
        for name, module in list(sys.modules.items()):
            # To look at a lazy module would load it.
            path = vars(module).get("__file__") if type(module) is type(os) else None
            if not isinstance(path, str) or module is sys.modules["__main__"]:
                continue
            if not path.startswith(self.libraries):
                self.note("read", path)
            elif "-packages" in path and name.partition(".")[2].strip("_") in ("", "version"):
                self.report("read", path)

    def watch_stat(self) -> None:
        """`os.path.exists` and its kin raise no audit event."""

        def watched(path: str, *, dir_fd: int | None = None, follow_symlinks: bool = True) -> os.stat_result:
            # `inspect` looks for the file of `__main__`, which is the page, with all its prose.
            if dir_fd is None and path != getattr(sys.modules["__main__"], "__file__", None):
                self.note("stat", path)
            return stat(path, dir_fd=dir_fd, follow_symlinks=follow_symlinks)

        for functions in (os.supports_fd, os.supports_dir_fd, os.supports_follow_symlinks):
            if stat in functions:
                functions.add(watched)
        setattr(os, "stat", watched)

    def is_library_calling(self) -> bool:
        frame = sys._getframe(2)
        while frame.f_back and frame.f_globals.get("__name__") in MAPPING_MODULES:
            frame = frame.f_back
        return frame.f_code.co_filename.startswith((*self.libraries, "<frozen"))

    def watch_environment(self) -> None:
        kind = type(os.environ)
        get: Callable[[object, str], str] = vars(kind)["__getitem__"]
        iterate: Callable[[object], Iterator[str]] = vars(kind)["__iter__"]
        copying: set[str] = set()

        def watched_iterate(environment: object) -> Iterator[str]:
            # The author's code could use any of them. A library is copying them for another program.
            if not self.is_library_calling():
                send("variable")
            copying.update(iterate(environment))
            return iterate(environment)

        def watched_get(environment: object, name: str) -> str:
            if name in copying:
                copying.remove(name)
            elif isinstance(name, str) and ("variable", name) not in self.seen:
                self.seen.add(("variable", name))
                send("variable", name=name)
            return get(environment, name)

        setattr(kind, "__iter__", watched_iterate)
        setattr(kind, "__getitem__", watched_get)
