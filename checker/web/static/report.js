// The report that the checker signs, and the decisions on which it rests.
import { recordView } from "./data.js";
import { decisionForm, startDecision } from "./deciding.js";
import { _, button, h, link } from "./dom.js";
import { download } from "./server.js";
import { act, afterSaving, openBeside, store } from "./store.js";
import { linesView } from "./work.js";

let withAll = false;

export function downloads(query, formats) {
  const fetchIt = (format) => () => afterSaving(() => download("result", { ...query, format }));
  return formats.map(([format, text, kind]) => button(text, fetchIt(format), { class: kind, disabled: !store.audit.verdict }));
}

export function reportView() {
  const [form] = store.loaded ?? [];
  const showIt = () => openBeside({ kind: "report", query: { all: withAll } });
  const onchange = ({ target }) => ((withAll = target.checked), showIt());
  return [
    h("section", { "data-key": "download" },
      h("h3", {}, _("Download")),
      h("p", { class: "row-of" },
        downloads({ all: withAll }, [["pdf", _("PDF to sign"), "main"], ["xlsx", _("Register")], ["html", "HTML"], ["json", "JSON"]]),
        h("label", {}, h("input", { type: "checkbox", checked: withAll, onchange }), " ", _("With every calculation")),
        store.side?.kind !== "report" && link(_("Show the report"), showIt))),
    form && h("section", { "data-key": "opinion" }, recordView(form, (field) => field.name === "opinion")),
    form && h("section", { "data-key": "title" }, h("h3", {}, _("Title block")), recordView(form, (field) => field.name !== "opinion")),
  ];
}

export function decisionsView() {
  const { decisions, files } = store.audit;
  const view = ({ part, row, kind, title, lines, document: cited }) => h("li", { class: "item", "data-key": `${part} ${row}` },
    h("span"),
    h("div", { class: "about" },
      h("h4", {}, `${kind}: `, title), linesView(lines),
      h("p", { class: "row-of actions" },
        files.some(({ file }) => file === cited?.file) && link(_("Show the page"), () => openBeside({ kind: "document", ...cited })),
        link(_("Take back"), () => act({ do: "remove_row", part, row })))));
  return [
    h("section", {},
      h("h3", {}, _("Your decisions and comments")),
      store.form?.at === "general" ? decisionForm() : h("p", { class: "row-of" }, button(_("Write a general comment"), () => startDecision("comment", [], "general"))),
      decisions.length ? h("ul", { class: "plain" }, decisions.map(view)) : h("p", { class: "hint" }, _("There are none yet. They are made in the list of work."))),
  ];
}
