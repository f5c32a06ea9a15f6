// Worked solutions, in full or in brief.
#import "parts.typ": *
#import "steps.typ": *
#show: paper
#set text(size: 9pt) if brief

#let outcome(found) = {
  for (n, line) in found.headline.enumerate() {
    block(above: 0.75em, text(size: if n == 0 { 1.1em } else { 1em }, prose(line)))
  }
  if found.states.len() > 1 and not brief {
    set text(size: 9pt)
    let loaded = found.states.any(state => state.ratio != "")
    table(
      columns: (auto, auto, auto), stroke: none, inset: (right: 14pt, left: 0pt, y: 2.2pt), align: (left, right, right),
      ..([Limit state], [Available], if loaded [Ratio]).map(clause),
      ..found.states.map(state => {
        let cells = (prose(state.title) + if state.governs [ (controls)], state.available, state.ratio)
        if state.governs { cells.map(strong) } else { cells }
      }).join(),
    )
  }
}

#let answer(problem) = boxed(color: if problem.fails { red } else { blue }, {
  if problem.summary != none { v(0.5em); listing(problem.summary) }
  else if problem.outcomes.len() > 1 { v(0.5em); side-by-side(problem.outcomes.map(found => (found.method, outcome(found)))) }
  else { outcome(problem.outcomes.first()) }
  for warning in problem.warnings {
    block(width: 100%, inset: 6pt, fill: rgb("#fdf0d2"), above: 0.6em, strong[Warning: ] + prose(warning))
  }
  for (name, value, points) in problem.asked {
    block(above: 0.75em, prose(name) + [ #h(0.6em) ] + strong(prose(value)) + h(1fr) + text(fill: red, weight: "bold", size: 9pt, points + " pt"))
  }
})

#let givens(group) = {
  set text(size: 8.5pt)
  if group.subject != "" { block(sticky: true, below: 0.5em, strong(group.subject)) }
  let half = calc.ceil(group.rows.len() / 2)
  let cells(n) = if n < group.rows.len() {
    let (label, value, origin, _) = group.rows.at(n)
    (text(fill: gray, prose(label)), prose(value) + [ ] + box(text(size: 6.5pt, fill: gray, origin)))
  } else { ([], []) }
  grid(columns: (4fr, 5fr) * 2, column-gutter: 0.7em, row-gutter: 0.55em, ..range(half).map(n => cells(n) + cells(n + half)).join())
}

// A value from a table goes by its symbol alone.
#let run-in-givens(group) = block(above: 0.7em, below: 0.7em, {
  strong(if group.subject == "" { "Given" } else { group.subject } + ". ")
  group.rows.map(((label, value, origin, name)) => {
    if name == "" or origin in ("", "assumed") { text(fill: gray, prose(label)) + [ ] }
    prose(value)
    if origin == "assumed" { text(fill: gray)[ (assumed)] }
  }).join([; ]) + [.]
})

#let working-of(problem) = for section in problem.sections {
  section-heading(prose(section.title), reference: section.clause)
  if brief { beside-figures(section.blocks) } else { blocks(section.blocks) }
}

#let caveats(problem) = (("Assumed", problem.assumptions), ("Not checked", problem.not_checked)).filter(((_, lines)) => lines != ())

#let in-full(problem) = {
  answer(problem)
  section-heading[Given]
  pictures(problem.figures)
  problem.givens.map(givens).join()
  working-of(problem)
  for (title, lines) in caveats(problem) { section-heading(title); text(size: 9pt, list(..lines.map(prose))) }
}

#let in-brief(problem) = {
  let stated = typed(problem.statement) + problem.givens.map(run-in-givens).join()
  if problem.figures == () { stated } else {
    block(above: 0.7em, below: 0.5em, breakable: problem.statement.len() > 1000, grid(
      columns: (1fr, auto), column-gutter: 1em, stated, picture(problem.figures.first(), 11cm, share: figure-share),
    ))
  }
  working-of(problem)
  block(above: 0.9em, below: 0.6em, answer(problem))
  for (title, lines) in caveats(problem) {
    block(above: 0.6em, text(size: 8pt, fill: gray, strong(title + ". ") + lines.map(prose).join([ ])))
  }
}

#for (n, problem) in data.problems.enumerate() {
  // A long solution ends its page; short ones and written questions run on.
  if n > 0 and not brief and data.problems.at(n - 1).at("sections", default: ()).len() > 2 { pagebreak(weak: true) }
  problem-heading(if brief and "sections" in problem { problem + (statement: "") } else { problem })
  if "errors" in problem {
    boxed(title: "Not solved", color: red, breakable: true, list(..problem.errors.map(typed)))
  } else if "model_answer" in problem {
    if problem.picture != none { pictures((problem.picture,)) }
    if problem.model_answer != "" {
      boxed(title: "Model answer", breakable: problem.model_answer.len() > 1500 or problem.model_answer.split("\n").len() > 25, typed(problem.model_answer))
    }
  } else if brief { in-brief(problem) } else { in-full(problem) }
  if problem.notes != "" { section-heading[Notes]; typed(problem.notes) }
}
