// The received files, how their columns are read, and the earlier issues.
import { columnsView } from "./columns.js";
import { _, button, foreign, h, link, shortName } from "./dom.js";
import { dropZone } from "./dropping.js";
import { downloads } from "./report.js";
import { setupForm } from "./setup.js";
import { act, go, openBeside, store } from "./store.js";

export function filesView() {
  const { files, issues, answers, verdict, stage } = store.audit;
  const fileView = ({ file, outcome }) => h("tr", { "data-key": file },
    h("td", {}, link(foreign(shortName(file)), () => openBeside({ kind: "document", file }))),
    h("td", { class: "hint" }, outcome),
    h("td", {}, link(_("Remove"), () => act({ do: "remove_file", file }), { "aria-label": _("Remove {file}", { file: shortName(file) }) })));
  const issueView = (issue, at) => h("p", { class: "row-of" },
    link(_("What has changed since issue {number}", { number: at + 1 }), () => openBeside({ kind: "changes", query: { issue } })),
    downloads({ kind: "changes", issue }, [["pdf", "PDF"], ["xlsx", _("Register")]]));
  return [
    h("section", { "data-key": "files" },
      h("h3", {}, _("The files")),
      h("table", { class: "files" }, files.map(fileView)),
      files.length ? dropZone(_("Drop a new revision, further files or the answered register here")) : dropZone(),
      answers && h("p", { class: "hint" }, _("The designer's answers are read from {file}.", { file: foreign(shortName(answers)) }))),
    issues.length > 0 && h("section", { "data-key": "issues" }, h("h3", {}, _("Earlier issues")), issues.map(issueView)),
    setupForm(),
    store.loaded && columnsView(store.loaded),
    h("div", { class: "many", "data-key": "on" }, button(_("Go on to the work"), () => go("work"), { class: "main", disabled: !(verdict && stage) && !store.audit.problems.length })),
  ];
}
