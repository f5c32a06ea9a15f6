// A question paper, with room to work. It is given no answers.
#import "parts.typ": *
#show: paper

Name: #box(width: 7cm, stroke: (bottom: 0.5pt)) #h(1fr) #data.total points in all

#for (n, problem) in data.problems.enumerate() {
  let is-worked(each) = each.at("blanks", default: ()) != ()
  if n > 0 and is-worked(data.problems.at(n - 1)) { pagebreak(weak: true) }
  if "unfinished" in problem {
    problem-heading(problem)
    text(fill: red)[This problem is unfinished.]
    continue
  }
  block(width: 100%, breakable: is-worked(problem) or problem.statement.len() > 1500, {
    problem-heading(problem)
    pictures(problem.figures)
    if problem.givens != () { block(text(size: 9pt, [*Given.* ] + problem.givens.map(prose).join([; ]) + [.])) }
    if not is-worked(problem) { v(5.5cm) }
  })
  if is-worked(problem) {
    block(height: 5cm, breakable: false)
    v(1fr)
    block(breakable: false, grid(
      columns: (1fr, 4.5cm, 1.6cm, auto), align: (right + bottom, left, left + bottom, right + bottom), column-gutter: 0.6em, row-gutter: 0.5em,
      ..problem.blanks.map(((name, unit, points)) => (prose(name), box(width: 100%, height: 1.7em, stroke: (bottom: 0.5pt)), unit, clause(points + " pt"))).join(),
    ))
  }
}
