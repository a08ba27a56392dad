// Prints the model of monier.reports.document, which arrives as JSON.
// A long report is set in parts: runs of cases, and a front with the summary and the contents.
#let given(name, default) = if name in sys.inputs { json(bytes(sys.inputs.at(name))) } else { default }
#let summary = given("summary", none)
#let cases = given("cases", ())
#let contents = given("contents", cases)
#let is-whole = "summary" in sys.inputs and "cases" in sys.inputs

#let ink = rgb("#1c2430")
#let soft = rgb("#565f6b")
#let blue = rgb("#1f4e79")
#let hairline = 0.4pt + rgb("#cfd4da")
#let tones = (
  pass: rgb("#23663f"), incomplete: rgb("#8a5a00"), fail: rgb("#b0281a"),
  invalid: rgb("#6b2f7d"), error: ink,
)
#let page-width = 178mm
#let maths-width = 125mm

#set document(title: if summary != none { summary.title + ": " + summary.subject }, date: none)
#set text(font: "Libertinus Serif", size: 9.5pt, fill: ink, lang: "en", dir: ltr, number-width: "tabular")
#set par(leading: 0.5em, spacing: 0.7em)
#set block(spacing: 0.7em)
#show math.equation: set text(size: 9.3pt, top-edge: "bounds", bottom-edge: "bounds")

// ---- Text

// A long key, path or hash may break, or it would run out of its column.
#let plain(words) = words.replace(regex("\S{21,}"), long => {
  let broken(part) = part.text.clusters().map(letter => letter + "\u{200b}").join()
  long.text.replace(regex("[^._]{21,}|[._]"), broken)
})
#let aside(words) = text(size: 8pt, fill: soft, plain(words))
#let shortened(words, room) = context {
  if measure(words).width <= room { return words }
  let letters = words.clusters()
  let count = calc.min(letters.len(), 60)
  while measure(letters.slice(0, count).join() + "…").width > room { count -= 1 }
  letters.slice(0, count).join() + "…"
}
#let case-label(number) = label("case-" + str(number))
#let case-target(number) = if is-whole { case-label(number) } else { "case:" + str(number) }

// A pass is the only verdict without a filled ground, which a grey print keeps.
#let verdict(name, size: 6.5pt) = {
  let tone = tones.at(name)
  box(
    inset: (x: 0.45 * size), outset: (y: 0.33 * size), radius: 1pt, stroke: 0.5pt + tone,
    fill: if name != "pass" { tone },
    text(size: size, weight: "bold", tracking: 0.04em, fill: if name == "pass" { tone } else { white }, upper(name)),
  )
}

#let notes(items, size: 9.5pt, fill: ink, gap: 0.6em) = {
  set text(size: size, fill: fill)
  grid(
    columns: (auto, 1fr), column-gutter: 0.9em, row-gutter: gap,
    ..items.map(((name, words)) => (text(fill: soft, name), plain(words))).flatten(),
  )
}
#let record(items) = block(
  above: 1.3em, inset: (top: 0.6em), stroke: (top: hairline), breakable: false,
  notes(items, size: 7.5pt, fill: soft, gap: 0.5em),
)

// ---- Tables

// The track ends at a utilisation of 1; what is over runs past its end.
#let bar(words) = {
  let (share, track) = (float(words), 12mm)
  box(width: 1.25 * track, height: 5.5pt, {
    place(rect(width: track, height: 100%, fill: rgb("#e4e7eb")))
    let fill = if share > 1 { tones.fail } else { rgb("#7f9dbb") }
    place(rect(width: calc.min(share, 1.25) * track, height: 100%, fill: fill))
    place(dx: track, line(angle: 90deg, length: 5.5pt, stroke: 0.5pt + if share > 1 { white } else { ink }))
  })
  sym.wj
  h(2pt)
  sym.wj
  words
}

#let cell(role, words, number) = {
  if words == "" { [] }
  else if role == "link" and number != none { link(case-target(number), plain(words)) }
  else if role == "verdict" { verdict(words) }
  else if role == "bar" { box(bar(words)) }
  else if role == "aside" { aside(words) }
  else if role == "symbol" {
    show regex("_\w+(,\w+)*"): it => sub(typographic: false, size: 0.75em, it.text.slice(1))
    words
  }
  else if role == "number" { words.replace(" ", "\u{a0}") }
  else { plain(words) }
}

// Columns share the width by their longest entries; a source takes what the others leave.
#let widths(columns, rows) = {
  let has-source = columns.any(((_, role)) => role == "aside")
  let needs = columns.enumerate().map(((index, (title, role))) => {
    let longest = rows.map(row => row.at(index)).sorted(key: str.len).last()
    calc.max(measure(cell(role, longest, none)).width, measure(title).width)
  })
  let is-tight = calc.max(..needs) > 115pt
  columns.zip(needs).map((((_, role), need)) => {
    if role == "aside" { 220fr }
    else if role in ("verdict", "bar") or (role == "number" and columns.len() > 4) { auto }
    else if need < (if has-source { 150pt } else if is-tight { 65pt } else { 0pt }) { auto }
    else { (calc.min(need, 150pt).pt() + 10) * 1fr }
  })
}

#let listing(columns, rows, numbers: none) = {
  let roles = columns.map(column => column.at(1))
  set text(size: 8.5pt)
  context table(
    columns: widths(columns, rows),
    align: roles.map(role => if role == "number" { right } else { left }),
    inset: (x, _) => (y: 3.1pt, left: 0pt, right: if x + 1 < roles.len() { 8pt } else { 0pt }),
    stroke: (_, y) => (bottom: if y == 0 { 0.6pt + ink } else { hairline }),
    table.header(..columns.map(((title, _)) => text(size: 7.5pt, weight: "bold", fill: soft, title))),
    ..rows.enumerate().map(((index, row)) => row.zip(roles).map(((words, role)) => {
      let number = if numbers != none { numbers.at(index) }
      table.cell(breakable: words.len() > 400, cell(role, words, number))
    })).flatten(),
  )
}

// ---- Mathematics

#let typeset(node, bold: false) = {
  let (kind, words, parts, _) = node
  let upright(words) = math.class("normal", math.upright(if bold { math.bold(words) } else { words }))
  if kind == "letter" { return math.italic(words) }
  if kind == "operator" { return h(0.24em) + math.class("normal", math.upright(words)) + h(0.24em) }
  if kind == "unit" { return h(0.2em) + upright(words) }
  if words == "," { return upright(words) + h(0.25em) }
  if parts.len() == 0 { return upright(words) }
  let inner = parts.map(part => typeset(part, bold: bold))
  if kind == "row" { inner.join() }
  else if kind == "fraction" { math.frac(..inner.map(math.display)) }
  else if kind == "power" { math.attach(inner.at(0), tr: inner.at(1)) }
  else if kind == "index" { math.attach(inner.at(0), br: inner.at(1)) }
  else if kind == "root" { math.sqrt(inner.at(0)) }
  else if kind == "bars" { math.abs(inner.at(0)) }
  else { $lr((#inner.at(0)))$ }
}
#let piece(node, bold: false) = box(math.equation(math.display(typeset(node, bold: bold))))

// The widths that the pieces were split by are estimates. One that proves too wide is set smaller.
#let fitted(node, room) = {
  let drawn = piece(node)
  let width = if node.last() > 20 { measure(drawn).width } else { 0pt }
  if width > room { box(scale(room / width * 100%, reflow: true, drawn)) } else { drawn }
}

#let step(it) = block(
  breakable: it.lines.map(array.len).sum() > 16, spacing: 0pt, inset: (y: 4pt), stroke: (top: hairline),
  grid(
    columns: (1fr, maths-width), column-gutter: 4mm, align: (top, horizon),
    {
      set par(leading: 0.4em)
      if it.title != "" { text(size: 8.8pt, plain(it.title)); linebreak() }
      text(size: 7.5pt, fill: soft, plain(it.source))
    },
    context {
      let symbol = piece(it.symbol)
      let indent = measure(symbol).width
      par(hanging-indent: indent, leading: 5pt, {
        symbol
        let set-line(line) = line.map(node => fitted(node, maths-width - indent)).join(sym.zws) + []
        it.lines.map(set-line).join(linebreak())
        sym.zws
        piece(it.result, bold: true)
        if it.remark != "" { h(1em); [ ]; aside(it.remark) }
      })
    },
  ),
)

// ---- Pages

#let figures(items) = {
  let drawn(it) = block(width: it.share * page-width, breakable: false, {
    image(bytes(it.svg), format: "svg", width: 100%)
    block(above: 4pt, aside(it.caption))
  })
  let rows = ()
  for it in items {
    if rows.len() > 0 and rows.last().map(other => other.share).sum() + it.share <= 1 {
      rows.last().push(it)
    } else { rows.push((it,)) }
  }
  for row in rows { block(below: 1.2em, breakable: false, stack(dir: ltr, spacing: 1fr, ..row.map(drawn))) }
}

#let part(it) = {
  heading(level: 2, bookmarked: false, it.title)
  if it.kind == "table" {
    let panels = it.panels.map(rows => listing(it.columns, rows))
    let is-long = it.panels.first().len() > 12 or it.panels.flatten().any(words => words.len() > 200)
    block(breakable: is-long, grid(columns: panels.len() * (1fr,), column-gutter: 7mm, ..panels))
  } else if it.kind == "steps" { it.steps.map(step).join() }
  else if it.kind == "figures" { figures(it.figures) }
  else { notes(it.notes, size: 9pt) }
}

#let titled(head) = {
  plain(head.id)
  if head.title != "" { [ ]; h(0.4em); text(weight: "regular", size: 0.82em, fill: soft, plain(head.title)) }
}

#let field(name, value: none) = {
  text(size: 6.5pt, fill: soft, name)
  if value != none { block(above: 3.5pt, text(size: 8.5pt, value)) }
}

// A long entry is set smaller, on two lines. The first page has it whole.
#let entry(words, room) = context {
  if measure(text(size: 8.5pt, words)).width <= room { return words }
  set text(size: 6.5pt)
  set par(leading: 0.3em)
  shortened(words, 1.7 * room)
}

#let title-block((project, prepared, checked), subject) = table(
  columns: (1fr, 52mm, 31mm, 31mm, 22mm), rows: 10.5mm, stroke: 0.5pt + soft, inset: 3.5pt,
  field("Project", value: entry(project, 39mm)),
  field("Subject", value: shortened(subject, 49mm)),
  field("Prepared, date", value: entry(prepared, 28mm)),
  field("Checked, date", value: entry(checked, 28mm)),
  field("Page", value: if is-whole { context [#counter(page).display() of #counter(page).final().first()] } else { hide[0] }),
)

#let footer(items) = text(size: 7pt, fill: soft, items.map(item => item.join(": ")).join(h(1fr)))

#set page(
  paper: "a4", margin: (left: 20mm, right: 12mm, top: 28mm, bottom: 17mm), header-ascent: 6mm,
  header: if summary != none { title-block(summary.title_block, summary.subject) },
)
#show heading.where(level: 1): set text(size: 13.5pt)
#show heading.where(level: 2): set text(size: 10pt, fill: blue)
#show heading.where(level: 2): set block(above: 1.25em, below: 0.55em)

#let banner(title, badge) = block(
  inset: (bottom: 5pt), stroke: (bottom: 1pt + ink), below: 7pt,
  grid(columns: (1fr, auto), column-gutter: 5mm, align: bottom, title, badge),
)

#if summary != none {
  banner(heading(summary.title), aside(summary.subject))
  notes(("Project", "Prepared", "Checked").zip(summary.title_block).filter(((_, words)) => words != ""))
  block(above: 10pt, text(size: 11pt, weight: "bold", summary.tally))
  if contents.len() > 0 {
    listing(summary.columns, summary.rows, numbers: summary.numbers)
    aside(summary.legend)
    if summary.by_rules != none {
      heading(level: 2, summary.by_rules.title)
      listing(summary.by_rules.columns, summary.by_rules.panels.first())
    }
    heading(level: 2, bookmarked: true)[Contents]
    for (index, case) in contents.enumerate() {
      let target = case-target(index + 1)
      block(spacing: 0.55em, link(target, {
        plain(case.head.id)
        h(0.7em)
        text(size: 8.5pt, fill: soft, plain(case.head.title))
        box(width: 1fr, inset: (x: 3pt), align(right, text(fill: soft, repeat(gap: 2pt)[.])))
        context if is-whole { counter(page).at(target).first() } else { counter(page).final().first() + case.start + 1 }
      }))
    }
  }
  record(summary.record)
}

#for (index, case) in cases.enumerate() {
  let head = case.head
  set page(header: title-block(head.title_block, head.id), footer: footer(case.record))
  banner([#heading(titled(head))#case-label(index + 1)], verdict(head.verdict, size: 9.5pt))
  notes(case.about, size: 8.5pt, gap: 0.5em)
  block(
    width: 100%, above: 9pt, inset: (x: 8pt, y: 6pt), fill: rgb("#f3f4f6"),
    stroke: (left: 2pt + tones.at(head.verdict)),
    {
      strong(plain(case.finding))
      if case.warnings.len() > 0 { notes(case.warnings, size: 9pt) }
    },
  )
  case.parts.map(part).join()
}
