// What else can be done with a wall, and what needs no wall at all.
import { _, button, h, options } from "./dom.js";
import { downloads } from "./report.js";
import { language, offered } from "./server.js";
import { openBeside, store } from "./store.js";

const PRICES = { drilling: _("1 m of a 100 mm hole"), steel: _("1 kg of steel"), grout: _("1 m³ of grout") };
const FIELDS = { length: _("Length"), bar_diameter: _("Bar"), borehole_diameter: _("Borehole"), horizontal_spacing: _("Horizontal spacing"), depth: _("Rows"), facing: _("Facing") };
const [editions, kept, prices] = [new Set(), new Set(), {}];

export function toolsView() {
  const { version, verdict } = store.audit;
  const show = (kind, query) => () => openBeside({ kind, query, version }); // too slow to follow each change
  const tick = (ticked, name, text) => h("label", {},
    h("input", { type: "checkbox", value: name, checked: ticked.has(name), onchange: () => (ticked.delete(name) || ticked.add(name), store.draw()) }), " ", text);
  const price = ([name, text]) => h("label", {}, text, " ",
    h("input", { type: "number", min: 0, step: "any", class: "price", value: prices[name] ?? "", oninput: ({ target }) => ((prices[name] = target.value), store.draw()) }));
  const wishes = { keep: [...kept], ...Object.fromEntries(Object.entries(prices).filter(([, value]) => value)) };
  const all = Object.entries(offered.standards).flatMap(([name, each]) => each.editions.map((edition) => `${name}@${edition}`));
  const compared = { edition: all.filter((name) => editions.has(name)) };
  return [
    h("section", {}, h("h3", {}, _("For the designer")),
      h("p", { class: "row-of" }, h("b", {}, _("Your own prices")), Object.entries(PRICES).map(price)),
      h("p", { class: "row-of" }, h("b", {}, _("Do not change")), Object.entries(FIELDS).map(([name, text]) => tick(kept, name, text))),
      h("p", { class: "row-of" }, button(_("Suggest what would comply"), show("suggestions", wishes), { disabled: !verdict }),
        _("Corrected"), downloads({ kind: "suggestions", ...wishes }, [["xlsx", _("Workbook")], ["yaml", "YAML"]]))),
    h("section", {}, h("h3", {}, _("Compare editions")),
      h("p", { class: "row-of" }, all.map((name) => tick(editions, name, name))),
      h("p", { class: "row-of" }, button(_("Compare"), show("comparison", compared), { disabled: !verdict || editions.size < 2 }),
        editions.size > 1 && downloads({ kind: "comparison", ...compared }, [["html", _("Download")]]))),
    otherTools(),
  ];
}

export function otherTools() {
  return h("section", { "data-key": "other" },
    h("h3", {}, _("Start from a blank workbook")),
    h("form", { action: "/template", class: "row-of" },
      h("input", { type: "hidden", name: "language", value: language }),
      h("select", { name: "standard", "aria-label": _("Standard"), "data-kept": true }, options(Object.keys(offered.standards).map((name) => [name, name]))),
      h("select", { name: "stage", "aria-label": _("Stage"), "data-kept": true }, options(offered.stages)),
      h("button", {}, _("Download the template"))),
    h("h3", {}, _("Load tests")),
    h("p", {}, h("a", { href: `/load-test?language=${language}` }, _("Judge load tests by themselves, or print a field sheet"))));
}
