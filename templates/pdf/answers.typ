// A table of answers for each version, shrunk where need be to fit one page.
#import "parts.typ": *
#show: paper

#for (n, version) in data.tables.enumerate() {
  if n > 0 { pagebreak() }
  if version.label != "" { heading(level: 1, typed(version.label)) }
  let listed(rows) = table(
    columns: (auto, 1fr, auto, auto), align: (left, left, left, right), inset: 4pt,
    stroke: (_, y) => (bottom: if y == 0 { 0.6pt } else { 0.3pt + rule }),
    table.header([*Problem*], [*Asked*], [*Answer*], [*Points*]),
    ..rows.map(((number, name, value, points)) => (number, prose(name), prose(value), points)).sum(default: ()),
  )
  layout(room => {
    let per-column = calc.max(36, calc.ceil(calc.sqrt(version.rows.len() * 60)))
    let columns = if version.rows == () { ((),) } else { version.rows.chunks(per-column) }
    let whole = box(width: calc.max(room.width, columns.len() * 13cm), grid(columns: (1fr,) * columns.len(), gutter: 1.5em, ..columns.map(listed)))
    fitted(whole, room.width, height: room.height - 3cm)
  })
}
