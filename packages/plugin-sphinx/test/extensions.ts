/** Extensions as people write them, for the tests to load. */

export const greeting = `
from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.util.docutils import SphinxDirective, SphinxRole

class Greet(SphinxDirective):
    required_arguments = 1
    option_spec = {"times": directives.positive_int}
    def run(self):
        text = f"{self.config.greeting} {self.arguments[0]}" + "!" * self.options.get("times", 1)
        return [nodes.paragraph(text=text)]

class Shout(SphinxRole):
    def run(self):
        return [nodes.strong(text=self.text.upper())], []

class Box(SphinxDirective):
    has_content = True
    def run(self):
        box = nodes.tip()
        self.state.nested_parse(self.content, self.content_offset, box)
        return [box]

def setup(app):
    app.add_config_value("greeting", "Hello", "env")
    app.add_directive("greet", Greet)
    app.add_directive("box", Box)
    app.add_role("shout", Shout())
`;

/** A domain whose objects have a longer name than references use, and an index of them. */
export const kitchen = `
from docutils.parsers.rst import directives
from sphinx import addnodes
from sphinx.directives import ObjectDescription
from sphinx.domains import Domain, Index
from sphinx.roles import XRefRole
from sphinx.util.docfields import GroupedField

class Dish(ObjectDescription):
    option_spec = {"needs": directives.unchanged_required}
    doc_field_types = [GroupedField("step", label="Steps", names=("step",))]
    def handle_signature(self, text, node):
        node += addnodes.desc_name(text=text)
        return text
    def add_target_and_index(self, name, text, node):
        node["ids"].append("dish-" + name)
        self.indexnode["entries"].append(("single", f"{name} (dish)", "dish-" + name, "", None))
        data = self.env.get_domain("kitchen").data
        data["dishes"].append((f"dish.{name}", name, "Dish", self.env.docname, "dish-" + name, 0))
        data["needs"][name] = self.options.get("needs", "")

class Pantry(Index):
    name, localname = "pantry", "Pantry"
    def generate(self, docnames=None):
        data = self.domain.data
        rows = [(data["needs"][title], [(title, 0, page, id, "", "", "")]) for _, title, _, page, id, _ in data["dishes"]]
        return sorted(rows), True

class Kitchen(Domain):
    name = label = "kitchen"
    directives = {"dish": Dish}
    roles = {"ref": XRefRole()}
    indices = [Pantry]
    initial_data = {"dishes": [], "needs": {}}
    def get_objects(self):
        yield from self.data["dishes"]

def setup(app):
    app.add_domain(Kitchen)
`;

/** Runs the Python in its body, in which `result` is the list of nodes to return. */
export const scripted = `
import os, time
from docutils import nodes
from sphinx import addnodes
from sphinx.util.docutils import SphinxDirective

seen = []

class Script(SphinxDirective):
    has_content = True
    def run(self):
        names = {**globals(), "self": self, "result": []}
        exec("\\n".join(self.content), names)
        return [nodes.paragraph(text=one) if isinstance(one, str) else one for one in names["result"]]

def setup(app):
    app.add_directive("script", Script)
`;
