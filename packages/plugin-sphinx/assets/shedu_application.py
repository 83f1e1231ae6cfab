"""A Sphinx application that builds nothing, and tells what its extensions add."""
# mypy: disable-error-code="import", allow-subclassing-any

from __future__ import annotations

import inspect
import logging
import os
import sys
import traceback
from collections.abc import Callable
from typing import Any

import docutils
import sphinx
from docutils.parsers.rst import directives, roles
from sphinx.application import Sphinx

Message = dict[str, Any]

# Extensions count on its events, and Shedu does its work.
AUTODOC = "sphinx.ext.autodoc"
LIBRARIES = (*(os.path.dirname(path) + os.sep for path in (__file__, sphinx.__file__, docutils.__file__)), "<")


def failure_of(error: BaseException) -> Message:
    """Words an exception, at the innermost line that is an extension's."""
    while cause := getattr(error, "orig_exc", None) or (isinstance(error, sphinx.errors.ConfigError) and error.__cause__):
        error = cause
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if not frame.filename.startswith(LIBRARIES)]
    own = [frame for frame in frames if "-packages" in frame.filename or not frame.filename.startswith(os.path.dirname(os.__file__))]
    origin = {"file": own[-1].filename, "line": own[-1].lineno} if own else None
    if isinstance(error, SyntaxError) and error.filename:
        origin = {"file": error.filename, "line": error.lineno}
    text = traceback.format_exception_only(type(error), error)[-1].strip()
    return {"type": "failure", "text": text, "origin": origin, "isMissing": isinstance(error, ModuleNotFoundError)}


def caller() -> Message | None:
    """The line of an extension that called the application, unless that was Sphinx itself."""
    frame = sys._getframe(2)
    file = frame.f_code.co_filename
    return None if file.startswith(LIBRARIES) else {"file": file, "line": frame.f_lineno}


def module_of(thing: object) -> str:
    """What `conf.py` defines has no module."""
    return getattr(thing, "__module__", None) or ""


def is_sphinx(thing: object) -> bool:
    return module_of(thing).startswith("sphinx.")


class Warnings(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.texts: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.texts.append(logging.LogRecord.getMessage(record))

    def take(self) -> list[str]:
        texts, self.texts = self.texts, []
        return texts


class Application(Sphinx):
    def __init__(self, given: Message) -> None:
        self.given = given
        self.hooks: list[Message] = []
        self.failures: list[Message] = []
        self.built_in: dict[tuple[str, str], Any] = {}
        self.warnings = Warnings()
        sys.path.append(given["source"])
        # Pages are Shedu's to lay out, and the project's theme need not be installed.
        overrides = {"extensions": [AUTODOC, *given["extensions"]], "html_theme": "basic", "templates_path": []}
        output, trees = (os.path.join(given["scratch"], name) for name in ("output", "trees"))
        super().__init__(given["source"], given["conf"], output, trees, "html", overrides, None, None, tags=given["tags"])
        logging.getLogger("sphinx").handlers = [self.warnings]

    def setup_extension(self, name: str) -> None:
        if name not in self.given["extensions"] or name in self.extensions:
            super().setup_extension(name)
            if name == AUTODOC and not self.built_in:
                self.built_in, self.hooks = self.markup(), []
                super().connect("config-inited", self.keep_settings, 0)
            return
        try:
            super().setup_extension(name)
        except (Exception, SystemExit) as error:
            self.failures.append({**failure_of(error), "extension": name})

    def keep_settings(self, _: object, config: Any) -> None:
        """Those of the extensions that Shedu stands in for may still be looked at."""
        for name, value in config._raw_config.items():
            if name not in config and not name.startswith("_") and not callable(value) and not inspect.ismodule(value):
                config.add(name, value, "", ())

    def connect(self, event: str, callback: Callable[..., object], priority: int = 500) -> Any:
        if origin := caller():
            self.hooks.append({"name": event, "origin": origin})
        if event not in self.events.events:
            self.events.events[event] = ""
        return super().connect(event, callback, priority)

    def add_event(self, name: str) -> None:
        self.events.events[name] = ""

    def add_transform(self, transform: type) -> None:
        self.hooks.append({"name": "add_transform", "origin": caller()})

    def add_post_transform(self, transform: type) -> None:
        self.hooks.append({"name": "add_post_transform", "origin": caller()})

    def add_env_collector(self, collector: type) -> None:
        self.hooks.append({"name": "add_env_collector", "origin": caller()})

    def add_source_parser(self, parser: type, override: bool = False) -> None:
        self.hooks.append({"name": "add_source_parser", "origin": caller()})
        super().add_source_parser(parser, override)

    def markup(self) -> dict[tuple[str, str], Any]:
        """Every directive and role that is registered, by its kind and full name."""
        registry = self.registry
        tables = [("directive", "", directives._directives), ("role", "", roles._roles)]
        for name, domain in registry.domains.items():
            tables.append(("directive", f"{name}:", {**domain.directives, **registry.domain_directives.get(name, {})}))
            tables.append(("role", f"{name}:", {**domain.roles, **registry.domain_roles.get(name, {})}))
        return {(kind, prefix + name): value for kind, prefix, table in tables for name, value in table.items()}

    def offer(self) -> Message:
        added = {key: value for key, value in self.markup().items() if self.built_in.get(key) is not value}
        return {
            "type": "offer",
            "markup": [{"kind": kind, "name": name, **describe(value)} for (kind, name), value in added.items()],
            "primaryDomain": self.config.primary_domain,
            "hooks": [hook for hook in self.hooks if hook["origin"]],
            "failures": self.failures,
        }


def describe(markup: Any) -> Message:
    options = getattr(markup, "option_spec", None) or {}
    fields = getattr(markup, "doc_field_types", [])
    return {
        "module": module_of(markup),
        "hasArgument": bool(getattr(markup, "required_arguments", 0) or getattr(markup, "optional_arguments", 0)),
        "hasBody": bool(getattr(markup, "has_content", False)),
        # A table that makes up its entries takes any option.
        "options": list(options) if type(options) is dict else None,
        "fields": [name for field in fields for name in (*field.names, *getattr(field, "typenames", ()))],
    }
