// A function for each type of block. template_data.py gives their fields, and every word is data.
#import "calculation.typ": calculation, flow, lines
#import "language.typ": *
#let report = json(bytes(sys.inputs.report))
#let (grey, navy, rule) = (rgb("#5b6573"), rgb("#1f3a5f"), rgb("#d5dae1"))
#let ink(tone) = rgb((fail: "#b3261e", pass: "#17662f", not-applicable: "#5b6573", left-out: "#5b6573", comment: "#1f3a5f").at(tone, default: "#855000"))
#let words(value) = if type(value) == str { plain(value) } else { flow(value) }
#let small(value) = text(size: 6.5pt, weight: "regular", fill: grey, words(value))
#let quiet(value) = text(size: 7.5pt, fill: grey, words(value))

#set document(title: report.title, date: none)
#set text(font: with-own(sans), size: 8.5pt, lang: language)
#set par(spacing: 0.7em, leading: leading(0.5em))
#set page(paper: "a4", margin: (x: 17mm, top: 16mm, bottom: 19mm), footer: if report.footer != "" { context {
  let number = report.page.replace("{page}", str(here().page())).replace("{pages}", str(counter(page).final().first()))
  grid(columns: (1fr, auto), gutter: 12pt, quiet(report.footer), quiet(number))
} })
#show heading: it => if it.level == 3 {
  block(above: 10pt, below: 4pt, sticky: true, text(size: 8.5pt, fill: navy, it.body))
} else {
  block(above: 14pt, below: 6pt, sticky: true, width: 100%, inset: (bottom: 4pt),
    stroke: (bottom: 0.9pt + navy), text(size: if it.level == 1 { 14pt } else { 11pt }, it.body))
}

#let toned(tone, body) = if tone in ("", "advice") { body } else if tone == "quiet" {
  text(size: 7.5pt, fill: grey, body)
} else if tone == "strong" { strong(body) } else { strong(text(fill: ink(tone), body)) }

#let inline(data) = {
  if data.lead == "" { toned(data.tone, words(data.text)) } else [#strong(toned(data.tone, plain(data.lead))) #words(data.text)]
  if data.note != "" [#if data.note.len() > 40 { linebreak() } #small(data.note)]
  for each in data.below { linebreak() + inline(each) }
}

#let draw-table(data) = {
  set text(size: 0.86em, hyphenate: language == "de")
  set par(leading: leading(0.42em))
  let (count, are-readings) = (data.rows.first().len(), data.style == "readings")
  show: pad.with(..at-start(if data.style == "look-up" and count <= 6 { 24% + 9pt } else { 0pt }))
  if data.caption != "" { block(above: 7pt, below: 3pt, sticky: true, strong(words(data.caption))) }
  table(
    columns: if are-readings { (auto, ..(1fr,) * (count - 1)) } else if data.widths.len() > 0 {
      data.widths.map(share => share * 1fr)
    } else { (auto,) * count },
    align: (x, y) => if are-readings and x > 0 { end } else { start },
    stroke: (x: none, top: none, bottom: 0.4pt + rule),
    inset: (..at-start(0pt), ..at-end(7pt), y: leading(2.6pt)),
    ..if data.headings.len() > 0 {
      (table.header(..data.headings.map(each => table.cell(align: start + bottom, stroke: (bottom: 0.6pt + grey),
        text(size: 6.8pt, weight: "bold", words(each))))),)
    },
    ..data.rows.flatten().map(cell => table.cell(breakable: cell.text.len() > 1500, inline(cell))),
  )
}

#let draw-list(texts) = draw-table((headings: (), rows: texts.map(each => (each,)), widths: (1,), style: "plain", caption: ""))

#let draw-item(item) = block(above: 8pt, breakable: item.lines.len() > 8, grid(columns: (54pt, 1fr), gutter: 8pt,
  box(width: 100%, fill: ink(item.tone).lighten(88%), inset: (y: 2.5pt), radius: 2pt,
    align(center, text(size: 7pt, weight: "bold", fill: ink(item.tone), item.badge))),
  pad(top: 1.5pt, {
    set par(spacing: 0.6em)
    par[*#plain(item.title)* #small(item.citation)]
    for line in item.lines {
      par({
        if line.subjects != "" [*#plain(line.subjects):* ]
        if line.alarm != "" [#text(weight: "bold", fill: ink("fail"), plain(line.alarm)) ]
        plain(line.text)
      })
    }
    set text(fill: navy)
    for (label, body) in item.asides { par[*#plain(label):* #plain(body)] }
    if item.small_print != "" { par(small(item.small_print)) }
  })))

#let draw-pictures(pictures) = {
  let (cells, half-filled) = ((), false)
  for picture in pictures {
    if picture.wide and half-filled { cells.push([]) }
    half-filled = not picture.wide and not half-filled
    cells.push(grid.cell(colspan: if picture.wide { 2 } else { 1 }, breakable: false)[
      #text(size: 8pt, weight: "bold", plain(picture.title))
      #image(bytes(picture.svg), format: "svg", width: 100%)
    ])
  }
  grid(columns: (1fr, 1fr), gutter: 8pt, ..cells)
}

#let draw-title(title) = block(above: 11pt, below: 11pt, text(size: 16pt, weight: "bold", words(title)))

#let draw-title-block(data) = {
  let field((label, value), span: 1) = table.cell(colspan: span)[#small(label) \ #plain(value)]
  par(quiet(data.kind))
  draw-title(data.title)
  table(columns: (1fr,) * 4, stroke: 0.5pt + grey, inset: 4.5pt,
    ..data.fields.map(field), ..data.wide_fields.map(field.with(span: 4)))
}

#let draw-banner(data) = block(width: 100%, inset: 9pt, fill: ink(data.tone).lighten(90%), stroke: at-start(4pt + ink(data.tone)), {
  par(text(size: 16pt, weight: "bold", fill: ink(data.tone), data.text))
  for line in data.lines { par(plain(line)) }
  set text(fill: ink("incomplete"))
  if data.cautions.len() > 0 { list(..data.cautions.map(plain)) }
})

#let draw-differences(data) = {
  let count = 1 + data.editions.len()
  let marked(pieces) = pieces.map(((piece, differs)) => if differs { strong(piece) } else { piece }).join()
  table(columns: (1fr, ..(2fr,) * (count - 1)), stroke: (x: none, top: none, bottom: 0.4pt + rule),
    table.header(..(data.what, ..data.editions.map(array.last)).map(name => strong(plain(name)))),
    ..data.rows.map(row => (
      table.cell(colspan: count - row.sides.len(),
        [#toned(if row.is_heading { "strong" } else { "" }, plain(row.lead)) #strong(plain(row.note))]),
      ..row.sides.map(marked),
    )).flatten())
}

#let draw-section(data, body) = if data.style == "record" {
  // A record that says much is set smaller, so that it stays on its one page.
  pagebreak(weak: true)
  layout(size => {
    let whole = block(width: size.width, text(size: 9pt, draw-title(data.title) + body))
    scale(calc.min(1, size.height / measure(whole).height) * 100%, origin: top + left, reflow: true, whole)
  })
  pagebreak(weak: true)
} else if data.style == "clause" {
  show heading: it => text(size: 9.5pt, it.body)
  block(above: 14pt, below: 3pt, sticky: true, width: 100%, inset: (bottom: 3.5pt), stroke: (bottom: 0.6pt + navy),
    grid(columns: (1fr, 30%), column-gutter: 8pt, align: (start + bottom, end + bottom),
      heading[#text(fill: navy, plain(data.lead))#if data.lead != "" [ ]#words(data.title)], small(data.note)))
  body
} else {
  if data.style == "part" { pagebreak(weak: true) }
  let after = (data.lead, data.note).filter(each => each != "").map(each => [ #small(each)]).join()
  heading(level: (part: 1, section: 2).at(data.style, default: 3), words(data.title) + after)
  body
}

#let draw-signature(data, above) = block(breakable: false, above: 14pt, {
  show strong: set text(size: 10pt)
  above
  grid(columns: (1fr,) * data.fields.len(), column-gutter: 16pt, rows: (32pt, auto), row-gutter: 4pt,
    ..data.fields.map(((_, value)) => grid.cell(stroke: (bottom: 0.6pt), align: bottom, inset: (bottom: 4pt), plain(value))),
    ..data.fields.map(((label, _)) => quiet(label)))
})

// `after` is the type of the block that follows these. A signature never stands alone on its page,
// nor a note apart from its calculation.
#let draw(blocks, after: "") = for (index, each) in blocks.enumerate() {
  let next = blocks.at(index + 1, default: (type: after)).type
  let leads-on = blocks.slice(index).find(other => other.type != "Text")
  (
    Text: data => block(above: 5pt, below: 5pt, sticky: leads-on != none and leads-on.type in ("Calculation", "Pictures"),
      text(size: 8pt, inline(data))),
    Items: data => block(above: 4pt, draw-list(data.texts)),
    Tiles: data => block(above: 4pt, draw-list(data.tiles)),
    Table: data => block(above: 4pt, sticky: next == "Signature", draw-table(data)),
    Section: data => draw-section(data, draw(data.blocks, after: next)),
    Title: data => draw-title(data.text),
    TitleBlock: draw-title-block,
    Banner: draw-banner,
    Facts: data => par(data.fields.map(((label, value)) => box[#quiet(label) #plain(value)]).join(h(12pt))),
    ReviewItem: draw-item,
    Pictures: data => block(above: 8pt, draw-pictures(data.pictures)),
    Calculation: calculation,
    Equations: data => lines(data.lines),
    Verbatim: data => block(above: 4pt, width: 100%, inset: 4pt, fill: rgb("#f3f5f8"), breakable: false,
      align(left, text(dir: ltr, size: 8pt, raw(data.text, block: true)))),
    Differences: draw-differences,
    Signature: data => draw-signature(data, draw(data.blocks)),
    Contents: _ => none,
    Filters: _ => none,
  ).at(each.type)(each)
}

#draw(report.blocks)
