"""Imports a module, and writes source that declares what it holds. Usage: shedu_stub.py MODULE FOLDER..."""

from __future__ import annotations

import ast
import enum
import functools
import importlib
import inspect
import keyword
import re
import sys
import traceback
from types import ModuleType

from shedu_inputs import Inputs, send

NOISE = {"__dict__", "__doc__", "__module__", "__weakref__", "__new__", "__builtins__", "__all__"}
MODULE_NOISE = {"__cached__", "__file__", "__loader__", "__name__", "__package__", "__path__", "__spec__"}


def is_name(name: str) -> bool:
    return name.isidentifier() and not keyword.iskeyword(name)


def source_of(value: object) -> str:
    """A value as source, or an ellipsis if it has no lasting form."""
    text = f"{type(value).__name__}.{value.name}" if isinstance(value, enum.Enum) else repr(value)
    if isinstance(value, (set, frozenset)) and value:
        text = "{" + ", ".join(sorted(map(repr, value))) + "}"
    try:
        ast.parse(text, mode="eval")
    except (SyntaxError, ValueError, RecursionError):
        return "..."
    return text


class Verbatim(str):
    """Text that a signature shows as it is."""

    def __repr__(self) -> str:
        return str(self)


class Stub:
    """The lines that declare one module."""

    def __init__(self, module: ModuleType) -> None:
        self.name = module.__name__
        self.imports = {"builtins"}
        self.lines: list[str] = []
        self.docstring(module, "")
        if hasattr(module, "__all__"):
            self.lines.append(f"__all__ = {[str(name) for name in module.__all__]!r}")
        for name, value in list(vars(module).items()):
            if is_name(name) and name not in NOISE | MODULE_NOISE and not inspect.ismodule(value):
                self.member(name, value, "", ())

    def text(self) -> str:
        imports = [f"import {name}" for name in sorted(self.imports) if all(map(is_name, name.split(".")))]
        start = 1 if self.lines and self.lines[0][0] in "'\"" else 0
        return "\n".join([*self.lines[:start], *imports, *self.lines[start:], ""])

    def docstring(self, value: object, indent: str) -> None:
        text = getattr(value, "__doc__", None)
        self.lines.append(indent + (repr(text) if isinstance(text, str) and text else "pass"))

    def annotation(self, value: object) -> object:
        if value is inspect.Signature.empty:
            return value
        text = value if isinstance(value, str) else inspect.formatannotation(value)
        self.imports.update(re.findall(r"([\w.]+)\.\w+", text))
        return Verbatim(repr(text.replace(f"{self.name}.", "")))

    def signature(self, function: object) -> str:
        try:
            found = inspect.signature(function) if callable(function) else None
        except (TypeError, ValueError):
            found = None
        if found is None:
            return "(*args, **kwargs)"
        parameters = [
            one.replace(
                annotation=self.annotation(one.annotation),
                default=one.default if one.default is one.empty else Verbatim(source_of(one.default)),
            )
            for one in found.parameters.values()
        ]
        return str(found.replace(parameters=parameters, return_annotation=self.annotation(found.return_annotation)))

    def member(self, name: str, value: object, indent: str, owners: tuple[type, ...]) -> None:
        home = getattr(value, "__module__", None)
        is_definition = inspect.isclass(value) or inspect.isroutine(value)
        # A compiled module often gives the name of the package that re-exports it.
        if is_definition and not owners and isinstance(home, str) and home.split(".")[0] != self.name.split(".")[0]:
            if getattr(sys.modules.get(home), name, None) is value:
                self.lines.append(f"from {home} import {name}")
                return
        if inspect.isclass(value) and (not owners or value.__qualname__ == f"{owners[-1].__qualname__}.{name}"):
            self.class_(name, value, indent, owners)
        elif isinstance(value, (property, functools.cached_property)) or inspect.isdatadescriptor(value):
            self.lines += [f"{indent}@property", f"{indent}def {name}(self):"]
            self.docstring(value, indent + "    ")
        elif isinstance(value, (staticmethod, classmethod)):
            self.lines.append(f"{indent}@{type(value).__name__}")
            self.function(name, value.__func__, indent)
        elif inspect.isroutine(value) or (callable(value) and hasattr(value, "__wrapped__")):
            self.function(name, value, indent)
        else:
            is_own_member = bool(owners) and isinstance(value, enum.Enum) and isinstance(value, owners[-1])
            self.lines.append(f"{indent}{name} = {source_of(getattr(value, 'value') if is_own_member else value)}")

    def function(self, name: str, value: object, indent: str) -> None:
        word = "async def" if inspect.iscoroutinefunction(value) else "def"
        self.lines.append(f"{indent}{word} {name}{self.signature(value)}:")
        self.docstring(value, indent + "    ")

    def class_(self, name: str, value: type, indent: str, owners: tuple[type, ...]) -> None:
        bases = [base for base in value.__bases__ if base is not object and "<" not in base.__qualname__]
        self.imports.update(base.__module__ for base in bases)
        listed = ", ".join(f"{base.__module__}.{base.__qualname__}".removeprefix(f"{self.name}.") for base in bases)
        self.lines.append(f"{indent}class {name}({listed}):")
        self.docstring(value, indent + "    ")
        members: dict[str, object] = dict(vars(value))
        if issubclass(value, enum.Enum):
            members.update(value.__members__)
        for member, item in members.items():
            if is_name(member) and member not in NOISE:
                self.member(member, item, indent + "    ", (*owners, value))


def main() -> None:
    name, *folders = sys.argv[1:]
    sys.path[:1] = folders
    inputs = Inputs()
    try:
        stub = Stub(importlib.import_module(name)).text()
    except BaseException as error:
        inputs.note_modules()
        send("failure", text=traceback.format_exception_only(type(error), error)[-1].strip())
    else:
        inputs.note_modules()
        send("stub", text=stub)


main()
