// What the wall is checked against: the standards and the stage.
import { _, button, h, options } from "./dom.js";
import { offered } from "./server.js";
import { act, store } from "./store.js";

const namedIn = (name) => store.audit.standards.find((each) => each.split("@")[0] === name);

function choose(name, chosen) {
  const others = () => store.audit.standards.filter((each) => each.split("@")[0] !== name);
  act(() => ({ do: "standards", standards: [...others(), chosen].filter(Boolean) }));
}

function standardView([name, { title, editions }]) {
  const named = namedIn(name);
  const newest = editions.length > 1 ? `${name}@${editions.at(-1)}` : name;
  const choices = [[name, _("by date")], ...editions.map((each) => [`${name}@${each}`, each])];
  return h("p", { class: "row-of standard" },
    button(h("span", {}, h("b", {}, name), " ", title), () => choose(name, named ? "" : newest), { "aria-pressed": String(Boolean(named)), "data-standard": name }),
    named && editions.length > 1 && h("select", { "aria-label": _("Edition of {standard}", { standard: name }), onchange: ({ target }) => choose(name, target.value) }, options(choices, named)));
}

export function setupForm() {
  const stage = ([value, text]) => button(text, () => act({ do: "values", part: "project", values: { stage: value } }), { "aria-pressed": String(store.audit.stage === value), "data-stage": value });
  return h("section", { class: "setup", "data-key": "setup" },
    h("h3", {}, _("Checked against")),
    Object.entries(offered.standards).map(standardView),
    h("p", { class: "row-of" }, _("Stage"), h("span", { class: "yes-no", role: "group", "aria-label": _("Stage") }, offered.stages.map(stage))));
}
