// The look of a book. A template replaces any of these functions by defining one of the same name.
#import "/settings.typ": settings
#import "/parts.typ": destination, part

#let primary = rgb("#1d4a8f")
#let faint = luma(105)
#let shade = luma(246)
#let hairline = 0.4pt + luma(190)

#let monospace(body) = text(font: settings.fonts.code, size: 0.8em, ligatures: false, hyphenate: false, body)
#let code(source) = monospace(source)
#let key(body) = box(stroke: hairline, radius: 2pt, inset: (x: 0.25em), outset: (y: 0.2em), monospace(body))
#let anchor(name) = [#metadata(name)#label(name)]
#let refer(name, body) = link(destination(name), text(fill: primary, body))
#let outward(url, body) = link(url, text(fill: primary, body))
#let page-of(name) = refer(name, {
  if part != none and name in part.pages { str(part.pages.at(name)) } else { context str(counter(page).at(label(name)).first()) }
})

#let rubric(body) = block(above: 1.3em, below: 0.8em, sticky: true, text(font: settings.fonts.heading, strong(body)))
#let rule() = align(center, line(length: 30%, stroke: hairline))
#let quotation(body) = block(inset: (x: 1.5em), body)
#let literal(body) = block(width: 100%, fill: shade, inset: 0.6em, monospace(par(justify: false, body)))

#let token-colors = (
  c: faint, k: rgb("#b01e2e"), s: rgb("#0b5c2a"), n: rgb("#0550ae"), f: rgb("#6639ba"),
  t: rgb("#953800"), p: rgb("#0550ae"), h: black, i: rgb("#0b5c2a"), d: rgb("#b01e2e"),
)

// A line is an array of strings, and of pairs of a string and its kind of token.
#let listing(lines, title: none, first: none, marked: ()) = {
  if title != none { block(below: 0.5em, sticky: true, text(fill: faint, code(title))) }
  block(width: 100%, fill: shade, radius: 2pt, inset: (x: 0.7em, y: 0.75em), breakable: lines.len() > 8, {
    set text(font: settings.fonts.code, size: 0.76em, ligatures: false, hyphenate: false, dir: ltr)
    set par(justify: false, leading: 0.55em, spacing: 0.55em, hanging-indent: 2em, linebreaks: "simple")
    set align(left)
    for (index, tokens) in lines.enumerate() {
      let shown = tokens.map(token => if type(token) == str { token } else { text(fill: token-colors.at(token.at(1)), token.at(0)) }).join()
      if first != none { box(width: 2.6em, text(fill: faint, str(first + index))) }
      if shown == none or shown == "" { sym.space.nobreak } else if index + 1 in marked { highlight(fill: rgb("#fff1b8"), shown) } else { shown }
      parbreak()
    }
  })
}

#let box-colors = (
  warning: rgb("#a86400"), caution: rgb("#a86400"), attention: rgb("#a86400"), deprecated: rgb("#a86400"),
  danger: rgb("#b3261e"), error: rgb("#b3261e"), tip: rgb("#1a7340"), hint: rgb("#1a7340"),
  tab: faint, collapse: faint, topic: faint, sidebar: faint,
)

// Tabs and folded blocks are boxes too, with `kind` as "tab" and "collapse".
#let admonition(titles, body, kind: "note") = {
  let color = box-colors.at(kind, default: primary)
  block(width: 100%, stroke: (left: 1.5pt + color), inset: (left: 0.9em, y: 0.3em), {
    for title in titles { block(below: 0.75em, sticky: body != none, text(fill: color, strong(title))) }
    body
  })
}

#let object(signatures, body, kind: none) = {
  block(width: 100%, above: 1.4em, below: 0.7em, fill: shade, stroke: (left: 1.5pt + primary), inset: 0.5em, sticky: body != none, {
    set par(justify: false, hanging-indent: 1.5em, spacing: 0.6em)
    signatures.map(signature => par(monospace(signature))).join()
  })
  if body != none { block(inset: (left: 1.3em), above: 0.7em, body) }
}

#let definition(terms, body, kind: "terms") = {
  block(below: 0.65em, sticky: true, strong(terms.join(linebreak())))
  block(inset: (left: 1.3em), above: 0.65em, body)
}

// Each item is a pair of its marker and its body.
#let marked-list(..items) = grid(columns: (auto, 1fr), column-gutter: 0.6em, row-gutter: 0.8em, ..items.pos().flatten())

#let data-table(columns: (), head-rows: 0, scale: 1, ..cells) = {
  set text(size: 0.92em * scale)
  set par(justify: false)
  table(
    columns: columns,
    align: start,
    inset: (x: 0.5em, y: 0.5em),
    stroke: (_, row) => (bottom: hairline, top: if row == 0 or row == head-rows { 0.6pt + faint } else { hairline }),
    fill: (_, row) => if row < head-rows { shade },
    ..cells,
  )
}

#let caption(body, above: false) = block(width: 100%, sticky: above, {
  set par(justify: false)
  align(if above { start } else { center }, text(size: 0.92em, emph(body)))
})

#let captioned(body, kind: "figure") = block(width: 100%, above: 1.4em, below: 1.4em, breakable: kind != "figure", body)

// No image is wider than its place, or nearly as tall as the page.
#let picture(path, width: auto, height: auto, natural: auto, alt: none, inline: false) = {
  let fitted(room) = {
    let wanted = if type(width) == ratio { room * width } else if width == auto and height == auto { natural } else { width }
    let size = measure(image(path, width: wanted, height: height))
    let tallest = if type(page.height) == length { page.height * 0.68 } else { size.height }
    image(path, alt: alt, width: size.width * calc.min(1, room / calc.max(size.width, 1pt), tallest / calc.max(size.height, 1pt)))
  }
  if inline { box(baseline: 15%, layout(room => fitted(calc.min(room.width, 1000pt)))) }
  else { layout(room => align(center, block(width: if room.width < 1000pt { 100% } else { auto }, fitted(calc.min(room.width, 1000pt))))) }
}

// A formula that is too wide is made smaller.
#let formula(body, number: none) = layout(room => {
  let free = calc.min(room.width, 1000pt) - if number == none { 0pt } else { 2 * measure(number).width + 8pt }
  let factor = calc.min(1, calc.max(free, 20pt) / calc.max(measure(body).width, 1pt))
  block(width: 100%, breakable: false, {
    text(size: 1em * factor, body)
    if number != none { place(end + horizon, number) }
  })
})

#let index(body) = {
  set text(size: 0.86em, hyphenate: false)
  set par(justify: false, spacing: 0.55em, leading: 0.5em, hanging-indent: 1.8em)
  columns(2, body)
}

#let index-entries(nested: false, ..entries) = {
  let all = entries.pos().map(entry => entry + parbreak()).join()
  if nested { pad(left: 0.9em, all) } else { all }
}

#let title-page() = page(header: none, footer: none, {
  set par(justify: false)
  v(22%)
  if settings.logo != none { block(below: 3em, image(settings.logo, height: 2.6cm)) }
  block(below: 1.1em, text(font: settings.fonts.heading, size: 32pt, weight: "bold", hyphenate: false, settings.title))
  line(length: 100%, stroke: 1.2pt + primary)
  if settings.subtitle != none { block(above: 1.4em, text(size: 15pt, settings.subtitle)) }
  if settings.version != none { block(above: 1.4em, text(size: 13pt, fill: faint, settings.version)) }
  v(1fr)
  if settings.author != none { text(size: 13pt, settings.author) }
})

// The book's title and the chapter's, but not on the page where a chapter starts.
#let running-head() = context {
  let begun = query(heading.where(level: 1)).filter(chapter => chapter.location().page() <= here().page())
  let chapter = if begun.len() > 0 { begun.last().body } else if part != none { part.chapter }
  if chapter != none and (begun.len() == 0 or begun.last().location().page() != here().page()) {
    set text(size: 0.85em, fill: faint)
    grid(columns: (auto, 1fr), column-gutter: 2em, settings.title, align(end, chapter))
    v(-0.6em)
    line(length: 100%, stroke: hairline)
  }
}

// A book that is set in parts has its contents made last, from the pages that the headings have got.
#let listed-contents(entries) = {
  heading(numbering: none, outlined: false, settings.contents)
  for (level, number, title, page, name) in entries.filter(entry => entry.level <= settings.depth) {
    set text(weight: if level == 1 { "bold" } else { "regular" })
    block(above: if level == 1 { 1.1em } else { 0.6em }, below: 0pt, inset: (left: 1.6em * (level - 1)), link(destination(name), {
      if number != "" { number + h(0.8em) }
      [#title #box(width: 1fr, repeat(gap: 0.15em)[.]) #page]
    }))
  }
}

#let book(body) = {
  set document(title: settings.title, author: if settings.author == none { () } else { settings.author })
  set page(paper: settings.paper, margin: (x: 11.5%, top: 9.5%, bottom: 9%), header: running-head())
  set text(font: settings.fonts.body, fallback: false, size: settings.size, lang: settings.language)
  set par(justify: true, leading: 0.6em, spacing: 0.95em)
  set list(indent: 0.5em)
  set enum(indent: 0.5em)
  show math.equation: set text(font: settings.fonts.math)
  set heading(numbering: (..counts) => if counts.pos().len() <= 3 { numbering("1.1", ..counts) + h(0.4em) })
  show heading: set text(font: settings.fonts.heading, hyphenate: false)
  show heading: set par(justify: false)
  show heading: set block(above: 1.6em, below: 0.9em)
  show heading.where(level: 1): set text(size: settings.size * 2.1)
  show heading.where(level: 2): set text(size: settings.size * 1.45)
  show heading.where(level: 3): set text(size: settings.size * 1.2)
  show heading.where(level: 1): chapter => pagebreak(weak: true) + v(2em) + chapter + v(0.5em)
  show outline.entry.where(level: 1): set block(above: 1.1em)
  show outline.entry.where(level: 1): set text(weight: "bold")

  if part == none or part.contents != none {
    title-page()
    if settings.depth > 0 {
      set page(numbering: "i")
      counter(page).update(1)
      if part == none { outline(title: settings.contents, depth: settings.depth) } else { listed-contents(part.contents) }
    }
  }
  if part == none or part.contents == none {
    set page(numbering: "1")
    counter(page).update(if part == none { 1 } else { part.first-page })
    if part != none { counter(heading).update(part.counts) }
    body
  }
}
