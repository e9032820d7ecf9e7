// What stands beside the work: the drawing, or else a calculation, a sheet, a document or a report.
import { _, button, foreign, h, link, options, shortName } from "./dom.js";
import { problemList } from "./inputs.js";
import { watch } from "./progress.js";
import { ask, download, frameUrl } from "./server.js";
import { afterSaving, go, openBeside, store } from "./store.js";

const PAUSE = 300; // ms without a key, before what is typed is drawn
const SHOWN_WHOLE = /\.(pdf|png|jpe?g|gif|webp)$/i;
const HAS_CELLS = /\.(xls[xm]?|ods|csv|tsv|txt|ya?ml|json)$/i;
let drawing = { sections: [], section: "", svg: null };
let [turn, timer, framed] = [0, 0, ""];

/** A refusal leaves the last drawing, since what is half typed is often no value yet. */
export async function redraw(typing = []) {
  const mine = ++turn;
  const found = await ask("drawing", { section: drawing.section }, { typing }).catch(() => null);
  if (mine !== turn || !found || (typing.length && !found.svg)) return;
  // The server has escaped the texts in it, and the page's policy runs no script from it.
  const picture = found.svg && new DOMParser().parseFromString(found.svg, "image/svg+xml").documentElement;
  drawing = { ...found, picture };
  store.draw();
}

/** `change` gives the change that is being typed. */
export function drawTyping(change) {
  clearTimeout(timer);
  const input = document.activeElement;
  const isTyped = () => input === document.activeElement && input.value !== input.defaultValue;
  timer = setTimeout(() => isTyped() && (store.waiting ? drawTyping(change) : store.side || redraw([change()])), PAUSE);
}

export function drawSection(name) {
  if (name === drawing.section || !drawing.sections.includes(name)) return;
  drawing.section = name;
  redraw();
}

export function besideView() {
  const { side, audit } = store;
  if (!side) return h("aside", { class: "drawing", "aria-label": _("The wall") }, drawingView());
  const frame = (title, route, query, hash = "") => {
    const src = frameUrl(route, query) + hash;
    if (route === "result" && framed !== (framed = src)) watch();
    return [h("h3", {}, title), h("iframe", { name: "beside", title: String(title), src, "data-key": src })];
  };
  const { version } = audit;
  const result = (title) => frame(title, "result", { kind: side.kind, ...side.query, version: side.version ?? version });
  const views = {
    calculation: () => frame(_("Calculation"), "calculation", { item: side.item, version }),
    report: () => result(_("The report")),
    changes: () => result(_("What the revision changed")),
    suggestions: () => result(_("Suggest what would comply")),
    comparison: () => result(_("Compare editions")),
    sheet: () => (SHOWN_WHOLE.test(side.file) ? views.document() : sheetView(side)),
    document: () => {
      if (HAS_CELLS.test(side.file)) return sheetView(side);
      const page = (side.page || side.place || "").match(/\d+/)?.[0] ?? 1;
      if (SHOWN_WHOLE.test(side.file)) return frame(shortName(side.file), "document", { file: side.file }, `#page=${page}&navpanes=0&view=FitH`);
      const fetchIt = () => afterSaving(() => download("document", { file: side.file }));
      return [h("h3", {}, foreign(shortName(side.file))), h("p", { class: "empty" }, _("The page cannot show a file of this kind."), " ", button(_("Download"), fetchIt))];
    },
  };
  const [title, ...content] = views[side.kind]();
  return h("aside", { class: "opened", "aria-label": _("Opened beside the work") },
    h("header", {}, title, button(_("Close"), () => openBeside(null), { "aria-keyshortcuts": "Escape" })), content);
}

function drawingView() {
  const { sections, section, picture } = drawing;
  const choice = sections.length > 6
    ? h("select", { "aria-label": _("Cross-section"), onchange: ({ target }) => drawSection(target.value) }, options(sections.map((name) => [name, name]), section))
    : sections.map((name) => button(foreign(name), () => drawSection(name), { "aria-pressed": String(name === section) }));
  return [
    h("header", {}, h("h3", {}, _("Cross-section")), h("p", { class: "row-of" }, choice)),
    picture ? h("figure", { id: "drawing" }, document.importNode(picture, true))
      : h("p", { class: "empty" }, _("The wall is drawn here as soon as a section has its height."), " ", link(_("Enter it"), () => go("data"))),
    h("ul", { class: "cautions" }, (store.audit.verdict?.cautions ?? []).map((text) => h("li", {}, text))),
  ];
}

async function loadSheet(side) {
  side.isAsked = true;
  const query = { file: side.file, place: side.place ?? "", sheet: side.sheet ?? "" };
  Object.assign(side, await ask("sheet", query).then((cells) => ({ cells }), ({ problems }) => ({ problems })));
  store.draw();
  document.querySelector(".sheet .marked")?.scrollIntoView({ block: "center", inline: "center" });
}

function sheetView(side) {
  if (!side.isAsked) loadSheet(side);
  const { cells } = side;
  const title = h("h3", {}, foreign(shortName(side.file)));
  if (!cells) return [title, problemList(side.problems ?? [])];
  const tab = (sheet) => button(foreign(sheet), () => openBeside({ kind: "sheet", file: side.file, sheet }), { "aria-pressed": String(sheet === cells.sheet) });
  const row = ([number, texts], at) => h("tr", { class: at && cells.rows[at - 1][0] + 1 < number ? "after-gap" : null },
    h("th", { class: number === cells.row && cells.column < 0 ? "marked" : null }, String(number)),
    cells.letters.map((_letter, column) => h("td", { title: texts[column], class: number === cells.row && [column, -1].includes(cells.column) ? "marked" : null }, foreign(texts[column]))));
  return [
    title,
    h("div", { class: "scrolls sheet", dir: "ltr", tabindex: 0 }, h("table", {}, h("tr", {}, h("th"), cells.letters.map((letter) => h("th", {}, letter))), cells.rows.map(row))),
    h("p", { class: "row-of" }, cells.sheets.length > 1 && cells.sheets.map(tab),
      cells.rows.length < cells.total && h("span", { class: "hint" }, _("Some rows are not shown.")),
      link(_("Download"), () => afterSaving(() => download("document", { file: side.file, save: true })))),
  ];
}
