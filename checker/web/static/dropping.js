// Takes dropped files into the audit, and asks which of the present files they replace.
import { _, foreign, h, link, options, shortName } from "./dom.js";
import { problemList } from "./inputs.js";
import { ask } from "./server.js";
import { act, afterSaving, go, save, store } from "./store.js";

let asking = null; // the new files, and the present ones that they are to replace

export async function dropFiles(files) {
  const body = new FormData();
  for (const file of files) body.append("files", file, file.name);
  let proposed;
  if (!(await afterSaving(async () => (proposed = await ask("files", {}, body))))) return;
  if (store.audit.files.length) {
    asking = { ...proposed, revision: "" };
    store.draw();
    return document.querySelector("dialog").showModal();
  }
  if (await act({ do: "take", files: proposed.files })) go(store.audit.verdict && store.audit.stage ? "work" : "files");
}

export function dropZone(text = _("Drop the contractor's files here, or choose them"), take = dropFiles) {
  const onchange = ({ target }) => {
    take([...target.files]);
    target.value = ""; // or choosing the same file again, after mending it, would be no change
  };
  return h("label", { id: "drop", "data-key": "drop" }, text, h("input", { id: "files", type: "file", multiple: true, onchange }));
}

export function replacingDialog() {
  if (!asking) return null;
  const { files, replaced } = asking;
  const isRevision = Object.keys(replaced).length > 0;
  const choices = [["", _("nothing: it stays")], ...files.map((file) => [file, shortName(file)])];
  const choose = (old) => ({ target }) => {
    if (target.value) replaced[old] = target.value;
    else delete replaced[old];
    store.draw();
  };
  const row = ({ file }) => h("tr", {}, h("th", {}, foreign(shortName(file))),
    h("td", {}, h("select", { "aria-label": _("What replaces {file}", { file: shortName(file) }), onchange: choose(file) }, options(choices, replaced[file] ?? ""))));
  const further = files.filter((file) => !Object.values(replaced).includes(file));
  const cancel = () => {
    asking = null;
    afterSaving(() => ask("discard", {}, {}));
  };
  const onsubmit = async (event) => {
    event.preventDefault();
    const issues = store.audit.issues.length;
    asking.problems = await save({ do: "take", files, replaced, revision: asking.revision });
    if (asking.problems.length) return store.draw();
    asking = null;
    const isNewIssue = store.audit.issues.length > issues;
    go(isNewIssue ? "work" : "files", isNewIssue && store.audit.verdict ? { beside: "changes", issue: store.audit.issues.at(-1) } : {});
    store.draw();
  };
  return h("dialog", { "aria-labelledby": "replacing", oncancel: cancel }, h("form", { onsubmit },
    h("h2", { id: "replacing" }, _("Do these replace earlier files?")),
    h("table", {}, h("tr", {}, h("th", {}, _("Present file")), h("th", {}, _("Is replaced by"))), store.audit.files.map(row)),
    h("p", {}, further.length > 0 && _("Added beside the present files: {files}", { files: further.map((file, at) => [at > 0 && ", ", foreign(shortName(file))]) })),
    h("div", { hidden: !isRevision },
      h("label", {}, _("Revision"), " ", h("input", { size: 8, dir: "auto", value: asking.revision, oninput: ({ target }) => (asking.revision = target.value) })),
      h("p", { class: "hint" }, _("The present issue is kept. Your values carry forward, and so do your decisions and comments where their figures stay the same."))),
    problemList(asking.problems ?? []),
    h("p", { class: "row-of" }, h("button", { class: "main", disabled: store.waiting > 0 }, _("Take the files")), link(_("Cancel"), cancel))));
}
