"""What extensions add beyond the nodes of one use: objects, indices, docstrings' text and static files."""
# mypy: disable-error-code="import", allow-subclassing-any

from __future__ import annotations

import base64
import contextlib
import os
import pickle
import pkgutil
from pathlib import Path
from typing import Any, NamedTuple

from shedu_application import Application, Message, failure_of, is_sphinx
from sphinx.ext.autodoc import Options
from sphinx.util.fileutil import copy_asset


class Object(NamedTuple):
    domain: str
    type: str
    name: str
    title: str
    id: str


def domains_of(app: Application) -> list[Any]:
    return [app.env.get_domain(name) for name in app.registry.domains]


def objects_of(app: Application) -> set[Object]:
    return {
        Object(domain.name, kind, name, str(title), anchor)
        for domain in domains_of(app)
        for name, title, kind, page, anchor, _ in domain.get_objects()
        if page == app.env.docname and kind != "doc"
    }


def indexed_domains(app: Application) -> list[Any]:
    return [domain for domain in domains_of(app) if domain.indices and not is_sphinx(domain)]


def domain_data(app: Application) -> str | None:
    used = {one.domain for one in objects_of(app)}
    data = {domain.name: domain.data for domain in indexed_domains(app) if domain.name in used}
    return base64.b64encode(pickle.dumps(data)).decode() if data else None


def merge(whole: Any, part: Any) -> Any:
    """Not every domain says how to join two pages' data, but tables and lists speak for themselves."""
    if isinstance(whole, dict) and isinstance(part, dict):
        whole.update({key: merge(whole.get(key), value) for key, value in part.items()})
        return whole
    if isinstance(whole, list) and isinstance(part, list):
        return whole + [item for item in part if item not in whole]
    return whole | part if isinstance(whole, set) else part


def indices(app: Application, pages: list[str]) -> list[Message]:
    for page in pages:
        for name, data in pickle.loads(base64.b64decode(page)).items():
            merge(app.env.get_domain(name).data, data)
    return [
        {
            "name": f"{domain.name}-{index.name}",
            "title": str(index.localname),
            "groups": [(head, [[str(part) for part in entry] for entry in entries]) for head, entries in groups],
        }
        for domain in indexed_domains(app)
        for index in (kind(domain) for kind in domain.indices)
        if (groups := index.generate()[0])
    ]


def process_docstring(app: Application, request: Message) -> str:
    subject = None
    # Shedu describes code that cannot be imported too, and most hooks need only the text.
    with contextlib.suppress(Exception):
        subject = pkgutil.resolve_name(f"{request['module']}:{request['path']}")
    name = ".".join(filter(None, [request["module"], request["path"]]))
    lines = [*request["text"].split("\n"), ""] if request["text"] else []
    app.emit("autodoc-process-docstring", request["kind"], name, subject, Options(), lines)
    return "\n".join(lines).rstrip("\n")


def links_of(app: Application) -> list[Message]:
    tables = {"style": app.registry.css_files, "script": app.registry.js_files}
    return [
        {"kind": kind, "file": file, "attributes": {key: str(value) for key, value in attributes.items() if key != "priority"}}
        for kind, table in tables.items()
        for file, attributes in table
    ]


def written(app: Application, folder: str) -> dict[str, str]:
    files = sorted(path for path in Path(app.outdir, folder).rglob("*") if path.is_file())
    return {path.relative_to(app.outdir).as_posix(): base64.b64encode(path.read_bytes()).decode() for path in files}


def assets(app: Application, document: Any) -> Message:
    """Extensions hand over static files in three ways: by a setting, as a page is laid out, and at the end."""
    static, failures = os.path.join(app.outdir, "_static"), []
    os.makedirs(static, exist_ok=True)
    context = {"body": "", "css_files": [], "script_files": [], "metatags": ""}
    for event in [("html-page-context", app.config.root_doc, "page.html", context, document), ("build-finished", None)]:
        for listener in sorted(app.events.listeners[event[0]], key=lambda one: int(one.priority)):
            try:
                if not is_sphinx(listener.handler):
                    listener.handler(app, *event[1:])
            except (Exception, SystemExit) as error:
                failures.append({**failure_of(error), "hook": event[0]})
    for path in app.config.html_static_path:
        if os.path.exists(folder := os.path.join(app.confdir, path)):
            copy_asset(folder, static, context=vars(app.config))
    files = written(app, "")
    others = [path for path in files if not path.startswith("_static/")]
    return {"links": links_of(app), "files": written(app, "_static"), "others": others, "failures": failures}
