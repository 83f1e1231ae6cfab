// A long book is set in parts, which Shedu then joins. `part` is none for one that is set whole.
#let part = json("/part.json")

// A link into another part is an address of its own kind until the parts are joined.
#let destination(name) = if part == none or name in part.anchors { label(name) } else { "shedu:" + name }

#let plain(body) = {
  if body.has("text") and type(body.text) == str { body.text }
  else if body.has("children") { body.children.map(plain).join() }
  else if body.has("body") and type(body.body) == content { plain(body.body) }
  else if body.has("child") { plain(body.child) }
  else { "" }
}

#let spot(element) = (page: element.location().page(), top: element.location().position().y.pt())

// What the other parts need to know of this one.
#let report() = context [#metadata((
  anchors: query(metadata).filter(mark => type(mark.value) == str).map(mark => (name: mark.value, ..spot(mark))),
  headings: query(heading).map(one => (
    level: one.level,
    title: plain(one.body) + "",
    counts: if one.numbering != none { counter(heading).at(one.location()) },
    ..spot(one),
  )),
))<report>]
