"""Reads a JSON list of documents with docutils, and prints each as the nested lists that outline.ts makes."""

import io
import json
import sys

from docutils import frontend, nodes, utils
from docutils.parsers.rst import Parser
from docutils.transforms import references

SETTINGS = frontend.get_default_settings(Parser)
SETTINGS.auto_id_prefix = "id"  # as Sphinx sets it
SETTINGS.halt_level = 5
TRANSFORMS = [
    references.Substitutions, references.PropagateTargets, references.AnonymousHyperlinks,
    references.IndirectHyperlinks, references.Footnotes, references.ExternalTargets,
    references.InternalTargets, references.DanglingReferences,
]
TYPES = {
    "paragraph": "paragraph", "emphasis": "emphasis", "title_reference": "emphasis", "strong": "strong",
    "literal": "inlineCode", "subscript": "subscript", "block_quote": "blockquote", "list_item": "listItem",
    "bullet_list": "list", "transition": "thematicBreak", "note": "admonition", "table": "grid",
    "definition_list": "definitionList", "field_list": "fields", "option_list": "options",
    "field_name": "definitionTerm", "definition": "definitionDescription",
    "field_body": "definitionDescription", "description": "definitionDescription",
}
STYLES = {"loweralpha": "lower-alpha", "upperalpha": "upper-alpha", "lowerroman": "lower-roman", "upperroman": "upper-roman"}


def within(children, depth):
    return [item for child in children for item in outline(child, depth)]


def outline(node, depth):
    if isinstance(node, nodes.Text):
        return [node.astext()] if node.astext() else []
    tag = node.tagname
    if tag in ("comment", "substitution_definition", "system_message", "label", "classifier"):
        return []
    if tag in ("literal_block", "doctest_block"):
        return [["code " + json.dumps(node.astext(), ensure_ascii=False)]]
    if tag == "footnote_reference":
        return [[f"footnoteReference {node.astext()} #{node['refid']}"]]
    if tag == "option_group":
        return [["definitionTerm", ["inlineCode", node.astext()]]]
    if tag == "line_block":
        lines = [[["break"], *within(line.children, depth)] for line in node.findall(nodes.line)]
        return [["paragraph", *sum(lines, [])[1:]]]
    content = within(node.children, depth + (tag == "section"))
    if tag == "block_quote" and not content:
        return []
    if tag == "title":
        return [[f"heading {depth} #{node.parent['ids'][0]}", *content]]
    if tag == "term":
        classifiers = [child for child in node.parent if child.tagname == "classifier"]
        return [["definitionTerm", *content, *[item for one in classifiers for item in [" : ", *within(one, depth)]]]]
    if tag == "attribution":
        return [["paragraph", "— ", *content]]
    if tag == "enumerated_list":
        return [[f"list {STYLES.get(node['enumtype'], 'arabic')} {node.get('start', 1)}", *content]]
    if tag == "reference":
        return [["link " + (node.get("refuri") or "#" + node["refid"]), *content]]
    if tag == "footnote":
        return [[f"footnoteDefinition {node[0].astext()}", *content]]
    if tag == "row":
        return [["header" if node.parent.tagname == "thead" else "row", *content]]
    if tag == "entry":
        return [[f"cell {node.get('morerows', 0) + 1} {node.get('morecols', 0) + 1}", *content]]
    return [[TYPES[tag], *content]] if tag in TYPES else content


def read(text):
    SETTINGS.warning_stream = io.StringIO()
    document = utils.new_document("page", SETTINGS)
    Parser().parse(text, document)
    document.transformer.add_transforms(TRANSFORMS)
    document.transformer.apply_transforms()
    warnings = SETTINGS.warning_stream.getvalue()
    return {"warnings": warnings, "outline": [] if warnings else outline(document, 0)}


json.dump([read(text) for text in json.load(sys.stdin)], sys.stdout)
