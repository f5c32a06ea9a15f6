// The blocks of a solution's working.
#import "parts.typ": *

#let brief = data.is_brief
#let gap = if brief { 0.5em } else { 0.85em }
#let figure-share = if brief { 0.72 } else { 0.88 }

#let section-heading(title, reference: "") = if brief {
  block(above: 0.9em, below: 0.5em, sticky: true, box(heading(level: 2, text(size: 9.5pt, title))) + h(0.7em) + clause(reference))
} else {
  block(above: 1.3em, below: 0.6em, sticky: true, {
    grid(columns: (1fr, auto), align: bottom, column-gutter: 1em, heading(level: 2, title), clause(reference))
    v(-0.85em)
    line(length: 100%, stroke: 0.6pt)
  })
}

// `taken` is how much of the page's width is not the formula's.
#let working(step, taken) = {
  set par(leading: 0.75em, hanging-indent: 1.5em)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  for (sign, part, is-long) in step.pieces {
    let lead = if sign != "" { math.class("normal", symbol(sign)) + h(0.28em) }
    let piece = box($display(#lead#formula(part))$)
    // Measuring lays a formula out twice, so it is kept for those that could be too wide.
    if is-long { context fitted(piece, page.width - taken) } else { piece }
    [ ]
  }
  if step.at("so", default: ()) != () { h(0.5em); emph(prose(step.so)) }
  let verdict = step.at("verdict", default: "")
  if verdict != "" { h(0.7em); box(text(weight: "bold", size: 8.5pt, fill: if verdict == "OK" { green } else { red }, verdict)) }
  if step.remark != () {
    let remark = text(size: 0.85em, fill: gray, prose(step.remark))
    if brief { h(0.7em); remark } else { block(above: 0.6em, remark) }
  }
}

#let earned(step) = if step.points != "0" { text(fill: red, weight: "bold", size: 9pt, step.points + " pt") }

#let step-row(step) = block(breakable: step.pieces.len() > 30, above: gap, below: gap, grid(
  columns: if brief { (4.9cm, 1fr, auto) } else { (3.9cm, 1fr, 1.9cm) }, column-gutter: 0.7em, align: (left + horizon, left + horizon, right + horizon),
  par(leading: 0.4em, text(size: 0.9em, prose(step.title))),
  working(step, if brief { 12cm } else { 10.7cm }),
  par(leading: 0.3em, clause(step.clause) + if step.points != "0" { if brief [ ] else { linebreak() }; earned(step) }),
))

#let narrow-step(step) = block(breakable: step.pieces.len() > 30, above: gap, below: gap, {
  block(below: 0.5em, text(size: 0.85em, fill: gray, prose(step.title)) + h(1fr) + clause(step.clause) + [ ] + earned(step))
  working(step, 13.9cm)
})

#let listing(item) = block(width: 100%, above: 1.4 * gap, below: 1.4 * gap, breakable: item.rows.len() > 14, align(center, {
  set text(size: 8.5pt)
  if item.title != () { block(sticky: true, below: 0.7em, text(fill: gray, prose(item.title))) }
  let (head, ..rows) = item.rows
  table(
    columns: head.len(), inset: (x: 6pt, y: if brief { 2pt } else { 3pt }), align: left,
    stroke: (_, y) => (bottom: if y == 0 { 0.6pt } else { 0.3pt + rule }),
    fill: (_, y) => if y - 1 == item.marked { rgb("#e3eefa") },
    table.header(..head.map(cell => strong(prose(cell)))),
    ..rows.map(row => row.map(prose)).join(),
  )
}))

#let side-by-side(columns) = block(above: gap, below: gap, grid(
  columns: (1fr,) * columns.len(), column-gutter: 0.8em, inset: (left: 6pt, y: 2pt), stroke: (left: 1pt + rule),
  ..columns.map(((method, body)) => {
    block(sticky: true, below: 0.6em, text(size: 7.5pt, fill: blue, weight: "bold", tracking: 0.08em, method))
    body
  }),
))

#let blocks(items, step: step-row) = for item in items {
  if item.is == "step" { step(item) }
  else if item.is == "methods" { side-by-side(item.columns.map(((method, own)) => (method, blocks(own, step: narrow-step)))) }
  else if item.is == "heading" { block(sticky: true, above: 1.4 * gap, below: gap, strong(prose(item.title)) + [ ] + clause(item.clause)) }
  else if item.is == "note" { block(above: gap, below: gap, prose(item.text) + [ ] + clause(item.clause)) }
  else if item.is == "table" { listing(item) }
  else { pictures((item,), share: figure-share) }
}

// In brief, the steps that a small figure explains stand beside it.
#let beside-figures(items) = {
  let n = 0
  while n < items.len() {
    let (item, end) = (items.at(n), n + 1)
    if item.is == "figure" and item.width < 420 {
      while end < calc.min(items.len(), n + 5) and items.at(end).is == "step" { end += 1 }
    }
    if end == n + 1 { blocks((item,)) } else {
      block(above: gap, below: gap, breakable: false, grid(
        columns: (1fr, auto), column-gutter: 1em, align: horizon,
        blocks(items.slice(n + 1, end), step: narrow-step), picture(item, 8cm, share: figure-share),
      ))
    }
    n = end
  }
}
