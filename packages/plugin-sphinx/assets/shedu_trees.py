"""Docutils' nodes to JSON, and back."""
# mypy: disable-error-code="import", allow-subclassing-any

from __future__ import annotations

import json
import re
from typing import Any

from docutils import nodes
from shedu_application import Application, Message, is_sphinx
from sphinx.util.osutil import relative_uri

STANDARD = ("docutils.nodes", "sphinx.addnodes")


def unpack(element: Message | str) -> Any:
    if isinstance(element, str):
        return nodes.Text(element)
    node = getattr(nodes, element["tag"])(**element["attributes"])
    node.extend(unpack(child) for child in element["children"])
    node.rawsource = node.astext() if isinstance(node, nodes.TextElement) else ""
    return node


class Packer:
    def __init__(self, app: Application, document: Any) -> None:
        self.app, self.document = app, document
        self.ids: set[str] = set()

    def pack(self, node: Any) -> Message | str:
        if isinstance(node, nodes.Text):
            return str(node.astext())
        self.ids.update(node["ids"])
        kinds = [kind for kind in type(node).__mro__ if kind.__module__ in STANDARD]
        tag = next((kind.__name__ for kind in kinds if kind.__name__.islower()), "element")
        attributes = json.loads(json.dumps(node.non_default_attributes(), default=lambda _: None, skipkeys=True))
        attributes["labels"] = [name for name in node["names"] if self.document.nametypes.get(name)]
        if tag == "pending_xref" and (link := self.refer(node, attributes)):
            return link
        children = node.children
        if type(node) not in kinds or self.visitors(node):
            attributes.update(own=type(node).__name__, isInline=isinstance(node, nodes.Inline))
            if isinstance(node, nodes.Admonition) and tag in ("element", "admonition"):
                tag = "admonition"
            elif self.visitors(node):
                attributes["html"] = self.visit(node)
        return {"tag": tag, "attributes": attributes, "children": [self.pack(child) for child in children]}

    def refer(self, node: Any, attributes: Message) -> Message | str | None:
        """Notes what a reference is for. An extension's domain may answer at once, with a link to another site."""
        app, name, role = self.app, node.get("refdomain"), node["reftype"]
        if name not in app.registry.domains:
            return None
        domain = app.env.get_domain(name)
        attributes["types"] = domain.objtypes_for_role(role) or [kind for kind in domain.object_types if kind == role]
        if is_sphinx(domain) or not node.children:
            return None
        known = len(app.warnings.texts)
        try:
            found = domain.resolve_xref(app.env, app.env.docname, app.builder, role, node["reftarget"], node, node[0].deepcopy())
        except Exception:
            # It was asked before its time, and the reference is resolved as any other is.
            found = None
        del app.warnings.texts[known:]
        is_final = isinstance(found, nodes.Element) and not found.get("internal") and "reftarget" not in found
        return self.pack(found) if is_final else None

    def visitors(self, node: Any) -> Any:
        """The functions that an extension gave to write this kind of node as HTML."""
        table = self.app.registry.translation_handlers.get("html", {})
        kinds = (kind for kind in type(node).__mro__ if kind.__module__ not in STANDARD or kind is type(node))
        found = next((table[kind.__name__] for kind in kinds if kind.__name__ in table), None)
        return found if found and not is_sphinx(found[0]) else None

    def visit(self, root: Any) -> list[Message | str]:
        """The HTML of a node, in pieces, and between them the nodes that it left to others."""
        builder, page = self.app.builder, self.app.env.docname
        uri = builder.get_target_uri(page)
        builder.current_docname, builder.secnumbers, builder.fignumbers = page, {}, {}
        builder.imgpath, builder.dlpath = relative_uri(uri, "_images"), relative_uri(uri, "_downloads")
        translator = builder.create_translator(self.document, builder)
        dispatch, inner = translator.dispatch_visit, list[Any]()

        def dispatch_visit(node: Any) -> Any:
            if node is root:
                return dispatch(node)
            translator.body.append(f"\0{len(inner)}\0")
            inner.append(node)
            raise nodes.SkipNode

        translator.dispatch_visit = dispatch_visit
        root.walkabout(translator)
        pieces = re.split("\0(\\d+)\0", "".join(translator.body))
        return [
            self.pack(inner[int(piece)]) if index % 2 else {"tag": "raw", "attributes": {"format": "html"}, "children": [piece]}
            for index, piece in enumerate(pieces)
            if piece
        ]
