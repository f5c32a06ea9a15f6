// What every PDF is made of. All of its content arrives as data, and none is evaluated.
#let data = json(bytes(sys.inputs.document))
#let (gray, rule, blue, red, green) = ("#56606e", "#c9d0d9", "#1d5b94", "#b3261e", "#1c6b3c").map(rgb)

#let formula(node) = {
  let (kind, ..rest) = node
  let each() = rest.map(formula)
  if kind == "word" { math.upright(text(rest.first())) }
  else if kind == "letters" { rest.first().clusters().map(letter => $#symbol(letter)$.body).join() }
  else if kind == "mark" { math.class("normal", symbol(rest.first())) }
  else if kind == "row" { each().join() }
  else if kind == "product" { each().join(h(0.1em)) }
  else if kind == "quotient" { math.frac(..each()) }
  else if kind == "power" { math.attach(formula(rest.first()), tr: formula(rest.last())) }
  else if kind == "sqrt" { math.sqrt(..each()) }
  else if kind == "negative" { math.class("normal", sym.minus) + each().join() }
  else if kind == "signed" { [#symbol(rest.first())] + formula(rest.last()) }
  else if kind == "barred" { math.macron(..each()) }
  else if kind == "attached" {
    let (base, lowered, primed) = rest
    if lowered == none and not primed { return formula(base) }
    math.attach(formula(base), br: if lowered != none { formula(lowered) }, tr: if primed { math.primes(1) })
  } else if kind == "fenced" {
    let (open, close, ..inside) = rest
    math.lr([#symbol(open)] + inside.map(formula).join($, $.body) + [#symbol(close)])
  } else { panic("unknown part of a formula: " + kind) }
}

#let prose(parts) = parts.map(part => if type(part) == str { part } else { box($formula(part)$) }).sum(default: [])

// A user's own words: line breaks are kept, and a very long word may break anywhere.
#let typed(words) = {
  show regex("\S{30,}"): it => it.text.clusters().map(c => [#c]).join(box())
  words
}

#let clause(label) = text(size: 7.5pt, fill: gray, label)

#let fitted(body, width, height: 100cm) = context {
  let size = measure(body)
  let share = calc.min(1, width / calc.max(size.width, 1pt), height / calc.max(size.height, 1pt))
  if share == 1 { body } else { box(scale(share * 100%, reflow: true, box(width: size.width, body))) }
}

#let picture(item, width, share: 0.88) = context {
  let drawn = image(bytes(item.svg), format: "svg", alt: item.alt)
  let size = measure(drawn)
  let wide = calc.min(size.width * share, width, 16cm * (size.width / size.height))
  box(width: calc.min(calc.max(wide, if item.caption == () { 0pt } else { 6.8cm * share }), width), align(center, {
    image(bytes(item.svg), format: "svg", alt: item.alt, width: wide)
    v(-0.6em)
    text(size: 0.85em, fill: gray, prose(item.caption))
  }))
}

#let pictures(items, share: 0.88) = if items != () {
  layout(room => align(center, items.map(item => picture(item, room.width, share: share)).join(h(1.5em, weak: true) + [ ])))
}

#let boxed(body, color: blue, title: "Answer", breakable: false) = block(
  width: 100%, inset: 8pt, radius: 2pt, stroke: 1.2pt + color, breakable: breakable,
  { text(size: 7.5pt, fill: color, weight: "bold", tracking: 0.08em, upper(title)); v(-0.5em); body },
)

#let paper(body) = {
  set document(title: data.title, author: data.name)
  set text(font: ("New Computer Modern", "Libertinus Serif", "DejaVu Sans"), size: 10pt)
  show math.equation: set text(font: "New Computer Modern Math")
  set page(
    paper: data.paper,
    margin: (x: 1.9cm, top: 2.6cm, bottom: 2cm),
    header: {
      set text(size: 8.5pt, fill: gray)
      grid(columns: (1fr, 1fr, 1fr), align: (left, center, right), column-gutter: 1em,
        typed(data.name), typed(data.course), typed(data.date))
      v(-0.7em)
      line(length: 100%, stroke: 0.4pt + rule)
    },
    footer: context text(size: 8pt, fill: gray)[
      Steelweb is a study aid, and no substitute for an engineer. #h(1fr)
      Page #counter(page).display("1 of 1", both: true)
    ],
  )
  show heading.where(level: 1): set text(size: 13pt)
  show heading.where(level: 2): set text(size: 10.5pt)
  if data.title != "" { block(text(size: 17pt, weight: "bold", typed(data.title))) }
  body
}

#let problem-heading(problem) = {
  let number = if problem.number != "" { problem.number.trim(".", at: end) + ". " } else { "" }
  block(above: 1.8em, sticky: true, heading(level: 1, typed(number + problem.title) + if "points" in problem { h(1fr) + text(size: 10pt, weight: "regular", problem.points + " points") }))
  if "basis" in problem { block(above: 0.6em, sticky: true, text(fill: gray, size: 9pt, problem.basis)) }
  if problem.statement != "" { block(typed(problem.statement)) }
}
