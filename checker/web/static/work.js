// The list of work. What is done stays in its place for a while, so that nothing jumps under the hand.
import { decisionForm, LABELS, startDecision } from "./deciding.js";
import { _, button, foreign, h, link, ngettext } from "./dom.js";
import { dropZone } from "./dropping.js";
import { commit, fieldInput, problemList, refusalOf, unitChoice } from "./inputs.js";
import { setupForm } from "./setup.js";
import { act, go, openBeside, store } from "./store.js";

const GROUPS = {
  fail: [_("What fails")],
  disputed: [_("What is disputed")],
  point: [_("Open points")],
  site: [_("About the site"), _("Until you answer, the report says what it has assumed.")],
  missing: [_("Missing data"), _("Give what the drawings and reports state. Each answer may bring up further questions.")],
  declare: [_("Clauses to declare"), _("These need judgement. Say whether each is met, and which document shows it.")],
  undecided: [_("Values that could not be evaluated")],
  theirs: [_("Decisions in the contractor's files"), _("These count only if you adopt them.")],
  advisory: [_("Advisories that are not met"), _("These do not change the verdict.")],
};

let shown = new Map(); // by key, also those that are done
const [answers, selected, split] = [new Map(), new Set(), new Set()];

export function takeItems(isAfresh) {
  const now = new Map(store.audit.items.map((item) => [item.key, item]));
  if (isAfresh) [shown = new Map(), answers.clear()];
  for (const [key, old] of shown) {
    const item = now.get(key) ?? { ...old, isDone: true };
    // The rows that are answered keep their inputs.
    shown.set(key, old.input?.is_each === item.input?.is_each && old.input ? { ...item, input: { ...item.input, only: old.input.only, ids: [...new Set([...old.input.ids, ...item.input.ids])] } } : item);
  }
  for (const [key, item] of now) if (!shown.has(key)) shown.set(key, item);
  for (const key of selected) if (!now.has(key)) selected.delete(key);
  if (store.form?.items.some((key) => !now.has(key))) store.form.at = "many";
}

export function workView() {
  const { audit } = store;
  const items = [...shown.values()];
  const isBlank = !audit.files.length && !audit.parts.some((part) => part.count);
  const hideDone = () => (takeItems(true), store.draw());
  return [
    isBlank && [dropZone(), h("p", { class: "hint" }, _("Or type the wall in:"), " ", link(_("Data"), () => go("data")))],
    audit.problems.length > 0 && problemsView(audit.problems),
    (!audit.verdict || !audit.stage) && setupForm(),
    audit.verdict && h("div", { class: `summary ${audit.verdict.tone}`, "data-key": "summary" },
      h("h2", { id: "remaining", "aria-live": "polite" }, audit.remaining ? ngettext("{count} item holds up the verdict", "{count} items hold up the verdict", audit.remaining) : audit.verdict.text),
      h("p", { class: "hint" }, audit.verdict.tally),
      h("p", { class: "row-of" },
        !audit.remaining && button(_("Go to the report"), () => go("report"), { class: "main" }),
        audit.issues.length > 0 && link(_("What the revision changed"), () => openBeside({ kind: "changes" })),
        link(_("Hide what is done"), hideDone, { disabled: !items.some((item) => item.isDone) }))),
    Object.entries(GROUPS).map(([name, words]) => groupView(name, words, items.filter((item) => item.group === name))),
    audit.verdict?.notices.length > 0 && h("section", { "data-key": "notices" }, h("h3", {}, _("Notices")), audit.verdict.notices.map((text) => h("p", { class: "hint" }, text))),
    manyBar(),
  ];
}

function problemsView(problems) {
  const view = (p) => h("li", {}, problemList([p]),
    p.line ? link(_("Take out my entry"), () => act({ do: "remove_line", line: p.line }))
      : store.audit.files.some(({ file }) => file === p.file) && link(_("Show the place"), () => openBeside({ kind: "sheet", file: p.file, place: p.at })),
    p.file === "wall.yaml" && h("span", { class: "hint" }, " ", foreign(`${p.file}, ${p.place}`)));
  return h("section", { id: "problems", "data-key": "problems" }, h("h2", {}, _("Nothing was checked")), h("ul", { class: "plain" }, problems.map(view)));
}

function tick(keys, label) {
  const onchange = ({ target }) => {
    for (const key of keys) target.checked ? selected.add(key) : selected.delete(key);
    if (store.form?.at === "many") store.form = null;
    store.draw();
  };
  return h("input", { type: "checkbox", "aria-label": _("Select: {what}", { what: label }), checked: keys.length > 0 && keys.every((key) => selected.has(key)), disabled: !keys.length, onchange });
}

function groupView(name, [title, note], items) {
  const open = items.filter((item) => !item.isDone).map((item) => item.key);
  return items.length > 0 && h("section", { class: `group ${name}`, "data-key": name },
    h("header", {}, tick(open, title), h("h3", {}, title, " ", h("span", { class: "count" }, String(open.length))), note && h("p", { class: "hint" }, note)),
    h("ul", { class: "plain" }, items.map(itemView)));
}

export const linesView = (lines = []) => lines.map((line) => h("p", { class: "line" },
  line.subjects && [h("b", {}, foreign(line.subjects)), ": "], line.alarm && [h("span", { class: "alarm" }, line.alarm), " "], line.text));

function itemView(item) {
  const isOpen = !item.isDone;
  const action = (name) => button(LABELS[name], () => startDecision(name, [item], item.key), { class: item.field === undefined && name !== "comment" && name !== "leave_out" ? null : "link" });
  const said = (label, text) => h("p", { class: "said" }, h("b", {}, label, ": "), foreign(text));
  return h("li", { class: `item${isOpen ? "" : " done"}`, "data-key": item.key, tabindex: -1 },
    isOpen ? tick([item.key], item.title) : h("span", { class: "check", title: _("done") }, "✓"),
    h("div", { class: "about" },
      h("h4", {}, item.kind && `${item.kind}: `, item.title, item.is_new && h("span", { class: "tag" }, _("new")), " ", h("small", {}, foreign(item.note))),
      linesView(item.lines),
      item.help && h("p", { class: "hint" }, item.help),
      item.comments.map((text) => said(_("Your comment"), text)),
      item.answers.map((text) => said(_("Designer's answer"), text)),
      item.earlier && said(_("For the earlier figures you wrote"), item.earlier),
      h("p", { class: "row-of actions", inert: !isOpen },
        item.actions.map(action),
        item.is_unread && link(_("Say how to read it"), () => go("files")),
        item.has_calculation && link(_("Calculation"), () => openBeside({ kind: "calculation", item: item.key })),
        item.table && (item.input || item.field === undefined) && link(_("Open the table"), () => go("data", { part: item.table })),
        item.blanks?.map(({ part, field, about }) => link(_("Not given: {what}", { what: about }), () => go("data", { part, field }))),
        item.cells?.map((cell) => link([cell.about && `${cell.about}: `, foreign(cell.text)], () => openBeside({ kind: "sheet", ...cell }), { class: "link cell" })))),
    item.field !== undefined && h("div", { class: "answer" }, answerView(item)),
    store.form?.at === item.key && decisionForm());
}

function answerView(item) {
  const { input: field, table: part } = item;
  if (!field) {
    const isNone = item.isDone && answers.get(item.key);
    const stateNone = async () => (await act({ do: "none", part, is_none: !isNone })) && (answers.set(item.key, !isNone), store.draw());
    return h("p", { class: "row-of" },
      item.can_be_none && button(_("There are none"), stateNone, { "aria-pressed": String(Boolean(isNone)) }),
      button(_("Enter them"), () => go("data", { part })),
      item.rows && h("span", { class: "hint" }, foreign(item.rows)));
  }
  const isEach = field.is_each || split.has(item.key);
  const one = (id) => {
    const key = `${item.key} ${id ?? ""}`;
    const send = (value) => commit(key, value, { do: "values", part, values: { [field.name]: value }, rows: id ? [id] : field.only }, () => answers.set(key, value));
    const label = id ? _("{column} of {rows}", { column: item.title, rows: id }) : item.title;
    return [
      h("div", { class: "value" }, (id || item.rows) && h("span", { class: "rows", title: id ?? item.rows }, foreign(id ?? item.rows)),
        fieldInput({ key, part, field, label, send, saved: answers.get(key) }), unitChoice(part, field)),
      problemList(refusalOf(key)),
      !id && field.hint && h("p", { class: "said", title: field.hint.place }, _("The file says “{text}”", { text: foreign(field.hint.said) }), " ",
        button(_("Use {value}", { value: foreign(field.words[field.hint.value] ?? field.hint.value) }), () => send(field.hint.value))),
    ];
  };
  return [
    isEach ? field.ids.map(one) : one(),
    !isEach && field.ids.length > 1 && link(_("They differ"), () => (split.add(item.key), store.draw()), { tabindex: -1, disabled: item.isDone }),
  ];
}

function manyBar() {
  const chosen = store.audit.items.filter((item) => selected.has(item.key));
  const offer = (name) => {
    const fitting = chosen.filter((item) => item.actions.includes(name));
    return fitting.length > 0 && button([LABELS[name], fitting.length < chosen.length && ` (${fitting.length})`], () => startDecision(name, fitting, "many"));
  };
  const isWriting = store.form?.at === "many";
  return (chosen.length > 0 || isWriting) && h("div", { class: "many", role: "region", "aria-label": _("For the selected items"), "data-key": "many" },
    isWriting ? decisionForm(() => selected.clear()) : h("p", { class: "row-of" },
      h("b", {}, ngettext("{count} item selected", "{count} items selected", chosen.length)),
      Object.keys(LABELS).map(offer),
      link(_("Cancel"), () => (selected.clear(), store.draw()))));
}
