// The values of the wall, as forms and tables. They are made from the model, and name no field.
import { _, button, foreign, h, link, options } from "./dom.js";
import { drawTyping, drawSection } from "./beside.js";
import { commit, fieldInput, problemList, refusalOf, unitChoice, unitOf } from "./inputs.js";
import { address, ask } from "./server.js";
import { act, go, openBeside, store } from "./store.js";

const DRAWN = ["sections", "soils", "nails", "anchors", "loads", "buildings", "columns"];
const PAGE = 100;
const added = new Set(); // the columns that the user has asked to see

export const loadForms = (parts) => ask("forms", { part: parts, first: address().get("first") ?? 0 });
export const loadData = () => loadForms(address().get("part") ?? DRAWN);

export function dataView() {
  const chosen = address().get("part");
  added.add(`${chosen}.${address().get("field")}`);
  const entry = (part) => button([part.label, part.count > 0 && h("span", { class: "count" }, String(part.count))], () => go("data", { part: part.name }), { "aria-pressed": String(part.name === chosen) });
  const { parts } = store.audit;
  const listed = parts.filter((part) => part.usual || part.name === chosen);
  return [
    h("nav", { class: "parts", "aria-label": _("Parts of the submission") },
      button(_("What is drawn"), () => go("data"), { "aria-pressed": String(!chosen) }), listed.map(entry),
      h("select", { "aria-label": _("Other tables"), onchange: ({ target }) => go("data", { part: target.value }) },
        options([["", _("Other tables")], ...parts.filter((part) => !listed.includes(part)).map((part) => [part.name, part.label])], ""))),
    h("p", { class: "hint" }, _("Grey values come from the received files; a click shows their cell. You can type in the other cells, or paste from Excel.")),
    (store.loaded ?? []).map((form) => h("section", { "data-key": form.name, "data-part": form.name },
      h("h3", {}, form.label, " ", h("small", {}, form.help)), form.is_table ? tableView(form) : recordView(form))),
  ];
}

function receivedCell(cell, attributes = {}) {
  const show = () => openBeside({ kind: "sheet", file: cell.file, place: cell.place });
  return button(foreign(cell.text), cell.file && show, { class: "received", title: cell.written, ...attributes });
}

/** `isWanted` chooses the fields; else those in use come first, and the rest are folded away. */
export function recordView(form, isWanted) {
  const view = (field) => {
    const [key, cell] = [`${form.name} all ${field.name}`, form.common[field.name] ?? {}];
    const send = (value) => commit(key, value, { do: "values", part: form.name, values: { [field.name]: value } });
    const isFixed = cell.text !== undefined && form.name !== "project"; // the title block is the checker's
    return h("div", { class: `field${field.asked ? " asked" : ""} ${field.kind}`, "data-key": field.name },
      h("div", {}, h("b", {}, field.label), h("p", { class: "hint" }, field.help)),
      h("div", {}, h("div", { class: "value" }, isFixed ? [receivedCell(cell), field.words[field.unit] ?? field.unit] : [fieldInput({ key, part: form.name, field, saved: cell.own, placeholder: cell.text, send }), unitChoice(form.name, field)]),
        problemList(refusalOf(key))));
  };
  if (isWanted) return form.fields.filter(isWanted).map(view);
  for (const field of form.fields) if (field.shown && !document.activeElement.closest("details")) added.add(`${form.name}.${field.name}`);
  const rest = form.fields.filter((field) => !added.has(`${form.name}.${field.name}`));
  return [form.fields.filter((field) => !rest.includes(field)).map(view), rest.length > 0 && h("details", {}, h("summary", {}, _("Further values")), rest.map(view))];
}

function tableView(form) {
  const part = form.name;
  for (const field of form.fields) if (field.shown) added.add(`${part}.${field.name}`); // so that none goes while it is used
  const fields = form.fields.filter((field) => added.has(`${part}.${field.name}`));
  const isLast = form.first + PAGE >= form.total;
  const places = [...(form.total > 1 || Object.keys(form.common).length ? ["all"] : []), ...form.rows.keys(), ...(isLast ? [form.rows.length] : [])];
  const heading = (field) => h("th", { scope: "col", title: field.help, class: field.asked ? "asked" : null, "data-key": field.name }, h("span", {}, field.label), unitChoice(part, field));
  const add = ({ target }) => (added.add(`${part}.${target.value}`), store.draw());
  const turn = (by, text, disabled) => button(text, () => go("data", { part, first: form.first + by }), { disabled });
  const refused = [...store.typed.keys()].filter((key) => key.startsWith(`${part} `)).flatMap(refusalOf);
  return [
    h("div", { class: "scrolls" }, h("table", { class: "grid", onkeydown: moveInGrid, onpaste: (event) => paste(event, form, fields) },
      h("thead", {}, h("tr", {}, h("td"), fields.map(heading))),
      h("tbody", {}, places.map((place) => rowView(form, fields, place))))),
    problemList(refused.filter((one, at) => refused.findIndex((other) => other.cause === one.cause) === at)),
    h("p", { class: "row-of", "data-key": "below" },
      fields.length < form.fields.length && h("select", { "aria-label": _("Add a column"), onchange: add },
        options([["", _("Add a column")], ...form.fields.filter((field) => !fields.includes(field)).map((field) => [field.name, field.label, field.help])], "")),
      form.can_be_none && button(_("There are none"), () => act({ do: "none", part, is_none: !form.is_none }), { "aria-pressed": String(form.is_none) }),
      form.total > PAGE && [turn(-PAGE, _("Previous rows"), !form.first), turn(PAGE, _("Next rows"), isLast),
        h("span", { class: "hint" }, _("Rows {first} to {last} of {count}", { first: form.first + 1, last: form.first + form.rows.length, count: form.total }))]),
  ];
}

/** The server gives figures in the standard's unit. Below another one, they must say so. */
function withUnits(cell, part, field) {
  const said = (text) => text && (unitOf(part, field) === field.unit ? text : `${text} ${field.unit}`);
  return { ...cell, text: said(cell.text), common: said(cell.common) };
}

const rowsNow = (form) => (store.loaded?.find?.((each) => each.name === form.name) ?? form).rows;

/** `place` counts the rows that are shown; the last one is blank, and `all` holds for every row. */
function rowView(form, fields, place) {
  const [part, row] = [form.name, form.rows[place]];
  const cells = place === "all" ? form.common : row?.cells ?? {};
  const keyOf = (field) => `${part} ${place} ${field.name}`;
  const name = place === "all" ? _("all rows") : row ? cells.id?.own ?? cells.id?.text ?? String(form.first + place + 1) : _("new row");
  const change = (field, value) => {
    // What was refused in this row goes along, as it may have been refused for want of this value.
    const unsaved = fields.filter((each) => refusalOf(keyOf(each)).length).map((each) => [each.name, store.typed.get(keyOf(each)).value]);
    return { do: "values", part, values: { ...Object.fromEntries(unsaved), [field.name]: value }, rows: place === "all" ? [] : [rowsNow(form)[place]?.at ?? null] };
  };
  const cellView = (field) => {
    const cell = withUnits(cells[field.name] ?? {}, part, field);
    if (cell.text !== undefined) return receivedCell(cell, { tabindex: -1 });
    if ((row && row.at === null) || (place === "all" && field.name === "id")) return h("span", { class: "received" }, cell.common);
    const forget = () => fields.forEach((each) => refusalOf(keyOf(each)).length && store.typed.delete(keyOf(each)));
    const send = (value) => commit(keyOf(field), value, () => change(field, value), forget);
    const label = _("{column} of {rows}", { column: field.label, rows: name });
    return fieldInput({ key: keyOf(field), part, field, saved: cell.own, placeholder: cell.common, label, send, isCell: true, oninput: DRAWN.includes(part) && ((value) => drawTyping(() => change(field, value))) });
  };
  const section = part === "sections" ? cells.id : cells.section;
  const onclick = () => section && drawSection(section.own ?? section.text ?? section.common);
  return h("tr", { "data-key": place, "data-place": place, class: row ? null : "spare", onclick },
    h("th", { scope: "row" }, row ? typeof row.at === "number" && link("×", () => act({ do: "remove_row", part, row: row.at }), { "aria-label": _("Remove {file}", { file: name }), tabindex: -1 }) : name),
    fields.map((field) => h("td", { "data-key": field.name }, cellView(field))));
}

function paste(event, form, fields) {
  const [text, cell] = [event.clipboardData.getData("text/plain"), event.target.closest("tbody td")];
  const place = Number(cell?.parentElement.dataset.place);
  if (!/[\t\n]/.test(text.trim()) || Number.isNaN(place)) return;
  event.preventDefault();
  const columns = fields.slice(cell.cellIndex - 1).map((field) => [field.name, field.units.length ? unitOf(form.name, field) : ""]);
  const labels = Object.fromEntries(form.fields.map((field) => [field.label, field.name]));
  act(() => ({ do: "paste", part: form.name, text, columns, labels, first: form.first + place }));
}

/** Enter and the arrow keys move as in a spreadsheet, and Ctrl+minus removes a typed row. */
function moveInGrid(event) {
  const { target, key } = event;
  const cell = target.closest("tbody td");
  if (!cell || event.altKey) return;
  const row = cell.parentElement;
  if (event.ctrlKey && key === "-") return event.preventDefault(), row.querySelector("th button")?.click();
  const isText = target.matches("input");
  const [back, forth] = document.dir === "rtl" ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
  const isWhole = !isText || target.selectionEnd - target.selectionStart === target.value.length;
  let next;
  if (key === "ArrowUp" && !target.matches("select")) next = row.previousElementSibling?.cells[cell.cellIndex];
  else if ((key === "ArrowDown" && !target.matches("select")) || (key === "Enter" && isText)) next = row.nextElementSibling?.cells[cell.cellIndex];
  else if (key === back && isWhole) next = cell.previousElementSibling;
  else if (key === forth && isWhole) next = cell.nextElementSibling;
  const control = next?.querySelector("input, select, button");
  if (!control) return;
  event.preventDefault();
  control.focus();
  control.select?.();
}
