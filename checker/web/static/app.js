// The frame of the page: its top bar, which view is shown, and what keeps it up to date.
import { besideView, redraw } from "./beside.js";
import { dataView, loadData, loadForms } from "./data.js";
import { closeDecision } from "./deciding.js";
import { _, button, byId, foreign, h, link, options, update } from "./dom.js";
import { dropFiles, replacingDialog } from "./dropping.js";
import { filesView } from "./files.js";
import { problemList } from "./inputs.js";
import { decisionsView, reportView } from "./report.js";
import { address, ask, language, offered, takeToken } from "./server.js";
import { loadStart, remember, startView, startWith, waiting } from "./start.js";
import { act, afterSaving, openBeside, refresh, showProblems, store } from "./store.js";
import { toolsView } from "./tools.js";
import { takeItems, workView } from "./work.js";

const VIEWS = {
  files: { label: _("Files"), view: filesView, load: () => ask("columns") },
  work: { label: _("Work"), view: workView },
  data: { label: _("Data"), view: dataView, load: loadData },
  decisions: { label: _("Decisions"), view: decisionsView },
  report: { label: _("Report"), view: reportView, load: () => loadForms(["project"]) },
  tools: { label: _("Tools"), view: toolsView },
};
const LOOK_EVERY = 2000; // ms, for a change from another tab or by hand
let view = "work";
let drawn = ""; // the version of the audit

function topBar() {
  const { audit } = store;
  const isRefused = [...store.typed.values()].some((each) => each.problems?.length);
  const tab = ([name, { label }]) => h("a", { href: `#${new URLSearchParams({ folder: audit.folder, view: name })}`, "aria-current": name === view && "page", "data-view": name },
    label, name === "work" && audit.remaining > 0 && h("span", { class: "count" }, String(audit.remaining)));
  const onchange = ({ target }) => afterSaving(async () => setTimeout(() => (location.search = `?language=${target.value}`)));
  return h("header", { class: "top", "data-key": "top" },
    h("a", { class: "brand", href: "#", title: _("All audits") }, "nailcheck", !audit && [" ", h("small", {}, offered.version)]),
    audit && [
      h("h1", { title: audit.folder }, foreign(audit.name), audit.revision && h("small", {}, " ", _("Revision {revision}", { revision: foreign(audit.revision) }))),
      h("strong", { id: "verdict", role: "status", title: audit.verdict?.text, class: audit.verdict?.tone ?? "none" }, audit.verdict?.text ?? _("Nothing was checked")),
      h("nav", {}, Object.entries(VIEWS).map(tab)),
      h("span", { id: "saved", class: isRefused ? "alarm" : "hint" }, store.waiting ? _("Working") : isRefused ? _("Not saved") : _("Saved")),
      link(_("Undo"), () => act({ do: "undo" }), { disabled: !audit.can_undo, "aria-keyshortcuts": "Control+Z" }),
      link(_("Redo"), () => act({ do: "redo" }), { disabled: !audit.can_redo, "aria-keyshortcuts": "Control+Y" }),
    ],
    h("select", { id: "language", "data-kept": true, "aria-label": _("Language"), onchange }, options(Object.entries(offered.languages), language)));
}

store.draw = () => {
  const { audit, problems } = store;
  const isStart = !address().has("folder");
  const page = h("div", {},
    topBar(),
    problems.length > 0 && h("div", { class: "banner", "data-key": "banner" }, problemList(problems), button(_("Close"), () => showProblems([]))),
    isStart ? startView() : audit && h("div", { class: `panes ${view}`, "data-key": "panes" },
      h("main", { tabindex: -1, "data-key": `${view} ${address().get("part")}` }, VIEWS[view].view()), besideView()),
    audit && replacingDialog());
  update(byId("app"), [...page.childNodes]);
  byId("app").setAttribute("aria-busy", store.waiting > 0);
  document.title = audit ? `${audit.name} · nailcheck` : "nailcheck";
};

store.load = async () => VIEWS[view].load?.() ?? null;

store.onState = (isAfresh) => {
  takeItems(isAfresh);
  if (store.side?.item && !store.audit.items.some((item) => item.key === store.side.item)) store.side = null;
  if (drawn !== (drawn = store.audit.version)) redraw();
};

async function route() {
  takeToken();
  const given = address();
  const isOther = given.get("folder") !== store.audit?.folder;
  // What is still being saved belongs to the view that is left.
  await afterSaving(async () => {
    view = Object.hasOwn(VIEWS, given.get("view")) ? given.get("view") : "work";
    Object.assign(store, { loaded: null, side: null }, isOther && { audit: null, form: null });
    store.typed.clear();
  });
  if (!given.has("folder")) return loadStart();
  if (!(await refresh())) return;
  remember(store.audit.folder);
  // Files that are not yet checked against anything need their columns confirmed first.
  if (!given.has("view") && store.audit.files.length && !store.audit.standards.length) return location.replace(`#${given}&view=files`);
  takeItems(true);
  restoreDecision();
  const beside = view === "report" && store.audit.verdict && innerWidth > 900 ? "report" : given.get("beside");
  openBeside(["report", "changes"].includes(beside) ? { kind: beside } : null);
  document.querySelector(`[data-input$=" ${CSS.escape(given.get("field"))}"]`)?.scrollIntoView({ block: "center", inline: "center" });
  if (waiting.files.length) dropFiles(waiting.files.splice(0));
}

/** A decision that is half written outlasts a reload, and so a change of language. */
function restoreDecision() {
  const kept = JSON.parse(sessionStorage.getItem("decision") ?? "null");
  if (kept?.folder === store.audit.folder && !kept.form?.isSent) store.form ??= kept.form;
  sessionStorage.removeItem("decision");
}

addEventListener("hashchange", route);
addEventListener("beforeunload", (event) => {
  document.activeElement.blur(); // which saves what is being typed
  sessionStorage.setItem("decision", JSON.stringify({ folder: store.audit?.folder, form: store.form }));
  if (store.typed.size > 1 || [...store.typed.values()].some((each) => each.problems?.length)) event.preventDefault();
});

setInterval(async () => {
  if (!store.audit || store.waiting || document.hidden) return;
  const found = await ask("version").catch(() => null);
  if (found && !store.waiting && store.audit && found.version !== store.audit.version) refresh();
}, LOOK_EVERY);

document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  const isTyping = target.matches("input:not([type=checkbox]), textarea") && target.value !== target.defaultValue;
  if (document.querySelector("dialog") || !store.audit) return;
  if (key === "Escape") return store.form ? closeDecision() : openBeside(null);
  if ((event.ctrlKey || event.metaKey) && !isTyping && ["KeyZ", "KeyY"].includes(event.code) && !target.closest("form")) {
    event.preventDefault();
    act({ do: event.code === "KeyY" || event.shiftKey ? "redo" : "undo" });
  } else if (key === "Enter" && target.matches(".answer input, .field input")) {
    const inputs = [...document.querySelectorAll("main [data-input]")];
    const next = inputs[inputs.indexOf(target) + 1];
    if (next) event.preventDefault(); // or the same key would press the next question's "yes"
    (next?.querySelector("button") ?? next)?.focus();
  } else if (["ArrowDown", "ArrowUp"].includes(key) && target.closest(".item") && !target.matches("select, textarea, input[list]") && !target.closest("form")) {
    const items = [...document.querySelectorAll(".item")];
    const next = items[items.indexOf(target.closest(".item")) + (key === "ArrowDown" ? 1 : -1)];
    event.preventDefault();
    (next?.querySelector(".answer :is(input, select, button)") ?? next?.querySelector("input") ?? next)?.focus();
  }
});

document.addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
});
document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
document.addEventListener("drop", (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  const files = [...event.dataTransfer.files];
  const hasFolder = [...event.dataTransfer.items].some((item) => item.webkitGetAsEntry?.()?.isDirectory);
  if (hasFolder) showProblems([{ cause: _("What was dropped cannot be read."), remedy: _("Drop files, not a folder.") }]);
  else if (files.length) (store.audit ? dropFiles : startWith)(files);
});

route();
