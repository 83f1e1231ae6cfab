"""What Python does for one page. Nested markup goes back to Shedu, which may ask for more before it answers."""
# mypy: disable-error-code="import", allow-subclassing-any

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

import shedu_site
from docutils import frontend, nodes, utils
from docutils.parsers.rst import DirectiveError, Parser, languages, states
from docutils.statemachine import StringList
from docutils.writers import html4css1
from shedu_application import Application, Message, failure_of
from shedu_trees import Packer, unpack
from sphinx.util import docutils as sphinx_docutils

if TYPE_CHECKING:
    from shedu_bridge import Line


def text_of(lines: Iterable[str]) -> str:
    """To docutils a line is one line, even if it has breaks in it. So what follows them is indented as it is."""
    return "\n".join(line.replace("\n", "\n" + " " * (len(line) - len(line.lstrip(" ")))) for line in lines)


class Session:
    def __init__(self, app: Application, page: str, file: str, line: Line) -> None:
        self.app, self.page, self.file, self.line = app, page, file, line
        app.env.prepare_settings(page)
        self.markup = app.markup()
        self.objects = shedu_site.objects_of(app)
        self.links = shedu_site.links_of(app)
        self.depth = 0
        defaults = frontend.OptionParser((Parser, html4css1.Writer), app.env.settings).get_default_values()
        self.document = utils.new_document(file, defaults)
        self.document.reporter = utils.Reporter(file, 5, 5, stream=False)
        self.document.reporter.attach_observer(self.observe)
        self.document.reporter.get_source_and_line = lambda line=None: (file, line)

    def observe(self, message: Any) -> None:
        if message["level"] >= 2:
            self.app.warnings.texts.append(message[0].astext())

    def serve(self) -> None:
        with sphinx_docutils.sphinx_domains(self.app.env):
            self.exchange({"type": "opened"})

    def exchange(self, message: Message) -> Message:
        """Says something, and does what Shedu asks until it answers."""
        while True:
            self.line.say(message)
            request = self.line.hear()
            if request["type"] == "close":
                os._exit(0)
            if request["type"] == "answer":
                return request
            self.depth += 1
            try:
                result = getattr(self, request["type"])(request)
                message = {"type": "done", "result": result, "warnings": self.app.warnings.take()}
            except (DirectiveError, states.MarkupError) as error:
                message = {"type": "failure", "text": getattr(error, "msg", str(error))}
            except (Exception, SystemExit) as error:
                message = failure_of(error)
            self.depth -= 1

    def parse(self, text: str, kind: str) -> list[Any]:
        scope = {key: self.app.env.ref_context.get(f"py:{key}") for key in ("module", "class")}
        answer = self.exchange({"type": "parse", "text": text, "kind": kind, "scope": scope})
        return [unpack(element) for element in answer["nodes"]]

    def state(self, request: Message, inserted: list[str]) -> Any:
        """The parser that a directive or role is given: docutils' own, but for where it would read markup."""
        for key, value in request["scope"].items():
            self.app.env.ref_context[f"py:{key}"] = value
        machine = states.RSTStateMachine(states.state_classes, "Body")
        inliner = states.Inliner()
        inliner.init_customizations(self.document.settings)
        shared = {"document": self.document, "reporter": self.document.reporter, "language": languages.get_language("en")}
        for holder in (machine, inliner):
            vars(holder).update(shared, node=self.document, parent=self.document, match_titles=True)
        machine.memo = SimpleNamespace(**shared, inliner=inliner, title_styles=[], section_level=0)
        machine.input_lines = StringList([""] * request["line"], request["file"])
        machine.line_offset = request["line"] - 1
        machine.get_source_and_line = lambda line=None: (request["file"], line or request["line"])
        machine.insert_input = lambda lines, source: inserted.extend(lines)
        machine.runtime_init()

        def nested_parse(block: Any, input_offset: int = 0, node: Any = None, match_titles: bool = False, **_: Any) -> int:
            node.extend(self.parse(text_of(block), "passage" if match_titles else "block"))
            return input_offset + len(block)

        state = machine.states["Body"]
        state.nested_parse = nested_parse
        state.inline_text = inliner.parse = lambda text, *_, **__: (self.parse(text, "inline"), [])
        return state

    def directive(self, request: Message) -> Message:
        name, first = request["name"], request["bodyLine"] - 1
        kind = self.markup["directive", name]
        inserted: list[str] = []
        state = self.state(request, inserted)
        arguments = state.parse_directive_arguments(kind, request["argument"].splitlines())
        try:
            options = utils.assemble_option_dict([(key, text or None) for key, text in request["options"]], kind.option_spec)
        except (KeyError, TypeError, ValueError) as error:
            raise states.MarkupError(f"Bad option: {error}") from error
        lines = request["body"].splitlines()
        content = StringList(lines, items=[(request["file"], first + index) for index in range(len(lines))])
        parts = (arguments, options, content, request["line"], first, request["source"], state, state.state_machine)
        made = list(kind(name, *parts).run())
        return self.result(made + (self.parse(text_of(inserted), "block") if inserted else []))

    def role(self, request: Message) -> Message:
        name, text = request["name"], request["text"]
        inliner = self.state(request, []).inliner
        made, _ = self.markup["role", name](name, f":{name}:`{text}`", text, request["line"], inliner, {}, [])
        return self.result(made)

    def result(self, made: list[Any]) -> Message:
        holder = nodes.container("", *made)
        self.document += holder
        packer = Packer(self.app, self.document)
        elements = [packer.pack(node) for node in made]
        self.document.remove(holder)
        # An object is entered before its body is read, so one that a nested use finds may be the outer use's.
        found = [one for one in shedu_site.objects_of(self.app) - self.objects if one.id in packer.ids or self.depth == 1]
        self.objects.update(found)
        for path in self.app.env.dependencies.pop(self.page, ()):
            self.line.inputs.note("read", os.path.join(self.app.srcdir, path))
        return {"nodes": elements, "objects": [one._asdict() for one in sorted(found)]}

    def source(self, request: Message) -> str:
        text: list[str] = [request["text"]]
        self.app.emit("source-read", self.page, text)
        return text[0]

    def include(self, request: Message) -> str:
        text: list[str] = [request["text"]]
        self.app.emit("include-read", Path(request["file"]), self.page, text)
        return text[0]

    def docstring(self, request: Message) -> str:
        return shedu_site.process_docstring(self.app, request)

    def remains(self, _: Message) -> Message:
        """What the page's uses have left for the whole site."""
        links = [link for link in shedu_site.links_of(self.app) if link not in self.links]
        return {"links": links, "files": shedu_site.written(self.app, ""), "data": shedu_site.domain_data(self.app)}

    def assets(self, _: Message) -> Message:
        return shedu_site.assets(self.app, self.document)

    def indices(self, request: Message) -> list[Message]:
        return shedu_site.indices(self.app, request["data"])
