// Worked solutions.
#import "parts.typ": *
#show: paper

#let section-heading(title, reference: "") = block(above: 1.3em, below: 0.6em, sticky: true, {
  grid(columns: (1fr, auto), align: bottom, column-gutter: 1em, heading(level: 2, title), clause(reference))
  v(-0.85em)
  line(length: 100%, stroke: 0.6pt)
})

#let working(step) = {
  set par(leading: 0.75em, hanging-indent: 1.5em)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  for (sign, part, is-long) in step.pieces {
    let lead = if sign != "" { math.class("normal", symbol(sign)) + h(0.28em) }
    let piece = box($display(#lead#formula(part))$)
    // Measuring lays a formula out twice, so it is kept for those that could be too wide.
    if is-long { context fitted(piece, page.width - 10.7cm) } else { piece }
    [ ]
  }
  if step.at("so", default: ()) != () { h(0.5em); emph(prose(step.so)) }
  let verdict = step.at("verdict", default: "")
  if verdict != "" { h(0.7em); box(text(weight: "bold", size: 8.5pt, fill: if verdict == "OK" { green } else { red }, verdict)) }
}

#let step-row(step) = block(breakable: step.pieces.len() > 30, above: 0.85em, below: 0.85em, grid(
  columns: (3.9cm, 1fr, 1.9cm), column-gutter: 0.7em, align: (left + horizon, left + horizon, right + horizon),
  par(leading: 0.4em, text(size: 9pt, prose(step.title))),
  { working(step); if step.remark != () { block(above: 0.6em, text(size: 8.5pt, fill: gray, prose(step.remark))) } },
  par(leading: 0.3em, clause(step.clause) + if step.points != "0" { linebreak(); text(fill: red, weight: "bold", size: 9pt, step.points + " pt") }),
))

#let listing(item) = block(width: 100%, above: 1.2em, below: 1.2em, breakable: item.rows.len() > 14, align(center, {
  set text(size: 8.5pt)
  if item.title != () { block(sticky: true, below: 0.7em, text(fill: gray, prose(item.title))) }
  let (head, ..rows) = item.rows
  table(
    columns: head.len(), inset: (x: 6pt, y: 3pt), align: left,
    stroke: (_, y) => (bottom: if y == 0 { 0.6pt } else { 0.3pt + rule }),
    fill: (_, y) => if y - 1 == item.marked { rgb("#e3eefa") },
    table.header(..head.map(cell => strong(prose(cell)))),
    ..rows.map(row => row.map(prose)).join(),
  )
}))

#let answer(problem) = boxed(color: if problem.fails { red } else { blue }, {
  for (n, line) in problem.headline.enumerate() {
    block(above: 0.75em, text(size: if n == 0 { 11pt } else { 10pt }, prose(line)))
  }
  for warning in problem.warnings {
    block(width: 100%, inset: 6pt, fill: rgb("#fdf0d2"), above: 0.6em, strong[Warning: ] + prose(warning))
  }
  for (name, value, points) in problem.asked {
    block(above: 0.75em, prose(name) + [ #h(0.6em) ] + strong(prose(value)) + h(1fr) + text(fill: red, weight: "bold", size: 9pt, points + " pt"))
  }
  if problem.states.len() > 1 {
    set text(size: 9pt)
    let loaded = problem.states.any(state => state.ratio != "")
    table(
      columns: (auto, auto, auto), stroke: none, inset: (right: 18pt, left: 0pt, y: 2.2pt), align: (left, right, right),
      ..([Limit state], [Available], if loaded [Ratio]).map(clause),
      ..problem.states.map(state => {
        let cells = (prose(state.title) + if state.governs [ (controls)], state.available, state.ratio)
        if state.governs { cells.map(strong) } else { cells }
      }).join(),
    )
  }
})

#let givens(group) = {
  set text(size: 8.5pt)
  if group.subject != "" { block(sticky: true, below: 0.5em, strong(group.subject)) }
  let half = calc.ceil(group.rows.len() / 2)
  let cells(n) = if n < group.rows.len() {
    let (label, value, origin) = group.rows.at(n)
    (text(fill: gray, prose(label)), prose(value) + [ ] + box(text(size: 6.5pt, fill: gray, origin)))
  } else { ([], []) }
  grid(columns: (4fr, 5fr) * 2, column-gutter: 0.7em, row-gutter: 0.55em, ..range(half).map(n => cells(n) + cells(n + half)).join())
}

#let worked(problem) = {
  answer(problem)
  section-heading[Given]
  pictures(problem.figures)
  problem.givens.map(givens).join()
  for section in problem.sections {
    section-heading(prose(section.title), reference: section.clause)
    for item in section.blocks {
      if item.is == "step" { step-row(item) }
      else if item.is == "heading" { block(sticky: true, strong(prose(item.title)) + [ ] + clause(item.clause)) }
      else if item.is == "note" { block(above: 0.85em, below: 0.85em, prose(item.text) + [ ] + clause(item.clause)) }
      else if item.is == "table" { listing(item) }
      else { pictures((item,)) }
    }
  }
  for (title, lines) in (("Assumed", problem.assumptions), ("Not checked", problem.not_checked)) {
    if lines != () { section-heading(title); text(size: 9pt, list(..lines.map(prose))) }
  }
}

#for (n, problem) in data.problems.enumerate() {
  // A long solution ends its page; short ones and written questions run on.
  if n > 0 and data.problems.at(n - 1).at("sections", default: ()).len() > 2 { pagebreak(weak: true) }
  problem-heading(problem)
  if "errors" in problem {
    boxed(title: "Not solved", color: red, breakable: true, list(..problem.errors.map(typed)))
  } else if "model_answer" in problem {
    if problem.picture != none { pictures((problem.picture,)) }
    if problem.model_answer != "" {
      boxed(title: "Model answer", breakable: problem.model_answer.len() > 1500 or problem.model_answer.split("\n").len() > 25, typed(problem.model_answer))
    }
  } else { worked(problem) }
  if problem.notes != "" { section-heading[Notes]; typed(problem.notes) }
}
