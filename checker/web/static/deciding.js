// The form for a decision or a comment, on one item of work or on many.
import { _, button, foreign, h, link, options, shortName } from "./dom.js";
import { problemList } from "./inputs.js";
import { openBeside, save, store } from "./store.js";

export const LABELS = {
  dismiss: _("Dismiss"),
  approve: _("Approve"),
  waive: _("Waive"),
  settle: _("Settle"),
  declare: _("Declare"),
  adopt: _("Adopt"),
  leave_out: _("Leave out of scope"),
  comment: _("Write a comment"),
};
const EFFECTS = {
  dismiss: _("You state that these figures do not bear on the wall. The report lists them as dismissed."),
  approve: _("The clause then passes, and the report says that it rests on your approval."),
  waive: _("The failure stays in the report, marked as waived. It no longer counts against the verdict."),
  settle: _("You have looked into this and accept it. The report says that the verdict rests on your decision."),
  declare: _("nailcheck does not read the document. The report marks the clause as declared."),
  adopt: _("It becomes your own decision, and the report names you for it."),
  leave_out: _("The report will show these clauses as not examined:"),
  comment: _("It goes into the report and the register, for the designer to answer."),
};
const OTHER = "/";
let lastCited = null;

export function startDecision(action, items, at) {
  const [first] = items;
  const files = store.audit.files.map(({ file }) => file);
  const cited = first?.cited?.document ? first.cited : lastCited ?? { document: files.find((file) => /\.pdf$/i.test(file)) ?? "", page: "" };
  store.form = {
    action, at, items: items.map((item) => item.key), why: items.length === 1 ? first.earlier : "", who: "", met: true, ...cited,
    isOther: !files.includes(cited.document),
    offered: items.length === 1 && ["waive", "approve", "comment"].includes(action) ? first.subjects ?? [] : [],
    clauses: action === "leave_out" ? [...new Set(items.flatMap((item) => item.clauses))] : [],
  };
  if (action === "declare") showCited();
  store.draw();
  document.querySelector(".decision [data-first]")?.focus();
}

function showCited() {
  const { document: file, page, isOther } = store.form;
  if (!isOther) openBeside({ kind: "document", file, page });
}

/** Close the form, and give the focus back to where it was opened. */
export function closeDecision() {
  const item = document.querySelector(".decision")?.closest(".item");
  store.form = null;
  store.draw();
  (item ?? document.querySelector("main")).focus({ preventScroll: true });
}

export function decisionForm(onSaved = () => {}) {
  const { form, audit } = store;
  const bound = (name) => ({ oninput: ({ target }) => (form[name] = target.value), dir: "auto" });
  const onsubmit = async (event) => {
    event.preventDefault();
    if (form.isSent) return;
    const { action, items, why, who, met, document: cited, page, subjects } = Object.assign(form, { isSent: true });
    form.problems = await save({ do: "decide", action, items, why, who, met, document: cited, page, subjects });
    form.isSent = false;
    if (form.problems.length || store.form !== form) return store.draw();
    if (action === "declare") lastCited = { document: cited, page };
    onSaved();
    closeDecision();
  };
  const onkeydown = (event) => event.key === "Enter" && !event.shiftKey && (event.preventDefault(), event.target.form.requestSubmit());
  const needsName = !audit.checker && !["declare", "dismiss"].includes(form.action);
  return h("form", { class: "decision", onsubmit, "data-key": "decision" },
    h("p", { class: "hint" }, EFFECTS[form.action]),
    form.clauses.length > 0 && h("ul", { class: "clauses" }, form.clauses.map((title) => h("li", {}, title))),
    form.offered.length > 0 && subjectTicks(form),
    form.action === "declare" ? citation(form, bound) : h("label", {},
      form.action === "comment" ? _("Comment") : _("Reason"),
      h("textarea", { ...bound("why"), rows: 2, required: form.action !== "dismiss", onkeydown, "data-first": true }, form.why)),
    needsName && h("label", {}, _("Your name, as the report is to give it"), h("input", { ...bound("who"), value: form.who, required: true })),
    problemList(form.problems ?? []),
    h("p", { class: "row-of" }, h("button", { class: "main" }, form.action === "comment" ? _("Save") : LABELS[form.action]), link(_("Cancel"), closeDecision)));
}

function subjectTicks(form) {
  const chosen = new Set(form.subjects ?? form.offered);
  const choose = (names) => {
    form.subjects = names;
    store.draw();
  };
  const box = (name) => h("label", {},
    h("input", { type: "checkbox", checked: chosen.has(name), onchange: () => choose(form.offered.filter((each) => chosen.has(each) !== (each === name))) }), " ", foreign(name));
  return h("fieldset", { class: "ticks" },
    h("legend", {}, _("For"), " ", chosen.size ? link(_("Untick all"), () => choose([])) : link(_("Tick all"), () => choose(undefined))), form.offered.map(box));
}

function citation(form, bound) {
  const files = store.audit.files.map(({ file }) => [file, shortName(file)]);
  const onchange = ({ target }) => {
    Object.assign(form, { isOther: target.value === OTHER, document: target.value === OTHER ? "" : target.value });
    showCited();
    store.draw();
  };
  const state = (met, text) => button(text, () => ((form.met = met), store.draw()), { "aria-pressed": String(form.met === met) });
  return h("div", { class: "cite" },
    h("span", { class: "yes-no", role: "group" }, state(true, _("met")), state(false, _("not met"))),
    h("label", {}, _("Document"), h("select", { onchange }, options([...files, [OTHER, _("another document…")]], form.isOther ? OTHER : form.document))),
    form.isOther && h("label", { "data-key": "other" }, _("Its name"), h("input", { ...bound("document"), value: form.document, "data-first": true })),
    h("label", {}, _("Page"), h("input", { ...bound("page"), value: form.page, size: 5, onchange: showCited, "data-first": true })));
}
