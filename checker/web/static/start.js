// The first screen: the recent audits, a new one, and the examples.
import { _, button, foreign, h, shortName } from "./dom.js";
import { dropZone } from "./dropping.js";
import { ask, offered } from "./server.js";
import { afterSaving, store } from "./store.js";
import { otherTools } from "./tools.js";

const MOST_RECENT = 10;
const EXAMPLES = {
  received: _("A contractor's files, as received"),
  excavation: _("An excavation beside a house"),
  "highway-wall": _("A highway wall, as built"),
  "highway-workbook": _("The highway wall, as one workbook"),
  "permanent-wall": _("A permanent wall"),
  "washington-wall": _("A wall in Washington State, as built"),
  "temporary-wall": _("A temporary wall"),
};
let listed = { home: "", audits: [] };
let name = "";
export const waiting = { files: [] }; // that were dropped before there was an audit

// The browser remembers these, since the server writes nothing outside an audit's folder.
const recent = () => JSON.parse(localStorage.getItem("recent") ?? "[]");
export const remember = (folder) => localStorage.setItem("recent", JSON.stringify([...new Set([folder, ...recent()])].slice(0, MOST_RECENT)));

export const loadStart = () => afterSaving(async () => (listed = await ask("list")));

const enter = (folder) => (location.hash = new URLSearchParams({ folder }));
const open = (given) => afterSaving(async () => enter((await ask("open", {}, given)).folder));

export async function startWith(files) {
  const now = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString();
  waiting.files = files;
  if (!(await open({ folder: name || `${now.slice(0, 10)} ${now.slice(11, 19).replaceAll(":", "-")}` }))) waiting.files = [];
}

export function startView() {
  const folders = [...new Set([...recent(), ...listed.audits])].slice(0, MOST_RECENT);
  const onsubmit = (event) => (event.preventDefault(), startWith([]));
  return h("main", { class: "first", tabindex: -1 },
    h("section", { "data-key": "new" },
      h("h2", {}, _("A new audit")),
      dropZone(undefined, startWith),
      h("form", { class: "row-of", onsubmit },
        h("input", { id: "name", value: name, "aria-label": _("Its name, or the whole path of a folder"), placeholder: _("Its name, or the whole path of a folder"), oninput: ({ target }) => (name = target.value) }),
        h("button", { class: "main", disabled: store.waiting > 0 }, _("Open or begin"))),
      h("p", { class: "hint" }, _("An audit is a folder, which holds the files as you received them and all that you decide. Nothing leaves this computer.")),
      listed.home && h("p", { class: "hint" }, _("New audits are kept in {folder}.", { folder: h("bdi", { dir: "ltr" }, listed.home) }))),
    folders.length > 0 && h("section", { "data-key": "recent" }, h("h2", {}, _("Recent audits")),
      folders.map((folder) => button([h("b", {}, foreign(shortName(folder))), h("small", {}, foreign(folder))], () => enter(folder), { class: "card-button" }))),
    h("section", { "data-key": "examples" }, h("h2", {}, _("Made-up examples")),
      h("p", { class: "row-of" }, offered.examples.map((example) => button(EXAMPLES[example] ?? example, () => open({ example }), { "data-example": example })))),
    otherTools());
}
