"""Tells Shedu which files and environment variables a Python example uses."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator

Send = Callable[..., None]

WRITES = {"os.remove": 0, "os.truncate": 0, "os.link": 1, "os.symlink": 1}
stat = os.stat


class Inputs:
    """Watches the interpreter from its creation on. `libraries` are the folders of installed code."""

    def __init__(self, send: Send, libraries: list[str]) -> None:
        self.send = send
        self.libraries = tuple(folder + os.sep for folder in libraries)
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
        self.send("file", access=access, path=path, changed=changed)

    def audit(self, event: str, arguments: tuple[object, ...]) -> None:
        if event == "open" and isinstance(flags := arguments[2], int):
            writes = flags & (os.O_WRONLY | os.O_TRUNC | os.O_APPEND | os.O_EXCL)
            self.note("write" if writes else "update" if flags & os.O_RDWR else "read", arguments[0])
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

    def watch_environment(self) -> None:
        kind = type(os.environ)
        get: Callable[[object, str], str] = vars(kind)["__getitem__"]
        iterate: Callable[[object], Iterator[str]] = vars(kind)["__iter__"]
        # A copy of the whole environment, made for another program, is no reading of each variable.
        copying: set[str] = set()

        def watched_iterate(environment: object) -> Iterator[str]:
            copying.update(iterate(environment))
            return iterate(environment)

        def watched_get(environment: object, name: str) -> str:
            if name in copying:
                copying.remove(name)
            elif isinstance(name, str) and ("variable", name) not in self.seen:
                self.seen.add(("variable", name))
                self.send("variable", name=name)
            return get(environment, name)

        setattr(kind, "__iter__", watched_iterate)
        setattr(kind, "__getitem__", watched_get)
